"""What the usual names of bands, such as B04 and B8A, say about them."""

from __future__ import annotations

import re
from collections.abc import Sequence

# The centre and the width of each band, in nanometres.
SENTINEL_2 = {
    "B1": (443, 21), "B2": (492, 66), "B3": (560, 36), "B4": (665, 31), "B5": (704, 15), "B6": (741, 15),
    "B7": (783, 20), "B8": (833, 106), "B8A": (865, 21), "B9": (945, 20), "B10": (1374, 31), "B11": (1614, 91),
    "B12": (2202, 175),
}  # fmt: skip
_BAND = re.compile(r"(?:^|[^a-z])(?:b|band[ _-]?)0*(\d{1,3}a?)(?![a-z\d])", re.IGNORECASE)


def band_code(name: str) -> str:
    """The last band code in a name, as "B4" or "B8A". Empty when it has none."""
    found = _BAND.findall(name)
    return f"B{found[-1].upper()}" if found else ""


def implied_bandpasses(names: Sequence[str]) -> list[tuple[int, int] | None]:
    """The centres and widths of bands that are named as Sentinel-2's are. No other sensor has a band 8A."""
    codes = [band_code(name) for name in names]
    return [SENTINEL_2.get(code) if "B8A" in codes else None for code in codes]
