"""The panel: three steps on one tab, the result on another, and Run beneath both."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QFrame, QScrollArea, QTabWidget, QWidget

from ...engine.language import tr
from ..canvas.keys import Keys
from ..widgets.controls import column, small_button
from ..widgets.guard import ControlGuard
from ..widgets.manual import open_manual
from .compare import Comparison
from .controllers import Controllers
from .headline import Headline
from .images import ImagesStep
from .model import ModelStep
from .results.panel import ResultsPanel
from .results.strays import StrayNotice
from .running import Running
from .samples import SamplesStep


class Dock(QgsDockWidget):
    def __init__(self, controllers: Controllers) -> None:
        session = controllers.session
        super().__init__("ChangeScope", session.iface.mainWindow())
        self.setObjectName("ChangeScopeDock")
        self._session, self._controllers = session, controllers
        self.images, self.samples, self.model = (
            ImagesStep(controllers),
            SamplesStep(controllers),
            ModelStep(controllers),
        )
        self.headline, self.running, self.strays = Headline(session), Running(controllers), StrayNotice(session)
        self.results = ResultsPanel(session, self.headline.remarks)
        self.comparison: Comparison | None = None
        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        self.tabs.addTab(_Page(self.images, self.samples, self.model), tr("Detect"))
        self.tabs.addTab(_Page(self.headline, self.results), tr("Result"))
        self.tabs.setCornerWidget(small_button("help", tr("Manual"), lambda: open_manual("tutorial")))
        body = QWidget()
        column(body, self.tabs, self.strays, self.running).setSpacing(0)
        self.setWidget(body)
        self._guard = ControlGuard(self)
        session.changed.connect(self._guard.cover)  # a model brings its own options
        self._keys = Keys(session.iface.mapCanvas(), self, controllers.key_actions())
        self.samples.list.picked.connect(self.images.spectra_view.show_sample)
        self.visibilityChanged.connect(self._follow_visibility)
        controllers.detection.finished.connect(lambda: self.tabs.setCurrentIndex(1))
        controllers.detection.compared.connect(self._show_comparison)
        controllers.drawing.changed.connect(lambda: controllers.drawing.active and self.tabs.setCurrentIndex(0))

    def stop(self) -> None:
        """Disconnect from everything outside the panel."""
        self.visibilityChanged.disconnect(self._follow_visibility)
        self._keys.close()
        for part in (self.images.spectra_view, self.model.install, self.results, self.headline.choice, self.strays):
            part.stop()

    def _follow_visibility(self, _: bool) -> None:
        self._controllers.set_active(not self.isHidden())  # behind another dock's tab, it is still open

    def _show_comparison(self, result: dict[str, Any]) -> None:
        if self.comparison is not None:
            self.comparison.close()
        self.comparison = Comparison(self._session, result)
        self.comparison.show()


class _Page(QScrollArea):
    """Scrolls up and down only."""

    def __init__(self, *parts: QWidget) -> None:
        super().__init__()
        content = QWidget()
        layout = column(content, *parts, margin=6)
        layout.setSpacing(8)
        layout.addStretch()
        self.setWidget(content)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def sizeHint(self) -> QSize:
        return QSize(20, 30) * self.fontMetrics().height()

    def minimumSizeHint(self) -> QSize:
        return QSize(18, 6) * self.fontMetrics().height()
