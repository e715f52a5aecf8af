"""Samples that are drawn against the map on show are marked, and every door gets the marks."""

import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.inputs import Samples
from changescope.engine.rasters.raster import Raster
from changescope.engine.samples.reading import read_labels
from changescope.plugin.layers.notes import read_notes
from desk import CHANGED_AT, UNCHANGED_AT, ground, on_disk, square
from driving import click, press, settle
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
)
from synthetic import read_raster

FORMATS = Path(__file__).parents[2] / "formats"
ON_CHANGE, ON_NO_CHANGE = (80, 80), (80, 32)  # what any good map of the tiny pair shows there


def marks(desk):
    return [mark for (mark,) in on_disk(desk.layer.source(), "correction")]


def marks_read(desk, source):
    labels = read_labels([source], Raster(desk.pair.before).grid, Feedback())
    return [sample.correction for sample in labels.samples]


def marks_handed_on(desk):
    desk.wait()
    return marks_read(desk, desk.controllers.workers.samples[0])


def digitise(layer, place, label):
    """As QGIS's Add Polygon Feature does."""
    feature = QgsFeature(layer.fields())
    feature["class"] = label
    feature.setGeometry(QgsGeometry.fromMultiPolygonXY([[[QgsPointXY(*corner) for corner in square(*place)]]]))
    layer.beginEditCommand("add feature")
    layer.addFeature(feature)
    layer.endEditCommand()
    settle()


@pytest.mark.slow
def test_the_preview_decides_the_mark_and_relabelling_reverses_it(desk):
    desk.open_images()
    desk.draw_both()
    click(desk.dock.samples.preview)
    desk.wait()
    desk.draw("changed", (8, 80))
    desk.wait()
    desk.draw("changed", ON_NO_CHANGE)
    assert marks(desk) == [None] * 6 + [0, 1]
    assert desk.select(7).currentItem().text(1) == "Changed (correction)"
    press(desk.select(0, 7), "u")
    assert marks(desk) == [None] * 6 + [0, 0]
    desk.layer.undoStack().undo()
    assert marks(desk) == [None] * 6 + [0, 1]


@pytest.mark.slow
def test_a_runs_map_decides_the_mark_only_while_it_is_visible(desk):
    desk.open_images()
    desk.draw("changed", *CHANGED_AT)
    desk.draw("unchanged", *UNCHANGED_AT)
    mapped = read_raster(desk.run() / "change.tif")
    desk.dock.tabs.setCurrentIndex(0)
    along_an_edge = [(col, 80) for col in range(70, 80, 1)]
    shares = [mapped[row : row + 6, col : col + 6].mean() for col, row in along_an_edge]
    clear = [(place, share > 1 / 3) for place, share in zip(along_an_edge, shares) if abs(share - 1 / 3) > 0.1]
    desk.draw("unchanged", *(place for place, _ in clear))
    assert marks(desk)[6:] == [mark for _, mark in clear] and set(marks(desk)[6:]) == {0, 1}
    digitise(desk.layer, ON_NO_CHANGE, "changed")
    assert marks(desk)[-1] == 1 and desk.layer.undoStack().undoText() == "add feature"
    digitise(desk.layer, (42, 66), None)
    press(desk.select(len(marks(desk)) - 1), "c")
    assert marks(desk)[-1] == 1
    desk.project.layerTreeRoot().findGroups()[0].setItemVisibilityChecked(False)
    settle()
    desk.draw("unchanged", ON_CHANGE)
    assert marks(desk)[-1] is None


@pytest.mark.slow
def test_an_own_shapefile_gets_no_field_and_every_door_gets_its_marks(desk):
    desk.open_images()
    gdal.VectorTranslate(str(desk.folder / "mine.shp"), desk.pair.samples)
    layer = desk.open_samples(desk.folder / "mine.shp")
    desk.run()
    desk.dock.tabs.setCurrentIndex(0)
    click(desk.dock.samples.classes["changed"])
    desk.answer("in_place")
    desk.draw("changed", (8, 80), (66, 42))
    digitise(layer, (42, 66), "changed")
    layer.translateFeature(13, 10, 0)
    layer.deleteFeature(11)
    layer.commitChanges()  # which renumbers the features
    press(desk.select(11), "u")
    assert marks_handed_on(desk) == [False] * 11 + [True] * 3
    layer.undoStack().undo()
    desk.project.write(str(desk.folder / "project.qgz"))
    desk.project.read(str(desk.folder / "project.qgz"))
    desk.canvas.setExtent(desk.session.before.extent())
    expected = [False] * 12 + [True] * 2
    assert marks_handed_on(desk) == expected and desk.layer.fields().names() == ["class"]

    run = desk.run()
    handed = run / "inputs" / "samples-1.gpkg"
    assert marks_read(desk, Samples(str(handed))) == expected
    context = QgsProcessingContext()
    context.setProject(desk.project)
    given = {"BEFORE": desk.session.before, "AFTER": desk.session.after, "SAMPLES": desk.layer.id()}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("changescope:detectchange")
    results, _ = algorithm.run({**given, "OUTPUT": str(desk.folder / "map.tif")}, context, QgsProcessingFeedback())
    job = json.loads((Path(results["RUN"]) / "report.json").read_text(encoding="utf-8"))["job"]
    assert marks_read(desk, Samples(job["samples"][0]["path"])) == expected
    arguments = ["detect", desk.pair.before, desk.pair.after, "--samples", handed, "--out", desk.folder / "cli"]
    subprocess.run([Path(sys.executable).with_name("changescope"), *arguments], check=True, capture_output=True)
    mapped = read_raster(run / "change.tif")
    for other in (results["OUTPUT"], desk.folder / "cli" / "change.tif"):
        assert np.array_equal(read_raster(other), mapped)
    click(desk.dock.tabs.tabBar())
    click(desk.dock.samples.preview)
    desk.wait()
    centres = [[QgsPointXY(*ground(col + 0.5, row + 0.5)) for col in range(96)] for row in range(96)]
    previewed = np.array([[desk.controllers.preview.changed_at(each) for each in row] for row in centres])
    assert (previewed == mapped).mean() > 0.995


@pytest.mark.slow
def test_the_marks_of_an_own_layer_outlast_a_project_that_was_not_saved(desk):
    desk.open_images()
    own = desk.folder / "mine.shp"
    gdal.VectorTranslate(str(own), desk.pair.samples)
    desk.open_samples(own)
    desk.run()
    desk.dock.tabs.setCurrentIndex(0)
    click(desk.dock.samples.classes["changed"])
    desk.answer("in_place")
    desk.draw("changed", (8, 80), (66, 42))
    desk.project.write(str(desk.folder / "project.qgz"))
    press(desk.select(12), "u")
    expected = [False] * 12 + [True] * 2
    assert marks_handed_on(desk) == expected

    desk.project.read(str(desk.folder / "project.qgz"))  # which has the mark from before the relabelling
    assert marks_handed_on(desk) == expected
    desk.project.clear()
    desk.open_images()
    layer = desk.open_samples(own)
    assert marks_handed_on(desk) == expected and layer.fields().names() == ["class"]
    assert [row.correction for row in desk.controllers.samples.rows] == expected
    context = QgsProcessingContext()
    context.setProject(desk.project)
    layer.selectAll()
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("changescope:detectchange")
    given = {"BEFORE": desk.session.before, "AFTER": desk.session.after, "OUTPUT": str(desk.folder / "map.tif")}
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    results, _ = algorithm.run({**given, "SAMPLES": selected}, context, QgsProcessingFeedback())
    job = json.loads((Path(results["RUN"]) / "report.json").read_text(encoding="utf-8"))["job"]
    assert sorted(marks_read(desk, Samples(job["samples"][0]["path"]))) == expected


def test_the_kept_notes_of_a_project_open(project):
    project.writeEntry("ChangeScope", "samples", (FORMATS / "project-samples-1.json").read_text(encoding="utf-8"))
    notes = read_notes(project)
    assert notes.corrections == {"500660 4999520 500720 4999580": True} and notes.editable == {"mine_1": "mine.shp"}
    assert notes.values == {"mine_1": {"Nutzung 500040 4999840 500160 4999960": "Rodung"}}
    assert notes.readings["mine_1"]["changed"] == ["Rodung"]


@pytest.mark.slow
@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson", "fgb", "sqlite", "gml", "kml", "csv", "tab"])
def test_the_engine_reads_the_marks_of_a_sample_layer_that_was_exported(desk, ending):
    desk.open_images()
    path = str(desk.folder / f"exported.{ending}")
    options = {"csv": ["GEOMETRY=AS_WKT"], "fgb": ["SPATIAL_INDEX=NO"]}.get(ending, [])
    gdal.VectorTranslate(path, str(FORMATS / "samples-2.gpkg"), layerCreationOptions=options)
    assert marks_read(desk, Samples(path)) == [False, False, True]
