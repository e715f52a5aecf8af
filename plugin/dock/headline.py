"""A run's main figures in the report's own words, and the way to the report."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QPushButton, QWidget

from ...engine.language import tr
from ...engine.report import wording
from ...engine.runfolder.files import PAGE_FILE
from ...engine.runfolder.schema import Accuracy
from ..errors import without_flags
from ..session.state import Session
from ..widgets.controls import Fold, column, heading, open_file, row, show_text, text_label
from .results.history import RunChoice


class Headline(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._run = session, session.run
        self.area, self.accuracy, self.warnings = heading("", 1.15), text_label(), text_label()
        self.basis, self.notes = text_label(muted=True), text_label(muted=True)
        self.report, self.folder = QPushButton(tr("Open report")), QPushButton(tr("Open folder"))
        self.report.clicked.connect(lambda: open_file(f"{session.run}/{PAGE_FILE}"))
        self.folder.clicked.connect(lambda: open_file(str(session.run)))
        self._buttons = row(self.report, self.folder)
        # `remarks` is laid out with the sections below the headline.
        self.choice, self.remarks = RunChoice(session), Fold(tr("Notes"))
        for label in (self.warnings, self.notes):
            self.remarks.body.add("", label)
        column(self, self.choice, self.area, self.accuracy, self.basis, self._buttons)
        session.run_changed.connect(self._show)

    def _show(self) -> None:
        report = self._session.report
        self._buttons.setVisible(bool(report))
        show_text(self.area, wording.summary(report) if report else "")
        show_text(self.accuracy, _figures(report.get("accuracy") or {}))
        show_text(self.basis, wording.caveat(report) if report else tr("No result yet. Click Run to map the change."))
        show_text(self.warnings, "\n".join(f"⚠ {without_flags(warning)}" for warning in report.get("warnings", ())))
        show_text(self.notes, "\n".join(report.get("notes", ())))
        warnings, notes = len(report.get("warnings", ())), len(report.get("notes", ()))
        if self._session.run != self._run:
            self._run = self._session.run
            self.remarks.set_open(warnings > 0)
        self.remarks.setVisible(bool(warnings or notes))
        self.remarks.button.setText(f"⚠ {tr('Warnings')} ({warnings})" if warnings else f"{tr('Notes')} ({notes})")


def _figures(accuracy: Accuracy) -> str:
    """On one line, or on one each where they have intervals."""
    figures = wording.figures(accuracy, ("overall", "f1", "kappa"))
    if accuracy.get("intervals"):
        return "\n".join(f"{title} {value} ({span})" for title, value, span in figures)
    return " · ".join(f"{title}\u00a0{value}" for title, value, _ in figures)
