"""EMIT: level 2A reflectance and level 1B radiance, which are swaths with a lookup table, and the gridded level 3."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...arrays import Mask
from ..acquisition import RADIANCE, SURFACE_REFLECTANCE, Acquisition, parse_time
from ..stacks import Member
from .cache import cached
from .delivery import Delivery
from .gridding import Gridding, georeferenced
from .hdf import FILL, Hdf, cached_members, float_bands, write_masks, write_planes
from .interface import CIRRUS, CLOUD, UNUSABLE, Product

_PARAMETERS = "sensor_band_parameters"
_FIRST_LAYOUT = ("cloud flag", "cirrus flag", "water flag", "spacecraft flag", "dilated cloud flag")
_LEARNT_CLOUD = (
    "spectf-cloud flag"  # of later versions. It does not take bright desert for cloud, as the older flag does.
)
_HIDDEN: dict[str, tuple[str, ...]] = {
    CLOUD: ("cloud flag", "dilated cloud flag"),
    CIRRUS: ("cirrus flag",),
    UNUSABLE: ("spacecraft flag",),
}


class Emit(Product):
    def __init__(self, delivery: Delivery) -> None:
        super().__init__(delivery)
        cubes = (r"_L2A_RFL_.*\.nc$", r"_L3_RFL_.*\.nc$", r"_RAD_.*\.nc$", r"^(?!EMIT_L).*\.nc$")
        self._path = delivery.path(delivery.need("EMIT_L2A_RFL_….nc", *cubes))
        self._file = Hdf(self._path)
        self._cube = "radiance" if self._file.has("radiance") else "reflectance"
        mask = delivery.find(r"_L2A_MASK_.*\.nc$") if self._file.has("location") else None
        self._masks = [delivery.path(mask)] if mask else []

    def acquisition(self) -> Acquisition:
        time = parse_time(self._file.attribute("time_coverage_start", default=Path(self._path).name))
        return Acquisition("EMIT", time, RADIANCE if self._cube == "radiance" else SURFACE_REFLECTANCE)

    def members(self) -> list[Member]:
        centres, widths = (self._file.read(f"{_PARAMETERS}/{name}") for name in ("wavelengths", "fwhm"))
        good = f"{_PARAMETERS}/good_wavelengths"
        bands = float_bands(centres, widths, self._file.read(good) if self._file.has(good) else None)
        return cached_members(cached([self._path, *self._masks], lambda folder: self._write(folder, len(bands))), bands)

    def _write(self, folder: Path, count: int) -> None:
        swath = self._file.has("location")
        gridding = self._gridding() if swath else self._file.cf_gridding("crs")
        write_planes(folder / "cube.tif", self._file.planes(self._cube, 2 if swath else 0), count, gridding, FILL)
        for path in self._masks:
            write_masks(folder, self._hidden(Hdf(path)), gridding)

    def _gridding(self) -> Gridding:
        """The geometry lookup table (GLT) counts the swath's rows and columns from 1, and has 0 where it is empty."""
        cols, rows = (np.nan_to_num(self._file.read(f"location/glt_{axis}")).astype(np.intp) for axis in "xy")
        height, width, _ = self._file.shape(self._cube)
        if cols.max() > width or rows.max() > height:
            raise ValueError("location/glt_x")
        lookup = np.where((cols > 0) & (rows > 0), (rows - 1) * width + cols - 1, -1)
        return georeferenced(self._file.numbers("geotransform"), self._file.attribute("spatial_ref"), lookup)

    def _hidden(self, file: Hdf) -> dict[str, Mask]:
        """The order of the flags differs between versions, so they are found by name."""
        if file.shape("mask")[:2] != self._file.shape(self._cube)[:2]:
            raise ValueError("mask")
        labels = f"{_PARAMETERS}/mask_bands"
        names = [name.lower() for name in file.texts(labels)] if file.has(labels) else _FIRST_LAYOUT
        flags = {name: plane == 1 for name, plane in zip(names, file.planes("mask", 2))}
        hidden = _HIDDEN | ({CLOUD: (_LEARNT_CLOUD,)} if _LEARNT_CLOUD in flags else {})
        found = {mask: [flags[name] for name in wanted if name in flags] for mask, wanted in hidden.items()}
        if not found[CLOUD]:
            raise KeyError(labels)
        return {mask: np.any(planes, 0) for mask, planes in found.items() if planes}
