"""Labelled pixels, and the samples that they came from."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Optional

import numpy as np

from ..arrays import Array, Integers, Mask
from ..rasters.grid import Window
from ..vectors.classes import is_yes, letters

# The field's name in the panel's languages. A shapefile cuts names at ten bytes.
_CORRECTION = (
    *("correction", "corrections", "corrected", "iscorrection", "iscorrecti"),
    *("korrektur", "correccion", "correccio", "correcao", "correca", "纠正", "修正", "更正"),
)


@dataclass(frozen=True)
class Sample:
    """One polygon, line or point, or one connected patch of a label raster."""

    source: str  # the layer's name, for messages
    id: int  # the feature id that the user sees
    changed: bool
    kind: str = ""  # of change, such as "built"
    point: bool = False
    attributes: Optional[dict[str, Any]] = None  # its other fields, by lower-case name
    pixels: int = 0  # that it labels, before any thinning

    @cached_property
    def correction(self) -> bool:
        """Whether it is marked as drawn over a mistake of an earlier map."""
        return any(is_yes(value) for field, value in (self.attributes or {}).items() if letters(field) in _CORRECTION)


@dataclass(frozen=True)
class Labels:
    """Pixels of one grid, each once. `sample` gives each pixel's index in `samples`."""

    rows: Integers
    cols: Integers
    sample: Integers
    samples: tuple[Sample, ...]
    footprint: Optional[Callable[[Window], Mask]] = None  # set when the samples were thinned: all their pixels

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def changed(self) -> Mask:
        """Each pixel's class."""
        return np.array([sample.changed for sample in self.samples], bool)[self.sample]

    @property
    def corrections(self) -> Mask:
        """Whether each pixel's sample is marked as a correction."""
        return np.array([sample.correction for sample in self.samples], bool)[self.sample]

    def covered(self, window: Window) -> Mask:
        """Every pixel of a window that lies under a sample, also those that thinning left out."""
        if self.footprint:
            return self.footprint(window)
        rows, cols = self.rows - window.row, self.cols - window.col
        inside = (rows >= 0) & (rows < window.height) & (cols >= 0) & (cols < window.width)
        covered = np.zeros((window.height, window.width), bool)
        covered[rows[inside], cols[inside]] = True
        return covered

    def select(self, pixels: Array) -> Labels:
        """Some of the pixels, by mask or by index."""
        return replace(self, rows=self.rows[pixels], cols=self.cols[pixels], sample=self.sample[pixels])
