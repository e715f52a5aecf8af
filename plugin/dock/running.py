"""The foot of the panel: the Run button or the reason why it is disabled, a task's progress, and messages."""

from __future__ import annotations

import math

from qgis.PyQt.QtWidgets import QProgressBar, QPushButton, QWidget

from ...engine.feedback import Event
from ...engine.language import tr
from ..actions.detection import Detection
from ..actions.monitoring import Monitoring
from ..layers.styles import BEFORE, icon
from ..widgets.chart import Chart, Curve
from ..widgets.controls import column, row, scale_font, show_text, text_label
from ..widgets.duration import duration
from .controllers import Controllers
from .long_run import LongRunNotice
from .message import Message

_POINTS_PLOTTED = 200


class Running(QWidget):
    def __init__(self, controllers: Controllers) -> None:
        super().__init__()
        self._controllers, self._runner = controllers, controllers.session.runner
        self._action: Detection | Monitoring = controllers.detection
        self.message = Message(controllers)
        self.long_run = LongRunNotice(controllers)
        self.reason = text_label(muted=True)
        self.run = QPushButton(icon("run"), tr("Run"))
        self.run.setMinimumHeight(2 * self.fontMetrics().height())
        scale_font(self.run, 1, bold=True)
        self.run.clicked.connect(lambda: self._action.run())
        self.stage, self.bar, self.curve = text_label(), QProgressBar(), Chart(4, x_axis=False)
        self.cancel = QPushButton(tr("Cancel"))
        self.cancel.clicked.connect(self._runner.cancel)
        self._progress = QWidget()
        column(self._progress, self.curve, self.stage, row(self.bar, self.cancel))
        column(self, self.message, self.long_run, self.reason, self.run, self._progress, margin=6)
        self._losses: list[float] = []
        self._device = ""
        controllers.session.changed.connect(self._show)
        controllers.samples.edited.connect(self._show)
        controllers.monitoring.changed.connect(self._show)
        self._runner.busy_changed.connect(self._begin)
        self._runner.reported.connect(self._report)
        self._runner.cancelled.connect(lambda: controllers.session.say(tr("Cancelled. Earlier results are untouched.")))

    def set_action(self, action: Detection | Monitoring) -> None:
        """Choose what Run does."""
        self._action = action
        self._show()

    def _show(self) -> None:
        busy, reason = self._runner.busy, self._action.obstacle()
        self._progress.setVisible(busy)
        self.run.setVisible(not busy)
        self.run.setEnabled(not reason)
        show_text(self.reason, "" if busy else reason)

    def _begin(self) -> None:
        had_focus = self.run.hasFocus() or self.cancel.hasFocus()
        if self._runner.busy:
            self._losses, self._device = [], ""
            self.curve.hide()
            self.bar.setRange(0, 0)
            self.stage.setText(tr("Starting…"))
        self._show()
        if had_focus:
            (self.cancel if self._runner.busy else self.run).setFocus()

    def _report(self, event: Event) -> None:
        if event["event"] == "device":
            self._device = "CPU" if event["name"] == "cpu" else event["name"]
        elif event["event"] == "loss" and math.isfinite(event["value"]):
            self._losses.append(event["value"])
            shown = self._losses[:: len(self._losses) // _POINTS_PLOTTED + 1]
            self.curve.plot([Curve(BEFORE, range(len(shown)), shown, name=tr("Training loss"))])
            self.curve.show()
        elif event["event"] == "progress":
            self.bar.setRange(0, 100)
            self.bar.setValue(round(100 * event["fraction"]))
            seconds = event["seconds_left"]
            left = tr("about {time} left").format(time=duration(math.ceil(seconds))) if seconds else ""
            self.stage.setText(" · ".join(part for part in (event["stage"], self._device, left) if part))
