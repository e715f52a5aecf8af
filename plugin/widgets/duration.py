"""Durations in seconds, minutes or hours."""

from __future__ import annotations

from ...engine.formatting import number
from ...engine.language import tr


def duration(seconds: float) -> str:
    if seconds < 90:
        return tr("{count} s").format(count=number(seconds, 1 if seconds < 10 and seconds % 1 else 0))
    if seconds < 90 * 60:
        return tr("{count} min").format(count=number(seconds / 60))
    return tr("{count} h").format(count=number(seconds / 3600, 1))
