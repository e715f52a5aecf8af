"""Step 2 of the Monitor tab: review the alerts, play them by date, and look at any pixel's series."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCsException, QgsPointXY
from qgis.gui import QgsMapToolEmitPoint, QgsVertexMarker
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QWidget

from ....engine.errors import InputError
from ....engine.formatting import number
from ....engine.jobs.monitoring import ProfileJob
from ....engine.language import tr
from ....engine.report import wording
from ....engine.runfolder import statuses
from ....engine.runfolder.files import CHANGE_FILE
from ...actions.monitoring import Monitoring
from ...canvas.series_stepper import SeriesStepper
from ...canvas.timeline import show_timeline
from ...layers import outputs
from ...layers.replacing import stop_editing
from ...layers.verdicts import AlertQueue
from ...session.state import Session
from ...widgets.controls import column, heading, page_of, row, text_label, tool_button
from ...widgets.profile import Profile


class AlertsStep(QWidget):
    def __init__(self, session: Session, monitoring: Monitoring) -> None:
        super().__init__()
        self._session, self._monitoring, self._canvas = session, monitoring, session.iface.mapCanvas()
        self.stepper: SeriesStepper | None = None
        self.summary, self.counts = text_label(), text_label(muted=True)
        hint = tr("Judge the alerts one by one, newest first, or only the selected ones")
        self.review = tool_button("list", tr("Review"), hint, slot=self._review)
        hint = tr("Play the alerts month by month in the temporal controller")
        self.timeline = tool_button("clock", tr("Timeline"), hint, slot=self._show_timeline)
        self.pick = tool_button("spectra", tr("Pixel"), tr("Click the map to see a pixel's series and baseline"))
        self.pick.toggled.connect(self._switch_tool)
        self.profile = Profile(8)
        self.profile.hide()
        self._tools = row(self.review, self.timeline, self.pick, spacing=0)
        column(self, heading(f"2  {tr('Alerts')}"), self.summary, self.counts, self._tools, self.profile)
        self._tool: QgsMapToolEmitPoint | None = None
        self._marker: QgsVertexMarker | None = None
        self._shown: object = ()
        for signal in (monitoring.changed, session.run_changed, session.runner.busy_changed):
            signal.connect(self._show)
        session.closing.connect(self.stop)
        self._show()

    def stop(self) -> None:
        """Leave nothing on the map."""
        self.pick.setChecked(False)
        if self.stepper is not None:
            self.stepper.reject()

    def _show(self) -> None:
        report, busy = self._monitoring.report, self._session.runner.busy
        series = report.get("series")
        if busy or self._monitoring.run_folder != self._shown:
            self.stop()
        self._shown = self._monitoring.run_folder
        self._tools.setEnabled(bool(series) and not busy)
        if not series:
            self.summary.setText(tr("None yet. Click Run, and again whenever the folder has new images."))
            self.counts.setText("")
            return
        self.summary.setText(wording.summary(report))
        found = {tr(statuses.TITLES[status]): count for status, count in series["alerts"].items() if count}
        counts = " · ".join(f"{title}:\u00a0{number(count)}" for title, count in found.items())
        last = [*series["history"], *series["monitored"]][-1]
        self.counts.setText(f"{counts}\n".lstrip() + tr("The last image read is of {date}.").format(date=last))

    def _review(self) -> None:
        session = self._session
        self.stop()
        with session.guarded():
            run = self._monitoring.run_folder
            shown = outputs.run_layer(session.project, run, "alerts") if run else None
            selected = shown.selectedFeatureIds() if shown is not None else []
            layer = self._monitoring.show()  # which reloads the layer, and so clears its selection
            if layer is None or not layer.isValid() or session.run is None:
                raise InputError(tr("There are no alerts to review."))
            stop_editing([layer])
            layer.selectByIds(selected)
            queue = AlertQueue(layer, session.run, (session.report["series"]["monitored"] or [""])[-1])
            if not queue.total:
                raise InputError(tr("There are no alerts to review."))
            self.stepper = SeriesStepper(session, queue, tr("Review alerts"))
            self.stepper.answered.connect(
                lambda: session.say(tr("Your verdicts are saved. Run applies them to the map, and learns from them."))
            )
            self.stepper.show()

    def _show_timeline(self) -> None:
        if (layer := self._monitoring.show()) is not None:
            outputs.set_visible(self._session.project, layer, True)
            series = self._session.report["series"]
            show_timeline(self._session.iface, series["since"], (series["monitored"] or [series["since"]])[-1])

    def _switch_tool(self, on: bool) -> None:
        self.profile.setVisible(on)
        if on:
            self._tool, self._marker = QgsMapToolEmitPoint(self._canvas), QgsVertexMarker(self._canvas)
            self._marker.setColor(QColor("yellow"))
            self._marker.setPenWidth(2)
            self._marker.hide()
            self._tool.canvasClicked.connect(self._show_pixel)
            self._tool.deactivated.connect(lambda: self.pick.setChecked(False))
            self._canvas.setMapTool(self._tool)
            self.profile.show_problem(tr("Click the map to see a pixel's series and baseline"))
        elif self._tool is not None:
            tool, self._tool = self._tool, None
            tool.deactivated.disconnect()
            self._canvas.scene().removeItem(self._marker)
            self._marker = None
            self._canvas.unsetMapTool(tool)
            tool.deleteLater()

    def _show_pixel(self, point: QgsPointXY, _: Any) -> None:
        run = self._monitoring.run_folder
        if run is None or self._marker is None:
            return
        self._marker.setCenter(point)
        self._marker.show()
        try:
            place = self._canvas.mapSettings().mapToLayerCoordinates(outputs.open_raster(run / CHANGE_FILE, ""), point)
        except QgsCsException:
            return

        def done(series: dict[str, Any]) -> None:
            self.profile.show_series(series)
            self.profile.mark([series["first"]] if series["first"] else [])
            if (page := page_of(self)) is not None:
                page.ensureWidgetVisible(self.profile, 0, 0)

        self._monitoring.ask("profile", ProfileJob(str(run), place.x(), place.y()), done, self.profile.show_problem)
