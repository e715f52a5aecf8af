"""An image with one file for each band, whose name says which band it is."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import PurePosixPath

from osgeo import gdal

from ...errors import InputError, listed
from ...language import tr
from ..acquisition import Acquisition
from ..bands import Band
from ..quality import coding_named
from ..sensors import band_code
from ..stacks import Member
from .interface import Bandpasses, Product

_COLOURS = ("coastal", "blue", "green", "red", "rededge1", "rededge2", "rededge3", "nir", "swir1", "swir2")
_POLARISATION = re.compile(r"(?:^|[^a-z])(vv|vh|hh|hv)(?![a-z])")
_MAX_FILES = 10_000


class BandFiles(Product):
    """Reads the band files of an unknown sensor. The reader of a known sensor adds bandpasses and calibration."""

    def bandpasses(self) -> Bandpasses:
        """The sensor's bands, by their codes."""
        return {}

    def calibrated(self, band: Band, path: str) -> Band:
        """One of those bands, whose file is `path`, with its scale, offset and no-data value."""
        return band

    def acquisition(self) -> Acquisition:
        return Acquisition()

    def members(self) -> list[Member]:
        known, members = self.bandpasses(), []
        for name, file in self._files().items():
            path = self.delivery.path(file)
            if name in known:
                band = Band(1, name, known[name][0], width=known[name][1])
                members.append(Member(path, self.calibrated(band, path)))
            # Landsat's panchromatic band only repeats the others on a finer grid.
            elif not (known and name == "B8"):
                members.append(Member(path, Band(1, name)))
        return members

    def _files(self) -> dict[str, PurePosixPath]:
        """The file of each band, in spectral order, with any quality band last."""
        files = self.delivery.rasters
        if not files or len(files) > _MAX_FILES:
            text = tr("{folder} holds no band files of one image. Choose another folder.")
            raise InputError(text.format(folder=self.delivery.name))
        names = {file: _band_name(file.stem) for file in files}
        if not any(name and not coding_named(name) for name in names.values()):
            names = {file: name or file.stem for file, name in names.items()}
        ordered = sorted(set(names.values()) - {""}, key=_order)
        return {name: self._finest([file for file in files if names[file] == name], name) for name in ordered}

    def _finest(self, files: list[PurePosixPath], name: str) -> PurePosixPath:
        """Sentinel-2 level 2A repeats a band at 10, 20 and 60 m. Any other repeat belongs to another image."""
        if len({re.sub(r"_\d0m$", "", file.stem) for file in files}) > 1:
            text = tr("{folder} holds band {name} more than once ({files}). Keep one image in each folder.")
            raise InputError(text.format(folder=self.delivery.name, name=name, files=listed([f.name for f in files])))
        return files[0]


def holds_integers(path: str) -> bool:
    """Whether a band file still has digital numbers. One that another program has scaled must not be scaled again."""
    dataset = gdal.Open(path)
    return dataset.GetRasterBand(1).DataType not in (gdal.GDT_Float32, gdal.GDT_Float64)


def zero_as_fill(members: list[Member]) -> list[Member]:
    """For band files without metadata: 0 is no data if it fills a corner, as it does outside a satellite's swath."""
    dataset = gdal.Open(members[0].path)
    corners = [(col, row) for col in (0, dataset.RasterXSize - 1) for row in (0, dataset.RasterYSize - 1)]
    if all(dataset.ReadAsArray(col, row, 1, 1).any() for col, row in corners):
        return members
    return [replace(each, band=replace(each.band, nodata=0)) if each.band.wavelength else each for each in members]


def _band_name(stem: str) -> str:
    polarisation = _POLARISATION.search(stem.lower())
    colour = re.split(r"[^a-z\d]", stem.lower())[-1]
    other = colour if colour in _COLOURS else polarisation[1].upper() if polarisation else ""
    return coding_named(stem) or band_code(stem) or other


def _order(name: str) -> tuple[bool, int, list[str]]:
    padded = [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", name)]
    return bool(coding_named(name)), _COLOURS.index(name) if name in _COLOURS else 0, padded
