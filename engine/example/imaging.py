"""What a satellite would see of the simulated landscape, in spring and in a later summer."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..arrays import Array, Floats, Mask
from .landscape import Landscape
from .shapes import SIZE, Random, edges, noise

# Red comes first, so that any viewer opens the files in true colour.
BANDS = (("red", 665), ("green", 560), ("blue", 490), ("nir", 842), ("swir1", 1610), ("swir2", 2190))
SCALE = 10_000

# Typical reflectances in per cent, in the order of BANDS.
_CROP = (4.2, 8.2, 3.8, 46, 19, 9)
_STRAW = (16.5, 14, 8.5, 33, 33, 21)
_DARK_SOIL = (10.5, 8.6, 5.8, 18, 26, 21)
_PALE_SOIL = (18, 14.5, 9.8, 27, 36, 30)
_BROADLEAF = (3.8, 6.4, 3.2, 35, 16, 7)
_CONIFER = (2.6, 4.4, 2.6, 21, 9.5, 4.5)
_SLASH = (12, 9.8, 6.8, 21, 30, 20)
_RIVER = (4.8, 7, 6, 3, 1.2, 0.8)
_LAKE = (4.2, 7.8, 6.8, 2, 0.9, 0.6)
_ASPHALT = (12.5, 12.2, 11.5, 16, 19, 17)
_CONCRETE = (19, 18, 15.5, 25, 30, 27)
_TILES = (15.5, 10, 7.2, 25, 31, 27)
_METAL = (26, 26, 25, 31, 35, 32)
_SHADOW = (5, 5.4, 4.6, 9, 8, 6)
_HAZE = (0.5, 0.8, 1.2, 0.2, 0, 0)

# Each crop's share of the fields, then its green and its ripe cover in spring, and both in summer.
_CROPS = np.array(
    [
        (0.24, 0.85, 0.05, 0.68, 0.22),  # pasture
        (0.20, 0.80, 0.05, 0.35, 0.55),  # winter grain
        (0.16, 0.25, 0.00, 0.70, 0.00),  # maize
        (0.14, 0.55, 0.10, 0.80, 0.05),  # beet
        (0.14, 0.06, 0.10, 0.10, 0.35),  # fallow
        (0.12, 0.35, 0.50, 0.20, 0.70),  # hay
    ],
    np.float32,
)


def photograph(land: Landscape, later: bool) -> Array:
    """Reflectance times SCALE, as (bands, rows, columns)."""
    lasting, passing = Random(1), Random(2 + later)  # patterns common to both dates, and those of this date
    image = _fields(land, later, lasting, passing)
    trees = _trees(land, later, lasting)
    borders = edges(land.parcels.parcel)
    _paint(image, 0.25 * borders, _BROADLEAF)
    _paint(image, 0.5 * edges(land.parcels.district), _PALE_SOIL)
    _paint(image, borders & (noise(lasting, 14) > 0.75), trees)
    _paint(image, land.forest, trees)
    _houses(image, land, land.town, 0.5 + 0.5 * land.density.clip(0, 1), lasting)
    _paint(image, 0.8 * (1.3 - land.road).clip(0, 1), _CONCRETE)
    _paint(image, (0.5 - land.river).clip(0, 1) * (land.road > 1), _RIVER)
    if later:
        _changes(image, land, passing)
    south, east = np.gradient(ndimage.gaussian_filter(land.height, 2))
    image *= 1 + (7 * (south + east) * (land.height + 0.3).clip(0.1, 1)).clip(-0.35, 0.35)
    if later:
        image = 1.05 * image + _spectrum(_HAZE) * (0.6 + 0.15 * noise(passing, 200))
    image = ndimage.gaussian_filter(image, (0, 0.55, 0.55))
    image += passing.normal(0, 0.1, image.shape)
    return (image * SCALE / 100).clip(1, SCALE).astype(np.uint16)


def _fields(land: Landscape, later: bool, lasting: Random, passing: Random) -> Floats:
    parcels = land.parcels
    crop = np.searchsorted(np.cumsum(_CROPS[:-1, 0]), parcels.draw(lasting))
    green, ripe = _CROPS[:, 1 + 2 * later][crop], _CROPS[:, 2 + 2 * later][crop]
    vigour = 0.3 * (parcels.draw(lasting) - 0.5) + 0.12 * (parcels.draw(passing) - 0.5)
    vigour += 0.045 * noise(lasting, 12) + 0.02 * noise(passing, 8) + 0.06 * (parcels.cells(lasting, 900, 2) - 0.5)
    image = np.zeros((len(BANDS), SIZE, SIZE), np.float32) + _spectrum(_DARK_SOIL)
    _paint(image, (0.7 * parcels.draw(lasting) + 0.15 + 0.15 * noise(lasting, 35, 4)).clip(0, 1), _PALE_SOIL)
    _paint(image, (ripe / (1 - green)).clip(0, 1), _STRAW)
    _paint(image, (green + vigour).clip(0, 1), _CROP)
    image *= 0.88 + 0.24 * parcels.draw(lasting)
    return image


def _trees(land: Landscape, later: bool, lasting: Random) -> Floats:
    trees = np.zeros((len(BANDS), SIZE, SIZE), np.float32) + _spectrum(_BROADLEAF) * (0.92 if later else 1.05)
    stands = 0.25 * noise(lasting, 22, 4) + 0.6 * land.parcels.draw(lasting) + 0.4 * land.height
    _paint(trees, stands.clip(0, 1), _CONIFER)
    trees *= 1 + 0.16 * noise(lasting, 2, 2)
    return trees


def _houses(image: Floats, land: Landscape, where: Mask, density: Floats | float, random: Random) -> None:
    parcels = land.parcels
    _paint(image, 0.75 * where, _BROADLEAF)
    built = where & (parcels.cells(random, 2.1, 1.7) < density)
    roof = parcels.cells(random, 2.1, 1.7)
    for share, material in ((1, _TILES), (0.6, _ASPHALT), (0.36, _SHADOW), (0.22, _CONCRETE), (0.06, _METAL)):
        _paint(image, built & (roof < share), material)
    _paint(image, where & (parcels.cells(random, 6.5, 4.5) < 0.12 * (density - 0.55) / 0.45), _METAL)
    _paint(image, 0.8 * (where & ((parcels.along % 13 < 1.2) | (parcels.across % 9 < 1.2))), _ASPHALT)


def _changes(image: Floats, land: Landscape, random: Random) -> None:
    parcels = land.parcels
    _paint(image, land.clearings, _spectrum(_SLASH) * (1 + 0.1 * noise(random, 3, 2)))
    _paint(image, land.clearings * (0.15 + 0.15 * noise(random, 7)).clip(0, 1), _BROADLEAF)
    _houses(image, land, land.estates, 0.8, random)
    _paint(image, 0.15 * land.estates, _CONCRETE)
    _paint(image, land.warehouses, _spectrum(_ASPHALT) * (1.1 + 0.12 * noise(random, 3, 2)))
    halls = ndimage.binary_erosion(land.warehouses) & (parcels.along % 14 < 10) & (parcels.across % 9 < 6)
    roof = parcels.cells(random, 14, 9).astype(np.float32)
    _paint(image, np.roll(halls & (roof > 0.2), (-1, -1), (0, 1)), _SHADOW)
    _paint(image, halls & (roof > 0.2), _spectrum(_METAL) * (0.5 + 0.55 * roof))
    _paint(image, land.lakes, _PALE_SOIL)
    depth = ndimage.gaussian_filter(land.lakes.astype(np.float32), 4)
    _paint(image, ndimage.binary_erosion(land.lakes), _spectrum(_LAKE) * (1.6 - 0.85 * depth))


def _spectrum(material: tuple[float, ...]) -> Floats:
    return np.array(material, np.float32)[:, None, None]


def _paint(image: Floats, cover: Array, material: tuple[float, ...] | Floats) -> None:
    """Mix a material into the image, by the share of each pixel that it covers."""
    paint = _spectrum(material) if isinstance(material, tuple) else material
    image += cover.astype(np.float32) * (paint - image)
