"""Saving the map again, from any door, takes nothing from the user's layers."""

import pytest
from changescope.engine.cli.main import main
from changescope.plugin.layers import outputs
from changescope.plugin.layers.files import file_of
from driving import click, settle
from finished import features_of
from qgis.core import (
    QgsApplication,
    QgsField,
    QgsLineString,
    QgsPoint,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate
from qgis.PyQt.QtGui import QColor
from synthetic import read_raster, write_raster


def layer_of(desk, role):
    return outputs.run_layer(desk.project, desk.session.run, role)


def clean_by_hand(layer):
    """Delete one polygon and note something on another, without saving. Returns a point in each."""
    deleted, noted = sorted(layer.getFeatures(), key=lambda each: -each["pixels"])[:2]
    layer.startEditing()
    layer.addAttribute(QgsField("note", layer.fields().field("kind").type()))
    layer.changeAttributeValue(noted.id(), layer.fields().lookupField("note"), "seen on site")
    layer.deleteFeature(deleted.id())
    settle()
    return deleted.geometry().centroid(), noted.geometry().centroid()


def under(layer, point):
    return [each for each in layer.getFeatures() if each.geometry().contains(point)]


@pytest.mark.slow
@pytest.mark.parametrize("saved", [True, False], ids=["saved", "unsaved"])
def test_cleaned_polygons_stay_and_their_decisions_reach_the_new_map(desk, work, saved):
    mine, carry = layer_of(desk, "polygons"), desk.section("finishing").carry
    assert not carry.isVisible()
    deleted, noted = clean_by_hand(mine)
    mine.setName("Cleaned")
    mine.renderer().symbol().setColor(QColor("#123456"))
    assert not saved or mine.commitChanges()
    assert carry.isVisible() and carry.isChecked()
    desk.save_map(0.2)
    assert (mine.name(), mine.isModified(), mine.featureCount()) == ("Cleaned", not saved, 5)
    assert "deleted: 1" in desk.message and "change_polygons-2.gpkg" in desk.message
    new = layer_of(desk, "polygons")
    assert (new.name(), new.renderer().symbol().color()) == (
        "Change polygons (run-2)",
        mine.renderer().symbol().color(),
    )
    assert (under(new, deleted), under(new, noted)[0]["note"]) == ([], "seen on site")
    assert saved or mine.commitChanges()
    notes = [each["note"] for each in features_of(work / "run-2" / "change_polygons.gpkg")]
    assert (len(notes), notes.count("seen on site")) == (5, 1)


@pytest.mark.slow
def test_without_the_tick_the_new_polygons_are_the_maps_own(desk, work):
    mine = layer_of(desk, "polygons")
    deleted, _ = clean_by_hand(mine)
    click(desk.section("finishing").carry)
    desk.save_map()
    assert under(layer_of(desk, "polygons"), deleted) and not under(mine, deleted)
    assert mine.name() == "Edited polygons (run-2)"


@pytest.mark.slow
def test_unedited_layers_show_the_new_map_under_their_own_name_style_and_filter(desk, work):
    change, polygons, ids = layer_of(desk, "change"), layer_of(desk, "polygons"), set(desk.project.mapLayers())
    change.setName("Clearings")
    change.renderer().setOpacity(0.25)
    polygons.renderer().symbol().setColor(QColor("#123456"))
    polygons.setSubsetString("pixels > 100")
    colour, before = polygons.renderer().symbol().color(), sum(each["pixels"] for each in polygons.getFeatures())
    polygons.startEditing()  # and nothing is edited
    part = desk.section("finishing")
    part.threshold.setValue(0.01)
    click(part.save)
    assert desk.session.runner.busy and not file_of(change).startswith(str(work))  # as Windows needs
    assert desk.project.write(str(work.parent / "meanwhile.qgs"))
    desk.wait()
    assert set(desk.project.mapLayers()) == ids
    assert (change.name(), change.renderer().opacity(), file_of(change)) == (
        "Clearings",
        0.25,
        f"{work}/run-2/change.tif",
    )
    assert (polygons.renderer().symbol().color(), polygons.subsetString()) == (colour, "pixels > 100")
    assert sum(each["pixels"] for each in polygons.getFeatures()) > before and not polygons.readOnly()
    assert [path.name for path in work.glob("run-2/change_polygons*.gpkg")] == ["change_polygons.gpkg"]
    assert (work / "run-2" / "zones.csv").exists()  # although the project has moved since its zones were chosen
    other = QgsProject()
    assert other.read(str(work.parent / "meanwhile.qgs"))
    assert all(layer.isValid() and layer.source().startswith(str(work.parent)) for layer in other.mapLayers().values())


@pytest.mark.slow
def test_a_split_polygon_and_typed_fields_are_carried_over_to_another_run(desk, work):
    mine = layer_of(desk, "polygons")
    fields = QgsVectorLayer("None?field=confirmed:boolean&field=seen:date&field=höhe:double", "", "memory").fields()
    whole = max(mine.getFeatures(), key=lambda each: each["pixels"])
    box, values = whole.geometry().boundingBox(), [True, QDate(2024, 3, 1), 2.5]
    mine.startEditing()
    for field, value in zip(fields, values):
        mine.addAttribute(field)
        mine.changeAttributeValue(whole.id(), mine.fields().lookupField(field.name()), value)
    line = [QgsPoint(box.center().x(), y) for y in (box.yMinimum() - 1, box.yMaximum() + 1)]
    mine.splitFeatures(QgsLineString(line), False, False)
    desk.session.show_run(work / "run-1")
    assert desk.section("finishing").carry.text() == "Carry over my edits of run-2"
    desk.save_map()
    carried = [each for each in layer_of(desk, "polygons").getFeatures() if each["confirmed"]]
    assert [[each[name] for name in fields.names()] for each in carried] == [values] * 2
    assert sum(each.geometry().area() for each in carried) == pytest.approx(whole.geometry().area())


@pytest.mark.slow
def test_the_command_line_spares_edits_that_qgis_has_not_saved(desk, work):
    path = work / "run-1" / "change_polygons.gpkg"
    own = desk.add(QgsVectorLayer(str(path), "added by hand"))
    clean_by_hand(own)
    assert main(["finish", str(path.parent), "--threshold", "0.2", "--polygons"]) == 0
    assert own.commitChanges()
    assert "seen on site" in [each["note"] for each in features_of(path)]
    assert (path.parent / "change_polygons-2.gpkg").exists()


@pytest.mark.slow
def test_a_map_that_is_saved_anew_is_assessed_again_or_says_that_it_is_not(desk, work):
    desk.session.show_run(work / "run-1")
    desk.save_map(0.01)
    assert "assessed again" in desk.message and "95% confidence" in desk.dock.headline.area.text()
    assert desk.session.report["finishing"]["threshold"] == 0.01
    (work / "run-1" / "inputs" / "reference.gpkg").unlink()
    desk.save_map(0.6)
    assert "assessment was removed" in desk.dock.headline.basis.text()


@pytest.mark.slow
def test_processing_spares_unsaved_polygons_and_an_edited_copy_of_the_map(desk, work):
    def process(name, **parameters):
        context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
        context.setProject(desk.project)
        context.setFeedback(feedback)
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"changescope:{name}")
        results, succeeded = algorithm.run({"RUN": str(work / "run-2"), **parameters}, context, feedback)
        assert succeeded, feedback.textLog()
        return results

    mine, output = layer_of(desk, "polygons"), work / "map.tif"
    deleted, _ = clean_by_hand(mine)
    process("finishmap", WRITE_POLYGONS=True, OUTPUT=str(output))
    assert (work / "run-2" / "change_polygons-2.gpkg").exists() and mine.commitChanges()
    painted = write_raster(output, 1 - read_raster(output))
    edited = read_raster(painted)
    results = process("finishmap", THRESHOLD=0.2, CARRY_OVER=file_of(mine), OUTPUT=str(output))
    assert (read_raster(work / "map-edited-1.tif") == edited).all()
    assert results["POLYGONS"].endswith("-2.gpkg") and not under(QgsVectorLayer(results["POLYGONS"]), deleted)
    earlier, points = str(work / "run-2" / "checkpoints-1.gpkg"), str(work / "points.gpkg")
    process("drawcheckpoints", COUNT=60, REUSE=earlier, OUTPUT=points)
    assert any(each["class"] for each in features_of(points))
