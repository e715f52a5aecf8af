"""The history of runs, on the project that version 0.1.0 saved."""

import json
import shutil
from pathlib import Path

import pytest
from changescope.engine import detect
from changescope.engine.cli.main import main
from changescope.plugin.layers import outputs
from desk import on_disk
from driving import choose, click, press, settle, wait_until
from finished import features_of
from qgis.core import QgsRasterLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog, QLineEdit
from synthetic import read_raster, tiny_pair


def rows(window):
    table = window.table
    items = map(table.topLevelItem, range(table.topLevelItemCount()))
    return {item.text(0): [item.text(index) for index in range(2, 10)] for item in items}


def names(desk):
    return {layer.name() for layer in desk.project.mapLayers().values()}


def enter(window, text):
    """Type into the window's open question, and confirm."""
    box = next(box for box in window.question.findChildren(QLineEdit) if box.isVisible())
    if isinstance(window.question, QFileDialog):
        box.setText(text)  # Typing would start its completer, whose list opens at a time of its own and takes Return.
    else:
        box.selectAll()
        QTest.keyClicks(box, text)
    press(box, Qt.Key.Key_Return)


def delete(desk, name):
    window = desk.history(name)
    click(window.delete)
    click(next(button for button in window.question.buttons() if button.text() == "Delete"))
    desk.wait()


@pytest.mark.slow
def test_a_released_project_opens_with_its_runs_listed_and_named(desk, work):
    listed = rows(desk.history())
    assert list(listed) == ["run-2", "run-1"]
    assert listed["run-2"] == [
        "Quick",
        "before.tif",
        "after.tif",
        "19",
        "8.83 ha",
        "100.0%",
        "1.00",
        "Held-out samples",
    ]
    assert (listed["run-1"][3], listed["run-1"][-1]) == ("9", "Check points") and "6.72 – 20.0" in listed["run-1"][4]
    assert {"Change (run-1)", "Change (run-2)", "Check points 1 (run-1)"} <= names(desk)
    assert not list(work.glob("*/changescope.json"))  # opening writes nothing


@pytest.mark.slow
def test_the_list_on_the_result_tab_switches_the_headline_and_the_map(desk, work):
    desk.section("finishing")
    runs = desk.dock.headline.choice.runs
    assert runs.currentText().startswith("run-2 · Quick")
    choose(runs, runs.itemText(1))
    assert "6.72 to 20.0 ha" in desk.dock.headline.area.text()
    shown = {layer.name() for layer in desk.project.layerTreeRoot().checkedLayers()}
    assert "Change (run-1)" in shown and "Change (run-2)" not in shown


@pytest.mark.slow
def test_the_headline_catches_up_with_the_command_line(desk, work):
    assert main(["finish", str(work / "run-2"), "--min-area-ha", "50"]) == 0
    desk.section("finishing")
    assert "change on 0 ha" in desk.dock.headline.area.text()


@pytest.mark.slow
def test_every_section_fits_a_screen_that_is_768_pixels_high(desk, work):
    """In QGIS's window on such a screen the tab has 298 by 485 pixels, with lines of 15."""
    desk.session.show_run(work / "run-1")
    outputs.run_layer(desk.project, work / "run-1", "polygons").startEditing()
    desk.section("finishing").threshold.setValue(0.3)
    page, line = desk.dock.tabs.widget(1).widget(), desk.dock.fontMetrics().height()
    for name in ("finishing", "checking", "assessing", "applying"):
        desk.section(name)
        assert page.heightForWidth(298 * line // 15) <= 485 * line / 15, name


@pytest.mark.slow
def test_a_name_reaches_the_layers_that_the_user_has_not_named(desk, work):
    outputs.run_layer(desk.project, work / "run-1", "probability").setName("Mine")
    window = desk.history("run-1")
    click(window.rename)
    enter(window, "<b>May</b>")
    assert list(rows(window)) == ["run-2", "<b>May</b>"]
    assert {"Change (<b>May</b>)", "Mine"} <= names(desk)
    assert desk.project.layerTreeRoot().findGroup("<b>May</b> (Quick)")
    window = desk.history("run-2")
    click(window.rename)
    enter(window, "<b>May</b>")
    assert "Another run is called" in window.said.text()


@pytest.mark.slow
def test_a_run_of_the_command_line_opens_with_its_images_and_stays_in_the_moved_project(desk):
    pair = tiny_pair(desk.folder / "a")
    detect(pair.before, pair.after, out=desk.folder / "a" / "out", model="cva")
    window = desk.history()
    for folder, said in ((desk.folder, "not the folder of a finished run"), (desk.folder / "a" / "out", "")):
        click(window.open_run)
        enter(window, str(folder))
        assert said in desk.message
    assert list(rows(window)) == ["out"] and desk.session.has_images and "Change (out)" in names(desk)
    desk.project.write(str(desk.folder / "a" / "p.qgs"))
    desk.project.clear()
    desk.open_project((desk.folder / "a").rename(desk.folder / "b") / "p.qgs")
    assert desk.session.history.folders == [desk.folder / "b" / "out"]


@pytest.mark.slow
def test_the_stored_list_of_the_first_format_opens(desk, work):
    stored = (Path(__file__).parents[3] / "formats" / "project-runs-1.json").read_text()
    shutil.copytree(work / "run-1", work.parent / "elsewhere")
    desk.project.writeEntry("ChangeScope", "runs", json.dumps(json.loads(stored)))
    desk.session.restore()
    assert set(rows(desk.history())) == {"run-1", "run-2", "elsewhere"}
    assert desk.session.new_folder("run") == work / "run-8"


@pytest.mark.slow
def test_differences_are_mapped_and_measured(desk, work):
    click(desk.history("run-1").differences)
    desk.wait()
    new, old = (read_raster(work / run / "change.tif") == 1 for run in ("run-2", "run-1"))
    (layer,) = (each for each in desk.project.layerTreeRoot().checkedLayers() if "run-" in each.name())
    assert layer.name() == "Differences (run-2, run-1)"
    assert (read_raster(layer.source()) == 2).sum() == (new & ~old).sum() > 0
    assert f"Only in run-2: {(new & ~old).sum() / 100:.2f} ha" in desk.message


@pytest.mark.slow
def test_going_back_to_earlier_samples_leaves_the_present_ones_alone(desk, work):
    desk.draw("unchanged", (8, 32))
    present = on_disk(work / "samples-1.gpkg", "class, kind")
    click(desk.history("run-1").samples)
    assert (desk.layer.name(), len(desk.controllers.samples.rows)) == ("samples-2 (run-1)", 9)
    assert on_disk(work / "samples-2.gpkg", "class, kind") == present[:-1]
    click(desk.history("run-2").samples)
    assert len(desk.controllers.samples.rows) == 9 + 10
    assert on_disk(work / "samples-1.gpkg", "class, kind") == present


@pytest.mark.slow
def test_deleting_keeps_answers_and_edits_and_never_frees_a_number(desk, work):
    (work / "run-2" / "notes.txt").write_text("mine")
    polygons = outputs.run_layer(desk.project, work / "run-2", "polygons")
    polygons.startEditing()
    polygons.deleteFeature(1)
    delete(desk, "run-2")
    assert "change_polygons.gpkg, checkpoints-1.gpkg, notes.txt" in desk.message
    assert not list(work.glob("run-2/*.tif")) and polygons.commitChanges()
    assert desk.session.run == work / "run-1" and "Change (run-2)" not in names(desk)
    shutil.copytree(work / "run-1", work / "run-3", ignore=shutil.ignore_patterns("checkpoints*"))
    delete(desk, "run-3")
    assert not (work / "run-3").exists() and desk.session.new_folder("run") == work / "run-4"


@pytest.mark.slow
def test_nothing_is_trained_again_until_something_changes_and_answers_go_along(desk, work):
    shutil.rmtree(work / "run-1")
    third = desk.run()
    checking = desk.section("checking")
    assert checking.status.text() == "12 of 30 points are answered. They were drawn for run-2, and test this map too."
    click(checking.answer)
    press(checking.stepper, "s")
    press(checking.stepper, Qt.Key.Key_Escape)
    assert sum(bool(each["class"]) for each in features_of(work / "run-2" / "checkpoints-1.gpkg")) == 13
    desk.project.write()
    desk.project.clear()
    moved = work.parent.rename(desk.folder / "moved") / "ChangeScope"
    desk.open_project(moved.parent / "project.qgs")
    assert desk.run() == moved / third.name and "nothing is trained" in desk.message
    desk.dock.tabs.setCurrentIndex(0)
    click(desk.dock.samples.suggest)
    press(wait_until(lambda: desk.controllers.suggestions.stepper), Qt.Key.Key_Escape)
    desk.draw("unchanged", (8, 32))
    desk.layer.undoStack().undo()
    assert desk.run() == moved / third.name and not (moved / "run-4").exists()
    desk.dock.tabs.setCurrentIndex(0)
    desk.draw("unchanged", (8, 32))
    click(desk.dock.running.run)
    assert desk.session.runner.busy
    click(desk.dock.running.cancel)
    desk.wait()


@pytest.mark.slow
def test_a_larger_draw_starts_with_the_earlier_answers_unless_that_is_unticked(desk, work):
    def answers(name):
        return {(each["col"], each["row"]): each["class"] for each in features_of(work / name) if each["class"]}

    checking = desk.section("checking")
    checking.count.setValue(60)
    for _ in range(2):
        click(checking.draw)
        desk.wait()
        press(checking.stepper, Qt.Key.Key_Escape)
        click(checking.reuse)
    assert answers("run-2/checkpoints-2.gpkg").items() >= answers("run-2/checkpoints-1.gpkg").items()
    assert answers("run-2/checkpoints-3.gpkg") == {}


@pytest.mark.slow
def test_work_from_before_the_first_save_is_noticed_and_brought_along(desk, monkeypatch):
    monkeypatch.setenv("HOME", str(desk.folder / "home"))
    monkeypatch.setenv("XDG_CONFIG_HOME", str(desk.folder / "home"))
    desk.session.update(folder="")
    desk.open_images()
    desk.draw_both()
    first, home = desk.run(), desk.folder / "project"
    assert first == desk.folder / "home" / "Documents" / "ChangeScope" / "run-1"
    (home / "ChangeScope" / "run-1").mkdir(parents=True)  # another project's
    assert not desk.dock.strays.isVisible()
    desk.project.write(str(home / "p.qgs"))
    settle()
    click(desk.dock.strays.copy)
    assert not desk.dock.strays.isVisible() and "Change (run-2)" in names(desk)
    desk.dock.tabs.setCurrentIndex(0)
    assert desk.run() == home / "ChangeScope" / "run-2"
    desk.dock.tabs.setCurrentIndex(0)
    desk.draw("unchanged", (8, 32))
    desk.project.write()
    desk.project.clear()
    shutil.rmtree(desk.folder / "home" / "Documents")
    desk.open_project(home / "p.qgs")
    assert all(layer.isValid() for layer in desk.project.mapLayers().values())
    assert (len(desk.controllers.samples.rows), desk.session.new_folder("run").name) == (7, "run-3")


@pytest.mark.slow
def test_runs_of_another_project_in_the_same_folder_are_not_listed(desk, work):
    desk.project.clear()
    pair = tiny_pair(desk.folder / "other")
    desk.add(QgsRasterLayer(pair.before, "before"))
    desk.add(QgsRasterLayer(pair.after, "after"))
    desk.project.write(str(work.parent / "other.qgs"))
    assert rows(desk.history()) == {} and desk.session.new_folder("run") == work / "run-3"
