"""`quick` beside Orfeo ToolBox on the fifteen real scenes: kappa and seconds, as means over three sample sets."""

import tempfile
from pathlib import Path

import numpy as np
from measuring import SCENES, detect, kappa, print_header, print_row, scenes_folder
from peer import orfeo

DIGITS = (3, 3, 3, 2, 2)


def main() -> None:
    print_header("scene", "quick kappa", "Orfeo kappa", "without its filter", "quick s", "Orfeo s")
    rows = []
    with tempfile.TemporaryDirectory() as scratch:
        ours, theirs = Path(scratch, "ours"), Path(scratch, "theirs")
        for name in SCENES:
            scene, trials = scenes_folder() / name, []
            for samples in sorted(scene.glob("samples_*.geojson")):
                costs = detect(scene, samples, ours), orfeo(scene / "before.tif", scene / "after.tif", samples, theirs)
                maps = (ours, "change.tif"), (theirs, "change.tif"), (theirs, "raw.tif")
                kappas = [kappa(run, scene, samples, file) for run, file in maps]
                trials.append([*kappas, *(cost.seconds for cost in costs)])
            rows.append(np.mean(trials, 0))
            print_row(name, rows[-1], DIGITS)
    print_row("**mean**", np.mean(rows, 0), DIGITS)


if __name__ == "__main__":
    main()
