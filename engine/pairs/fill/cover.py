"""Apply an image's fill rules to any window, with a result that does not depend on the window."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array, Mask
from ...rasters.grid import Window
from ...rasters.raster import Raster
from .fringes import FRAY
from .pieces import Pattern, Piece
from .search import EVERYWHERE, Rule, search

_VALUES_IN_A_CELL = 2_400_000
_CELLS_KEPT = 256


@dataclass(frozen=True)
class Findings:
    """What the search found in an image. `area` is the window that it stands for."""

    rules: tuple[Rule, ...]
    area: Window
    ranges: tuple[tuple[float, ...], ...] = ()  # each band's lowest and highest value, if only a sample was searched


class Fill:
    """Patches are judged in fixed cells with a margin, when a window first needs them. A small image is one cell.

    A sample can miss a small gap. So a value far outside the sample's range has its cell searched too.
    """

    def __init__(self, raster: Raster, numbers: Sequence[int], findings: Findings, known: Mask | None = None) -> None:
        """`known` is the fill in the whole area, if the search has seen it all."""
        self.numbers, self.findings, self._raster = list(numbers), findings, raster
        self.late: dict[Pattern, None] = {}  # found outside the sample, in the order of discovery
        self._size, self._margin = (findings.area.width, findings.area.height), 0
        self._origin = findings.area.col, findings.area.row
        if findings.ranges:
            side = next((side for side in (512, 256) if side**2 * len(numbers) <= _VALUES_IN_A_CELL), 128)
            self._size, self._margin, self._origin = (side, side), 2 * FRAY, (0, 0)
        self._cells = {} if known is None else {(findings.area, False): np.packbits(known, 1)}

    @property
    def patterns(self) -> list[Pattern]:
        """Every fill that has been met so far."""
        return [*(rule.pattern for rule in self.findings.rules), *list(self.late)]

    @property
    def empty_bands(self) -> list[int]:
        """The numbers of the bands that are fill on most pixels where the others have data."""
        single = [rule for rule in self.findings.rules if len(rule.pattern.bands) < len(self.numbers)]
        return [self.numbers[rule.pattern.bands[0]] for rule in single if rule.share >= 0.5]

    def forget(self) -> None:
        """Free the cells that can be judged again. A series has a `Fill` for each of its images."""
        if self.findings.ranges:
            self._cells = {}

    def covers(self, window: Window, stored: Array, valid: Mask, numbers: Sequence[int]) -> Mask:
        """The fill among a window's `valid` pixels. `stored` holds the bands with these numbers."""
        if list(numbers) != self.numbers:
            stored = self._raster.stored(window, self.numbers)
        found, in_patches = np.zeros_like(valid), False
        for rule in self.findings.rules:
            if rule.extent == EVERYWHERE:
                found |= rule.pattern.matches(stored)
            elif not in_patches:
                in_patches = rule.has_fringe or bool(rule.pattern.matches(stored).any())
        if in_patches:
            found |= self._from_cells(window, valid, searched=False)
        strays = self._strays(stored, valid & ~found) if self.findings.ranges else None
        return found if strays is None else found | self._from_cells(window, strays, searched=True)

    def _strays(self, stored: Array, valid: Mask) -> Mask | None:
        """The pixels far outside the sample's range, and its zeros if it had none nearby. None if there are none."""
        low, high = np.array(self.findings.ranges).T
        floor, ceiling = low - (high - low) / 2, high + 2 * (high - low)
        # Among hundreds of bands, some noisy one reaches zero in every cell.
        floor = np.where(low > (high - low) / 100 * (len(low) > 32), np.maximum(floor, 0), floor)
        lowest, highest = stored.min((1, 2)), stored.max((1, 2))
        strays = np.zeros_like(valid)
        for band in np.flatnonzero(~((lowest > floor) & (highest <= ceiling))):  # also the bands with NaN
            strays |= (stored[band] <= np.float32(floor[band])) | (stored[band] > np.float32(ceiling[band]))
        strays &= valid
        return strays if strays.any() else None

    def _from_cells(self, window: Window, wanted: Mask, searched: bool) -> Mask:
        (width, height), found = self._size, np.zeros_like(wanted)
        left, top = (window.col - self._origin[0]) % width, (window.row - self._origin[1]) % height
        for row in range(window.row - top, window.row + window.height, height):
            for col in range(window.col - left, window.col + window.width, width):
                cell = Window(col, row, width, height).clipped(self._raster.grid.window)
                shared = cell.clipped(window)
                if wanted[shared.slices(window)].any():
                    rows, cols = shared.slices(cell)
                    found[shared.slices(window)] = np.unpackbits(self._cell(cell, searched)[rows], 1)[:, cols]
        return found & wanted

    def _cell(self, cell: Window, searched: bool) -> Array:
        """The fill in a cell as bits: by the rules, and if `searched` also by a search of its own."""
        bits = self._cells.get((cell, searched))
        if bits is None:
            wider = cell.grown(self._margin).clipped(self._raster.grid.window)
            piece = Piece.read(self._raster, wider, self.numbers)
            for rule in self.findings.rules:
                piece.free[rule.covers(piece)] = False
            if searched:
                self.late.update(dict.fromkeys(_blank(piece) or [rule.pattern for rule in search([piece], ())]))
            if len(self._cells) > _CELLS_KEPT:
                self._cells = {}
            bits = self._cells[cell, searched] = np.packbits(~piece.free[cell.slices(wider)], 1)
        return bits


def _blank(piece: Piece) -> list[Pattern]:
    """The pattern of a piece that lies wholly inside a gap, where there is no rim to judge it by."""
    values = piece.stored[:, piece.free]
    if values.shape[1] < piece.free.size / 2:
        return []
    bands = np.flatnonzero((values == values[:, :1]).all(1))
    if not len(bands):
        return []
    piece.free[:] = False
    return [Pattern(tuple(bands.tolist()), tuple(values[bands, 0].tolist()))]
