"""Each paper's ablation with the `compact` preset, under its protocol on a crop of the simulated 224-band pair.

usage: ablations.py [--pair FOLDER] [--side 160] [--repeats 3] [--models NAME ...]

The networks learn from the drawn pixels alone, as in `changescope benchmark`. Each repeat has its own pixels and seed,
which all variants of a network share, so a variant's gain is paired with the whole network's kappa.
"""

from __future__ import annotations

import argparse
import tempfile
from pathlib import Path

import numpy as np
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import Method
from measuring import print_header, print_row, simulate_hyperspectral
from protocols import Crop

VARIANTS = {
    "globalmind": [{"global_m": False}, {"global_d": False}, {"global_m": False, "global_d": False}],
    "glaformer": [{"glam": False}, {"cgfn": False}, {"glam": False, "cgfn": False}],
    # CDFormer's paper removes nothing, and varies the depth and the heads.
    "cdformer": [{"layers": 3}, {"heads": 8}, {"space_encoding": False, "time_encoding": False}],
    "chmffn": [{"msc": False}, {"dccsa": False}, {"stcfl": False}, {"afaf": False}],
}


def ablate(name: str, crop: Crop, repeats: int) -> None:
    splits = [crop.split(name, seed) for seed in range(repeats)]

    def kappas(options: dict[str, object] | None) -> np.ndarray:
        maps = (
            crop.perceptron(split, seed)
            if options is None
            else crop.mapped(Method(name, options=options, seed=seed), split, Feedback())
            for seed, split in enumerate(splits)
        )
        return np.array([crop.kappa(mapped, split) for mapped, split in zip(maps, splits)])

    whole = kappas({})
    for options in ({}, *VARIANTS[name], None):
        found = whole if options == {} else kappas(options)
        title = "perceptron" if options is None else ", ".join(f"{key}={value}" for key, value in options.items())
        gains = found - whole
        figures = found.mean(), found.min(), found.max(), gains.mean(), gains.min(), gains.max()
        print_row(f"{name}: {title or 'whole'}", figures, [3] * 6)


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--pair", type=Path)
    parser.add_argument("--side", type=int, default=160)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--models", nargs="+", default=list(VARIANTS), choices=VARIANTS)
    args = parser.parse_args()
    print_header("variant", "mean kappa", "lowest", "highest", "mean gain", "lowest", "highest")
    with tempfile.TemporaryDirectory() as scratch:
        crop = Crop.of(args.pair or simulate_hyperspectral(Path(scratch, "cube"), 1), args.side, Path(scratch))
        for name in args.models:
            ablate(name, crop, args.repeats)


if __name__ == "__main__":
    main()
