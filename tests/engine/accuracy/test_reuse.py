"""Answers are used again for a new map, and the estimates stay unbiased."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from changescope.engine import assess, detect
from changescope.engine.accuracy.changemap import open_map
from changescope.engine.accuracy.design import Strata, draw
from changescope.engine.accuracy.estimators import StratifiedSample
from changescope.engine.accuracy.pointfile import CheckPoint
from changescope.engine.accuracy.reuse import reached
from changescope.engine.cli.main import main
from changescope.engine.feedback import Feedback
from finished import answer, features_of, finished_run, imperfect_map
from synthetic import tiny_pair

FIRST, TRUTH = imperfect_map()
# The second map finds the first one's misses, and raises false alarms where the first design sampled thinly.
SECOND = np.where(TRUTH, 0.9, FIRST.clip(0, 0.3))
SECOND[20:30, 20:60], SECOND[80:100, 20:60] = 0.3, 0.9
REPEATS = 400


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    return [finished_run(tmp_path_factory.mktemp("run"), probability) for probability in (FIRST, SECOND)]


@pytest.fixture(scope="module")
def samples(runs):
    """For each map, its strata's weights and a sample of 200 under each of many seeds."""
    found = []
    for run in runs:
        with open_map(str(run), (), (), Feedback()) as change_map:
            strata = Strata(change_map)
            parts, sizes = list(strata.strips()), strata.allocate(200)
        found.append((strata.weights, [draw(parts, sizes, seed) for seed in range(REPEATS)]))
    return found


def estimate(weights, points, used, part=None):
    """The changed share and the second map's overall accuracy, from the points that are `used`."""
    counts = np.zeros((2, len(weights), 2, 2), int)
    pixels = points.rows, points.cols
    cells = np.stack([points.stratum, TRUTH[pixels], SECOND[pixels] > 0.5])
    np.add.at(counts[0], tuple(cells[:, used]), 1)
    sample = StratifiedSample(weights[weights > 0], counts[0][weights > 0], True)
    if part is not None:
        np.add.at(counts[1], tuple(cells[:, part[pixels]]), 1)
        sample = sample.within(counts[1][weights > 0])
    return sample.shares()[1], sample.matrix().trace()


def bias(estimates, part=np.ones_like(TRUTH)):  # noqa: B008
    """Of each estimate, in standard errors of the simulation's mean."""
    true = TRUTH[part].mean(), np.equal(TRUTH, SECOND > 0.5)[part].mean()
    return np.abs(np.mean(estimates, 0) - true) / (np.std(estimates, 0) / np.sqrt(len(estimates)))


@pytest.mark.slow
@pytest.mark.parametrize("new_answers", [25, 200])
def test_a_sample_with_reused_answers_is_unbiased_wherever_the_user_stops(samples, new_answers):
    (_, earlier), (weights, later) = samples
    ours, naive, shares = [], [], []
    for old, new in zip(earlier, later):
        reused = np.isin(new.rows * 1000 + new.cols, old.rows * 1000 + old.cols)
        answered = reused | (np.cumsum(~reused) <= new_answers)
        points = [CheckPoint(0, None, 0, 0, "given" * int(a), False, r) for a, r in zip(answered, reused)]
        ours.append(estimate(weights, new, np.array([bool(point.answer) for point in reached(points)])))
        naive.append(estimate(weights, new, answered))
        shares.append(reused.mean())
    assert bias(ours).max() < 3 and np.mean(shares) > 0.6
    if new_answers < 200:  # Counting every answer at once would be badly biased, so the simulation can tell.
        assert bias(naive).max() > 10


def test_the_first_maps_sample_is_unbiased_for_the_second_also_outside_new_training_pixels(samples):
    (weights, drawn), everything = samples[0], np.ones(200, bool)
    assert bias([estimate(weights, points, everything) for points in drawn]).max() < 3
    untrained = np.ones_like(TRUTH)
    untrained[30:50, 25:55] = False
    assert bias([estimate(weights, points, everything, untrained) for points in drawn], untrained).max() < 3


def drawn(run, out, count, *more):
    assert main(["checkpoints", str(run), "--count", str(count), "--out", str(out), *map(str, more)]) == 0
    return features_of(out)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_larger_sample_of_the_same_map_holds_every_earlier_answer(runs, tmp_path, suffix):
    first = tmp_path / f"first.{suffix}"
    drawn(runs[0], first, 60, "--seed", 7)
    answer(first, TRUTH)
    points = drawn(runs[0], tmp_path / f"more.{suffix}", 100, "--reuse", first)
    given = {(each["col"], each["row"]): each["class"] for each in points if each["class"]}
    assert given == {(each["col"], each["row"]): each["class"] for each in features_of(first)}
    assert [each["reused"] for each in points] == [int(bool(each["class"])) for each in points]


def test_reused_answers_count_as_far_as_the_user_has_answered(runs, tmp_path):
    drawn(runs[0], tmp_path / "first.gpkg", 100)
    points = drawn(runs[1], tmp_path / "second.gpkg", 100, "--reuse", answer(tmp_path / "first.gpkg", TRUTH))
    stop = [each["point"] for each in points if not each["reused"]][12]
    answer(tmp_path / "second.gpkg", TRUTH, lambda n, value: value if n < stop else points[n - 1]["class"])
    report = assess(runs[1], tmp_path / "second.gpkg", out=tmp_path / "out").report
    assert report["accuracy"]["points"]["answered"] == stop - 1
    assert f"{sum(each['reused'] for each in points[stop:])} wait" in report["warnings"][0]


@pytest.mark.slow
def test_answers_hold_with_other_bands_but_not_on_other_images(tmp_path, capsys):
    pair = tiny_pair(tmp_path)
    first = detect(pair.before, pair.after, out=tmp_path / "a", model="cva").folder
    bands = detect(
        pair.before, pair.after, out=tmp_path / "b", model="cva", before_bands="2-4", after_bands="2-4"
    ).folder
    swapped = detect(pair.after, pair.before, out=tmp_path / "c", model="cva").folder
    drawn(first, tmp_path / "first.gpkg", 40)
    points = answer(tmp_path / "first.gpkg", pair.truth)
    assert assess(bands, points, out=bands).report["accuracy"]["points"]["answered"] == 40
    assert main(["checkpoints", str(swapped), "--out", str(tmp_path / "no.gpkg"), "--reuse", points]) == 2
    assert "was answered on other images" in capsys.readouterr().err


def test_the_stored_file_of_the_second_format_opens(runs, tmp_path):
    points = shutil.copy(Path(__file__).parents[2] / "formats" / "checkpoints-2.geojson", tmp_path)
    stored = features_of(points)
    first_open = next(each["point"] for each in stored if not each["class"])
    assert any(each["reused"] for each in stored[first_open:])
    assert assess(runs[1], points, out=tmp_path / "out").report["accuracy"]["points"]["answered"] == first_open - 1
