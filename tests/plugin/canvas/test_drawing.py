"""Each tool, driven by mouse and keys."""

import math

import numpy as np
import pytest
from desk import ground, on_disk, square
from driving import LEFT, PLAIN, click, click_map, drag, draw_polygon, on_screen, press, settle
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsRectangle
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from synthetic import landscape, write_raster


@pytest.fixture
def ready(desk):
    desk.open_images()
    click(desk.dock.samples.classes["changed"])
    return desk


def areas(desk):
    """In pixels."""
    return [feature.geometry().area() / 100 for feature in desk.layer.getFeatures()]


@pytest.mark.slow
def test_keys_switch_class_and_tool_also_in_mid_polygon(ready):
    canvas, step = ready.canvas, ready.dock.samples
    click_map(canvas, *ground(8, 8))
    press(canvas, "u")
    draw_polygon(canvas, square(8, 8)[1:])
    assert step.classes["unchanged"].isChecked() and not step.classes["changed"].isChecked()
    press(step.suggest, "1")  # with the focus in the panel
    press(canvas, "f")
    assert step.classes["changed"].isChecked() and step.tools["freehand"].isChecked()
    assert on_disk(ready.layer.source()) == [(1, "unchanged")] and areas(ready) == [pytest.approx(36, rel=0.1)]


@pytest.mark.slow
def test_backspace_drops_a_corner_and_escape_the_polygon_and_then_the_tool(ready):
    canvas = ready.canvas
    for corner in [*square(10, 10, 20), ground(0, 90)]:
        click_map(canvas, *corner)
    press(canvas, Qt.Key.Key_Backspace)
    press(canvas, Qt.Key.Key_Return)
    for corner in square(50, 50):
        click_map(canvas, *corner)
    press(canvas, Qt.Key.Key_Escape)
    draw_polygon(canvas, square(70, 70)[:2])
    assert areas(ready) == [pytest.approx(400, rel=0.03)] and ready.controllers.drawing.active
    press(canvas, Qt.Key.Key_Escape)
    assert not ready.controllers.drawing.active and not ready.dock.samples.classes["changed"].isChecked()


@pytest.mark.slow
def test_a_double_click_ends_a_polygon_and_one_that_crosses_itself_is_mended(ready):
    corners = [ground(10, 10), ground(30, 30), ground(30, 10), ground(10, 30)]
    for corner in corners:
        click_map(ready.canvas, *corner)
    QTest.mouseDClick(ready.canvas.viewport(), LEFT, PLAIN, on_screen(ready.canvas, *corners[-1]))
    QTest.mouseRelease(ready.canvas.viewport(), LEFT, PLAIN, on_screen(ready.canvas, *corners[-1]))
    assert areas(ready) == [pytest.approx(200, rel=0.03)] and ready.layer.getFeature(1).geometry().isGeosValid()


@pytest.mark.slow
def test_freehand_follows_the_mouse_and_takes_the_kind(ready):
    click(ready.dock.samples.tools["freehand"])
    QTest.keyClicks(ready.dock.samples.tool_options.kind, "cut up")  # whose letters are tools' keys
    circle = [ground(48 + 20 * math.cos(step / 10), 48 + 20 * math.sin(step / 10)) for step in range(63)]
    drag(ready.canvas.viewport(), [on_screen(ready.canvas, *place) for place in circle])
    assert areas(ready) == [pytest.approx(math.pi * 400, rel=0.02)]
    assert on_disk(ready.layer.source(), "class, kind") == [("changed", "cut up")]


@pytest.mark.slow
def test_each_click_grows_a_sample_of_the_class_that_was_in_hand(desk):
    before, after = landscape(), landscape() + 10
    before[:, 30:40, 20:40] = after[:, 30:40, 20:40] = 2000
    after[:, 30:40, 20:32] = 300
    for image in (before, after):  # a perfectly flat area would count as fill
        image += np.random.default_rng(0).integers(0, 4, image.shape).astype(image.dtype)
    desk.open_images(write_raster(desk.folder / "a.tif", before), write_raster(desk.folder / "b.tif", after))
    click(desk.dock.samples.tools["grow"])
    press(desk.canvas, "-")
    assert desk.dock.samples.tool_options.tolerance.value() == 35
    click_map(desk.canvas, *ground(25, 35))
    press(desk.canvas, "u")
    click_map(desk.canvas, *ground(36, 35))
    desk.wait()
    assert on_disk(desk.layer.source()) == [(1, "changed"), (2, "unchanged")] and areas(desk) == [120, 80]


@pytest.mark.slow
def test_a_polygon_drawn_on_a_map_in_another_crs_lands_on_its_ground(ready):
    mercator = QgsCoordinateReferenceSystem("EPSG:3857")
    move = QgsCoordinateTransform(ready.layer.crs(), mercator, ready.project)
    ready.canvas.setDestinationCrs(mercator)
    ready.canvas.setExtent(move.transformBoundingBox(QgsRectangle(*ground(0, 30), *ground(30, 0))))
    draw_polygon(ready.canvas, [tuple(move.transform(QgsPointXY(*corner))) for corner in square(8, 8)])
    assert tuple(ready.layer.getFeature(1).geometry().centroid().asPoint()) == pytest.approx(ground(11, 11), abs=1)


@pytest.mark.slow
def test_a_closed_panel_takes_no_keys_and_keeps_no_process(ready):
    ready.wait()
    ready.dock.close()
    settle()
    press(ready.canvas, "c")
    assert not ready.controllers.drawing.active and ready.controllers.workers.pixels.worker is None


@pytest.mark.slow
def test_the_list_zooms_to_relabels_and_deletes(ready):
    ready.draw("changed", (8, 8), (56, 32), (32, 56))
    click(ready.dock.samples.show_list)
    ready.wait()
    listing, path = ready.dock.samples.list, ready.layer.source()
    tree = listing.tree
    assert [tree.topLevelItem(1).text(column) for column in range(4)] == ["2", "Changed", "", "36"]
    QTest.mouseClick(tree.viewport(), LEFT, PLAIN, tree.visualItemRect(tree.topLevelItem(1)).center())
    click(listing.zoom)
    assert tuple(ready.canvas.center()) == pytest.approx(ground(59, 35), abs=2)
    click(listing.relabel)
    assert on_disk(path) == [(1, "changed"), (2, "unchanged"), (3, "changed")]
    press(tree, Qt.Key.Key_Down)
    press(tree, "u")
    press(tree, Qt.Key.Key_Up)
    press(tree, Qt.Key.Key_Delete)
    assert on_disk(path) == [(1, "changed"), (3, "unchanged")] and tree.topLevelItemCount() == 2


@pytest.mark.slow
def test_the_other_class_button_exchanges_a_mixed_selection(ready):
    ready.draw("changed", (8, 8))
    ready.draw("unchanged", (32, 8))
    click(ready.dock.samples.show_list)
    ready.dock.samples.list.tree.selectAll()
    click(ready.dock.samples.list.relabel)
    assert on_disk(ready.layer.source()) == [(1, "unchanged"), (2, "changed")]
