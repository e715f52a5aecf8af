"""Choose the pieces of an image in which to search for fill, while the pair is surveyed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...arrays import Array, Mask
from ...rasters.grid import Window
from ...rasters.raster import Raster
from ..survey import Sampler
from .cover import Fill, Findings
from .morphology import opened
from .pieces import Pattern, Piece
from .search import search

_SIDE = 256
_VALUES_IN_A_PIECE = 1_000_000
_PLAIN_PIECES = 12
_RIMS = 3  # for each flat spectrum
_SPECTRA = 4
_FLAT_SHARE = 0.02
_PIECES_OF_ONE_IMAGE = 4
_SEARCHED_WHOLE = 512**2, 4_000_000  # pixels and values


def flat_area(stored: Array, data: Mask) -> Mask:
    """Where the data's commonest spectrum forms solid areas, as fill does. It tells cheaply where to sample."""
    step = max(1, int(np.sqrt(data.size / 1000)))
    sample = stored[:, ::step, ::step][:, data[::step, ::step]]
    if sample.size:
        key = np.sqrt(np.arange(2, len(stored) + 2)) @ sample
        _, first, counts = np.unique(key, return_index=True, return_counts=True)
        if counts.max() >= max(2, _FLAT_SHARE * len(key)):
            spectrum = tuple(sample[:, first[counts.argmax()]].tolist())
            return opened(Pattern(tuple(range(len(stored))), spectrum).matches(stored) & data, 4)
    return np.zeros_like(data)


def fill_of_whole(raster: Raster, numbers: Sequence[int], area: Window) -> tuple[Fill | None, list[Piece]]:
    """The fill of a small image, and its one piece."""
    piece = Piece.read(raster, area, numbers)
    rules = search([piece]) if raster.nodata.search else []
    return Fill(raster, numbers, Findings(tuple(rules), area), ~piece.free) if rules else None, [piece]


def fill_of_image(raster: Raster, numbers: Sequence[int], area: Window) -> tuple[Fill | None, list[Piece]]:
    """The fill of one image on its own, and the pieces that were searched. A long series needs it quick."""
    if area.pixels <= min(_SEARCHED_WHOLE[0], _SEARCHED_WHOLE[1] // len(numbers)):
        return fill_of_whole(raster, numbers, area)
    scout = Scout(raster, numbers, area)
    sampler = Sampler(Window(0, 0, area.width, area.height), raster.block_size, (area.col, area.row))

    def placed(window: Window) -> Window:
        return replace(window, col=area.col + window.col, row=area.row + window.row)

    pixels = _PIECES_OF_ONE_IMAGE * min(_SIDE**2, _VALUES_IN_A_PIECE // len(numbers))
    windows = list(sampler.windows(pixels, lambda window: scout.ground(placed(window)), _PIECES_OF_ONE_IMAGE))
    return scout.fill([*map(placed, windows)] or scout.flat_windows or [Window(area.col, area.row, 1, 1)])


class Scout:
    """Keeps the rims of the flat areas that the survey of a large image meets, since the survey itself avoids them."""

    def __init__(self, raster: Raster, numbers: Sequence[int], area: Window) -> None:
        self._raster, self._numbers, self._area = raster, numbers, area
        self._probes = [numbers[band] for band in Pattern(*[tuple(range(len(numbers)))] * 2).judged.bands]
        self._side = int(np.clip(np.sqrt(_VALUES_IN_A_PIECE / len(numbers)), 64, _SIDE))
        self._rims: dict[tuple[float, ...], list[Piece]] = {}
        self._inside: dict[tuple[float, ...], Window] = {}

    @property
    def flat_windows(self) -> list[Window]:
        """A window inside each flat area that had no ground in it."""
        return list(self._inside.values())[:_SPECTRA]

    def ground(self, window: Window) -> Mask:
        """Where a window has data that is not flat."""
        if self._raster.is_unwritten(window, self._probes[0]):
            return np.zeros((window.height, window.width), bool)
        probe = Piece.read(self._raster, window, self._probes)
        if not self._raster.nodata.search:
            return probe.free
        flat = flat_area(probe.stored, probe.free)
        ground = probe.free & ~flat
        if flat.any():
            key = tuple(probe.stored[(slice(None), *divmod(int(flat.argmax()), window.width))].tolist())
            if not ground.any():
                self._inside.setdefault(key, window)
            elif len(self._rims.get(key, ())) < _RIMS and (key in self._rims or len(self._rims) < _SPECTRA):
                self._keep_rim(key, window, flat, ground)
        return ground

    def fill(self, windows: Sequence[Window]) -> tuple[Fill | None, list[Piece]]:
        """The fill of the image, given the survey's windows, and the pieces of those that were searched."""
        raster, area = self._raster, self._area
        spread = windows[:: -(-len(windows) // _PLAIN_PIECES)]
        plain = [Piece.read(raster, window, self._numbers) for window in spread]
        if not raster.nodata.search:
            return None, plain
        corners, at_corners = self._corners()
        for key, inside in list(self._inside.items())[:_SPECTRA]:
            for outside in spread[:_RIMS]:
                self._bisect(key, inside, outside)
        # In a cube, the hundreds of bands make up for fewer pieces.
        searched = plain[:: 1 + len(self._numbers) // 64]
        pieces = [*searched, *at_corners, *(piece for rims in self._rims.values() for piece in rims)]
        rules = search(pieces, corners)
        values = np.concatenate([piece.stored[:, ::2][:, piece.free[::2]] for piece in plain], 1)
        if not values.size:
            values = plain[0].stored[:, 0, :1]
        ranges = tuple(zip(values.min(1).tolist(), values.max(1).tolist()))
        return Fill(raster, self._numbers, Findings(tuple(rules), area, ranges)), plain

    def _corners(self) -> tuple[list[Pattern], list[Piece]]:
        """The spectra that run along the edge from a corner, and those corners. Even a narrow border shows there."""
        area, patterns, pieces = self._area, [], []
        for col, row in ((0, 0), (-1, 0), (0, -1), (-1, -1)):
            place = area.col + (col and area.width - self._side), area.row + (row and area.height - self._side)
            window = Window(*place, self._side, self._side).clipped(area)
            if self._raster.is_unwritten(window, self._probes[0]):
                continue
            line = self._raster.stored(window, self._probes[:1])[0, :: row or 1, :: col or 1]
            if (line[0, :32] == line[0, 0]).all() or (line[:32, 0] == line[0, 0]).all():
                piece = Piece.read(self._raster, window, self._numbers)
                if piece.free[row, col]:
                    patterns.append(Pattern(tuple(range(len(piece.stored))), tuple(piece.stored[:, row, col].tolist())))
                    if self.ground(window).any():
                        pieces.append(piece)
        return list(dict.fromkeys(patterns)), pieces

    def _keep_rim(self, key: tuple[float, ...], window: Window, flat: Mask, ground: Mask) -> None:
        meets = np.zeros_like(flat)
        meets[1:] = (flat[1:] & ground[:-1]) | (flat[:-1] & ground[1:])
        meets[:, 1:] |= (flat[:, 1:] & ground[:, :-1]) | (flat[:, :-1] & ground[:, 1:])
        if len(places := np.flatnonzero(meets)):
            row, col = divmod(int(places[len(places) // 2]), window.width)
            around = Window(window.col + col, window.row + row, 0, 0).grown(self._side // 2).clipped(self._area)
            self._rims.setdefault(key, []).append(Piece.read(self._raster, around, self._numbers))

    def _bisect(self, key: tuple[float, ...], inside: Window, outside: Window) -> None:
        """Look for the rim of a flat area on the way from a window inside it to one outside."""
        ends = [np.array([w.col + w.width // 2, w.row + w.height // 2]) for w in (inside, outside)]
        known = len(self._rims.get(key, ()))
        while known == len(self._rims.get(key, ())) < _RIMS and np.abs(ends[0] - ends[1]).max() > self._side // 4:
            middle = (ends[0] + ends[1]) // 2
            window = Window(int(middle[0]), int(middle[1]), 0, 0).grown(self._side // 2).clipped(self._area)
            ends[int(self.ground(window).any())] = middle
