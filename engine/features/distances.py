"""Distances between points that have any number of coordinates."""

from __future__ import annotations

import numpy as np

from ..arrays import Array


def squared_distances(points: Array) -> Array:
    """(points, coordinates) -> (points, points), in double precision."""
    points = points.astype(np.float64)
    squares = np.square(points).sum(1)
    return np.maximum(squares[:, None] + squares - 2 * points @ points.T, 0)
