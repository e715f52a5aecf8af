"""QGIS's own Python runs this file too, and has no pytest."""

import signal

import pytest
from desk import ground, square
from desktop import run_in_desktop
from driving import RIGHT, click, click_map, draw_polygon, press, settle
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtWidgets import QAction
from synthetic import tiny_pair


def draw_and_die(iface, plugin, before, after):
    layers = [iface.addRasterLayer(path, name) for path, name in ((before, "before"), (after, "after"))]
    plugin.session.update(before=layers[0].id(), after=layers[1].id(), preview=False)
    canvas = iface.mapCanvas()
    settle(0.2)
    canvas.zoomToFullExtent()
    click(plugin.dock.samples.classes["changed"])
    for place in ((8, 8), (56, 32), (70, 70)):
        draw_polygon(canvas, square(*place))
    undo = iface.mainWindow().findChild(QAction, "mActionUndo")
    assert undo.isEnabled()
    undo.trigger()
    press(canvas, "u")
    for corner in square(32, 8):
        click_map(canvas, *corner)
    click_map(canvas, *ground(48, 48), RIGHT)
    signal.raise_signal(signal.SIGKILL)


@pytest.mark.slow
def test_every_sample_is_found_after_qgis_is_killed(tmp_path):
    pair = tiny_pair(tmp_path)
    ended = run_in_desktop(__file__, "draw_and_die", tmp_path / "home", pair.before, pair.after)
    assert ended.returncode == 128 + signal.SIGKILL, ended.stderr
    (path,) = (tmp_path / "home").glob("*/ChangeScope/samples-1.gpkg")
    found = [(each["class"], each.geometry().area()) for each in QgsVectorLayer(str(path)).getFeatures()]
    assert [label for label, _ in found] == ["changed", "changed", "unchanged"]
    assert all(3000 < area < 4200 for _, area in found)
