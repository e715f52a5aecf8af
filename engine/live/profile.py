"""One pixel's observations, with its baseline and the dates of its alarm."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ..errors import InputError
from ..feedback import Feedback
from ..jobs.monitoring import ProfileJob
from ..language import tr
from ..rasters.grid import Window
from ..rasters.strips import Layer
from ..runfolder.files import DATE_FILE
from ..series.baseline import harmonics
from ..series.dating import day_in
from ..series.state import Store
from .series import opened_series

_DAYS_A_STEP = 8


def run(job: ProfileJob, feedback: Feedback) -> dict[str, Any]:
    """Days are ordinals. "spread" is two standard deviations, and "telling" the band that departs most."""
    state, stack = opened_series(job.run)
    grid, side, noise = state.grid, state.setup.side, state.setup.noise
    col, row = map(math.floor, gdal.ApplyGeoTransform(gdal.InvGeoTransform(grid.transform), job.x, job.y))
    pixel, tile = (
        Window(col, row, 1, 1),
        Window(col // side * side, row // side * side, side, side).clipped(grid.window),
    )
    stored = Store(state, Path(job.run)).baseline(tile) if pixel.clipped(grid.window).pixels else None
    baseline = stored and stored[0].at(np.array([(row - tile.row) * tile.width + col - tile.col]))
    if not (baseline and baseline.deviation[0]):
        raise InputError(tr("This place is not monitored: it lies outside the area, or has too few clear images."))
    read = {day: stack.read(day, [pixel])[0] for day in sorted(stack.by_day)}
    days = [day for day, (_, valid) in read.items() if valid.all()]
    values = np.array([read[day][0][:, 0, 0] for day in days]).T
    curve_days = list(range(min(read), max(read) + _DAYS_A_STEP, _DAYS_A_STEP))
    expected, curve = (noise.colour((harmonics(at) @ baseline.coefficients[..., 0]).T) for at in (days, curve_days))
    deviations = baseline.deviation[0] * np.linalg.norm(noise.colouring, axis=1)
    first = day_in(str(Layer(Path(job.run) / DATE_FILE).read(pixel)[0, 0]))
    later = np.array(days) >= (first or state.since)
    departures = np.median(np.abs(values - expected)[:, later], 1) / deviations if later.any() else deviations
    unit = " (dB)" * state.setup.layout.logarithm
    names = [band.name or tr("Band {number}").format(number=band.number) for band in state.setup.layout.band_list]
    bands = [
        {"name": name + unit, "values": seen.tolist(), "baseline": fitted.tolist(), "spread": 2 * float(deviation)}
        for name, seen, fitted, deviation in zip(names, values, curve, deviations)
    ]
    facts = {"since": state.since, "first": first, "telling": int(np.argmax(departures))}
    return {"days": days, "baseline_days": curve_days, "bands": bands, **facts}
