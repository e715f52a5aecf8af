"""The window of Find images."""

from __future__ import annotations

import uuid
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QProgressBar, QPushButton, QSpinBox, QWidget

from ....engine.catalogue import choice
from ....engine.errors import InputError
from ....engine.feedback import Event
from ....engine.formatting import byte_size
from ....engine.jobs.fetch import PAIRS, TAKES, FetchJob
from ....engine.language import tr
from ...actions.fetching import open_pair
from ...connections import Connections
from ...layers.files import Copy, Inputs
from ...widgets.controls import Form, column, compact, row, show_text, text_label
from ...widgets.manual import open_manual
from ..controllers import Controllers
from .dates import DateTable
from .query import EXTENT, Query

_Button, _Role = QDialogButtonBox.StandardButton, QDialogButtonBox.ButtonRole


class Finder(QDialog):
    """It is not modal, so that the map can be moved. Closing it leaves a download running, which the panel shows."""

    series_fetched = pyqtSignal(str)  # the folder, after a download of more than a pair

    def __init__(self, controllers: Controllers, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Find images"))
        self._controllers, self._session = controllers, controllers.session
        self._job: FetchJob | None = None  # that listed the dates in the table
        self._bytes_per_date = 0
        self._working = Connections()
        self._busy = False
        self.query, self.dates, self.message = Query(self._session), DateTable(), text_label()
        self.max_cloud = QSpinBox()
        self.max_cloud.setRange(0, 100)
        self.max_cloud.setSingleStep(10)
        self.max_cloud.setSuffix(" %")
        self.max_cloud.setValue(round(FetchJob.max_cloud))
        self.take = compact(QComboBox())
        for name in ("pair", "composites", "all", "months", "quarters", "years"):
            self.take.addItem(tr(TAKES[name]), name)
        self.summary, self.stage, self.bar = text_label(), text_label(), QProgressBar()
        self.cancel = QPushButton(tr("Cancel"))
        self.cancel.setAutoDefault(False)
        buttons = QDialogButtonBox(_Button.Close | _Button.Help)
        self.search = buttons.addButton(tr("Search"), _Role.ActionRole)
        self.download = buttons.addButton(tr("Download"), _Role.ActionRole)
        self._found, self._progress, choices = QWidget(), QWidget(), Form()
        choices.add(tr("Cloud at most"), self.max_cloud)
        choices.add(tr("Download"), self.take)
        column(self._found, self.dates, choices, self.summary)
        column(self._progress, self.stage, row(self.bar, self.cancel))
        layout = column(self, self.query, self._found, self.message, self._progress, buttons, margin=10)
        layout.setSpacing(8)
        layout.setStretchFactor(self._found, 1)
        self.setMinimumWidth(32 * self.fontMetrics().height())
        buttons.rejected.connect(self.reject)
        buttons.helpRequested.connect(lambda: open_manual("finding-images"))
        self.search.clicked.connect(self._search)
        self.download.clicked.connect(self._download)
        self.cancel.clicked.connect(self._session.runner.cancel)
        self.query.changed.connect(self._forget)
        self.max_cloud.valueChanged.connect(self._filter)
        self.take.currentIndexChanged.connect(self._show)
        self.dates.chosen.connect(self._show)
        self._session.closing.connect(self._project_closing)
        self._tell("")
        self._show()

    def _search(self) -> None:
        inputs = Inputs(self._controllers.workers.scratch / f"area-{uuid.uuid4().hex}")
        try:
            job = self.query.job(inputs)
        except InputError as error:
            self._tell(str(error))
            return

        def done(result: dict[str, Any]) -> None:
            self._job, self._bytes_per_date = job, result["bytes_per_date"]
            self.dates.fill(result["dates"])
            self._tell("\n".join(result["warnings"][:3]))
            self._filter()
            self.resize(self.width(), max(self.height(), min(44 * self.fontMetrics().height(), self._screen_height())))

        self._forget()
        self._start(job, done, inputs.copies)

    def _screen_height(self) -> int:
        return int(0.9 * self.screen().availableGeometry().height())

    def _filter(self) -> None:
        """Hide the cloudy dates, and propose a pair if none is chosen among the rest."""
        self.dates.limit_cloud(self.max_cloud.value())
        if not self.dates.pair and (pair := choice.propose_pair(self.dates.shown)):
            self.dates.choose(*pair)
            if self.take.currentData() in PAIRS:
                composites = choice.needs_composites(self.dates.shown, *pair)
                self.take.setCurrentIndex(self.take.findData("composites" if composites else "pair"))
        self._show()

    def _download(self) -> None:
        if self._job is None:
            return
        take, pair = self.take.currentData(), self.dates.pair
        dates = tuple(str(view.date) for view in pair) if pair and take in PAIRS else ()
        polygons, zoom = self.query.polygons, self.query.area.currentIndex() != EXTENT
        # The area of interest is a whole layer, so it cannot stand for a selection.
        area = polygons.id() if polygons is not None and not polygons.selectedFeatureCount() else ""

        def done(result: dict[str, Any]) -> None:
            self.dates.stored |= {date.fromisoformat(day) for day in result["downloaded"]}
            self.accept()
            said = result["warnings"][:3]
            if take in PAIRS:
                open_pair(self._session, result["files"], self._session.layer(area), zoom)
                self._controllers.display.colour()
            else:
                text = tr("Images: {count}, in {folder}")
                said.insert(0, text.format(count=len(result["files"]), folder=result["folder"]))
                self.series_fetched.emit(result["folder"])
            self._session.say("\n".join(said))

        self._start(replace(self._job, take=take, dates=dates, max_cloud=self.max_cloud.value()), done)

    def _start(self, job: FetchJob, done: Callable[[dict[str, Any]], None], copies: Sequence[Copy] = ()) -> None:
        runner = self._session.runner
        self._tell("")
        self._session.say("")
        self._busy = True
        self.bar.setRange(0, 0)
        self.stage.setText(tr("Starting…"))
        self._working.add(self._report, runner.reported)
        self._working.add(self._failed, runner.failed)
        self._show()
        runner.start(tr("Find images"), "fetch", job, done, copies, self._ended)

    def _report(self, event: Event) -> None:
        if event["event"] == "progress":
            self.bar.setRange(0, 100 if event["fraction"] else 0)
            self.bar.setValue(round(100 * event["fraction"]))
            self.stage.setText(event["stage"])

    def _failed(self, text: str) -> None:
        if self.isVisible():
            self._session.say("")  # it is said once, here
            self._tell(text)

    def _tell(self, problem: str) -> None:
        show_text(self.message, problem and f"⚠ {problem}")

    def _ended(self) -> None:
        self._working.disconnect()
        self._busy = False
        self._show()

    def _forget(self) -> None:
        self._tell("")
        if self._job is not None:
            self._job = None
            self.dates.fill([])
            self._show()
            self.layout().activate()
            self.resize(self.width(), self.minimumSizeHint().height())

    def _project_closing(self) -> None:
        self._ended()
        self._forget()
        self.reject()

    def _needed(self) -> tuple[list[date], str]:
        """The dates that the download needs, or none, and what the user should know about it."""
        take, views, pair = self.take.currentData(), self.dates.shown, self.dates.pair
        if len(views) < (2 if take in PAIRS else 1):
            return [], tr("Too few dates are clear enough. Choose a longer period, or allow more cloud.")
        if take == "all":
            return [view.date for view in views], ""
        if take not in PAIRS:
            return [day for period in choice.calendar_periods(views, take) for day in period.dates], ""
        if not pair or pair[0].date >= pair[1].date:
            return [], tr("Choose an earlier date as before, and a later one as after.")
        before, after = pair[0].date, pair[1].date
        note = f"{before} → {after}."
        if choice.seasons_apart(before, after) > choice.SAME_SEASON_DAYS:
            note += " " + tr("The two dates are from different seasons, so vegetation will differ without true change.")
        periods = choice.periods_around(views, before, after)
        return [before, after] if take == "pair" else [day for period in periods for day in period.dates], note

    def _show(self) -> None:
        listed = self._job is not None
        needed, note = self._needed()
        if missing := set(needed) - self.dates.stored:
            size = byte_size(len(missing) * self._bytes_per_date)
            note += " " + tr("Dates to download: {count}, about {size}.").format(count=len(missing), size=size)
        show_text(self.summary, note.strip())
        self.dates.offer_pair(self.take.currentData() in PAIRS)
        self._found.setVisible(listed)
        self._progress.setVisible(self._busy)
        for part in (self.query, self._found, self.search):
            part.setEnabled(not self._busy)
        self.download.setVisible(listed)
        self.download.setEnabled(bool(needed) and not self._busy)
        self.download.setText(tr("Download") if missing or not needed else tr("Open"))
        (self.download if listed else self.search).setDefault(True)
