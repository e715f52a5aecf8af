"""Stack bands of several files into one virtual raster (VRT), on the finest of their grids.

gdal.BuildVRT(separate=True) does not serve. Tried in GDAL 3.6, it skips, with no more than a warning, rotated and
south-up files, and files without georeferencing whose sizes differ. It also takes only the first band of each file.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from xml.etree.ElementTree import Element, SubElement, tostring  # nosec B405 # it only writes XML

from osgeo import gdal

from ..errors import InputError
from ..language import tr
from .bands import Band, band_metadata
from .damage import damaged

_OPEN_FILES = 32  # Hyperion has 242, and macOS lets a process open 256
_FILE_SCALING = "FILE_SCALING"


@dataclass(frozen=True)
class Member:
    """One band of a stack: band `band.number` of the file `path`. `band` adds what the file does not declare."""

    path: str
    band: Band
    flags: tuple[int, ...] = ()

    @classmethod
    def mask(cls, path: str, name: str, *numbers: int) -> Member:
        """A band that is 1 where any of these bands of the file is positive, and 0 elsewhere."""
        return cls(path, Band(1, name), numbers or (1,))


def stack(members: Sequence[Member], shown: str) -> gdal.Dataset:
    """A virtual raster of members that cover the same ground. Coarser bands are resampled by nearest neighbour."""
    uses = Counter(member.path for member in members)
    opened = lru_cache(_OPEN_FILES)(gdal.Open)
    finest = max(map(opened, uses), key=lambda part: part.RasterXSize * part.RasterYSize)
    root = Element("VRTDataset", rasterXSize=str(finest.RasterXSize), rasterYSize=str(finest.RasterYSize))
    SubElement(root, "SRS").text = finest.GetProjection()
    SubElement(root, "GeoTransform").text = ",".join(map(repr, finest.GetGeoTransform()))
    for member in members:
        part = opened(member.path)
        place = _place(part, finest)
        if place is None or (part.RasterCount > 1 and not (member.flags or uses[member.path] > 1)):
            text = tr("{folder} is not one image: {name} has several bands or covers other ground. Choose one file.")
            raise InputError(text.format(folder=shown, name=member.band.name))
        band = SubElement(root, "VRTRasterBand", band=str(len(root) - 1))
        if member.flags:
            # Bands of one type are read together fastest.
            band.set("dataType", root[2].get("dataType", "Byte"))
            SubElement(band, "Description").text = member.band.name
            SubElement(SubElement(band, "Metadata"), "MDI", key="hides_ground").text = "1"
        else:
            _describe(band, member.band, part.GetRasterBand(member.band.number))
        for number in member.flags or (member.band.number,):
            if number > part.RasterCount:
                raise damaged(member.path)
            source = SubElement(band, "ComplexSource" if member.flags else "SimpleSource")
            SubElement(source, "SourceFilename").text = member.path
            SubElement(source, "SourceBand").text = str(number)
            for tag, sides in (("SrcRect", (0, 0, part.RasterXSize, part.RasterYSize)), ("DstRect", place)):
                SubElement(source, tag, dict(zip(("xOff", "yOff", "xSize", "ySize"), map(str, sides))))
            if member.flags:
                SubElement(source, "NODATA").text = "0"  # so that one flag's zeros do not cover another's ones
                SubElement(source, "LUT").text = "0:0,1:1"
    dataset = gdal.Open(tostring(root, encoding="unicode"))
    dataset.SetMetadataItem("BLOCK", "{} {}".format(*finest.GetRasterBand(1).GetBlockSize()), "CHANGESCOPE")
    return dataset


def file_scaling(band: gdal.Band) -> tuple[float, float]:
    """The scale and offset that a band's own file declares, without those that a product's metadata adds."""
    kept = band.GetMetadataItem(_FILE_SCALING, "CHANGESCOPE")
    scale, offset = map(float, kept.split()) if kept else (band.GetScale() or 1.0, band.GetOffset() or 0.0)
    return scale, offset


def _describe(element: Element, band: Band, source: gdal.Band) -> None:
    element.set("dataType", gdal.GetDataTypeName(source.DataType))
    nodata = band.nodata if source.GetNoDataValue() is None else source.GetNoDataValue()
    own = file_scaling(source)
    # A file that declares a scale was written by a program that knew its values better than the product's metadata.
    scale, offset = own if own != (1, 0) else (band.scale, band.offset)
    for tag, value in {"Description": band.name, "NoDataValue": nodata, "Scale": scale, "Offset": offset}.items():
        if value is not None:
            SubElement(element, tag).text = str(value)
    domains = {domain: source.GetMetadata(domain) or {} for domain in ("", "IMAGERY", "ENVI")}
    stale = ("STATISTICS_", *(("WAVELENGTH", "FWHM") if band.wavelength else ()))
    domains[""] = {key: value for key, value in domains[""].items() if not key.upper().startswith(stale)}
    domains[""] |= band_metadata(band)
    domains["CHANGESCOPE"] = {_FILE_SCALING: "{!r} {!r}".format(*own)}
    for domain, items in domains.items():
        holder = SubElement(element, "Metadata", domain=domain)
        for key, value in items.items():
            SubElement(holder, "MDI", key=key).text = value


def _place(part: gdal.Dataset, finest: gdal.Dataset) -> tuple[float, ...] | None:
    """The rectangle of `part` in the pixels of `finest`, or None when the two cover different ground."""
    whole = (0, 0, finest.RasterXSize, finest.RasterYSize)
    if not part.GetGeoTransform(can_return_null=True):
        shapes = [dataset.RasterXSize / dataset.RasterYSize for dataset in (part, finest)]
        return whole if abs(shapes[0] / shapes[1] - 1) < 0.02 else None
    inverse = gdal.InvGeoTransform(finest.GetGeoTransform())
    (left, top), (right, bottom) = (
        gdal.ApplyGeoTransform(inverse, *gdal.ApplyGeoTransform(part.GetGeoTransform(), *corner))
        for corner in ((0, 0), (part.RasterXSize, part.RasterYSize))
    )
    place = tuple(round(side, 3) for side in (left, top, right - left, bottom - top))
    slack = 2 * place[2] / part.RasterXSize + 0.02 * max(whole)
    return place if all(abs(side - wanted) <= slack for side, wanted in zip(place, whole)) else None
