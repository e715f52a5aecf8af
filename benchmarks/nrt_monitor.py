"""The peer of `changescope monitor`: one of nrt's monitors, from a folder of GeoTIFFs to change.tif and date.tif.

series.py runs this in a Python that has nrt 0.3.0, which needs an environment of its own.
"""

from __future__ import annotations

import argparse
import re
import time
import warnings
from collections import defaultdict
from datetime import datetime
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
import xarray

MONITORS = {"ewma": "EWMA", "mosum": "MoSum", "cusum": "CuSum", "iqr": "IQR", "ccdc": "CCDC"}
_CONFIRMED = 3
_CLOUDY_BLUE = 0.1


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("images", type=Path)
    parser.add_argument("since", type=datetime.fromisoformat)
    parser.add_argument("out", type=Path)
    parser.add_argument("monitors", nargs="+", choices=MONITORS)
    parser.add_argument("--band", default="1", help='a number, or "nbr" for blue, red, NIR and SWIR2 images')
    parser.add_argument("--harmonics", type=int, default=2)
    parser.add_argument("--fastest", action="store_true", help="fit by least squares, without screening outliers")
    args = parser.parse_args()
    warnings.simplefilter("ignore")
    files: dict[datetime, list[Path]] = defaultdict(list)
    for file in sorted(args.images.glob("*.tif")):
        files[_date(file.name)].append(file)
    for name in args.monitors:
        started = time.perf_counter()
        _run(name, dict(sorted(files.items())), args)
        print(name, time.perf_counter() - started)


def _run(name: str, files: dict[datetime, list[Path]], args: argparse.Namespace) -> None:
    days = [day for day in files if day < args.since]
    history = np.stack([_read(files[day], args.band) for day in days])
    coordinates = {"time": days, "y": np.arange(history.shape[1]), "x": np.arange(history.shape[2])}
    monitor = getattr(import_module(f"nrt.monitor.{name}"), MONITORS[name])(trend=False, harmonic_order=args.harmonics)
    # CCDC's own fit needs a trend, and green and SWIR1 bands, which neither series has.
    settings = {"method": "OLS", "screen_outliers": None} if args.fastest or name == "ccdc" else {}
    monitor.fit(xarray.DataArray(history, coordinates), **settings)
    del history
    for day in (day for day in files if day >= args.since):
        monitor.monitor(_read(files[day], args.band), day)
    changed = monitor.mask == _CONFIRMED
    found, places = np.unique(monitor.detection_date, return_inverse=True)
    numbers = np.array([int(str(np.datetime64(int(day), "D")).replace("-", "")) for day in found], np.int32)
    with rasterio.open(files[days[0]][0]) as first:
        profile = first.profile | {"count": 1, "nodata": None, "compress": "deflate", "zlevel": 1}
    (args.out / name).mkdir(parents=True, exist_ok=True)
    for file, values in (
        ("change", changed.astype(np.uint8)),
        ("date", numbers[places].reshape(changed.shape) * changed),
    ):
        with rasterio.open(args.out / name / f"{file}.tif", "w", **profile | {"dtype": values.dtype}) as raster:
            raster.write(values, 1)


def _date(name: str) -> datetime:
    if modis := re.search(r"\.A(\d{7})", name):
        return datetime.strptime(modis[1], "%Y%j")
    return datetime.strptime(re.findall(r"20\d{6}", name.replace("-", ""))[0], "%Y%m%d")


def _read(files: list[Path], band: str) -> Any:
    """The mosaic of one day, with NaN for no data."""
    mosaic = None
    for file in files:
        with rasterio.open(file) as raster:
            stored = raster.read() if band == "nbr" else raster.read(int(band))
            values = stored * np.float32(raster.scales[0])
            values[stored == raster.nodata] = np.nan
        if band == "nbr":
            values = np.where(values[0] > _CLOUDY_BLUE, np.nan, (values[2] - values[3]) / (values[2] + values[3]))
        mosaic = values if mosaic is None else np.where(np.isnan(mosaic), values, mosaic)
    return mosaic


if __name__ == "__main__":
    main()
