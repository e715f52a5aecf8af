"""Whole commands on large pairs, beside Orfeo ToolBox and a bare read. It needs about 25 GB of temporary disk."""

from __future__ import annotations

import shutil
import sys
import tempfile
from pathlib import Path

import numpy as np
from measuring import Measure, detect, kappa, measure, print_header, print_row, scenes_folder, simulate_hyperspectral
from osgeo import gdal
from peer import orfeo

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from clusters import local_cluster

SENTINEL_2, A_TENTH = 10_980, 3472
BUDGETS = (512, 2048)  # besides the default
BARE_READ = """
import sys
from osgeo import gdal
gdal.SetCacheMax(64 << 20)
for path in sys.argv[1:]:
    image = gdal.Open(path)
    width, height = image.RasterXSize, image.RasterYSize
    for row in range(0, height, 256):
        for col in range(0, width, 256):
            image.ReadAsArray(col, row, min(256, width - col), min(256, height - row))
"""


def tiled(scene: Path, side: int, out: Path) -> Path:
    """Lay a scene out again and again, as uncompressed tiled GeoTIFFs. The samples lie on the first copy."""
    out.mkdir()
    for name in ("before.tif", "after.tif", "reference.tif"):
        source = gdal.Open(str(scene / name))
        pixels = source.ReadAsArray().reshape(-1, source.RasterYSize, source.RasterXSize)
        kind, options = source.GetRasterBand(1).DataType, ["TILED=YES", "BIGTIFF=IF_SAFER"]
        target = gdal.GetDriverByName("GTiff").Create(str(out / name), side, side, len(pixels), kind, options)
        target.SetGeoTransform(source.GetGeoTransform())
        target.SetProjection(source.GetProjection())
        wide = pixels[:, :, np.arange(side) % source.RasterXSize]
        for row in range(0, side, 256):
            rows = np.arange(row, min(row + 256, side)) % source.RasterYSize
            target.WriteRaster(0, row, side, len(rows), wide[:, rows].tobytes())
            target.FlushCache()
    shutil.copyfile(scene / "samples_1.geojson", out / "samples_1.geojson")
    return out


def show(title: str, cost: Measure, run: Path | None = None, scene: Path | None = None) -> None:
    score = kappa(run, scene, scene / "samples_1.geojson") if run and scene else float("nan")
    print_row(title, (*cost, score), (1, 0, 3))


def race(title: str, scene: Path, peer: bool = True) -> None:
    images, samples = (scene / "before.tif", scene / "after.tif"), scene / "samples_1.geojson"
    measure("sync")
    show(f"{title}: bare GDAL read", measure(sys.executable, "-c", BARE_READ, *images))
    show(f"{title}: quick", detect(scene, samples, scene / "quick"), scene / "quick", scene)
    if peer:
        show(f"{title}: Orfeo ToolBox", orfeo(*images, samples, scene / "orfeo", "int16"), scene / "orfeo", scene)


def with_budgets(title: str, scene: Path) -> None:
    for budget in BUDGETS:
        cost = detect(scene, scene / "samples_1.geojson", scene / str(budget), "--memory-mb", budget)
        show(f"{title}: quick, --memory-mb {budget}", cost)


def on_a_cluster(title: str, scene: Path) -> None:
    with local_cluster(scene) as (address, _):
        cost = detect(scene, scene / "samples_1.geojson", scene / "cluster", "--scheduler", address)
    show(f"{title}: quick, two local workers (the client's memory)", cost, scene / "cluster", scene)
    local, spread = (gdal.Open(str(scene / run / "change.tif")).ReadAsArray() for run in ("quick", "cluster"))
    print(f"\nPixels in which the cluster's map differs: {int((local != spread).sum())}")


def main() -> None:
    gdal.UseExceptions()
    print_header("command", "seconds", "peak MB", "kappa")
    source = scenes_folder() / "hongkong"
    with tempfile.TemporaryDirectory() as scratch:
        race("1600 x 1600 x 224, simulated", simulate_hyperspectral(Path(scratch), 4))
        with_budgets("1600 x 1600 x 224, simulated", Path(scratch))
    with tempfile.TemporaryDirectory() as scratch:
        race("10,980 x 10,980 x 13", tiled(source, SENTINEL_2, Path(scratch, "tile")))
    with tempfile.TemporaryDirectory() as scratch:
        tenth = tiled(source, A_TENTH, Path(scratch, "tenth"))
        race("3472 x 3472 x 13", tenth, peer=False)
        with_budgets("3472 x 3472 x 13", tenth)
        on_a_cluster("3472 x 3472 x 13", tenth)


if __name__ == "__main__":
    main()
