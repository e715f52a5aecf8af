"""What a STAC item says about its image: the time, the files of its bands, their calibration and the cloud mask."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Any
from urllib.parse import urljoin

from osgeo import ogr

from ..errors import InputError, listed
from ..language import tr
from ..rasters.acquisition import SURFACE_REFLECTANCE, TOA_REFLECTANCE, Acquisition, parse_time
from ..rasters.bands import Band
from ..rasters.sensors import SENTINEL_2, band_code
from .search import link_of
from .service import is_web, quoted

_QUALITY = ("scl", "qa_pixel", "fmask", "pixel_qa")
_NOT_SPECTRA = {"thumbnail", "overview", "visual", "metadata", "cloud", "cloud-shadow", "snow-ice", "data-mask"}
_AUXILIARY = re.compile(r"visual|tci|preview|thumbnail|aot|wvp|cloud.*|snow|qa.*|.*mask", re.IGNORECASE)
# Where a catalogue gives only a common name, the middle of its range in STAC's electro-optical extension, in nm.
_COMMON_NAMES = {
    "coastal": 425, "blue": 475, "green": 550, "red": 650, "nir": 875, "nir08": 825, "nir09": 950, "cirrus": 1375,
    "swir16": 1650, "swir22": 2200,
}  # fmt: skip
# Aerosol, water vapour, cirrus and thermal bands, in nm. They show the air or the weather more than the ground.
_NOT_GROUND = ((0, 447), (930, 960), (1350, 1400), (2600, math.inf))
_FEWEST_HYPERSPECTRAL = 20
_SENTINEL_2_SCALE, _SENTINEL_2_OFFSET = 1e-4, -0.1


@dataclass(frozen=True)
class Asset:
    """One file. `bands` are as the catalogue describes them, and empty where it does not."""

    key: str
    href: str
    bands: tuple[Band, ...] = ()
    calibrated: bool = False  # the catalogue's scale and offset overrule the file's
    requester_pays: bool = False


@dataclass(frozen=True)
class Item:
    """One tile or scene."""

    id: str
    collection: str
    acquisition: Acquisition
    time: datetime
    footprint: ogr.Geometry | None
    assets: tuple[Asset, ...]  # by wavelength
    quality: Asset | None
    visual: Asset | None
    cloud: float  # the share of the whole tile
    tile: str
    processed: str  # orders the versions of one tile
    offset_in_doubt: bool


def read_item(feature: dict[str, Any], base: str, bands: Sequence[str] = ()) -> Item | None:
    """None for an item that is malformed, or has no date. `base` is the address that relative links start from."""
    try:
        return _item(feature, urljoin(base, link_of(feature, "self").get("href", "")), base, bands)
    except (AttributeError, KeyError, TypeError, ValueError, RuntimeError, OverflowError):
        return None


def _item(feature: dict[str, Any], own: str, base: str, wanted: Sequence[str]) -> Item:
    about, collection = feature["properties"], quoted(feature.get("collection") or "")
    time, platform = _time(about.get("datetime") or about["start_datetime"]), quoted(about.get("platform") or "")
    names = f"{collection} {platform} {about.get('constellation')}".lower()
    sentinel = bool(re.search("sentinel.?2", names)) or "s2:processing_baseline" in about
    rasters = {key: asset for key, asset in feature["assets"].items() if _format(asset)}
    assets = {key: _asset(key, asset, own if is_web(own) else base, about, sentinel) for key, asset in rasters.items()}
    quality = next((asset for name in _QUALITY for key, asset in assets.items() if key.lower() == name), None)
    chosen = _named(assets, wanted) if wanted else _ground(assets, rasters)
    surface = re.search(r"l2a|\bl2\b|[-_]sr\b|hls", f"{collection} {about.get('s2:product_type')}".lower())
    quantity = SURFACE_REFLECTANCE if surface else TOA_REFLECTANCE if sentinel and "l1c" in collection else ""
    return Item(
        quoted(feature["id"], 300),
        collection,
        Acquisition("Sentinel-2" if sentinel else re.sub(r"(?i)^landsat.", "Landsat ", platform), time, quantity),
        time,
        _footprint(feature.get("geometry")),
        tuple(asset for asset in chosen if asset is not quality),
        quality,
        assets.get("visual"),
        min(max((_number(about.get("eo:cloud_cover")) or 0) / 100, 0), 1),
        str(about.get("grid:code") or about.get("s2:mgrs_tile") or ""),
        str(about.get("s2:generation_time") or about.get("created") or ""),
        about.get("earthsearch:boa_offset_applied") is False,
    )


def _time(text: str) -> datetime:
    time = parse_time(text)
    if time is None:
        raise ValueError(text)
    zone = re.search(r"[T ].*([-+])(\d\d):(\d\d)$", text)
    return time - timedelta(hours=int(zone[1] + zone[2]), minutes=int(zone[1] + zone[3])) if zone else time


def _footprint(geometry: Any) -> ogr.Geometry | None:
    if not geometry or geometry["type"] not in ("Polygon", "MultiPolygon"):
        return None
    # Without its other members, since a "crs" can be a link that GDAL would follow.
    return ogr.CreateGeometryFromJson(json.dumps({key: geometry[key] for key in ("type", "coordinates")}))


def _format(asset: dict[str, Any]) -> str:
    """Either "tif" or "jp2", or empty for a file that is neither."""
    stated = str(asset.get("type") or "").lower()
    ending = str(asset.get("href", "")).partition("?")[0].lower()
    if "tiff" in stated or ending.endswith((".tif", ".tiff")):
        return "tif"
    return "jp2" if "jp2" in stated or ending.endswith(".jp2") else ""


def _asset(key: str, asset: dict[str, Any], base: str, about: dict[str, Any], sentinel: bool) -> Asset:
    hrefs = [asset["href"], *(other.get("href", "") for other in (asset.get("alternate") or {}).values())]
    href = next((href for href in hrefs if is_web(href)), None) or urljoin(base, hrefs[0])
    descriptions = _descriptions(asset)
    is_spectrum = key.lower() not in _QUALITY and not _AUXILIARY.fullmatch(key)
    known = sentinel and is_spectrum and (key in _COMMON_NAMES or band_code(key) in SENTINEL_2)
    if not descriptions and (known or key in _COMMON_NAMES):
        descriptions = [{}]
    bands = [_band(number, own, key if len(descriptions) == 1 else "") for number, own in enumerate(descriptions, 1)]
    calibrated = any("scale" in own or "offset" in own for own in descriptions)
    if known and not calibrated and "s2:processing_baseline" in about:
        # Since processing baseline 04.00, of January 2022, the values have 1000 added.
        offset = _SENTINEL_2_OFFSET if (_number(about["s2:processing_baseline"]) or 0) >= 4 else 0.0
        bands, calibrated = [replace(band, scale=_SENTINEL_2_SCALE, offset=offset, nodata=0) for band in bands], True
    if known and band_code(key) in SENTINEL_2 and not bands[0].wavelength:
        centre, width = SENTINEL_2[band_code(key)]
        bands[0] = replace(bands[0], wavelength=centre, width=width)
    if about.get("earthsearch:boa_offset_applied") is True:
        bands = [replace(band, offset=0.0) for band in bands]  # Earth Search declares the offset all the same
    pays = (asset.get("storage:requester_pays") or about.get("storage:requester_pays")) is True
    return Asset(quoted(key), href, tuple(bands), calibrated, pays)


def _descriptions(asset: dict[str, Any]) -> list[dict[str, Any]]:
    """Each band's properties without their prefixes, from the two lists of STAC 1.0 or the one of STAC 1.1."""
    shared = {key: asset[key] for key in asset if re.match(r"nodata|raster:[so]|eo:(c[eo]|f)", key)}
    lists = [asset.get(name) or [] for name in ("eo:bands", "raster:bands", "bands")]
    count = max(bool(shared), *map(len, lists))
    merged = [[shared, *(own[index] for own in lists if index < len(own))] for index in range(count)]
    return [{key.rpartition(":")[2]: value for part in parts for key, value in part.items()} for parts in merged]


def _band(number: int, about: dict[str, Any], key: str) -> Band:
    """`key` is that of an asset with one band. It names the band, being the same for every satellite of a series."""
    common = str(about.get("common_name") or key)
    centre, width = _number(about.get("center_wavelength")), _number(about.get("full_width_half_max"))
    to_nm = 1000 if (centre or 0) < 100 else 1  # STAC says micrometres, which not all catalogues heed
    return Band(
        number,
        quoted(key or about.get("name") or common),
        round(centre * to_nm, 3) if centre else _COMMON_NAMES.get(common),
        colour=common if common in ("red", "green", "blue") else "",
        nodata=_number(about.get("nodata")),
        scale=_number(about.get("scale")) or 1.0,
        offset=_number(about.get("offset")) or 0.0,
        width=round(width * to_nm, 3) if width else None,
    )


def _number(value: Any) -> float | None:
    try:
        return float(value) if math.isfinite(float(value)) else None
    except (TypeError, ValueError):
        return None


def _wavelength(asset: Asset) -> float:
    return (asset.bands[0].wavelength or 0) if asset.bands else 0


def _named(assets: dict[str, Asset], wanted: Sequence[str]) -> list[Asset]:
    by_name = {key.lower(): asset for key, asset in assets.items()}
    names = dict.fromkeys(name.strip().lower() for name in wanted)
    if absent := [name for name in names if name not in by_name]:
        text = tr("The images have no band “{name}”. Choose among: {names}.")
        raise InputError(text.format(name=absent[0], names=listed([asset.key for asset in assets.values()])))
    return [by_name[name] for name in names]


def _ground(assets: dict[str, Asset], rasters: dict[str, Any]) -> list[Asset]:
    """The assets that show the ground. Each preference holds only if some asset meets it."""
    keys = [key for key in assets if key.lower() not in _QUALITY]
    is_hyperspectral = len({_wavelength(asset) for asset in assets.values()}) >= _FEWEST_HYPERSPECTRAL
    for is_preferred in (
        lambda key: not _NOT_SPECTRA & set(rasters[key].get("roles") or ()) and not _AUXILIARY.fullmatch(key),
        lambda key: _format(rasters[key]) == "tif",
        lambda key: _wavelength(assets[key]) > 0,
        lambda key: is_hyperspectral or _shows_ground(assets[key], rasters[key]),
    ):
        keys = list(filter(is_preferred, keys)) or keys
    return sorted((assets[key] for key in keys), key=lambda asset: (_wavelength(asset), asset.key))


def _shows_ground(asset: Asset, raster: dict[str, Any]) -> bool:
    if len(asset.bands) != 1:
        return True
    common = next((own.get("common_name") for own in _descriptions(raster)), None) or asset.key
    return common not in ("pan", "coastal") and not any(low < _wavelength(asset) < high for low, high in _NOT_GROUND)
