"""Kappa on the fifteen scenes over rounds of corrections, which the scenes' correct.py draws.

Usage: corrections.py [--model NAME] [--picture FILE] [TRIAL...]

The picture needs Matplotlib, which QGIS installs.
"""

from __future__ import annotations

import argparse
import json
import random
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from changescope.engine import detect
from measuring import SCENES, print_header, print_row, scenes_folder
from osgeo import gdal

sys.path.append(str(scenes_folder()))
from correct import burned, correct
from score import score


class Trial(NamedTuple):
    title: str
    changed: int  # the polygons of the sample set to start from
    unchanged: int
    rounds: int
    count: int  # corrections in a round
    marked: bool = True
    samples: int = 1  # the number of the sample set
    previewed: bool = False  # whether the first polygons are marked by the maps that the ones before them give


TRIALS = {
    "all": Trial("30 polygons, 10 corrections a round", 10, 20, 3, 10),
    "unmarked": Trial("the same, with the marks left out", 10, 20, 3, 10, marked=False),
    "half": Trial("15 polygons, shuffled, 4 corrections a round", 5, 10, 3, 4),
    "two": Trial("2 polygons of each class, 4 corrections a round", 2, 2, 10, 4),
    "preview": Trial("30 polygons drawn under the preview, 10 corrections a round", 10, 20, 3, 10, previewed=True),
    "set2": Trial("the first map of sample set 2", 10, 20, 0, 0, samples=2),
    "set3": Trial("the first map of sample set 3", 10, 20, 0, 0, samples=3),
}


def first_polygons(scene: Path, trial: Trial, out: Path) -> int:
    layer = json.loads((scene / f"samples_{trial.samples}.geojson").read_text())
    if trial is TRIALS["half"] or trial.previewed:
        random.Random(0).shuffle(layer["features"])  # noqa: S311
    left, kept = {"changed": trial.changed, "unchanged": trial.unchanged}, []
    for feature in layer["features"]:
        left[feature["properties"]["class"]] -= 1
        kept += [feature] if left[feature["properties"]["class"]] >= 0 else []
    if trial.previewed:
        mark_as_the_panel_does(scene, layer | {"features": kept}, out)
    out.write_text(json.dumps(layer | {"features": kept}))
    return len(kept)


def mark_as_the_panel_does(scene: Path, layer: dict[str, Any], scratch: Path) -> None:
    """The map is made again after every second polygon, once each class has one."""
    features, reference, shown = layer["features"], gdal.Open(str(scene / "reference.tif")), None
    for count, feature in enumerate(features):
        if count % 2 == 0 and len({each["properties"]["class"] for each in features[:count]}) == 2:
            scratch.write_text(json.dumps(layer | {"features": features[:count]}))
            run = detect(scene / "before.tif", scene / "after.tif", scratch, out=scratch.with_name("shown"), threads=1)
            shown = gdal.Open(str(run.files["change"])).ReadAsArray() == 1
        if shown is not None:
            scratch.write_text(json.dumps(layer | {"features": [feature]}))
            wrong = shown[burned(reference, scratch)] != (feature["properties"]["class"] == "changed")
            feature["properties"]["correction"] = bool(wrong.mean() > 1 / 3)


def as_drawn(change: Path, scene: Path, samples: Path, first: int) -> float:
    """The share of the corrections' own pixels that the map gives their class."""
    layer, reference = json.loads(samples.read_text()), gdal.Open(str(scene / "reference.tif"))
    added = samples.with_name("added.geojson")
    added.write_text(json.dumps(layer | {"features": layer["features"][first:]}))
    drawn = burned(reference, added)
    return float((gdal.Open(str(change)).ReadAsArray() == reference.ReadAsArray())[drawn].mean())


def rounds(model: str, trial_name: str, name: str) -> tuple[list[float], float]:
    scene, trial, kappas = scenes_folder() / name, TRIALS[trial_name], []
    with tempfile.TemporaryDirectory() as scratch:
        samples = Path(scratch, "samples.geojson")
        first = first_polygons(scene, trial, samples)
        for done in range(trial.rounds + 1):
            out = Path(scratch, str(done))
            change = detect(scene / "before.tif", scene / "after.tif", samples, out=out, model=model, threads=1).files[
                "change"
            ]
            kappas.append(score(change, scene, samples))
            if done < trial.rounds:
                correct(change, scene, samples, samples, trial.count, trial.marked)
        return kappas, as_drawn(change, scene, samples, first) if trial.rounds else np.nan


def draw(results: dict[str, np.ndarray], path: Path) -> None:
    """Each scene as a thin line and their mean as a thick one, with a panel for each trial."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(3.2 * len(results), 3), layout="constrained")
    panels = figure.subplots(1, len(results), sharey=True, squeeze=False)[0]
    for panel, (name, kappas) in zip(panels, results.items()):
        panel.plot(kappas.T, color="0.75", linewidth=0.8)
        panel.plot(kappas.mean(0), "o-", color="#c2185b", linewidth=2.2, markersize=4)
        panel.set(xlabel="Rounds of corrections", xticks=range(kappas.shape[1]), ylim=(0, 1))
        panel.set_title(TRIALS[name].title.replace(", ", ",\n", 1), fontsize=10)
        panel.spines[["top", "right"]].set_visible(False)
    panels[0].set_ylabel("Kappa of each scene, and their mean")
    figure.savefig(path, dpi=100)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "trials", nargs="*", default=[name for name in TRIALS if TRIALS[name].rounds], help=", ".join(TRIALS)
    )
    parser.add_argument("--model", default="quick")
    parser.add_argument("--picture", type=Path)
    arguments, results = parser.parse_args(), {}
    for name in arguments.trials:
        with ProcessPoolExecutor() as pool:
            kappas, drawn = zip(*pool.map(partial(rounds, arguments.model, name), SCENES))
        results[name] = np.array(kappas)
        print_header(TRIALS[name].title, *(f"round {n}" for n in range(len(kappas[0]))), "as drawn")
        rows = np.column_stack([kappas, drawn])
        for scene, row in zip([*SCENES, "**mean**"], [*rows, rows.mean(0)]):
            print_row(scene, row, [3] * len(row))
        losses = -np.diff(kappas)
        counts = f"{(losses > 0.02).sum()} lose more than .02, and {(losses > 0.05).sum()} more than .05"
        print(f"\nOf {losses.size} rounds, {counts}. The largest loss is {losses.max(initial=0):.3f}.", flush=True)
    if arguments.picture:
        draw(results, arguments.picture)


if __name__ == "__main__":
    main()
