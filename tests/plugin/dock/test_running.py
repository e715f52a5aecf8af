"""From two images to a change layer, and all that can come between."""

import gc
import os
import re
import signal
import time
from pathlib import Path

import pytest
from changescope.plugin.actions.opening import open_image
from changescope.plugin.layers import outputs
from desk import CHANGED_AT, UNCHANGED_AT
from driving import choose, click, draw_polygon, press, settle, wait_until
from qgis.core import QgsApplication, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from synthetic import TRANSFORM, box, landscape, read_raster, tiny_pair, write_features, write_raster


def alive(pid):
    try:
        os.kill(pid, 0)
    except ProcessLookupError:
        return False
    return True


def start_long_run(desk):
    """A run that cannot end by itself, because its worker is paused."""
    desk.open_images()
    desk.open_samples()
    click(desk.dock.running.run)
    pid = wait_until(lambda: desk.session.runner.task.worker.pid)
    os.kill(pid, signal.SIGSTOP)
    return pid


@pytest.mark.slow
def test_polygons_drawn_with_the_mouse_become_a_change_layer(desk):
    running = desk.dock.running
    assert desk.reason == "Choose the before and after images." and not running.run.isEnabled()
    desk.open_images()
    assert "Click Changed" in desk.reason
    desk.draw("changed", (8, 8), (56, 32), (32, 56))
    assert "Click Unchanged" in desk.reason and not running.run.isEnabled()
    desk.draw("unchanged", (32, 8), (8, 56), (56, 80))
    desk.wait()
    assert desk.dock.samples.classes["changed"].text() == "Changed\n3 · 108 px"

    stages = []
    desk.session.runner.reported.connect(lambda _: stages.append(running.stage.text()))
    folder = desk.run()
    change = outputs.run_layer(desk.project, folder, "change")
    assert (read_raster(change.source()) == desk.pair.truth).mean() > 0.97
    group = desk.project.layerTreeRoot().findGroup("run-1 (Quick)")
    assert [(node.name(), node.isVisible()) for node in group.children()] == [
        ("Change (run-1)", True),
        ("Probability of change (run-1)", False),
    ]
    order = desk.project.layerTreeRoot().layerOrder()
    assert order.index(desk.layer) < order.index(change) < order.index(desk.session.after)
    assert any(stage.startswith("Training · CPU") for stage in stages) and len(running.curve.curves[0].y) > 5
    assert desk.dock.headline.isVisible() and "ha of 92.2 ha" in desk.dock.headline.area.text()
    figures = desk.dock.headline.accuracy.text().replace("\u00a0", " ")
    assert re.fullmatch(r"Overall accuracy [\d.]+% · F1 [\d.]+ · Kappa [\d.]+", figures)
    assert "overstate" in desk.dock.headline.basis.text()

    desk.dock.tabs.setCurrentIndex(0)
    desk.draw("unchanged", (8, 32))
    assert desk.run().name == "run-2"
    assert not group.isVisible() and change.isValid()


@pytest.mark.slow
def test_cancel_kills_the_worker_at_once_and_the_next_run_takes_up_its_folder(desk):
    pid = start_long_run(desk)
    click(desk.dock.running.cancel)
    wait_until(lambda: not desk.session.runner.busy, seconds=2)
    assert not alive(pid)
    assert desk.message.startswith("Cancelled") and desk.session.run is None
    assert desk.run() == desk.folder / "work" / "run-1"


@pytest.mark.slow
def test_unloading_during_a_run_leaves_no_process_task_or_mark_on_the_map(desk):
    pids = [start_long_run(desk), wait_until(lambda: desk.controllers.workers.pixels.worker.pid)]
    desk.allow_edits()
    desk.draw("changed", (8, 8))
    click(desk.dock.images.swipe)
    items, scratch = len(desk.canvas.scene().items()), desk.controllers.workers.scratch
    project, layer = desk.project, desk.layer
    desk.plugin.unload()
    assert not any(map(alive, pids)) and not scratch.exists()
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    assert desk.canvas.mapTool() is None and len(desk.canvas.scene().items()) == items - 5
    assert not layer.isEditable() and layer.featureCount() == 13
    desk.canvas.zoomIn()  # none of this may reach the plugin
    project.clear()
    settle(0.3)


@pytest.mark.slow
def test_closing_the_project_during_a_run_ends_it_and_adds_nothing_to_the_next(desk):
    pid = start_long_run(desk)
    desk.project.clear()
    settle(0.2)
    assert not alive(pid) and not desk.session.runner.busy and not desk.project.mapLayers()
    assert desk.reason == "Choose the before and after images." and not desk.project.isDirty()


@pytest.mark.slow
def test_removing_the_layers_during_a_run_does_not_harm_it(desk):
    pid = start_long_run(desk)
    desk.project.removeAllMapLayers()
    os.kill(pid, signal.SIGCONT)
    wait_until(lambda: not desk.session.runner.busy)
    assert (read_raster(desk.session.run / "change.tif") == desk.pair.truth).mean() > 0.97


@pytest.mark.slow
def test_a_killed_worker_gives_a_message(desk):
    os.kill(start_long_run(desk), signal.SIGKILL)
    wait_until(lambda: not desk.session.runner.busy)
    assert "stopped unexpectedly" in desk.message and desk.dock.running.run.isEnabled()


@pytest.mark.slow
def test_images_that_do_not_overlap_are_named_as_plain_text_before_and_after_run(desk):
    near = write_raster(desk.folder / "<b>near.tif", landscape())
    far = write_raster(desk.folder / "far.tif", landscape(), (600000, *TRANSFORM[1:]))
    desk.open_images(near, far)
    desk.wait()
    assert "overlap" in desk.dock.samples.warnings.text()
    choose(desk.dock.model.model, "IR-MAD")
    click(desk.dock.running.run)
    desk.wait()
    assert "<b>near.tif" in desk.message and desk.dock.running.message.label.textFormat() == Qt.TextFormat.PlainText


def test_a_folder_that_cannot_be_made_gives_a_message(desk):
    desk.open_images()
    (desk.folder / "work").write_text("a file in the way")
    click(desk.dock.samples.classes["changed"])
    assert desk.message.startswith("Cannot write to") and not desk.controllers.drawing.active


def test_a_removed_image_is_not_replaced_by_its_neighbour(desk):
    desk.open_images()
    desk.add(QgsRasterLayer(desk.pair.reference, "another"))
    desk.project.removeMapLayer(desk.session.after)
    assert desk.dock.images.after.currentLayer() is None and desk.reason == "Choose the before and after images."
    choose(desk.dock.images.after, "before")
    assert "same layer" in desk.reason


@pytest.mark.slow
def test_bands_masks_area_and_shift_reach_a_model_that_needs_no_samples(desk):
    desk.open_images()
    images = desk.dock.images
    for name, shape in (("cloud", box(0, 0, 10, 10)), ("district", box(0, 0, 48, 96))):
        desk.add(QgsVectorLayer(write_features(desk.folder / f"{name}.geojson", [(shape, {})]), name))
    click(images.more)
    for line in (images.before_bands, images.after_bands):
        QTest.keyClicks(line, "1-3")
        press(line, Qt.Key.Key_Return)
    choose(images.after_mask, "cloud")
    choose(images.area, "district")
    click(images.align)
    choose(desk.dock.model.model, "IR-MAD")
    desk.run()
    report = desk.session.report
    assert report["images"]["after"]["bands"] == [1, 2, 3] and report["job"]["images"]["align"] is False
    assert report["area"]["total_pixels"] == 48 * 96 - 100


@pytest.mark.slow
def test_a_network_gets_its_options_and_shows_its_attention_maps(desk):
    pytest.importorskip("torch")
    tiny = tiny_pair(desk.folder, size=48)
    desk.open_images(tiny.before, tiny.after)
    desk.open_samples(tiny.samples)
    model = desk.dock.model
    choose(model.model, "CDFormer")
    click(model.more)
    click(model.own.button)
    choose(model.fields["time_encoding"], "Off")
    choose(model.fields["patch"], "3")
    model.fields["steps"].setValue(5)
    click(model.explain)
    click(model.cascade)
    desk.run()
    job = desk.session.report["job"]
    assert job["method"]["options"] == {"time_encoding": False, "patch": 3, "steps": 5} and job["cascade"]
    maps = desk.project.layerTreeRoot().findGroup("Attention and feature maps").findLayers()
    assert maps and all(node.layer().isValid() and not node.isVisible() for node in maps)
    choose(model.model, "Quick")
    assert desk.session.settings.method.options == {}


@pytest.mark.slow
def test_compare_shows_a_table_and_maps_and_keeps_the_chosen_one(desk):
    desk.open_images()
    desk.open_samples()
    click(desk.dock.model.compare)
    choice = desk.dock.model.choice
    click(choice.boxes["cva"])
    click(choice.start)
    window = wait_until(lambda: desk.dock.comparison)
    rows = [window.table.topLevelItem(index) for index in range(window.table.topLevelItemCount())]
    assert [row.text(0) for row in rows] == ["Quick", "IR-MAD"] and float(rows[0].text(1)) > 0.9
    assert [Path(canvas.layers()[0].source()).parent.name for canvas in window.maps.canvases] == ["quick", "irmad"]
    window.table.setCurrentItem(rows[1])
    click(window.keep)
    assert desk.session.report["model"]["name"] == "irmad"


@pytest.mark.slow
def test_load_example_is_ready_to_run(desk):
    click(desk.dock.images.example)
    desk.wait()
    assert "simulated" in desk.session.before.name() and desk.dock.running.run.isEnabled()
    assert desk.controllers.statistics.samples("changed") == 10 and desk.controllers.statistics.pixels("changed") > 500


@pytest.mark.slow
def test_a_folder_of_bands_opens_as_one_layer(desk):
    (desk.folder / "May").mkdir()
    for number, band in enumerate(landscape(), 1):
        write_raster(desk.folder / "May" / f"B{number}.tif", band)
    open_image(desk.session, "before", str(desk.folder / "May"))
    desk.wait()
    assert (desk.session.before.name(), desk.session.before.bandCount()) == ("May", 4)


@pytest.mark.slow
def test_the_three_steps_and_run_fit_a_small_screen(desk):
    desk.open_images()
    desk.open_samples()
    lines = desk.dock.fontMetrics().height() / 15  # the budget is for the usual font of a 1366 x 768 screen
    desk.dock.resize(round(310 * lines), round(570 * lines))
    desk.wait()
    page = desk.dock.tabs.widget(0)
    assert desk.dock.height() == round(570 * lines)
    assert not page.verticalScrollBar().maximum() and not page.horizontalScrollBar().maximum()


@pytest.mark.slow
def test_images_without_georeferencing_are_drawn_on_where_qgis_shows_them(desk):
    pair = tiny_pair(desk.folder)
    paths = [
        write_raster(desk.folder / f"plain{n}.tif", read_raster(p), None)
        for n, p in enumerate((pair.before, pair.after))
    ]
    desk.open_images(*paths)
    desk.canvas.setExtent(desk.session.before.extent())
    for label, places in (("changed", CHANGED_AT), ("unchanged", UNCHANGED_AT)):
        click(desk.dock.samples.classes[label])
        for col, row in places:
            draw_polygon(desk.canvas, [(col, -row), (col + 6, -row), (col + 6, -row - 6), (col, -row - 6)])
    change = outputs.run_layer(desk.project, desk.run(), "change")
    assert (read_raster(change.source()) == pair.truth).mean() > 0.97
    assert change.extent() == desk.session.before.extent() and "pixels" in desk.dock.headline.area.text()
    desk.project.write(str(desk.folder / "project.qgs"))
    desk.project.read(str(desk.folder / "project.qgs"))
    assert not desk.layer.crs().isValid()


@pytest.mark.slow
def test_events_that_are_still_on_their_way_at_unloading_are_dropped(desk):
    desk.open_images()
    desk.open_samples()
    desk.controllers.detection.run()
    worker = desk.session.runner.task.worker
    deadline = time.monotonic() + 120
    while not (desk.folder / "work" / "run-1" / "report.json").exists():
        assert time.monotonic() < deadline
        time.sleep(0.02)  # and no event is delivered
    project = desk.project
    desk.plugin.unload()
    gc.collect()
    settle(0.2)
    assert worker.pid is None and len(project.mapLayers()) == 3
