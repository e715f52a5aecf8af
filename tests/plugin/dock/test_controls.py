"""No control changes unless the user means it, and what the panel says stays true."""

import pytest
from desk import ground, square
from driving import choose, click, click_map, draw_polygon, press, settle, wheel
from qgis.core import QgsRasterLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QComboBox, QSlider, QTabBar
from synthetic import read_raster, write_raster


@pytest.mark.slow
def test_after_a_click_on_a_drop_down_letters_are_the_panels_commands(desk):
    desk.open_images()
    model, after = desk.dock.model.model, desk.dock.images.after
    choose(model, "IR-MAD")
    press(model, "c")
    assert model.currentText() == "IR-MAD" and desk.dock.samples.classes["changed"].isChecked()
    settings = desk.session.settings
    press(after, "b")
    assert desk.controllers.dates.mode == "before"
    for key in ("q", "b", Qt.Key.Key_PageUp, Qt.Key.Key_Home, Qt.Key.Key_End, Qt.Key.Key_Left):
        press(after, key)
        press(model, key)
    assert desk.session.settings == settings and after.currentText() == "after"


def test_a_drop_down_can_still_be_used_with_the_keyboard_alone(desk):
    model = desk.dock.model.model
    press(model, Qt.Key.Key_Down)
    assert model.view().isVisible() and model.currentText() == "Quick"
    for key in ("i", Qt.Key.Key_Return):
        press(model.view(), key)
    assert desk.session.settings.method.model == "irmad"


@pytest.mark.slow
def test_the_wheel_scrolls_the_page_and_changes_no_control(desk):
    desk.open_images()
    choose(desk.dock.model.model, "CDFormer")
    for step in (desk.dock.images, desk.dock.samples, desk.dock.model):
        click(step.more)
    desk.dock.resize(330, 400)
    settle()
    controls = desk.dock.findChildren((QComboBox, QAbstractSpinBox, QSlider, QTabBar))
    assert desk.dock.model.fields["patch"] in controls

    def state():
        return desk.session.settings, [(each.property("currentIndex"), each.property("value")) for each in controls]

    before = state()
    for control in controls:
        for steps in (-1, 1):
            wheel(control, steps)
            assert state() == before, control
    bar = desk.dock.tabs.widget(0).verticalScrollBar()
    bar.setValue(0)
    wheel(desk.dock.images.after)
    assert bar.value() > 0


@pytest.mark.slow
def test_escape_in_the_panel_drops_the_polygon_and_then_stops_drawing(desk):
    desk.open_images()
    desk.draw("changed")
    click_map(desk.canvas, *ground(90, 90))
    press(desk.dock.samples.tool_options.kind, Qt.Key.Key_Escape)
    draw_polygon(desk.canvas, square(8, 8))
    assert round(desk.layer.getFeature(1).geometry().area() / 1000) == 4
    press(desk.dock.model.model, Qt.Key.Key_Escape)
    assert not desk.controllers.drawing.active and not desk.dock.samples.classes["changed"].isChecked()


def test_a_web_layer_is_listed_and_choosing_it_says_why_it_will_not_do(desk):
    desk.open_images()
    tiles = f"type=xyz&url={desk.folder.as_uri()}/{{z}}/{{x}}/{{y}}.png&zmin=0&zmax=1"
    desk.project.addMapLayer(QgsRasterLayer(tiles, "base map", "wms"), False)
    choose(desk.dock.images.after, "base map")
    assert desk.message.startswith('"base map" is a web') and desk.dock.images.after.currentText() == "after"


@pytest.mark.slow
def test_an_error_stays_until_the_user_changes_something(desk):
    desk.open_images()
    (desk.folder / "work").write_text("a file in the way")
    click(desk.dock.samples.classes["changed"])
    desk.add(QgsRasterLayer(desk.pair.reference, "unrelated"))
    settle()
    assert desk.message.startswith("Cannot write to")
    click(desk.dock.model.more)
    line = desk.dock.model.folder.lineEdit()
    press(line, "2")
    press(line, Qt.Key.Key_Return)
    assert not desk.message and not desk.dock.running.message.isVisible()


def test_the_panel_notices_that_a_missing_image_was_repaired(desk):
    desk.open_images()
    after = desk.session.after
    moved = write_raster(desk.folder / "moved.tif", read_raster(desk.pair.after))
    after.setDataSource(str(desk.folder / "gone.tif"), "after", "gdal")
    settle()
    assert desk.reason == "Choose the before and after images."
    after.setDataSource(moved, "after", "gdal")
    settle()
    assert desk.reason.startswith("Click Changed")


def test_the_list_scrolls_into_view_on_a_small_screen(desk):
    desk.open_images()
    desk.dock.resize(330, 420)
    settle()
    assert desk.dock.samples.layers.layer.currentText() == "A new layer, when you draw"
    click(desk.dock.samples.show_list)
    listing = desk.dock.samples.list
    assert listing.visibleRegion().boundingRect().height() == listing.height()
