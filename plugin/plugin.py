"""Adds the panel, the menu entries and the Processing provider to QGIS, and removes them on unloading."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProject, QgsSettings
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt

from ..engine.language import tr
from .locale import follow_qgis_language
from .log import MessageLog

_OPEN = "changescope/dock_open"


class ChangeScopePlugin:
    def __init__(self, iface: Any) -> None:
        follow_qgis_language()
        self.log = MessageLog()
        self.iface = iface
        self.provider: Any = None
        self.claims: Any = None
        self.dock: Any = None

    def initProcessing(self) -> None:
        """All that qgis_process calls, so nothing here may need a window."""
        from .layers.replacing import EditClaims
        from .processing.provider import ChangeScopeProvider

        if self.provider is None:
            self.provider = ChangeScopeProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.claims = EditClaims(QgsProject.instance())

    def initGui(self) -> None:
        from qgis.PyQt.QtWidgets import QAction

        from .dock.controllers import Controllers
        from .dock.panel import Dock
        from .layers.styles import icon
        from .session.state import Session
        from .widgets.manual import open_manual

        self.initProcessing()
        self.session = Session(self.iface)
        self.controllers = Controllers(self.session)
        self.dock = Dock(self.controllers)
        self.session.restore()
        toggle, manual = QAction(icon("changescope"), "ChangeScope", self.dock), QAction(tr("Manual"), self.dock)
        toggle.setCheckable(True)
        self.dock.setToggleVisibilityAction(toggle)
        manual.triggered.connect(lambda: open_manual())
        self.actions = toggle, manual
        self.iface.addToolBarIcon(toggle)
        for action in self.actions:
            self.iface.addPluginToRasterMenu("ChangeScope", action)
        self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.setVisible(QgsSettings().value(_OPEN, True, bool))

    def unload(self) -> None:
        if self.dock is not None:
            QgsSettings().setValue(_OPEN, not self.dock.isHidden())
            self.dock.stop()
            self.session.close()
            self.controllers.close()
            self.iface.removeToolBarIcon(self.actions[0])
            for action in self.actions:
                self.iface.removePluginRasterMenu("ChangeScope", action)
            self.iface.removeDockWidget(self.dock)
            sip.delete(self.session)  # first, so that none of its signals can reach the panel's widgets
            sip.delete(self.dock)
            self.dock = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.claims.close()
            self.provider = None
        self.log.close()
