"""Open two images, and read them by window as one co-registered pair."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Mask
from ..errors import InputError
from ..feedback import Feedback
from ..jobs.inputs import Images
from ..jobs.serial import from_json
from ..language import tr
from ..rasters.files import absolute, crs_name
from ..rasters.grid import Window
from ..rasters.placement import Placement
from ..rasters.resampling import blank
from .block import Block
from .date import Date
from .fill.cover import Fill
from .fill.scout import Scout, fill_of_whole
from .masks import Cover, open_mask
from .notes import UNLIKE_PIXELS, explain
from .plan import SMALL_BYTES, DatePlan, Layout, plan_dates
from .radar import agreed, as_trained, may_be_radar, recognise
from .shift import Shift, measure_shift

SURVEY_BYTES = 110_000_000
_VALUES_IN_A_STRIP = 1 << 21


class Pair:
    """Both dates on one grid. `read` may be called from any thread; never write to a block's arrays."""

    def __init__(self, layout: Layout, plans: Sequence[DatePlan], choice: dict[str, Any], feedback: Feedback) -> None:
        self._layout, self._plans = layout, plans
        self.grid = layout.grid
        self.block_size = layout.block_size  # the width and height in which the files are best read
        self.band_choice = choice  # for the model file
        self.matched: bool = choice["matched"]  # the dates' bands correspond one to one
        self.shift: Shift | None = None
        self.corrected = False
        self._whole: Block | None = None
        self.before, self.after = (self._date(index, feedback) for index in (0, 1))

    @property
    def summary(self) -> dict[str, Any]:
        """The size, CRS, bands and shift of the pair, for the report."""
        return {
            "before": self.before.summary,
            "after": self.after.summary,
            "width": self.grid.width,
            "height": self.grid.height,
            "crs": crs_name(self.grid.crs),
            "matched": self.matched,
            "shift": {**asdict(self.shift), "corrected": self.corrected} if self.shift else None,
        }

    @property
    def plan(self) -> dict[str, Any]:
        """All that `reopen` needs, as JSON."""
        images = asdict(self._layout.images)
        return {
            "images": images | {name: absolute(images[name]) for name in ("before", "after", "area")},
            "dates": [asdict(replace(plan, mask=absolute(plan.mask))) for plan in self._plans],
            "bands": self.band_choice,
            "shift": asdict(self.shift) if self.shift and self.corrected else None,
        }

    @cached_property
    def survey(self) -> list[Block]:
        """The whole pair if it is small, and otherwise a bounded, even sample of its blocks with data."""
        blocks = [self.read(window) for window in self._windows]
        if self._windows == [self.grid.window]:
            self._whole = blocks[0]
        return blocks

    def forget_survey(self) -> None:
        """Free the survey's blocks for the mapping. A pair that is held whole stays."""
        vars(self).pop("survey", None)

    def inspect(self, recorded: dict[str, Any] | None) -> None:
        """Find each image's undeclared fill and its radar scale, in the pixels that the survey will read.

        With a model's `recorded` bands, radar is brought to the scale of its training.
        """
        if not self._windows:
            raise self._layout.nothing_shared()
        # Only held pixels can be shared between threads without decoding them again.
        with ThreadPoolExecutor(1) as pool:
            later = pool.submit(self._inspected, 1, recorded) if self._layout.is_small else None
            before, after = self._inspected(0, recorded), later.result() if later else self._inspected(1, recorded)
        radars = (before.radar, after.radar) if recorded else agreed(before.radar, after.radar)
        self.band_choice["speckle"] = [radar.speckle * radar.exponent if radar else None for radar in radars]
        self.before, self.after = replace(before, radar=radars[0]), replace(after, radar=radars[1])
        self._plans = [
            replace(plan, fill=date.fill.findings if date.fill else None, radar=date.radar)
            for plan, date in zip(self._plans, (self.before, self.after))
        ]

    def read(self, window: Window) -> Block:
        """The pixels of a window inside the grid. They are zero where either date has no data."""
        if self._whole:
            return self._whole.cut(window)
        valid = self._inside(window)
        dates = []
        for date in (self.before, self.after):
            values, known = date.read(window) if valid.any() else blank(len(date.bands), window)
            valid &= known
            dates.append((values, known.any()))
        if not valid.all():
            for values, written in dates:
                if written:
                    np.copyto(values, 0, where=~valid)
        return Block(window, dates[0][0], dates[1][0], valid)

    def strips(self, window: Window) -> Iterator[Block]:
        """As `read`, in strips of rows. Hundreds of bands then stay in the processor's cache."""
        rows = max(1, _VALUES_IN_A_STRIP // (window.width * (len(self.before.bands) + len(self.after.bands))))
        if rows >= window.height:
            yield self.read(window)
            return
        with self.before.reading_ahead(window), self.after.reading_ahead(window):
            yield from map(self.read, window.split(window.width, rows))

    def correct(self, shift: Shift) -> None:
        """Co-register AFTER, and its mask, with BEFORE."""
        move, own = (shift.columns, shift.rows), self._layout.grids[1]
        mask = self._mask(1, move, Feedback())
        self.after = replace(self.after, placement=Placement(self.grid, own, move), mask=mask)
        self.shift, self.corrected, self._whole = shift, True, None
        self.forget_survey()

    def _date(self, index: int, feedback: Feedback) -> Date:
        layout, plan = self._layout, self._plans[index]
        raster = layout.rasters[index]
        if not self.band_choice["calibrated"]:
            raster.drop_calibration()
        bands = tuple(raster.bands[number - 1] for number in plan.numbers)
        mask = self._mask(index, (0, 0), feedback)
        fill = Fill(raster, plan.numbers, plan.fill) if plan.fill else None
        date = Date(
            raster, bands, plan.dropped, dict(plan.codings), layout.placements[index], mask, None, fill, plan.radar
        )
        return date.resampled(plan.bandpasses) if plan.bandpasses else date

    def _mask(self, index: int, shift: tuple[float, float], feedback: Feedback) -> Cover | None:
        plan, raster, own = self._plans[index], self._layout.rasters[index], self._layout.grids[index]
        for warning in plan.warnings:
            feedback.warn(warning)
        return (
            open_mask(plan.mask, dict(plan.mask_codings), raster, own, self.grid, shift, feedback)
            if plan.mask
            else None
        )

    def _inspected(self, index: int, recorded: dict[str, Any] | None) -> Date:
        layout, date, numbers = self._layout, (self.before, self.after)[index], self._plans[index].numbers
        if layout.is_small:
            fill, pieces = fill_of_whole(date.raster, numbers, layout.reach(index, self.grid.window))
        else:
            fill, pieces = self._scouts[index].fill([layout.reach(index, window) for window in self._windows])
        # A model of version 0.1.0 records no speckle, and takes the values as they are stored.
        trained = (recorded or {}).get("speckle", (None, None))[index]
        if (recorded and trained is None) or not may_be_radar(date.bands):
            return replace(date, fill=fill)
        planes = [(date.raster.physical(piece.stored[:1], numbers[:1])[0], piece.free) for piece in pieces]
        radar = recognise(date.bands, planes, known=bool(recorded))
        return replace(date, fill=fill, radar=as_trained(radar, trained) if radar and recorded else radar)

    def _inside(self, window: Window) -> Mask:
        area = self._layout.area
        return area.covers(window) if area else np.ones((window.height, window.width), bool)

    @cached_property
    def _scouts(self) -> list[Scout]:
        layout = self._layout
        return [Scout(layout.rasters[i], self._plans[i].numbers, layout.reach(i, self.grid.window)) for i in (0, 1)]

    @cached_property
    def _windows(self) -> list[Window]:
        """The windows of the survey. Each is held as soon as it is chosen, while its blocks are in GDAL's cache."""
        layout, per_pixel = self._layout, 4 * (len(self.before.bands) + len(self.after.bands))
        if self.grid.window.pixels * per_pixel <= SMALL_BYTES:
            chosen: Iterable[Window] = [self.grid.window]
        else:
            chosen = layout.sampler.windows(SURVEY_BYTES // per_pixel, self._has_data)
        windows, room = [], SURVEY_BYTES
        for window in chosen:
            windows.append(window)
            for index, (raster, plan) in enumerate(zip(layout.rasters, self._plans)):
                reach, numbers = layout.reach(index, window), [*plan.numbers, *dict(plan.codings)]
                room -= reach.pixels * len(numbers) * raster.item_bytes
                if room > 0:
                    raster.hold(reach, numbers)
        return windows

    def _has_data(self, window: Window) -> Mask:
        found = self._inside(window)
        for date, scout in zip((self.before, self.after), self._scouts):
            if found.any():
                found &= date.shows(window, scout.ground)
        return found


def open_pair(images: Images, feedback: Feedback, bands: dict[str, Any] | None = None) -> Pair:
    """Open, check and align both dates. `bands` is an earlier pair's `band_choice`, which this one must then follow."""
    layout = Layout(images, feedback)
    pair = Pair(layout, *plan_dates(layout, bands), feedback)
    pair.inspect(bands)
    empty = [date.fill.empty_bands if date.fill else [] for date in (pair.before, pair.after)]
    if any(empty):
        pair = Pair(layout, *plan_dates(layout, bands, empty), feedback)
        pair.inspect(bands)
    if not any(block.valid.any() for block in pair.survey):
        raise layout.nothing_shared()
    _refuse_same_image(pair)
    colours = pair.before.rgb
    pair.shift = measure_shift(
        pair.survey, sorted({*colours}), sorted({*(colours if pair.matched else pair.after.rgb)})
    )
    coarseness = 1 / layout.placements[1].scale
    shift = pair.shift if coarseness > UNLIKE_PIXELS else None
    if shift and not (shift.sure and np.hypot(shift.columns, shift.rows) > coarseness / 3):
        pair.shift = None  # AFTER is so blurred that only a large shift, on which all patches agree, means anything.
    if images.align and pair.shift and pair.shift.sure and pair.shift.matters:
        pair.correct(pair.shift)
    share = np.mean([block.valid.mean() for block in pair.survey])
    for raster in layout.rasters:
        raster.release()
    if not layout.is_small:
        layout.share_blocks(pair.corrected)
    explain(layout, (pair.before, pair.after), pair.matched, float(share), feedback)
    _report_shift(pair, feedback)
    return pair


def reopen(plan: dict[str, Any]) -> Pair:
    """The pair whose `plan` this is, without surveying it again."""
    feedback = Feedback()
    dates = [from_json(DatePlan, date) for date in plan["dates"]]
    layout = Layout(Images(**plan["images"]), feedback)
    layout.share_blocks(bool(plan["shift"]))
    pair = Pair(layout, dates, plan["bands"], feedback)
    if plan["shift"]:
        pair.correct(Shift(**plan["shift"]))
    return pair


def _refuse_same_image(pair: Pair) -> None:
    """A sample of blocks can miss a small change, so large images count as the same only if they are one file."""
    before, after = pair.before, pair.after
    if absolute(before.raster.path) == absolute(after.raster.path):
        same = before.bands == after.bands
    else:
        block = pair.survey[0]
        same = block.window == pair.grid.window and all(map(np.array_equal, block.before, block.after))
        same = same and len(before.bands) == len(after.bands)
    if same:
        text = tr("{before} and {after} are the same image. Choose images of two dates.")
        raise InputError(text.format(before=before.name, after=after.name))


def _report_shift(pair: Pair, feedback: Feedback) -> None:
    if not (pair.shift and pair.shift.matters):
        return
    places = {"file": pair.after.name, "columns": f"{pair.shift.columns:.1f}", "rows": f"{pair.shift.rows:.1f}"}
    if pair.corrected:
        feedback.note(
            tr("{file} was shifted by {columns} columns and {rows} rows. This was corrected.").format(**places)
        )
    elif pair.shift.sure or max(abs(pair.shift.columns), abs(pair.shift.rows)) >= 1.5:
        text = tr(
            "{file} seems shifted by {columns} columns and {rows} rows, and was not moved. Edges may show as change."
        )
        feedback.warn(text.format(**places))
