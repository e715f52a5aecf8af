"""Landsat 1 to 9: levels 1 and 2 of Collection 2, and the surface reflectance of Collection 1."""

from __future__ import annotations

import math
import re
from dataclasses import replace

from ..acquisition import DIGITAL_NUMBERS, SURFACE_REFLECTANCE, TOA_REFLECTANCE, Acquisition, parse_time
from ..bands import Band
from ..stacks import Member
from .bandfiles import BandFiles, holds_integers, zero_as_fill
from .delivery import Delivery
from .interface import Bandpasses
from .metadata import first_values

OLI = {
    "B1": (443, 16), "B2": (482, 60), "B3": (561, 57), "B4": (655, 37), "B5": (865, 28), "B6": (1609, 85),
    "B7": (2201, 187), "B9": (1373, 20), "B10": (10895, 590), "B11": (12005, 1010),
}  # fmt: skip
_TM = {
    "B1": (485, 70), "B2": (560, 80), "B3": (660, 60), "B4": (835, 130), "B5": (1650, 200), "B6": (11450, 2100),
    "B7": (2220, 270),
}  # fmt: skip
_MSS = ((550, 100), (650, 100), (750, 100), (950, 300))
_NAME = re.compile(r"L([COTEM])0?([1-9])")
# The scale, the offset and the fill, by the file's name. They are the same for every scene of a collection.
_LEVEL_2 = {"_SR_B": (2.75e-5, -0.2, 0), "_ST_B": (0.00341802, 149.0, 0), "_sr_band": (1e-4, 0.0, -9999)}
_THERMAL = 10_000  # nanometres


class Landsat(BandFiles):
    def __init__(self, delivery: Delivery) -> None:
        super().__init__(delivery)
        names = [match for file in delivery.rasters if (match := _NAME.match(file.name))]
        if not names:
            raise delivery.lacks("…_B4.TIF")
        self._name = names[0]
        self._is_level_2 = any(word in name.string for name in names for word in _LEVEL_2)
        file = delivery.find(r"_MTL\.txt$", r"_MTL\.(xml|json)$")
        self._values = first_values(delivery.read(file)) if file else {}

    def bandpasses(self) -> Bandpasses:
        instrument, satellite = self._name[1], int(self._name[2])
        if instrument == "M":
            return {f"B{number}": band for number, band in enumerate(_MSS, 4 if satellite <= 3 else 1)}
        return OLI if satellite >= 8 else _TM

    def calibrated(self, band: Band, path: str) -> Band:
        """Level 2 gives surface reflectance and kelvin; level 1, top-of-atmosphere reflectance and thermal radiance."""
        if not holds_integers(path):
            return band
        name, number = path.rpartition("/")[2], band.name[1:]
        for word, (scale, offset, fill) in _LEVEL_2.items():
            if word in name:
                return replace(band, scale=scale, offset=offset, nodata=fill)
        if not self._is_level_1:
            return band
        if (band.wavelength or 0) > _THERMAL:
            kind, sun, number = "RADIANCE", 1.0, number + "_VCID_1" * ("_VCID_1" in name)
        else:
            kind, sun = "REFLECTANCE", math.sin(math.radians(float(self._values["SUN_ELEVATION"])))
        scale, offset = (float(self._values[f"{kind}_{key}_BAND_{number}"]) for key in ("MULT", "ADD"))
        # The sun of a night scene is below the horizon.
        return replace(band, scale=scale / sun, offset=offset / sun, nodata=0) if sun > 0 else band

    def members(self) -> list[Member]:
        members = super().members()
        return members if members[0].band.nodata is not None else zero_as_fill(members)

    def acquisition(self) -> Acquisition:
        stated = f"{self._values.get('DATE_ACQUIRED')}T{self._values.get('SCENE_CENTER_TIME')}"
        quantity = SURFACE_REFLECTANCE if self._is_level_2 else TOA_REFLECTANCE if self._is_level_1 else DIGITAL_NUMBERS
        return Acquisition(f"Landsat {self._name[2]}", parse_time(stated) or parse_time(self._name.string), quantity)

    @property
    def _is_level_1(self) -> bool:
        is_level_2 = self._is_level_2 or self._values.get("PROCESSING_LEVEL", "").startswith("L2")
        return not is_level_2 and any(key.startswith("REFLECTANCE_MULT") for key in self._values)
