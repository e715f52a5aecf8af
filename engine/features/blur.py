"""Gaussian blur without edge effects: the result is smaller than the input."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Array

WIDEST_SCALE = 64  # a model file that asks for more is damaged
_RUN = 16


def radius(sigma: float) -> int:
    """How far a blur reaches."""
    return math.ceil(2.5 * sigma)


def crop(planes: Array, margin: int, step: int = 1) -> Array:
    """The last two axes, less `margin` on each side, at every step-th pixel."""
    return planes[..., margin : planes.shape[-2] - margin : step, margin : planes.shape[-1] - margin : step]


def blur(planes: Array, sigma: float, margin: int | None = None, step: int = 1, out: Array | None = None) -> Array:
    """Blur the last two axes, at the pixels that `crop` would keep. `margin` is at least the radius.

    A product with a band matrix is several times faster than scipy's filter, which goes line by line.
    """
    reach = radius(sigma)
    planes = crop(planes, 0 if margin is None else margin - reach)
    height, width = crop(planes, reach, step).shape[-2:]
    down = np.empty((*planes.shape[:-2], height, planes.shape[-1]), np.float32)
    for start in range(0, height, _RUN):
        band = _band(sigma, min(_RUN, height - start), step)
        np.matmul(band, planes[..., start * step :, :][..., : band.shape[1], :], out=down[..., start : start + _RUN, :])
    if out is None:
        out = np.empty((*planes.shape[:-2], height, width), np.float32)
    lines, across = down.reshape(-1, down.shape[-1]), out.reshape(-1, width)
    for start in range(0, width, 2 * _RUN):
        band = _band(sigma, min(2 * _RUN, width - start), step)
        np.matmul(lines[:, start * step :][:, : band.shape[1]], band.T, out=across[:, start : start + 2 * _RUN])
    return out


@lru_cache(maxsize=256)
def _band(sigma: float, rows: int, step: int) -> Array:
    """Each row is the kernel, `step` places further along."""
    reach = radius(sigma)
    kernel = np.exp(-0.5 * (np.arange(-reach, reach + 1) / sigma) ** 2)
    travel = (rows - 1) * step
    padded = np.pad(kernel / kernel.sum(), travel)
    return np.ascontiguousarray(sliding_window_view(padded, travel + len(kernel))[::-step], np.float32)
