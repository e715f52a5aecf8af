"""Keep the wheel and stray keys from changing the controls of a panel."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication, QEvent, QObject, Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QAbstractSpinBox,
    QComboBox,
    QSlider,
    QTabBar,
    QWidget,
)

from .controls import page_of

_CONTROLS = (QComboBox, QAbstractSpinBox, QSlider, QTabBar, QAbstractItemView)
_ARROWS = (Qt.Key.Key_Up, Qt.Key.Key_Down)
_MOVES = (Qt.Key.Key_Left, Qt.Key.Key_Right, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown, Qt.Key.Key_Home, Qt.Key.Key_End)
_GUARDED = "changescope_guarded"


class ControlGuard(QObject):
    """The wheel always scrolls the page, and letters pass from a closed drop-down or a list on to the panel.

    Qt would step a control under the wheel, and jump to the item that begins with a typed letter. The up and down
    arrows open a drop-down, so that it can still be used without a mouse.
    """

    def __init__(self, panel: QWidget) -> None:
        super().__init__(panel)
        self._panel = panel
        panel.installEventFilter(self)
        self.cover()

    def cover(self) -> None:
        """Guard the controls that have been added since the last call."""
        for control in self._panel.findChildren(_CONTROLS):
            if not control.property(_GUARDED) and control.window() is self._panel.window():
                control.setProperty(_GUARDED, True)
                control.installEventFilter(self)
                if control.focusPolicy() == Qt.FocusPolicy.WheelFocus:
                    control.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind == QEvent.Type.Enter and watched is self._panel:
            self.cover()
        elif kind == QEvent.Type.Wheel and watched is not self._panel and not isinstance(watched, QAbstractItemView):
            _scroll_page(watched, event)
            return True
        elif kind == QEvent.Type.KeyPress:
            return _diverts(watched, event)
        return False


def _scroll_page(control: QWidget, event: QEvent) -> None:
    if (page := page_of(control)) is not None:
        QCoreApplication.sendEvent(page.verticalScrollBar(), event)
    event.accept()


def _diverts(control: QObject, event: QKeyEvent) -> bool:
    drop_down = isinstance(control, QComboBox) and not control.isEditable()
    if drop_down and event.key() in _ARROWS:
        control.showPopup()
        return True
    letter = bool(event.text().strip()) and event.text().isprintable()
    letter = letter and not event.modifiers() & Qt.KeyboardModifier.ControlModifier
    if (letter and (drop_down or isinstance(control, QAbstractItemView))) or (drop_down and event.key() in _MOVES):
        event.ignore()  # so Qt offers it to the control's parents
        return True
    return False
