"""Go back to the samples that an earlier run was trained on."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine.errors import InputError
from ...engine.jobs.inputs import Samples
from ...engine.jobs.serial import from_json
from ...engine.language import tr
from ...engine.runfolder.files import INPUTS_FOLDER
from ...engine.runfolder.record import found_again
from ...engine.vectors import classes
from ..layers import outputs
from ..layers.files import plain, writing, yes_or_no
from ..layers.folders import unused
from ..layers.notes import CORRECTION
from ..layers.replacing import layers_of
from ..samples.file import create_sample_layer
from ..session.history import Run
from ..session.settings import ExtraSamples
from ..session.state import Session

_Type = QgsWkbTypes.GeometryType
_GEOMETRIES = {
    _Type.PolygonGeometry: ogr.wkbMultiPolygon,
    _Type.LineGeometry: ogr.wkbMultiLineString,
    _Type.PointGeometry: ogr.wkbMultiPoint,
}
_Sample = tuple[QgsGeometry, list[Any]]  # with its class, kind and mark


def use_samples_of(session: Session, run: Run) -> None:
    """Copy them into new sample layers, and choose those. The present samples stay in their own layers."""
    sources = [from_json(Samples, each) for each in run.report.get("job", {}).get("samples", ())]
    if not sources:
        raise InputError(tr("{run} was made without samples.").format(run=run.name))
    paths = [found_again(source.path, run.folder, run.report) for source in sources]
    crs = session.before.crs() if session.before is not None else None
    samples: list[_Sample] = []
    rasters = []
    for source, path in zip(sources, paths):
        if path and (raster := outputs.open_raster(path, Path(path).stem)).isValid() and not source.label:
            rasters.append((next(iter(layers_of(session.project, [Path(path)])), raster), source))
            continue
        found, crs = _read(source, path, crs, session)
        samples += found
    layers = [
        _write(session, run, [each for each in samples if each[0].type() == kind], geometry, crs)
        for kind, geometry in _GEOMETRIES.items()
        if kind == _Type.PolygonGeometry or any(shape.type() == kind for shape, _ in samples)
    ]
    for layer_id in (session.settings.samples, session.settings.unchanged_samples, *session.settings.answers):
        if (present := session.layer(layer_id)) is not None:
            outputs.set_visible(session.project, present, False)
    for layer in (*(raster for raster, _ in rasters), *reversed(layers)):
        if session.project.mapLayer(layer.id()) is None:
            outputs.add_on_top(session.project, layer)
    extra = [ExtraSamples(layer.id()) for layer in layers[1:]]
    extra += [ExtraSamples(raster.id(), changed=each.changed, unchanged=each.unchanged) for raster, each in rasters]
    plainly = {"field": "class", "changed": (), "unchanged": (), "kind_field": "", "selected_only": False}
    session.update(samples=layers[0].id(), per_class=False, answers=(), extra=tuple(extra), **plainly)
    text = tr('The samples of {run} are now in use, in "{name}". The earlier layers are unchanged.')
    said = [text.format(run=run.name, name=layers[0].name())]
    if any(Path(path).parent.name != INPUTS_FOLDER for path in paths):
        said.append(tr("The run kept no copy of them, so they were read from their files as those are now."))
    session.say(" ".join(said))


def _read(
    source: Samples, path: str, crs: QgsCoordinateReferenceSystem | None, session: Session
) -> tuple[list[_Sample], QgsCoordinateReferenceSystem]:
    """The samples that have a class, in `crs` or else in their own, and which of the two that is."""
    layer = outputs.open_vector(f"{path}|layername={source.layer}" if source.layer else path, "")
    field, kind, mark = map(layer.fields().lookupField, (source.field, source.kind_field or "kind", CORRECTION))
    if not (path and layer.isValid() and layer.isSpatial() and (source.label or field >= 0)):
        text = tr("{file} is gone, or QGIS cannot read its classes. Add the samples as a layer, and choose that.")
        raise InputError(text.format(file=source.path))
    features = list(layer.getFeatures())
    values = [classes.plain(source.label or plain(feature[field])) for feature in features]
    meanings = classes.interpret(values, Path(path).name, *(() if source.label else (source.changed, source.unchanged)))
    crs = layer.crs() if crs is None else crs
    transform, samples = QgsCoordinateTransform(layer.crs(), crs, session.project), []
    for feature, value in zip(features, values):
        if meanings[value] in (classes.CHANGED, classes.UNCHANGED) and feature.hasGeometry():
            shape = QgsGeometry(feature.geometry())
            shape.transform(transform)
            own = [plain(feature[kind]) if kind >= 0 else None, yes_or_no(feature[mark]) if mark >= 0 else None]
            parts = shape.asGeometryCollection() if shape.type() == _Type.UnknownGeometry else [shape]
            samples += [(part, [meanings[value], *own]) for part in parts]
    return samples, crs


def _write(
    session: Session, run: Run, samples: list[_Sample], geometry: int, crs: QgsCoordinateReferenceSystem | None
) -> QgsVectorLayer:
    path = unused(session.folder, "samples", ".gpkg")
    layer, features = create_sample_layer(path, crs or QgsCoordinateReferenceSystem(), geometry), []
    for shape, values in samples:
        features.append(QgsFeature(layer.fields()))
        features[-1].setAttributes([None, *values])
        features[-1].setGeometry(QgsGeometry.collectGeometry(shape.coerceToType(layer.wkbType())))
    with writing(path):
        if features and not layer.dataProvider().addFeatures(features)[0]:
            raise OSError(path)
    layer.updateExtents()
    layer.setName(f"{path.stem} ({run.name})")
    return layer
