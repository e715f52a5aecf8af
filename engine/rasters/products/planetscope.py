"""PlanetScope: analytic scenes, ortho tiles and composites of 3, 4 or 8 bands, with their usable data mask (UDM2)."""

from __future__ import annotations

import re

from osgeo import gdal

from ..acquisition import DIGITAL_NUMBERS, SURFACE_REFLECTANCE, TOA_REFLECTANCE, Acquisition, parse_time
from ..bands import Band
from ..stacks import Member
from .cubes import cube_members
from .delivery import Delivery
from .interface import CLOUD, HAZE, SHADOW, Bandpasses, Product
from .metadata import parse_xml

_SUPERDOVE = {
    "coastal": (443, 20), "blue": (490, 50), "green i": (531, 36), "green": (565, 36), "yellow": (610, 20),
    "red": (665, 31), "rededge": (705, 15), "nir": (865, 40),
}  # fmt: skip
_DOVE_R = {"blue": (490.5, 53), "green": (566, 38), "red": (666, 32), "nir": (867, 42)}
_DOVE = {"blue": (485, 60), "green": (545, 90), "red": (630, 80), "nir": (820, 80)}
_INSTRUMENTS: dict[str, Bandpasses] = {"PS2": _DOVE, "PS2.SD": _DOVE_R, "PSB.SD": _SUPERDOVE}
_ORDERS = {3: ("red", "green", "blue"), 4: ("blue", "green", "red", "nir"), 8: tuple(_SUPERDOVE)}
_MASKS = {CLOUD: 6, SHADOW: 3, HAZE: 5}  # band 4 is light haze, through which the ground shows
_IMAGES = (
    r"_SR(_\w*)?\.tiff?$",
    r"(Analytic(MS)?|BGRN)(?!\w*(udm|_DN))\w*\.tiff?$",
    r"composite(_file_format)?\.tiff?$",
)


class PlanetScope(Product):
    def __init__(self, delivery: Delivery) -> None:
        super().__init__(delivery)
        self._image = delivery.need("…_AnalyticMS_SR.tif", *_IMAGES)
        self._dataset = gdal.Open(delivery.path(self._image))
        header = self._dataset.GetMetadataItem("TIFFTAG_IMAGEDESCRIPTION") or ""
        self._is_surface = "_SR" in self._image.name.upper() or "atmospheric_correction" in header
        json, xml = (delivery.find(rf"metadata\w*\.{ending}$") for ending in ("json", "xml"))
        self._described = " ".join(delivery.read(file).decode("latin-1") for file in (json, xml) if file)
        found = parse_xml(delivery.read(xml)).iter("reflectanceCoefficient") if xml and not self._is_surface else ()
        self._coefficients = [float(element.text or "") for element in found]

    def acquisition(self) -> Acquisition:
        stated = re.search(r'(?:"acquired":\s*"|acquisitionDateTime>)([^"<]+)', self._described)
        top = TOA_REFLECTANCE if self._coefficients else DIGITAL_NUMBERS
        time = parse_time(stated[1] if stated else self._image.name)
        return Acquisition("PlanetScope", time, SURFACE_REFLECTANCE if self._is_surface else top)

    def members(self) -> list[Member]:
        count, known = self._dataset.RasterCount, self._bandpasses()
        whole = self._dataset.GetRasterBand(1).DataType in (gdal.GDT_UInt16, gdal.GDT_Int16)
        if count not in _ORDERS or not whole:
            raise self.delivery.lacks("…_AnalyticMS_SR.tif")
        scales = [1e-4] * count if self._is_surface else self._coefficients or [1.0] * count
        bands = [
            Band(index + 1, name, known[name][0], nodata=0, scale=scales[index], width=known[name][1])
            for index, name in enumerate(_ORDERS[count])
        ]
        members = cube_members(self.delivery.path(self._image), bands)
        if udm := self.delivery.find(r"udm2\w*\.tiff?$"):
            members += [Member.mask(self.delivery.path(udm), name, number) for name, number in _MASKS.items()]
        return members

    def _bandpasses(self) -> Bandpasses:
        """The metadata names the instrument. Without it, the satellite's number in the file's name tells."""
        named = re.search(r'[">](PS2|PS2\.SD|PSB\.SD)["<]', self._described)
        satellite = re.search(r"_([0-9a-f]{4})_(3B|1B|BGRN)_", self._image.name)
        if self._dataset.RasterCount == 8 or "harmonized" in self._image.name:
            instrument = "PSB.SD"
        elif named or not satellite:
            instrument = named[1] if named else "PSB.SD"
        else:
            instrument = "PS2" if satellite[1] < "1057" else "PS2.SD" if satellite[1] < "2000" else "PSB.SD"
        return _INSTRUMENTS[instrument]
