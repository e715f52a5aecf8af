"""Decide a pair's common grid, and the bands and masks of each date."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Optional

import numpy as np

from ..arrays import Mask
from ..errors import InputError
from ..feedback import Feedback
from ..jobs.inputs import Images
from ..language import tr
from ..rasters import quality
from ..rasters.grid import Grid, Window
from ..rasters.placement import Placement, adopt, overlap
from ..rasters.raster import Raster
from ..rasters.resampling import Pixels, blank, resample
from ..rasters.spectral import Bandpass, bandpasses
from .fill.cover import Findings
from .masks import Cover, mask_coding, open_area
from .matching import Candidates, match_bands, record
from .radar import Radar
from .screening import EMPTY, FLAGS, Screening, has_data, probe_bands, screen
from .sensors import recalled_bands, record_bandpasses, resampled_bands, thermal_faults
from .survey import Sampler

SMALL_BYTES = 300_000_000  # as float32: a pair up to this size is read once and kept in memory
NO_MASK = "none"
_PROBE_CELLS = 4
_PROBE_PIXELS = _PROBE_CELLS * 64**2


@dataclass(frozen=True)
class DatePlan:
    """Which bands of one image are kept, dropped (with the reason), and read as masks (with their coding)."""

    numbers: tuple[int, ...]
    dropped: tuple[tuple[int, str], ...]
    codings: tuple[tuple[int, str], ...]
    mask: str  # a file
    bandpasses: tuple[Bandpass, ...] = ()  # to which the kept bands are resampled, if they are
    fill: Optional[Findings] = None
    radar: Optional[Radar] = None


class Layout:
    """The two images, and the grid that they share: BEFORE's, cut to the overlap."""

    def __init__(self, images: Images, feedback: Feedback) -> None:
        self.images = images
        self.rasters = before, after = (
            Raster(images.before, True, images.before_crs, images.before_nodata),
            Raster(images.after, True, images.after_crs, images.after_nodata),
        )
        own = before.grid
        if own.placed and not own.crs:
            own = replace(own, crs=after.grid.crs)
        self.grids = own, adopt(after.grid, own, after.name)
        self.window = own.window if own == self.grids[1] else overlap(*self.grids)
        if not self.window.pixels:
            text = tr("{before} and {after} do not overlap. Check that they show the same place, and their CRS.")
            raise InputError(text.format(before=before.name, after=after.name))
        self.grid: Grid = own.cut(self.window)
        self.placements = [Placement(self.grid, grid) for grid in self.grids]
        self.area: Cover | None = open_area(images.area, self.grid, feedback) if images.area else None
        sizes = [raster.block_size for raster, place in zip(self.rasters, self.placements) if place.offset]
        # If either file is stored in strips, tiles would decode each strip many times over.
        self.block_size = min(max(sizes)[0], self.grid.width), min(max(sizes)[1], self.grid.height)
        self.sampler = Sampler(self.grid.window, self.block_size, (self.window.col, self.window.row))

    @property
    def is_small(self) -> bool:
        """Whether all bands of both images fit in memory."""
        sizes = [4 * len(raster.bands) * self.grid.window.pixels for raster in self.rasters]
        return sizes[0] + sizes[1] * max(1.0, self.placements[1].scale) ** 2 <= SMALL_BYTES

    def reach(self, index: int, window: Window) -> Window:
        """The part of an image that is read for a window of the grid, also after a shift of a few pixels."""
        margin = 8 if index else 0
        return self.placements[index].reach(window).grown(margin).clipped(self.grids[index].window)

    def probes(self) -> list[list[Window]]:
        """Windows of each image by which to judge its bands. A small pair is read whole, and held in memory."""
        if self.is_small:
            reaches = [placement.reach(self.grid.window) for placement in self.placements]
            with ThreadPoolExecutor(1) as pool:
                later = pool.submit(self.rasters[1].hold, self.reach(1, self.grid.window))
                self.rasters[0].hold(self.reach(0, self.grid.window))
                later.result()
            self.rasters[0].dataset.FlushCache()
            return [[reach] if reach.pixels else [] for reach in reaches]
        windows = list(self.sampler.windows(_PROBE_PIXELS, self._has_data, _PROBE_CELLS))
        if not windows:
            raise self.nothing_shared()
        middles = [[_middle(placement.reach(window)) for window in windows] for placement in self.placements]
        return [[reach for reach in date if reach.pixels] for date in middles]

    def nothing_shared(self) -> InputError:
        """The error for a pair without one valid pixel."""
        text = tr("{before} and {after} have no pixel with data on both dates. Check their masks, no data and area.")
        return InputError(text.format(before=self.rasters[0].name, after=self.rasters[1].name))

    def _has_data(self, window: Window) -> Mask:
        found = self.area.covers(window) if self.area else np.ones((window.height, window.width), bool)
        for raster, placement in zip(self.rasters, self.placements):
            if found.any():
                found &= resample(partial(_presence, raster), 1, placement, window, codes=True)[1]
        return found


def plan_dates(
    layout: Layout, recorded: dict[str, Any] | None, empty: Sequence[Sequence[int]] = ((), ())
) -> tuple[list[DatePlan], dict[str, Any]]:
    """The plan of each date, and the choice of bands to keep in a model file. `recorded` is an earlier such choice.

    `empty` gives the numbers of each date's bands that turned out to be mostly fill.
    """
    images = layout.images
    screenings = [screen(raster, windows) for raster, windows in zip(layout.rasters, layout.probes())]
    # Version 0.1.0 did not apply the scale and offset in a product's metadata, and its models expect the same.
    calibrated = bool(recorded.get("calibrated")) if recorded else True
    for screening, numbers in zip(screenings, empty):
        screening.faults.update(dict.fromkeys(numbers, EMPTY))
    masks = []
    dates = []
    for raster, screening, mask, choice in zip(
        layout.rasters, screenings, (images.before_mask, images.after_mask), (images.before_bands, images.after_bands)
    ):
        masks.append(_take_own_band(raster, screening, mask.strip()))
        faults = (thermal_faults(raster) if calibrated else {}) | screening.faults
        dates.append(Candidates(raster, faults, choice))
    if recorded:
        try:
            kept = [recalled_bands(candidates, recorded[key]) for candidates, key in zip(dates, ("before", "after"))]
            matched = bool(recorded["matched"])
        except (KeyError, TypeError, ValueError) as error:
            raise InputError(tr("The model file's list of bands is damaged. Train the model again.")) from error
    elif resampled := resampled_bands(*dates):
        kept, matched = resampled, True
    else:
        first, second, matched = match_bands(*dates)
        kept = [(first, []), (second, [])]
    plans = []
    for candidates, (bands, sources), screening, mask in zip(dates, kept, screenings, masks):
        numbers = tuple(band.number for band in sources or bands)
        targets = tuple(bandpasses(bands)) if sources else ()
        codings = tuple((number, coding) for number, coding in screening.codings.items() if number not in numbers)
        plans.append(DatePlan(numbers, candidates.dropped(sources or bands, bool(recorded)), codings, mask, targets))
    before, after = (record(date, each[0]) | record_bandpasses(date, each) for date, each in zip(dates, kept))
    return plans, {"before": before, "after": after, "matched": matched, "calibrated": calibrated}


def _take_own_band(raster: Raster, screening: Screening, mask: str) -> str:
    """Apply a mask setting that names a band of the image, or is "none". Any other is a path, and is returned."""
    if mask.lower() == NO_MASK:
        for number in [number for number, coding in screening.codings.items() if coding != quality.ALPHA]:
            del screening.codings[number]
        return ""
    named = [band for band in raster.bands if mask and mask.lower() in (str(band.number), band.name.lower())]
    if not named:
        return mask
    screening.faults[named[0].number] = FLAGS
    if named[0].number not in screening.codings:
        screening.codings[named[0].number] = mask_coding(raster, named[0], named[0].name)
    return ""


def _presence(raster: Raster, window: Window) -> Pixels:
    numbers: Sequence[int] = probe_bands(raster.bands)
    values, found = blank(1, window)
    if not all(raster.is_unwritten(window, number) for number in numbers):
        found = has_data(raster, raster.stored(window, numbers), numbers)
    return values, found


def _middle(window: Window, side: int = 128) -> Window:
    col, row = window.col + (window.width - side) // 2, window.row + (window.height - side) // 2
    return Window(col, row, side, side).clipped(window)
