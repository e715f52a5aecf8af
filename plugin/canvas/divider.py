"""What the swipe shows on the map: a line to drag, and the name of the date on each side."""

from __future__ import annotations

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QObject, QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen
from qgis.PyQt.QtWidgets import QLabel, QWidget

_HALF_WIDTH = 9


class Tag(QLabel):
    def __init__(self, canvas: QgsMapCanvas, text: str) -> None:
        super().__init__(text, canvas)
        self.setStyleSheet("background: rgba(0, 0, 0, 170); color: white; padding: 3px 8px; border-radius: 3px;")
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.adjustSize()
        self.hide()


class Divider(QWidget):
    moved = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._canvas, self._share = canvas, 0.5
        self.setCursor(Qt.CursorShape.SplitHCursor)
        canvas.installEventFilter(self)
        self.hide()
        self.move_to(0.5)

    @property
    def position(self) -> int:
        return round(self._share * self._canvas.width())

    def move_to(self, share: float) -> None:
        self._share = min(0.99, max(0.01, share))
        self.setGeometry(self.position - _HALF_WIDTH, 0, 2 * _HALF_WIDTH, self._canvas.height())
        self.moved.emit()

    def nudge(self, steps: int) -> None:
        self.move_to(self._share + 0.05 * steps)

    def eventFilter(self, _: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self.move_to(self._share)
        return False

    def mousePressEvent(self, event: QMouseEvent) -> None:
        event.accept()

    mouseReleaseEvent = mouseDoubleClickEvent = mousePressEvent  # noqa: N815

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.move_to(self.mapToParent(event.pos()).x() / self._canvas.width())

    def paintEvent(self, _: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(_HALF_WIDTH - 2, 0, 4, self.height(), QColor(0, 0, 0, 110))
        painter.fillRect(_HALF_WIDTH - 1, 0, 2, self.height(), QColor("white"))
        painter.setPen(QPen(QColor(0, 0, 0, 150), 1.5))
        painter.setBrush(QColor("white"))
        painter.drawEllipse(QPointF(_HALF_WIDTH, self.height() / 2), _HALF_WIDTH - 1.0, _HALF_WIDTH - 1.0)
