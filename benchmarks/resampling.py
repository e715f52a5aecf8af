"""Compare ChangeScope's resampling with gdal.Warp: processor time, dependence on the window, and negative values.

usage: .venv/bin/python benchmarks/resampling.py
"""

import time
from collections.abc import Callable

import numpy as np
from changescope.engine.arrays import Array
from changescope.engine.rasters.grid import Grid, Window
from changescope.engine.rasters.placement import Placement
from changescope.engine.rasters.resampling import Pixels, resample
from osgeo import gdal, gdal_array, osr

SIDE = 256
SOURCES = {
    "shifted": (32633, (499803.0, 10, 0, 5000204.0, 0, -10)),
    "coarser": (32633, (499800.0, 30, 0, 5000200.0, 0, -30)),
    "other zone": (32632, (971000.0, 10, 0, 5018000.0, 0, -10)),
}


def wkt(epsg: int) -> str:
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(epsg)
    return reference.ExportToWkt()


def own(values: Array, source: Grid, grid: Grid) -> Callable[[Window], Array]:
    placement = Placement(grid, source)

    def read(window: Window) -> Pixels:
        part = values[(slice(None), *window.slices())].copy()
        return part, ~np.isnan(part[0])

    return lambda window: resample(read, len(values), placement, window)[0]


def warped(values: Array, source: Grid, grid: Grid) -> Callable[[Window], Array]:
    dataset = gdal_array.OpenArray(values)
    dataset.SetGeoTransform(source.transform)
    dataset.SetProjection(source.crs)

    def read(window: Window) -> Array:
        target = gdal.GetDriverByName("MEM").Create("", window.width, window.height, len(values), gdal.GDT_Float32)
        target.SetGeoTransform(grid.cut(window).transform)
        target.SetProjection(grid.crs)
        gdal.Warp(target, dataset, resampleAlg="cubic", srcNodata="nan", warpOptions=["UNIFIED_SRC_NODATA=YES"])
        return target.ReadAsArray()

    return read


def main() -> None:
    grid = Grid(SIDE, SIDE, (500000.0, 10, 0, 5000000.0, 0, -10), wkt(32633))
    print("source      bands  method     seconds  differ by window  negative")
    for name, (epsg, transform) in SOURCES.items():
        source = Grid(2 * SIDE, 2 * SIDE, transform, wkt(epsg))
        for bands in (6, 60):
            speckle = np.random.default_rng(0).exponential(size=(bands, 2 * SIDE, 2 * SIDE)).astype(np.float32)
            speckle[:, 60:70, 60:70] = np.nan
            for method, make in (("own", own), ("gdal.Warp", warped)):
                read = make(speckle, source, grid)
                part = Window(37, 51, 64, 64)
                tile = read(part)
                started = time.process_time()
                whole = read(grid.window)
                seconds = time.process_time() - started
                differ = (np.abs(tile - whole[(slice(None), *part.slices())]) > 1e-6).mean()
                print(f"{name:11} {bands:5}  {method:10} {seconds:7.3f}  {differ:16.1%}  {(whole < 0).mean():8.2%}")


if __name__ == "__main__":
    main()
