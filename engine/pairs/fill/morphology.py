"""Dilation, opening and the convex hull of masks, in NumPy alone: importing SciPy would slow every small run."""

from __future__ import annotations

import numpy as np

from ...arrays import Integers, Mask


def fits(mask: Mask, height: int, width: int) -> Mask:
    """For each place of a rectangle inside the array, whether the mask fills it."""
    for side in (height, width):
        done = 1
        while done < side:
            step = min(done, side - done)
            mask, done = mask[step:] & mask[:-step], done + step
        mask = mask.T
    return mask


def dilated(mask: Mask, reach: int) -> Mask:
    """The mask, grown by `reach` pixels to each side."""
    return ~fits(np.pad(~mask, reach, constant_values=True), 2 * reach + 1, 2 * reach + 1)


def opened(mask: Mask, side: int) -> Mask:
    """The parts of a mask that a square of this side can cover."""
    if min(mask.shape) < side:
        return np.zeros_like(mask)
    return ~fits(np.pad(~fits(mask, side, side), side - 1, constant_values=True), side, side)


def beyond_hull(mask: Mask) -> Mask:
    """The pixels outside the convex hull of a mask. None of them, if the mask is empty."""
    rows, (height, width) = np.flatnonzero(mask.any(1)), mask.shape
    if not len(rows):
        return np.zeros_like(mask)
    left, right = (_envelope(rows, side.argmax(1), height) for side in (mask[rows], mask[rows, ::-1]))
    cols = np.arange(width, dtype=np.int32)
    return (cols < left[:, None]) | (cols[::-1] < right[:, None])


def _envelope(rows: Integers, depths: Integers, height: int) -> Integers:
    """For every row, the lower convex envelope of the depths, by Andrew's monotone chain."""
    chain: list[tuple[int, int]] = []
    for row, depth in zip(rows.tolist(), depths.tolist()):
        while len(chain) > 1:
            (row0, depth0), (row1, depth1) = chain[-2:]
            if (depth1 - depth0) * (row - row0) < (depth - depth0) * (row1 - row0):
                break
            chain.pop()
        chain.append((row, depth))
    places, lows = np.transpose(chain)
    return np.ceil(np.interp(np.arange(height), places, lows, 1e9, 1e9) - 1e-6).astype(np.int32)
