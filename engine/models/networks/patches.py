"""Networks that classify a pixel from the patch around it, on a scene of any size."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import torch
from torch import Tensor

from ...arrays import Array, Mask
from ...rasters.grid import Window
from ...samples.labels import Labels
from ..interface import Training
from .examples import PatchExamples
from .inference import SCORES, Maps, Runner
from .inputs import Inputs
from .presets import Schedule

_MARGIN = 1.0  # in log odds: scores nearer to the threshold than this are not interpolated


@dataclass(frozen=True)
class Patches:
    side: int
    chunk = 256  # the side of the parts in which a tile is mapped, which bounds the memory

    @property
    def halo(self) -> int:
        return self.side // 2 + 1

    def examples(self, training: Training, inputs: Inputs, schedule: Schedule) -> PatchExamples:
        return PatchExamples(training, inputs, schedule, self.side)

    def batch(self, schedule: Schedule) -> int:
        """The examples in a training step."""
        return schedule.batch

    def epoch(self, labels: Labels, schedule: Schedule) -> int:
        """The length that `examples` will have."""
        return len(labels)

    def per_pixel(self, sparse: bool) -> float:
        """The mean number of examples that are run for one pixel of the map."""
        return 0.35 if sparse else 1.0

    def maps(self, runner: Runner, planes: Tensor, window: Window, wanted: Mask, explain: bool = False) -> Maps:
        """(rows, columns[, maps]) over `window`, from the patch of each wanted pixel. `planes` include the halo."""
        rows, cols = np.nonzero(wanted)
        found = self._at(runner, planes)(rows, cols, explain)
        maps = {name: values.new_zeros(*wanted.shape, *values.shape[1:]) for name, values in found.items()}
        for name, values in found.items():
            maps[name][rows, cols] = values
        return maps

    def sparse_scores(self, runner: Runner, planes: Tensor, window: Window, wanted: Mask, decision: float) -> Array:
        """Scores from little more than a quarter of the patches.

        Patches next to each other hold mostly the same pixels. So those on the grid's even rows and columns are
        run first. A pixel between them takes their mean if all lie well to one side of the threshold, and is
        otherwise run as well.
        """
        at = self._at(runner, planes)
        wide = window.grown(1)
        top, left = wide.row % 2, wide.col % 2
        needed = _neighbourhood(np.pad(wanted, 2), np.logical_or)
        rows, cols = np.nonzero(needed[top::2, left::2])
        rows, cols = 2 * rows + top, 2 * cols + left
        known, scores = np.zeros((2, wide.height, wide.width), np.float32)
        known[rows, cols] = 1
        scores[rows, cols] = at(rows - 1, cols - 1)[SCORES].numpy()
        above = _neighbourhood((known > 0) & (scores > decision - _MARGIN), np.logical_or)
        below = _neighbourhood((known > 0) & (scores < decision + _MARGIN), np.logical_or)
        scores = _neighbourhood(scores, np.add) / np.maximum(_neighbourhood(known, np.add), 1)
        rows, cols = np.nonzero(wanted & above & below & (known[1:-1, 1:-1] == 0))
        if len(rows):
            scores[rows, cols] = at(rows, cols)[SCORES].numpy()
        return scores * wanted

    def _at(self, runner: Runner, planes: Tensor) -> Callable[..., Maps]:
        """A function of rows and columns, which count from inside the halo."""
        _, height, width, _ = planes.shape
        steps = torch.arange(self.side)
        offsets = torch.arange(2)[:, None, None] * height * width + steps[:, None] * width + steps

        def cut(embedded: Tensor, corners: Tensor) -> Tensor:
            index = corners.to(embedded.device)[:, None, None, None] + offsets.to(embedded.device)
            return embedded.flatten(0, 2).index_select(0, index.flatten()).unflatten(0, index.shape)

        run = runner.over(planes, cut, self.side**2)
        return lambda rows, cols, explain=False: run(torch.from_numpy((rows + 1) * width + cols + 1), explain)


def _neighbourhood(values: Array, combine: np.ufunc) -> Array:
    """Combine each 3 x 3 neighbourhood, which loses a pixel on each side."""
    values = combine(combine(values[:-2], values[1:-1]), values[2:])
    return combine(combine(values[:, :-2], values[:, 1:-1]), values[:, 2:])
