import pytest
from changescope.plugin.canvas.stepper import PointStepper
from desk import ground, on_disk
from driving import click, press, settle, wait_until
from osgeo import gdal
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from synthetic import point, read_raster, write_features

PLACES = [(10, 10), (40, 20), (70, 80)]


@pytest.fixture
def points(desk):
    desk.open_images()
    source = write_features(desk.folder / "p.geojson", [(point(*place), "") for place in PLACES])
    gdal.VectorTranslate(str(desk.folder / "p.gpkg"), source, layerName="points", dstSRS="EPSG:4326")
    return desk.add(QgsVectorLayer(str(desk.folder / "p.gpkg"), "points"))


def answers(layer):
    return [value for (value,) in on_disk(layer.source(), "class", "points")]


def opened(desk, layer):
    stepper = PointStepper(desk.session, layer, "Points")
    stepper.show()
    settle()
    return stepper


@pytest.mark.slow
def test_one_key_answers_each_point_on_disk_and_the_work_can_be_resumed(desk, points):
    stepper = opened(desk, points)
    assert [canvas.layers() for canvas in stepper.maps.canvases] == [[desk.session.before], [desk.session.after]]
    press(stepper, "c")
    assert answers(points) == ["changed", "", ""]
    for canvas in stepper.maps.canvases:
        assert tuple(canvas.center()) == pytest.approx(ground(40.5, 20.5), abs=0.1)
    press(stepper, Qt.Key.Key_Escape)

    stepper, completed = opened(desk, points), []
    stepper.completed.connect(lambda: completed.append(True))
    assert stepper.status.text() == "Point 2 of 3, 2 to go"
    press(stepper, "s")
    press(stepper, Qt.Key.Key_Backspace)
    assert stepper.buttons["cannot tell"].isChecked()
    click(stepper.buttons["unchanged"])
    press(stepper, "3")
    assert answers(points) == ["changed", "unchanged", "cannot tell"] and completed and not stepper.isVisible()


@pytest.mark.slow
def test_the_zoom_is_kept_from_point_to_point(desk, points):
    stepper = opened(desk, points)
    width = stepper.maps.canvases[0].extent().width()
    for key in "+cu":
        press(stepper, key)
    assert stepper.maps.canvases[1].extent().width() == pytest.approx(width / 2, rel=0.02)
    stepper.close()


@pytest.mark.slow
def test_the_window_closes_when_a_layer_goes(desk, points):
    stepper = opened(desk, points)
    desk.project.removeMapLayer(points)
    assert not stepper.isVisible()


@pytest.mark.slow
def test_suggested_spots_are_answered_and_join_the_samples_of_a_new_run(desk):
    desk.open_images()
    desk.open_samples()
    click(desk.dock.samples.suggest)
    stepper = wait_until(lambda: desk.controllers.suggestions.stepper or desk.message)
    assert stepper.points.total == 10
    first = read_raster(desk.session.run / "change.tif")
    press(stepper, "s")
    for against in [True] + [False] * 8:
        x, y = stepper.maps.canvases[0].center()
        mapped = first[int((ground(0, 0)[1] - y) / 10), int((x - ground(0, 0)[0]) / 10)]
        press(stepper, "c" if bool(mapped) != against else "u")
    desk.wait()
    report = desk.session.report
    assert desk.session.run.name == "run-2" and not report["warnings"]
    assert sum(each["samples"] for each in report["samples"].values()) == 12 + 9
    spots = desk.session.layer(desk.session.settings.answers[0])
    assert on_disk(spots.source(), "correction", "suggested") == [(None,), (1,)] + [(0,)] * 8


@pytest.mark.slow
def test_a_sample_of_the_wrong_class_heads_the_list_until_it_is_relabelled(desk):
    desk.open_images()
    desk.open_samples()
    desk.allow_edits()
    desk.draw("changed", (66, 18))
    click(desk.dock.samples.show_list)
    listing = desk.dock.samples.list
    click(listing.check)
    desk.wait()
    assert listing.rows[0].id == 12 and not listing.tree.topLevelItem(0).icon(0).isNull()
    assert "Doubtful samples" in desk.dock.samples.warnings.text()
    listing.tree.setCurrentItem(listing.tree.topLevelItem(0))
    click(listing.relabel)
    assert 12 not in [row.id for row in desk.controllers.statistics.doubtful]
