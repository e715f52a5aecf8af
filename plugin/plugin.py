"""Wires ChangeScope into QGIS, and out again."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication


class ChangeScopePlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Any = None

    def initProcessing(self) -> None:
        """All that qgis_process calls."""
        from .processing.provider import ChangeScopeProvider

        if self.provider is None:
            self.provider = ChangeScopeProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
