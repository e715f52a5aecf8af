"""Step 1 of the Monitor tab: the series, the day from which it is monitored, and optional samples."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsMapLayerProxyModel
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QDate
from qgis.PyQt.QtWidgets import QDateEdit, QFileDialog, QLineEdit, QPushButton, QToolButton

from ....engine.language import tr
from ...actions.monitoring import Monitoring
from ...session.state import Session
from ...widgets.controls import Form, Step, column, layer_box, row, show_text, text_label, tip
from .dates import DatesTable

_Filter = QgsMapLayerProxyModel.Filter
_ISO = "yyyy-MM-dd"


class SeriesStep(Step):
    def __init__(self, session: Session, monitoring: Monitoring, find_images: Callable[[], None]) -> None:
        super().__init__(1, tr("Series"), tr("Bands, area of interest and earlier monitors"))
        self._session, self._monitoring, self._showing = session, monitoring, False
        self.example = QToolButton()
        self.example.setText(tr("Load example"))
        self.example.setToolTip(tip(tr("Open a simulated series of four years, ready to run")))
        self.example.setAutoRaise(True)
        self.example.clicked.connect(lambda: monitoring.load_example())
        self.folder, self.since = QgsFileWidget(), QDateEdit()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.since.setCalendarPopup(True)
        self.since.setDisplayFormat(_ISO)
        self.since.setKeyboardTracking(False)
        self.find_images, self.dates = QPushButton(tr("Find images…")), QPushButton(tr("Dates…"))
        self.find_images.clicked.connect(lambda: find_images())
        self.dates.clicked.connect(self._show_dates)
        self.table: DatesTable | None = None
        self.summary = text_label(muted=True)
        self.samples = layer_box(_Filter.HasGeometry | _Filter.RasterLayer)
        form = Form()
        form.add(tr("Folder"), self.folder, tr("One raster or product for each date, optical or radar."))
        form.add("", row(self.find_images, self.dates))
        hint = tr("The images before this day teach each pixel's seasons. They should cover a year or more.")
        form.add(tr("Monitor from"), self.since, hint)
        form.add("", self.summary)
        hint = tr("Optional. Samples and your verdicts on alerts teach which changes matter.")
        form.add(tr("Samples"), self.samples, hint)
        self.bands, self.nodata, self.area = QLineEdit(), QLineEdit(), layer_box(_Filter.PolygonLayer)
        self.bands.setPlaceholderText(tr("All usable bands"))
        self.nodata.setPlaceholderText(tr("Automatic"))
        self.open = QPushButton(tr("Open a monitor…"))
        self.open.clicked.connect(self._open_run)
        self.options.add(tr("Bands"), self.bands, tr("Band numbers, such as 1-6, 8"))
        hint = tr('More no-data values, such as 0, 250..255. "declared" turns off the search for undeclared fill.')
        self.options.add(tr("No data"), self.nodata, hint)
        self.options.add(tr("Area of interest"), self.area)
        self.options.add("", self.open, tr("Go on with the folder of an earlier or a scheduled monitor."))
        column(self, row(self.title, self.example, self.more), form, self.options)
        # Typing a path must not begin a monitor for each letter.
        self.folder.lineEdit().editingFinished.connect(self._folder_chosen)
        self.folder.fileChanged.connect(
            lambda _: None if self.folder.lineEdit().isModified() else self._folder_chosen()
        )
        self.since.dateChanged.connect(lambda day: self._change(since=day.toString(_ISO)))
        self.bands.editingFinished.connect(lambda: self._change(bands=self.bands.text().strip()))
        self.nodata.editingFinished.connect(lambda: self._change(nodata=self.nodata.text().strip()))
        for name, box in (("samples", self.samples), ("area", self.area)):
            box.activated.connect(lambda _, name=name, box=box: self._change(**{name: _id_in(box)}))
        for signal in (monitoring.changed, session.changed, session.runner.busy_changed):
            signal.connect(self._show)
        self._show()

    def _change(self, **changes: Any) -> None:
        if not self._showing:
            self._monitoring.update(**changes)

    def _folder_chosen(self) -> None:
        folder = self.folder.filePath().strip().strip('"')
        if not self._showing and folder != next(iter(self._monitoring.settings.images), ""):
            self._monitoring.choose_images(folder)

    def _show(self) -> None:
        monitoring, chosen, days = self._monitoring, self._monitoring.settings, self._monitoring.days
        self._showing = True
        if not self.folder.lineEdit().hasFocus():
            self.folder.setFilePath(next(iter(chosen.images), ""))
        self.since.setDate(QDate.fromString(chosen.since, _ISO) if chosen.since else QDate.currentDate())
        for field, text in ((self.bands, chosen.bands), (self.nodata, chosen.nodata)):
            if not field.hasFocus():
                field.setText(text)
        self.samples.setLayer(self._session.project.mapLayer(chosen.samples))
        self.area.setLayer(self._session.project.mapLayer(chosen.area))
        self._showing = False
        self.setEnabled(not self._session.runner.busy)
        self.since.setEnabled(bool(chosen.since))
        self.dates.setEnabled(bool(monitoring.listed))
        self.flag_options(bool(chosen.bands or chosen.nodata or self.area.currentLayer()))
        lines = []
        if days:
            text = tr("{first} to {last}. Dates for the baseline: {history}. To monitor: {later}.")
            history = sum(day < chosen.since for day in days)
            lines.append(text.format(first=days[0], last=days[-1], history=history, later=len(days) - history))
        if undated := sum(not chosen.dates.get(name, own) for name, own in (monitoring.listed or {}).items()):
            lines.append("⚠ " + tr("Images without a date: {count}.").format(count=undated))
        show_text(self.summary, "\n".join(lines))

    def _show_dates(self) -> None:
        if self.table is not None:
            self.table.deleteLater()
        self.table = DatesTable(self._monitoring, self)
        self.table.open()

    def _open_run(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, tr("Open a monitor…"), str(self._session.folder)):
            self._monitoring.open_run(folder)


def _id_in(box: Any) -> str:
    return str(box.currentLayer().id()) if box.currentLayer() is not None else ""
