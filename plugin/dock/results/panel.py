"""The steps that follow a run."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QWidget

from ...connections import Connections
from ...session.state import Session
from ...widgets.controls import Fold, column
from .applying import Applying
from .assessing import Assessing
from .checking import Checking
from .finishing import MapFinishing


class ResultsPanel(QWidget):
    """Without a run, it can still assess any change raster and apply a saved model.

    One section is open at a time, so that the tab fits a screen that is 768 pixels high.
    """

    def __init__(self, session: Session, notes: Fold) -> None:
        super().__init__()
        self.assessing = Assessing(session)
        self.finishing = MapFinishing(session, self.assessing.assess_again)
        self.checking = Checking(session, self.assessing.assess_points)
        self.applying = Applying(session)
        self._parts = self.finishing, self.checking, self.assessing, self.applying
        self._session, self._folds = session, (notes, *self._parts)
        column(self, *self._folds).setSpacing(0)
        for fold in self._folds:
            fold.button.toggled.connect(partial(self._close_others, fold))
        self._connections = Connections()
        self._connections.add(self._show_run, session.run_changed)
        self._connections.add(self.checking.show_run, session.history_changed)
        self._connections.add(self._refresh, session.changed, session.runner.busy_changed)
        self._show_run()

    def stop(self) -> None:
        self._connections.disconnect()
        self.finishing.preview.remove()
        self.finishing.carry.stop()
        self.checking.close_stepper()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._session.reread_run()

    def enterEvent(self, event: Any) -> None:
        super().enterEvent(event)
        self._session.reread_run()

    def _close_others(self, opened: Fold, is_open: bool) -> None:
        for fold in self._folds:
            if is_open and fold is not opened:
                fold.set_open(False)

    def _show_run(self) -> None:
        self.finishing.show_run()
        self.checking.show_run()
        self.applying.show_run()
        self._refresh()

    def _refresh(self) -> None:
        for part in self._parts:
            part.refresh()
