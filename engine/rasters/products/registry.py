"""Open the product in a folder, an archive or a file, importing only the reader that it needs."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from importlib import import_module
from pathlib import Path, PurePosixPath

from osgeo import gdal

from ...errors import InputError
from ...language import tr
from ..damage import damaged, is_broken_off
from .delivery import ARCHIVE, Delivery, IncompleteError
from .names import ENTRIES, PREFIX, SIDECAR, Scene, scene_of, scenes_among

_CUBE = re.compile(r"[:/](\w+_Cube|\w*reflectance|\w*radiance)$")  # a subdataset that stands for its product
_ANY_METADATA = re.compile(r"\w+_MTL\.(txt|xml|json)", re.IGNORECASE)


def open_product(path: str, file: Path) -> gdal.Dataset | None:
    """The image in a folder or archive, or the product for which a file stands. None for any other file.

    `path` is the name that the user gave, and `file` what it names on disk.
    """
    if file.is_dir():
        return _open_all(path, str(file))
    if ARCHIVE.search(file.name):
        return _open_all(path, _inside(str(file)))
    scene = scene_of(file.name)
    if re.match(r'(HDF5|NETCDF):"', path) and not _CUBE.search(path):
        return None
    if not (scene and (path.startswith(f"{PREFIX}:") or scene[0].is_opened_by(file.name))):
        return _open_all(path, str(file.parent)) if _ANY_METADATA.fullmatch(file.name) else None
    # The bands of Sentinel-2 lie in folders below its metadata.
    delivery = Delivery.of(path, str(file.parent), file.name.startswith("MTD_"), PurePosixPath(file.name))
    scenes = [each for each in scenes_among(delivery.files) if each[0] == scene[0]]
    if not scene[1] and len(scenes) > 1:
        raise delivery.several([name for _, name in scenes])
    try:
        return _read(delivery, scene if scene[1] or not scenes else scenes[0])
    except IncompleteError:
        if SIDECAR.search(file.name) and file.suffix.lower() != ".hdr":
            raise
        return None  # A cube that was parted from its metadata is a raster like any other.


def open_renamed(path: str, arrays: Iterable[str]) -> gdal.Dataset | None:
    """The product in an HDF5 or netCDF file of any name, known by the names of its arrays."""
    names, file = " ".join(arrays), Path(path)
    entry = next((entry for entry in ENTRIES if re.search(entry.inside, names)), None)
    if entry is None or scene_of(file.name) or not file.is_file():
        return None
    return _read(Delivery(path, str(file.parent), (PurePosixPath(file.name),)), (entry, ""))


def open_sentinel_subdataset(path: str) -> gdal.Dataset:
    """What GDAL calls SENTINEL2_L2A:MTD_MSIL2A.xml:10m:EPSG_32632, as reflectance."""
    return _open_with("sentinel2.Subdataset", Delivery(path, "", ()))


def _open_all(name: str, root: str, depth: int = 0) -> gdal.Dataset:
    """The one image in a folder. Its subfolders are searched only if it has none itself."""
    for recursive in (False, True):
        delivery = Delivery.of(name, root, recursive)
        scenes = scenes_among(delivery.files)
        archives = [file for file in delivery.files if ARCHIVE.search(file.name)]
        packed = [file for file in archives if scene_of(ARCHIVE.sub("", file.name))]
        is_sentinel = any(file.name.startswith("MTD_") for file in delivery.files)
        if is_sentinel and not recursive:
            continue  # the only raster at the top of a Sentinel-2 product is its thumbnail
        if scenes or delivery.rasters:
            break
    if is_sentinel and not scenes:
        raise delivery.lacks("…_B04.jp2")
    if len(scenes) > 1:
        raise delivery.several([scene for _, scene in scenes])
    if not scenes and (archives := packed or ([] if delivery.rasters else archives)) and depth < 2:
        if len(archives) > 1:
            raise delivery.several([file.name for file in archives])
        return _open_all(name, _inside(delivery.path(archives[0])), depth + 1)
    single = delivery.rasters[0] if len(delivery.rasters) == 1 and not is_sentinel else None
    if scenes and not (single and scenes[0][0].has_band_files):
        try:
            return _read(delivery, scenes[0])
        except IncompleteError:
            if not single or SIDECAR.search(single.name) or single.suffix == ".nc":
                raise
    return gdal.Open(delivery.path(single)) if single else _open_with("bandfiles.BandFiles", delivery)


def _inside(archive: str) -> str:
    """The folder, real or virtual, that holds an archive's files."""
    from .cache import local_copy, untarred

    archive = local_copy(archive)
    if is_broken_off(archive):
        raise damaged(archive)
    return str(untarred(archive)) if archive.lower().endswith("gz") else f"/vsi{archive[-3:].lower()}/{archive}"


def _read(delivery: Delivery, scene: Scene) -> gdal.Dataset:
    """The reader sees the scene's own files, and those whose names say nothing."""
    own = [file for file in delivery.files if scene_of(file.name) in (None, scene, (scene[0], ""))]
    return _open_with(scene[0].reader, replace(delivery, files=tuple(own)))


def _open_with(reader: str, delivery: Delivery) -> gdal.Dataset:
    module, name = reader.split(".")
    product = getattr(import_module(f".{module}", __package__), name)
    try:
        return product(delivery).open()
    except (LookupError, ValueError, ZeroDivisionError, OSError) as error:
        text = tr("The metadata of {product} is damaged or of an unknown version ({detail}). Download it again.")
        raise InputError(text.format(product=delivery.name, detail=" ".join(str(error).split())[:80])) from error
