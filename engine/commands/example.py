"""Write the built-in example."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array, ogr, osr

from ..arrays import Array
from ..errors import InputError
from ..example import seasons
from ..example.drawing import Polygon, draw_samples
from ..example.imaging import BANDS, SCALE, photograph
from ..example.landscape import lay_out
from ..example.shapes import SIZE, Random
from ..feedback import Feedback
from ..jobs.example import EXAMPLE_FILES, EXAMPLE_MARK, SERIES_FILES, ExampleJob
from ..language import tr
from ..rasters.grid import Grid
from ..runfolder.staging import staged

# In the North Sea, so that no base map makes it pass for a real place.
_EPSG = 32631
_TRANSFORM = (500_000.0, 10.0, 0.0, 6_106_000.0, 0.0, -10.0)


def run(job: ExampleJob, feedback: Feedback) -> dict[str, Any]:
    """The paths of the example's files. Those already there are kept, with any samples the user has added."""
    gdal.UseExceptions()
    names = EXAMPLE_FILES | (SERIES_FILES if job.series else {})
    paths = {role: Path(job.out).absolute() / name for role, name in names.items()}
    missing = [role for role, path in paths.items() if not path.exists()]
    _refuse_other_files([path for path in paths.values() if path.exists()])
    if missing:
        feedback.stage(tr("Making the simulated example"))
        with staged(Path(job.out), ()) as folder:
            _write(folder, missing)
        feedback.progress(1.0)
    return {role: str(path) for role, path in paths.items()}


def _refuse_other_files(paths: list[Path]) -> None:
    for path in paths:
        try:
            file = min(path.glob("*.tif"), default=path) if path.is_dir() else path
            ours = EXAMPLE_MARK.items() <= gdal.OpenEx(str(file)).GetMetadata().items()
        except RuntimeError:
            ours = False
        if not ours:
            text = tr("{file} is not part of the example and would be overwritten. Choose another output folder.")
            raise InputError(text.format(file=path))


def _write(folder: Path, roles: list[str]) -> None:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(_EPSG)
    grid = Grid(SIZE, SIZE, _TRANSFORM, crs.ExportToWkt())
    scales = (1, seasons.COARSER, 1, 1, 1, seasons.COARSER)
    side = SIZE // seasons.COARSER
    coarse = Grid(side, side, tuple(value * scale for value, scale in zip(_TRANSFORM, scales)), grid.crs)
    land = lay_out(Random(0))
    for role in roles:
        path = folder / (EXAMPLE_FILES | SERIES_FILES)[role]
        if role == "series":
            path.mkdir()
            for day, pixels in seasons.images(land):
                _write_raster(path / f"{day}.tif", pixels, coarse)
        elif role == "dates":
            _write_raster(path, seasons.true_dates(land), coarse, nodata=0)
        elif role == "samples":
            _write_samples(path, draw_samples(land, Random(0)), grid, crs)
        elif role == "reference":
            _write_raster(path, np.any(list(land.changes.values()), axis=0).astype(np.uint8), grid)
        else:
            _write_raster(path, photograph(land, later=role == "after"), grid)


def _write_raster(path: Path, pixels: Array, grid: Grid, nodata: int = 255) -> None:
    raster = gdal.GetDriverByName("MEM").CreateCopy("", gdal_array.OpenArray(pixels))
    raster.SetGeoTransform(grid.transform)
    raster.SetProjection(grid.crs)
    raster.SetMetadata(EXAMPLE_MARK)
    if pixels.ndim == 2:
        raster.GetRasterBand(1).SetNoDataValue(nodata)
    else:
        for number, (name, wavelength) in enumerate(BANDS, 1):
            band = raster.GetRasterBand(number)
            band.SetDescription(name)
            band.SetScale(1 / SCALE)
            band.SetMetadata({"wavelength": str(wavelength), "wavelength_units": "Nanometers"})
        if len(pixels) > len(BANDS):
            raster.GetRasterBand(len(pixels)).SetDescription("cloud mask")
    options = ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "PREDICTOR=2"]
    gdal.GetDriverByName("GTiff").CreateCopy(str(path), raster, options=options)


def _write_samples(path: Path, polygons: list[Polygon], grid: Grid, crs: osr.SpatialReference) -> None:
    file = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    file.SetMetadata(EXAMPLE_MARK)
    layer = file.CreateLayer("samples", crs, ogr.wkbPolygon)
    for field in ("class", "kind"):
        layer.CreateField(ogr.FieldDefn(field, ogr.OFTString))
    layer.StartTransaction()
    for polygon in polygons:
        ring = ogr.Geometry(ogr.wkbLinearRing)
        for col, row in (*polygon.corners, polygon.corners[0]):
            ring.AddPoint_2D(*grid.place(col, row))
        outline = ogr.Geometry(ogr.wkbPolygon)
        outline.AddGeometry(ring)
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(outline)
        feature["class"] = "changed" if polygon.kind else "unchanged"
        feature["kind"] = polygon.kind or None
        layer.CreateFeature(feature)
    layer.CommitTransaction()
