"""Write the built-in example."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array, ogr, osr

from ..arrays import Array
from ..errors import InputError
from ..example.drawing import Polygon, draw_samples
from ..example.imaging import BANDS, SCALE, photograph
from ..example.landscape import lay_out
from ..example.shapes import SIZE, Random
from ..feedback import Feedback
from ..jobs.example import EXAMPLE_FILES, EXAMPLE_MARK, ExampleJob
from ..language import tr
from ..rasters.grid import Grid
from ..runfolder.staging import staged

# In the North Sea, so that no base map makes it pass for a real place.
_EPSG = 32631
_TRANSFORM = (500_000.0, 10.0, 0.0, 6_106_000.0, 0.0, -10.0)


def run(job: ExampleJob, feedback: Feedback) -> dict[str, Any]:
    """The paths of the example's files. Those already there are kept, with any samples the user has added."""
    gdal.UseExceptions()
    paths = {role: Path(job.out).absolute() / name for role, name in EXAMPLE_FILES.items()}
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
            ours = EXAMPLE_MARK.items() <= gdal.OpenEx(str(path)).GetMetadata().items()
        except RuntimeError:
            ours = False
        if not ours:
            text = tr("{file} is not part of the example and would be overwritten. Choose another output folder.")
            raise InputError(text.format(file=path))


def _write(folder: Path, roles: list[str]) -> None:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(_EPSG)
    grid = Grid(SIZE, SIZE, _TRANSFORM, crs.ExportToWkt())
    land = lay_out(Random(0))
    for role in roles:
        path = folder / EXAMPLE_FILES[role]
        if role == "samples":
            _write_samples(path, draw_samples(land, Random(0)), grid, crs)
        elif role == "reference":
            _write_raster(path, np.any(list(land.changes.values()), axis=0).astype(np.uint8), grid)
        else:
            _write_raster(path, photograph(land, later=role == "after"), grid)


def _write_raster(path: Path, pixels: Array, grid: Grid) -> None:
    raster = gdal.GetDriverByName("MEM").CreateCopy("", gdal_array.OpenArray(pixels))
    raster.SetGeoTransform(grid.transform)
    raster.SetProjection(grid.crs)
    raster.SetMetadata(EXAMPLE_MARK)
    if pixels.ndim == 2:
        raster.GetRasterBand(1).SetNoDataValue(255)
    else:
        for number, (name, wavelength) in enumerate(BANDS, 1):
            band = raster.GetRasterBand(number)
            band.SetDescription(name)
            band.SetScale(1 / SCALE)
            band.SetMetadata({"wavelength": str(wavelength), "wavelength_units": "Nanometers"})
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
