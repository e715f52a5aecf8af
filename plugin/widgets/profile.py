"""A pixel's series in one band, with its baseline."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ...engine.language import tr
from ...engine.series.dating import iso
from ..layers.styles import AFTER, BEFORE
from .chart import Chart, Curve
from .controls import column, compact, row, text_label


class Profile(QWidget):
    """The history is shaded. It opens on the band that departs most, until the user chooses one."""

    def __init__(self, lines_high: int) -> None:
        super().__init__()
        self.band, self.caption = compact(QComboBox()), text_label(muted=True)
        self.band.setAccessibleName(tr("Band"))
        self.chart = Chart(lines_high, dates=True)
        self._series: dict[str, Any] = {}
        self._marks: Sequence[int] = ()
        self._chosen = ""
        self.band.activated.connect(self._choose)
        header = row(self.caption, self.band)
        header.layout().setStretch(0, 3)
        header.layout().setStretch(1, 1)
        column(self, header, self.chart)

    def show_series(self, series: dict[str, Any], blind: bool = False) -> None:
        """`series` is what the command "profile" returned. With `blind`, the map's own verdict stays hidden."""
        self._series, names = series, [band["name"] for band in series["bands"]]
        self.band.clear()
        self.band.addItems(names)
        self.band.setCurrentIndex(names.index(self._chosen) if self._chosen in names else series["telling"])
        verdict = tr("First anomalous on {date}").format(date=iso(series["first"]))
        self.caption.setText("" if blind else verdict if series["first"] else tr("No confirmed change"))
        self._plot()

    def show_problem(self, text: str) -> None:
        self._series = {}
        self.caption.setText(text)
        self.band.clear()
        self.chart.plot([])

    def mark(self, days: Sequence[int]) -> None:
        """Draw a line at each of these days."""
        self._marks = days
        self._plot()

    def _choose(self, _: int) -> None:
        self._chosen = self.band.currentText()
        self._plot()

    def _plot(self) -> None:
        if series := self._series:
            band, days = series["bands"][self.band.currentIndex()], series["baseline_days"]
            baseline = Curve(BEFORE, days, band["baseline"], [band["spread"]] * len(days), tr("Baseline"))
            observed = Curve(AFTER, series["days"], band["values"], name=tr("Observed"), dots=True)
            self.chart.marks = self._marks
            self.chart.plot([baseline, observed], [(days[0], min(series["since"], days[-1]))])
