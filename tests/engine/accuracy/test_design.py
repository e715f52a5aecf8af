import numpy as np
import pytest
from changescope.engine.accuracy.changemap import open_map
from changescope.engine.accuracy.design import Strata, draw
from changescope.engine.feedback import Feedback
from changescope.engine.rasters import strips as layer
from changescope.engine.rasters.grid import Window
from finished import finished_run, imperfect_map
from hypothesis import given
from hypothesis import strategies as st


def picture_of(folder):
    with open_map(str(folder), (), (), Feedback()) as change_map:
        return picture(Strata(change_map))


def picture(strata):
    return np.concatenate([values for _, values, _ in strata.strips()])


@pytest.fixture(scope="module")
def strata(tmp_path_factory):
    probability, _ = imperfect_map(200)
    probability[-10:] = -1
    training = np.full(probability.shape, 255)
    training[30:35, 30:35], training[100:105, 100:105] = 1, 0
    run = finished_run(tmp_path_factory.mktemp("run"), probability, training=training)
    with open_map(str(run), (), (), Feedback()) as change_map:
        yield Strata(change_map)


def test_misses_have_a_stratum_and_training_pixels_and_gaps_have_none(strata):
    values = picture(strata)
    assert (values[25, 40], values[55, 40], values[66, 40], values[150, 150]) == (0, 1, 1, 3)
    assert values[32, 32] == values[102, 102] == values[195, 5] == 255
    assert strata.pixels[0] == 30 * 40 - 25
    assert strata.weights == pytest.approx(np.bincount(values.ravel())[:4] / (190 * 200 - 50), abs=1e-6)


def test_strata_do_not_depend_on_the_strips(tmp_path, monkeypatch):
    run = finished_run(tmp_path, np.random.default_rng(0).random((70, 50)) ** 8)
    whole = picture_of(run)
    monkeypatch.setattr(layer, "STRIP_PIXELS", 400)
    assert np.array_equal(picture_of(run), whole)


def test_the_pixels_beside_very_rare_change_are_not_lost_among_other_suspects(tmp_path):
    probability = np.random.default_rng(0).random((200, 200)) / 100
    probability[49:57, 49:57], probability[50:56, 50:56] = 0.3, 0.9
    values = picture_of(finished_run(tmp_path, probability))
    assert values[49, 52] == 1
    assert (values == 1).sum() <= 3 * 36 < (values == 2).sum()


@given(count=st.integers(8, 50_000))
def test_the_whole_count_is_shared_out_and_each_stratum_gets_two(strata, count):
    sizes = strata.allocate(count)
    assert sizes.sum() == min(count, strata.pixels.sum())
    assert (np.minimum(strata.pixels, 2) <= sizes).all()
    assert (sizes <= strata.pixels).all()


def test_a_finer_precision_asks_for_more_points(strata):
    assert 100 <= strata.suggest(0.5) < strata.suggest(0.25) < strata.suggest(0.15) <= 2000


def test_every_hectare_has_the_same_chance_across_strips():
    parts = [
        (Window(0, 50 * n, 100, 50), np.zeros((50, 100)), np.full((50, 100), area)) for n, area in enumerate([1, 3.0])
    ]
    draws = [draw(parts, np.array([100]), seed) for seed in range(40)]
    assert all(len({*zip(points.rows, points.cols)}) == 100 for points in draws)
    assert np.mean([points.rows >= 50 for points in draws]) == pytest.approx(0.75, abs=0.025)
