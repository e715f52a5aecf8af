"""The monitor beside nrt 0.3.0: accuracy on the real series, and time and memory on a simulated one.

usage: series.py accuracy|speed --nrt PYTHON

PYTHON is that of an environment with nrt, as made by `python3 -m venv nrt && nrt/bin/pip install nrt==0.3.0`.
"""

from __future__ import annotations

import argparse
import csv
import os
import runpy
import shutil
import subprocess
import tempfile
from datetime import date, timedelta
from pathlib import Path
from statistics import mean, median

import numpy as np
from changescope.engine import monitor
from measuring import CHANGESCOPE, Measure, measure, print_header, print_row, scenes_folder
from osgeo import gdal, osr

# The first monitored day, and the band and harmonics on which nrt does best.
SERIES = {"bago_radar": ("2016-01-01", "2", 1), "para_modis": ("2013-08-01", "nbr", 2)}
MONITORS = ("ewma", "mosum", "cusum", "iqr", "ccdc")
PEER = Path(__file__).with_name("nrt_monitor.py")
DAYS = [date(2020, 1, 3) + timedelta(24 * index) for index in range(61)]
SINCE = DAYS[30]
_PLOT = 25  # pixels


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("part", choices=("accuracy", "speed"))
    parser.add_argument("--nrt", metavar="PYTHON", help="without it, only ChangeScope is measured")
    parser.add_argument("--draws", type=int, default=20, help="further random sets of 30 sample points")
    parser.add_argument("--size", type=int, default=2000, help="the side of the simulated series, in pixels")
    parser.add_argument("--repeats", type=int, default=3)
    args = parser.parse_args()
    gdal.UseExceptions()
    with tempfile.TemporaryDirectory() as scratch:
        (accuracy if args.part == "accuracy" else speed)(Path(scratch), args)


def accuracy(scratch: Path, args: argparse.Namespace) -> None:
    root = scenes_folder().with_name("series")
    score = runpy.run_path(str(root / "score_series.py"))["score_series"]
    rows: dict[str, list[tuple[float, float | None]]] = {}
    for name, (since, band, harmonics) in SERIES.items():
        series, out = root / name, scratch / name
        if args.nrt:
            flags = ("--band", band, "--harmonics", harmonics)
            measure(args.nrt, PEER, series / "images", since, scratch / "nrt", *MONITORS, *flags)
            for peer in MONITORS:
                rows.setdefault(f"nrt {peer}", []).append(score(scratch / "nrt" / peer, series))
        for title, sets in (
            ("no samples", [None]),
            ("30 points, the 3 given sets", sorted(series.glob("samples_*.csv"))),
            (f"30 points, {args.draws} random sets", [_draw(series, scratch, seed) for seed in range(args.draws)]),
        ):
            scores = [score(monitor(series / "images", since, each, out=out).folder, series, each) for each in sets]
            errors = [error for _, error in scores if error is not None]
            if scores:
                row = rows.setdefault(f"ChangeScope, {title}", [])
                row.append((mean(kappa for kappa, _ in scores), mean(errors) if errors else None))
    print_header("Monitor", *(f"Kappa, {name}" for name in SERIES), "Mean kappa", "Median date error, days")
    for title, results in rows.items():
        kappas = [kappa for kappa, _ in results]
        print_row(title, [*kappas, mean(kappas), results[0][1] if results[0][1] is not None else np.nan], (3, 3, 3, 0))


def _draw(series: Path, scratch: Path, seed: int) -> Path:
    """10 changed and 20 unchanged points of the reference."""
    with (series / "reference.csv").open(newline="") as file:
        header, *points = csv.reader(file)
    random, path = np.random.default_rng(seed), scratch / f"{series.name}-{seed}.csv"
    with path.open("w", newline="") as file:
        csv.writer(file).writerow(header)
        for label, count in (("changed", 10), ("unchanged", 20)):
            csv.writer(file).writerows(random.permutation([point for point in points if label in point])[:count])
    return path


def speed(scratch: Path, args: argparse.Namespace) -> None:
    """Whole commands, from the files to the maps. nrt's code is compiled beforehand, and fits in its fastest way."""
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or both sides would compile their imports at every start
    images, extra, truth = scratch / "images", scratch / "extra", _simulate(scratch / "images", args.size)
    extra.mkdir()
    newest = (images / f"{DAYS[-1]}.tif").replace(extra / f"{DAYS[-1]}.tif")
    peer = _fastest_peer(scratch, args) if args.nrt else ""
    ours = (CHANGESCOPE, "monitor", images, "--since", SINCE, "--out", scratch / "run")
    names = f"nrt {peer}, 60 dates", "ChangeScope, 60 dates", "ChangeScope, one more image"
    runs: dict[str, list[Measure]] = {name: [] for name in names}
    for _ in range(args.repeats):
        if peer:
            runs[names[0]].append(measure(args.nrt, PEER, images, SINCE, scratch / "nrt", peer, "--fastest"))
        shutil.rmtree(scratch / "run", ignore_errors=True)
        runs[names[1]].append(measure(*ours))
        shutil.copy(newest, images)
        runs[names[2]].append(measure(*ours))
        (images / newest.name).unlink()
    seconds = {name: median(each.seconds for each in measures) for name, measures in runs.items() if measures}
    print_header(f"{args.size} x {args.size} pixels", "Seconds", "Peak MB", "Kappa")
    for name, folder in zip(names, (scratch / "nrt" / peer, scratch / "run", scratch / "run")):
        if runs[name]:
            print_row(
                name, [seconds[name], max(each.megabytes for each in runs[name]), _kappa(folder, truth)], (2, 0, 2)
            )
    print(f"\nOne more image takes {seconds[names[2]] / seconds[names[1]]:.1%} of ChangeScope's time for 60 dates.")
    if peer:
        print(f"It takes {seconds[names[2]] / seconds[names[0]]:.1%} of nrt's.")
        print(f"ChangeScope is {seconds[names[0]] / seconds[names[1]]:.2f} times as fast as nrt.")


def _fastest_peer(scratch: Path, args: argparse.Namespace) -> str:
    """On a sixteenth of the area. Each monitor runs twice, and the first run compiles its code."""
    _simulate(scratch / "small", max(args.size // 4, 2 * _PLOT))
    command = (args.nrt, PEER, scratch / "small", SINCE, scratch / "nrt", *MONITORS, *MONITORS, "--fastest")
    lines = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=True).stdout.splitlines()
    seconds = {name: float(value) for name, value in map(str.split, lines)}
    print("nrt on the small series:", ", ".join(f"{name} {value:.2f} s" for name, value in seconds.items()))
    return min(seconds, key=seconds.__getitem__)


def _simulate(folder: Path, size: int) -> np.ndarray:
    """A vegetation index with seasons, noise and masked cloud, where 3% of the plots are cleared. Returns those."""
    folder.mkdir()
    random, plots, crs = np.random.default_rng(0), (-(-size // _PLOT),) * 2, osr.SpatialReference()
    crs.ImportFromEPSG(32633)

    def spread(values: np.ndarray, side: int = _PLOT) -> np.ndarray:
        return values.repeat(side, 0).repeat(side, 1)[:size, :size]

    level, swing = random.uniform(6000, 8000, plots), random.uniform(300, 1200, plots)
    cleared = np.where(random.random(plots) < 0.03, random.integers(30, 52, plots), len(DAYS))
    for index, day in enumerate(DAYS):
        mean_value = level + swing * np.cos(2 * np.pi * day.toordinal() / 365.25) - 3000 * (cleared <= index)
        values = spread(mean_value.astype(np.float32)) + 300 * random.standard_normal((size, size), np.float32)
        values[spread(random.random((-(-size // 90),) * 2) < random.uniform(0, 0.3), 90)] = -9999
        options = ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1"]
        file = gdal.GetDriverByName("GTiff").Create(str(folder / f"{day}.tif"), size, size, 1, gdal.GDT_Int16, options)
        file.SetGeoTransform((500_000, 10, 0, 5_000_000, 0, -10))
        file.SetProjection(crs.ExportToWkt())
        file.GetRasterBand(1).SetNoDataValue(-9999)
        file.GetRasterBand(1).SetScale(1e-4)
        file.GetRasterBand(1).WriteArray(values.astype(np.int16))
        del file
    return spread(cleared < len(DAYS))


def _kappa(run: Path, truth: np.ndarray) -> float:
    mapped = gdal.Open(str(run / "change.tif")).ReadAsArray() == 1
    chance = mapped.mean() * truth.mean() + (1 - mapped.mean()) * (1 - truth.mean())
    return float(((mapped == truth).mean() - chance) / (1 - chance))


if __name__ == "__main__":
    main()
