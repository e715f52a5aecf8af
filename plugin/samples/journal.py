"""Edits that are on disk at once, and can still be undone with QGIS's own Undo.

QGIS holds edits in memory until they are saved, and saving empties the undo stack. So each of our edits goes straight
to the layer's provider, and leaves a step on the layer's stack that can write its opposite.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Optional

from qgis.core import QgsFeature, QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt import QtGui, QtWidgets, sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.errors import InputError
from ...engine.language import tr
from ..connections import Connections, Deferred

_UndoCommand: Any = getattr(QtWidgets, "QUndoCommand", None) or getattr(QtGui, "QUndoCommand")  # noqa: B009 (Qt 6)
Swap = tuple[Optional[QgsFeature], Optional[QgsFeature]]  # a feature as it was and as it will be


class Journal(QObject):
    """With `autosave`, edits made with QGIS's own tools are written at once too."""

    failed = pyqtSignal(str)
    digitised = pyqtSignal(object)  # the id of a single feature that one of QGIS's tools has added, before it is saved

    def __init__(self, layer: QgsVectorLayer, autosave: bool, parent: QObject) -> None:
        super().__init__(parent)
        self.layer = layer
        self._stack = layer.undoStack()  # PyQt keeps our steps' methods only while it keeps this
        self.generation = 0  # undo steps of an earlier generation do nothing
        self._autosave = autosave
        self._began_editing = False
        self._features: list[QgsFeature] = []
        self._seen = set(layer.editBuffer().addedFeatures()) if layer.isEditable() else set()
        self._syncing = Deferred(self, self._sync)
        self._connections = Connections()
        self._connections.add(self._syncing.schedule, self._stack.indexChanged, layer.editCommandEnded)
        # "Discard edits" undoes the whole stack, which must not take hours of saved samples with it.
        self._connections.add(self._invalidate_steps, layer.beforeRollBack)

    def begin(self) -> None:
        """QGIS offers Undo only for a layer that is being edited."""
        if not self.layer.isEditable():
            if not self.layer.startEditing():
                text = tr('"{name}" cannot be edited. Make a new sample layer to draw in.')
                raise InputError(text.format(name=self.layer.name()))
            self._began_editing = True

    def add(self, features: Sequence[QgsFeature]) -> None:
        self._record(tr("Draw sample"), [(None, feature) for feature in features])

    def delete(self, ids: Sequence[int]) -> None:
        self.begin()
        unsaved = self._unsaved() & set(ids)
        for fid in unsaved:
            self.layer.deleteFeature(fid)
        self._record(tr("Delete sample"), [(self.stored(fid), None) for fid in ids if fid not in unsaved])

    def set_values(self, values: Mapping[int, Mapping[str, object]], toggle: Callable[[], None] | None = None) -> None:
        """Change fields, by feature id. `toggle` is called now, and again at each Undo and Redo."""
        self.begin()
        unsaved = self._unsaved() & values.keys()
        for fid in unsaved:
            for field, value in values[fid].items():
                self.layer.changeAttributeValue(fid, self.layer.fields().lookupField(field), value)
        swaps = [(old, QgsFeature(old)) for fid in values if fid not in unsaved and (old := self.stored(fid))]
        for _, new in swaps:
            for field, value in values[new.id()].items():
                new[field] = value
        self._record(tr("Relabel sample"), swaps, toggle)
        if toggle:
            toggle()

    def close(self) -> None:
        self._connections.disconnect()
        self._syncing.stop()
        if not sip.isdeleted(self.layer):
            self._sync()
            if self._began_editing and self.layer.isEditable() and not self.layer.isModified():
                self.layer.commitChanges()
        self._invalidate_steps()

    def write(self, swaps: Sequence[Swap]) -> None:
        provider = self.layer.dataProvider()
        provider.clearErrors()
        written = all(self._write(old, new) for old, new in swaps)
        self.layer.updateExtents()
        self.layer.dataChanged.emit()
        self.layer.triggerRepaint()
        if not written:
            text = tr(
                'The edit could not be saved in "{name}". Check that the disk has room and the file is not locked.'
            )
            raise InputError(text.format(name=self.layer.name()))

    def _write(self, old: QgsFeature | None, new: QgsFeature | None) -> bool:
        provider = self.layer.dataProvider()
        if new is None:
            return old is None or bool(provider.deleteFeatures([old.id()]))
        if old is not None:
            values = {i: value for i, value in enumerate(new.attributes()) if value != old.attribute(i)}
            moved = new.geometry().asWkb() != old.geometry().asWkb()
            return bool(
                (not values or provider.changeAttributeValues({new.id(): values}))
                and (not moved or provider.changeGeometryValues({new.id(): new.geometry()}))
            )
        written, added = provider.addFeatures([QgsFeature(new)])
        if written:  # some formats give a restored feature another id, which the other steps must follow
            for feature in [new, *(known for known in self._features if known.id() == new.id())]:
                feature.setId(added[0].id())
            for index in provider.pkAttributeIndexes():
                new.setAttribute(index, added[0].attribute(index))
        return bool(written)

    def _record(self, text: str, swaps: Sequence[Swap], toggle: Callable[[], None] | None = None) -> None:
        if swaps:
            self.begin()
            self.write(swaps)
            self._push(text, swaps, toggle)

    def _push(self, text: str, swaps: Sequence[Swap], toggle: Callable[[], None] | None = None) -> None:
        self._features += [feature for swap in swaps for feature in swap if feature is not None]
        self._stack.push(_Step(text, self, swaps, toggle))
        self._mark_saved()

    def _sync(self) -> None:
        layer = self.layer
        if sip.isdeleted(layer) or not layer.isEditable() or layer.isEditCommandActive():
            return
        text, added = self._stack.undoText(), layer.editBuffer().addedFeatures().keys() - self._seen
        self._seen |= added
        if len(added) == 1:  # several at once were pasted, and not drawn
            self.digitised.emit(added.pop())
        if self._autosave and self._fields_edited():
            layer.commitChanges(False)
        elif self._autosave and self._unsaved():
            try:
                self._save_buffer(text)
            except InputError as error:
                self.failed.emit(str(error))
        self._mark_saved()

    def _save_buffer(self, text: str) -> None:
        """Replace the steps that QGIS holds in memory by one of ours."""
        swaps = [(self.stored(fid), self._edited(fid)) for fid in sorted(self._unsaved(), reverse=True)]
        self.write(swaps)
        while self._unsaved() and self._stack.canUndo():
            self._stack.undo()
        self._push(text, swaps)
        self.layer.dataChanged.emit()

    def _mark_saved(self) -> None:
        if not self._unsaved() and not self._fields_edited():
            self._stack.setClean()

    def _unsaved(self) -> set[int]:
        edits = self.layer.editBuffer()
        changed = *edits.changedGeometries(), *edits.changedAttributeValues()
        return {*edits.addedFeatures(), *edits.deletedFeatureIds(), *changed}

    def _fields_edited(self) -> bool:
        lost = set(self.layer.dataProvider().fields().names()) - set(self.layer.fields().names())
        return bool(lost or self.layer.editBuffer().addedAttributes())

    def stored(self, fid: int) -> QgsFeature | None:
        return next(self.layer.dataProvider().getFeatures(QgsFeatureRequest(fid)), None) if fid >= 0 else None

    def _edited(self, fid: int) -> QgsFeature | None:
        shown, provider = self.layer.getFeature(fid), self.layer.dataProvider()
        if not shown.isValid():
            return None
        feature = QgsFeature(provider.fields(), fid)
        feature.setGeometry(shown.geometry())
        for index, name in enumerate(provider.fields().names()):
            if fid >= 0 or index not in provider.pkAttributeIndexes():
                feature.setAttribute(index, shown[name])
        return feature

    def _invalidate_steps(self) -> None:
        self.generation += 1
        self._features.clear()


class _Step(_UndoCommand):
    def __init__(self, text: str, journal: Journal, swaps: Sequence[Swap], toggle: Callable[[], None] | None) -> None:
        super().__init__(text)
        self._toggle = toggle
        self._journal, self._swaps, self._generation = journal, swaps, journal.generation
        self._written = True

    def redo(self) -> None:
        if not self._written:
            self._write(self._swaps)

    def undo(self) -> None:
        if self._written:
            self._write([(new, old) for old, new in reversed(self._swaps)])

    def _write(self, swaps: Sequence[Swap]) -> None:
        if self._generation == self._journal.generation:
            try:
                self._journal.write(swaps)
                self._written = not self._written
                if self._toggle:
                    self._toggle()
            except InputError as error:
                self._journal.failed.emit(str(error))
