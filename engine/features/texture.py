"""Measure local texture, and how alike it is on the two dates."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

TEXTURES = 5
TEXTURE_GAIN = 0.6  # with more weight on texture, speckle is mapped as change


def products(before: Array, after: Array) -> Array:
    """Products of one plane of each date and of its gradients, whose local means give the texture measures."""
    planes = np.zeros((TEXTURES, *before.shape), np.float32)
    planes[:3] = before * before, after * after, before * after
    (down1, across1), (down2, across2) = (
        (date[2:, 1:-1] - date[:-2, 1:-1], date[1:-1, 2:] - date[1:-1, :-2]) for date in (before, after)
    )
    planes[3, 1:-1, 1:-1] = down1 * down2 + across1 * across2
    planes[4, 1:-1, 1:-1] = down1 * down1 + across1 * across1 + down2 * down2 + across2 * across2
    return planes


def texture(before: Array, after: Array, moments: Array, floor: float) -> list[Array]:
    """Local variance of each date and of their difference, their correlation, and how well their edges agree.

    The arguments are local means: of the two planes, and of their `products`. Variance below `floor` is noise.
    """
    first = np.maximum(moments[0] - before * before, 0) + floor
    second = np.maximum(moments[1] - after * after, 0) + floor
    shared = moments[2] - before * after
    return [
        np.log(first),
        np.log(second),
        np.log(np.maximum(first + second - 2 * shared, floor)),
        shared / np.sqrt(first * second),
        moments[3] / (moments[4] + floor),
    ]
