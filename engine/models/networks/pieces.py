"""A network that takes a scene whole or in a few large pieces, as GlobalMind does in its paper.

Pieces neither overlap nor reach beyond the scene, so a map of several has seams. The benchmark alone uses them.
"""

from __future__ import annotations

from dataclasses import dataclass

import torch
from torch import Tensor

from ...arrays import Mask
from ...rasters.grid import Window
from ...samples.labels import Labels
from ..interface import Training
from .examples import WindowExamples
from .inference import Maps, Runner
from .inputs import Inputs
from .presets import Schedule


@dataclass(frozen=True)
class Pieces:
    windows: tuple[Window, ...]
    halo = 0

    @property
    def side(self) -> int:
        return max(max(window.width, window.height) for window in self.windows)

    @property
    def chunk(self) -> int:
        """A piece is never mapped in parts."""
        return self.side

    def examples(self, training: Training, inputs: Inputs, schedule: Schedule) -> WindowExamples:
        return WindowExamples(training, inputs, self._labelled(training.labels))

    def batch(self, schedule: Schedule) -> int:
        """The examples in a training step."""
        return 1

    def epoch(self, labels: Labels, schedule: Schedule) -> int:
        """The length that `examples` will have."""
        return len(self._labelled(labels))

    def _labelled(self, labels: Labels) -> list[Window]:
        return [window for window in self.windows if labels.covered(window).any()]

    def per_pixel(self, sparse: bool) -> float:
        """The mean number of squares of `side` that are run for one pixel of the map."""
        return self.side**-2

    def maps(self, runner: Runner, planes: Tensor, window: Window, wanted: Mask, explain: bool = False) -> Maps:
        """(rows, columns[, maps]) over `window`, which must be one of the pieces."""
        if window not in self.windows:
            raise ValueError(f"{window} is not one of the pieces")
        found = runner.over(planes, lambda embedded, _: embedded[None], window.pixels)(torch.arange(1), explain)
        return {name: values[0] for name, values in found.items()}
