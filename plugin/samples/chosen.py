"""The sample layers that are chosen in the panel."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.errors import InputError
from ...engine.jobs.inputs import Samples
from ...engine.language import tr
from ...engine.vectors.classes import CHANGED, UNCHANGED
from ..connections import Connections, Deferred
from ..layers import outputs
from ..layers.files import Inputs, edit_signals
from ..layers.folders import unused
from ..layers.notes import read_notes
from ..session.settings import ExtraSamples
from ..session.state import Session
from .class_field import class_field
from .file import FORMAT, create_sample_layer, migrate, set_up_sample_layer, version_of
from .journal import Journal
from .label_raster import LabelRaster
from .outlines import restore_style, show_outlines
from .sources import Row, Source


class ChosenSamples(QObject):
    edited = pyqtSignal()  # anything that would change what a model learns
    digitised = pyqtSignal(object, object)  # a Source, and the id of a feature that one of QGIS's tools has added
    reshaped = pyqtSignal(object, object, object)  # a Source, a feature's id and its new geometry

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._sources: list[Source] = []
        self._journals: dict[str, Journal] = {}
        self._versions: dict[str, int] = {}  # of each layer's file; 0 for the user's own
        self._refusals: dict[str, str] = {}
        self._connections = Connections()
        self._announcing = Deferred(self, self._announce)
        session.changed.connect(self._follow)

    @property
    def sources(self) -> list[Source]:
        return self._sources

    @property
    def main(self) -> Source | None:
        """The layer with a class field that the user draws in."""
        return next((source for source in self._sources if not (source.label or source.answers or source.extra)), None)

    @property
    def rows(self) -> list[Row]:
        return [row for source in self._sources for row in source.rows]

    @property
    def drawn_in(self) -> bool:
        """Whether the user has edited any of the layers, and has not merely opened them or picked up a tool."""
        return any(
            journal.layer.isEditable() and journal.layer.undoStack().count() for journal in self._journals.values()
        )

    def unreadable(self) -> str:
        """Why the samples' classes are unknown. Empty when they are known."""
        problems = (self._refusals.get(source.layer.id()) or source.problem for source in self._sources)
        return next(filter(None, problems), "")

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
        used = [source for source in self._sources if source.rows or isinstance(source, LabelRaster)]
        return tuple(source.samples(inputs, f"samples-{index + 1}") for index, source in enumerate(used))

    def choose(self, layer: QgsMapLayer | None) -> None:
        """Take a layer, read as it was when last chosen, or else by its class field if one is named as such."""
        self._remember_reading()
        if layer is None:
            self._session.update(samples="", field="class", changed=(), unchanged=(), kind_field="")
            return
        earlier = read_notes(self._session.project).readings.get(layer.id(), {})
        outputs.set_visible(self._session.project, layer, True)
        self._session.update(
            samples=layer.id(),
            field=earlier.get("field") or (class_field(layer) if isinstance(layer, QgsVectorLayer) else "class"),
            changed=tuple(earlier.get("changed", ())),
            unchanged=tuple(earlier.get("unchanged", ())),
            kind_field=earlier.get("kind_field", ""),
        )

    def create(self, extra: tuple[ExtraSamples, ...] = (), answers: tuple[str, ...] = ()) -> QgsVectorLayer:
        """Start a new sample layer. Of the present samples, only `extra` and `answers` still count."""
        session = self._session
        crs = session.before.crs() if session.before is not None else session.project.crs()
        if session.before is None and not crs.isValid():
            raise InputError(tr("Choose the before and after images."))
        path = unused(session.folder, "samples", ".gpkg")
        layer = create_sample_layer(path, crs)
        outputs.add_on_top(session.project, layer)
        session.update(per_class=False, selected_only=False, answers=answers, extra=extra)
        self.choose(layer)
        session.say(tr("Each sample is saved at once in {path}.").format(path=path))
        return layer

    def replace(self, old: QgsVectorLayer, copy: QgsVectorLayer) -> None:
        """Take a working copy in place of a user's own layer."""
        self._remember_reading()
        chosen = self._session.settings
        changes: dict[str, Any] = {
            "extra": tuple(
                ExtraSamples(copy.id(), selected_only=each.selected_only) if each.layer == old.id() else each
                for each in chosen.extra
            )
        }
        if chosen.samples == old.id():
            changes.update(samples=copy.id(), field="class", changed=(), unchanged=(), kind_field="")
        if chosen.unchanged_samples == old.id():
            changes.update(unchanged_samples=copy.id())
        self._session.update(**changes)

    def target(self, label: str) -> Source:
        """The source that a class is drawn in. A new layer, if none is chosen or the chosen one holds no polygons."""
        chosen, main = self._session.settings, self.main
        if not chosen.per_class and main is None:
            self.create(chosen.extra)
        elif main is not None and not main.holds_polygons:
            if main.problem:
                raise InputError(main.problem)
            how = main.field, main.changed, main.unchanged, main.kind_field, main.selected_only
            self.create((*chosen.extra, ExtraSamples(main.layer.id(), *how)), chosen.answers)
        source = self.main or next((source for source in self._sources if source.label == label), None)
        if source is None:
            raise InputError(tr("Choose a layer for each class."))
        if not source.holds_polygons:
            raise InputError(
                tr('"{name}" holds no polygons. Make a new sample layer to draw in.').format(name=source.name)
            )
        return source

    def is_ours(self, source: Source) -> bool:
        """Whether ChangeScope made the file. A layer's style cannot tell, since the user may have pasted it."""
        return source.answers or bool(self._versions.get(source.layer.id()))

    def journal(self, source: Source) -> Journal:
        """The means to edit a source. An older sample file is migrated now, and not when it is merely opened."""
        layer = source.layer
        if layer.id() in self._refusals:
            raise InputError(self._refusals[layer.id()])
        if 0 < self._versions.get(layer.id(), 0) < FORMAT:
            self._versions[layer.id()] = FORMAT
            migrate(layer)
        if source == self.main and source.needs_mapping and source.meanings:
            # A class that was only implied by the other's values would be lost once an edit adds or removes a value.
            said = {**dict.fromkeys(source.changed, CHANGED), **dict.fromkeys(source.unchanged, UNCHANGED)}
            said.update(source.meanings)
            values = ([value for value in sorted(said) if said[value] == label] for label in (CHANGED, UNCHANGED))
            self._session.update(**dict(zip(("changed", "unchanged"), map(tuple, values))))
        return self._journals[layer.id()]

    def close(self) -> None:
        self._session.changed.disconnect(self._follow)
        self._adopt([])
        self._announcing.stop()

    def _remember_reading(self) -> None:
        """Ticking the classes of many values is work, which choosing another layer must not undo."""
        chosen = self._session.settings
        if chosen.samples and (chosen.field != "class" or chosen.changed or chosen.unchanged or chosen.kind_field):
            notes = read_notes(self._session.project)
            names = "field", "changed", "unchanged", "kind_field"
            notes.readings[chosen.samples] = {name: getattr(chosen, name) for name in names}
            notes.write(self._session.project)

    def _follow(self) -> None:
        sources = _sources_of(self._session)
        if sources != self._sources:
            self._adopt(sources)
            self._announcing.schedule()

    def reread(self, *_: object) -> None:
        self._sources = _sources_of(self._session)
        self._announcing.schedule()

    def _announce(self) -> None:
        self.edited.emit()
        for source in self._sources:
            if isinstance(source.layer, QgsVectorLayer) and not self.is_ours(source):
                show_outlines(source)

    def _change_file(self, layer_id: str) -> None:
        self._close_journal(layer_id)
        self._adopt(_sources_of(self._session))

    def _adopt(self, sources: list[Source]) -> None:
        self._sources = sources
        self._connections.disconnect()
        vectors = {source.layer.id(): source for source in sources if isinstance(source.layer, QgsVectorLayer)}
        for gone in set(self._journals) - set(vectors):
            restore_style(self._journals[gone].layer)
            self._close_journal(gone)
        self._refusals = {}
        for source in sources:
            self._connections.add(self.reread, source.layer.nameChanged, *edit_signals(source.layer))
        for layer_id, source in vectors.items():
            self._connections.add(partial(self._forward, self.reshaped, layer_id), source.layer.geometryChanged)
            self._connections.add(partial(self._change_file, layer_id), source.layer.dataSourceChanged)
            if source.selected_only:
                self._connections.add(self.reread, source.layer.selectionChanged)
            try:
                if layer_id not in self._journals:
                    self._open_journal(source)
            except InputError as error:
                self._refusals[layer_id] = str(error)

    def _open_journal(self, source: Source) -> None:
        layer = source.layer
        self._versions[layer.id()] = version_of(layer)
        if self._versions[layer.id()] and not outputs.role_of(layer):
            set_up_sample_layer(layer)
            layer.triggerRepaint()
        journal = self._journals[layer.id()] = Journal(layer, self.is_ours(source), self)
        journal.failed.connect(self._session.complain)
        journal.digitised.connect(partial(self._forward, self.digitised, layer.id()))

    def _close_journal(self, layer_id: str) -> None:
        if (journal := self._journals.pop(layer_id, None)) is not None:
            journal.close()
            journal.deleteLater()

    def _forward(self, signal: Any, layer_id: str, *values: object) -> None:
        for source in self._sources:
            if source.layer.id() == layer_id:
                signal.emit(source, *values)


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
    for each in chosen.extra:
        details = {name: value for name, value in vars(each).items() if name != "layer"}
        wanted += [(each.layer, {**details, "extra": True})] if each.layer != chosen.samples else []
    wanted += [(layer_id, {"answers": True}) for layer_id in chosen.answers if layer_id != chosen.samples]
    sources: list[Source] = []
    for layer_id, details in wanted:
        if isinstance(layer := session.layer(layer_id), (QgsVectorLayer, QgsRasterLayer)):
            taken = any(source.name == layer.name() for source in sources)
            kind = LabelRaster if isinstance(layer, QgsRasterLayer) else Source
            sources.append(kind(layer, f"{layer.name()} ({len(sources) + 1})" if taken else layer.name(), **details))
    return sources
