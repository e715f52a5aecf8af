"""The panel: a tab for a pair, one for the result, one for a series, and Run beneath them."""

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
from .monitor.alerts import AlertsStep
from .monitor.series import SeriesStep
from .results.panel import ResultsPanel
from .results.strays import StrayNotice
from .running import Running
from .samples import SamplesStep

_RESULT, _MONITOR = 1, 2  # tabs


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
        self.series = SeriesStep(session, controllers.monitoring, self.images.show_finder)
        self.alerts = AlertsStep(session, controllers.monitoring)
        self.comparison: Comparison | None = None
        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        self.tabs.addTab(_Page(self.images, self.samples, self.model), tr("Detect"))
        self.tabs.addTab(_Page(self.headline, self.results), tr("Result"))
        self.tabs.addTab(_Page(self.series, self.alerts), tr("Monitor"))
        self.tabs.setCornerWidget(small_button("help", tr("Manual"), self._open_manual))
        body = QWidget()
        column(body, self.tabs, self.strays, self.running).setSpacing(0)
        self.setWidget(body)
        self._guard = ControlGuard(self)
        session.changed.connect(self._guard.cover)  # a model brings its own options
        self._keys = Keys(session.iface.mapCanvas(), self, controllers.key_actions())
        self.samples.list.picked.connect(self.images.spectra_view.show_sample)
        self.visibilityChanged.connect(self._follow_visibility)
        controllers.detection.finished.connect(lambda: self.tabs.setCurrentIndex(1))
        self.tabs.currentChanged.connect(self._follow_tab)
        session.run_changed.connect(self._follow_tab)
        self.images.series_fetched.connect(self._take_series)
        controllers.detection.compared.connect(self._show_comparison)
        controllers.drawing.changed.connect(lambda: controllers.drawing.active and self.tabs.setCurrentIndex(0))

    def stop(self) -> None:
        """Disconnect from everything outside the panel."""
        self.visibilityChanged.disconnect(self._follow_visibility)
        self._keys.close()
        self.alerts.stop()
        for part in (self.images.spectra_view, self.model.install, self.results, self.headline.choice, self.strays):
            part.stop()

    def _follow_visibility(self, _: bool) -> None:
        self._controllers.set_active(not self.isHidden())  # behind another dock's tab, it is still open
        if self.isHidden():
            self.alerts.stop()

    def _follow_tab(self, index: int | None = None) -> None:
        """Run updates the monitor on its tab, and on the Result tab while that shows the monitor's run."""
        monitoring, current = self._controllers.monitoring, self.tabs.currentIndex()
        shows_it = current == _RESULT and self._session.run is not None and self._session.run == monitoring.run_folder
        self.running.set_action(monitoring if current == _MONITOR or shows_it else self._controllers.detection)
        if index == _MONITOR:
            monitoring.list_dates()
        elif current != _MONITOR:
            self.alerts.pick.setChecked(False)

    def _take_series(self, folder: str) -> None:
        """Images that were fetched from the Monitor tab become its series, as do any while it has none."""
        if self.tabs.currentIndex() == _MONITOR or not self._controllers.monitoring.settings.images:
            self._controllers.monitoring.choose_images(folder)

    def _open_manual(self) -> None:
        open_manual("monitoring" if self.tabs.currentIndex() == _MONITOR else "tutorial")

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
