"""Which layers hold the samples, and how their classes are to be read."""

from __future__ import annotations

from qgis.gui import QgsFieldComboBox
from qgis.PyQt.QtWidgets import QLabel, QWidget

from ...engine.language import tr
from ..layers import outputs
from ..widgets.controls import Form, column, compact, row, small_button
from .binding import Filter, check_setting, layer_setting
from .class_table import ClassTable
from .controllers import Controllers


class SampleLayers(QWidget):
    """The class field and the table of values appear only for a layer that needs them."""

    def __init__(self, controllers: Controllers, options: Form) -> None:
        super().__init__()
        self._samples, self._session = controllers.samples, controllers.session
        session = controllers.session
        self.layer = layer_setting(session, "samples", Filter.HasGeometry, controllers.samples.choose)
        self.layer.setAllowEmptyLayer(True, tr("A new layer, when you draw"))
        self.layer.setAccessibleName(tr("Samples"))
        self.new = small_button("new", tr("New sample layer"), self._create)
        self.unchanged = layer_setting(session, "unchanged_samples", Filter.HasGeometry)
        self.field, self.kind_field = _field_box(), _field_box()
        self.field.activated.connect(
            lambda _: session.update(field=self.field.currentField(), changed=(), unchanged=())
        )
        self.kind_field.activated.connect(lambda _: session.update(kind_field=self.kind_field.currentField()))
        self.table = ClassTable(session)
        self._changed_label = QLabel(tr("Changed"))
        self._unchanged_row = row(QLabel(tr("Unchanged")), self.unchanged)
        self._field_row = row(QLabel(tr("Class field")), self.field)
        column(self, row(self._changed_label, self.layer, self.new), self._unchanged_row, self._field_row, self.table)
        self.selected_only = options.add("", check_setting(session, "selected_only", tr("Selected features only")))
        self.per_class = options.add("", check_setting(session, "per_class", tr("One layer per class")))
        options.add(tr("Kind field"), self.kind_field, tr("Name the kinds of change to get a map of them too"))
        session.changed.connect(self._show)
        controllers.samples.edited.connect(self._show)

    def _create(self) -> None:
        with self._session.guarded():
            self._samples.create()

    def _show(self) -> None:
        chosen, source = self._session.settings, self._samples.main
        layer = self._session.layer(chosen.samples)
        self._changed_label.setVisible(chosen.per_class)
        self._unchanged_row.setVisible(chosen.per_class)
        self._field_row.setVisible(source is not None and (not outputs.role_of(source.layer) or source.field_index < 0))
        for box, name in ((self.field, chosen.field), (self.kind_field, chosen.kind_field or "kind")):
            if box.layer() is not layer:
                box.setLayer(layer)
            box.setField(name)
        self.table.show_source(source)


def _field_box() -> QgsFieldComboBox:
    box = compact(QgsFieldComboBox())
    box.setAllowEmptyFieldName(True)
    return box
