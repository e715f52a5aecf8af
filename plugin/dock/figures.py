"""Numbers as the user's locale writes them."""

from __future__ import annotations

from qgis.PyQt.QtCore import QLocale

from ...engine.language import tr


def number(value: float | None, decimals: int = 0) -> str:
    return "–" if value is None else QLocale().toString(float(value), "f", decimals)


def percent(share: float | None) -> str:
    return "–" if share is None else f"{number(100 * share, 1)} %"


def duration(seconds: float) -> str:
    if seconds < 90:
        return tr("{count} s").format(count=number(seconds, 1 if seconds < 10 and seconds % 1 else 0))
    if seconds < 90 * 60:
        return tr("{count} min").format(count=number(seconds / 60))
    return tr("{count} h").format(count=number(seconds / 3600, 1))
