"""Each `paper` network trains and maps on a crop of the simulated 224-band pair.

usage: paper_presets.py [--pair FOLDER] [--side 32] [--pixels 32] [--steps 30] [--models NAME ...]

The crop is where the reference has most of its rarer class, and `--pixels` of each class are drawn at random, as in
the papers. A few steps show that the published sizes run and learn. They say nothing of the papers' accuracy.
"""

from __future__ import annotations

import argparse
import tempfile
import time
from pathlib import Path
from types import SimpleNamespace

import numpy as np
from changescope.engine.features.scene import Scene
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import Method
from changescope.engine.jobs.inputs import Images
from changescope.engine.models.interface import Training
from changescope.engine.models.networks.entries import NETWORKS
from changescope.engine.models.registry import create
from changescope.engine.pairs.block import Block
from changescope.engine.pairs.pair import open_pair
from changescope.engine.samples.labels import Labels, Sample
from measuring import print_header, print_row, simulate_hyperspectral
from osgeo import gdal


def cropped(folder: Path, side: int) -> tuple[Scene, np.ndarray]:
    """The crop, and its reference."""
    pair = open_pair(Images(str(folder / "before.tif"), str(folder / "after.tif")), Feedback())
    reference = gdal.Open(str(folder / "reference.tif")).ReadAsArray()
    window = max(
        pair.grid.window.split(side, side),
        key=lambda part: min((reference[part.slices()] == value).sum() for value in (0, 1)),
    )
    read, grid = pair.read(window), pair.grid.cut(window)
    block = Block(grid.window, read.before, read.after, read.valid)
    return Scene(SimpleNamespace(grid=grid, survey=[block], read=block.cut)), reference[window.slices()]


def drawn(reference: np.ndarray, count: int) -> Labels:
    random = np.random.default_rng(0)
    pixels = np.concatenate([random.permutation(np.flatnonzero(reference == value))[:count] for value in (0, 1)])
    samples = Sample("reference", 0, False), Sample("reference", 1, True)
    return Labels(*np.unravel_index(pixels, reference.shape), reference.ravel()[pixels].astype(int), samples)


def trial(name: str, scene: Scene, reference: np.ndarray, labels: Labels, steps: int) -> list[float]:
    model, feedback = create(Method(name, "paper", {"steps": steps})), Feedback()
    started = time.perf_counter()
    model.fit(Training(scene, labels, np.full(len(labels), -1), feedback))
    trained = time.perf_counter()
    changed = model.predict(scene.read(scene.grid.window.grown(model.halo))) >= 0
    seconds = trained - started, time.perf_counter() - trained
    tested = reference <= 1
    tested[labels.rows, labels.cols] = False
    parameters = sum(each.numel() for each in model.architecture(154, model.preset.sizes).parameters())
    losses = np.mean(feedback.losses[:3]), np.mean(feedback.losses[-3:])
    return [parameters, *losses, (changed == reference)[tested].mean(), *seconds]


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--pair", type=Path)
    parser.add_argument("--side", type=int, default=32)
    parser.add_argument("--pixels", type=int, default=32)
    parser.add_argument("--steps", type=int, default=30)
    parser.add_argument("--models", nargs="+", default=[entry.name for entry in NETWORKS])
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        scene, reference = cropped(args.pair or simulate_hyperspectral(Path(scratch), 1), args.side)
    labels = drawn(reference, args.pixels)
    titles = "parameters at 154 bands", "first losses", "last losses", "other pixels right", "training, s", "mapping, s"
    print_header("network", *titles)
    for name in args.models:
        print_row(name, trial(name, scene, reference, labels, args.steps), (0, 3, 3, 2, 0, 1))


if __name__ == "__main__":
    main()
