"""A network that attends over a whole image, on a scene of any size.

The scene is covered by overlapping windows of one size, anchored to its grid and not to the tiles in which it is
read. Where windows overlap, their scores fade into each other.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import torch
from torch import Tensor

from ...arrays import Array, Mask
from ...features.scene import clusters
from ...rasters.grid import Grid, Window
from ..interface import Training
from .inference import Maps, Runner
from .inputs import Inputs
from .presets import Schedule
from .training import Batch, balance, turned

_BYTES_FOR_EXAMPLES = 400 << 20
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

    def examples(self, training: Training, inputs: Inputs, schedule: Schedule) -> WindowExamples:
        return WindowExamples(training, inputs, schedule, self)

    def per_pixel(self, sparse: bool) -> float:
        """How many examples one pixel of the map costs."""
        return self.step**-2

    def covering(self, window: Window) -> list[Window]:
        """The windows that meet `window`. The first begins outside the grid, so that it has faded in at its edge."""
        rows, cols = (
            range(start // self.step * self.step - _OVERLAP, start + length, self.step)
            for start, length in ((window.row, window.height), (window.col, window.width))
        )
        return [Window(col, row, self.side, self.side) for row in rows for col in cols]

    def maps(self, runner: Runner, planes: Tensor, window: Window, wanted: Mask, explain: bool = False) -> Maps:
        """(rows, columns[, maps]) over `window`, right at the wanted pixels. `planes` include the halo."""
        wide, needed = window.grown(self.halo), np.pad(wanted, self.halo)
        places = [place for place in (part.slices(wide) for part in self.covering(window)) if needed[place].any()]

        def cut(embedded: Tensor, numbers: Tensor) -> Tensor:
            return torch.stack([embedded[:, places[number][0], places[number][1]] for number in numbers.tolist()])

        found = runner.over(planes, cut, self.side**2)(torch.arange(len(places)), explain)
        return {name: self._blend(values, places, wide)[window.slices(wide)] for name, values in found.items()}

    def _blend(self, values: Tensor, places: list[tuple[slice, slice]], wide: Window) -> Tensor:
        # Smooth at both ends, where a window's padding tells most. It and its mirror image sum to 1.
        rise = torch.sin(torch.pi / 2 * ((torch.arange(self.side) + 0.5) / _OVERLAP).clamp(max=1)) ** 2
        fade = rise * rise.flip(0)
        faded = (values.movedim((1, 2), (-2, -1)) * fade[:, None] * fade).movedim((-2, -1), (1, 2)).numpy()
        total = np.zeros((wide.height, wide.width, *faded.shape[3:]), np.float32)
        for place, part in zip(places, faded):
            total[place] += part
        return torch.from_numpy(total)


class WindowExamples:
    """The papers' way takes each window that holds labels in turn. With augmentation they lie anywhere on a label."""

    def __init__(self, training: Training, inputs: Inputs, schedule: Schedule, windows: Windows) -> None:
        self.labels, self.schedule, self.side = training.labels, schedule, windows.side
        rows, cols = self.labels.rows, self.labels.cols
        self.piece_of = np.zeros(len(rows), int)
        if schedule.augment:
            groups = [(members, window.grown(self.side)) for members, window in clusters(rows, cols)]
        else:
            groups = list(self._fixed(windows))
        self.pieces = [window for _, window in groups]
        for number, (members, _) in enumerate(groups):
            self.piece_of[members] = number
        largest = 8 * inputs.channels * max(piece.pixels for piece in self.pieces)

        @lru_cache(maxsize=max(1, _BYTES_FOR_EXAMPLES // largest))
        def planes(number: int) -> Tensor:
            return inputs(training.scene.read(self.pieces[number].grown(inputs.halo)))

        self._planes = planes

    def _fixed(self, windows: Windows) -> Iterator[tuple[Array, Window]]:
        cells = np.stack([self.labels.rows, self.labels.cols], 1) // windows.step
        for cell in np.unique(cells, axis=0):
            row, col = (int(number) * windows.step - _OVERLAP for number in cell)
            yield np.flatnonzero((cells == cell).all(1)), Window(col, row, self.side, self.side)

    def __len__(self) -> int:
        return len(self.pieces)

    def batches(self, used: Mask, random: np.random.Generator) -> Iterator[Batch]:
        labels, piece_of = self.labels.select(used), self.piece_of[used]
        changed = labels.changed
        chance = balance(labels) if self.schedule.augment else np.ones(len(labels))

        def example(piece: int, window: Window, way: int) -> Batch:
            rows, cols = labels.rows - window.row, labels.cols - window.col
            inside = (rows >= 0) & (rows < self.side) & (cols >= 0) & (cols < self.side)
            marks = np.zeros((2, self.side, self.side), np.float32)
            marks[:, rows[inside], cols[inside]] = changed[inside], chance[inside]
            down, across = window.slices(self.pieces[piece])
            return Batch(turned(self._planes(piece)[:, down, across], way, 1), *turned(torch.from_numpy(marks), way, 1))

        while not self.schedule.augment:
            for piece in random.permutation(np.unique(piece_of)):
                yield _stacked([example(piece, self.pieces[piece], 0)])
        classes = [np.flatnonzero(changed == value) for value in np.unique(changed)]
        while True:
            drawn = []
            for number in range(self.schedule.batch):
                members = classes[number % len(classes)]
                pixel = random.choice(members, p=chance[members] / chance[members].sum())
                down, across = map(int, random.integers(_OVERLAP // 2, self.side - _OVERLAP // 2, 2))
                window = Window(int(labels.cols[pixel]) - across, int(labels.rows[pixel]) - down, self.side, self.side)
                drawn.append(example(piece_of[pixel], window, int(random.integers(8))))
            yield _stacked(drawn)


def _stacked(examples: list[Batch]) -> Batch:
    """A batch in which each window counts the same."""
    pair, changed, weight = (torch.stack(parts) for parts in zip(*examples))
    return Batch(pair, changed, weight / weight.sum((1, 2), keepdim=True) / len(weight))
