"""A window that shows one point after another on both dates, and takes a single key as each answer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsPointXY, QgsRectangle, QgsVectorLayer, QgsWkbTypes
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeyEvent
from qgis.PyQt.QtWidgets import QDialog, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ...engine.errors import InputError
from ...engine.language import tr, translatable
from ...engine.vectors.classes import CHANGED, UNCHANGED, UNSURE
from ..actions.jobs import images_obstacle
from ..connections import Connections
from ..layers.points import Points
from ..layers.styles import CLASS_COLOURS
from ..session.state import Session
from ..widgets.controls import swatch, text_label
from ..widgets.maps import SideBySide

PIXELS_ACROSS = 50
FRAME = 1.6  # pixels wide, so that its line does not cover the pixel in question


@dataclass(frozen=True)
class Answer:
    value: str
    label: str  # translatable
    keys: str  # any one of them


ANSWERS = (
    Answer(CHANGED, translatable("Changed"), "C1"),
    Answer(UNCHANGED, translatable("Unchanged"), "U2"),
    Answer(UNSURE, translatable("Cannot tell"), "S3"),
)


class Stepper(QDialog):
    """The buttons and keys. A subclass shows each point in `maps`. The window closes after the last point."""

    answered = pyqtSignal()
    completed = pyqtSignal()
    maps: SideBySide

    def __init__(self, session: Session, points: Points, title: str, answers: Sequence[Answer] = ANSWERS) -> None:
        super().__init__(session.iface.mainWindow())
        self.setWindowTitle(title)
        self.points, self._session, self._answers = points, session, answers
        self._layer_ids = [points.layer.id()]  # the window closes if one of them is removed
        self.status = text_label()
        self.back = _button(tr("Back"), partial(self._step, -1))
        self.buttons = {
            answer.value: _button(f"{tr(answer.label)}  ({answer.keys[0]})", partial(self._answer, answer.value))
            for answer in answers
        }
        self._connections = Connections()
        self._connections.add(self.reject, session.closing)
        self._connections.add(self._check_layers, session.changed)
        self.finished.connect(self._release)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        steps = {Qt.Key.Key_Backspace: -1, Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}
        zooms = {Qt.Key.Key_Plus: 0.5, Qt.Key.Key_Equal: 0.5, Qt.Key.Key_Minus: 2.0}
        answer = next((answer for answer in self._answers if event.key() in map(ord, answer.keys.upper())), None)
        if answer:
            if not event.isAutoRepeat():  # a key held down would answer points unseen
                self._answer(answer.value)
        elif event.key() in steps:
            self._step(steps[event.key()])
        elif event.key() in zooms:
            self._zoom(zooms[event.key()])
        else:
            super().keyPressEvent(event)

    def _begin(self, view: QWidget) -> None:
        """Lay out the window around the widget that holds `maps`, and show the first open point."""
        row = QHBoxLayout()
        row.addWidget(self.back)
        row.addWidget(self.status, 1)
        for value, button in self.buttons.items():
            button.setCheckable(True)
            if value in CLASS_COLOURS:
                button.setIcon(swatch(CLASS_COLOURS[value]))
            row.addWidget(button)
        column = QVBoxLayout(self)
        column.addWidget(view, 1)
        hint = tr("Has the ground in the yellow frame changed? Each answer is saved at once. Zoom with + and -.")
        column.addWidget(text_label(hint, muted=True))
        column.addLayout(row)
        self._show_point()

    def _answer(self, value: str) -> None:
        if not self.points.total or not self._is_ready():
            return
        was_open = self.points.open
        try:
            self.points.answer(value)
        except InputError as error:
            self._show_point()
            self.status.setText(str(error))
            return
        self.answered.emit()
        if was_open and not self.points.open:
            self.accept()
            self.completed.emit()
        else:
            self._step(0 if was_open else 1)

    def _step(self, by: int) -> None:
        self.points.step(by)
        self._show_point()

    def _show_point(self) -> None:
        points = self.points
        self.back.setEnabled(points.position > 0)
        text = self._counter()
        self.status.setText(
            text.format(number=min(points.position + 1, points.total), total=points.total, open=points.open)
        )
        if not points.total:
            return
        for value, button in self.buttons.items():
            button.setChecked(value == points.values[points.position])
        self._show_place()

    def _zoom(self, factor: float) -> None:
        extent = self.maps.canvases[0].extent()
        extent.scale(factor)
        self.maps.show_extent(extent)

    def _counter(self) -> str:
        return tr("Point {number} of {total}, {open} to go")

    def _is_ready(self) -> bool:
        """Whether the images of the current point are on show."""
        return True

    def _show_place(self) -> None:
        raise NotImplementedError

    def _check_layers(self) -> None:
        if any(self._session.layer(layer_id) is None for layer_id in self._layer_ids):
            self.reject()

    def _release(self) -> None:
        self._connections.disconnect()
        self.maps.clear()
        self.setParent(None)  # from now on it lives only as long as its opener keeps it


class PointStepper(Stepper):
    """Shows the pair's two images alone, so that no map can bias the answer."""

    def __init__(
        self,
        session: Session,
        layer: QgsVectorLayer,
        title: str,
        answers: Sequence[Answer] = ANSWERS,
        field: str = "class",
    ) -> None:
        if session.before is None or session.after is None:
            raise InputError(images_obstacle(session))
        super().__init__(session, Points(layer, field), title, answers)
        self.resize(900, 540)
        before, after = session.before, session.after
        self._layer_ids += [before.id(), after.id()]
        self._to_map = QgsCoordinateTransform(layer.crs(), before.crs(), session.project)
        self._pixel = before.rasterUnitsPerPixelX(), before.rasterUnitsPerPixelY()
        titles = tr("Before: {name}").format(name=before.name()), tr("After: {name}").format(name=after.name())
        self.maps = SideBySide([(titles[0], [before]), (titles[1], [after])], before.crs())
        self._frames = frames_on(self.maps)
        self._begin(self.maps)

    def _show_place(self) -> None:
        shape = self.points.layer.getFeature(self.points.ids[self.points.position]).geometry()
        if not shape.isEmpty():
            self._centre_on(self._to_map.transform(shape.centroid().asPoint()))

    def _centre_on(self, centre: QgsPointXY) -> None:
        shown = self.maps.canvases[0].extent()
        kept = min(shown.width(), shown.height()) if self.isVisible() else PIXELS_ACROSS * self._pixel[0]
        self.maps.show_extent(QgsRectangle.fromCenterAndSize(centre, kept, kept))
        around = QgsRectangle.fromCenterAndSize(centre, *(FRAME * side for side in self._pixel))
        for frame in self._frames:
            frame.setToGeometry(QgsGeometry.fromRect(around), None)


def frames_on(maps: SideBySide) -> list[QgsRubberBand]:
    """A yellow outline with a black rim on each map."""
    return [_frame(canvas, *pen) for canvas in maps.canvases for pen in (("black", 3), ("yellow", 1))]


def _frame(canvas: object, colour: str, width: int) -> QgsRubberBand:
    frame = QgsRubberBand(canvas, QgsWkbTypes.GeometryType.PolygonGeometry)
    frame.setFillColor(QColor(0, 0, 0, 0))
    frame.setStrokeColor(QColor(colour))
    frame.setWidth(width)
    return frame


def _button(text: str, slot: partial[None]) -> QPushButton:
    button = QPushButton(text)
    button.setAutoDefault(False)
    button.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # or the arrow keys would move between the buttons
    button.clicked.connect(lambda: slot())
    return button
