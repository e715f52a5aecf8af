"""A digest of everything that decides a run's map, by which the panel knows that it need not train again."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsMapLayer, QgsRasterLayer

from ... import __version__
from ..layers.files import file_of, wkt_of
from ..samples.chosen import ChosenSamples
from ..samples.sources import Source
from ..session.state import Session

_LAYERS = ("before", "after", "before_mask", "after_mask", "area")
# Any other setting counts, so that a new one cannot be overlooked.
_WITHOUT_EFFECT = ("tolerance", "preview", "resources", "folder", "run", "unfinished")
_OF_SAMPLES = ("samples", "unchanged_samples", "answers", "extra", "per_class", "selected_only")
_OF_FIELDS = ("field", "changed", "unchanged", "kind_field")


def recipe(session: Session, samples: ChosenSamples) -> str:
    """It names no layer and no folder, so it outlasts saving, reopening and moving the project."""
    left_out = (*_LAYERS, *_WITHOUT_EFFECT, *_OF_SAMPLES, *_OF_FIELDS)
    settings = {name: value for name, value in asdict(session.settings).items() if name not in left_out}
    digest = hashlib.sha256(json.dumps([__version__, settings], sort_keys=True).encode())
    layers = (session.project.mapLayer(getattr(session.settings, role)) for role in _LAYERS)
    for facts in (*map(_content, layers), *map(_samples, samples.sources)):
        for fact in facts:
            digest.update(repr(fact).encode())
    return digest.hexdigest()[:16]


def _content(layer: QgsMapLayer | None) -> Iterator[object]:
    if layer is None or not layer.isValid():
        yield layer is None
        return
    yield _crs(layer)
    if not isinstance(layer, QgsRasterLayer):
        yield from (bytes(feature.geometry().asWkb()) for feature in layer.getFeatures())
        return
    provider = layer.dataProvider()
    yield Path(file_of(layer)).name, layer.extent().toString(9)
    for band in range(1, layer.bandCount() + 1):
        yield provider.sourceNoDataValue(band), provider.useSourceNoDataValue(band)
        yield [(each.min(), each.max()) for each in provider.userNoDataValues(band)]
    for name in _files_behind(file_of(layer), set()):
        try:
            yield Path(name).stat().st_size, Path(name).stat().st_mtime_ns
        except OSError:  # inside an archive, or remote
            stat = gdal.VSIStatL(name)
            yield stat and (stat.size, stat.mtime)


def _files_behind(source: str, seen: set[str]) -> Iterator[str]:
    """With those that a VRT refers to, but without the statistics and overviews that QGIS writes."""
    names: list[str] = []
    with suppress(RuntimeError, AttributeError):
        names = gdal.Open(source).GetFileList() or []
    for name in names:
        if name not in seen and not name.endswith((".aux.xml", ".ovr")):
            seen.add(name)
            yield name
            if name != source and name.lower().endswith(".vrt"):
                yield from _files_behind(name, seen)


def _samples(source: Source) -> Iterator[object]:
    """What a model learns from each sample, and nothing that it ignores, such as a note or an unanswered point."""
    layer = source.layer
    if isinstance(layer, QgsRasterLayer):
        yield from (*_content(layer), source.label, source.changed, source.unchanged)
        return
    request, crs = QgsFeatureRequest(), _crs(layer)
    if source.selected_only:
        request.setFilterFids(sorted(layer.selectedFeatureIds()))
    for feature in layer.getFeatures(request):
        if label := source.label_of(feature):
            shape = QgsGeometry(feature.geometry())
            shape.convertToMultiType()
            yield label, source.kind_of(feature), source.mark_of(feature), crs, bytes(shape.asWkb())


def _crs(layer: QgsMapLayer) -> str:
    return str(layer.crs().authid() or wkt_of(layer.crs()))
