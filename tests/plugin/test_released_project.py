"""The panel, on the project that version 0.1.0 saved."""

import numpy as np
import pytest
from changescope.plugin.layers import outputs
from desk import on_disk
from driving import click, press
from finished import features_of
from released import released_project
from synthetic import read_raster


@pytest.fixture
def work(desk):
    """The folder of the samples and runs, with their project open."""
    folder = released_project(desk.folder / "survey")
    desk.open_project(folder / "project.qgs")
    return folder / "ChangeScope"


@pytest.mark.slow
def test_it_opens_with_its_images_samples_and_last_run(desk, work):
    assert all(layer.isValid() for layer in desk.project.mapLayers().values())
    assert (desk.session.before.name(), desk.session.after.name(), desk.message) == ("before", "after", "")
    assert len(desk.controllers.samples.rows) == 9 + 10
    assert desk.session.run == work / "run-2" and "8.83 ha of 92.2 ha" in desk.dock.headline.area.text()
    assert "12 of 30" in desk.section("checking").status.text()


@pytest.mark.slow
def test_the_earlier_run_shows_its_assessment_in_the_layers_that_it_had(desk, work):
    layers = set(desk.project.mapLayers())
    desk.session.show_run(work / "run-1")
    assert "6.72 to 20.0 ha" in desk.dock.headline.area.text()
    assert set(desk.project.mapLayers()) == layers


@pytest.mark.slow
def test_answering_goes_on_where_it_stopped(desk, work):
    path, truth = work / "run-2" / "checkpoints-1.gpkg", read_raster(work.parent / "images" / "reference.tif")
    points, checking = features_of(path), desk.section("checking")
    click(checking.answer)
    for point in points[12:]:
        press(checking.stepper, "c" if truth[point["row"], point["col"]] else "u")
    desk.wait()
    assert [point["class"] for point in features_of(path)[:12]] == [point["class"] for point in points[:12]]
    assert desk.session.report["accuracy"]["points"]["answered"] == 29


@pytest.mark.slow
def test_the_map_is_finished_again_with_its_polygons(desk, work):
    expected = read_raster(work / "run-2" / "probability.tif") >= 0.05
    finishing = desk.section("finishing")
    finishing.threshold.setValue(0.05)
    click(finishing.save)
    desk.wait()
    assert np.array_equal(read_raster(desk.session.run / "change.tif"), expected)
    polygons = outputs.run_layer(desk.project, desk.session.run, "polygons")
    assert sum(patch["pixels"] for patch in polygons.getFeatures()) == expected.sum()


@pytest.mark.slow
def test_a_new_sample_joins_the_old_ones_in_a_third_run(desk, work):
    kept = on_disk(work / "samples-1.gpkg", "fid, class, kind, geom")
    desk.draw("unchanged", (8, 32))
    assert on_disk(work / "samples-1.gpkg", "fid, class, kind, geom")[:-1] == kept
    assert desk.run() == work / "run-3"
    assert sum(each["samples"] for each in desk.session.report["samples"].values()) == 9 + 10 + 1
