"""The preview, swipe, flicker, colours, hints and spectra, judged by what is on the screen."""

import numpy as np
import pytest
from desk import ground
from driving import click, drag, move, on_screen, press, settle, wait_until
from qgis.PyQt.QtCore import QPoint, Qt
from synthetic import landscape, read_raster, write_raster


def colour_at(desk, col, row):
    settle()
    wait_until(lambda: not desk.canvas.isDrawing())
    picture = desk.canvas.viewport().grab()
    return picture.toImage().pixelColor(on_screen(desk.canvas, *ground(col, row)) * picture.devicePixelRatio())


def previewed(desk, col, row):
    return desk.controllers.preview.overlay.image.pixelColor(on_screen(desk.canvas, *ground(col, row))).alpha() > 0


@pytest.mark.slow
def test_the_preview_follows_edits_and_the_view_and_gives_way_to_a_run(desk):
    desk.open_images()
    preview, pictures = desk.controllers.preview, []
    preview.drawn.connect(lambda: pictures.append(preview.overlay.image))
    plain = colour_at(desk, 84, 84)
    click(desk.dock.samples.preview)
    desk.draw_both()
    desk.wait()
    assert len(pictures) < 3, "each of the last three polygons superseded a preview"
    assert previewed(desk, 84, 84) and not previewed(desk, 84, 36)
    assert colour_at(desk, 84, 84) != plain
    outline = colour_at(desk, 14, 11)  # of the first changed sample, amid previewed change
    assert previewed(desk, 11, 11) and previewed(desk, 16, 11)
    preview.overlay.hide()
    assert colour_at(desk, 14, 11) == outline, "the preview leaves the samples their colours"
    preview.overlay.show()

    desk.canvas.zoomByFactor(2)
    count = len(pictures)
    wait_until(lambda: len(pictures) > count)
    assert previewed(desk, 84, 84) and not previewed(desk, 84, 36)

    desk.run()
    assert not preview.overlay.isVisible() and not desk.dock.samples.preview.isChecked()
    desk.dock.tabs.setCurrentIndex(0)
    desk.layer.commitChanges()
    desk.draw("changed")
    assert not desk.dock.samples.preview.isChecked(), "picking up a tool is no edit"
    desk.draw("unchanged", (80, 32))
    desk.wait()
    assert preview.overlay.isVisible() and not desk.project.layerTreeRoot().findGroup("run-1 (Quick)").isVisible()

    desk.project.write(str(desk.folder / "project.qgs"))
    desk.project.read(str(desk.folder / "project.qgs"))
    desk.wait()
    assert preview.overlay.isVisible(), "the run is hidden, so the preview need not give way to it"

    press(desk.select(3, 4, 5, 6), Qt.Key.Key_Delete)
    desk.wait()
    assert not preview.overlay.isVisible()


def red_then_blue(desk):
    before, after = np.zeros((2, 3, 96, 96), np.uint8)
    before[0] = after[2] = 255
    desk.open_images(write_raster(desk.folder / "a.tif", before), write_raster(desk.folder / "b.tif", after))
    return lambda col: {"#ff0000": "before", "#0000ff": "after"}.get(colour_at(desk, col, 70).name())


def test_swipe_shows_before_left_of_a_line_that_mouse_and_keys_move(desk):
    date_at, dates = red_then_blue(desk), desk.controllers.dates
    click(desk.dock.images.swipe)
    wait_until(lambda: dates.overlay.image)
    assert [date_at(col) for col in (10, 40, 56)] == ["before", "before", "after"]
    drag(dates.divider, [QPoint(9, 50), QPoint(9 + desk.canvas.width() // 4, 50)])
    assert [date_at(col) for col in (66, 78)] == ["before", "after"]
    for _ in range(3):
        press(desk.canvas, ",")
    assert [date_at(col) for col in (50, 66)] == ["before", "after"]
    press(desk.canvas, "w")
    assert date_at(10) == "after" and not dates.divider.isVisible() and not desk.dock.images.swipe.isChecked()


def test_a_key_flickers_between_the_dates_whichever_was_on_top(desk):
    date_at = red_then_blue(desk)
    desk.session.update(before=desk.session.settings.after, after=desk.session.settings.before)
    shown = []
    for _ in range(3):
        press(desk.canvas, "b")
        wait_until(lambda: desk.controllers.dates.overlay.image)
        shown.append(wait_until(lambda: date_at(70)))
    assert shown == ["after", "before", "after"]  # by the files' names, and the dates were exchanged
    desk.project.removeMapLayer(desk.session.before)
    assert not desk.controllers.dates.overlay.isVisible()


@pytest.mark.slow
def test_colours_hints_and_spectra_on_a_pair_with_wavelengths(desk):
    before = landscape(5)
    after = before + np.random.default_rng(0).normal(0, 5, before.shape).astype(np.float32)
    after[:, 10:20, 10:20] += np.array([500, -300, 400, 0, 200], np.float32)[:, None, None]
    paths = [desk.folder / "a.tif", desk.folder / "b.tif"]
    for path, bands in zip(paths, (before, after)):
        write_raster(path, bands, wavelengths=(480, 560, 660, 840, 1600))
    desk.open_images(*paths)
    images, layers = desk.dock.images, (desk.session.before, desk.session.after)
    desk.wait()
    assert [layer.renderer().usesBands() for layer in layers] == [[3, 2, 1]] * 2, "true colour comes unasked"
    true, false, own = images.colours.menu().actions()
    for action, bands in ((false, [4, 3, 2]), (true, [3, 2, 1])):
        action.trigger()
        desk.wait()
        assert [layer.renderer().usesBands() for layer in layers] == [bands, bands]
    assert len({layer.renderer().redContrastEnhancement().maximumValue() for layer in layers}) == 1
    own.trigger()
    assert layers[0].renderer().usesBands() == [1, 2, 3]

    press(desk.canvas, "m")
    desk.wait()
    (hints,) = desk.project.mapLayersByName("Change magnitude")
    assert read_raster(hints.source())[10:20, 10:20].min() > 80 and images.magnitude.isChecked()
    click(images.magnitude)
    assert not desk.project.layerTreeRoot().findLayer(hints).isVisible()

    click(images.spectra)
    move(desk.canvas.viewport(), on_screen(desk.canvas, *ground(15.5, 12.5)))
    desk.wait()
    chart = images.spectra_view.chart
    assert [list(curve.y) for curve in chart.curves] == [before[:, 12, 15].tolist(), after[:, 12, 15].tolist()]
    desk.draw("changed", (12, 12))
    click(desk.dock.samples.show_list)
    desk.dock.samples.list.tree.selectAll()
    desk.wait()
    assert np.allclose(chart.curves[1].spread, after[:, 12:18, 12:18].std((1, 2)), rtol=1e-4)
    assert images.spectra_view.caption.text() == "Sample 1: mean and spread of 36 pixels."
