"""Small made-up rasters and samples whose right answers are known."""

import json
from pathlib import Path
from types import SimpleNamespace

import numpy as np
from osgeo import gdal, gdal_array, osr
from scipy import ndimage

gdal.UseExceptions()

EPSG = 32633
TRANSFORM = (500000.0, 10.0, 0.0, 5000000.0, 0.0, -10.0)


def wkt(epsg=EPSG):
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(epsg)
    return reference.ExportToWkt()


def write_raster(path, array, transform=TRANSFORM, epsg=EPSG, nodata=None, wavelengths=(), names=(), **creation):
    """Write (bands, rows, columns) or (rows, columns), and return the path. `creation` goes to gdal.Translate."""
    array = np.asarray(array)
    array = array.reshape(-1, *array.shape[-2:])
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(array.dtype)
    dataset = gdal.GetDriverByName("MEM").Create("", array.shape[2], array.shape[1], len(array), kind)
    if transform:
        dataset.SetGeoTransform(transform)
        if epsg:
            dataset.SetProjection(wkt(epsg))
    for index, plane in enumerate(array):
        band = dataset.GetRasterBand(index + 1)
        band.WriteArray(plane)
        if nodata is not None:
            band.SetNoDataValue(nodata)
        if len(wavelengths):
            band.SetMetadata({"wavelength": str(wavelengths[index]), "wavelength_units": "nm"})
        if names:
            band.SetDescription(names[index])
    gdal.Translate(str(path), dataset, **{"format": "GTiff", **creation})
    return str(path)


def read_raster(path):
    return gdal.Open(str(path)).ReadAsArray()


def box(col, row, width, height, transform=TRANSFORM):
    """A GeoJSON polygon that covers exactly these pixels."""
    corners = [(col, row), (col + width, row), (col + width, row + height), (col, row + height), (col, row)]
    return {"type": "Polygon", "coordinates": [[gdal.ApplyGeoTransform(transform, *corner) for corner in corners]]}


def point(col, row, transform=TRANSFORM):
    """A GeoJSON point at the centre of a pixel."""
    return {"type": "Point", "coordinates": gdal.ApplyGeoTransform(transform, col + 0.5, row + 0.5)}


def write_features(path, features, epsg=EPSG):
    """Write GeoJSON from (geometry, class value or dict of fields) pairs, and return the path."""
    collection = {
        "type": "FeatureCollection",
        "crs": {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{epsg}"}},
        "features": [
            {"type": "Feature", "geometry": shape, "properties": value if isinstance(value, dict) else {"class": value}}
            for shape, value in features
        ],
    }
    Path(path).write_text(json.dumps(collection), encoding="utf-8")
    return str(path)


def landscape(bands=4, height=96, width=96, seed=0):
    """Textured float32 bands of about 1000 +- 200, correlated as real ones are."""
    random = np.random.default_rng(seed)
    fields = [ndimage.gaussian_filter(random.normal(size=(height, width)), sigma) for sigma in (1, 2, 4)]
    mixed = np.tensordot(random.uniform(0.3, 1, (bands, 3)), [field / field.std() for field in fields], 1)
    return (1000 + 150 * mixed + random.normal(0, 5, mixed.shape)).astype(np.float32)


def tiny_pair(folder, bands=4, size=96, seed=0):
    """A pair with six changed squares. Gives paths (before, after, samples, reference) and the mask `truth`.

    The samples are four changed and eight unchanged squares of 16 pixels. `size` is at least 48.
    """
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    before = landscape(bands, size, size, seed)
    after = 0.9 * before + 40 + np.random.default_rng(seed + 1).normal(0, 10, before.shape)
    cell = size // 4
    corners = [(col * cell + cell // 4, row * cell + cell // 4) for row in range(4) for col in range(4)]
    changed = [corners[index] for index in (0, 6, 9, 15, 3, 12)]
    truth = np.zeros((size, size), bool)
    for col, row in changed:
        truth[row : row + cell // 2, col : col + cell // 2] = True
    after[:, truth] += np.resize([700, -350, 500], bands)[:, None]
    unchanged = [corner for corner in corners if corner not in changed]
    drawn = [(corner, "changed") for corner in changed[:4]] + [(corner, "unchanged") for corner in unchanged[:8]]
    features = [(box(col + 1, row + 1, 4, 4), value) for (col, row), value in drawn]
    return SimpleNamespace(
        before=write_raster(folder / "before.tif", before.clip(1).astype(np.uint16)),
        after=write_raster(folder / "after.tif", after.clip(1).astype(np.uint16)),
        samples=write_features(folder / "samples.geojson", features),
        reference=write_raster(folder / "reference.tif", truth.astype(np.uint8), nodata=255),
        truth=truth,
    )
