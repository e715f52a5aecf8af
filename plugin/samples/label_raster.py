"""A raster of classes as a source of samples."""

from __future__ import annotations

import math
from array import array
from contextlib import suppress
from functools import cached_property, lru_cache
from pathlib import Path

from osgeo import gdal

from ...engine.jobs.inputs import Samples
from ...engine.language import tr
from ..layers.files import Inputs, file_of, plain
from ..layers.overrides import nodata_spans
from .sources import MOST_VALUES, Row, Source

_UNLABELLED = 255


class LabelRaster(Source):
    """Its patches are not listed, and cannot be edited."""

    field_index, kind_index, mark_index = 0, -1, -1
    holds_polygons = False

    @cached_property
    def values(self) -> list[str]:
        path, stamp = file_of(self.layer), 0
        with suppress(OSError):
            stamp = Path(path).stat().st_mtime_ns
        hidden = nodata_spans(self.layer.dataProvider(), 1)
        found = [each for each in _values_in(path, stamp) if not any(span.low <= each <= span.high for span in hidden)]
        unlabelled = 1 in found and str(_UNLABELLED) not in (*self.changed, *self.unchanged)  # as the engine reads it
        return [plain(float(value)) or "" for value in found if not (unlabelled and value == _UNLABELLED)]

    @cached_property
    def rows(self) -> list[Row]:
        return []

    @property
    def labels(self) -> set[str]:
        return {self.label} if self.label else set(self.meanings.values())

    @property
    def problem(self) -> str:
        if not 0 < len(self.values) <= MOST_VALUES:
            text = tr("{file} is not a map of classes. Choose a raster with one band and a few values.")
            return text.format(file=self.name)
        return super().problem

    def samples(self, inputs: Inputs, role: str) -> Samples:
        path = inputs.path(self.layer, role)
        return Samples(path, changed=self.changed, unchanged=self.unchanged, label=self.label, name=self.name)


@lru_cache(maxsize=4)
def _values_in(path: str, _stamp: int) -> list[float]:
    """The first band's values, or a few more than MOST_VALUES of them. QGIS's own count would write an .aux.xml."""
    found: set[float] = set()
    with suppress(RuntimeError, AttributeError, TypeError):  # GDAL raises or returns None, as QGIS has set it
        dataset = gdal.Open(path)
        band, previous = dataset.GetRasterBand(1), None
        kind, code = (gdal.GDT_Byte, "B") if band.DataType == gdal.GDT_Byte else (gdal.GDT_Float64, "d")
        for row in range(band.YSize):
            line = band.ReadRaster(0, row, band.XSize, 1, buf_type=kind)
            if line != previous:
                found.update(value for value in set(array(code, line)) if math.isfinite(value))
            if len(found) > MOST_VALUES + 2:
                break
            previous = line
        found.discard(band.GetNoDataValue())
    return sorted(found)
