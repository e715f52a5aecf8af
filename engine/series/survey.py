"""Decide from the history what all tiles share: the grid, the bands and the noise.

Later images have no say, which is why an update gives what a fresh run would.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Floats, Mask
from ..errors import InputError
from ..feedback import Feedback
from ..jobs.monitoring import Series
from ..language import tr
from ..pairs.masks import Cover, open_area
from ..pairs.matching import Candidates, match_bands, record
from ..pairs.radar import may_be_radar
from ..pairs.screening import FLAGS, Screening
from ..rasters import quality
from ..rasters.grid import Grid, Window
from ..rasters.placement import adopt, convert
from ..vectors.layers import read_features
from ..vectors.shapes import pixel_bounds
from .baseline import LEAST_OBSERVATIONS, estimate_noise, fit, sample_of
from .chart import estimate_metric
from .images import Image, Layout, Stack, choose_bands, probe_windows
from .state import Setup
from .units import typical_radar

_SCREENED = 4  # images of each kind
_STRIP = (256, 16)
_STRIPS = 8
_PIXELS_READ = 2_000
_MANY_VALUES = 1_000  # dates times components, above which tiles are smaller


def survey(history: Sequence[Image], series: Series, threads: int, feedback: Feedback) -> tuple[Setup, Stack]:
    """With the stack of the history, whose images have then been searched for fill."""
    grid = _common_grid(history, series.area, feedback)
    bands, choices = _common_bands(history, grid, series.bands, feedback)
    block = Counter(image.raster.block_size for image in history).most_common(1)[0][0]
    sources = [image.source for image in history]
    layout = _with_radar(Stack(Layout(grid, bands, choices, block, nodata=series.nodata), sources, history))
    stack = Stack(layout, sources, history)
    stack.open(sources, threads)
    days = sorted(stack.by_day)
    values, valid = _sample(stack, open_area(series.area, grid, Feedback()) if series.area else None)
    sample = sample_of(valid)
    if not len(sample):
        text = tr(
            "No pixel is clear in {count} images of the history. Add earlier images, or start monitoring later, "
            "and check the masks and the area."
        )
        raise InputError(text.format(count=LEAST_OBSERVATIONS))
    values, valid = np.where(valid[:, None], values, np.float32(0))[:, :, sample], valid[:, sample]
    noise = estimate_noise(days, values, valid)
    whitened = np.stack([noise.whiten(image, known) for image, known in zip(values, valid)])
    metric = estimate_metric(days, whitened, valid, fit(days, whitened, valid, noise.ridge))
    return Setup(layout, noise, metric, 256 if len(days) * len(metric) <= _MANY_VALUES else 128), stack


def _common_grid(history: Sequence[Image], area: str, feedback: Feedback) -> Grid:
    """The commonest pixel grid, over the ground that enough images cover, and cut to the area."""
    grids = Counter(image.raster.grid for image in history)
    kinds = Counter((grid.crs, grid.transform[1], grid.transform[5]) for grid in grids.elements())
    grid = max(grids, key=lambda own: (bool(own.crs), kinds[own.crs, own.transform[1], own.transform[5]], grids[own]))
    sides = []
    for image in history:
        own = adopt(image.raster.grid, grid, image.raster.name)
        along = np.linspace(0, 1, 5)
        x, y = convert(own, grid, *np.meshgrid(along * own.width, along * own.height))
        reach = 3 * max(grid.width, grid.height) + 20_000  # farther than a neighbouring scene, an image is misplaced
        if max(np.abs(x).min(), np.abs(y).min()) < reach and min(x.min(), y.min()) > -1e8:
            sides.append((x.min(), y.min(), -x.max(), -y.max()))
    left, top, right, bottom = np.sort(sides, 0)[min(LEAST_OBSERVATIONS, len(sides)) - 1] * (1, 1, -1, -1)
    col, row = math.ceil(left - 0.5), math.ceil(top - 0.5)
    window = Window(col, row, math.ceil(right - 0.5) - col, math.ceil(bottom - 0.5) - row)
    grid = grid.cut(window) if min(window.width, window.height) > 0 else grid
    if not area:
        return grid
    open_area(area, grid, feedback)  # refuses an area that is elsewhere, or that has no polygons
    bounds = pixel_bounds([each.geometry for each in read_features(area, grid, Feedback()) if each.geometry], grid)
    (col, row), (right, bottom) = bounds[:, :2].min(0).tolist(), bounds[:, 2:].max(0).tolist()
    return grid.cut(Window(col, row, right - col, bottom - row).clipped(grid.window))


def _common_bands(
    history: Sequence[Image], grid: Grid, wanted: str, feedback: Feedback
) -> tuple[dict[str, Any], dict[str, Any]]:
    """The usable bands of the commonest kind of image that the other kinds have too, and each kind's choice."""
    kinds: dict[str, list[Image]] = {}
    for image in history:
        kinds.setdefault(image.signature, []).append(image)
    ordered = sorted(kinds.values(), key=len, reverse=True)
    screenings = [_screen(images, grid) for images in ordered]
    for text in screenings[0].warnings[:1]:
        feedback.warn(text)
    main = Candidates(ordered[0][0].raster, screenings[0].faults, wanted)
    kept = main.wanted or main.spectral
    for images, screening in zip(ordered[1:], screenings[1:]):
        other = Candidates(images[0].raster, screening.faults, "")
        if len(images) >= LEAST_OBSERVATIONS and not wanted and main.wanted and other.wanted:
            shared, _, matched = match_bands(main, other)
            kept = [band for band in kept if band in shared or not matched] or kept
    bands = record(main, kept)
    choices = {images[0].signature: choose_bands(images[0].raster, s, bands) for images, s in zip(ordered, screenings)}
    masks = [[number, coding] for number, coding in screenings[0].codings.items() if number not in bands["numbers"]]
    return bands, choices | {ordered[0][0].signature: [bands["numbers"], masks]}


def _screen(images: Sequence[Image], grid: Grid) -> Screening:
    """A band is faulty if it is so on several dates. It is a mask if it looks like one on any, such as a cloudy one."""
    chosen = np.unique(np.linspace(0, len(images) - 1, _SCREENED).astype(int))
    each = [images[index].screen(grid) for index in chosen]
    faults = {number: fault for number, fault in each[0].faults.items() if all(number in s.faults for s in each)}
    faults |= {number: fault for s in each for number, fault in s.faults.items() if fault == FLAGS}
    votes = Counter(pair for s in each for pair in s.codings.items())
    codings = dict(sorted(votes, key=votes.__getitem__))  # so each band keeps its commonest coding
    codings |= {number: coding for s in each for number, coding in s.codings.items() if coding == quality.HLS}
    return Screening(faults, codings, [text for s in each for text in s.warnings])


def _sample(stack: Stack, area: Cover | None) -> tuple[Floats, Mask]:
    """The history (dates, bands, pixels) of pixels in short strips all over the grid."""
    strips = stack.layout.grid.window.split(*_STRIP)
    waiting = [strips[index] for index in np.argsort(np.arange(len(strips)) * 0.6180339887 % 1)]
    parts: list[tuple[Floats, Mask]] = []
    size = _STRIPS
    while waiting and 2 * len(parts) <= _STRIPS:
        batch, waiting, size = waiting[:size], waiting[size:], min(2 * size, 64)
        batch = [window for window in batch if not area or area.covers(window).any()]
        places = [np.flatnonzero(area.covers(w)) if area else np.arange(w.pixels) for w in batch]
        step = min(sum(map(len, places)) // _PIXELS_READ, 16) | 1
        dates = [
            [(v.reshape(len(v), -1)[:, p[::step]], k.ravel()[p[::step]]) for (v, k), p in zip(read, places)]
            for read in (stack.read(day, batch) for day in sorted(stack.by_day) if batch)
        ]
        for strip in zip(*dates):
            values, valid = map(np.stack, zip(*strip))
            if len(sample_of(valid)):
                parts.append((values, valid))
    if not parts:
        return np.zeros((0, 1, 0), np.float32), np.zeros((0, 0), bool)
    return np.concatenate([part[0] for part in parts], 2), np.concatenate([part[1] for part in parts], 1)


def _with_radar(stack: Stack) -> Layout:
    """The layout, with what some images of the history show if they are backscatter."""
    layout, days = stack.layout, sorted(stack.by_day)
    if not may_be_radar(layout.band_list):
        return layout
    windows = probe_windows(layout.grid.window)
    chosen = [days[index] for index in np.unique(np.linspace(0, len(days) - 1, _SCREENED).astype(int))]
    images = [[(values[0], valid) for values, valid in stack.read(day, windows)] for day in chosen]
    logarithm, radar = typical_radar(layout.band_list, images)
    return replace(layout, logarithm=logarithm, radar=radar)
