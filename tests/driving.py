"""Drive Qt as a user does."""

import time

from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent, QWheelEvent
from qgis.PyQt.QtTest import QTest

LEFT, RIGHT, NO_BUTTON = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton, Qt.MouseButton.NoButton
PLAIN = Qt.KeyboardModifier.NoModifier


def wait_until(condition, seconds=120):
    """Run the event loop until `condition()` is true, and return its value."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        QCoreApplication.processEvents()
        time.sleep(0.005)
    return value


def settle(seconds=0.0):
    """Let what was put off to the event loop happen."""
    end = time.monotonic() + seconds
    for _ in range(4):
        QCoreApplication.processEvents()
    wait_until(lambda: time.monotonic() >= end)


def click(button):
    assert button.isVisible() and button.isEnabled(), f"{button.text()} cannot be clicked"
    QTest.mouseClick(button, LEFT, PLAIN, QPoint(8, button.height() // 2))
    settle()


def press(widget, key, modifiers=PLAIN):
    QTest.keyClick(widget, key, modifiers)
    settle()


def choose(combo, text):
    """Pick an item from the opened list."""
    index = next(i for i in range(combo.count()) if combo.itemText(i).split(" [")[0] == text)
    combo.showPopup()
    combo.view().setCurrentIndex(combo.model().index(index, 0))
    press(combo.view(), Qt.Key.Key_Return)


def on_screen(canvas, x, y):
    point = canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
    return QPoint(round(point.x()), round(point.y()))


def move(widget, point, held=NO_BUTTON):
    """QTest's own only moves the cursor, which no window may be under."""
    QCoreApplication.sendEvent(widget, QMouseEvent(QEvent.Type.MouseMove, QPointF(point), NO_BUTTON, held, PLAIN))


def wheel(widget, steps=-1):
    """Turn the wheel over a widget. A negative number is towards the user, which scrolls down."""
    at = QPointF(widget.rect().center())
    where, turn = (at, QPointF(widget.mapToGlobal(at.toPoint()))), (QPoint(), QPoint(0, 120 * steps))
    QCoreApplication.sendEvent(
        widget, QWheelEvent(*where, *turn, NO_BUTTON, PLAIN, Qt.ScrollPhase.NoScrollPhase, False)
    )
    settle()


def drag(widget, points):
    QTest.mousePress(widget, LEFT, PLAIN, points[0])
    for point in points[1:]:
        move(widget, point, LEFT)
    QTest.mouseRelease(widget, LEFT, PLAIN, points[-1])
    settle()


def click_map(canvas, x, y, button=LEFT):
    QTest.mouseClick(canvas.viewport(), button, PLAIN, on_screen(canvas, x, y))


def draw_polygon(canvas, corners):
    """Click each corner, given in map coordinates, and finish with a right click."""
    for corner in corners:
        click_map(canvas, *corner)
    click_map(canvas, *corners[-1], RIGHT)
    settle()
