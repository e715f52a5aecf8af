"""Each edit is on disk at once, and QGIS's own undo stack still works."""

import pytest
from desk import ground, on_disk, square
from driving import settle
from osgeo import gdal
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer


def shape(col, row):
    return QgsGeometry.fromMultiPolygonXY([[[QgsPointXY(*corner) for corner in square(col, row)]]])


@pytest.fixture
def drawn(desk):
    desk.open_images()
    desk.draw("changed", (8, 8), (56, 32))
    desk.draw("unchanged", (32, 8))
    return desk.layer


@pytest.mark.slow
def test_drawing_relabelling_and_deleting_are_undone_and_redone_on_disk(desk, drawn):
    samples, stack, path = desk.controllers.samples, drawn.undoStack(), drawn.source()
    desk.controllers.edits.relabel(samples.rows[:1], "unchanged")
    desk.controllers.edits.delete(samples.rows[1:2])
    states = [
        [],
        [(1, "changed")],
        [(1, "changed"), (2, "changed")],
        [(1, "changed"), (2, "changed"), (3, "unchanged")],
        [(1, "unchanged"), (2, "changed"), (3, "unchanged")],
        [(1, "unchanged"), (3, "unchanged")],
    ]
    for state in states[:0:-1]:
        assert on_disk(path) == state
        stack.undo()
    for state in states:
        settle()
        assert on_disk(path) == state and len(samples.rows) == len(state) and not drawn.isModified()
        stack.redo()


@pytest.mark.slow
def test_discarding_edits_does_not_take_saved_samples(drawn):
    drawn.undoStack().undo()
    drawn.rollBack()
    assert on_disk(drawn.source()) == [(1, "changed"), (2, "changed")]


@pytest.mark.slow
def test_edits_with_the_tools_of_qgis_are_saved_at_once_and_can_be_undone(drawn):
    def left_edges():
        return [round(each.geometry().boundingBox().xMinimum()) for each in drawn.dataProvider().getFeatures()]

    before = left_edges()
    feature = QgsFeature(drawn.fields())
    feature.setAttributes(["Autogenerate", "changed", "built", None])
    feature.setGeometry(shape(70, 70))
    drawn.beginEditCommand("move, add and delete")
    drawn.changeGeometry(1, shape(20, 20))
    drawn.addFeature(feature)
    drawn.deleteFeature(2)
    drawn.endEditCommand()
    settle()
    assert on_disk(drawn.source()) == [(1, "changed"), (3, "unchanged"), (4, "changed")]
    assert left_edges() == [ground(20, 0)[0], before[2], ground(70, 0)[0]] and drawn.featureCount() == 3
    drawn.undoStack().undo()
    assert left_edges() == before
    drawn.undoStack().undo()
    assert left_edges() == before[:2]


@pytest.mark.slow
def test_a_field_that_the_user_adds_is_saved_too(desk, drawn):
    drawn.addAttribute(QgsVectorLayer("None?field=note:string", "", "memory").fields()[0])
    settle()
    desk.draw("changed", (70, 70))
    assert on_disk(drawn.source(), "note") == [(None,)] * 4


@pytest.mark.slow
def test_in_the_users_own_shapefile_our_drawing_is_saved_and_their_edits_are_left_to_them(desk):
    desk.open_images()
    path = str(desk.folder / "mine.shp")
    gdal.VectorTranslate(path, desk.pair.samples)
    layer = desk.open_samples(path)
    desk.allow_edits()
    desk.draw("changed", (78, 6))
    desk.controllers.edits.relabel(desk.controllers.samples.rows[-1:], "unchanged")
    for _ in range(2):
        layer.undoStack().undo()
    assert len(list(layer.getFeatures())) == 12
    for _ in range(2):
        layer.undoStack().redo()  # the feature comes back with another id
    layer.deleteFeature(0)
    desk.draw("changed", (6, 78))
    assert layer.isModified()
    layer.rollBack()
    classes = [feature["class"] for feature in QgsVectorLayer(path).getFeatures()]
    assert (len(classes), classes[-2:]) == (14, ["unchanged", "changed"])
