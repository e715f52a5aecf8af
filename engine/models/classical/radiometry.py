"""Relative radiometric normalisation: give each band the same mean and deviation on both dates."""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Floats, Mask

_ROUNDS = 3
_WILD = 6  # times the range from the 5th to the 95th percentile, which is 20 standard deviations of a normal band
_INVARIANT_SHARE = 0.8  # this share of the pixels, those that differ least, is taken as pseudo-invariant


def standardise(bands: Floats, scaling: Array) -> Floats:
    """Apply a scaling, which is (2, bands) of centres and gains, to (bands, pixels)."""
    values = bands - scaling[0, :, None]
    values *= scaling[1, :, None]
    return values


def tame(bands: Floats) -> Mask:
    """The pixels of (bands, pixels) with no value so far out that a few like it would dominate a variance."""
    low, high = np.percentile(bands[:, :: max(1, bands.shape[1] // 2000)], [5, 95], axis=1)[:, :, None]
    reach = np.where(high > low, _WILD * (high - low), np.inf)
    return ((bands >= low - reach) & (bands <= high + reach)).all(0)


def radar_floor(bands: Floats) -> Array:
    """What is added (bands,) to radar before its logarithm, so that the noise of calm water is not stretched."""
    return np.maximum(np.percentile(bands, 90, axis=1) / 30, 1e-30).astype(np.float32)


def logarithm(bands: Floats, floor: Array | None) -> Floats:
    """Speckle multiplies, so radar is compared by the ratio of the dates. Other images have no floor, and stay."""
    return bands if floor is None else np.log(np.maximum(bands, 0) + floor[:, None])


def own_scaling(bands: Floats) -> Array:
    """The scaling that gives each band a mean of 0 and a standard deviation of 1."""
    centre, deviation = _moments(bands)
    return np.array([centre, 1 / np.where(deviation > 0, deviation, 1)], np.float32)


def matched_scalings(before: Floats, after: Floats) -> list[Array]:
    """Scalings to a standard deviation of about 1, under which the pseudo-invariant pixels of both dates agree.

    The statistics of all pixels would let a flood or a cloud shift the rest of its image.
    """
    dates = (before, after)
    centres, overall = np.stack([_moments(date) for date in dates], 1)
    # A band that is constant on one date takes the other date's unit.
    overall = np.where(overall > 0, overall, overall.max(0))
    overall[overall == 0] = 1
    gains = 1 / overall
    for _ in range(_ROUNDS):
        one, two = (standardise(*pair) for pair in zip(dates, np.stack([centres, gains], 1).astype(np.float32)))
        distance = root_mean_square(two - one)
        alike = distance <= np.quantile(distance, _INVARIANT_SHARE)
        centres, deviations = np.stack([_moments(date[:, alike]) for date in dates], 1)
        varied = (deviations > 0).all(0)
        gains[:, varied] = (deviations / overall).max(0)[varied] / deviations[:, varied]
    return list(np.stack([centres, gains], 1).astype(np.float32))


def root_mean_square(values: Floats) -> Floats:
    """The root mean square (pixels,) over the channels of (channels, pixels)."""
    return np.sqrt(np.einsum("cp,cp->p", values, values) / len(values))


def _moments(bands: Floats) -> Array:
    centre = bands.mean(1, np.float64)
    return np.array([centre, root_mean_square((bands - centre[:, None]).T)])
