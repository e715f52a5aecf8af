"""One layer of samples, and what its values mean."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from qgis.core import QgsFeature, QgsFeatureRequest, QgsField, QgsVectorLayer, QgsWkbTypes

from ...engine.errors import InputError
from ...engine.jobs.inputs import Samples
from ...engine.language import tr
from ...engine.vectors import classes
from ..layers.files import Inputs, plain, yes_or_no
from ..layers.notes import CORRECTION, place_of, read_marks

MOST_VALUES = 200
MOST_ROWS = 1000


@dataclass(frozen=True)
class Row:
    """A sample in the list. `source` is the name of its Source."""

    layer_id: str
    source: str
    id: int
    label: str  # a class, or empty
    kind: str
    correction: bool


@dataclass(frozen=True)
class Source:
    """A snapshot of a sample layer. It caches what it reads, so a new one is made after each edit."""

    layer: QgsVectorLayer
    name: str  # unique among a job's sources
    field: str = "class"
    label: str = ""  # the class of the whole layer
    changed: tuple[str, ...] = ()
    unchanged: tuple[str, ...] = ()
    kind_field: str = ""
    selected_only: bool = False
    answers: bool = False  # suggested points, of which only the answered count
    extra: bool = False  # counts beside the layer that is drawn in

    @cached_property
    def field_index(self) -> int:
        return self.layer.fields().lookupField(self.field) if self.field else -1

    @cached_property
    def kind_index(self) -> int:
        return self.layer.fields().lookupField(self.kind_field or "kind")

    @cached_property
    def mark_index(self) -> int:
        """The field for marks of corrections. A user's field of that name counts only if it can hold nothing else."""
        index = self.layer.fields().lookupField(CORRECTION)
        if index < 0 or (index == self.field_index and not self.label):
            return -1
        field = self.layer.fields().at(index)
        return index if _is_boolean(field) or (field.isNumeric() and field.length() == 1) else -1

    @property
    def holds_polygons(self) -> bool:
        return bool(self.layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry)

    @property
    def problem(self) -> str:
        """Why the samples' classes are unknown. Empty when they are known."""
        if not self.label and self.field_index < 0:
            return tr("Choose the field that holds the class.")
        unmapped = not self.label and self.values and not self.meanings
        return tr("Say which values mean changed and which unchanged.") if unmapped else ""

    @cached_property
    def values(self) -> list[str]:
        """The distinct values of the class field."""
        if self.label or self.field_index < 0:
            return []
        found = {plain(value) or "" for value in self.layer.uniqueValues(self.field_index, MOST_VALUES)}
        return sorted(value for value in found if classes.plain(value))

    @property
    def needs_mapping(self) -> bool:
        return not classes.is_plain(self.values)

    @cached_property
    def meanings(self) -> dict[str, str]:
        """The class of each value. Empty while the user has yet to say."""
        try:
            meanings = classes.interpret(self.values, self.name, self.changed, self.unchanged)
        except InputError:
            return {}
        return {value: meanings[classes.plain(value)] for value in self.values}

    @cached_property
    def rows(self) -> list[Row]:
        """The first MOST_ROWS samples."""
        request, mark = QgsFeatureRequest().setLimit(MOST_ROWS), self.mark_index
        if not self._noted:
            request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
        request.setSubsetOfAttributes([index for index in (self.field_index, self.kind_index, mark) if index >= 0])
        if self.selected_only:
            request.setFilterFids(self.layer.selectedFeatureIds())
        rows, layer_id = [], self.layer.id()
        for feature in self.layer.getFeatures(request):
            if (label := self.label_of(feature)) or not self.answers:
                correction = bool(self.mark_of(feature))
                rows.append(Row(layer_id, self.name, feature.id(), label, self.kind_of(feature), correction))
        return rows

    @property
    def labels(self) -> set[str]:
        """The classes that have a sample."""
        found = {row.label for row in self.rows}
        return found | set(self.meanings.values()) if len(self.rows) == MOST_ROWS else found

    def label_of(self, feature: QgsFeature) -> str:
        """A feature's class, or empty."""
        if self.label or self.field_index < 0:
            return self.label
        label = self.meanings.get(plain(feature[self.field_index]) or "", "")
        return "" if label == classes.UNSURE else label

    def kind_of(self, feature: QgsFeature) -> str:
        return (self.kind_index >= 0 and plain(feature[self.kind_index])) or ""

    def mark_of(self, feature: QgsFeature) -> bool | None:
        """Whether a feature is a correction, by its field or else by a mark kept elsewhere. None if neither says."""
        own = yes_or_no(feature[self.mark_index]) if self.mark_index >= 0 else None
        return self._noted.get(place_of(feature.geometry())) if own is None and self._noted else own

    @cached_property
    def _noted(self) -> dict[str, bool]:
        try:
            return read_marks(self.layer.project(), self.layer)
        except InputError:  # a newer version wrote them, which a run or an edit will say
            return {}

    def meaning_of(self, value: str) -> str:
        """The class of a value that no feature needs to have at present."""
        given = {classes.CHANGED: self.changed, classes.UNCHANGED: self.unchanged}
        return next((label for label, values in given.items() if value in values), classes.meaning(value) or "")

    def name_at(self, index: int) -> str:
        return str(self.layer.fields().at(index).name())

    def typed(self, value: str) -> object:
        """A value of the class field, in the field's own type."""
        field = self.layer.fields().at(self.field_index)
        if _is_boolean(field):
            return classes.meaning(value) == classes.CHANGED
        if field.isNumeric():
            return int(float(value)) if float(value).is_integer() else float(value)
        return value

    def typed_mark(self, mark: bool | None) -> object:
        numeric = mark is not None and self.mark_index >= 0 and not _is_boolean(self.layer.fields().at(self.mark_index))
        return int(bool(mark)) if numeric else mark

    def value_for(self, label: str) -> str:
        """What to write in the class field: the layer's own word for the class, where it has just one."""
        if self.field_index < 0:
            raise InputError(tr("Choose the field that holds the class."))
        field = self.layer.dataProvider().fields().at(self.field_index)
        used = [value for value, meaning in self.meanings.items() if meaning == label]
        used = used or list(self.changed if label == classes.CHANGED else self.unchanged)
        numeric = field.isNumeric() or _is_boolean(field)
        if len(used) == 1 or (used and numeric):
            return used[0]
        if numeric and (self.needs_mapping or self.changed or self.unchanged):
            raise InputError(tr("Say which values mean changed and which unchanged."))
        numeric = numeric or any(value in ("0", "1") for value in self.values) or 0 < field.length() < len(label)
        return str(int(label == classes.CHANGED)) if numeric else label

    def samples(self, inputs: Inputs, role: str) -> Samples:
        """The layer as the engine takes it."""
        only = "\"class\" IN ('changed', 'unchanged')" if self.answers else ""
        path = inputs.samples(self.layer, role, self.selected_only, only)
        return Samples(path, self.field, "", self.changed, self.unchanged, self.label, self.kind_field, self.name)


def _is_boolean(field: QgsField) -> bool:
    return bool(field.typeName().lower().startswith("bool"))
