"""Tell the user what was done to their images."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..errors import listed
from ..feedback import Feedback
from ..language import tr
from ..rasters import quality
from ..rasters.acquisition import cautions
from ..rasters.files import crs_name, spatial_reference
from ..rasters.grid import Grid
from ..rasters.raster import Raster
from .clouds.bands import place_of
from .date import Date
from .masks import RasterMask
from .matching import NOT_CHOSEN
from .plan import Layout

UNLIKE_PIXELS = 2.5  # the ratio of two pixel sizes from which edges show as change
_METRES_IN_A_DEGREE = 111_200


def explain(layout: Layout, dates: Sequence[Date], matched: bool, valid_share: float, feedback: Feedback) -> None:
    """Note each step that the user did not ask for, and warn of each assumption."""
    before, after = dates
    _explain_grids(layout, feedback)
    for text in cautions(before.raster.acquisition, after.raster.acquisition):
        feedback.warn(text)
    for date in dates:
        _explain_date(date, feedback)
    if not matched:
        text = tr("The bands of {before} and {after} do not correspond, so each date keeps its own.")
        feedback.note(text.format(before=before.name, after=after.name))
    elif before.resampler or after.resampler:
        text = tr("The spectra of {files} were resampled to {count} bands that both dates share.")
        feedback.note(text.format(files=listed([d.name for d in dates if d.resampler]), count=len(before.bands)))
    elif any(a.wavelength and b.wavelength and a.number != b.number for a, b in zip(before.bands, after.bands)):
        feedback.note(tr("{count} bands were matched by wavelength.").format(count=len(before.bands)))
    if valid_share < 0.5 and not layout.area and any(date.mask or date.codings for date in dates):
        text = tr("Only {percent}% of the pixels are clear on both dates. Check that the masks mark cloud, not ground.")
        feedback.warn(text.format(percent=round(100 * valid_share)))


def _explain_grids(layout: Layout, feedback: Feedback) -> None:
    before, after = layout.rasters
    names = {"before": before.name, "after": after.name}
    for raster, other in ((before, after), (after, before)):
        if not raster.grid.placed:
            text = tr("{file} has no georeferencing. The images are of one size, and are taken as aligned.")
            (feedback.warn if other.grid.placed else feedback.note)(text.format(file=raster.name))
        elif other.grid.crs and not raster.grid.crs:
            feedback.warn(
                tr("{file} has no CRS. It is taken to be {crs}.").format(file=raster.name, crs=crs_name(other.grid.crs))
            )
    if not layout.placements[1].offset:
        feedback.note(tr("{after} was warped onto the grid of {before}.").format(**names))
    if not 1 / UNLIKE_PIXELS <= layout.placements[1].scale <= UNLIKE_PIXELS:
        text = tr(
            "{before} has pixels of {before_size}, but {after} of {after_size}. Edges and small objects may show as "
            "change. Give both the coarser pixel size, or set a minimum mapping unit of several coarse pixels."
        )
        before_size, after_size = map(_pixel_size, layout.grids)
        feedback.warn(text.format(before_size=before_size, after_size=after_size, **names))
    if layout.window != before.grid.window:
        feedback.note(tr("The map covers only the overlap of {before} and {after}.").format(**names))


def _pixel_size(grid: Grid) -> str:
    size, reference = math.hypot(grid.transform[2], grid.transform[5]), spatial_reference(grid.crs)
    if not reference:
        return f"{size:.3g}"
    metres = size * (_METRES_IN_A_DEGREE if reference.IsGeographic() else reference.GetLinearUnits())
    return f"{float(f'{metres:.3g}'):g} m"


def _explain_date(date: Date, feedback: Feedback) -> None:
    for reason in dict.fromkeys(reason for _, reason in date.dropped if reason != tr(NOT_CHOSEN)):
        numbers = [number for number, cause in date.dropped if cause == reason]
        text = tr("Bands left out of {file}: {bands} ({reason}).")
        feedback.note(text.format(file=date.name, bands=_ranges(numbers), reason=reason))
    _explain_codings(date.raster, date.codings, feedback)
    if isinstance(date.mask, RasterMask):
        _explain_codings(date.mask.raster, date.mask.codings, feedback)
    explain_fill(date, feedback)
    if date.radar and date.radar.converts:
        text = tr("{file} is taken as radar, and was rescaled so that power, amplitude and decibels give the same map.")
        feedback.note(text.format(file=date.name))


def explain_fill(date: Date, feedback: Feedback) -> None:
    """Note the undeclared fill that has been met so far. Mapping a large image can meet more."""
    if not date.fill:
        return
    bands: dict[str, set[int]] = {}
    for pattern in date.fill.patterns:
        bands.setdefault(pattern.text, set()).update(date.fill.numbers[band] for band in pattern.bands)
    for value, numbers in bands.items():
        text = tr(
            "Undeclared fill in {file} is taken as no data: the value {value} in bands {bands}. "
            'If it is data, set the image\'s no-data values to "declared".'
        )
        feedback.note(text.format(file=date.name, value=value, bands=_ranges(sorted(numbers))))


def _explain_codings(raster: Raster, codings: dict[int, str], feedback: Feedback) -> None:
    """Say what each mask hides. Only a coding that has a code for shadow is said to hide it."""
    for coding in dict.fromkeys(codings.values()):
        bands = [raster.bands[number - 1] for number in codings if codings[number] == coding]
        kind, _, values = coding.partition("=")
        if kind in quality.WITHOUT_SHADOW:
            text = tr("Only cloud is left out, by the {coding} codes in {file}.")
        elif kind in quality.PRODUCTS:
            text = tr("Cloud and shadow are left out, by the {coding} codes in {file}.")
        else:
            text = {
                quality.NONZERO: tr("Pixels that are not 0 in {file} are left out."),
                quality.ZERO: tr("Pixels that are 0 in {file} are left out."),
                quality.GIVEN: tr("Pixels with the values {values} in {file} are left out."),
                quality.CLOUD_PROBABILITY: tr("Pixels with a cloud probability of 40% or more in {file} are left out."),
                quality.CLEAR_PROBABILITY: tr("Pixels with a clear-sky score below 60% in {file} are left out."),
            }.get(kind, "")
        if text:
            file = place_of(raster.name, bands) if len(raster.bands) > 1 else raster.name
            feedback.note(text.format(coding=kind, file=file, values=values))


def _ranges(numbers: Sequence[int]) -> str:
    present = set(numbers)
    starts, ends = ([n for n in numbers if n + step not in present] for step in (-1, 1))
    return listed([f"{start}-{end}" if end > start else start for start, end in zip(starts, ends)])
