"""Read the images of a series on one grid, with the same bands and units, and without their cloud and fill."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Array, Mask
from ..errors import InputError
from ..language import translatable
from ..pairs.clouds.files import read_mask_file
from ..pairs.fill.cover import Fill
from ..pairs.fill.pieces import Pattern, Piece
from ..pairs.fill.scout import fill_of_image
from ..pairs.masks import RasterMask, mask_grid
from ..pairs.matching import Candidates, recall
from ..pairs.screening import FLAGS, Screening, screen
from ..rasters import quality
from ..rasters.bands import Band
from ..rasters.grid import Grid, Window
from ..rasters.placement import Placement, adopt, overlap
from ..rasters.raster import Raster
from ..rasters.resampling import Pixels, blank, resample
from ..rasters.stacks import Member, stack
from .inventory import Source
from .units import Unit, unit_of

OTHER_BANDS = translatable("These images have other bands than the rest, and were left out: {names}.")
ELSEWHERE = translatable("These images cover no part of the monitored area, and were left out: {names}.")
_FILLS = (0, -9999, -32768, 65535)
_PROBE_SIDE = 48
_MARGIN = 32  # pixels around the monitored area in which fill is looked for too, since a small area may hold no rim
_LEAST_CONSTANT = 100  # pixels


@dataclass(frozen=True)
class Layout:
    """What the history decides about reading. `choices` gives the band numbers and mask codings of each `signature`."""

    grid: Grid
    bands: dict[str, Any]  # as `matching.record` gives them
    choices: dict[str, Any] = field(default_factory=dict)
    block: tuple[int, ...] = (256, 256)  # the width and height in which most files are stored
    logarithm: bool = False  # for radar in linear units
    radar: tuple[float, ...] = ()  # the level and speckle of a typical image, if the series is radar
    nodata: str = ""  # as in the job

    @property
    def band_list(self) -> list[Band]:
        return [Band(*each) for each in zip(*(self.bands[key] for key in ("numbers", "names", "wavelengths")))]


class Image:
    """One file or product. Any thread may read it, and it keeps no file open."""

    def __init__(self, source: Source, nodata: str) -> None:
        self.source = source
        self.raster = Raster(_path(source), True, nodata=nodata)
        self.raster.name = Path(source.name).name
        if source.files[0].startswith("vrt://"):  # the bands of one file that holds many dates are named by date
            self.raster.bands = tuple(replace(band, name="") for band in self.raster.bands)
        self.raster.close()

    @cached_property
    def signature(self) -> str:
        """Images that have the same bands share it."""
        return ";".join(f"{band.name[:24]}|{band.wavelength or ''}" for band in self.raster.bands)

    def screen(self, grid: Grid) -> Screening:
        """Judge the bands by the part that lies on `grid`."""
        own = adopt(self.raster.grid, grid, self.raster.name)
        try:
            return screen(self.raster, probe_windows(overlap(own, grid) if own != grid else own.window))
        finally:
            self.raster.close()


class Reader:
    """An image as the layout wants it. `problem` is a text to translate, if it cannot be used."""

    def __init__(self, image: Image, layout: Layout) -> None:
        self._raster, self._layout = image.raster, layout
        own = adopt(image.raster.grid, layout.grid, image.raster.name)
        self._placement = _placement(layout.grid, own)
        covers = own == layout.grid or overlap(layout.grid, own).pixels
        choice = layout.choices.get(image.signature) if covers else []
        if choice is None:
            choice = choose_bands(image.raster, image.screen(layout.grid), layout.bands)
        self.problem = "" if choice else OTHER_BANDS if covers else ELSEWHERE
        self._numbers: list[int] = choice[0] if choice else []
        self._codings: dict[int, str] = dict(choice[1] if choice else ())
        self._mask = self._open_mask(image.source.mask, own) if image.source.mask and choice else None
        self._fill, pieces = self._search() if choice else (None, [])
        self._constant = _constant_bands(pieces) if image.raster.nodata.search else []
        self._unit = Unit(layout.logarithm)
        if layout.radar and pieces:
            planes = [(image.raster.physical(each.stored[:1], self._numbers[:1])[0], each.free) for each in pieces]
            self._unit = unit_of(layout.band_list, planes, self._unit, *layout.radar)

    def described(self, source: Source) -> Source:
        """With what has been found in the image so far. Reading a large one can meet more fill."""
        patterns = [*self._constant, *(self._fill.patterns if self._fill else ())]
        fill = tuple(sorted({*source.fill, *(pattern.text for pattern in patterns)}))
        return replace(source, problem=self.problem, fill=fill, rescaled=self._unit != Unit(self._layout.logarithm))

    def read(self, windows: Sequence[Window]) -> list[Pixels]:
        """Each window's values (bands, rows, columns), which mean nothing where they are not valid."""
        bands = len(self._layout.bands["numbers"])
        if self.problem:
            return [blank(bands, window) for window in windows]
        try:
            return [self._read(window, bands) for window in windows]
        finally:
            self._raster.close()
            if self._fill:
                self._fill.forget()
            if self._mask:
                self._mask.raster.close()

    def _search(self) -> tuple[Fill | None, list[Piece]]:
        """It sees this image alone, so an update finds what a fresh run would."""
        area = self._placement.reach(self._layout.grid.window).grown(_MARGIN).clipped(self._raster.grid.window)
        try:
            return fill_of_image(self._raster, self._numbers, area)
        finally:
            self._raster.close()

    def _open_mask(self, path: str, own: Grid) -> RasterMask:
        file, grid = Raster(path), self._layout.grid
        try:
            placed = mask_grid(file, self._raster, own, grid)
            found = read_mask_file(file, placed, [(self._raster, own, self._numbers[0])], "")
        finally:
            file.close()
            self._raster.close()
        return RasterMask(file, found.codings, _placement(grid, placed))

    def _read(self, window: Window, bands: int) -> Pixels:
        values, valid = resample(self._read_own, bands, self._placement, window)
        if self._mask and valid.any():
            valid &= ~self._mask.covers(window)
        return values, valid

    def _read_own(self, window: Window) -> Pixels:
        raster, numbers = self._raster, self._numbers
        stored = raster.stored(window, [*numbers, *self._codings])
        stored, flags = stored[: len(numbers)], stored[len(numbers) :]
        valid = raster.valid(window, stored, numbers)
        for plane, coding in zip(flags, self._codings.values()):
            valid &= ~quality.obscured(plane, coding)
        if raster.nodata.search:
            valid = self._without_fill(window, stored, valid)
        values = self._unit.convert(raster.physical(stored, numbers))
        if not valid.all():
            np.copyto(values, 0, where=~valid)
        return values, valid

    def _without_fill(self, window: Window, stored: Array, valid: Mask) -> Mask:
        for pattern in self._constant:
            valid &= ~pattern.matches(stored)
        if self._fill and valid.any():
            valid &= ~self._fill.covers(window, stored, valid, self._numbers)
        # The usual values need no proof. Where ground has one in all bands, a series can spare the observation.
        low, high = stored[0].min(), stored[0].max()
        for fill in _FILLS:
            if not (fill < float(low) or fill > float(high)):
                valid &= (stored != fill).any(0)
        return valid


class Stack:
    """Reads the images of a series by day, and opens each only when it is first needed."""

    def __init__(self, layout: Layout, sources: Sequence[Source], opened: Sequence[Image] = ()) -> None:
        self.layout = layout
        self.by_day: dict[int, list[Source]] = {}
        self.add(sources)
        self._images = {image.source.files: image for image in opened}
        self._readers: dict[tuple[str, ...], Reader] = {}
        self._lock = threading.Lock()

    def add(self, sources: Sequence[Source]) -> None:
        for source in sources:
            self.by_day.setdefault(source.day, []).append(source)

    def reader(self, source: Source) -> Reader:
        with self._lock:
            if source.files not in self._readers:
                self._readers[source.files] = self._opened(source)
            return self._readers[source.files]

    def open(self, sources: Sequence[Source], threads: int) -> None:
        """Open several images side by side, since each is searched for fill."""
        waiting = [source for source in sources if source.files not in self._readers]
        with ThreadPoolExecutor(threads) as pool:
            self._readers.update(zip((source.files for source in waiting), pool.map(self._opened, waiting)))

    def described(self, source: Source) -> Source:
        """With what has been found in the image, if it has been opened."""
        return self.reader(source).described(source) if source.files in self._readers else source

    def read(self, day: int, windows: Sequence[Window]) -> list[Pixels]:
        """The mosaic of a day's images. Where they overlap, the first by name counts."""
        first, *others = self.by_day[day]
        parts = self.reader(first).read(windows)
        for source in others:
            if all(valid.all() for _, valid in parts):
                break
            for (values, valid), (more, known) in zip(parts, self.reader(source).read(windows)):
                np.copyto(values, more, where=known & ~valid)
                valid |= known
        return parts

    def _opened(self, source: Source) -> Reader:
        return Reader(self._images.get(source.files) or Image(source, self.layout.nodata), self.layout)


def probe_windows(part: Window) -> list[Window]:
    """Nine small windows, spread over a larger one."""
    cells = part.split(-(-part.width // 3), -(-part.height // 3)) if part.pixels else []
    corners = [(c.col + (c.width - _PROBE_SIDE) // 2, c.row + (c.height - _PROBE_SIDE) // 2) for c in cells]
    return [Window(*at, _PROBE_SIDE, _PROBE_SIDE).clipped(cell) for at, cell in zip(corners, cells)]


def choose_bands(raster: Raster, screening: Screening, recorded: dict[str, Any]) -> list[Any]:
    """The numbers of the bands that stand for the recorded ones, and the codings of the masks. Empty if some lack."""
    # A band that is empty or constant on one date is no reason to refuse the image.
    candidates = Candidates(raster, {n: fault for n, fault in screening.faults.items() if fault == FLAGS}, "")
    named = {band.name.lower(): band for band in candidates.spectral if band.name}
    try:
        if all(name.lower() in named for name in recorded["names"]) and not any(recorded["wavelengths"]):
            bands = [named[name.lower()] for name in recorded["names"]]
        else:
            bands = []
        if len(set(bands)) < len(recorded["names"]):
            bands = recall(candidates, recorded)
    except InputError:
        return []
    numbers = [band.number for band in bands]
    return [numbers, [[number, coding] for number, coding in screening.codings.items() if number not in numbers]]


def _constant_bands(pieces: Sequence[Piece]) -> list[Pattern]:
    """An image or a band that is fill throughout has no rim, but it lacks the variety of the other dates."""
    if sum(np.count_nonzero(piece.free) for piece in pieces) < _LEAST_CONSTANT:
        return []
    first, found = next(piece for piece in pieces if piece.free.any()), []
    for band, plane in enumerate(first.stored):
        value = plane.flat[first.free.argmax()]
        if not any(((piece.stored[band] != value) & piece.free).any() for piece in pieces):
            found.append(Pattern((band,), (float(value),)))
    return found


def _path(source: Source) -> str:
    """What opens an image: for one with a file for each band, the text of a VRT."""
    if len(source.files) == 1:
        return source.files[0]
    for file in source.files:
        Raster(file)  # raises the error that names a damaged file
    members = [Member(file, Band(1, name)) for file, name in zip(source.files, source.band_names)]
    return str(stack(members, source.name).GetMetadata("xml:VRT")[0])


@lru_cache(maxsize=16)
def _placement(grid: Grid, own: Grid) -> Placement:
    return Placement(grid, own)
