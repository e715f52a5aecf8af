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
from ..rasters.bands import Band
from ..rasters.blockcache import widen_cache
from ..rasters.grid import Grid, Window
from ..rasters.placement import Placement, adopt, overlap
from ..rasters.raster import Raster
from ..rasters.resampling import Pixels, blank, resample
from ..rasters.spectral import Bandpass, bandpasses
from ..vectors.layers import is_vector
from .clouds.files import read_mask_file, read_own_band
from .clouds.roles import AUXILIARY, PRODUCT, role_of_band
from .fill.cover import Findings
from .masks import Cover, mask_grid, open_area
from .matching import Candidates, match_bands, record
from .radar import Radar
from .screening import EMPTY, FLAGS, Screening, has_data, probe_bands, screen
from .sensors import recalled_bands, record_bandpasses, resampled_bands, thermal_faults
from .survey import Sampler

SMALL_BYTES = 150_000_000  # as float32: a pair up to this size is read once and kept in memory
NO_MASK = "none"
_BLOCK_READ_WHOLE = 512**2  # pixels. A larger block, such as Sentinel-2's, is read a few rows at a time.
_BLOCKS_ACROSS = 6  # that are in use together
_PROBE_CELLS = 4
_PROBE_PIXELS = _PROBE_CELLS * 64**2


@dataclass(frozen=True)
class DatePlan:
    """Which bands of one image are kept, dropped (with the reason), and read as masks (with their coding)."""

    numbers: tuple[int, ...]
    dropped: tuple[tuple[int, str], ...]
    codings: tuple[tuple[int, str], ...]
    mask: str  # a file
    mask_codings: tuple[tuple[int, str], ...]  # of that file's bands, if it is a raster
    warnings: tuple[str, ...]  # about codings that are in doubt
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
        placement, (width, height) = self.placements[index], self.rasters[index].block_size
        reach = placement.reach(window)
        wider = reach.grown(8 if index else 0).clipped(self.grids[index].window)
        if not placement.offset or window == self.grid.window:
            return wider
        # A shift is rare, and not worth decoding the neighbouring blocks.
        left, top = reach.col % width, reach.row % height
        across, down = -(-(left + reach.width) // width), -(-(top + reach.height) // height)
        return wider.clipped(Window(reach.col - left, reach.row - top, across * width, down * height))

    def share_blocks(self, shifted: bool) -> None:
        """Prepare for threads that read neighbouring windows of the grid, so that each block is decoded once."""
        needed = 0
        for raster, placement, moved in zip(self.rasters, self.placements, (False, shifted)):
            (width, height), offset = raster.block_size, placement.offset
            is_large = width * height > _BLOCK_READ_WHOLE and height > 256 and width < raster.grid.width
            if is_large or moved or not offset or offset[0] % width or offset[1] % height:
                raster.share()
            needed += is_large * _BLOCKS_ACROSS * width * height * len(raster.bands) * raster.item_bytes
        widen_cache(needed)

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
    masks = [_plan_mask(layout, index, screening) for index, screening in enumerate(screenings)]
    dates = []
    for raster, screening, choice in zip(layout.rasters, screenings, (images.before_bands, images.after_bands)):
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
    for candidates, (bands, sources), screening, (mask, mask_codings) in zip(dates, kept, screenings, masks):
        numbers = tuple(band.number for band in sources or bands)
        targets = tuple(bandpasses(bands)) if sources else ()
        codings = tuple((number, coding) for number, coding in screening.codings.items() if number not in numbers)
        dropped, warnings = candidates.dropped(sources or bands, bool(recorded)), tuple(screening.warnings)
        plans.append(DatePlan(numbers, dropped, codings, mask, tuple(mask_codings.items()), warnings, targets))
    before, after = (record(date, each[0]) | record_bandpasses(date, each) for date, each in zip(dates, kept))
    return plans, {"before": before, "after": after, "matched": matched, "calibrated": calibrated}


def _plan_mask(layout: Layout, index: int, screening: Screening) -> tuple[str, dict[int, str]]:
    """The path of a date's mask file, and the codings of its bands. The image's own bands are set in `screening`."""
    images, raster = layout.images, layout.rasters[index]
    mask = (images.before_mask, images.after_mask)[index].strip()
    given = (images.before_mask_values, images.after_mask_values)[index].strip()
    own = [number for number, coding in screening.codings.items() if coding != quality.ALPHA]
    if NO_MASK in (mask.lower(), given.lower()):
        screening.warnings.clear()
        for number in own:
            del screening.codings[number]
        if mask.lower() in ("", NO_MASK):
            return "", {}
        given = ""
    views = [(layout.rasters[i], layout.grids[i], probe_bands(layout.rasters[i].bands)[0]) for i in (index, 1 - index)]
    named = [band for band in raster.bands if mask and mask.lower() in (str(band.number), band.name.lower())]
    if mask and not named:
        if is_vector(mask):
            return mask, {}
        file = Raster(mask)
        found = read_mask_file(file, mask_grid(file, raster, layout.grids[index], layout.grid), views, given)
        screening.warnings.extend(found.warnings)
        return mask, found.codings
    if given and not named:
        named = [_only_quality_band(raster, screening, own)]
    if named and (given or named[0].number not in own):
        found = read_own_band(named[0], views, given)
        screening.faults[named[0].number] = FLAGS
        screening.codings.update(found.codings)
        screening.warnings[:] = found.warnings
    return "", {}


def _only_quality_band(raster: Raster, screening: Screening, coded: Sequence[int]) -> Band:
    """The band that mask values are meant for, when the user names no mask."""
    flags = [band for band in raster.bands if screening.faults.get(band.number) == FLAGS and band.colour != "alpha"]
    meant = [band for band in flags if band.number in coded] or [b for b in flags if role_of_band(b) != AUXILIARY]
    if not meant:
        text = tr("Mask values are given for {file}, but it has no quality band. Choose a mask, or clear the values.")
        raise InputError(text.format(file=raster.name))
    return next((band for band in meant if role_of_band(band) == PRODUCT), meant[0])


def _presence(raster: Raster, window: Window) -> Pixels:
    numbers: Sequence[int] = probe_bands(raster.bands)
    values, found = blank(1, window)
    if not all(raster.is_unwritten(window, number) for number in numbers):
        found = has_data(raster, raster.stored(window, numbers), numbers)
    return values, found


def _middle(window: Window, side: int = 128) -> Window:
    col, row = window.col + (window.width - side) // 2, window.row + (window.height - side) // 2
    return Window(col, row, side, side).clipped(window)
