"""Landsat 4 to 9."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ..acquisition import Acquisition, parse_time
from .bandfiles import BandFiles

OLI = {
    "B1": (443, 16), "B2": (482, 60), "B3": (561, 57), "B4": (655, 37), "B5": (865, 28), "B6": (1609, 85),
    "B7": (2201, 187), "B9": (1373, 20), "B10": (10895, 590), "B11": (12005, 1010),
}  # fmt: skip
_TM = {
    "B1": (485, 70), "B2": (560, 80), "B3": (660, 60), "B4": (835, 130), "B5": (1650, 200), "B6": (11450, 2100),
    "B7": (2220, 270),
}  # fmt: skip
_NAME = re.compile(r"L[COTE]0?([45789])")


class Landsat(BandFiles):
    def bandpasses(self) -> Mapping[str, tuple[float, float]]:
        return OLI if self._name()[1] in "89" else _TM

    def acquisition(self) -> Acquisition:
        return Acquisition(f"Landsat {self._name()[1]}", parse_time(self._name().string))

    def _name(self) -> re.Match[str]:
        return next(match for file in self.delivery.rasters if (match := _NAME.match(file.name)))
