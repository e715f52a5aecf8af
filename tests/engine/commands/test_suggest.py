import json
from pathlib import Path

import numpy as np
import pytest
from changescope.engine import InputError, detect
from changescope.engine.commands import suggest
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import DetectJob, SuggestJob
from changescope.engine.jobs.inputs import Images, Samples
from changescope.engine.live import doubtful
from changescope.engine.live.suggesting import Pixels, choose_spots
from synthetic import TRANSFORM, box, read_raster, tiny_pair, write_features, write_raster


def test_the_largest_kind_that_no_sample_shows_comes_first():
    centres = np.repeat([[0, 0], [10, 0], [0, 10], [50, 50]], [300, 40, 100, 1000], axis=0)
    inputs = centres + np.random.default_rng(0).normal(0, 0.1, centres.shape)
    logits = np.where(centres[:, 0] == 50, -9.0, 2.0)
    places = np.random.default_rng(1).integers(5000, size=centres.shape)
    chosen = choose_spots(Pixels(inputs, places), logits, Pixels(inputs[:50], places[:50]), 2)
    assert centres[chosen].tolist() == [[0, 10], [10, 0]]


def test_of_two_places_that_look_alike_the_one_without_a_label_comes_first():
    rng = np.random.default_rng(0)
    inputs, places = rng.normal(size=(400, 3)), rng.integers(20, size=(400, 2)) + np.repeat([[0], [900]], 200, axis=0)
    for known, other in ((slice(0, 10), 1), (slice(200, 210), 0)):
        labelled = Pixels(inputs[known], places[known])
        assert choose_spots(Pixels(inputs, places), np.zeros(400), labelled, 1)[0] // 200 == other


@pytest.mark.slow
def test_answered_suggestions_teach_the_next_run_and_are_never_overwritten(tmp_path, monkeypatch):
    pair, points = tiny_pair(tmp_path), tmp_path / "next.geojson"
    monkeypatch.chdir(tmp_path)
    detect("before.tif", "after.tif", "samples.geojson", out="run")
    monkeypatch.chdir(tmp_path / "run")
    job = SuggestJob(".", str(points), 6)
    suggest.run(job, Feedback())
    collection = json.loads(points.read_text())
    assert [each["properties"] for each in collection["features"]] == [{"rank": n, "class": None} for n in range(1, 7)]
    for feature in collection["features"]:
        x, y = feature["geometry"]["coordinates"]
        assert 40 < x - TRANSFORM[0] < 920 and 40 < TRANSFORM[3] - y < 920, "none lies on the edge"
        feature["properties"]["class"] = str(pair.truth[int((TRANSFORM[3] - y) / 10), int((x - TRANSFORM[0]) / 10)])
    points.write_text(json.dumps(collection))
    counts = detect(pair.before, pair.after, [pair.samples, points], out=tmp_path / "next").report["samples"]
    assert sum(each["pixels"] for each in counts.values()) == 12 * 16 + 6
    with pytest.raises(InputError, match="holds answers"):
        suggest.run(job, Feedback())
    assert json.loads(points.read_text()) == collection


@pytest.mark.parametrize("wrong", [1, 7])
def test_a_mislabelled_polygon_is_flagged_first(wrong, tmp_path):
    pair = tiny_pair(tmp_path)
    collection = json.loads(Path(pair.samples).read_text())
    collection["features"][wrong]["properties"]["class"] = "unchanged" if wrong < 4 else "changed"
    Path(pair.samples).write_text(json.dumps(collection))
    rows = doubtful.run(DetectJob(Images(pair.before, pair.after), "", (Samples(pair.samples),)), Feedback())["samples"]
    assert len(rows) == 12
    assert (rows[0]["id"], rows[0]["flagged"]) == (wrong, True)
    assert not rows[-1]["flagged"]


def test_a_project_that_was_moved_whole_gets_the_same_suggestions(tmp_path):
    pair = tiny_pair(tmp_path / "here/images", size=48)
    detect(pair.before, pair.after, model="cva", out=tmp_path / "here/run")
    suggest.run(SuggestJob(str(tmp_path / "here/run"), str(tmp_path / "first.geojson")), Feedback())
    (tmp_path / "here").rename(tmp_path / "there")
    suggest.run(SuggestJob(str(tmp_path / "there/run"), str(tmp_path / "second.geojson")), Feedback())
    assert (tmp_path / "first.geojson").read_text() == (tmp_path / "second.geojson").read_text()


def test_images_of_the_same_size_on_other_ground_are_noticed(tmp_path):
    pair = tiny_pair(tmp_path, size=48)
    detect(pair.before, pair.after, model="cva", out=tmp_path / "run")
    for path in (pair.before, pair.after):
        write_raster(path, read_raster(path), (TRANSFORM[0] + 480, *TRANSFORM[1:]))
    with pytest.raises(InputError, match="The images have changed"):
        suggest.run(SuggestJob(str(tmp_path / "run"), str(tmp_path / "next.gpkg")), Feedback())


def test_a_map_that_is_labelled_all_over_has_nothing_to_suggest(tmp_path):
    pair = tiny_pair(tmp_path, size=48)
    write_features(pair.samples, [(box(0, 0, 48, 24), "changed"), (box(0, 24, 48, 24), "unchanged")])
    detect(pair.before, pair.after, pair.samples, model="cva", out=tmp_path / "run")
    with pytest.raises(InputError, match="no place is left to suggest"):
        suggest.run(SuggestJob(str(tmp_path / "run"), str(tmp_path / "next.gpkg")), Feedback())
