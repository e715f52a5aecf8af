"""Gaussian blur without edge effects: the result is smaller than the input."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Array

_RUN = 32


def radius(sigma: float) -> int:
    """How far a blur reaches."""
    return int(np.ceil(2.5 * sigma))


def crop(planes: Array, margin: int) -> Array:
    """The last two axes, less `margin` on each side."""
    return planes[..., margin : planes.shape[-2] - margin, margin : planes.shape[-1] - margin]


def blur(planes: Array, sigma: float, margin: int | None = None) -> Array:
    """Gaussian blur of the last two axes, less `margin` (at least its radius) on each side.

    A product with a band matrix is several times faster than scipy's filter, which goes line by line.
    """
    reach = radius(sigma)
    planes = crop(planes, 0 if margin is None else margin - reach)
    *lead, height, width = planes.shape
    down = np.empty((*lead, height - 2 * reach, width), np.float32)
    for start in range(0, height - 2 * reach, _RUN):
        part = planes[..., start : start + _RUN + 2 * reach, :]
        np.matmul(_band(sigma, part.shape[-2]), part, out=down[..., start : start + _RUN, :])
    lines = down.reshape(-1, width)
    across = np.empty((len(lines), width - 2 * reach), np.float32)
    for start in range(0, width - 2 * reach, _RUN):
        part = lines[:, start : start + _RUN + 2 * reach]
        np.matmul(part, _band(sigma, part.shape[-1]).T, out=across[:, start : start + _RUN])
    return across.reshape(*lead, height - 2 * reach, width - 2 * reach)


@lru_cache(maxsize=256)
def _band(sigma: float, length: int) -> Array:
    """(length - 2 radii, length): each row is the kernel, one step further along."""
    reach = radius(sigma)
    kernel = np.exp(-0.5 * (np.arange(-reach, reach + 1) / sigma) ** 2)
    padded = np.pad(kernel / kernel.sum(), length - len(kernel))
    return np.ascontiguousarray(sliding_window_view(padded, length)[::-1], np.float32)
