"""Which sensor took an image, and when."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone

from osgeo import gdal

from ..language import tr, translatable

SURFACE_REFLECTANCE = translatable("surface reflectance")
TOA_REFLECTANCE = translatable("top-of-atmosphere reflectance")
RADIANCE = translatable("radiance")
DIGITAL_NUMBERS = translatable("digital numbers")

_MIDNIGHT = datetime.min.time()
_TIME = re.compile(r"(?<!\d)((?:19|20)\d\d)-?(\d\d)-?(\d\d)(?:[Tt _]?(\d\d):?(\d\d):?(\d\d))?(?!\d)")
_ORDINAL = re.compile(r"(\d{4})(\d{3})(?:T(\d\d)(\d\d)(\d\d))?")


@dataclass(frozen=True)
class Acquisition:
    """`time` is in UTC, and is midnight when only the date is known. `quantity` is what the values measure."""

    sensor: str = ""
    time: datetime | None = None
    quantity: str = ""

    @property
    def label(self) -> str:
        """The sensor and the date, as far as they are known."""
        return " ".join(filter(None, (self.sensor, f"{self.time:%Y-%m-%d}" if self.time else "")))

    @property
    def metadata(self) -> dict[str, str]:
        """The items of GDAL's IMAGERY metadata domain that state it."""
        time = f"{self.time:%Y-%m-%d %H:%M:%S}" if self.time else ""
        items = {"SATELLITEID": self.sensor, "ACQUISITIONDATETIME": time, "QUANTITY": self.quantity}
        return {key: value for key, value in items.items() if value}


def acquisition_of(dataset: gdal.Dataset) -> Acquisition:
    """What a raster's metadata states. TIFFTAG_DATETIME is ignored: it is the time at which a file was saved."""
    plain, imagery, envi = (dataset.GetMetadata(domain) or {} for domain in ("", "IMAGERY", "ENVI"))
    imagery = plain | imagery
    sensor = imagery.get("SATELLITEID") or envi.get("sensor_type", "")
    time = parse_time(imagery.get("ACQUISITIONDATETIME") or envi.get("acquisition_time", ""))
    return Acquisition("" if sensor.lower() == "unknown" else sensor, time, imagery.get("QUANTITY", ""))


def is_reversed(before: Acquisition, after: Acquisition) -> bool:
    """Whether `before` is known to be the later one. On one day, that needs the time of both."""
    if not (before.time and after.time):
        return False
    return before.time > after.time and (before.time.date() > after.time.date() or after.time.time() != _MIDNIGHT)


def cautions(before: Acquisition, after: Acquisition) -> list[str]:
    """Warnings about a pair: its dates are the wrong way round, or its values measure different things."""
    found = []
    if before.time and after.time and is_reversed(before, after):
        text = tr(
            "The before image ({before}) is later than the after image ({after}). Swap them, unless you intend this."
        )
        form = "%Y-%m-%d %H:%M" if before.time.date() == after.time.date() else "%Y-%m-%d"
        found.append(text.format(before=f"{before.time:{form}}", after=f"{after.time:{form}}"))
    if before.quantity and after.quantity and before.quantity != after.quantity:
        text = tr("The before image holds {before}, but the after image {after}. Use one processing level if you can.")
        found.append(text.format(before=tr(before.quantity), after=tr(after.quantity)))
    return found


def parse_time(text: str) -> datetime | None:
    """The first date in a text, with its time if it has one: 2024-03-01T10:20:30Z, 20240301T102030 or 20240301."""
    for match in _TIME.finditer(text):
        year, month, day, hour, minute, second = (int(part or 0) for part in match.groups())
        try:
            return datetime(year, month, day, hour, minute, second, tzinfo=timezone.utc)
        except ValueError:
            continue
    return None


def parse_ordinal_time(text: str) -> datetime | None:
    """A year with the day of that year, as NASA and USGS write them in names: 2024061 or 2024061T102030."""
    match = _ORDINAL.fullmatch(text)
    if not match:
        return None
    year, day, hours, minutes, seconds = (int(part or 0) for part in match.groups())
    if not (1900 < year < 2100 and 1 <= day <= 366):
        return None
    since = timedelta(days=day - 1, hours=hours, minutes=minutes, seconds=seconds)
    return datetime(year, 1, 1, tzinfo=timezone.utc) + since
