"""Small building blocks, which take their colours and sizes from the theme."""

from __future__ import annotations

import html
from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import Qgis
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QSize, Qt, QUrl
from qgis.PyQt.QtGui import QColor, QDesktopServices, QIcon, QPainter, QPixmap
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QScrollArea,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..layers.styles import icon


def text_label(text: str = "", muted: bool = False) -> QLabel:
    """Shows any text as it is, and wraps it without ever widening the panel."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setText(text)
    label.setWordWrap(True)
    label.setMinimumWidth(40)
    if muted:
        scale_font(label, 0.9)
    return label


def show_text(label: QLabel, text: str) -> None:
    """Set the text, and hide the label while it is empty."""
    label.setText(text)
    label.setVisible(bool(text))


def unfold(widget: QWidget, shown: bool) -> None:
    """Show or hide a part of a page. The page scrolls to it, or on a small screen nothing would seem to happen."""
    widget.setVisible(shown)
    if shown and (page := page_of(widget)) is not None:
        QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        page.ensureWidgetVisible(widget, 0, 0)


def page_of(widget: QWidget) -> QScrollArea | None:
    while widget is not None and not isinstance(widget, QScrollArea):
        widget = widget.parentWidget()
    return widget


def heading(text: str, scale: float = 1.0) -> QLabel:
    label = text_label(text)
    scale_font(label, scale, bold=True)
    return label


def scale_font(widget: QWidget, scale: float, bold: bool = False) -> None:
    # QGIS sets fonts by a style sheet, which overrides setFont.
    size = f"font-size: {widget.fontInfo().pointSizeF() * scale:.1f}pt;" if scale != 1 else ""
    weight = "font-weight: bold;" if bold else ""
    widget.setStyleSheet(f"{widget.metaObject().className()} {{ {size} {weight} }}")


def tip(text: str) -> str:
    """A tooltip that wraps, and in which markup is only text."""
    return f"<p>{html.escape(text)}</p>" if text else ""


def open_file(path: str) -> None:
    """Open a file or folder in the system's default application."""
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))


def swatch(colour: str) -> QIcon:
    pixmap = QPixmap(64, 64)
    pixmap.fill(Qt.GlobalColor.transparent)
    painter = QPainter(pixmap)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QColor("#555555"))
    painter.setBrush(QColor(colour))
    painter.drawRoundedRect(6, 6, 52, 52, 10, 10)
    painter.end()
    return QIcon(pixmap)


def compact(combo: QComboBox) -> Any:
    """Keep a combo box's longest item from widening the panel."""
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(6)
    combo.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return combo


def layer_box(filters: Any, empty: bool = True) -> QgsMapLayerComboBox:
    box = QgsMapLayerComboBox()
    box.setFilters(Qgis.LayerFilters(filters) if hasattr(Qgis, "LayerFilters") else filters)  # since QGIS 3.34
    box.setAllowEmptyLayer(empty)
    if empty:
        box.setLayer(None)
    return compact(box)


def small_button(name: str, text: str, slot: Callable[[], Any] | None = None) -> QToolButton:
    """An icon, with its text as the tooltip. Without a slot, it is a switch."""
    button = QToolButton()
    button.setIcon(icon(name))
    button.setText(text)
    button.setToolTip(tip(text))
    button.setAutoRaise(True)
    button.setIconSize(QSize(1, 1) * max(16, button.fontMetrics().height()))
    button.setCheckable(slot is None)
    if slot:
        button.clicked.connect(lambda: slot())
    return button


def tool_button(name: str, text: str, hint: str, key: str = "", slot: Callable[[], Any] | None = None) -> QToolButton:
    """An icon above a word, for a row of tools."""
    button = small_button(name, text, slot)
    button.setToolTip(tip(f"{hint} ({key})" if key else hint))
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
    button.setIconSize(button.iconSize() * 1.25)
    button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    button.setMinimumWidth(36)
    scale_font(button, 0.85)
    return button


def row(*widgets: QWidget, spacing: int = 4) -> QWidget:
    holder = QWidget()
    layout = QHBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(spacing)
    for widget in widgets:
        layout.addWidget(widget)
    return holder


def column(parent: QWidget, *widgets: QWidget, margin: int = 0) -> QVBoxLayout:
    layout = QVBoxLayout(parent)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


class Form(QWidget):
    """Labelled rows, each of which can be hidden."""

    def __init__(self) -> None:
        super().__init__()
        self.form = QFormLayout(self)
        self.form.setContentsMargins(0, 0, 0, 0)
        self.form.setVerticalSpacing(4)
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)

    def add(self, text: str, widget: QWidget, hint: str = "") -> Any:
        if text:
            self.form.addRow(text, widget)
            widget.setAccessibleName(text)
        else:
            self.form.addRow(widget)
        widget.setToolTip(tip(hint))
        return widget


class Fold(QWidget):
    """A collapsible section: a title that opens to show `form`.

    QgsCollapsibleGroupBox takes 19 pixels more height and 24 more width for each open section (QGIS 3.22 at 96 dpi),
    which the Result tab cannot spare on a screen that is 768 pixels high.
    """

    def __init__(self, title: str) -> None:
        super().__init__()
        self.button, self.body = QToolButton(), Form()
        self.form = self.body.form
        self._title = title
        self.button.setText(title)
        self.button.setCheckable(True)
        self.button.setMinimumWidth(40)
        self.button.setAutoRaise(True)
        self.button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.button.setStyleSheet(
            "QToolButton { border: none; font-weight: bold; } :focus { text-decoration: underline; }"
        )
        self.button.toggled.connect(self.set_open)
        column(self, self.button, self.body)
        self.set_open(False)

    def set_note(self, note: str) -> None:
        """Add a few words to the title, which show while the section is closed too."""
        self.button.setText(f"{self._title} ({note})" if note else self._title)

    def set_open(self, opened: bool) -> None:
        self.button.setChecked(opened)
        self.button.setIcon(icon("open" if opened else "closed"))
        self.body.setVisible(opened)


class Step(QWidget):
    """A numbered step, with `options` that open from its heading."""

    def __init__(self, number: int, title: str, options_title: str) -> None:
        super().__init__()
        self.options = Form()
        self.options.hide()
        self.more = small_button("options", options_title)
        self.more.toggled.connect(partial(unfold, self.options))
        self.title = heading(f"{number}  {title}")
        self.title.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)

    def flag_options(self, in_use: bool) -> None:
        """Colour the options button while a hidden option differs from its default."""
        self.more.setIcon(icon("options-set" if in_use else "options"))
