"""Files of one band each become one raster, on the finest of their grids."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from pathlib import PurePosixPath
from xml.etree.ElementTree import Element, SubElement, tostring  # nosec B405 (it only writes XML)

from osgeo import gdal

from ..errors import InputError, listed
from ..language import tr
from .quality import coding_named
from .sensors import band_code, product_bands

_ENDINGS = (".tif", ".tiff", ".gtif", ".jp2", ".img", ".dat", ".bsq", ".png", ".jpg", ".vrt", ".nc")
_NOT_BANDS = re.compile(r"(^|[/_])(MSK_|QI_DATA/|__MACOSX/|gap_mask/)|(^|/)\.|_VCID_2")
_COLOURS = ("coastal", "blue", "green", "red", "rededge1", "rededge2", "rededge3", "nir", "swir1", "swir2")
_POLARISATION = re.compile(r"(?:^|[^a-z])(vv|vh|hh|hv)(?![a-z])")
_MAX_FILES = 10_000


@dataclass(frozen=True)
class Member:
    """One band of a stack."""

    path: str
    name: str
    wavelength: float | None = None
    nodata: float | None = None  # for a file that declares none


def open_folder(folder: str, shown: str) -> gdal.Dataset:
    """The bands in a folder or archive, in spectral order, with any quality band last."""
    files = _rasters(gdal.ReadDir(folder) or [])
    if not files:
        files = _rasters(gdal.ReadDirRecursive(folder) or [])
    if not files or len(files) > _MAX_FILES:
        raise InputError(tr("{folder} holds no band files of one image. Choose another folder.").format(folder=shown))
    if len(files) == 1:
        return gdal.Open(f"{folder}/{files[0]}")
    names = {file: _band_name(file.stem) for file in files}
    if not any(name and not coding_named(name) for name in names.values()):
        names = {file: name or file.stem for file, name in names.items()}
    members = []
    for name in sorted(set(names.values()) - {""}, key=_order):
        file = _finest([file for file in files if names[file] == name], name, shown)
        known = product_bands(file.name)
        if name in known or not (known and name == "B8"):
            members.append(Member(f"{folder}/{file}", name, known.get(name)))
    # Sentinel-2 and Landsat fill the ground outside their swath with 0, and it ends elsewhere in each band.
    if members[0].wavelength and _has_blank_corner(members[0].path):
        members = [replace(member, nodata=0) if member.wavelength else member for member in members]
    return stack(members, shown)


def stack(members: list[Member], shown: str) -> gdal.Dataset:
    """A virtual raster of members that cover the same ground. Coarser pixels are repeated."""
    parts = [gdal.Open(member.path) for member in members]
    finest = max(parts, key=lambda part: part.RasterXSize * part.RasterYSize)
    root = Element("VRTDataset", rasterXSize=str(finest.RasterXSize), rasterYSize=str(finest.RasterYSize))
    SubElement(root, "SRS").text = finest.GetProjection()
    SubElement(root, "GeoTransform").text = ",".join(map(repr, finest.GetGeoTransform()))
    for member, part in zip(members, parts):
        place = _place(part, finest)
        if part.RasterCount != 1 or place is None:
            text = tr("{folder} is not one image: {name} has several bands or covers other ground. Choose one file.")
            raise InputError(text.format(folder=shown, name=member.name))
        band = _describe(root, member, part.GetRasterBand(1))
        source = SubElement(band, "SimpleSource")
        SubElement(source, "SourceFilename").text = member.path
        SubElement(source, "SourceBand").text = "1"
        for tag, sides in (("SrcRect", (0, 0, part.RasterXSize, part.RasterYSize)), ("DstRect", place)):
            SubElement(source, tag, dict(zip(("xOff", "yOff", "xSize", "ySize"), map(str, sides))))
    dataset = gdal.Open(tostring(root, encoding="unicode"))
    dataset.SetMetadataItem("BLOCK", "{} {}".format(*finest.GetRasterBand(1).GetBlockSize()), "CHANGESCOPE")
    return dataset


def _describe(root: Element, member: Member, source: gdal.Band) -> Element:
    band = SubElement(root, "VRTRasterBand", dataType=gdal.GetDataTypeName(source.DataType), band=str(len(root) - 1))
    nodata = member.nodata if source.GetNoDataValue() is None else source.GetNoDataValue()
    values = {"Description": member.name, "NoDataValue": nodata, "Scale": source.GetScale()}
    for tag, value in {**values, "Offset": source.GetOffset()}.items():
        if value is not None:
            SubElement(band, tag).text = str(value)
    known = {"wavelength": str(member.wavelength), "wavelength_units": "nm"} if member.wavelength else {}
    for domain in ("", "IMAGERY", "ENVI"):
        items = SubElement(band, "Metadata", domain=domain)
        for key, value in {**({} if domain else known), **(source.GetMetadata(domain) or {})}.items():
            SubElement(items, "MDI", key=key).text = value
    return band


def _place(part: gdal.Dataset, finest: gdal.Dataset) -> tuple[float, ...] | None:
    """Where `part` lies in the pixels of `finest`, or None when it is not the same ground."""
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


def _has_blank_corner(path: str) -> bool:
    dataset = gdal.Open(path)
    corners = [(col, row) for col in (0, dataset.RasterXSize - 1) for row in (0, dataset.RasterYSize - 1)]
    return any(not dataset.ReadAsArray(col, row, 1, 1).any() for col, row in corners)


def _rasters(entries: list[str]) -> list[PurePosixPath]:
    files = [PurePosixPath(entry) for entry in sorted(entries) if not _NOT_BANDS.search(entry)]
    return [file for file in files if file.suffix.lower() in _ENDINGS]


def _band_name(stem: str) -> str:
    polarisation = _POLARISATION.search(stem.lower())
    colour = re.split(r"[^a-z\d]", stem.lower())[-1]
    other = colour if colour in _COLOURS else polarisation[1].upper() if polarisation else ""
    return coding_named(stem) or band_code(stem) or other


def _order(name: str) -> tuple[bool, int, list[str]]:
    padded = [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", name)]
    return bool(coding_named(name)), _COLOURS.index(name) if name in _COLOURS else 0, padded


def _finest(files: list[PurePosixPath], name: str, shown: str) -> PurePosixPath:
    """Sentinel-2 level 2A repeats a band at 10, 20 and 60 m. Any other repeat is another image."""
    if len({re.sub(r"_\d0m$", "", file.stem) for file in files}) > 1:
        text = tr("{folder} holds band {name} more than once ({files}). Keep one image in each folder.")
        raise InputError(text.format(folder=shown, name=name, files=listed([file.name for file in files])))
    return min(files, key=lambda file: (file.stem, _ENDINGS.index(file.suffix.lower())))
