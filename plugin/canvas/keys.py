"""Single-key commands for drawing. They are not registered as shortcuts, so they cannot clash with QGIS's own."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from qgis.gui import QgsMapCanvas, QgsMapTool
from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QWidget

from .tools import SampleTool

_COMMANDS = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier | Qt.KeyboardModifier.MetaModifier


class Keys(QObject):
    """Acts while the panel is visible and it or the map has the focus, unless one of QGIS's editing tools is in use."""

    def __init__(self, canvas: QgsMapCanvas, dock: QWidget, actions: Mapping[str, Callable[[], Any]]) -> None:
        super().__init__(dock)
        self._canvas, self._dock = canvas, dock
        self._actions = {ord(key): action for keys, action in actions.items() for key in keys}
        canvas.installEventFilter(self)
        dock.installEventFilter(self)

    def close(self) -> None:
        self._canvas.removeEventFilter(self)
        self._dock.removeEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() not in (QEvent.Type.KeyPress, QEvent.Type.ShortcutOverride):
            return False
        if (action := self._action_for(watched, event)) is None:
            return False
        event.accept()
        if event.type() == QEvent.Type.KeyPress:
            action()
        return True

    def _action_for(self, watched: QObject, event: QKeyEvent) -> Callable[[], Any] | None:
        tool = self._canvas.mapTool()
        if event.key() == Qt.Key.Key_Escape and isinstance(tool, SampleTool):
            return tool.escape
        editing = watched is self._canvas and tool is not None and bool(tool.flags() & QgsMapTool.Flag.EditTool)
        plain = not event.modifiers() & _COMMANDS
        return self._actions.get(event.key()) if plain and self._dock.isVisible() and not editing else None
