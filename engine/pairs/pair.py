"""Open two images, and read them by window as one co-registered pair."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Mask
from ..errors import InputError
from ..feedback import Feedback
from ..jobs.inputs import Images
from ..language import tr
from ..rasters.files import absolute, crs_name
from ..rasters.grid import Window
from ..rasters.placement import Placement
from ..rasters.resampling import blank
from .block import Block
from .border import find_border
from .date import Date
from .masks import open_mask
from .notes import explain
from .plan import SMALL_BYTES, DatePlan, Layout, plan_dates
from .screening import probe_bands
from .shift import Shift, measure_shift

SURVEY_BYTES = 160_000_000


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
        per_pixel = 4 * (len(self.before.bands) + len(self.after.bands))
        if self.grid.window.pixels * per_pixel <= SMALL_BYTES:
            self._whole = self.read(self.grid.window)
            return [self._whole]
        return [self.read(window) for window in self._layout.sampler.windows(SURVEY_BYTES // per_pixel, self._has_data)]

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

    def correct(self, shift: Shift) -> None:
        """Co-register AFTER, and its mask, with BEFORE."""
        move, own = (shift.columns, shift.rows), self._layout.grids[1]
        mask = open_mask(self._plans[1].mask, own, self.grid, move, Feedback()) if self.after.mask else None
        self.after = replace(self.after, placement=Placement(self.grid, own, move), mask=mask)
        self.shift, self.corrected, self._whole = shift, True, None
        vars(self).pop("survey", None)

    def _date(self, index: int, feedback: Feedback) -> Date:
        layout, plan = self._layout, self._plans[index]
        raster = layout.rasters[index]
        if not self.band_choice["calibrated"]:
            raster.drop_calibration()
        bands = tuple(raster.bands[number - 1] for number in plan.numbers)
        mask = open_mask(plan.mask, layout.grids[index], self.grid, (0, 0), feedback) if plan.mask else None
        border = find_border(raster, probe_bands(bands)) if raster.nodata.search else None
        date = Date(raster, bands, plan.dropped, dict(plan.codings), border, layout.placements[index], mask)
        return date.resampled(plan.bandpasses) if plan.bandpasses else date

    def _inside(self, window: Window) -> Mask:
        area = self._layout.area
        return area.covers(window) if area else np.ones((window.height, window.width), bool)

    def _has_data(self, window: Window) -> Mask:
        found = self._inside(window)
        for date in (self.before, self.after):
            if found.any():
                found &= date.read(window, first_only=True)[1]
        return found


def open_pair(images: Images, feedback: Feedback, bands: dict[str, Any] | None = None) -> Pair:
    """Open, check and align both dates. `bands` is an earlier pair's `band_choice`, which this one must then follow."""
    layout = Layout(images, feedback)
    pair = Pair(layout, *plan_dates(layout, bands), feedback)
    if not any(block.valid.any() for block in pair.survey):
        raise layout.nothing_shared()
    _refuse_same_image(pair)
    colours = pair.before.rgb
    pair.shift = measure_shift(
        pair.survey, sorted({*colours}), sorted({*(colours if pair.matched else pair.after.rgb)})
    )
    if images.align and pair.shift and pair.shift.sure and pair.shift.matters:
        pair.correct(pair.shift)
    share = np.mean([block.valid.mean() for block in pair.survey])
    for raster in layout.rasters:
        raster.hold(None)
    explain(layout, (pair.before, pair.after), pair.matched, float(share), feedback)
    _report_shift(pair, feedback)
    return pair


def reopen(plan: dict[str, Any]) -> Pair:
    """The pair whose `plan` this is, without surveying it again."""
    feedback = Feedback()
    dates = [DatePlan(**date) for date in plan["dates"]]
    pair = Pair(Layout(Images(**plan["images"]), feedback), dates, plan["bands"], feedback)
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
