"""Write a network's attention and feature maps as rasters."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ..features.scene import Scene
from ..finishing.cog import write_cog
from ..language import tr
from ..monitor import Monitor
from .tiles import Layout

FOLDER = "explain"


def write_explanations(model: Any, scene: Scene, layout: Layout, folder: Path, monitor: Monitor) -> None:
    """One raster in `folder`/explain for each map that `model.explain` gives."""
    if not hasattr(model, "explain"):
        monitor.warn(tr("Only the networks have attention and feature maps."))
        return
    monitor.stage(tr("Mapping attention and features"))
    folder = folder / FOLDER
    folder.mkdir()
    drafts: dict[str, gdal.Dataset] = {}
    for done, tile in enumerate(layout.tiles, 1):
        block = scene.read(tile.grown(model.halo))
        valid = block.cut(tile).valid
        for name, planes in (model.explain(block) if valid.any() else {}).items():
            if name not in drafts:
                drafts[name] = _create(folder / f"{name}.draft", scene, len(planes))
            for number, plane in enumerate(planes, 1):
                drafts[name].GetRasterBand(number).WriteArray(np.where(valid, plane, np.nan), tile.col, tile.row)
        monitor.progress(done / len(layout.tiles))
    for name in list(drafts):
        write_cog(drafts.pop(name), folder / f"{name}.tif")
        (folder / f"{name}.draft").unlink()


def _create(path: Path, scene: Scene, bands: int) -> gdal.Dataset:
    grid, options = scene.grid, ["TILED=YES", "BIGTIFF=IF_SAFER", "INTERLEAVE=BAND"]
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), grid.width, grid.height, bands, gdal.GDT_Float32, options)
    dataset.SetGeoTransform(grid.transform)
    dataset.SetProjection(grid.crs)
    for number in range(1, bands + 1):
        dataset.GetRasterBand(number).SetNoDataValue(np.nan)
    return dataset
