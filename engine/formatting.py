"""Numbers as a reader wants them."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from .language import language

NONE = "–"
_WITH_DECIMAL_POINT = ("en", "zh")


def number(value: float | None, decimals: int = 0) -> str:
    if value is None:
        return NONE
    text = f"{value:,.{decimals}f}"
    return text if language()[:2] in _WITH_DECIMAL_POINT else text.replace(",", "\u202f").replace(".", ",")


def hectares(value: float | None) -> str:
    """Three significant digits or more, without the unit."""
    size = abs(value or 0)
    return number(value, 0 if size >= 100 or not size else 1 if size >= 10 else 2 if size >= 0.1 else 4)


def percent(value: float | None) -> str:
    if value is None:
        return NONE
    return number(100 * value, 2 if 0 < min(value, 1 - value) < 0.01 else 1) + "%"


def fraction(value: float | None) -> str:
    return number(value, 2)


def byte_size(count: float) -> str:
    return f"{number(max(count / 1e6, 1))} MB" if count < 1e9 else f"{number(count / 1e9, 1)} GB"


def span(interval: Sequence[float] | None, form: Callable[[float], str] = percent) -> str:
    return f"{form(interval[0])} – {form(interval[1])}" if interval else NONE
