"""Samples become labelled pixels."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr

from ..jobs.inputs import Samples
from ..monitor import Monitor
from ..rasters.grid import Grid
from . import classes
from .labels import Labels, Sample
from .layers import Feature, read_features


def read_classified(source: Samples, grid: Grid, monitor: Monitor) -> list[tuple[Feature, str]]:
    """Each feature with its class: classes.CHANGED, UNCHANGED, UNSURE, or "" for none."""
    features = read_features(source.path, grid, monitor, source.layer, source.name)
    values = [source.label or feature.attributes[source.field.lower()] for feature in features]
    meanings = classes.interpret(values, source.path, source.changed, source.unchanged)
    return [(feature, meanings[classes.plain(value)]) for feature, value in zip(features, values)]


def read_labels(sources: Sequence[Samples], grid: Grid, monitor: Monitor) -> Labels:
    """The labelled pixels of all sources."""
    canvas = gdal.GetDriverByName("MEM").Create("", grid.width, grid.height, 1, gdal.GDT_Int32)
    canvas.SetGeoTransform(grid.transform)
    store = ogr.GetDriverByName("Memory").CreateDataSource("")
    layer = store.CreateLayer("samples")
    layer.CreateField(ogr.FieldDefn("n", ogr.OFTInteger))
    samples: list[Sample] = []
    for source in sources:
        for feature, label in read_classified(source, grid, monitor):
            if feature.geometry and label in (classes.CHANGED, classes.UNCHANGED):
                kind, point = feature.attributes.get("kind") or "", feature.geometry.GetDimension() == 0
                changed = label == classes.CHANGED
                samples.append(Sample(Path(source.path).name, feature.id, changed, kind, point, feature.attributes))
                shape = ogr.Feature(layer.GetLayerDefn())
                shape.SetGeometry(feature.geometry)
                shape.SetField(0, len(samples))
                layer.CreateFeature(shape)
    gdal.RasterizeLayer(canvas, [1], layer, options=["ATTRIBUTE=n"])
    burnt = canvas.ReadAsArray()
    rows, cols = np.nonzero(burnt)
    return Labels(rows, cols, burnt[rows, cols] - 1, tuple(samples))
