"""Sentinel-2 MSI, levels 1C and 2A."""

from __future__ import annotations

from collections.abc import Mapping

from ..acquisition import Acquisition, parse_time
from ..sensors import SENTINEL_2
from .bandfiles import BandFiles


class Sentinel2(BandFiles):
    def bandpasses(self) -> Mapping[str, tuple[float, float]]:
        return SENTINEL_2

    def acquisition(self) -> Acquisition:
        return Acquisition("Sentinel-2", parse_time(self.members()[0].path.rpartition("/")[2]))
