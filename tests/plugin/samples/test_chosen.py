"""Samples as people have them in QGIS."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from changescope.plugin.samples.file import version_of
from desk import on_disk, square
from driving import choose, click, press, settle
from osgeo import gdal, ogr
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from synthetic import EPSG, box, point, read_raster, write_features, write_raster

KEPT = Path(__file__).parents[2] / "formats" / "samples-1.gpkg"


def counted(desk):
    desk.wait()
    return [desk.controllers.statistics.pixels(label) for label in ("changed", "unchanged")]


def feature(layer, col, row, *values):
    made = QgsFeature(layer.fields())
    made.setGeometry(QgsGeometry.fromPolygonXY([[QgsPointXY(*corner) for corner in square(col, row)]]))
    made.setAttributes(list(values))
    return made


def boxes(desk, name, values, field="class"):
    drawn = [(box(10 * index, 10, 3, index + 1), {field: value}) for index, value in enumerate(values)]
    return write_features(desk.folder / f"{name}.geojson", drawn)


@pytest.mark.slow
def test_a_memory_layer_counts_with_its_unsaved_edits_filter_and_selection(desk):
    desk.open_images()
    layer = desk.add(
        QgsVectorLayer(f"Polygon?crs=EPSG:{EPSG}&field=who:string&field=Burnt:integer", "scratch", "memory")
    )
    layer.dataProvider().addFeatures([feature(layer, 10 * n, 8, who, n % 2) for n, who in enumerate("aabb")])
    choose(desk.dock.samples.layers.layer, "scratch")
    choose(desk.dock.samples.layers.field, "Burnt")
    assert counted(desk) == [72, 72]
    layer.setSubsetString("who = 'a'")
    assert counted(desk) == [36, 36]
    layer.startEditing()
    layer.addFeature(feature(layer, 60, 60, "a", 1))
    assert counted(desk) == [72, 36]
    click(desk.dock.samples.more)
    click(desk.dock.samples.layers.selected_only)
    assert desk.reason.startswith("Select samples")
    layer.selectByIds([1, min(layer.allFeatureIds())])
    assert counted(desk) == [36, 36] and not desk.reason
    desk.draw("unchanged", (80, 80))
    assert "filter hides it" in desk.message and 5 in layer.selectedFeatureIds()
    layer.rollBack()
    layer.setSubsetString("")
    assert [each["Burnt"] for each in layer.getFeatures()] == [0, 1, 0, 1, 0]


@pytest.mark.slow
def test_values_that_are_not_plain_are_asked_for_in_a_table(desk):
    desk.open_images()
    layer = desk.open_samples(boxes(desk, "codes", [1, 2, 2, 3], field="code"))
    assert desk.reason == "Choose the field that holds the class."
    choose(desk.dock.samples.layers.field, "code")
    table = desk.dock.samples.layers.table
    assert table.isVisible() and desk.reason == "Say which values mean changed and which unchanged."
    for row, column in ((1, 1), (0, 2)):
        table.setCurrentItem(table.topLevelItem(row), column)
        press(table, Qt.Key.Key_Space)
    assert counted(desk) == [6 + 9, 3] and not desk.reason
    desk.allow_edits()
    desk.draw("changed", (70, 70))
    assert [each["code"] for each in layer.getFeatures()][-1] == 2


@pytest.mark.slow
def test_a_new_sample_gets_the_layers_own_word_for_its_class(desk):
    desk.open_images()
    layer = desk.open_samples(boxes(desk, "words", ["Yes", "No"], field="CLASS"))
    assert not desk.dock.samples.layers.table.isVisible()
    desk.allow_edits()
    desk.draw("unchanged", (70, 70))
    assert [each["CLASS"] for each in layer.getFeatures()] == ["Yes", "No", "No"]


@pytest.mark.slow
def test_with_one_layer_per_class_drawing_and_relabelling_choose_the_layer(desk):
    desk.open_images()
    changed = desk.open_samples(boxes(desk, "a", ["x"], field="name"))
    unchanged = desk.add(QgsVectorLayer(write_features(desk.folder / "b.geojson", [(box(0, 50, 5, 5), {})]), "stable"))
    click(desk.dock.samples.more)
    click(desk.dock.samples.layers.per_class)
    choose(desk.dock.samples.layers.unchanged, "stable")
    desk.allow_edits()
    desk.draw("unchanged", (70, 70))
    assert counted(desk) == [3, 25 + 36]
    desk.controllers.edits.relabel(desk.controllers.samples.rows[-1:], "changed")
    assert (changed.featureCount(), unchanged.featureCount(), counted(desk)) == (2, 1, [3 + 36, 25])


@pytest.mark.slow
def test_a_layer_of_points_still_counts_once_polygons_are_drawn_in_a_new_layer(desk):
    desk.open_images()
    desk.open_samples(
        write_features(desk.folder / "p.geojson", [(point(9, 9), "changed"), (point(30, 9), "unchanged")])
    )
    assert not desk.reason
    desk.draw("changed", (56, 32))
    layers = desk.dock.samples.layers
    assert counted(desk) == [37, 1] and layers.extra.text() == "Also used: mine"
    click(layers.drop_extra)
    assert counted(desk) == [36, 0] and not layers.extra.isVisible()


@pytest.mark.slow
def test_a_label_raster_is_chosen_like_any_layer_and_polygons_can_be_added_to_it(desk):
    desk.open_images()
    codes = np.zeros((96, 96), np.int16)
    codes[8:12, 8:12] = codes[32:36, 56:60] = 2
    codes[8:13, 32:37] = codes[56:61, 8:13] = 1
    desk.add(QgsRasterLayer(write_raster(desk.folder / "labels.tif", codes, nodata=0), "labels"))
    layers = desk.dock.samples.layers
    assert [layers.layer.itemText(index) for index in range(1, layers.layer.count())] == ["labels"]
    choose(layers.layer, "labels")
    assert desk.reason == "Say which values mean changed and which unchanged." and not layers.field.isVisible()
    layers.table.setCurrentItem(layers.table.topLevelItem(1), 1)
    press(layers.table, Qt.Key.Key_Space)
    assert counted(desk) == [32, 50] and desk.dock.samples.classes["changed"].text() == "Changed\n2 · 32 px"
    desk.draw("unchanged", (56, 80))
    assert counted(desk) == [32, 86]
    assert (read_raster(desk.run() / "change.tif") == desk.pair.truth).mean() > 0.95
    desk.project.write(str(desk.folder / "project.qgs"))
    desk.project.read(str(desk.folder / "project.qgs"))
    assert counted(desk) == [32, 86]


@pytest.mark.parametrize(
    ("name", "taken"), [("geprueft", ""), ("unchanged", ""), ("change_ok", ""), ("Verändert", "Verändert")]
)
def test_a_field_of_yes_and_no_is_taken_as_the_class_only_if_its_name_says_so(desk, name, taken):
    drawn = [(box(10 * n, 10, 3, 3), {"Nutzung": "Wald", name: word}) for n, word in enumerate(["ja", "nein"])]
    desk.open_samples(write_features(desk.folder / "f.geojson", drawn))
    assert desk.dock.samples.layers.field.currentField() == taken
    assert desk.controllers.samples.obstacle() == ("" if taken else "Choose the field that holds the class.")


@pytest.mark.slow
def test_a_sample_layer_of_version_1_opens_unchanged_and_is_migrated_when_it_is_drawn_in(desk):
    desk.open_images()
    layer = desk.open_samples(shutil.copy(KEPT, desk.folder))
    assert version_of(layer) == 1 and layer.renderer().type() == "categorizedSymbol"
    assert layer.fields().names() == ["fid", "class", "kind"]
    desk.draw("unchanged", (70, 70))
    assert on_disk(layer.source(), "class, kind") == [("changed", "built"), ("unchanged", None), ("unchanged", None)]
    assert on_disk(layer.source(), "geom")[:2] == on_disk(KEPT, "geom")
    assert version_of(layer) == 2 and on_disk(layer.source(), "correction") == [(None,)] * 3


@pytest.mark.slow
def test_a_sample_layer_of_version_2_opens_with_its_marks(desk):
    desk.open_images()
    layer = desk.open_samples(shutil.copy(KEPT.with_name("samples-2.gpkg"), desk.folder))
    source = desk.controllers.samples.main
    assert version_of(layer) == 2 and [row.label for row in source.rows] == ["changed", "unchanged", "unchanged"]
    assert [source.mark_of(feature) for feature in layer.getFeatures()] == [None, False, True]


@pytest.mark.slow
def test_a_sample_layer_of_a_newer_format_is_refused_and_left_alone(desk):
    desk.open_images()
    path = shutil.copy(KEPT, desk.folder)
    file = ogr.Open(path, gdal.GA_Update)
    file.GetLayer(0).SetMetadataItem("CHANGESCOPE_SAMPLES_FORMAT", "99")
    del file
    layer = desk.open_samples(path)
    desk.session.update(selected_only=True)
    click(desk.dock.samples.classes["changed"])
    assert "newer ChangeScope" in desk.reason and desk.message == desk.reason and not layer.isEditable()


@pytest.mark.slow
def test_removing_the_layer_in_mid_drawing_ends_the_tool_and_keeps_the_file(desk):
    desk.open_images()
    desk.draw("changed", (8, 8))
    path = desk.layer.source()
    desk.project.removeMapLayer(desk.layer)
    settle()
    assert not desk.controllers.drawing.active and on_disk(path) == [(1, "changed")]
    desk.draw("changed", (8, 8))
    assert Path(desk.layer.source()).name == "samples-2.gpkg"
