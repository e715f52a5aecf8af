"""What a raster's metadata says about its bands."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from osgeo import gdal

from ..errors import InputError
from ..language import tr
from .sensors import implied_bandpasses

_NANOMETRES = {"nm": 1.0, "nano": 1.0, "um": 1e3, "µm": 1e3, "μm": 1e3, "micr": 1e3, "mm": 1e6, "milli": 1e6}
_WAVELENGTH_KEYS = ("wavelength", "central_wavelength", "center_wavelength", "netcdf_dim_wavelength")
_IN_NAME = re.compile(r"(\d+(?:\.\d+)?)\s*(nm|nanomet|[uµμ]m|micro)", re.IGNORECASE)
_COLOURS = {
    gdal.GCI_RedBand: "red",
    gdal.GCI_GreenBand: "green",
    gdal.GCI_BlueBand: "blue",
    gdal.GCI_AlphaBand: "alpha",
}
_TRUE_COLOUR = {"red": 655, "green": 555, "blue": 480}


@dataclass(frozen=True)
class Band:
    """One band of a file."""

    number: int  # from 1
    name: str = ""
    wavelength: float | None = None  # nanometres
    bad: bool = False  # on the file's bad-band list
    colour: str = ""  # red, green, blue or alpha, where the file says so
    nodata: float | None = None
    scale: float = 1.0
    offset: float = 0.0
    width: float | None = None  # full width at half maximum (FWHM), in nanometres
    is_mask: bool = False  # a product's reader made it: 1 hides the ground, and the band's name says with what


def describe_bands(dataset: gdal.Dataset) -> tuple[Band, ...]:
    """Every band, with its wavelength in whichever convention the file has it."""
    shared = _items(dataset)
    listed = {key: shared.get(key, "").strip("{}[] ").split(",") for key in ("wavelength", "fwhm", "bbl")}
    unit = {key: value for key, value in shared.items() if key in ("wavelength_units", "wavelength_unit")}
    bands = []
    for index in range(dataset.RasterCount):
        band = dataset.GetRasterBand(index + 1)
        own = {key: values[index] for key, values in listed.items() if len(values) == dataset.RasterCount}
        items = {**unit, **own, **_items(band)}
        name = _text(band.GetDescription())
        colour = _COLOURS.get(band.GetColorInterpretation(), "")
        stored = band.GetNoDataValue(), band.GetScale() or 1.0, band.GetOffset() or 0.0
        wavelength, bad = _wavelength(items, name), _number(items.get("bbl")) == 0
        width, is_mask = _width(items, wavelength), items.get("hides_ground") == "1"
        bands.append(Band(index + 1, name, wavelength, bad, colour, *stored, width, is_mask))
    if not any(band.wavelength for band in bands):
        implied = implied_bandpasses([band.name for band in bands])
        bands = [replace(b, wavelength=known[0], width=known[1]) if known else b for b, known in zip(bands, implied)]
    return tuple(bands)


def band_metadata(band: Band) -> dict[str, str]:
    """The metadata items from which `describe_bands` reads a band's wavelength and width, and whether it is bad."""
    items = {"wavelength": str(band.wavelength), "wavelength_units": "nm"} if band.wavelength else {}
    return items | ({"fwhm": str(band.width)} if band.width else {}) | ({"bbl": "0"} if band.bad else {})


def parse_numbers(text: str, count: int, file: str) -> list[int]:
    """The band numbers in a text such as "1-6,8", in its order."""
    numbers: list[int] = []
    for part in re.split(r"[,;\s]+", re.sub(r"\s*[-–]\s*", "-", text).strip(",; ")):
        match = re.fullmatch(r"(\d{1,6})(?:-(\d{1,6}))?", part)
        first, last = (int(match[1]), int(match[2] or match[1])) if match else (0, 0)
        if not 1 <= first <= last <= count:
            message = tr("{file} has bands 1 to {count}, so “{bands}” cannot be used. Give numbers such as 1-3,5.")
            raise InputError(message.format(file=file, count=count, bands=" ".join(text.split())))
        numbers += range(first, last + 1)
    return list(dict.fromkeys(numbers))


def true_colour(bands: Sequence[Band]) -> tuple[int, ...]:
    """Indices of the three bands that best stand for red, green and blue."""
    distances = [[abs((band.wavelength or 0) - wanted) for band in bands] for wanted in _TRUE_COLOUR.values()]
    if all(min(row) < 60 for row in distances):
        return tuple(row.index(min(row)) for row in distances)
    for labels in ([band.name.lower() for band in bands], [band.colour for band in bands]):
        if all(colour in labels for colour in _TRUE_COLOUR):
            return tuple(labels.index(colour) for colour in _TRUE_COLOUR)
    count = len(bands)
    if count <= 3:
        return tuple(index % count for index in range(3))
    if count > 20:
        return count // 6, count // 10, count // 25
    # Sentinel-2 stacks begin with a coastal band; most others begin with blue.
    return (3, 2, 1) if count >= 12 else (2, 1, 0)


def _items(holder: gdal.MajorObject) -> dict[str, str]:
    domains = [holder.GetMetadata(domain) or {} for domain in ("ENVI", "IMAGERY", "")]
    return {_text(key).lower().replace(" ", "_"): _text(value) for items in domains for key, value in items.items()}


def _text(value: str | bytes) -> str:
    """Old headers are in a Windows code page, which GDAL passes on undecoded."""
    data = value if isinstance(value, bytes) else value.encode("utf-8", "surrogateescape")
    try:
        return data.decode().strip()
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace").strip()


def _number(text: str | None) -> float | None:
    try:
        value = float(text or "")
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def _wavelength(items: dict[str, str], name: str) -> float | None:
    unit = items.get("wavelength_units", items.get("wavelength_unit", "")).lower()
    value = next((_number(items[key]) for key in _WAVELENGTH_KEYS if _number(items.get(key))), None)
    if not value and _number(items.get("central_wavelength_um")):
        value, unit = _number(items["central_wavelength_um"]), "um"
    if not value and (match := _IN_NAME.search(name)):
        value, unit = float(match[1]), match[2].lower()
    if not value or value < 0 or unit.startswith(("index", "ghz", "mhz")):
        return None
    if unit.startswith("wavenumber"):
        return round(1e7 / value, 4)
    # Optical wavelengths are under 20 in micrometres and over 300 in nanometres, which settles a missing unit.
    factor = next((size for start, size in _NANOMETRES.items() if unit.startswith(start)), 1e3 if value < 100 else 1.0)
    return round(value * factor, 4)


def _width(items: dict[str, str], wavelength: float | None) -> float | None:
    """A band's width is between a 1000th and a half of its wavelength, which settles the unit."""
    value = _number(items.get("fwhm")) or _number(items.get("fwhm_um")) or 0
    if not wavelength or value <= 0:
        return None
    return round(value * 1000 if value * 1000 < wavelength * 0.6 else value, 4)
