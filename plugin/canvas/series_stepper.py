"""Step through alerts or check points of a monitor, with a clear image before and after each, and its series."""

from __future__ import annotations

import shutil
import tempfile
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsRasterLayer, QgsRectangle
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QToolButton, QWidget

from ...engine.formatting import hectares, number, percent
from ...engine.jobs.monitoring import ChipsJob, ProfileJob
from ...engine.language import tr
from ...engine.runfolder import statuses
from ...engine.runfolder.files import CHANGE_FILE
from ...engine.series.dating import iso
from ..bridge.warm import Request, WarmWorker
from ..layers import outputs
from ..layers.files import plain
from ..layers.points import Points
from ..layers.verdicts import AlertQueue, date_of
from ..session.state import Session
from ..widgets.controls import column, row, text_label, tip
from ..widgets.maps import SideBySide
from ..widgets.profile import Profile
from .stepper import FRAME, PIXELS_ACROSS, Stepper, frames_on


class SeriesStepper(Stepper):
    """For the monitor's run that is on show. Check points are shown without anything that tells the map's verdict."""

    def __init__(self, session: Session, points: Points, title: str) -> None:
        super().__init__(session, points, title)
        self.resize(900, 700)
        self._run = Path(session.run or "")
        self._series = session.report["series"]
        grid = outputs.open_raster(self._run / CHANGE_FILE, "")
        self._to_map = QgsCoordinateTransform(points.layer.crs(), grid.crs(), session.project)
        self._pixel = grid.rasterUnitsPerPixelX()
        self.maps = SideBySide([(tr("Before"), []), (tr("After"), [])], grid.crs())
        self._frames = frames_on(self.maps)
        self.facts, self.profile = text_label(), Profile(8)
        self.profile.band.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.arrows = [[self._arrow(side, forwards) for forwards in (False, True)] for side in (0, 1)]
        for side, arrows in enumerate(self.arrows):
            self.maps.layout().addWidget(row(*arrows), 0, side, Qt.AlignmentFlag.AlignRight)
        self.days: list[int] = []  # of the two images, once they are on show
        self._chips: list[QgsRasterLayer] = []
        self._outline = QgsGeometry()
        self._scratch = tempfile.mkdtemp(prefix="changescope-")
        self.worker = WarmWorker(self)
        view = QWidget()
        column(view, self.facts, self.maps, self.profile).setStretch(1, 1)
        self._begin(view)

    def _counter(self) -> str:
        is_alert = isinstance(self.points, AlertQueue)
        return tr("Alert {number} of {total}, {open} to go") if is_alert else super()._counter()

    def _is_ready(self) -> bool:
        return bool(self.days)

    def _show_place(self) -> None:
        points, since = self.points, _day(self._series["since"])
        alert = points.current if isinstance(points, AlertQueue) else None
        outline = QgsGeometry((alert or points.layer.getFeature(points.ids[points.position])).geometry())
        if outline.isEmpty():
            return
        outline.transform(self._to_map)
        inside = outline.pointOnSurface().asPoint()
        around = QgsRectangle.fromCenterAndSize(inside, FRAME * self._pixel, FRAME * self._pixel)
        self._outline = outline if alert else QgsGeometry.fromRect(around)
        box = self._outline.boundingBox()
        side = max(PIXELS_ACROSS * self._pixel, 1.6 * box.width(), 1.6 * box.height())
        self._show_chips([])
        self.maps.show_extent(QgsRectangle.fromCenterAndSize(box.center(), side, side))
        for frame in self._frames:
            frame.setToGeometry(self._outline, None)
        self.facts.setText(_describe(alert) if alert else "")
        self.profile.show_problem("")
        if alert:
            first = _day(date_of(alert, "first_date") or self._series["since"])
            self._ask_for_chips((first - 1, _day(date_of(alert, "confirmed_date") or iso(first))), (False, True))
        else:
            self._ask_for_chips((since - 1, date.max.toordinal()), (False, False))
        job = ProfileJob(str(self._run), inside.x(), inside.y())
        self._ask("profile", job, partial(self.profile.show_series, blind=True), self.profile.show_problem)

    def _ask_for_chips(self, days: tuple[int, ...], forwards: tuple[bool, ...]) -> None:
        box = self._outline.boundingBox()
        bounds = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        job = ChipsJob(str(self._run), bounds, days, forwards, self._scratch)
        self._ask("chips", job, lambda result: self._show_chips(result["chips"]), self.facts.setText)

    def _ask(self, command: str, job: Any, done: Any, failed: Any) -> None:
        """An answer that comes after the user has moved on is dropped."""
        outline = self._outline
        self.worker.ask(
            Request(command, job, (), lambda result: done(result) if outline is self._outline else None, failed)
        )

    def _show_chips(self, chips: list[dict[str, Any]]) -> None:
        self.maps.clear()
        self._chips = [outputs.open_raster(chip["path"], "") for chip in chips]
        self.days = [chip["day"] for chip in chips]
        for side, text in enumerate((tr("Before: {name}"), tr("After: {name}"))):
            self.maps.titles[side].setText(text.format(name=iso(self.days[side]) if chips else "…"))
            self.maps.canvases[side].setLayers(self._chips[side : side + 1])
            self.maps.canvases[side].refresh()
        self.profile.mark(self.days)

    def _arrow(self, side: int, forwards: bool) -> QToolButton:
        def move() -> None:
            if self.days:
                days = [day + (1 if forwards else -1) * (index == side) for index, day in enumerate(self.days)]
                self._ask_for_chips(tuple(days), (forwards, forwards))

        button = QToolButton()
        button.setArrowType(Qt.ArrowType.RightArrow if forwards else Qt.ArrowType.LeftArrow)
        button.setText(tr("Later image") if forwards else tr("Earlier image"))
        button.setToolTip(tip(button.text()))
        button.setAutoRaise(True)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.clicked.connect(move)
        return button

    def _release(self) -> None:
        self.worker.stop()
        super()._release()
        self._chips = []
        shutil.rmtree(self._scratch, ignore_errors=True)


def _day(text: str) -> int:
    return date.fromisoformat(text).toordinal()


def _describe(alert: Any) -> str:
    size = f"{hectares(alert['area_ha'])} ha" if plain(alert["area_ha"]) else f"{number(alert['pixels'])} px"
    status = tr(statuses.TITLES.get(alert["status"], ""))
    first = tr("First anomalous on {date}").format(date=date_of(alert, "first_date"))
    return " · ".join((status, first, size, tr("Confidence: {value}").format(value=percent(alert["confidence"]))))
