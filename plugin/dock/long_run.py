"""The notice above Run that gives a long run's expected time, and offers the cascade."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QFrame

from ...engine.language import tr
from ..widgets.controls import column, text_label, tip
from ..widgets.duration import duration
from .binding import check_setting
from .controllers import Controllers

_LONG = 60  # seconds
_WORTH_A_CASCADE = 0.25  # the least share of the time that mapping must take, since training gets no shorter


class LongRunNotice(QFrame):
    def __init__(self, controllers: Controllers) -> None:
        super().__init__()
        self._session, self._estimate = controllers.session, controllers.estimate
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.text = text_label()
        self.cascade = check_setting(self._session, "cascade", tr("Shorten it with the cascade"))
        self.cascade.setToolTip(tip(tr("Quick classifies the clear pixels, and the network only the uncertain ones")))
        column(self, self.text, self.cascade, margin=4)
        for signal in (self._estimate.changed, self._session.changed, self._session.runner.busy_changed):
            signal.connect(self._show)
        self.hide()

    def _show(self) -> None:
        seconds, cascade = self._estimate.seconds, self._session.settings.cascade
        self.setVisible(seconds is not None and sum(seconds) >= _LONG and not self._session.runner.busy)
        if seconds is None:
            return
        if cascade:
            text = tr("On the CPU this run will take up to about {time}, and less where Quick is sure of the answer.")
        else:
            text = tr("On the CPU this run will take about {time}.")
        self.text.setText(text.format(time=duration(round(sum(seconds), -1))))
        self.cascade.setVisible(seconds.mapping >= _WORTH_A_CASCADE * sum(seconds))
