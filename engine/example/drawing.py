"""Sample polygons for the example, like those that a user draws in a few minutes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import Floats, Mask
from .landscape import Landscape
from .shapes import COLS, ROWS, SIZE, Random

_CHANGED = {"built": 4, "cleared": 3, "flooded": 3}
_RADIUS = 9.0
_MARGIN = 25


@dataclass(frozen=True)
class Polygon:
    corners: Floats  # (corners, 2) of columns and rows
    kind: str  # of change; empty where there is none


def draw_samples(land: Landscape, rng: Random) -> list[Polygon]:
    """Ten changed polygons, and twenty unchanged ones on every sort of cover."""
    stable = ~np.any(list(land.changes.values()), axis=0)
    fields = ~land.forest & ~land.town & (land.river > 0)
    plan = [(kind, land.changes[kind], count, 6) for kind, count in _CHANGED.items()]
    plan += [("", stable & land.town, 4, 9), ("", stable & land.forest, 4, 9), ("", stable & fields, 10, 9)]
    plan += [("", land.river < 0, 2, 4)]
    return [Polygon(ring, kind) for kind, cover, count, room in plan for ring in _spread(cover, count, room, rng)]


def _spread(cover: Mask, count: int, least_room: float, rng: Random) -> Iterator[Floats]:
    """Polygons inside `cover`, each placed as far as possible from the earlier ones."""
    room = ndimage.distance_transform_edt(cover)
    inland = np.minimum(np.minimum(ROWS, COLS), SIZE - np.maximum(ROWS, COLS))
    rows, cols = np.nonzero((room >= least_room) & (inland > _MARGIN))
    apart = 2.0 * inland[rows, cols]
    for _ in range(count):
        best = np.argmax(apart * room[rows, cols].clip(0, _RADIUS + 1) ** 2)
        row, col = rows[best], cols[best]
        apart = np.minimum(apart, np.hypot(rows - row, cols - col))
        angles = (np.arange(6) + rng.rand() + rng.uniform(-0.25, 0.25, 6)) * np.pi / 3
        radii = min(room[row, col] - 0.5, _RADIUS) * rng.uniform(0.8, 1, 6)
        yield np.stack([col + 0.5 + radii * np.cos(angles), row + 0.5 + radii * np.sin(angles)], 1)
