"""The CRS and the no-data values that were set in a raster layer's properties, and that its file does not hold."""

from __future__ import annotations

import math
import threading
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsRasterDataProvider, QgsRasterLayer, QgsRasterRange

from ...engine.errors import InputError
from ...engine.jobs.pixel_values import NONE, Span
from ...engine.language import tr


def has_own_crs(layer: QgsRasterLayer) -> bool:
    return bool(layer.crs().isValid() and layer.crs() != layer.dataProvider().crs())


def nodata_text(layer: QgsRasterLayer) -> str:
    """As the job `Images` takes it. Empty when the file's own value is all there is."""
    provider = layer.dataProvider()
    by_band = [nodata_spans(provider, band) for band in range(1, layer.bandCount() + 1)]
    if all(spans == by_band[0] for spans in by_band):
        spans = by_band[0] if by_band else []
    else:
        spans = [Span(span.low, span.high, band) for band, own in enumerate(by_band, 1) for span in own]
    return ",".join([NONE] * _ignores_declared(provider) + [str(span) for span in spans])


def with_texts(fields: dict[str, Any], texts: dict[str, str]) -> dict[str, Any]:
    """Fields of the job `Images`, with the lists that the user typed added to those from the layers' properties."""
    return fields | {name: ",".join(filter(None, (fields.get(name), text))) for name, text in texts.items()}


def nodata_spans(provider: QgsRasterDataProvider, band: int) -> list[Span]:
    """In stored values. QGIS compares the user's values with the pixels after the band's scale and offset."""
    bounds, spans = QgsRasterRange.BoundsType, []
    for given in provider.userNoDataValues(band):
        ends = (given.min(), -1, bounds.IncludeMin), (given.max(), 1, bounds.IncludeMax)
        stored = []
        for value, side, included in ends:
            end = side * math.inf if math.isnan(value) else value
            if (scaling := (provider.bandScale(band) or 1, provider.bandOffset(band))) != (1, 0):
                end = float(f"{(end - scaling[1]) / scaling[0]:.10g}")
            is_open = given.bounds() not in (bounds.IncludeMinAndMax, included) and math.isfinite(end)
            stored.append(end - side * 1e-6 * max(1.0, abs(end)) if is_open else end)
        if not (math.isnan(given.min()) and math.isnan(given.max())):  # NaN is always no data
            spans.append(Span(min(stored), max(stored)))
    return spans


class RasterView:
    """A VRT that gives a mask, a label raster or a map the CRS and the no-data value that QGIS shows it with."""

    def __init__(self, layer: QgsRasterLayer, source: str, crs: str, path: Path) -> None:
        self.path, self._source, self._lock = path, source, threading.Lock()
        provider = layer.dataProvider()
        spans, ignored = nodata_spans(provider, 1), _ignores_declared(provider)
        declared = [provider.sourceNoDataValue(1)] if provider.sourceHasNoDataValue(1) and not ignored else []
        if spans and len({*declared, *(end for span in spans for end in (span.low, span.high))}) > 1:
            text = tr('"{name}" has no-data values that only QGIS knows. Export it, and choose the copy.')
            raise InputError(text.format(name=layer.name()))
        nodata = repr(spans[0].low) if spans else "none" if ignored else ""
        self._options = ["-of", "VRT", *(["-a_srs", crs] if crs else []), *(["-a_nodata", nodata] if nodata else [])]

    def write(self) -> None:
        with self._lock:
            if self._source:
                self.path.parent.mkdir(parents=True, exist_ok=True)
                if gdal.Translate(str(self.path), self._source, options=self._options) is None:
                    raise OSError(self.path)
                self._source = ""


def _ignores_declared(provider: QgsRasterDataProvider) -> bool:
    return bool(provider.sourceHasNoDataValue(1) and not provider.useSourceNoDataValue(1))
