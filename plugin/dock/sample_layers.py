"""Which layers hold the samples, and how their classes are to be read."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsFieldComboBox
from qgis.PyQt.QtWidgets import QLabel, QWidget

from ...engine.language import tr
from ..widgets.controls import Form, column, compact, row, small_button, text_label
from .binding import Filter, check_setting, layer_setting
from .class_table import ClassTable
from .controllers import Controllers

_LAYERS = Filter.HasGeometry | Filter.RasterLayer


class SampleLayers(QWidget):
    """The class field and the table of values appear only for a layer that needs them."""

    def __init__(self, controllers: Controllers, options: Form) -> None:
        super().__init__()
        self._samples, self._session = controllers.samples, controllers.session
        session = controllers.session
        self.layer = layer_setting(session, "samples", _LAYERS, controllers.samples.choose, self._may_hold_samples)
        self.layer.setAllowEmptyLayer(True, tr("A new layer, when you draw"))
        self.layer.setAccessibleName(tr("Samples"))
        self.new = small_button("new", tr("New sample layer"), self._create)
        self.unchanged = layer_setting(session, "unchanged_samples", _LAYERS, fits=self._may_hold_samples)
        self.field, self.kind_field = _field_box(), _field_box()
        self.field.activated.connect(
            lambda _: session.update(field=self.field.currentField(), changed=(), unchanged=())
        )
        self.kind_field.activated.connect(lambda _: session.update(kind_field=self.kind_field.currentField()))
        self.table = ClassTable(session)
        self._changed_label = QLabel(tr("Changed"))
        self._unchanged_row = row(QLabel(tr("Unchanged")), self.unchanged)
        self._field_row = row(QLabel(tr("Class field")), self.field)
        self.extra = text_label(muted=True)
        self.drop_extra = small_button("dismiss", tr("Stop using these samples"), lambda: session.update(extra=()))
        self._extra_row = row(self.extra, self.drop_extra)
        chosen = row(self._changed_label, self.layer, self.new)
        column(self, chosen, self._unchanged_row, self._field_row, self.table, self._extra_row)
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
        layer = layer if isinstance(layer, QgsVectorLayer) else None
        extra = [each.name for each in self._samples.sources if each.extra]
        self.extra.setText(tr("Also used: {names}").format(names=", ".join(extra)))
        self._extra_row.setVisible(bool(extra))
        self._changed_label.setVisible(chosen.per_class)
        self._unchanged_row.setVisible(chosen.per_class)
        has_choice = source is not None and (not self._samples.is_ours(source) or source.field_index < 0)
        self._field_row.setVisible(layer is not None and has_choice)
        for box, name in ((self.field, chosen.field), (self.kind_field, chosen.kind_field or "kind")):
            if box.layer() is not layer:
                box.setLayer(layer)
            box.setField(name)
        self.table.show_source(source)

    def _may_hold_samples(self, layer: QgsMapLayer) -> bool:
        """A label raster has one band, or is a black and white picture that was saved with three, and perhaps alpha."""
        if not isinstance(layer, QgsRasterLayer):
            return True
        is_image = layer in (self._session.before, self._session.after)
        return not is_image and layer.providerType() == "gdal" and layer.bandCount() <= 4


def _field_box() -> QgsFieldComboBox:
    box = compact(QgsFieldComboBox())
    box.setAllowEmptyFieldName(True)
    return box
