"""Mark the samples that are drawn against the map on show, which the models treat as corrections of its mistakes.

The mark is true or false where a map was on show, and empty where none was. It goes into the layer's field
"correction", or into the project's notes if the layer has no such field.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Optional

from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsGeometry, QgsProject

from ..layers.notes import place_of, read_notes
from .sources import Source

# Whether the map on show contradicts a shape's class. None if no map covers it.
Judge = Callable[[QgsGeometry, QgsCoordinateReferenceSystem, str], Optional[bool]]


class Corrections:
    def __init__(self, project: QgsProject, judge: Judge, noted: Callable[[], None]) -> None:
        """`noted` is called when a mark in the project's notes has changed."""
        self._project, self.judge, self._noted = project, judge, noted
        self._unsaved: dict[tuple[str, int], str] = {}  # the first place of each feature that has no file yet

    def note(self, shapes: Sequence[QgsGeometry], mark: bool) -> None:
        notes = read_notes(self._project)
        notes.corrections.update({place_of(shape): mark for shape in shapes})
        notes.write(self._project)
        self._noted()

    def reverse(self, shapes: Sequence[QgsGeometry]) -> None:
        """After relabelling, a sample that contradicted the map agrees with it, and the other way round."""
        notes = read_notes(self._project)
        if places := {place_of(shape) for shape in shapes} & notes.corrections.keys():
            notes.corrections.update({place: not notes.corrections[place] for place in places})
            notes.write(self._project)
            self._noted()

    def digitised(self, source: Source, fid: int) -> None:
        """Mark a feature that the user has added with one of QGIS's own tools."""
        layer, feature = source.layer, source.layer.getFeature(fid)
        label, shape = source.label_of(feature), feature.geometry()
        if not label or shape.isEmpty() or source.mark_of(feature) is not None:
            return
        if (mark := self.judge(shape, layer.crs(), label)) is None:
            return
        if source.mark_index >= 0:
            layer.changeAttributeValue(fid, source.mark_index, source.typed_mark(mark))
        else:
            self._unsaved[layer.id(), fid] = place_of(shape)
            self.note([shape], mark)

    def reshaped(self, source: Source, fid: int, shape: QgsGeometry) -> None:
        """Let a mark in the project's notes follow its sample to a new outline."""
        if noted := read_notes(self._project).corrections:
            stored = next(source.layer.dataProvider().getFeatures(QgsFeatureRequest(fid)), None) if fid >= 0 else None
            place = self._unsaved.get((source.layer.id(), fid)) if stored is None else place_of(stored.geometry())
            if place in noted:
                self.note([shape], noted[place])
