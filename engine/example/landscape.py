"""The land cover of the simulated landscape, and its changes between the two dates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Mask
from .shapes import COLS, ROWS, Parcels, Random, curve, distance_to, divide, noise

_RIVER = (
    *((-20, 500), (50, 455), (95, 520), (160, 525), (170, 445), (225, 410), (275, 470), (340, 455)),
    *((335, 385), (395, 350), (440, 410), (505, 390), (485, 315), (535, 270), (580, 305), (625, 260)),
)
_ROADS = (
    ((-5, 335), (120, 320), (215, 275), (300, 268), (400, 215), (480, 205), (605, 135)),
    ((255, -5), (275, 90), (262, 180), (300, 268), (296, 380), (310, 500), (370, 605)),
    ((300, 268), (380, 295), (455, 335), (470, 450), (540, 510), (605, 520)),
    ((-5, 575), (130, 560), (230, 545), (322, 520), (410, 500), (487, 462)),
)
# Each place is (column, row, radius) in pixels.
_SETTLEMENTS = ((298, 268, 66), (487, 464, 19), (92, 322, 15), (322, 524, 15), (268, 70, 13))
_HILLS = ((70, 85, 150), (510, 40, 105), (560, 600, 70))
_ESTATES = ((228, 325, 27), (325, 190, 25), (215, 232, 20))
_WAREHOUSES = ((392, 250, 27),)
_CLEARINGS = ((120, 150, 22), (58, 78, 19), (165, 62, 17), (500, 62, 20))
_LAKES = ((420, 440, 15), (400, 455, 12), (112, 425, 17), (90, 412, 13), (128, 445, 11), (540, 352, 12), (558, 343, 11))


@dataclass(frozen=True)
class Landscape:
    """The first date's cover, and the places that differ on the second."""

    parcels: Parcels
    river: Floats  # pixels from the bank, negative in the water
    road: Floats  # pixels from the nearest road
    height: Floats
    density: Floats  # of buildings: 1 in the middle of a settlement
    town: Mask
    forest: Mask
    estates: Mask
    warehouses: Mask
    clearings: Mask
    lakes: Mask

    @property
    def changes(self) -> dict[str, Mask]:
        """The true change, by kind."""
        return {"built": self.estates | self.warehouses, "cleared": self.clearings, "flooded": self.lakes}


def lay_out(random: Random) -> Landscape:
    river = distance_to(curve(*_RIVER)) - 4.5 - 0.8 * noise(random, 30)
    road = distance_to(*(curve(*corners) for corners in _ROADS))
    parcels = divide(random, (river < 0) | (road < 0.8))
    ragged = noise(random, 28, 4)
    height = _nearness(_HILLS).clip(-0.4) + 0.13 * noise(random, 60, 4)
    density = _nearness(_SETTLEMENTS).clip(-1) + 0.12 * ragged + 0.25 * np.exp(-road / 9)
    town = (0.7 * parcels.mean(density) + 0.3 * density > 0.08) & (river > 6)
    woods = (0.6 * parcels.mean(height) + 0.4 * height > 0.1) | (parcels.draw(random) < 0.035)
    forest = (woods | (river < 4 + 5 * ragged)) & ~town & (river > 0)
    farmland = ~town & ~forest & (river > 6) & (road > 1.5)

    def plots(places: tuple[tuple[int, int, int], ...]) -> Mask:
        return parcels.mean(_nearness(places).clip(-1)) > 0

    return Landscape(
        parcels,
        river,
        road,
        height,
        density,
        town,
        forest,
        estates=plots(_ESTATES) & farmland,
        warehouses=plots(_WAREHOUSES) & farmland,
        clearings=plots(_CLEARINGS) & forest,
        lakes=(_nearness(_LAKES) + 0.15 + 0.2 * noise(random, 13, 2) > 0) & (river > 5) & (road > 4) & ~town,
    )


def _nearness(places: tuple[tuple[int, int, int], ...]) -> Floats:
    """1 at the middle of a place, 0 at its radius, and negative beyond."""
    return np.max([1 - np.hypot(COLS - col, ROWS - row) / radius for col, row, radius in places], axis=0)
