"""Pixels mapped a second by each network, beside a plain float32 loop over batches of its patches or windows.

usage: network_speed.py [--preset compact] [--side 256] [--steps N] [--models NAME ...] [PAIR_FOLDER ...]

A folder holds before.tif, after.tif and samples_1.geojson; the default is three of the real scenes. Both ways use the
same weights, prepare the same input, and map the middle of each scene. They take turns, and the best of three
counts. The plain loop calls the network's own `forward`, so it already has its channels last and its attention.
"""

from __future__ import annotations

import argparse
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np
import torch
from changescope.engine.features.scene import Scene
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import Method
from changescope.engine.jobs.inputs import Images, Samples
from changescope.engine.models.interface import Training
from changescope.engine.models.networks.entries import NETWORKS
from changescope.engine.models.networks.layers import log_odds
from changescope.engine.models.networks.model import NetworkModel
from changescope.engine.models.networks.windows import Windows
from changescope.engine.models.quick import Quick
from changescope.engine.models.registry import create
from changescope.engine.pairs.block import Block
from changescope.engine.pairs.pair import open_pair
from changescope.engine.rasters.grid import Window
from changescope.engine.samples.reading import read_labels
from measuring import print_header, print_row, scenes_folder

PIXELS_IN_A_BATCH = 8192  # 910 patches of 3 x 3, or 8 windows of 32 x 32


def training_of(folder: Path) -> Training:
    feedback = Feedback()
    scene = Scene(open_pair(Images(str(folder / "before.tif"), str(folder / "after.tif")), feedback))
    labels = read_labels([Samples(str(folder / "samples_1.geojson"))], scene.grid, feedback)
    training, teacher = Training(scene, labels, np.full(len(labels), -1), feedback), Quick(Method())
    teacher.fit(training)
    return replace(training, teacher=teacher)


@torch.inference_mode()
def plain(model: NetworkModel, block: Block) -> np.ndarray:
    planes, layout = model.inputs(block), model.layout
    inner, side = block.window.grown(-model.halo), layout.side
    wide = inner.grown(layout.halo)
    if isinstance(layout, Windows):
        places = [window.slices(wide) for window in layout.covering(inner)]
        examples = torch.stack([planes[:, rows, cols] for rows, cols in places])
        batches = examples.split(max(1, PIXELS_IN_A_BATCH // side**2))
        scores = torch.cat([log_odds(model.runner.network(batch)) for batch in batches])
        return layout.blend(scores, places, wide)[inner.slices(wide)].numpy()
    patches = planes[:, 1:, 1:].unfold(1, side, 1).unfold(2, side, 1).permute(1, 2, 0, 4, 5, 3)
    batches = torch.arange(inner.pixels).split(PIXELS_IN_A_BATCH // side**2)
    scores = [log_odds(model.runner.network(patches[each // inner.width, each % inner.width])) for each in batches]
    return torch.cat(scores).view(inner.height, inner.width).numpy()


def race(*ways: Callable[[], np.ndarray]) -> tuple[list[np.ndarray], np.ndarray]:
    """Each way's scores, and its shortest time. On one thread that is processor time, which other jobs disturb less."""
    clock = time.process_time if torch.get_num_threads() == 1 else time.perf_counter
    scores, seconds = [], []
    for way in ways * 3:
        started = clock()
        scores.append(way())
        seconds.append(clock() - started)
    return scores[: len(ways)], np.reshape(seconds, (3, -1)).min(0)


def compare(method: Method, training: Training, side: int) -> list[float]:
    model, grid = create(method, "cpu"), training.scene.grid
    model.fit(training)
    middle = Window((grid.width - side) // 2, (grid.height - side) // 2, side, side).clipped(grid.window)
    block = training.scene.read(middle.grown(model.halo))
    (slow, fast), seconds = race(lambda: plain(model, block), lambda: model.predict(block))
    same = (slow >= 0) == (fast >= 0)
    return [*(middle.pixels / seconds), seconds[0] / seconds[1], 100 * same.mean()]


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folders", nargs="*", type=Path)
    parser.add_argument("--preset", default="compact")
    parser.add_argument("--side", type=int, default=256)
    parser.add_argument("--steps", type=int)
    parser.add_argument("--models", nargs="+", default=[entry.name for entry in NETWORKS])
    args = parser.parse_args()
    folders = args.folders or [scenes_folder() / name for name in ("taizhou", "szada1", "yellow_river")]
    print_header("network, scene", "plain, pixels/s", "ours, pixels/s", "times as fast", "same pixels, %")
    for name in args.models:
        method = Method(name, args.preset, {"steps": args.steps} if args.steps else {})
        for folder in folders:
            print_row(f"{name}, {folder.name}", compare(method, training_of(folder), args.side), (0, 0, 1, 2))


if __name__ == "__main__":
    main()
