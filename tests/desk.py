"""A user's desk for tests: the panel, a map, and the tiny pair of synthetic.py."""

import contextlib
import sqlite3
from pathlib import Path

from driving import LEFT, PLAIN, choose, click, draw_polygon, settle, wait_until
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsLayerTreeMapCanvasBridge
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from synthetic import EPSG, TRANSFORM, tiny_pair

# Places inside the tiny pair's changed squares, which are 12 pixels wide, and well outside them.
CHANGED_AT = [(8, 8), (56, 32), (32, 56)]
UNCHANGED_AT = [(32, 8), (8, 56), (56, 80)]


def ground(col, row):
    return TRANSFORM[0] + 10 * col, TRANSFORM[3] - 10 * row


def square(col, row, side=6):
    return [ground(col, row), ground(col + side, row), ground(col + side, row + side), ground(col, row + side)]


def on_disk(path, columns="fid, class", table="samples"):
    """What another program finds in a GeoPackage right now."""
    with contextlib.closing(sqlite3.connect(str(path).split("|")[0])) as database:
        return database.execute(f'SELECT {columns} FROM "{table}" ORDER BY rowid').fetchall()


class Desk:
    def __init__(self, plugin, iface, folder):
        self.plugin, self.folder, self.canvas = plugin, Path(folder), iface.mapCanvas()
        self._bridge = QgsLayerTreeMapCanvasBridge(self.project.layerTreeRoot(), self.canvas)
        self._bridge.setAutoSetupOnFirstLayer(False)
        self._window = iface.mainWindow()
        self.canvas.resize(600, 600)
        self._window.resize(1000, 900)
        self._window.show()
        self.open_dock()
        self.session.update(folder=str(self.folder / "work"), preview=False)

    session = property(lambda self: self.plugin.session)
    project = property(lambda self: self.plugin.session.project)
    controllers = property(lambda self: self.plugin.controllers)
    dock = property(lambda self: self.plugin.dock)
    message = property(lambda self: self.dock.running.message.label.text())
    reason = property(lambda self: self.dock.running.reason.text())
    layer = property(lambda self: self.session.layer(self.session.settings.samples))

    def open_dock(self):
        self.dock.setGeometry(620, 0, 330, 880)
        self.dock.show()
        settle()

    def add(self, layer):
        assert layer.isValid()
        self.project.addMapLayer(layer)
        return layer

    def open_images(self, before=None, after=None):
        if before is None:
            self.pair = tiny_pair(self.folder / "images")
            before, after = self.pair.before, self.pair.after
        self.add(QgsRasterLayer(str(before), "before"))
        self.add(QgsRasterLayer(str(after), "after"))
        choose(self.dock.images.before, "before")
        choose(self.dock.images.after, "after")
        self.canvas.setRotation(0)
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(f"EPSG:{EPSG}"))
        self.canvas.setExtent(QgsRectangle(*ground(0, 96), *ground(96, 0)))
        settle()

    def open_samples(self, path=None):
        layer = self.add(QgsVectorLayer(str(path or self.pair.samples), "mine"))
        choose(self.dock.samples.layers.layer, "mine")
        return layer

    def answer(self, button):
        """Click "copy" or "in_place" in the question about the user's own file."""
        click(getattr(self.controllers.edits.permission.question, button))

    def allow_edits(self):
        """As if the user had answered "Edit my file" for every layer in the project."""
        self.controllers.edits.permission.grant(self.project.mapLayers().values())

    def draw(self, label, *places):
        button = self.dock.samples.classes[label]
        if not button.isChecked():
            click(button)
        for place in places:
            draw_polygon(self.canvas, square(*place))

    def select(self, *positions):
        """Click rows of the list of samples, and return the list."""
        step = self.dock.samples
        if not step.list.isVisible():
            click(step.show_list)
        tree = step.list.tree
        for count, position in enumerate(positions):
            tree.scrollToItem(item := tree.topLevelItem(position))
            keys = Qt.KeyboardModifier.ControlModifier if count else PLAIN
            QTest.mouseClick(tree.viewport(), LEFT, keys, tree.visualItemRect(item).center())
        return tree

    def draw_both(self):
        self.draw("changed", *CHANGED_AT)
        self.draw("unchanged", *UNCHANGED_AT)

    def wait(self):
        """Until no task runs, and the warm workers have answered."""
        settle()
        workers = self.controllers.workers
        wait_until(lambda: not self.session.runner.busy and workers.pixels.idle and workers.models.idle)
        settle()

    def run(self):
        click(self.dock.running.run)
        wait_until(lambda: not self.session.runner.busy)
        assert self.session.run, self.message
        return self.session.run

    def section(self, name):
        """Go to the Result tab, and open one of its sections."""
        self.dock.tabs.setCurrentIndex(1)
        settle()
        part = getattr(self.dock.results, name)
        if not part.button.isChecked():
            click(part.button)
        return part

    def open_project(self, path):
        assert self.project.read(str(path))
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(f"EPSG:{EPSG}"))
        self.canvas.setExtent(QgsRectangle(*ground(0, 96), *ground(96, 0)))
        self.wait()

    def history(self, *names):
        """Open the history of runs, and click the rows of these."""
        self.dock.tabs.setCurrentIndex(1)
        settle()
        click(self.dock.headline.choice.history)
        window = self.dock.headline.choice.window_of_runs
        for count, name in enumerate(names):
            (item,) = window.table.findItems(name, Qt.MatchFlag.MatchExactly)
            keys = Qt.KeyboardModifier.ControlModifier if count else PLAIN
            QTest.mouseClick(window.table.viewport(), LEFT, keys, window.table.visualItemRect(item).center())
        return window

    def save_map(self, threshold=None):
        part = self.section("finishing")
        if threshold is not None:
            part.threshold.selectAll()
            QTest.keyClicks(part.threshold, str(threshold))
        click(part.save)
        self.wait()

    def close(self):
        self.canvas.stopRendering()
        sip.delete(self._bridge)
        self._window.hide()
