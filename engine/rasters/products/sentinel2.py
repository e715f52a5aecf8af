"""Sentinel-2 MSI, levels 1C and 2A."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path, PurePosixPath

from osgeo import gdal

from ..acquisition import DIGITAL_NUMBERS, SURFACE_REFLECTANCE, TOA_REFLECTANCE, Acquisition, parse_time
from ..bands import Band, describe_bands
from ..sensors import SENTINEL_2, band_code
from ..stacks import Member
from .bandfiles import BandFiles, holds_integers, zero_as_fill
from .delivery import Delivery, read_metadata
from .interface import CIRRUS, CLOUD, Bandpasses
from .metadata import parse_xml

_METADATA = ("MTD_MSIL2A.xml", "MTD_MSIL1C.xml")
_DEPTH = 4  # of GRANULE/…/IMG_DATA/R10m in the product's folder
_MASKS = {CLOUD: 1, CIRRUS: 2}  # the bands of MSK_CLASSI


class Sentinel2(BandFiles):
    def __init__(self, delivery: Delivery) -> None:
        if not delivery.root.startswith("/vsi") and Path(delivery.root, "GRANULE").is_dir():
            delivery = Delivery.of(delivery.name, delivery.root, recursive=True)
        super().__init__(delivery)
        inside = [file for file in delivery.files if file.name in _METADATA]
        if len(inside) > 1:
            raise delivery.several([str(file.parent) for file in inside])
        path = delivery.path(inside[0]) if inside else _metadata_above(delivery.root)
        self._root = parse_xml(read_metadata(path) if path else b"<none/>")
        # Before 2018, the tags of level 2A had a prefix.
        tags = {element.tag.removeprefix("L2A_"): element.text for element in self._root.iter()}
        self._is_surface = "BOA_QUANTIFICATION_VALUE" in tags
        self._divisor = float(tags.get("BOA_QUANTIFICATION_VALUE") or tags.get("QUANTIFICATION_VALUE") or 0)

    def bandpasses(self) -> Bandpasses:
        """Each satellite has its own centres."""
        found = self._root.iterfind(".//Spectral_Information")
        centres = {each.get("physicalBand"): each.findtext("Wavelength/CENTRAL") for each in found}
        return {name: (float(centres.get(name) or centre), width) for name, (centre, width) in SENTINEL_2.items()}

    def calibrated(self, band: Band, path: str) -> Band:
        """Since processing baseline 04.00 of January 2022, the stored values are 1000 too high."""
        if not (self._divisor and holds_integers(path)):
            return band
        tag, index = "BOA_ADD_OFFSET" if self._is_surface else "RADIO_ADD_OFFSET", list(SENTINEL_2).index(band.name)
        added = float(self._root.findtext(f".//{tag}[@band_id='{index}']") or 0)
        return replace(band, scale=1 / self._divisor, offset=added / self._divisor, nodata=0)

    def members(self) -> list[Member]:
        if not any(band_code(file.stem) for file in self.delivery.rasters) and self._divisor:
            raise self.delivery.lacks("…_B04.jp2")
        members = super().members()
        mask = self.delivery.find(r"^MSK_CLASSI_B00\.jp2$")
        if mask and all(member.band.name != "SCL" for member in members):
            members += [Member.mask(self.delivery.path(mask), name, number) for name, number in _MASKS.items()]
        return members if self._divisor else zero_as_fill(members)

    def acquisition(self) -> Acquisition:
        names = (file.name for file in self.delivery.rasters if band_code(file.stem))
        time = parse_time(self._root.findtext(".//PRODUCT_START_TIME") or next(names, ""))
        quantity = SURFACE_REFLECTANCE if self._is_surface else TOA_REFLECTANCE if self._divisor else DIGITAL_NUMBERS
        return Acquisition(self._root.findtext(".//SPACECRAFT_NAME") or "Sentinel-2", time, quantity)


class Subdataset(Sentinel2):
    """The bands of one resolution, as QGIS adds them through GDAL's own driver, which applies no scale or offset."""

    def __init__(self, delivery: Delivery) -> None:
        root, name = re.split(r"[/\\](?=[^/\\]*$)|^(?=[^/\\]*$)", delivery.name.split(":", 1)[1].rsplit(":", 2)[0])
        super().__init__(Delivery(delivery.name, root or ".", (PurePosixPath(name),)))

    def members(self) -> list[Member]:
        path, known, members = self.delivery.name, self.bandpasses(), []
        for band in describe_bands(gdal.Open(path)):
            code = band_code(band.name.partition(",")[0])
            own = Band(band.number, band.name)
            if code in known:
                own = self.calibrated(Band(band.number, code, known[code][0], width=known[code][1]), path)
            members.append(Member(path, replace(own, name=band.name)))
        return members


def _metadata_above(root: str) -> str:
    """The product's metadata file, when the user chose one of the folders inside the product."""
    folders = [] if root.startswith("/vsi") else list(Path(root).resolve().parents)[:_DEPTH]
    inside = [folder for folder in folders if folder / "GRANULE" in (Path(root).resolve(), *folders)]
    return next((str(folder / name) for folder in inside for name in _METADATA if (folder / name).is_file()), "")
