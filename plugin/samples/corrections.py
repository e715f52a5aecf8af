"""Mark the samples that are drawn against the map on show, which the models treat as corrections of its mistakes.

The mark is true or false where a map was on show, and empty where none was. It goes into the layer's field
"correction", or into the project and the QGIS profile if the layer has no such field.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Optional

from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsGeometry, QgsMapLayer, QgsProject

from ..layers.notes import place_of, read_marks, write_marks
from .sources import Source

# Whether the map on show contradicts a shape's class. None if no map covers it.
Judge = Callable[[QgsGeometry, QgsCoordinateReferenceSystem, str], Optional[bool]]


class Corrections:
    def __init__(self, project: QgsProject, judge: Judge, noted: Callable[[], None]) -> None:
        """`noted` is called when a mark outside its layer has changed."""
        self._project, self.judge, self._noted = project, judge, noted
        self._unsaved: dict[tuple[str, int], str] = {}  # the first place of each feature that has no file yet

    def note(self, layer: QgsMapLayer, shapes: Sequence[QgsGeometry], mark: bool) -> None:
        write_marks(self._project, layer, {place_of(shape): mark for shape in shapes})
        self._noted()

    def reverse(self, layer: QgsMapLayer, shapes: Sequence[QgsGeometry]) -> None:
        """After relabelling, a sample that contradicted the map agrees with it, and the other way round."""
        marks = read_marks(self._project, layer)
        if places := {place_of(shape) for shape in shapes} & marks.keys():
            write_marks(self._project, layer, {place: not marks[place] for place in places})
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
            self.note(layer, [shape], mark)

    def reshaped(self, source: Source, fid: int, shape: QgsGeometry) -> None:
        """Let a mark that is kept outside the layer follow its sample to a new outline."""
        if noted := read_marks(self._project, source.layer):
            stored = next(source.layer.dataProvider().getFeatures(QgsFeatureRequest(fid)), None) if fid >= 0 else None
            place = self._unsaved.get((source.layer.id(), fid)) if stored is None else place_of(stored.geometry())
            if place in noted:
                self.note(source.layer, [shape], noted[place])
