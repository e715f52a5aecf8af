"""Labelled pixels, and the samples that they came from."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Optional

import numpy as np

from ..arrays import Array, Integers, Mask
from ..rasters.grid import Window
from ..vectors.classes import is_yes, letters, plain

# The field's name in the panel's languages. A shapefile cuts names at ten bytes.
_CORRECTION = (
    *("correction", "corrections", "corrected", "iscorrection", "iscorrecti"),
    *("korrektur", "correccion", "correccio", "correcao", "correca", "纠正", "修正", "更正"),
)
_AGREEING_FOR_A_MISTAKE = 1.5  # at 1, someone who seeks mistakes half of the time would switch back and forth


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
    def mark(self) -> bool | None:
        """True if it was drawn over a mistake of the map on show, False if that map agreed, and None if unknown."""
        values = [value for field, value in (self.attributes or {}).items() if letters(field) in _CORRECTION]
        return any(map(is_yes, values)) if any(map(plain, values)) else None

    @property
    def correction(self) -> bool:
        return bool(self.mark)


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

    @property
    def atypical(self) -> Mask:
        """The pixels of the corrections that were sought out as mistakes, and so are not typical of their class.

        Someone who draws typical samples meets the map's mistakes too, but less often than ground that it has right.
        So a layer's samples are typical, in the order of drawing, as far as the map agreed with most of them.
        """
        found = np.array([sample.correction for sample in self.samples], bool)
        agreed = np.array([sample.mark is False for sample in self.samples], int)
        sources = np.array([sample.source for sample in self.samples])
        for source in np.unique(sources[found]):
            layer = np.flatnonzero(sources == source)
            lead = np.cumsum([0, *(agreed[layer] - _AGREEING_FOR_A_MISTAKE * found[layer])])
            found[layer[: lead.argmax()]] = False
        return found[self.sample]

    @property
    def arrays(self) -> list[Array]:
        """All that a model of change learns from these labels. With equal arrays, it need not be trained again."""
        return [self.rows, self.cols, self.sample, self.changed, self.corrections, self.atypical]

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
