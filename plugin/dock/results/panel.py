"""The steps that follow a run."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ...connections import Connections
from ...session.state import Session
from ...widgets.controls import column
from .applying import Applying
from .assessing import Assessing
from .checking import Checking
from .finishing import MapFinishing


class ResultsPanel(QWidget):
    """Without a run, it can still assess any change raster and apply a saved model."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.finishing = MapFinishing(session)
        self.assessing = Assessing(session)
        self.checking = Checking(session, self.assessing.assess_points)
        self.applying = Applying(session)
        self._parts = self.finishing, self.checking, self.assessing, self.applying
        column(self, *self._parts)
        self._connections = Connections()
        self._connections.add(self._show_run, session.run_changed)
        self._connections.add(self._refresh, session.changed, session.runner.busy_changed)
        self._show_run()

    def stop(self) -> None:
        self._connections.disconnect()
        self.finishing.preview.remove()
        self.checking.close_stepper()

    def _show_run(self) -> None:
        self.finishing.show_run()
        self.applying.show_run()
        self._refresh()

    def _refresh(self) -> None:
        for part in self._parts:
            part.refresh()
