"""A seeded random walk through the panel loses no sample, answer or edit, and changes none of the user's files.

The walker keeps its own ledger of what it did, and compares that with the disk after every step.
CHANGESCOPE_WALKS=20 takes twenty walks in place of one.
"""

import os
import random
from pathlib import Path

import pytest
from changescope.plugin.layers import outputs
from changescope.plugin.layers.files import file_of
from desk import CHANGED_AT, UNCHANGED_AT, on_disk
from driving import choose, click, press, settle
from qgis.core import QgsField
from qgis.PyQt.QtCore import Qt

ANSWERS = {"c": "changed", "u": "unchanged", "s": "cannot tell"}
# Every walk takes each of these steps, in its own order.
STEPS = [
    *["draw", "edit_polygons", "answer", "save_map", "run", "switch_run"] * 2,
    *["save_project", "reopen", "move", "delete_sample", "draw_points", "delete_run", "use_earlier_samples"],
]


class Walker:
    def __init__(self, desk, seed):
        self.desk, self.random, self.home = desk, random.Random(seed), desk.folder / "project"
        self.samples, self.answers, self.polygons = {}, {}, {}  # by file, relative to the project
        self.home.mkdir()
        desk.folder, self.scratch = self.home, desk.folder
        desk.session.update(folder="")
        desk.open_images()
        desk.project.write(str(self.home / "project.qgz"))
        desk.open_samples()
        self.own = self._own_files()
        click(desk.dock.samples.classes["changed"])
        desk.answer("copy")
        self.samples[self._name(desk.layer)] = [row.label for row in desk.controllers.samples.rows]
        self.run()
        self.save_project()

    def draw(self):
        label, places = self.random.choice([("changed", CHANGED_AT), ("unchanged", UNCHANGED_AT)])
        col, row = self.random.choice(places)
        self._detect_tab()
        self.desk.draw(label, (col + self.random.randrange(4), row + self.random.randrange(4), 4))
        self.samples[self._name(self.desk.layer)].append(label)

    def delete_sample(self):
        self._detect_tab()
        layer, tree = self.desk.layer, self.desk.select(0)
        ids = [fid for fid, _ in on_disk(layer.source())]
        press(tree, Qt.Key.Key_Delete)
        (gone,) = set(ids) - {fid for fid, _ in on_disk(layer.source())}
        del self.samples[self._name(layer)][ids.index(gone)]

    def run(self):
        self.desk.run()

    def save_map(self):
        part = self.desk.section("finishing")
        if not part.polygons.isChecked():
            click(part.polygons)
        if part.carry.isVisible() and self.random.random() < 0.3:
            click(part.carry)
        self.desk.save_map(self.random.choice([0.1, 0.3, 0.7]))

    def edit_polygons(self):
        if self._polygons() is None:
            self.save_map()
        layer = self._polygons()
        layer.startEditing()
        if layer.fields().lookupField("note") < 0:
            layer.addAttribute(QgsField("note", self.desk.layer.fields().field("class").type()))
        noted, *others = self.random.sample(sorted(layer.allFeatureIds()), min(2, layer.featureCount()))
        layer.changeAttributeValue(noted, layer.fields().lookupField("note"), f"note {self.random.random()}")
        layer.deleteFeatures(others)
        layer.setName(f"mine {self.random.random()}")
        assert self.random.random() < 0.5 or layer.commitChanges()
        self.polygons[self._name(layer)] = self._notes(layer)

    def draw_points(self):
        part = self.desk.section("checking")
        part.count.setValue(self.random.choice([20, 30]))
        click(part.draw)
        self.desk.wait()
        part.close_stepper()

    def answer(self):
        part = self.desk.section("checking")
        if not part.answer.isEnabled():
            self.draw_points()
        click(part.answer)
        points = part.stepper.points
        for key in self.random.choices("cus", k=3):
            self.answers.setdefault(self._name(points.layer), {})[points.ids[points.position]] = ANSWERS[key]
            press(part.stepper, key)
        if self.random.random() < 0.5:  # or else the next step finds the window open
            press(part.stepper, Qt.Key.Key_Escape)

    def switch_run(self):
        self.desk.section("finishing")
        runs = self.desk.dock.headline.choice.runs
        choose(runs, runs.itemText(self.random.randrange(runs.count())))

    def use_earlier_samples(self):
        run = self.random.choice(self.desk.session.history.runs())
        click(self.desk.history(run.name).samples)
        trained_on = on_disk(run.folder / "inputs" / "samples-1.gpkg", "class", "features")
        self.samples[self._name(self.desk.layer)] = [label for (label,) in trained_on]

    def delete_run(self):
        window = self.desk.history(self.random.choice(self.desk.session.history.runs()).name)
        click(window.delete)
        click(next(button for button in window.question.buttons() if button.text() == "Delete"))
        self.desk.wait()
        if self.desk.session.run is None:
            self.run()

    def save_project(self):
        assert self.desk.project.write()

    def reopen(self, meanwhile=lambda: None):
        """QGIS asks before it closes a layer with unsaved edits, and the walker says Save."""
        for layer in self.desk.project.mapLayers().values():
            assert not layer.isModified() or layer.commitChanges()
        self.save_project()
        names = sorted(layer.name() for layer in self.desk.project.mapLayers().values())
        runs = [run.name for run in self.desk.session.history.runs()]
        self.desk.project.clear()
        settle()
        meanwhile()
        self.desk.open_project(self.home / "project.qgz")
        assert sorted(layer.name() for layer in self.desk.project.mapLayers().values()) == names
        assert [run.name for run in self.desk.session.history.runs()] == runs

    def move(self):
        def rename():
            self.home = self.home.rename(self.scratch / f"moved é {self.random.randrange(10**6)}")

        self.reopen(rename)

    def check(self):
        layers = list(self.desk.project.mapLayers().values())
        assert all(layer.isValid() and self.home in Path(file_of(layer)).parents for layer in layers)
        assert self._own_files() == self.own
        for name, labels in self.samples.items():
            assert [label for _, label in on_disk(self.home / name)] == labels
        assert len(self.desk.controllers.samples.rows) == len(self.samples[self._name(self.desk.layer)])
        for name, answers in self.answers.items():
            assert dict(on_disk(self.home / name, "fid, class", "checkpoints")).items() >= answers.items()
        for name, notes in self.polygons.items():
            (layer,) = (layer for layer in layers if self._name(layer) == name)
            assert self._notes(layer) == notes and layer.name().startswith("mine") and (self.home / name).exists()
            assert layer.isModified() or [row[0] for row in on_disk(layer.source(), "note", "change")] == notes

    def _detect_tab(self):
        self.desk.dock.tabs.setCurrentIndex(0)
        settle()

    def _polygons(self):
        return outputs.run_layer(self.desk.project, self.desk.session.run, "polygons")

    def _name(self, layer):
        return Path(file_of(layer)).relative_to(self.home)

    def _notes(self, layer):
        return [each["note"] or None for each in sorted(layer.getFeatures(), key=lambda each: each.id())]

    def _own_files(self):
        files = (path for path in (self.home / "images").iterdir() if not path.name.endswith(".aux.xml"))
        return {path.name: path.read_bytes() for path in files}


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(int(os.environ.get("CHANGESCOPE_WALKS", "1"))))
def test_no_order_of_actions_loses_work(desk, seed):
    walker, complaints = Walker(desk, seed), []
    desk.session.message.connect(lambda text, bad: bad and text and complaints.append(text))
    for step in walker.random.sample(STEPS, len(STEPS)):
        print(step)
        getattr(walker, step)()
        desk.wait()
        walker.check()
        assert not complaints
    assert walker.answers and walker.polygons
