"""A simulated series of the landscape: four years of images at 30 m, with seasons, cloud and dated changes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, timedelta

import numpy as np
from scipy import ndimage

from ..arrays import Array, Floats, Integers
from .imaging import SCALE, photograph
from .landscape import Landscape
from .shapes import Random

COARSER = 3
DAYS = tuple(date(2021, 1, 10) + timedelta(24 * index) for index in range(61))
_FIRST_CHANGE = 32  # an index in DAYS, soon after monitoring begins
_CLOUD = 0.55 * SCALE


def change_indices(land: Landscape) -> Integers:
    """The index in DAYS at which each pixel of the fine grid changes, or 0. The newest are still provisional."""
    patches, count = ndimage.label(ndimage.binary_dilation(changed := np.any(list(land.changes.values()), 0), None, 2))
    indices = Random(5).permutation(np.linspace(_FIRST_CHANGE, len(DAYS) - 2, count).round().astype(int))
    return np.concatenate([[0], indices])[patches] * changed


def true_dates(land: Landscape) -> Integers:
    """As YYYYMMDD on the series' grid, where at least half of a pixel changed, and otherwise 0."""
    indices = _blocks(change_indices(land))
    numbers = np.array([0, *(int(f"{day:%Y%m%d}") for day in DAYS[1:])], np.int32)
    return numbers[indices.max((-3, -1)) * ((indices > 0).mean((-3, -1)) >= 0.5)]


def images(land: Landscape) -> Iterator[tuple[date, Array]]:
    """Each date's reflectance times SCALE, with a last band that is 1 on most of the cloud and shadow."""
    nowhere = np.zeros_like(land.lakes)
    stable = replace(land, estates=nowhere, warehouses=nowhere, clearings=nowhere, lakes=nowhere)
    scenes = photograph(land, later=False), photograph(stable, later=True), photograph(land, later=True)
    spring, summer, changed = (_blocks(scene).mean((-3, -1), np.float32) for scene in scenes)
    indices, rng = _blocks(change_indices(land)), Random(6)
    shares = ((indices > 0).mean((-3, -1), np.float32), indices.max((-3, -1)))
    for index, day in enumerate(DAYS):
        season = 0.5 + 0.5 * np.cos(2 * np.pi * (day.timetuple().tm_yday - 205 + rng.normal(0, 6)) / 365)
        ground = spring + np.float32(season) * (summer - spring)
        ground += shares[0] * (shares[1] <= index) * (changed - ground)
        ground[3] *= 0.8 + 0.2 * season  # near infrared follows the foliage
        ground *= rng.normal(1, 0.015) + 0.015 * rng.standard_normal(ground.shape[1:])
        ground += rng.normal(0, 0.002 * SCALE, ground.shape)
        yield day, _with_cloud(ground, rng, clear=index % 3 != 1)


def _with_cloud(ground: Floats, rng: Random, clear: bool) -> Array:
    field = ndimage.gaussian_filter(rng.standard_normal(ground.shape[1:]), 9, mode="wrap")
    cloud = (field / field.std() - (9 if clear else rng.uniform(0.3, 1.6))).clip(0, 0.5) * 2
    shadow = np.roll(cloud, (-7, -5), (0, 1))
    seen = ground * (1 - 0.55 * shadow)
    seen += cloud * (_CLOUD - seen)
    return np.concatenate([seen.clip(1, SCALE), [np.maximum(cloud, shadow) > 0.12]]).astype(np.uint16)


def _blocks(fine: Array) -> Array:
    """The last two axes as (rows, COARSER, columns, COARSER)."""
    return fine.reshape(*fine.shape[:-2], -1, COARSER, fine.shape[-1] // COARSER, COARSER)
