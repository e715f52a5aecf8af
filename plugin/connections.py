"""Qt signal connections that can be undone together, and calls deferred to the event loop."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from qgis.PyQt.QtCore import QObject, QTimer


class Connections:
    """Remembers connections to objects that outlive the plugin, so that all can be disconnected on unloading."""

    def __init__(self) -> None:
        self._connections: list[Any] = []

    def add(self, slot: Callable[..., Any], *signals: Any) -> None:
        self._connections += [signal.connect(slot) for signal in signals]

    def disconnect(self) -> None:
        for connection in self._connections:
            with suppress(TypeError):  # its sender is gone
                QObject.disconnect(connection)
        self._connections.clear()


class Deferred(QTimer):
    """Calls `slot` once from the event loop, however often it is scheduled in the meantime."""

    def __init__(self, parent: QObject, slot: Callable[[], Any], milliseconds: int = 0) -> None:
        super().__init__(parent)
        self.setSingleShot(True)
        self.setInterval(milliseconds)
        self.timeout.connect(slot)

    def schedule(self, *_: object) -> None:
        self.start()
