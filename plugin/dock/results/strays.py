"""The notice that a saved project still keeps work in Documents, with the offer to bring it along."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QFrame, QPushButton

from ....engine.language import tr
from ...actions.gathering import gather, strays
from ...connections import Connections, Deferred
from ...layers.folders import documents_folder
from ...session.state import Session
from ...widgets.controls import column, row, text_label


class StrayNotice(QFrame):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._declined = session, ""
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.text = text_label(muted=True)
        self.copy, self.later = QPushButton(tr("Copy to the project")), QPushButton(tr("Not now"))
        column(self, self.text, row(self.copy, self.later), margin=4)
        self.copy.clicked.connect(self._copy)
        self.later.clicked.connect(self._decline)
        self._checking = Deferred(self, self._check)
        self._connections, project = Connections(), session.project
        self._connections.add(self._checking.schedule, project.projectSaved, project.readProject, project.cleared)
        self._connections.add(lambda: self.copy.setEnabled(not session.runner.busy), session.runner.busy_changed)
        self.hide()

    def stop(self) -> None:
        self._connections.disconnect()
        self._checking.stop()

    def _check(self) -> None:
        text = tr("Work from before this project was saved is still in {folder}, and would not move with it.")
        self.text.setText(text.format(folder=documents_folder()))
        self.setVisible(self._session.project.fileName() != self._declined and bool(strays(self._session)))

    def _decline(self) -> None:
        self._declined = self._session.project.fileName()
        self.hide()

    def _copy(self) -> None:
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            with self._session.guarded():
                gather(self._session)
        finally:
            QApplication.restoreOverrideCursor()
        self._check()
