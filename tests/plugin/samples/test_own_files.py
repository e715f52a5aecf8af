"""A user's own layer is never written without their consent, and keeps its values."""

import pytest
from changescope.plugin.layers import outputs
from desk import ground, on_disk, square
from driving import choose, click, draw_polygon, on_screen, press, settle, wait_until
from osgeo import gdal
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from synthetic import box, write_features

USES = ["Rodung", "Neubau", "Wald", "Wald"]


@pytest.fixture
def mine(desk):
    """A shapefile of land uses, of which the first two are ticked as changed. "Wald" is then implied."""
    desk.open_images()
    drawn = [(box(20 * n + 4, 4, 12, 12), {"Nutzung": use, "class": n, "ha": n / 2}) for n, use in enumerate(USES)]
    gdal.VectorTranslate(str(desk.folder / "mine.shp"), write_features(desk.folder / "drawn.geojson", drawn))
    layer, layers = desk.open_samples(desk.folder / "mine.shp"), desk.dock.samples.layers
    choose(layers.field, "Nutzung")
    for row in (0, 1):
        layers.table.setCurrentItem(layers.table.topLevelItem(row), 1)
        press(layers.table, Qt.Key.Key_Space)
    return layer


def files(desk):
    return {path.name: path.read_bytes() for path in desk.folder.glob("mine.*")}


def uses(desk):
    return [feature["Nutzung"] for feature in QgsVectorLayer(str(desk.folder / "mine.shp")).getFeatures()]


def question(desk):
    return desk.controllers.edits.permission.question


@pytest.mark.slow
def test_every_edit_asks_first_and_cancel_changes_nothing(desk, mine):
    before = files(desk)
    outputs.mark(mine, "samples")  # as pasting the style of a sample layer does
    for act in (
        lambda: press(desk.select(0), "u"),
        lambda: press(desk.select(0), Qt.Key.Key_Delete),
        lambda: click(desk.dock.samples.list.relabel),
        lambda: click(desk.dock.samples.classes["changed"]),
        lambda: press(desk.canvas, "g"),
    ):
        act()
        assert '"mine"' in question(desk).text()
        press(question(desk), Qt.Key.Key_Escape)
        assert question(desk) is None and not mine.isEditable() and not desk.controllers.drawing.active
    assert files(desk) == before and not desk.dock.samples.classes["changed"].isChecked()


@pytest.mark.slow
def test_a_working_copy_takes_the_edit_and_keeps_every_value(desk, mine):
    before = files(desk)
    press(desk.select(0), "u")
    press(question(desk), Qt.Key.Key_Return)
    press(desk.select(2), Qt.Key.Key_Delete)
    desk.draw("changed", (56, 32))
    assert on_disk(desk.layer.source(), "class, Nutzung, class_original, ha") == [
        ("unchanged", "Rodung", 0, 0.0),
        ("changed", "Neubau", 1, 0.5),
        ("unchanged", "Wald", 3, 1.5),
        ("changed", None, None, None),
    ]
    assert desk.layer.name() == "mine (working copy)" and files(desk) == before and question(desk) is None
    assert desk.layer.getFeature(2).geometry().boundingBox() == mine.getFeature(1).geometry().boundingBox()


@pytest.mark.slow
def test_edit_my_file_is_asked_once_for_a_project_and_a_value_comes_back_with_its_class(desk, mine):
    press(desk.select(0), "u")
    desk.answer("in_place")
    assert uses(desk) == ["Wald", "Neubau", "Wald", "Wald"]
    desk.project.write(str(desk.folder / "project.qgs"))
    desk.project.read(str(desk.folder / "project.qgs"))
    settle()
    press(desk.select(0), "c")
    assert uses(desk) == USES and question(desk) is None
    press(desk.select(2), "c")  # none of the user's two words for change is known to be true of it
    assert uses(desk) == ["Rodung", "Neubau", "changed", "Wald"]
    assert [row.label for row in desk.controllers.samples.rows] == ["changed"] * 3 + ["unchanged"]


@pytest.mark.slow
def test_a_polygon_that_is_finished_after_choosing_an_own_layer_waits_for_the_answer(desk):
    desk.open_images()
    desk.draw("changed")
    desk.open_samples()
    draw_polygon(desk.canvas, square(78, 6))
    desk.answer("copy")
    assert desk.layer.featureCount() == 13 and QgsVectorLayer(desk.pair.samples).featureCount() == 12


@pytest.mark.slow
def test_an_own_layer_shows_the_ground_and_its_classes_while_it_is_chosen(desk, mine):
    def colours(*places):
        settle(0.1)
        wait_until(lambda: not desk.canvas.isDrawing())
        picture = desk.canvas.viewport().grab().toImage()
        return [picture.pixelColor(on_screen(desk.canvas, *ground(*place))) for place in places]

    *inside, changed, unchanged = colours((8, 8), (12, 12), (4, 10), (44, 10))
    assert changed.red() > 2 * changed.blue() and unchanged.blue() > 2 * unchanged.red() and inside[0] != inside[1]
    choose(desk.dock.samples.layers.layer, "A new layer, when you draw")
    assert colours((8, 8), (12, 12)) == [mine.renderer().symbol().color()] * 2
    assert len(mine.styleManager().styles()) == 1


@pytest.mark.slow
def test_a_layer_that_is_chosen_again_is_read_as_it_was(desk, mine):
    layers = desk.dock.samples.layers
    choose(layers.layer, "A new layer, when you draw")
    assert layers.layer.currentText() == "A new layer, when you draw"
    click(layers.new)
    choose(layers.layer, "mine")
    assert [row.label for row in desk.controllers.samples.rows] == ["changed"] * 2 + ["unchanged"] * 2
