"""Read arrays from MATLAB files, the format in which hyperspectral benchmarks are published."""

from __future__ import annotations

import math
import re
import zlib
from functools import lru_cache
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..arrays import Array
from ..errors import InputError, listed, missing
from ..language import tr

MAX_VALUES = 500_000_000
_NUMERIC = re.compile(r"double|single|logical|u?int\d+")


def split(name: str) -> tuple[str, str]:
    """The file and the variable in "file.mat:variable". The variable may be empty."""
    match = re.fullmatch(r"(.+\.mat):(\w+)", name, re.IGNORECASE)
    return (match[1], match[2]) if match else (name, "")


def read_array(name: str) -> Array:
    """The (rows, columns) or (rows, columns, bands) array in "file.mat" or "file.mat:variable". Do not write to it."""
    path, variable = split(str(name))
    if not Path(path).is_file():
        raise missing(path)
    status = Path(path).stat()
    return _read(path, variable, (status.st_mtime_ns, status.st_size))


@lru_cache(maxsize=2)  # every thread opens both dates for itself
def _read(path: str, variable: str, _version: tuple[int, int]) -> Array:
    from scipy.io import matlab

    unreadable = getattr(matlab, "MatReadError", None) or matlab.miobase.MatReadError  # SciPy 1.8 moved it
    try:
        with Path(path).open("rb") as file:
            is_hdf5 = file.read(10) == b"MATLAB 7.3"
        if is_hdf5:
            array = _read_hdf5(path, variable)
        else:
            shapes = {name: shape for name, shape, kind in matlab.whosmat(path) if _NUMERIC.fullmatch(kind)}
            variable = _choose(path, variable, shapes)
            array = matlab.loadmat(path, variable_names=[variable])[variable]
    except (OSError, ValueError, TypeError, IndexError, RuntimeError, zlib.error, unreadable) as error:
        text = tr("{file} is not a MATLAB file that can be read, or is damaged. Save it again from MATLAB.")
        raise InputError(text.format(file=path)) from error
    if array.dtype.kind == "c":
        array = np.abs(array)
    kind = {"bool": "uint8", "int8": "int16", "int64": "float64", "uint64": "float64"}.get(array.dtype.name)
    return array.astype(kind or array.dtype.name, copy=False)


def _read_hdf5(path: str, variable: str) -> Array:
    dataset = gdal.OpenEx(f"HDF5:{path}", gdal.OF_MULTIDIM_RASTER)
    if dataset is None:
        raise OSError(path)
    root = dataset.GetRootGroup()
    arrays = {name: root.OpenMDArray(name) for name in root.GetMDArrayNames() or ()}
    shapes = {
        name: tuple(dimension.GetSize() for dimension in array.GetDimensions())
        for name, array in arrays.items()
        if array and array.GetDataType().GetClass() == gdal.GEDTC_NUMERIC
    }
    # MATLAB stores columns first, so HDF5 sees the axes in reverse.
    return arrays[_choose(path, variable, shapes)].ReadAsArray().T


def _choose(path: str, variable: str, shapes: dict[str, tuple[int, ...]]) -> str:
    images = [name for name, shape in shapes.items() if len(shape) in (2, 3) and sorted(shape)[-2] > 1]
    if not images:
        raise InputError(tr("{file} holds no image. Choose another file.").format(file=path))
    if not variable and len(images) == 1:
        variable = images[0]
    if variable not in images:
        text = tr("{file} holds several rasters ({names}). Choose one, as in {example}.")
        if variable:
            text = tr("{file} has no variable {name}. Choose one of: {names}.")
        raise InputError(text.format(file=path, name=variable, names=listed(images), example=f"{path}:{images[0]}"))
    if math.prod(shapes[variable]) > MAX_VALUES:
        text = tr("{file} exceeds the limit of {count} values in a MATLAB array. Save it as GeoTIFF or ENVI.")
        raise InputError(text.format(file=path, count=f"{MAX_VALUES:,}"))
    return variable
