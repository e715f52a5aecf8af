"""One image in its own grid: its values, and which of them are data."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import replace
from types import SimpleNamespace
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, osr

from ..arrays import Array, Mask
from ..errors import InputError
from ..jobs.pixel_values import NoData, Span
from ..language import tr
from .acquisition import acquisition_of
from .bands import describe_bands
from .damage import damaged
from .files import grid_of, open_raster, short_name
from .grid import Window
from .spans import within
from .stacks import file_scaling

# Programs write the largest float for "no data", and often fail to declare it.
_HUGE = 1e30


class _Held(NamedTuple):
    window: Window
    places: dict[int, int]  # of each band number in `stored`
    stored: Array


class _Ahead(threading.local):
    """The window that a thread is about to read in parts, and its pixels once the first part has been asked for."""

    window: Window | None = None
    held: tuple[_Held, ...] = ()


class Raster:
    """Reads windows from any thread. `picture` turns a palette into its colours, and complex values into amplitude.

    `crs` and `nodata` are the user's corrections to what the file declares, as in the job `Images`.
    """

    def __init__(self, path: str, picture: bool = False, crs: str = "", nodata: str = "") -> None:
        self.path, self.name, self._picture = path, short_name(path), picture
        self._local: Any = threading.local()
        self._turn: AbstractContextManager[Any] = nullcontext()
        self._held: list[_Held] = []
        self._ahead = _Ahead()
        self.grid = grid_of(self.dataset)
        self.declared_crs = self.grid.crs
        if crs.strip() and self.grid.placed:
            self.grid = replace(self.grid, crs=_wkt(crs.strip(), self.name))
        self.nodata = NoData.parse(nodata, self.name)
        self.bands = describe_bands(self.dataset)
        if not self.nodata.declared:
            self.bands = tuple(replace(band, nodata=None) for band in self.bands)
        if (last := max((span.band for span in self.nodata.spans), default=0)) > len(self.bands):
            text = tr("{file} has no band {number}. Correct its no-data values.")
            raise InputError(text.format(file=self.name, number=last))
        self.acquisition = acquisition_of(self.dataset)
        first = self.dataset.GetRasterBand(1)
        self.item_bytes = gdal.GetDataTypeSize(first.DataType) // 8
        compression = self.dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") or ""
        self.is_lossy = compression.endswith(("JPEG", "WEBP"))
        self._is_packed = bool(compression) or self.dataset.GetDriver().ShortName not in ("GTiff", "ENVI", "EHdr")
        self._has_mask = first.GetMaskFlags() == gdal.GMF_PER_DATASET
        stacked = self.dataset.GetMetadataItem("BLOCK", "CHANGESCOPE")
        width, height = map(int, stacked.split() if stacked else first.GetBlockSize())
        self.block_size = (width, height)

    @property
    def dataset(self) -> gdal.Dataset:
        """This thread's own handle, unless `share` was called: two threads must not use one at the same time."""
        if not hasattr(self._local, "dataset"):
            self._local.dataset = dataset = open_raster(self.path)
            palette = dataset.GetRasterBand(1).GetColorTable() if self._picture and dataset.RasterCount == 1 else None
            if palette:
                entries = [palette.GetColorEntry(index) for index in range(palette.GetCount())]
                grey = all(red == green == blue for red, green, blue, _ in entries)
                clear = any(entry[3] == 0 for entry in entries) or dataset.GetRasterBand(1).GetNoDataValue() is not None
                colours = "rgba" if clear else "gray" if grey else "rgb"
                self._local.indexed = dataset
                self._local.dataset = gdal.Translate("", dataset, format="VRT", rgbExpand=colours, noData="none")
        return self._local.dataset

    def share(self) -> None:
        """Let all threads take turns on this thread's handle, if the file is compressed.

        Each handle caches its own blocks, so threads whose windows meet one block would each decode it.
        """
        if self._is_packed and isinstance(self._turn, nullcontext) and self.dataset:
            self._local, self._turn = SimpleNamespace(**vars(self._local)), threading.Lock()

    def close(self) -> None:
        """Close this thread's handle until the next read. A long series has more files than may be open at once."""
        vars(self._local).clear()

    def drop_calibration(self) -> None:
        """Apply only the scale and offset that the files declare, and not those of a product's metadata."""
        own = (file_scaling(self.dataset.GetRasterBand(band.number)) for band in self.bands)
        self.bands = tuple(replace(band, scale=scale, offset=offset) for band, (scale, offset) in zip(self.bands, own))

    def hold(self, window: Window, numbers: Sequence[int] = ()) -> None:
        """Keep these bands of a window, or all, in memory until `release`, so that they are decoded once."""
        numbers = numbers or [band.number for band in self.bands]
        if window.pixels and not self._holding(window, numbers):
            self._held.append(self._fetch(window, numbers))

    @contextmanager
    def reading_ahead(self, window: Window) -> Iterator[None]:
        """Let this thread's first read inside a window fetch all of it, so that its parts cost one read together."""
        self._ahead.window = window
        try:
            yield
        finally:
            self._ahead.window, self._ahead.held = None, ()

    def release(self) -> None:
        """Free the windows that are held, and this thread's blocks in GDAL's cache."""
        self._held = []
        self.dataset.FlushCache()

    def stored(self, window: Window, numbers: Sequence[int]) -> Array:
        """(bands, rows, columns) as the file has them. Do not write to the result."""
        ahead = self._ahead
        if ahead.window and not ahead.held and window.clipped(ahead.window) == window:
            ahead.held = (self._fetch(ahead.window, numbers),)
        if held := self._holding(window, numbers):
            rows, cols = window.slices(held.window)
            places = [held.places[number] for number in numbers]
            in_order = places == list(range(places[0], places[-1] + 1))
            return held.stored[slice(places[0], places[-1] + 1) if in_order else places, rows, cols]
        return self._read(window, numbers, window.width, window.height)

    def overview(self, numbers: Sequence[int], step: int) -> Array:
        """The whole image, decimated to about every `step`th row and column."""
        if step == 1:
            return self.stored(self.grid.window, numbers)
        return self._read(self.grid.window, numbers, -(-self.grid.width // step), -(-self.grid.height // step))

    def is_unwritten(self, window: Window, number: int) -> bool:
        """Whether a sparse file or a mosaic has nothing in the window. It costs no read."""
        if self.bands[number - 1].nodata is None or self._holding(window, [number]):
            return False
        place = (window.col, window.row, window.width, window.height)
        try:
            with self._turn:
                band = self.dataset.GetRasterBand(number)
                status, _ = band.GetDataCoverageStatus(*place, gdal.GDAL_DATA_COVERAGE_STATUS_DATA)
        except RuntimeError as error:
            raise damaged(self.path) from error
        return bool(status == gdal.GDAL_DATA_COVERAGE_STATUS_EMPTY)

    def is_data(self, stored: Array, number: int) -> Mask:
        """Which of one band's stored values are data."""
        data = np.abs(stored) < _HUGE if stored.dtype.kind == "f" else np.ones(stored.shape, bool)
        for span in self._gaps(number):
            data &= ~within(stored, span)
        return data

    def valid(self, window: Window, stored: Array, numbers: Sequence[int]) -> Mask:
        """Where all these bands have data."""
        valid = np.ones(stored.shape[1:], bool)
        if self._has_mask:
            try:
                with self._turn:
                    mask = self.dataset.GetRasterBand(1).GetMaskBand()
                    valid = mask.ReadAsArray(window.col, window.row, window.width, window.height) > 0
            except RuntimeError as error:
                raise damaged(self.path) from error
        declared = {self.bands[number - 1].nodata: number for number in numbers}  # bands mostly share one value
        gaps = {span for number in (numbers if self.nodata.spans else declared.values()) for span in self._gaps(number)}
        if not gaps and stored.dtype.kind != "f":
            return valid
        # Most windows have no gap, and their range shows that faster than comparing each value.
        low, high = float(stored.min()), float(stored.max())
        slack = 1e-6 * max(abs(low), abs(high))
        if not -_HUGE < low <= high < _HUGE or any(low - slack <= gap.high and gap.low <= high + slack for gap in gaps):
            for plane, number in zip(stored, numbers):
                valid &= self.is_data(plane, number)
        return valid

    def physical(self, stored: Array, numbers: Sequence[int]) -> Array:
        """A new float32 array, with each band's scale and offset applied."""
        scales, offsets = np.array([(self.bands[n - 1].scale, self.bands[n - 1].offset) for n in numbers], np.float32).T
        with np.errstate(over="ignore", invalid="ignore"):
            values = stored.astype(np.float32, order="C")
            if (scales != 1).any():
                values *= scales[:, None, None]
            if offsets.any():
                values += offsets[:, None, None]
        return values

    def _fetch(self, window: Window, numbers: Sequence[int]) -> _Held:
        places = {number: place for place, number in enumerate(numbers)}
        return _Held(window, places, self._read(window, numbers, window.width, window.height))

    def _holding(self, window: Window, numbers: Sequence[int]) -> _Held | None:
        around = (held for held in (*self._ahead.held, *reversed(self._held)) if window.clipped(held.window) == window)
        return next((held for held in around if held.places.keys() >= set(numbers)), None)

    def _gaps(self, number: int) -> list[Span]:
        declared = self.bands[number - 1].nodata
        spans = [span for span in self.nodata.spans if span.band in (0, number)]
        return spans if declared is None or not abs(declared) < _HUGE else [Span(declared, declared), *spans]

    def _read(self, window: Window, numbers: Sequence[int], width: int, height: int) -> Array:
        place = (window.col, window.row, window.width, window.height)
        try:
            with self._turn:
                stored = self.dataset.ReadAsArray(*place, buf_xsize=width, buf_ysize=height, band_list=list(numbers))
        except RuntimeError as error:
            raise damaged(self.path) from error
        if stored is None:
            raise damaged(self.path)
        return (np.abs(stored) if stored.dtype.kind == "c" else stored).reshape(len(numbers), height, width)


def _wkt(crs: str, name: str) -> str:
    reference = osr.SpatialReference()
    try:
        # GDAL would also take an address, and download it.
        known = not crs.lower().startswith(("http", "/vsi")) and reference.SetFromUserInput(crs) == 0
    except RuntimeError:
        known = False
    if not known:
        text = tr("“{crs}”, given for {file}, is not a known CRS. Give a code such as EPSG:32633.")
        raise InputError(text.format(crs=" ".join(crs.split())[:60], file=name))
    return str(reference.ExportToWkt())
