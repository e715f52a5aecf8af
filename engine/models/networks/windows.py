"""A network that attends over a whole image, on a scene of any size.

The scene is covered by overlapping windows of one size, anchored to its grid and not to the tiles in which it is
read. Where windows overlap, their scores are feathered.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import torch
from torch import Tensor

from ...arrays import Mask
from ...rasters.grid import Grid, Window
from ...samples.labels import Labels
from ..interface import Training
from .examples import Mosaics, WindowExamples
from .inference import Maps, Runner
from .inputs import Inputs
from .presets import Schedule

_OVERLAP = 8


@dataclass(frozen=True)
class Windows:
    side: int
    smallest = 2 * _OVERLAP

    @classmethod
    def over(cls, grid: Grid, largest: int) -> Windows:
        """Windows no larger than it takes to hold the grid in one."""
        return cls(min(largest, max(grid.width, grid.height, _OVERLAP) + 2 * _OVERLAP))

    @property
    def halo(self) -> int:
        return self.side - 1

    @property
    def step(self) -> int:
        return self.side - _OVERLAP

    @property
    def chunk(self) -> int:
        """The side of the parts in which a tile is mapped, which bounds the memory."""
        return max(384, 2 * self.step)

    def examples(self, training: Training, inputs: Inputs, schedule: Schedule) -> Mosaics | WindowExamples:
        if schedule.augment:
            return Mosaics(training, inputs, schedule, self.side)
        return WindowExamples(training, inputs, self._labelled(training.labels))

    def batch(self, schedule: Schedule) -> int:
        """The examples in a training step."""
        return Mosaics.in_a_batch(schedule, self.side) if schedule.augment else 1

    def epoch(self, labels: Labels, schedule: Schedule) -> int:
        """The length that `examples` will have."""
        return len(labels) if schedule.augment else len(self._labelled(labels))

    def _labelled(self, labels: Labels) -> list[Window]:
        corners = np.unique(np.stack([labels.rows, labels.cols], 1) // self.step, axis=0) * self.step - _OVERLAP
        return [Window(col, row, self.side, self.side) for row, col in corners.tolist()]

    def per_pixel(self, sparse: bool) -> float:
        """The mean number of examples that are run for one pixel of the map."""
        return self.step**-2

    def covering(self, window: Window) -> list[Window]:
        """The windows that meet `window`. The first begins outside the grid, so that it has faded in at its edge."""
        rows, cols = (
            range(start // self.step * self.step - _OVERLAP, start + length, self.step)
            for start, length in ((window.row, window.height), (window.col, window.width))
        )
        return [Window(col, row, self.side, self.side) for row in rows for col in cols]

    def maps(self, runner: Runner, planes: Tensor, window: Window, wanted: Mask, explain: bool = False) -> Maps:
        """(rows, columns[, maps]) over `window`, valid at the wanted pixels. `planes` include the halo."""
        wide, needed = window.grown(self.halo), np.pad(wanted, self.halo)
        places = [place for place in (part.slices(wide) for part in self.covering(window)) if needed[place].any()]

        def cut(embedded: Tensor, numbers: Tensor) -> Tensor:
            return torch.stack([embedded[:, places[number][0], places[number][1]] for number in numbers.tolist()])

        found = runner.over(planes, cut, self.side**2)(torch.arange(len(places)), explain)
        return {name: self.blend(values, places, wide)[window.slices(wide)] for name, values in found.items()}

    def blend(self, values: Tensor, places: list[tuple[slice, slice]], wide: Window) -> Tensor:
        """Lay the windows (windows, side, side[, maps]) at their `places` in `wide`."""
        # The weight is lowest at a window's edges, where padding affects the scores. Overlapping weights sum to 1.
        rise = torch.sin(torch.pi / 2 * ((torch.arange(self.side) + 0.5) / _OVERLAP).clamp(max=1)) ** 2
        fade = rise * rise.flip(0)
        faded = (values.movedim((1, 2), (-2, -1)) * fade[:, None] * fade).movedim((-2, -1), (1, 2)).numpy()
        total = np.zeros((wide.height, wide.width, *faded.shape[3:]), np.float32)
        for place, part in zip(places, faded):
            total[place] += part
        return torch.from_numpy(total)
