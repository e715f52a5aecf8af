"""Creates and closes the objects that hold the panel's logic."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ...engine.vectors.classes import CHANGED, UNCHANGED
from ..actions.detection import Detection
from ..actions.monitoring import Monitoring
from ..canvas.display import ImageDisplay
from ..canvas.drawing import Drawing
from ..canvas.estimate import Estimate
from ..canvas.preview import Preview
from ..canvas.shown import MapOnShow
from ..canvas.statistics import SampleStatistics
from ..canvas.suggestions import Suggestions
from ..canvas.swipe import SWIPE, SwipeAndFlicker
from ..canvas.workers import LiveWorkers
from ..samples.chosen import ChosenSamples
from ..samples.edits import SampleEdits
from ..session.state import Session


class Controllers:
    def __init__(self, session: Session) -> None:
        self.session = session
        self.samples = samples = ChosenSamples(session)
        self.workers = workers = LiveWorkers(session, samples)
        self.detection = Detection(session, samples)
        self.monitoring = Monitoring(session, samples)
        self.estimate = Estimate(session, samples, workers, self.detection)
        self.statistics = SampleStatistics(session, samples, workers)
        self.preview = Preview(session, samples, workers)
        self.shown = MapOnShow(session, self.preview)
        self.edits = SampleEdits(session, samples, self.shown.contradicts)
        self.drawing = Drawing(session, samples, self.edits, workers)
        self.dates = SwipeAndFlicker(session)
        self.display = ImageDisplay(session, workers)
        self.suggestions = Suggestions(session, self.detection, self.shown)
        self.detection.finished.connect(lambda: self.statistics.check(quietly=True))

    def key_actions(self) -> dict[str, Callable[[], Any]]:
        """The single-key commands. Each character of a dictionary key triggers its action."""
        return {
            "C1": lambda: self.drawing.start(label=CHANGED),
            "U2": lambda: self.drawing.start(label=UNCHANGED),
            "P": lambda: self.drawing.start(tool="polygon"),
            "F": lambda: self.drawing.start(tool="freehand"),
            "G": lambda: self.drawing.start(tool="grow"),
            "-": lambda: self._widen_tolerance(-5),
            "+=": lambda: self._widen_tolerance(5),
            "B": self.dates.flicker,
            "W": lambda: self.dates.swipe(self.dates.mode != SWIPE),
            ",": lambda: self.dates.divider.nudge(-1),
            ".": lambda: self.dates.divider.nudge(1),
            "M": lambda: self.display.show_magnitude(not self.display.magnitude_shown),
            "V": lambda: self.preview.switch(not self.preview.on),
        }

    def set_active(self, active: bool) -> None:
        """A closed panel leaves nothing on the map, and no process."""
        if not active:
            self.drawing.stop()
            self.dates.swipe(False)
            self.monitoring.worker.stop()
        self.workers.set_active(active)

    def close(self) -> None:
        for part in (self.drawing, self.dates, self.display, self.preview, self.workers, self.estimate, self.samples):
            part.close()
        self.monitoring.close()

    def _widen_tolerance(self, by: int) -> None:
        if self.drawing.active and self.drawing.tool == "grow":
            self.session.update(tolerance=max(5, min(100, self.session.settings.tolerance + by)))
