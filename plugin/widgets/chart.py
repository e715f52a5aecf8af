"""A small line chart in the theme's colours."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPaintEvent, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...engine.formatting import number

_Place = Callable[[float, float], QPointF]


@dataclass(frozen=True)
class Curve:
    colour: str
    x: Sequence[float]
    y: Sequence[float]
    spread: Sequence[float] = ()
    name: str = ""
    dots: bool = False  # the points alone, without a line


class Chart(QWidget):
    def __init__(self, lines_high: int, x_axis: bool = True, dates: bool = False) -> None:
        """With `dates`, x is a day's ordinal, and y need not include zero."""
        super().__init__()
        self.curves: Sequence[Curve] = ()
        self.shaded: Sequence[Sequence[float]] = ()  # spans of x
        self.unit = ""
        self.marks: Sequence[float] = ()  # values of x that get a vertical line
        self._x_axis, self._dates = x_axis, dates
        self.setFixedHeight(lines_high * self.fontMetrics().height())

    def plot(self, curves: Sequence[Curve], shaded: Sequence[Sequence[float]] = (), unit: str = "") -> None:
        self.curves, self.shaded, self.unit = [curve for curve in curves if curve.x], shaded, unit
        self.update()

    def paintEvent(self, _: QPaintEvent) -> None:
        if not self.curves:
            return
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        font = painter.font()
        font.setPointSizeF(0.85 * painter.fontInfo().pointSizeF())
        painter.setFont(font)
        xs = _span([x for curve in self.curves for x in curve.x] + [x for span in self.shaded for x in span])
        tops = [y + spread for curve in self.curves for y, spread in zip(curve.y, curve.spread or [0] * len(curve.y))]
        bottoms = [y - spread for curve in self.curves for y, spread in zip(curve.y, curve.spread)]
        ys = _span([*(bottoms if self._dates else [0]), *tops, *(y for curve in self.curves for y in curve.y)])
        line, y_ticks = painter.fontMetrics().height(), _ticks(*ys, max(2, self.height() // 40))
        left = max(painter.fontMetrics().horizontalAdvance(text) for _, text in y_ticks) + 6
        frame = QRectF(left, line / 2, self.width() - left - 4, self.height() - (1.7 if self._x_axis else 1) * line)

        def place(x: float, y: float) -> QPointF:
            across, up = (x - xs[0]) / (xs[1] - xs[0]), (y - ys[0]) / (ys[1] - ys[0])
            return QPointF(frame.left() + across * frame.width(), frame.bottom() - up * frame.height())

        x_ticks = _date_ticks(*xs) if self._dates else _ticks(*xs, 5)
        self._paint_axes(painter, place, frame, x_ticks if self._x_axis else [], y_ticks)
        painter.setPen(QPen(self._ink, 1, Qt.PenStyle.DashLine))
        for mark in self.marks:
            painter.drawLine(place(mark, ys[0]), place(mark, ys[1]))
        for start, stop in self.shaded:
            painter.fillRect(QRectF(place(start, ys[1]), place(stop, ys[0])), _faded(self._ink, 40))
        for index, curve in enumerate(self.curves):
            painter.setClipRect(frame.adjusted(-3, -3, 3, 3))
            _paint_curve(painter, place, curve, self.shaded)
            if self._dates:  # the newest dates, on the right, matter most
                painter.drawText(QPointF(frame.left() + 3, frame.bottom() - 3 - index * line), curve.name)
            else:
                painter.drawText(frame.adjusted(0, index * line, -2, 0), int(Qt.AlignmentFlag.AlignRight), curve.name)

    @property
    def _ink(self) -> QColor:
        """QGIS's dark themes set the background, but not the text colour, of a plain widget."""
        return QColor("#c8c8c8" if self.window().palette().window().color().lightness() < 128 else "#303030")

    def _paint_axes(
        self, painter: QPainter, place: _Place, frame: QRectF, xs: list[tuple[float, str]], ys: list[tuple[float, str]]
    ) -> None:
        metrics = painter.fontMetrics()
        for y, text in ys:
            height = place(0, y).y()
            painter.setPen(_faded(self._ink, 45))
            painter.drawLine(QPointF(frame.left(), height), QPointF(frame.right(), height))
            painter.setPen(self._ink)
            painter.drawText(
                QPointF(frame.left() - 4 - metrics.horizontalAdvance(text), height + metrics.ascent() / 2.5), text
            )
        unit_at = QPointF(self.width() - metrics.horizontalAdvance(self.unit), frame.bottom() + metrics.height())
        painter.drawText(unit_at, self.unit)
        for x, text in xs:
            half = metrics.horizontalAdvance(text) / 2
            if place(x, 0).x() + half + 4 < unit_at.x():
                painter.drawText(QPointF(place(x, 0).x() - half, unit_at.y()), text)


def _paint_curve(painter: QPainter, place: _Place, curve: Curve, gaps: Sequence[Sequence[float]]) -> None:
    colour = QColor(curve.colour)
    if curve.spread:
        upper, lower = ([place(x, y + sign * s) for x, y, s in zip(curve.x, curve.y, curve.spread)] for sign in (1, -1))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(_faded(colour, 55))
        painter.drawPolygon(QPolygonF(upper + lower[::-1]))
    points = [place(x, y) for x, y in zip(curve.x, curve.y)]
    painter.setPen(QPen(colour, 1.5))
    painter.setBrush(colour)
    for index in range(0 if curve.dots else len(points) - 1):  # Qt is slow to smooth one long, jagged line
        if not any(curve.x[index] < start and stop < curve.x[index + 1] for start, stop in gaps):
            painter.drawLine(points[index], points[index + 1])
    for point in points if curve.dots or len(points) <= 20 else ():
        painter.drawEllipse(point, 1.5, 1.5)


def _faded(colour: QColor, alpha: int) -> QColor:
    return QColor(colour.red(), colour.green(), colour.blue(), alpha)


def _span(values: Sequence[float]) -> tuple[float, float]:
    low, high = min(values), max(values)
    return (low, high) if high > low else (low - 1, high + 1)


def _ticks(low: float, high: float, about: int) -> list[tuple[float, str]]:
    """Round values from `low` to `high`, with their labels."""
    power = math.floor(math.log10((high - low) / about))
    step = next(size * 10.0**power for size in (1, 2, 5, 10) if size * 10.0**power * (about + 1) > high - low)
    values = [index * step for index in range(math.ceil(low / step), math.floor(high / step) + 1)] or [low]
    return [(value, number(value, max(0, -math.floor(math.log10(step) + 1e-9)))) for value in values]


def _date_ticks(low: float, high: float) -> list[tuple[float, str]]:
    """The starts of years, or of some months in a span of less than two."""
    first, last = date.fromordinal(int(low)), date.fromordinal(int(high))
    months = (1,) if high - low > 730 else (1, 7) if high - low > 365 else (1, 4, 7, 10)
    years = range(first.year, last.year + 1, (last.year - first.year) // 7 + 1)
    days = [day for year in years for month in months if first <= (day := date(year, month, 1)) <= last]
    return [(day.toordinal(), str(day)[: 4 if len(months) == 1 else 7]) for day in days]
