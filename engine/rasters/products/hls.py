"""NASA's Harmonized Landsat and Sentinel-2 (HLS), version 2. L30 and S30 number their bands differently."""

from __future__ import annotations

import re
from dataclasses import replace

from ..acquisition import SURFACE_REFLECTANCE, Acquisition, parse_ordinal_time, parse_time
from ..bands import Band
from ..sensors import SENTINEL_2
from ..stacks import Member
from .bandfiles import BandFiles, holds_integers
from .delivery import Delivery
from .interface import Bandpasses
from .landsat import OLI

_NAME = re.compile(r"HLS\.?([LS]30)\.(?:T\w{5}\.(\d{7}T\d{6})|.*doy(\d{7}))?")


class Hls(BandFiles):
    def __init__(self, delivery: Delivery) -> None:
        super().__init__(delivery)
        names = [match for file in delivery.rasters if (match := _NAME.match(file.name))]
        if not names:
            raise delivery.lacks("….B04.tif")
        self._name = names[0]

    def bandpasses(self) -> Bandpasses:
        return OLI if self._name[1] == "L30" else SENTINEL_2

    def calibrated(self, band: Band, path: str) -> Band:
        """The thermal bands of L30 are in degrees Celsius."""
        scale = 0.01 if (band.wavelength or 0) > 10_000 else 1e-4
        return replace(band, scale=scale, nodata=-9999) if holds_integers(path) else band

    def members(self) -> list[Member]:
        """This Fmask is coded in bits, which its values do not show in a scene without water or aerosol."""
        return [Member(m.path, Band(1, "HLS Fmask")) if "Fmask" in m.band.name else m for m in super().members()]

    def acquisition(self) -> Acquisition:
        time = parse_ordinal_time(self._name[2] or self._name[3] or "") or parse_time(self._name.string)
        return Acquisition(f"HLS {self._name[1]}", time, SURFACE_REFLECTANCE)
