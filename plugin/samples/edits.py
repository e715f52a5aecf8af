"""The edits that the panel makes to samples: draw, delete, relabel and name the kind of change."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsFeature, QgsGeometry

from ...engine.errors import InputError
from ...engine.language import tr
from ...engine.vectors.classes import CHANGED, UNCHANGED
from ..layers import outputs
from ..layers.files import plain
from ..layers.folders import unused
from ..layers.notes import place_of, read_notes
from ..session.state import Session
from .chosen import ChosenSamples
from .corrections import Corrections, Judge
from .permission import Permission
from .sources import Row, Source
from .working_copy import working_copy

_Edit = Callable[[Source, list[int]], None]


class SampleEdits:
    """An edit of a user's own file waits for their answer, and is dropped if they cancel."""

    def __init__(self, session: Session, samples: ChosenSamples, judge: Judge) -> None:
        self._session, self._chosen = session, samples
        self.permission, self.corrections = Permission(session), Corrections(session.project, judge, samples.reread)
        samples.digitised.connect(self.corrections.digitised)
        samples.reshaped.connect(self.corrections.reshaped)

    def prepare(self, label: str, then: Callable[[], None]) -> None:
        """Get a layer ready to draw a class in and for Undo, and call `then`. With none chosen, make one."""

        def ready(_: Sequence[Row]) -> None:
            self._activate(self._chosen.target(label))
            then()

        self._when_permitted([self._chosen.target(label)], (), ready)

    def add(self, geometry: QgsGeometry, crs: QgsCoordinateReferenceSystem, label: str, kind: str = "") -> None:
        shape, mark = QgsGeometry(geometry), self.corrections.judge(geometry, crs, label)
        self.prepare(label, partial(self._add, shape, crs, label, kind, mark))

    def delete(self, rows: Sequence[Row]) -> None:
        self._edit(rows, lambda source, ids: self._chosen.journal(source).delete(ids))

    def relabel(self, rows: Sequence[Row], label: str = "") -> None:
        """Give the samples a class. Without `label`, give each the other one."""

        def relabel(permitted: Sequence[Row]) -> None:
            for wanted in (UNCHANGED, CHANGED):
                chosen = [row for row in permitted if (label or _other(row.label)) == wanted]
                self._for_each_source(chosen, partial(self._relabel, wanted))

        rows = [row for row in rows if row.label != label or not label]
        sources = self._sources_of(rows)
        if any(source.label for source in sources):  # the class is the layer, so the samples move to the other
            sources = [*sources, *(self._chosen.target(_other(source.label)) for source in sources if source.label)]
        self._when_permitted(sources, rows, relabel)

    def set_kind(self, rows: Sequence[Row], kind: str) -> None:
        def name(source: Source, ids: list[int]) -> None:
            if source.kind_index < 0:
                text = tr('"{name}" has no field "{field}".')
                raise InputError(text.format(name=source.name, field=source.kind_field or "kind"))
            values = {fid: {source.name_at(source.kind_index): kind or None} for fid in ids}
            self._chosen.journal(source).set_values(values)

        self._edit(rows, name)

    def _activate(self, source: Source) -> None:
        self._chosen.journal(source).begin()
        outputs.set_visible(self._session.project, source.layer, True)
        if self._session.iface.activeLayer() is not source.layer:
            self._session.iface.setActiveLayer(source.layer)

    def _add(
        self, geometry: QgsGeometry, crs: QgsCoordinateReferenceSystem, label: str, kind: str, mark: bool | None
    ) -> None:
        source, shape = self._chosen.target(label), QgsGeometry(geometry)
        layer, journal = source.layer, self._chosen.journal(source)
        try:
            shape.transform(QgsCoordinateTransform(crs, layer.crs(), self._session.project))
        except QgsCsException as error:
            raise InputError(tr("Draw inside the images.")) from error
        values: dict[int, object] = {source.mark_index: source.typed_mark(mark)}
        if not source.label:
            values[source.field_index] = source.typed(source.value_for(label))
        elif self._chosen.is_ours(source):
            values[layer.fields().lookupField("class")] = label
        if kind and label == CHANGED:
            values[source.kind_index] = kind
        features = [QgsFeature(layer.dataProvider().fields()) for _ in shape.coerceToType(layer.wkbType())]
        for feature, part in zip(features, shape.coerceToType(layer.wkbType())):
            feature.setGeometry(part)
            for index in values.keys() & range(len(feature.attributes())):
                feature[index] = values[index]
        journal.add(features)
        ids = [feature.id() for feature in features]
        if mark is not None and source.mark_index < 0:  # as stored, since a format may round the coordinates
            self.corrections.note(layer, [(journal.stored(each.id()) or each).geometry() for each in features], mark)
        if source.selected_only:
            layer.select(ids)
        if layer.subsetString() and not all(layer.getFeature(fid).isValid() for fid in ids):
            self._session.say(tr("The sample is saved, but the layer's filter hides it, so it is not used."))
        elif layer.providerType() == "memory":
            self._session.say(tr('"{name}" is a scratch layer, and is lost when QGIS closes.').format(name=source.name))

    def _relabel(self, label: str, source: Source, ids: list[int]) -> None:
        features = [source.layer.getFeature(fid) for fid in ids]
        marks = [self._mark_as(label, source, feature) for feature in features]
        journal = self._chosen.journal(source)
        if source.label:
            for feature, mark in zip(features, marks):
                self._add(feature.geometry(), source.layer.crs(), label, source.kind_of(feature), mark)
            journal.delete(ids)
            return
        values = {
            fid: {source.name_at(source.field_index): source.typed(value)}
            for fid, value in zip(ids, self._class_values(source, features, label))
        }
        if source.mark_index >= 0:
            for fid, mark in zip(ids, marks):
                values[fid][source.name_at(source.mark_index)] = source.typed_mark(mark)
        journal.set_values(
            values, partial(self.corrections.reverse, source.layer, [feature.geometry() for feature in features])
        )
        for feature, mark in zip(features, marks):
            if mark is not None and source.mark_index < 0 and source.mark_of(feature) is None:
                self.corrections.note(source.layer, [feature.geometry()], mark)

    def _mark_as(self, label: str, source: Source, feature: QgsFeature) -> bool | None:
        """The opposite of a sample's mark. One that gets its first class is judged as if it had just been drawn."""
        if (mark := source.mark_of(feature)) is not None:
            return not mark
        is_new = not source.label_of(feature) and feature.hasGeometry()
        return self.corrections.judge(feature.geometry(), source.layer.crs(), label) if is_new else None

    def _class_values(self, source: Source, features: Sequence[QgsFeature], label: str) -> list[str]:
        """A sample of a user's own layer that returns to its first class gets its first value back."""
        if self._chosen.is_ours(source):
            return [source.value_for(label)] * len(features)
        notes = read_notes(self._session.project)
        first = notes.values.setdefault(source.layer.id(), {})
        values = [
            first.setdefault(f"{source.field} {place_of(each.geometry())}", plain(each[source.field_index]) or "")
            for each in features
        ]
        notes.write(self._session.project)
        return [value if source.meaning_of(value) == label else source.value_for(label) for value in values]

    def _edit(self, rows: Sequence[Row], edit: _Edit) -> None:
        self._when_permitted(self._sources_of(rows), rows, lambda permitted: self._for_each_source(permitted, edit))

    def _sources_of(self, rows: Sequence[Row]) -> list[Source]:
        layer_ids = {row.layer_id for row in rows}
        return [source for source in self._chosen.sources if source.layer.id() in layer_ids]

    def _for_each_source(self, rows: Sequence[Row], edit: _Edit) -> None:
        for source in self._sources_of(rows):
            self._session.iface.setActiveLayer(source.layer)  # Undo acts on the active layer
            edit(source, [row.id for row in rows if row.layer_id == source.layer.id()])

    def _when_permitted(
        self, sources: Sequence[Source], rows: Sequence[Row], then: Callable[[Sequence[Row]], None]
    ) -> None:
        """Call `then` with the rows, or with their counterparts in the working copies that the user has asked for."""
        own = {
            source.layer.id(): source.name
            for source in sources
            if not self._chosen.is_ours(source) and not self.permission.granted(source.layer)
        }
        if not own:
            then(rows)
            return
        if reason := self._chosen.unreadable():
            raise InputError(reason)

        def answered(copy: bool) -> None:
            moved = list(rows)
            for source in [source for source in self._chosen.sources if source.layer.id() in own]:
                if copy:
                    moved = self._copy(source, moved)
                else:
                    self.permission.grant([source.layer])
            then(moved)

        self.permission.ask(list(own.values()), answered)

    def _copy(self, source: Source, rows: Sequence[Row]) -> list[Row]:
        session, old = self._session, source.layer
        path = unused(session.folder, "samples", ".gpkg")
        layer, ids = working_copy(source, path)
        layer.setName(tr("{name} (working copy)").format(name=old.name()))
        layer.selectByIds([ids[fid] for fid in old.selectedFeatureIds() if fid in ids])
        outputs.add_on_top(session.project, layer)
        outputs.set_visible(session.project, old, False)
        self._chosen.replace(old, layer)
        session.say(tr("Each sample is saved at once in {path}.").format(path=path))
        return [replace(row, layer_id=layer.id(), id=ids[row.id]) if row.layer_id == old.id() else row for row in rows]


def _other(label: str) -> str:
    return UNCHANGED if label == CHANGED else CHANGED
