"""A layer of points to answer one by one."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.language import tr
from .files import plain


class Points:
    """The answers in `field`, in the order of the features, and a position among them."""

    def __init__(self, layer: QgsVectorLayer, field: str = "class") -> None:
        self.layer = layer
        # Given a point's id and its answer, the values of other fields that are saved with it, by their indices.
        self.with_answer: Callable[[int, str], dict[int, object]] = lambda _fid, _answer: {}
        self._field = layer.fields().lookupField(field)
        if self._field < 0:
            raise InputError(tr('"{name}" has no field "{field}".').format(name=layer.name(), field=field))
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes([self._field])
        found = sorted((point.id(), (plain(point[self._field]) or "").strip()) for point in layer.getFeatures(request))
        self.ids, self.values = [fid for fid, _ in found], [value for _, value in found]
        self.position = self._next_open(0)

    @property
    def total(self) -> int:
        return len(self.ids)

    @property
    def open(self) -> int:
        """How many have no answer yet."""
        return self.values.count("")

    def answer(self, value: str) -> None:
        """Write the current point's answer to disk, and go on to the next point that has none."""
        self._save(value)
        self.values[self.position] = value
        self.position = self._next_open(self.position)
        self.layer.dataChanged.emit()
        self.layer.triggerRepaint()

    def step(self, by: int) -> None:
        self.position = max(0, min(self.total - 1, self.position + by))

    def _save(self, value: str) -> None:
        layer, fid = self.layer, self.ids[self.position]
        if not layer.dataProvider().changeAttributeValues({fid: {self._field: value, **self.with_answer(fid, value)}}):
            text = tr(
                'The edit could not be saved in "{name}". Check that the disk has room and the file is not locked.'
            )
            raise InputError(text.format(name=layer.name()))

    def _next_open(self, start: int) -> int:
        order = [*range(start, self.total), *range(start)]
        return next((index for index in order if not self.values[index]), start)
