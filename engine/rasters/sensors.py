"""What the names of Sentinel-2 and Landsat band files say about their wavelengths."""

from __future__ import annotations

import re
from collections.abc import Sequence

# Band centres in nanometres. Landsat's panchromatic band is left out: it repeats the others on a finer grid.
_SENTINEL_2 = {
    "B1": 443, "B2": 492, "B3": 560, "B4": 665, "B5": 704, "B6": 741, "B7": 783,
    "B8": 833, "B8A": 865, "B9": 945, "B10": 1374, "B11": 1614, "B12": 2202,
}  # fmt: skip
_OLI = {"B1": 443, "B2": 482, "B3": 561, "B4": 655, "B5": 865, "B6": 1609, "B7": 2201, "B9": 1373}
_THERMAL = {"B10": 10895, "B11": 12005}
_TM = {"B1": 485, "B2": 560, "B3": 660, "B4": 835, "B5": 1650, "B6": 11450, "B7": 2220}
_PRODUCTS = (
    (r"(^|_)(S2[A-D]_|T\d\d[A-Z]{3}_)", _SENTINEL_2),
    (r"^L[CO]0?[89]", {**_OLI, **_THERMAL}),
    (r"^L[TE]0?[457]", _TM),
)
_BAND = re.compile(r"(?:^|[^a-z])(?:b|band[ _-]?)0*(\d{1,3}a?)(?![a-z\d])", re.IGNORECASE)


def band_code(name: str) -> str:
    """The band that a name ends with, as "B4" or "B8A". Empty when it has none."""
    found = _BAND.findall(name)
    return f"B{found[-1].upper()}" if found else ""


def product_bands(file_name: str) -> dict[str, int]:
    """Wavelength by band code for a file that is named as its agency names it, and otherwise nothing."""
    return next((bands for pattern, bands in _PRODUCTS if re.search(pattern, file_name)), {})


def implied_wavelengths(names: Sequence[str]) -> list[float | None]:
    """Wavelengths of bands that are named as Sentinel-2's are. No other sensor has a band 8A."""
    codes = [band_code(name) for name in names]
    return [_SENTINEL_2.get(code) if "B8A" in codes else None for code in codes]
