"""Stack bands of several files into one virtual raster (VRT), on the finest of their grids.

gdal.BuildVRT(separate=True) does not serve. Tried in GDAL 3.6, it skips, with no more than a warning, rotated and
south-up files, and files without georeferencing whose sizes differ. It also takes only the first band of each file.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from xml.etree.ElementTree import Element, SubElement, tostring  # nosec B405 (it only writes XML)

from osgeo import gdal

from ..errors import InputError
from ..language import tr
from .bands import Band, band_metadata


@dataclass(frozen=True)
class Member:
    """One band of a stack: band `band.number` of the file `path`. `band` adds what the file does not declare."""

    path: str
    band: Band


def stack(members: Sequence[Member], shown: str) -> gdal.Dataset:
    """A virtual raster of members that cover the same ground. Coarser bands are resampled by nearest neighbour."""
    parts = {path: gdal.Open(path) for path in dict.fromkeys(member.path for member in members)}
    finest = max(parts.values(), key=lambda part: part.RasterXSize * part.RasterYSize)
    root = Element("VRTDataset", rasterXSize=str(finest.RasterXSize), rasterYSize=str(finest.RasterYSize))
    SubElement(root, "SRS").text = finest.GetProjection()
    SubElement(root, "GeoTransform").text = ",".join(map(repr, finest.GetGeoTransform()))
    for member in members:
        part = parts[member.path]
        place = _place(part, finest)
        if part.RasterCount != 1 or place is None:
            text = tr("{folder} is not one image: {name} has several bands or covers other ground. Choose one file.")
            raise InputError(text.format(folder=shown, name=member.band.name))
        band = _describe(root, member.band, part.GetRasterBand(member.band.number))
        source = SubElement(band, "SimpleSource")
        SubElement(source, "SourceFilename").text = member.path
        SubElement(source, "SourceBand").text = str(member.band.number)
        for tag, sides in (("SrcRect", (0, 0, part.RasterXSize, part.RasterYSize)), ("DstRect", place)):
            SubElement(source, tag, dict(zip(("xOff", "yOff", "xSize", "ySize"), map(str, sides))))
    dataset = gdal.Open(tostring(root, encoding="unicode"))
    dataset.SetMetadataItem("BLOCK", "{} {}".format(*finest.GetRasterBand(1).GetBlockSize()), "CHANGESCOPE")
    return dataset


def _describe(root: Element, band: Band, source: gdal.Band) -> Element:
    element = SubElement(root, "VRTRasterBand", dataType=gdal.GetDataTypeName(source.DataType), band=str(len(root) - 1))
    nodata = band.nodata if source.GetNoDataValue() is None else source.GetNoDataValue()
    values = {"Description": band.name, "NoDataValue": nodata, "Scale": source.GetScale()}
    for tag, value in {**values, "Offset": source.GetOffset()}.items():
        if value is not None:
            SubElement(element, tag).text = str(value)
    for domain in ("", "IMAGERY", "ENVI"):
        items = SubElement(element, "Metadata", domain=domain)
        for key, value in {**({} if domain else band_metadata(band)), **(source.GetMetadata(domain) or {})}.items():
            SubElement(items, "MDI", key=key).text = value
    return element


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
