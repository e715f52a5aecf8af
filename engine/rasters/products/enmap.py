"""EnMAP, levels 1C and 2A, in any of the formats that DLR offers."""

from __future__ import annotations

from osgeo import gdal

from ...errors import InputError
from ...language import tr
from ..acquisition import RADIANCE, SURFACE_REFLECTANCE, Acquisition, parse_time
from ..bands import Band
from ..stacks import Member
from .cubes import cube_members
from .delivery import Delivery
from .interface import CIRRUS, CLOUD, SHADOW, Product
from .metadata import number_in, parse_xml

_RASTER = r"(_COG)?\.(tiff?|bsq|bil|bip|jp2)$"
_MASKS = {CLOUD: "CLOUD", SHADOW: "CLOUDSHADOW", CIRRUS: "CIRRUS"}


class Enmap(Product):
    def __init__(self, delivery: Delivery) -> None:
        super().__init__(delivery)
        if delivery.find(f"SPECTRAL_IMAGE_VNIR{_RASTER}"):
            text = tr("{product} is of level 1B, which has no map grid. Order level 2A.")
            raise InputError(text.format(product=delivery.name))
        self._cube = delivery.need("…-SPECTRAL_IMAGE.TIF", f"SPECTRAL_IMAGE{_RASTER}")
        self._root = parse_xml(delivery.read(delivery.need("…-METADATA.XML", r"METADATA\.xml$")))

    def acquisition(self) -> Acquisition:
        time = parse_time(self._root.findtext("base/temporalCoverage/startTime") or self._cube.name)
        return Acquisition("EnMAP", time, SURFACE_REFLECTANCE if "L2A" in self._cube.name.upper() else RADIANCE)

    def members(self) -> list[Member]:
        path = self.delivery.path(self._cube)
        dataset = gdal.Open(path)
        fill = -32768 if dataset.GetRasterBand(1).DataType == gdal.GDT_Int16 else 0
        listed = self._root.findall("specific/bandCharacterisation/bandID")
        centres = [number_in(band, "wavelengthCenterOfBand") for band in listed]
        bad, bands = self._empty() | self._overlapped(centres), []
        for number, (band, centre) in enumerate(zip(listed, centres), 1):
            width, scale, offset = (number_in(band, f"{key}OfBand") for key in ("FWHM", "Gain", "Offset"))
            bands.append(Band(number, "", centre, number in bad, nodata=fill, scale=scale, offset=offset, width=width))
        masks = {name: self.delivery.find(f"QL_QUALITY_{word}{_RASTER}") for name, word in _MASKS.items()}
        return cube_members(path, bands) + [Member.mask(self.delivery.path(f), name) for name, f in masks.items() if f]

    def _empty(self) -> set[int]:
        statistics = enumerate(self._root.findall("product/bandStatistics/bandID"), 1)
        return {number for number, band in statistics if float(band.findtext("stdDeviation") or 1) == 0}

    def _overlapped(self, centres: list[float]) -> set[int]:
        """The VNIR bands beyond the first SWIR band. The two detectors disagree there, and their bands alternate."""
        vnir, swir = (
            [int(number) for number in text.split(",") if number.strip()]
            for text in (
                self._root.findtext(f"specific/{name}ProductQuality/expectedChannelsList", "")
                for name in ("vnir", "swir")
            )
        )
        if len(vnir) + len(swir) != len(centres) or not swir:
            return set()
        return {number for number in vnir if centres[number - 1] > centres[swir[0] - 1]}
