"""Natural and man-made patterns, as arrays of the example's size."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..arrays import Floats, Integers, Mask

SIZE = 600
ROWS, COLS = np.mgrid[:SIZE, :SIZE].astype(np.float32)

# numpy promises that this generator's stream never changes, so the example is the same everywhere.
Random = np.random.RandomState


def noise(rng: Random, grain: float, octaves: int = 3) -> Floats:
    """Fractal noise with a standard deviation of 1, whose largest features are about `grain` pixels wide."""
    total = np.zeros((SIZE, SIZE), np.float32)
    for octave in range(octaves):
        step = grain / 2**octave
        knots = np.arange(-1, SIZE / step + 2)
        weights = np.exp(-((np.arange(SIZE)[:, None] / step - knots) ** 2) / 0.7).astype(np.float32)
        total += 0.55**octave * weights @ rng.randn(len(knots), len(knots)).astype(np.float32) @ weights.T
    return (total - total.mean()) / total.std()


def distance_to(*courses: Floats) -> Floats:
    """Pixels to the nearest of some densely sampled lines, each (2, points) of columns and rows."""
    points = np.concatenate(courses, 1)
    points = points[:, ((points >= 0) & (points <= SIZE - 1)).all(0)]
    cols, rows = np.rint(points).astype(int)
    nearest = np.full((SIZE, SIZE), -1)
    nearest[rows, cols] = np.arange(len(rows))
    at = ndimage.distance_transform_edt(nearest < 0, return_distances=False, return_indices=True)
    col, row = points[:, nearest[tuple(at)]]
    return np.hypot(COLS - col, ROWS - row).astype(np.float32)


def curve(*corners: tuple[float, float]) -> Floats:
    """Smooth a polyline by corner cutting (Chaikin 1974), keeping its end points."""
    line = np.array(corners, float)
    for _ in range(9):
        cuts = np.stack([0.75 * line[:-1] + 0.25 * line[1:], 0.25 * line[:-1] + 0.75 * line[1:]], 1)
        line = np.concatenate([line[:1], cuts.reshape(-1, 2), line[-1:]])
    return line.T


def edges(regions: Integers) -> Mask:
    """One pixel's width along every border between regions."""
    return (np.diff(regions, axis=0, prepend=regions[:1]) != 0) | (
        np.diff(regions, axis=1, prepend=regions[:, :1]) != 0
    )


@dataclass(frozen=True)
class Parcels:
    """Farmland divided into districts, each district into parallel strips, and each strip into parcels."""

    district: Integers
    parcel: Integers  # numbered from 0 without gaps
    along: Floats  # pixels in the direction of the district's strips
    across: Floats

    def mean(self, plane: Floats) -> Floats:
        """Replace each pixel by the mean of its parcel."""
        flat = self.parcel.ravel()
        return (np.bincount(flat, plane.ravel()) / np.bincount(flat)).astype(np.float32)[self.parcel]

    def draw(self, rng: Random) -> Floats:
        """One number between 0 and 1 for each parcel."""
        return rng.rand(self.parcel.max() + 1).astype(np.float32)[self.parcel]

    def cells(self, rng: Random, length: float, width: float) -> Floats:
        """One number between 0 and 1 for each cell of a mesh that follows the strips."""
        return rng.rand(128, 128)[(self.along // length).astype(int) % 128, (self.across // width).astype(int) % 128]


def divide(rng: Random, barriers: Mask) -> Parcels:
    """Parcels that end at `barriers`, as fields end at roads and rivers."""
    seeds = np.ones((SIZE, SIZE), bool)
    rows, cols = (np.mgrid[:6, :6] + 0.1 + 0.8 * rng.rand(2, 6, 6)) * SIZE / 6
    seeds[rows.astype(int), cols.astype(int)] = False
    row, col = ndimage.distance_transform_edt(seeds, return_distances=False, return_indices=True)
    sides = ndimage.label(~barriers)[0]
    district = _renumbered(row * SIZE + col + sides.astype(np.int64) * SIZE**2)
    count = district.max() + 1
    angle = (rng.normal(0.3, 0.35, count) + np.pi / 2 * rng.randint(2, size=count)).astype(np.float32)[district]
    x, y = COLS + 1.5 * noise(rng, 90, 1), ROWS + 1.5 * noise(rng, 90, 1)
    along = x * np.cos(angle) + y * np.sin(angle) + 2 * SIZE
    across = y * np.cos(angle) - x * np.sin(angle) + 2 * SIZE
    strip = np.searchsorted(np.cumsum(rng.uniform(20, 48, 200)), along)
    shifted = across * rng.uniform(0.7, 1.4, 200)[strip] + rng.uniform(0, 500, 200)[strip]
    plot = np.searchsorted(np.cumsum(rng.uniform(8, 34, 400)), shifted)
    return Parcels(district, _renumbered((district * 200 + strip) * 401 + plot), along, across)


def _renumbered(regions: Integers) -> Integers:
    return np.unique(regions.ravel(), return_inverse=True)[1].reshape(regions.shape)
