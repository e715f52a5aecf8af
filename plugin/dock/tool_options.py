"""The hint and the options of the active drawing tool."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QSlider, QWidget

from ...engine.language import tr
from ...engine.vectors.classes import CHANGED
from ..widgets.controls import column, compact, row, text_label, tip
from .controllers import Controllers


class ToolOptions(QWidget):
    def __init__(self, controllers: Controllers) -> None:
        super().__init__()
        self._controllers = controllers
        self.hint = text_label(muted=True)
        self.tolerance = QSlider(Qt.Orientation.Horizontal)
        self.tolerance.setRange(5, 100)
        self.tolerance.setSingleStep(5)
        self.tolerance.setAccessibleName(tr("Tolerance"))
        self.tolerance.valueChanged.connect(lambda value: controllers.session.update(tolerance=value))
        self._value = QLabel()
        self._tolerance_row = row(QLabel(tr("Tolerance")), self.tolerance, self._value)
        self.kind = compact(QComboBox())
        self.kind.setEditable(True)
        self.kind.lineEdit().setPlaceholderText(tr("Optional, such as built or flooded"))
        self.kind.setToolTip(tip(tr("Name the kinds of change to get a map of them too")))
        self.kind.setAccessibleName(tr("Kind"))
        self.kind.editTextChanged.connect(self._name_kind)
        self.kind.lineEdit().returnPressed.connect(controllers.session.iface.mapCanvas().setFocus)
        self._kind_row = row(QLabel(tr("Kind")), self.kind)
        column(self, self.hint, self._tolerance_row, self._kind_row)
        for signal in (controllers.session.changed, controllers.drawing.changed, controllers.samples.edited):
            signal.connect(self._show)

    def _name_kind(self, text: str) -> None:
        self._controllers.drawing.kind = text.strip()

    def _show(self) -> None:
        drawing, samples = self._controllers.drawing, self._controllers.samples
        hints = {
            "polygon": tr("Click each corner, and right-click to finish."),
            "freehand": tr("Hold the button down, and draw an outline."),
            "grow": tr("Click a pixel to take the similar ones around it."),
        }
        self.setVisible(drawing.active)
        self.hint.setText(hints[drawing.tool])
        self._tolerance_row.setVisible(drawing.tool == "grow")
        self.tolerance.setValue(self._controllers.session.settings.tolerance)
        self._value.setNum(self.tolerance.value())
        self._kind_row.setVisible(drawing.label == CHANGED and any(each.kind_index >= 0 for each in samples.sources))
        kinds = ["", *sorted({sample.kind for sample in samples.rows} - {""})]
        if kinds != [self.kind.itemText(index) for index in range(self.kind.count())]:
            typed = self.kind.currentText()
            self.kind.clear()
            self.kind.addItems(kinds)
            self.kind.setEditText(typed)
