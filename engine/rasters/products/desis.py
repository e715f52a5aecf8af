"""DESIS, levels 1C and 2A."""

from __future__ import annotations

from ..acquisition import RADIANCE, SURFACE_REFLECTANCE, Acquisition, parse_time
from ..bands import Band
from ..stacks import Member
from .cubes import cube_members
from .delivery import Delivery
from .interface import CLOUD, SHADOW, Product
from .metadata import header_lists, number_in, parse_xml

_RASTER = r"(_COG)?\.(tiff?|geotiff|bsq|bil|bip|jp2)$"
_XML_KEYS = ("wavelengthCenterOfBand", "wavelengthWidthOfBand", "gainOfBand", "offsetOfBand")
_HEADER_KEYS = ("wavelength", "fwhm", "data gain values", "data offset values")
_MASKS = {CLOUD: (6, 7), SHADOW: (1,)}  # cloud over land and cloud over water have a band each


class Desis(Product):
    def __init__(self, delivery: Delivery) -> None:
        super().__init__(delivery)
        self._cube = delivery.need("…-SPECTRAL_IMAGE.tif", f"SPECTRAL_IMAGE{_RASTER}")
        xml = delivery.find(r"METADATA\.xml$")
        self._root = parse_xml(delivery.read(xml)) if xml else None

    def acquisition(self) -> Acquisition:
        start = self._root.findtext(".//startTime") if self._root is not None else ""
        quantity = SURFACE_REFLECTANCE if "L2A" in self._cube.name.upper() else RADIANCE
        return Acquisition("DESIS", parse_time(start or self._cube.name), quantity)

    def members(self) -> list[Member]:
        bands = [
            Band(number, "", centre, nodata=-32768, scale=scale, offset=offset, width=width)
            for number, (centre, width, scale, offset) in enumerate(self._table(), 1)
        ]
        members = cube_members(self.delivery.path(self._cube), bands)
        if quality := self.delivery.find(f"QL_QUALITY-2{_RASTER}"):
            members += [Member.mask(self.delivery.path(quality), name, *numbers) for name, numbers in _MASKS.items()]
        return members

    def _table(self) -> list[tuple[float, ...]]:
        if self._root is not None:
            listed = self._root.findall(".//bandCharacterisation/band")
            return [tuple(number_in(band, key) for key in _XML_KEYS) for band in listed]
        lists = header_lists(self.delivery.read(self.delivery.need("…-METADATA.xml", r"SPECTRAL_IMAGE.*\.hdr$")))
        return list(zip(*(lists[key] for key in _HEADER_KEYS)))
