"""AVIRIS Classic, AVIRIS-NG, AVIRIS-3 and AVIRIS-5: orthorectified ENVI cubes, or reflectance in netCDF."""

from __future__ import annotations

import re
from pathlib import Path

from osgeo import gdal

from ..acquisition import RADIANCE, SURFACE_REFLECTANCE, Acquisition, parse_time
from ..bands import Band
from ..stacks import Member
from .cache import cached
from .cubes import cube_members
from .delivery import Delivery
from .hdf import FILL, Hdf, cached_members, float_bands, write_planes
from .interface import Product, is_absorbed
from .metadata import header_lists

_REFLECTANCE = r"(_(rfl|refl|corr)_?\w*_img|_RFL_ORT)(\.bin|\.nc)?$"
_RADIANCE = r"(rdn\w*_img|_ort_img|_RDN_ORT)(\.bin)?$"
_SENSORS = {"ang": "AVIRIS-NG", "av3": "AVIRIS-3", "av5": "AVIRIS-5"}
_CLASSIC_FILL = -50  # of its integer radiance, whose header declares none


class Aviris(Product):
    def __init__(self, delivery: Delivery) -> None:
        super().__init__(delivery)
        self._cube = delivery.need("…_rfl_…_img", _REFLECTANCE, _RADIANCE)
        self._is_radiance = not re.search(_REFLECTANCE, self._cube.name, re.IGNORECASE)

    def acquisition(self) -> Acquisition:
        name, quantity = self._cube.name.lower(), RADIANCE if self._is_radiance else SURFACE_REFLECTANCE
        if name[:3] in _SENSORS:
            return Acquisition(_SENSORS[name[:3]], parse_time(name[3:]), quantity)
        return Acquisition("AVIRIS Classic", parse_time(f"{19 if name[1] in '89' else 20}{name[1:7]}"), quantity)

    def members(self) -> list[Member]:
        path = self.delivery.path(self._cube)
        return _netcdf_members(path) if self._cube.suffix.lower() == ".nc" else self._envi_members(path)

    def _envi_members(self, path: str) -> list[Member]:
        header = self.delivery.need(f"{self._cube.stem}.hdr", rf"^{re.escape(self._cube.stem)}(\.bin)?\.hdr$")
        lists, dataset = header_lists(self.delivery.read(header)), gdal.Open(path)
        count, whole = dataset.RasterCount, dataset.GetRasterBand(1).DataType == gdal.GDT_Int16
        centres = lists.get("wavelength") or self._column(".spc", 0)
        widths = lists.get("fwhm") or (None if "wavelength" in lists else self._column(".spc", 1))
        unit = 1000 if max(centres) < 100 else 1
        divisors = [1.0] * count if not whole else self._column(".gain", 0) if self._is_radiance else [10_000] * count
        fill = _CLASSIC_FILL if whole and self._is_radiance else FILL
        bands = []
        for index, centre in enumerate(centres):
            wavelength, width = round(centre * unit, 4), round(widths[index] * unit, 4) if widths else None
            bad = not lists["bbl"][index] if "bbl" in lists else is_absorbed(wavelength)
            bands.append(Band(index + 1, "", wavelength, bad, nodata=fill, scale=1 / divisors[index], width=width))
        return cube_members(path, bands)

    def _column(self, ending: str, index: int) -> list[float]:
        """A column of one of Classic's calibration tables, which have a line for each band."""
        content = self.delivery.read(self.delivery.need(f"…{ending}", rf"[._]{ending[1:]}$"))
        return [float(line.split()[index]) for line in content.splitlines() if re.match(rb"\s*\d", line)]


def _netcdf_members(path: str) -> list[Member]:
    file = Hdf(path)
    bands = float_bands(file.read("reflectance/wavelength"), file.read("reflectance/fwhm"), None)

    def write(folder: Path) -> None:
        gridding = file.cf_gridding("transverse_mercator", "projection", "crs")
        write_planes(folder / "cube.tif", file.planes("reflectance/reflectance", 0), len(bands), gridding, FILL)

    return cached_members(cached([path], write), bands)
