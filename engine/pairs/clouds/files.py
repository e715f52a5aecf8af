"""Read the codings of a mask that the user gave: a raster of its own, or one band of the image."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial

import numpy as np

from ...arrays import Floats, Integers
from ...errors import InputError
from ...rasters.bands import Band
from ...rasters.grid import Grid, Window
from ...rasters.placement import convert
from ...rasters.raster import Raster
from . import roles
from .bands import QualityBands, named_quality_bands, place_of
from .reading import Evidence, doubt, given_coding, read_codes

_OVERVIEW_SIDE = 1024
_UDM2 = ("clear", "snow", "shadow", "haze_light", "haze_heavy", "cloud", "confidence", "udm1")

# An image, the grid on which it lies, and the number of a band in which cloud is bright.
View = tuple[Raster, Grid, int]


def read_mask_file(mask: Raster, grid: Grid, views: Sequence[View], given: str) -> QualityBands:
    """`grid` is the mask's own. `views` are the mask's image and then the other date, and `given` the user's values."""
    evidence_of = cache(partial(_evidence, mask, grid, views))
    bands = mask.bands
    if len(bands) == len(_UDM2) and not any(map(roles.role_of_band, bands)) and _is_udm2(mask):
        bands = tuple(replace(band, name=name) for band, name in zip(bands, _UDM2))
    elif "msk_classi" in mask.name.lower() and len(bands) == 3:
        bands = tuple(replace(band, name=name) for band, name in zip(bands, ("opaque", "cirrus", "snow")))
    telling = [band for band in bands if roles.role_of_band(band) not in ("", roles.AUXILIARY, roles.QUALITY)]
    main = next(iter(telling), bands[-1 if len(bands) > 4 else 0])
    if telling and not given:
        found = named_quality_bands(mask.name, bands, evidence_of)
        if found.codings:
            return found
    return _read_band(mask.name, main, mask.name, evidence_of(main), given)


def read_own_band(band: Band, views: Sequence[View], given: str) -> QualityBands:
    """A band of the image that the user names as its mask."""
    raster, grid, _ = views[0]
    return _read_band(place_of(raster.name, [band]), band, band.name, _evidence(raster, grid, views, band), given)


def _read_band(where: str, band: Band, name: str, evidence: Evidence, given: str) -> QualityBands:
    found = QualityBands([band.number])
    if given:
        found.codings[band.number] = given_coding(given, where)
    elif reading := read_codes(name, roles.role_of_file(name), evidence, is_band_name=False):
        found.add(band.number, reading, where)
    else:
        raise InputError(doubt(where, evidence.codes))
    return found


def _is_udm2(mask: Raster) -> bool:
    """Planet's mask has six bands of classes that exclude each other."""
    return bool(mask.overview(range(1, 7), _step(mask)).astype(np.float32).sum(0).max() == 1)


def _step(mask: Raster) -> int:
    return -(-max(mask.grid.width, mask.grid.height) // _OVERVIEW_SIDE)


def _evidence(mask: Raster, grid: Grid, views: Sequence[View], band: Band) -> Evidence:
    plane = mask.overview([band.number], _step(mask))[0]
    # Masks often declare their code for clear, 0, as no data, so that QGIS draws it transparent.
    places = np.flatnonzero(mask.is_data(plane, band.number) | (plane == 0))

    def brightness(chosen: Integers) -> Floats:
        rows, cols = np.divmod(places[chosen], plane.shape[1])
        centres = (cols + 0.5) * grid.width / plane.shape[1], (rows + 0.5) * grid.height / plane.shape[0]
        return np.array([_values_at(raster, number, *convert(grid, own, *centres)) for raster, own, number in views])

    return Evidence(plane.ravel()[places], brightness)


def _values_at(raster: Raster, number: int, cols: Floats, rows: Floats) -> Floats:
    values = np.full(len(cols), np.nan)
    for index, (col, row) in enumerate(zip(np.floor(cols).tolist(), np.floor(rows).tolist())):
        if 0 <= col < raster.grid.width and 0 <= row < raster.grid.height:
            stored = raster.stored(Window(int(col), int(row), 1, 1), [number])[0]
            values[index] = stored.item() if raster.is_data(stored, number).all() else np.nan
    return values
