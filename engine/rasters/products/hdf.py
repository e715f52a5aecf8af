"""Read HDF5 and netCDF products through GDAL's multidimensional API, and write their cubes as rasters."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array

from ...arrays import Array, Floats, Mask
from ..bands import Band
from ..stacks import Member
from .cache import local_copy
from .cubes import TILED
from .gridding import Gridding, georeferenced
from .interface import is_absorbed

FILL = -9999.0  # of all NASA's and Planet's cubes
_BYTES_AT_ONCE = 192 << 20


class Hdf:
    """One file. Names are paths such as "location/glt_x", in which a space and an underscore count as the same."""

    def __init__(self, path: str) -> None:
        self._dataset = gdal.OpenEx(local_copy(path), gdal.OF_MULTIDIM_RASTER)

    def has(self, name: str) -> bool:
        """Whether there is such an array or group."""
        try:
            self._node(name)
        except KeyError:
            return False
        return True

    def shape(self, name: str) -> tuple[int, ...]:
        return tuple(dimension.GetSize() for dimension in self._node(name).GetDimensions())

    def read(self, name: str) -> Array:
        return np.asarray(self._node(name).ReadAsArray())

    def texts(self, name: str) -> list[str]:
        """An array of strings. HDF-EOS's structural metadata is one, which GDAL may show as an attribute."""
        group, _, last = name.rpartition("/")
        found = self.attribute(last, group, "") or self._node(name).Read()
        return [found] if isinstance(found, str) else [str(text) for text in found]

    def attribute(self, key: str, of: str = "", default: Any = None) -> Any:
        """An attribute of the file, or of one of its arrays or groups. Without a default, it must be there."""
        found = [each for each in self._node(of).GetAttributes() if each.GetName() == key]
        if not found and default is None:
            raise KeyError(key)
        return found[0].Read() if found else default

    def numbers(self, key: str, of: str = "", default: Any = None) -> Floats:
        """An attribute that holds one or more numbers, perhaps written as text."""
        value = self.attribute(key, of, default)
        return np.atleast_1d(np.array(value.replace(",", " ").split() if isinstance(value, str) else value, float))

    def planes(self, name: str, axis: int) -> Iterator[Array]:
        """Each band of a cube whose bands lie along `axis`. They are read in groups, to bound the memory."""
        array, shape = self._node(name), self.shape(name)
        step = max(1, _BYTES_AT_ONCE * shape[axis] // (array.GetTotalElementsCount() * array.GetDataType().GetSize()))
        for first in range(0, shape[axis], step):
            start, count = [0, 0, 0], list(shape)
            start[axis], count[axis] = first, min(step, shape[axis] - first)
            yield from np.moveaxis(array.ReadAsArray(array_start_idx=start, count=count), axis, 0)

    def cf_gridding(self, *names: str) -> Gridding:
        """The grid that GDAL's attributes state, on the first of these grid-mapping variables that the file has."""
        name = next((name for name in names if self.has(name)), names[0])
        crs = self.attribute("spatial_ref", name, "") or self.attribute("crs_wkt", name)
        return georeferenced(self.numbers("GeoTransform", name), crs)

    def _node(self, name: str) -> Any:
        node = self._dataset.GetRootGroup()
        for part in filter(None, name.replace(" ", "_").split("/")):
            groups = {each.replace(" ", "_"): each for each in node.GetGroupNames() or []}
            arrays = {each.replace(" ", "_"): each for each in node.GetMDArrayNames(["SHOW_ALL=YES"]) or []}
            if part not in groups and part not in arrays:
                raise KeyError(name)
            node = node.OpenGroup(groups[part]) if part in groups else node.OpenMDArray(arrays[part])
        return node


def float_bands(centres: Array, widths: Array, good: Array | None) -> list[Band]:
    """The bands of an unscaled cube. `good` is its list of usable bands, if it has one."""
    if not len(centres) == len(widths) == len(centres if good is None else good):
        raise ValueError("wavelengths")
    bad = map(is_absorbed, centres) if good is None else good == 0
    return [
        Band(number, "", round(float(centre), 3), bool(unused), nodata=FILL, width=round(float(width), 3))
        for number, (centre, width, unused) in enumerate(zip(centres, widths, bad), 1)
    ]


def write_planes(file: Path, planes: Iterator[Array], count: int, gridding: Gridding, fill: float | None) -> None:
    """Write `count` planes, in the geometry in which the product holds them, as a GeoTIFF on its map grid."""
    dataset, written = None, 0
    try:
        for written, plane in enumerate(planes, 1):
            placed = gridding.placed(plane, fill or 0)
            if dataset is None:
                kind = gdal_array.NumericTypeCodeToGDALTypeCode(placed.dtype)
                dataset = gdal.GetDriverByName("GTiff").Create(str(file), *placed.shape[::-1], count, kind, TILED)
                dataset.SetGeoTransform(gridding.transform)
                dataset.SetProjection(gridding.crs)
                if fill is not None:
                    dataset.GetRasterBand(1).SetNoDataValue(fill)
            if written > count:
                break
            dataset.GetRasterBand(written).WriteArray(placed)
            dataset.FlushCache()
    finally:
        dataset = None  # Windows cannot move or delete an open file.
    if written != count:
        raise ValueError("wavelengths")


def write_masks(folder: Path, masks: Mapping[str, Mask], gridding: Gridding) -> None:
    """Write each mask under its name, where `cached_members` finds it."""
    for name, mask in masks.items():
        write_planes(folder / f"{name}.mask.tif", iter([mask.astype(np.uint8)]), 1, gridding, None)


def cached_members(folder: Path, bands: Sequence[Band]) -> list[Member]:
    """The members for the cube.tif and the masks in a folder of the cache."""
    masks = [Member.mask(str(file), file.name.partition(".")[0]) for file in sorted(folder.glob("*.mask.tif"))]
    return [Member(str(folder / "cube.tif"), band) for band in bands] + masks
