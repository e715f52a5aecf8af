"""The sample layers that are chosen in the panel, and the edits that the panel makes to them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsGeometry,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.errors import InputError
from ...engine.jobs.inputs import Samples
from ...engine.language import tr
from ...engine.vectors import classes
from ...engine.vectors.classes import CHANGED, UNCHANGED
from ..connections import Connections, Deferred
from ..layers import outputs
from ..layers.files import Inputs, edit_signals, plain
from ..layers.folders import unused
from ..session.state import Session
from .file import create_sample_layer, is_ours, set_up_sample_layer
from .journal import Journal
from .sources import Row, Source


class ChosenSamples(QObject):
    edited = pyqtSignal()  # anything that would change what a model learns

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._sources: list[Source] = []
        self._journals: dict[str, Journal] = {}
        self._refusals: dict[str, str] = {}
        self._connections = Connections()
        self._announcing = Deferred(self, self.edited.emit)
        session.changed.connect(self._follow)

    @property
    def sources(self) -> list[Source]:
        return self._sources

    @property
    def main(self) -> Source | None:
        """The layer with a class field that the user draws in."""
        return next((source for source in self._sources if not source.label and not source.answers), None)

    @property
    def rows(self) -> list[Row]:
        return [row for source in self._sources for row in source.rows]

    @property
    def drawn_in(self) -> bool:
        """Whether the user is editing any of the layers."""
        return any(source.layer.isEditable() for source in self._sources)

    def unreadable(self) -> str:
        """Why the samples' classes are unknown. Empty when they are known."""
        for source in self._sources:
            if source.layer.id() in self._refusals:
                return self._refusals[source.layer.id()]
            if not source.label and source.field_index < 0:
                return tr("Choose the field that holds the class.")
            if source.values and not source.meanings:
                return tr("Say which values mean changed and which unchanged.")
        return ""

    def obstacle(self) -> str:
        """Why no model can learn from these samples yet. Empty when one can."""
        if reason := self.unreadable():
            return reason
        found = {label for source in self._sources for label in source.labels}
        if self._session.settings.selected_only and not {CHANGED, UNCHANGED} <= found:
            return tr("Select samples of both classes, or use all samples.")
        if CHANGED not in found:
            return tr("Click Changed, and draw where the ground has changed.")
        return "" if UNCHANGED in found else tr("Click Unchanged, and draw where the ground has not changed.")

    def for_job(self, inputs: Inputs) -> tuple[Samples, ...]:
        used = [source for source in self._sources if source.rows]
        return tuple(source.samples(inputs, f"samples-{index + 1}") for index, source in enumerate(used))

    def choose(self, layer: QgsVectorLayer | None) -> None:
        """Take a layer, with the field that looks most like a class."""
        field = _likely_field(layer) if layer is not None else "class"
        self._session.update(
            samples=layer.id() if layer is not None else "", field=field, changed=(), unchanged=(), kind_field=""
        )

    def create(self) -> QgsVectorLayer:
        session = self._session
        crs = session.before.crs() if session.before is not None else session.project.crs()
        if session.before is None and not crs.isValid():
            raise InputError(tr("Choose the before and after images."))
        path = unused(session.folder, "samples", ".gpkg")
        layer = create_sample_layer(path, crs)
        outputs.add_on_top(session.project, layer)
        session.update(per_class=False, selected_only=False, answers=())
        self.choose(layer)
        session.say(tr("Each sample is saved at once in {path}.").format(path=path))
        return layer

    def prepare(self, label: str) -> Source:
        """The source to draw a class in, ready for editing and for Undo. With none chosen, a new layer."""
        if not self._session.settings.per_class and self.main is None:
            self.create()
        source = self.main or next((source for source in self._sources if source.label == label), None)
        if source is None:
            raise InputError(tr("Choose a layer for each class."))
        if source.layer.geometryType() != QgsWkbTypes.GeometryType.PolygonGeometry:
            raise InputError(
                tr('"{name}" holds no polygons. Make a new sample layer to draw in.').format(name=source.name)
            )
        self._journal(source).begin()
        outputs.set_visible(self._session.project, source.layer, True)
        self._session.iface.setActiveLayer(source.layer)
        return source

    def add(self, geometry: QgsGeometry, crs: QgsCoordinateReferenceSystem, label: str, kind: str = "") -> None:
        source = self.prepare(label)
        shape = QgsGeometry(geometry)
        try:
            shape.transform(QgsCoordinateTransform(crs, source.layer.crs(), self._session.project))
        except QgsCsException as error:
            raise InputError(tr("Draw inside the images.")) from error
        features = []
        for part in shape.coerceToType(source.layer.wkbType()):
            feature = QgsFeature(source.layer.dataProvider().fields())
            feature.setGeometry(part)
            if not source.label:
                feature[source.field_index] = _typed(source, source.value_for(label))
            if kind and label == CHANGED and 0 <= source.kind_index < len(feature.attributes()):
                feature[source.kind_index] = kind
            features.append(feature)
        self._journal(source).add(features)
        ids = [feature.id() for feature in features]
        if source.selected_only:
            source.layer.select(ids)
        if source.layer.subsetString() and not all(source.layer.getFeature(fid).isValid() for fid in ids):
            self._session.say(tr("The sample is saved, but the layer's filter hides it, so it is not used."))
        elif source.layer.providerType() == "memory":
            self._session.say(tr('"{name}" is a scratch layer, and is lost when QGIS closes.').format(name=source.name))

    def delete(self, rows: Sequence[Row]) -> None:
        for source, ids in self._by_source(rows):
            self._journal(source).delete(ids)

    def relabel(self, rows: Sequence[Row], label: str) -> None:
        for source, ids in self._by_source([row for row in rows if row.label != label]):
            if source.label:  # the class is the layer, so the sample moves
                for fid in ids:
                    self.add(source.layer.getFeature(fid).geometry(), source.layer.crs(), label)
                self._journal(source).delete(ids)
            else:
                self._journal(source).set_value(ids, source.field, _typed(source, source.value_for(label)))

    def set_kind(self, rows: Sequence[Row], kind: str) -> None:
        for source, ids in self._by_source(rows):
            if source.kind_index >= 0:
                self._journal(source).set_value(ids, source.layer.fields().at(source.kind_index).name(), kind or None)

    def close(self) -> None:
        self._session.changed.disconnect(self._follow)
        self._adopt([])
        self._announcing.stop()

    def _by_source(self, rows: Sequence[Row]) -> list[tuple[Source, list[int]]]:
        found = [(source, [row.id for row in rows if row.source == source.name]) for source in self._sources]
        for source, ids in found:
            if ids:
                self._session.iface.setActiveLayer(source.layer)  # Undo acts on the active layer
        return [(source, ids) for source, ids in found if ids]

    def _journal(self, source: Source) -> Journal:
        if source.layer.id() in self._refusals:
            raise InputError(self._refusals[source.layer.id()])
        return self._journals[source.layer.id()]

    def _follow(self) -> None:
        sources = _sources_of(self._session)
        if sources != self._sources:
            self._adopt(sources)
            self._announcing.schedule()

    def _reread(self, *_: object) -> None:
        self._sources = _sources_of(self._session)
        self._announcing.schedule()

    def _adopt(self, sources: list[Source]) -> None:
        self._sources = sources
        self._connections.disconnect()
        layers = {source.layer.id(): source.layer for source in sources}
        for gone in set(self._journals) - set(layers):
            self._journals[gone].close()
            self._journals.pop(gone).deleteLater()
        self._refusals = {}
        for source in sources:
            self._connections.add(self._reread, source.layer.nameChanged, *edit_signals(source.layer))
            if source.selected_only:
                self._connections.add(self._reread, source.layer.selectionChanged)
        for layer_id in set(layers) - set(self._journals):
            try:
                self._open_journal(layers[layer_id])
            except InputError as error:
                self._refusals[layer_id] = str(error)

    def _open_journal(self, layer: QgsVectorLayer) -> None:
        if is_ours(layer) and not outputs.role_of(layer):
            set_up_sample_layer(layer)
            layer.triggerRepaint()
        journal = self._journals[layer.id()] = Journal(layer, bool(outputs.role_of(layer)), self)
        journal.failed.connect(self._session.complain)


def _sources_of(session: Session) -> list[Source]:
    chosen = session.settings
    wanted: list[tuple[str, dict[str, Any]]]
    shared = {"selected_only": chosen.selected_only, "kind_field": chosen.kind_field}
    if chosen.per_class:
        wanted = [(chosen.samples, {"label": CHANGED, **shared})]
        wanted.append((chosen.unchanged_samples, {"label": UNCHANGED, "selected_only": chosen.selected_only}))
    else:
        mapping = {"changed": chosen.changed, "unchanged": chosen.unchanged}
        wanted = [(chosen.samples, {"field": chosen.field, **mapping, **shared})]
    wanted += [(layer_id, {"answers": True}) for layer_id in chosen.answers if layer_id != chosen.samples]
    sources: list[Source] = []
    for layer_id, details in wanted:
        if isinstance(layer := session.layer(layer_id), QgsVectorLayer):
            taken = any(source.name == layer.name() for source in sources)
            sources.append(Source(layer, f"{layer.name()} ({len(sources) + 1})" if taken else layer.name(), **details))
    return sources


def _typed(source: Source, value: str) -> object:
    field = source.layer.fields().at(source.field_index)
    if field.typeName().lower().startswith("bool"):
        return classes.meaning(value) == CHANGED
    if field.isNumeric():
        return int(float(value)) if float(value).is_integer() else float(value)
    return value


def _likely_field(layer: QgsVectorLayer) -> str:
    """A field called "class", or else the first whose values read as both classes, or else none."""
    names = layer.fields().names()
    if (index := layer.fields().lookupField("class")) >= 0:
        return names[index]
    first = [feature.attributes() for feature, _ in zip(layer.getFeatures(), range(200))]
    for name, values in zip(names, zip(*first)):
        if {classes.meaning(plain(value)) for value in values} - {"", classes.UNSURE} == {CHANGED, UNCHANGED}:
            return name
    return ""
