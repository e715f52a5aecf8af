"""Widgets that each show one of the session's settings, and change it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsMapLayer, QgsMapLayerProxyModel, QgsRasterLayer
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit

from ..layers import outputs
from ..layers.files import raster_source
from ..session.state import Session
from ..widgets.controls import layer_box

Filter = QgsMapLayerProxyModel.Filter


def layer_setting(
    session: Session,
    name: str,
    filters: Any,
    choose: Callable[[QgsMapLayer | None], None] | None = None,
    fits: Callable[[QgsMapLayer], bool] = lambda _: True,
) -> QgsMapLayerComboBox:
    """Only the user's choice counts: left to itself, the box would jump to a neighbour when its layer is removed."""
    box = layer_box(filters)

    def store(layer: QgsMapLayer | None) -> None:
        session.update(**{name: layer.id() if layer is not None else ""})

    def show() -> None:
        unfit = [layer for layer in session.project.mapLayers().values() if not (_is_input(layer) and fits(layer))]
        box.setExceptedLayerList(unfit)
        box.setLayer(session.project.mapLayer(getattr(session.settings, name)))
        box.setCurrentIndex(max(0, box.currentIndex()))  # the entry for no layer, which may have a text

    def chosen(_: int) -> None:
        layer = box.currentLayer()
        with session.guarded():
            if isinstance(layer, QgsRasterLayer):
                raster_source(layer)  # a web layer is listed, so that choosing it can say why it will not do
            if layer is not session.project.mapLayer(getattr(session.settings, name)):
                (choose or store)(layer)
        show()

    box.activated.connect(chosen)
    session.changed.connect(show)
    return box


def check_setting(session: Session, name: str, text: str) -> QCheckBox:
    box = QCheckBox(text)
    box.setMinimumWidth(40)
    box.clicked.connect(lambda checked: session.update(**{name: checked}))
    session.changed.connect(lambda: box.setChecked(getattr(session.settings, name)))
    return box


def text_setting(session: Session, name: str, placeholder: str) -> QLineEdit:
    line = QLineEdit()
    line.setPlaceholderText(placeholder)

    def show() -> None:
        if not line.isModified():
            line.setText(getattr(session.settings, name))
            line.setCursorPosition(0)

    def store() -> None:
        line.setModified(False)
        session.update(**{name: line.text().strip()})

    line.editingFinished.connect(store)
    session.changed.connect(show)
    return line


def _is_input(layer: QgsMapLayer) -> bool:
    if isinstance(layer, QgsRasterLayer):
        return not outputs.role_of(layer)
    return outputs.role_of(layer) != "answers"
