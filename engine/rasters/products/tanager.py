"""Planet's Tanager: surface reflectance or radiance, orthorectified or basic."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ..acquisition import RADIANCE, SURFACE_REFLECTANCE, Acquisition, parse_time
from ..stacks import Member
from .cache import cached
from .delivery import Delivery
from .gridding import Gridding, geolocated, georeferenced, utm_code
from .hdf import FILL, Hdf, cached_members, float_bands, write_masks, write_planes
from .interface import CIRRUS, CLOUD, UNUSABLE, Product

_GRID, _SWATH = "HDFEOS/GRIDS/HYP", "HDFEOS/SWATHS/HYP"
_MASKS = {CLOUD: "beta_cloud_mask", CIRRUS: "beta_cirrus_mask", UNUSABLE: "nodata_pixels"}
_METRES = 30


class Tanager(Product):
    def __init__(self, delivery: Delivery) -> None:
        super().__init__(delivery)
        best_first = (r"ortho_sr.*\.h5$", r"_sr.*\.h5$", r"ortho.*\.h5$", r"\.(h5|he5|hdf5)$")
        self._path = delivery.path(delivery.need("…_ortho_sr_hdf5.h5", *best_first))
        self._file = Hdf(self._path)
        self._fields = f"{_GRID if self._file.has(_GRID) else _SWATH}/Data Fields"
        self._is_radiance = not self._file.has(f"{self._fields}/surface_reflectance")
        self._cube = f"{self._fields}/{'toa_radiance' if self._is_radiance else 'surface_reflectance'}"

    def acquisition(self) -> Acquisition:
        quantity = RADIANCE if self._is_radiance else SURFACE_REFLECTANCE
        return Acquisition("Tanager", parse_time(Path(self._path).name), quantity)

    def members(self) -> list[Member]:
        centres, widths = (self._file.numbers(key, self._cube) for key in ("wavelengths", "fwhm"))
        good = self._file.numbers("good_wavelengths", self._cube, ())
        bands = float_bands(centres, widths, good if len(good) else None)
        return cached_members(cached([self._path], lambda folder: self._write(folder, len(bands))), bands)

    def _write(self, folder: Path, count: int) -> None:
        gridding = self._gridding()
        write_planes(folder / "cube.tif", self._file.planes(self._cube, 0), count, gridding, FILL)
        names = {mask: f"{self._fields}/{name}" for mask, name in _MASKS.items()}
        masks = {mask: self._file.read(name) == 1 for mask, name in names.items() if self._file.has(name)}
        write_masks(folder, masks, gridding)

    def _gridding(self) -> Gridding:
        if not self._file.has(_GRID):
            longitudes, latitudes = (f"{_SWATH}/Geolocation Fields/{name}" for name in ("Longitude", "Latitude"))
            return geolocated(self._file.read(longitudes), self._file.read(latitudes), _METRES)
        structure = dict(re.findall(r"(\w+)=\(?([^)\n]*)", self._file.texts("HDFEOS INFORMATION/StructMetadata.0")[0]))
        (left, top), (right, bottom) = (
            np.array(structure[key].split(","), float) for key in ("UpperLeftPointMtrs", "LowerRightMtrs")
        )
        _, height, width = self._file.shape(self._cube)
        code = int(self._file.numbers("epsg_code", _GRID, 0)[0])
        code = code or utm_code(abs(int(structure["ZoneCode"])), int(structure["ZoneCode"]) < 0)
        return georeferenced((left, (right - left) / width, 0, top, 0, (bottom - top) / height), code)
