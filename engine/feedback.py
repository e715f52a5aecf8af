"""What a run tells whoever is waiting for it."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import Any

Event = dict[str, Any]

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
        self._stage = name
        self._started = self._sent = time.monotonic()
        self.listener({"event": "progress", "stage": name, "fraction": 0.0, "seconds_left": None})

    def progress(self, fraction: float, seconds_after: float = 0.0) -> None:
        """Say how far the stage is. `seconds_after` is the time that later stages are known to need."""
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
        """Name the processor that does the work."""
        self.device_name = name
        self.listener({"event": "device", "name": name})

    def warn(self, text: str) -> None:
        """Say something that may make the result wrong."""
        if text not in self.warnings:
            self.warnings.append(text)
            self.listener({"event": "warning", "text": text})

    def note(self, text: str) -> None:
        """Say something that was done for the user, such as warping an image."""
        if text not in self.notes:
            self.notes.append(text)
            self.listener({"event": "note", "text": text})
