"""Cut small pictures of a place from two dates of a series, with one stretch, for reviewing."""

from __future__ import annotations

import uuid
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ..arrays import Array, Mask
from ..feedback import Feedback
from ..jobs.monitoring import ChipsJob
from ..rasters.bands import true_colour
from ..rasters.grid import Grid, Window
from ..rasters.resampling import Pixels
from ..series.images import Stack
from .series import opened_series

_MARGIN = 80  # pixels
_LARGEST = 1200
_CLEAR = 0.8  # the least share of the place itself that must be seen
_TRIES = 12


def run(job: ChipsJob, feedback: Feedback) -> dict[str, Any]:
    state, stack = opened_series(job.run)
    back, (left, bottom, right, top) = gdal.InvGeoTransform(state.grid.transform), job.bounds
    corners = np.array([gdal.ApplyGeoTransform(back, x, y) for x in (left, right) for y in (bottom, top)])
    middle, size = corners.mean(0), np.ptp(corners, axis=0).round().clip(1, _LARGEST)
    middle = middle.clip(0, (state.grid.width - 1, state.grid.height - 1))
    place = Window(*(middle - (size - 1) / 2).astype(int).tolist(), *size.astype(int).tolist())
    window = place.grown(_MARGIN).clipped(state.grid.window)
    found = [_clear_image(stack, *search, window, place.clipped(window)) for search in zip(job.days, job.forwards)]
    colours = list(true_colour(state.setup.layout.band_list))
    seen = [values[colours][:, valid] for _, (values, valid) in found if valid.any()]
    # The darker image sets the stretch, as the other may hold unmasked cloud.
    limits = np.min([np.percentile(each, [1, 99], axis=1) for each in seen], 0) if seen else np.zeros((2, 3))
    chips = []
    for day, (values, valid) in found:
        path = Path(job.folder) / f"{uuid.uuid4().hex}.tif"
        _write(path, values[colours], valid, limits, state.grid.cut(window))
        chips.append({"path": str(path), "day": day})
    return {"chips": chips}


def _clear_image(stack: Stack, start: int, forwards: bool, window: Window, place: Window) -> tuple[int, Pixels]:
    """The first image from `start` on that shows the place, or else the clearest of the next few."""
    days = sorted(stack.by_day, reverse=not forwards)
    ahead = [day for day in days if (day >= start if forwards else day <= start)] or days[-1:]
    tried = []
    for day in ahead[:_TRIES]:
        pixels = stack.read(day, [window])[0]
        tried.append((float(pixels[1][place.slices(window)].mean()), day, pixels))
        if tried[-1][0] >= _CLEAR:
            break
    return max(tried, key=lambda each: each[0])[1:]


def _write(path: Path, values: Array, valid: Mask, limits: Array, grid: Grid) -> None:
    low, high = limits[:, :, None, None]
    picture = (20 + 200 * (values - low) / np.maximum(high - low, 1e-9)).clip(1, 255).astype(np.uint8) * valid
    file = gdal.GetDriverByName("GTiff").Create(str(path), grid.width, grid.height, 3, gdal.GDT_Byte)
    file.SetGeoTransform(grid.transform)
    file.SetProjection(grid.crs)
    for number, plane in enumerate(picture, 1):
        file.GetRasterBand(number).SetNoDataValue(0)
        file.GetRasterBand(number).WriteArray(plane)
    file.FlushCache()
