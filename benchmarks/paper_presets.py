"""Each `paper` network under its paper's protocol on a crop of the simulated 224-band pair, beside a perceptron.

usage: paper_presets.py [--pair FOLDER] [--side N] [--epochs N] [--models NAME ...]

The crops and the numbers of epochs are sized for a few minutes on one core. `--epochs 0` takes the paper's number.
The results show that the published sizes learn. They say nothing of accuracy on real hyperspectral change.
"""

from __future__ import annotations

import argparse
import tempfile
import time
from pathlib import Path

import numpy as np
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import Method
from measuring import print_header, print_row, simulate_hyperspectral
from protocols import Crop, untrained

# The crop's side, and the epochs. An epoch of CDFormer has a few steps on a crop, and 56 on the paper's Farmland.
RUNS = {"cdformer": (160, 200), "glaformer": (96, 100), "chmffn": (48, 15), "globalmind": (64, 70)}


def trial(name: str, crop: Crop, epochs: int) -> list[float]:
    split, feedback = crop.split(name, 0), Feedback()
    started = time.process_time()
    mapped = crop.mapped(Method(name, "paper", {"epochs": epochs} if epochs else {}), split, feedback)
    seconds = time.process_time() - started
    tenths = np.array_split(np.array(feedback.losses), 10)
    losses = [feedback.losses[0], *(tenths[index].mean() for index in (4, 8, 9))]
    kappas = crop.kappa(mapped, split), crop.kappa(crop.perceptron(split, 0), split)
    return [len(split.labels), untrained(split).sum(), *losses, *kappas, seconds]


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--pair", type=Path)
    parser.add_argument("--side", type=int)
    parser.add_argument("--epochs", type=int)
    parser.add_argument("--models", nargs="+", default=list(RUNS), choices=RUNS)
    args = parser.parse_args()
    losses = "first loss", "in the 5th tenth", "9th", "last"
    print_header("network", "side", "epochs", "trained on", "tested on", *losses, "kappa", "perceptron", "CPU s")
    with tempfile.TemporaryDirectory() as scratch:
        cube = args.pair or simulate_hyperspectral(Path(scratch, "cube"), 1)
        for name in args.models:
            side, epochs = args.side or RUNS[name][0], RUNS[name][1] if args.epochs is None else args.epochs
            figures = trial(name, Crop.of(cube, side, Path(scratch)), epochs)
            print_row(name, [side, epochs, *figures], (0, 0, 0, 0, 3, 3, 3, 3, 3, 3, 0))


if __name__ == "__main__":
    main()
