"""One layer of samples, and what its values mean."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.jobs.inputs import Samples
from ...engine.language import tr
from ...engine.vectors import classes
from ..layers.files import Inputs, plain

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

    @property
    def field_index(self) -> int:
        return self.layer.fields().lookupField(self.field) if self.field else -1

    @property
    def kind_index(self) -> int:
        return self.layer.fields().lookupField(self.kind_field or "kind")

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
        field, kind = self.field_index, self.kind_index
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(MOST_ROWS)
        if self.selected_only:
            request.setFilterFids(self.layer.selectedFeatureIds())
        rows, layer_id = [], self.layer.id()
        for feature in self.layer.getFeatures(request):
            label = self.label or (self.meanings.get(plain(feature[field]) or "", "") if field >= 0 else "")
            label = "" if label == classes.UNSURE else label
            if label or not self.answers:
                rows.append(Row(layer_id, self.name, feature.id(), label, (kind >= 0 and plain(feature[kind])) or ""))
        return rows

    @property
    def labels(self) -> set[str]:
        """The classes that have a sample."""
        found = {row.label for row in self.rows}
        return found | set(self.meanings.values()) if len(self.rows) == MOST_ROWS else found

    def value_for(self, label: str) -> str:
        """What to write in the class field: the layer's own word for the class, where it has just one."""
        if self.field_index < 0:
            raise InputError(tr("Choose the field that holds the class."))
        field = self.layer.dataProvider().fields().at(self.field_index)
        used = [value for value, meaning in self.meanings.items() if meaning == label]
        used = used or list(self.changed if label == classes.CHANGED else self.unchanged)
        numeric = field.isNumeric() or field.typeName().lower().startswith("bool")
        if len(used) == 1 or (used and numeric):
            return used[0]
        if numeric and (self.needs_mapping or self.changed or self.unchanged):
            raise InputError(tr("Say which values mean changed and which unchanged."))
        numeric = numeric or any(value in ("0", "1") for value in self.values) or 0 < field.length() < len(label)
        return str(int(label == classes.CHANGED)) if numeric else label

    def samples(self, inputs: Inputs, role: str) -> Samples:
        """The layer as the engine takes it."""
        only = "\"class\" IN ('changed', 'unchanged')" if self.answers else ""
        path = inputs.path(self.layer, role, self.selected_only, only)
        return Samples(path, self.field, "", self.changed, self.unchanged, self.label, self.kind_field, self.name)
