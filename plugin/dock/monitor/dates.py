"""The table in which the user corrects the dates of a series, or leaves images out."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from ....engine.errors import InputError
from ....engine.language import tr
from ....engine.series.dating import SKIP, iso, parse_day
from ...actions.monitoring import Monitoring
from ...widgets.controls import column, text_label

_CHECKED, _UNCHECKED = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class DatesTable(QDialog):
    """Each correction is kept at once."""

    def __init__(self, monitoring: Monitoring, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Dates of the images"))
        self.resize(640, 480)
        self._monitoring, self._own = monitoring, dict(monitoring.listed or {})
        self._hint = tr("Double-click a date to correct it. Untick an image to leave it out.")
        self.status = text_label(self._hint)
        self.table = table = QTableWidget(len(self._own), 2)
        table.setHorizontalHeaderLabels([tr("Image"), tr("Date")])
        table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        table.verticalHeader().hide()
        table.setWordWrap(False)
        table.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        for index, name in enumerate(self._own):
            image = QTableWidgetItem(name)
            image.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsUserCheckable)
            table.setItem(index, 0, image)
            table.setItem(index, 1, QTableWidgetItem())
            self._show_row(index)
        table.itemChanged.connect(self._edited)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.button(QDialogButtonBox.StandardButton.Close).setAutoDefault(False)
        buttons.rejected.connect(self.reject)
        column(self, self.status, table, buttons, margin=8)

    def _show_row(self, index: int) -> None:
        image, cell = self.table.item(index, 0), self.table.item(index, 1)
        own = self._own[image.text()]
        day = self._monitoring.settings.dates.get(image.text(), own)
        font = cell.font()
        font.setBold(day not in (own, SKIP))
        self.table.blockSignals(True)
        image.setCheckState(_UNCHECKED if day in ("", SKIP) else _CHECKED)
        cell.setText(own if day == SKIP else day)
        cell.setFont(font)
        self.table.blockSignals(False)

    def _edited(self, item: QTableWidgetItem) -> None:
        image, typed = self.table.item(item.row(), 0), self.table.item(item.row(), 1).text().strip()
        name, dates = image.text(), dict(self._monitoring.settings.dates)
        self.status.setText(self._hint)
        try:
            left_out = item is image and image.checkState() != _CHECKED
            dates[name] = SKIP if left_out else iso(parse_day(typed)) if typed else self._own[name]
            self._monitoring.update(dates={key: day for key, day in dates.items() if day != self._own.get(key)})
        except InputError as error:
            self.status.setText(str(error))
        self._show_row(item.row())
