"""The progress, warnings and notes that a run reports to its caller."""

from __future__ import annotations

import logging
import time
from collections.abc import Callable
from typing import Any

Event = dict[str, Any]

_log = logging.getLogger(__name__)
_SECONDS_BETWEEN_EVENTS = 0.1
_SECONDS_BEFORE_AN_ESTIMATE = 1.0


class Feedback:
    """Sends a run's events to a listener, and keeps those that belong in the report.

    Each event is a dict whose "event" is one of:
    progress (stage, fraction, seconds_left), loss (value), device (name), warning (text), note (text).
    """

    def __init__(self, listener: Callable[[Event], None] | None = None) -> None:
        self.listener = listener or (lambda _: None)
        self.warnings: list[str] = []
        self.notes: list[str] = []
        self.losses: list[float] = []
        self.device_name = "cpu"
        self._stage = ""
        self._started = self._sent = 0.0

    def stage(self, name: str) -> None:
        """Begin a stage, whose progress runs from 0 to 1."""
        _log.info("Stage: %s", name)
        self._stage = name
        self._started = self._sent = time.monotonic()
        self.listener({"event": "progress", "stage": name, "fraction": 0.0, "seconds_left": None})

    def progress(self, fraction: float, seconds_after: float = 0.0) -> None:
        """Report the fraction of the stage that is done. `seconds_after` is what later stages are known to need."""
        now = time.monotonic()
        if fraction < 1 and now - self._sent < _SECONDS_BETWEEN_EVENTS:
            return
        self._sent = now
        elapsed = now - self._started
        timed = fraction > 0 and elapsed >= _SECONDS_BEFORE_AN_ESTIMATE
        left = elapsed * (1 - fraction) / fraction + seconds_after if timed else None
        self.listener({"event": "progress", "stage": self._stage, "fraction": fraction, "seconds_left": left})

    def loss(self, value: float) -> None:
        """Add a point to the training curve."""
        self.losses.append(value)
        self.listener({"event": "loss", "value": value})

    def device(self, name: str) -> None:
        """Report the device that does the work, such as "cpu" or "cuda"."""
        _log.info("Device: %s", name)
        self.device_name = name
        self.listener({"event": "device", "name": name})

    def warn(self, text: str) -> None:
        """Report a problem that may make the result wrong. Each text is reported once."""
        if text not in self.warnings:
            _log.info("Warning: %s", text)
            self.warnings.append(text)
            self.listener({"event": "warning", "text": text})

    def note(self, text: str) -> None:
        """Report a step that was taken automatically, such as warping an image. Each text is reported once."""
        if text not in self.notes:
            _log.info("Note: %s", text)
            self.notes.append(text)
            self.listener({"event": "note", "text": text})
