"""Click-to-grow: outline the pixels around a point that resemble it on both dates."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np

from ..arrays import Floats, Mask
from ..errors import InputError
from ..features.scene import Scene
from ..feedback import Feedback
from ..jobs.live import GrowJob
from ..language import tr
from .opened import opened
from .places import on_grid, outline, window_around

REACH = 20  # pixels: many small samples teach more than one large one
_SMOOTHING = 0.8


def run(job: GrowJob, feedback: Feedback) -> dict[str, Any]:
    from scipy import ndimage

    pair, scene = opened(job.images)
    seed = window_around(on_grid(f"POINT ({job.x!r} {job.y!r})", job.crs, pair.grid), pair.grid)
    if not seed.pixels or not pair.read(seed).valid.all():
        raise InputError(tr("There is no data here. Click where both images are clear."))
    window = seed.grown(REACH).clipped(pair.grid.window)
    block, place = pair.read(window), seed.slices(window)
    rows, cols = np.ogrid[: window.height, : window.width]
    away = np.hypot(rows - place[0].start, cols - place[1].start)
    dates = [date / spread[:, None, None] for date, spread in zip((block.before, block.after), _spreads(scene))]
    # One pixel is noisy, so the model to match is its mean with the more alike half of its neighbours.
    distance = np.where(block.valid & (away < 1.5), _distance(dates, _means(dates, away == 0)), np.inf)
    typical = distance <= min(job.tolerance * 3, np.median(distance[np.isfinite(distance)]))
    models = _means(dates, typical)
    # Texture and speckle even out in the smoothed pixels, and sharp edges stay in the others.
    smoothed = [ndimage.gaussian_filter(date, (0, _SMOOTHING, _SMOOTHING)) for date in dates]
    nearest = np.minimum(_distance(dates, models), _distance(smoothed, models))
    alike = (nearest <= job.tolerance) & block.valid & (away <= REACH) | (away == 0)
    patches, _ = ndimage.label(alike)
    patch = patches == patches[place]
    return {"geometry": outline(patch, pair.grid, window, job.crs), "pixels": int(patch.sum())}


def _means(dates: list[Floats], pixels: Mask) -> list[Floats]:
    return [date[:, pixels].mean(1)[:, None, None] for date in dates]


def _distance(dates: list[Floats], models: list[Floats]) -> Floats:
    """On the date on which it is greater."""
    gaps = [date - model for date, model in zip(dates, models)]
    return np.sqrt(np.max([np.square(gap).mean(0) for gap in gaps], 0))


@lru_cache(maxsize=1)
def _spreads(scene: Scene) -> list[Floats]:
    """Each band's deviation, from percentiles so that a few clouds do not widen it."""
    spreads = [np.diff(np.percentile(date, [5, 95], axis=1), axis=0)[0] / 3.3 for date in scene.spectra]
    return [np.where(spread > 0, spread, date.std(1) + 1e-12) for spread, date in zip(spreads, scene.spectra)]
