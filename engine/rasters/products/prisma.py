"""PRISMA, levels 1, 2B, 2C and 2D. Only level 2D is delivered on a map grid, and only level 1 has a cloud mask."""

from __future__ import annotations

from dataclasses import replace
from itertools import chain
from pathlib import Path

import numpy as np

from ...arrays import Array, Mask
from ..acquisition import RADIANCE, SURFACE_REFLECTANCE, Acquisition, parse_time
from ..bands import Band
from ..stacks import Member
from .cache import cached
from .delivery import Delivery
from .gridding import Gridding, geolocated, georeferenced, onto
from .hdf import Hdf, cached_members, write_masks, write_planes
from .interface import CLOUD, UNUSABLE, Product, is_absorbed

_LEVELS = ("L2D", "L2C", "L2B", "L1")
_DETECTORS = ("VNIR", "SWIR")
_METRES = 30
_BAND_AXIS = 1  # the cubes are (row, band, column)
_LARGEST = 65535
_INVALID = 1  # in the error matrices, whose other codes mark negative and saturated values


class Prisma(Product):
    def __init__(self, delivery: Delivery) -> None:
        super().__init__(delivery)
        file = delivery.need("PRS_L2D_STD_….he5", *(rf"^PRS_{level}_.*\.he5$" for level in _LEVELS), r"\.(he5|h5)$")
        self._path = delivery.path(file)
        self._file = Hdf(self._path)
        self._level = next((level for level in _LEVELS if self._file.has(_swath(level))), _LEVELS[0])
        self._fields = f"{_swath(self._level)}/Data Fields"
        companion = replace(delivery, chosen=None).find(r"^PRS_L1_.*\.he5$") if self._level != "L1" else None
        self._level_1 = [delivery.path(companion)] if companion else []

    def acquisition(self) -> Acquisition:
        time = parse_time(self._file.attribute("Product_StartTime", default=Path(self._path).name))
        return Acquisition("PRISMA", time, SURFACE_REFLECTANCE if self._level in ("L2C", "L2D") else RADIANCE)

    def members(self) -> list[Member]:
        """Each cube runs from long to short wavelengths, and has unused bands whose wavelength is 0."""
        bands: list[Band] = []
        for name in map(str.title, _DETECTORS):
            scale, offset = self._scaling(name)
            for centre, width in zip(*(self._file.numbers(f"List_{key}_{name}").round(4) for key in ("Cw", "Fwhm"))):
                band = Band(len(bands) + 1, "", float(centre), is_absorbed(centre), width=float(width))
                bands.append(replace(band, scale=scale, offset=offset))
        folder = cached([self._path, *self._level_1], lambda folder: self._write(folder, len(bands)))
        return cached_members(folder, sorted((b for b in bands if b.wavelength), key=lambda b: b.wavelength or 0))

    def _scaling(self, detector: str) -> tuple[float, float]:
        if self._level == "L1":
            factor, offset = (float(self._file.numbers(f"{key}_{detector}")[0]) for key in ("ScaleFactor", "Offset"))
            return 1 / factor, -offset
        low, high = (float(self._file.numbers(f"L2Scale{detector}{end}")[0]) for end in ("Min", "Max"))
        return (high - low) / _LARGEST, low

    def _write(self, folder: Path, count: int) -> None:
        """Zero is a reflectance like any other unless all bands have it, so the copy marks no data with 65535."""
        cubes = [f"{self._fields}/{detector}_Cube" for detector in _DETECTORS]
        seen = np.zeros(self._file.shape(cubes[0])[::2], bool)
        for plane in chain.from_iterable(self._file.planes(cube, _BAND_AXIS) for cube in cubes):
            seen |= plane != 0
        planes = chain.from_iterable(self._file.planes(cube, _BAND_AXIS) for cube in cubes)
        filled = (np.where(seen, plane.clip(max=_LARGEST - 1), _LARGEST).astype(np.uint16) for plane in planes)
        gridding = self._gridding()
        write_planes(folder / "cube.tif", filled, count, gridding, _LARGEST)
        if (unusable := self._unusable() & seen).any():
            write_masks(folder, {UNUSABLE: unusable}, gridding)
        source = Hdf(self._level_1[0]) if self._level_1 else self._file
        if source.has(name := f"{_swath('L1')}/Data Fields/Cloud_Mask"):
            if self._level == "L2D":
                gridding = onto(gridding, seen.shape, *_geolocation(source, "L1"))
            write_masks(folder, {CLOUD: source.read(name) == 1}, gridding)

    def _gridding(self) -> Gridding:
        if self._level != "L2D":
            return geolocated(*_geolocation(self._file, self._level), _METRES)
        # These are the coordinates of the first pixel's centre.
        x, y = (self._file.numbers(f"Product_ULcorner_{axis}")[0] for axis in ("easting", "northing"))
        transform = (x - _METRES / 2, _METRES, 0, y + _METRES / 2, 0, -_METRES)
        return georeferenced(transform, int(self._file.numbers("Epsg_Code")[0]))

    def _unusable(self) -> Mask:
        """The pixels that are invalid in over a quarter of a detector's bands. Single dead elements are common."""
        unusable = np.zeros(self._file.shape(f"{self._fields}/VNIR_Cube")[::2], bool)
        for detector in _DETECTORS:
            if self._file.has(name := f"{self._fields}/{detector}_PIXEL_L2_ERR_MATRIX"):
                used = self._file.numbers(f"List_Cw_{detector.title()}") > 0
                planes = (plane == _INVALID for plane, use in zip(self._file.planes(name, _BAND_AXIS), used) if use)
                unusable |= 4 * sum(planes, np.zeros(unusable.shape, int)) > used.sum()
        return unusable


def _swath(level: str) -> str:
    return f"HDFEOS/SWATHS/PRS_{level}_HCO"


def _geolocation(file: Hdf, level: str) -> tuple[Array, Array]:
    group, ending = f"{_swath(level)}/Geolocation Fields", "_VNIR" if level == "L1" else ""
    return file.read(f"{group}/Longitude{ending}"), file.read(f"{group}/Latitude{ending}")
