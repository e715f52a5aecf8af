import numpy as np
import pytest
from changescope.engine.accuracy.estimators import Z95, StratifiedSample
from scipy import stats


def test_the_worked_example_of_olofsson_and_others_is_reproduced():
    pixels = np.array([200_000, 150_000, 3_200_000, 6_450_000])
    table = np.array([[66, 0, 5, 4], [0, 55, 8, 12], [1, 0, 153, 11], [2, 1, 9, 313]])
    sample = StratifiedSample(pixels / pixels.sum(), table[:, :, None] * np.eye(4)[:, None, :])
    hectares = pixels.sum() * 0.09
    assert round(sample.shares()[0] * hectares) == 21_158
    assert round(Z95 * sample.standard_errors()[0] * hectares) == 6_158
    assert sample.matrix()[0, 0] / sample.matrix()[:, 0].sum() == pytest.approx(66 / 75)


@pytest.mark.parametrize("changed", [0, 3, 20, 50])
def test_one_stratum_gives_the_jeffreys_interval(changed):
    sample = StratifiedSample(np.ones(1), np.array([[[50 - changed, 0], [changed, 0]]]))
    low, high = stats.beta(changed + 0.5, 50.5 - changed).ppf([0.025, 0.975])
    expected = (low if changed else 0, high if changed < 50 else 1)
    assert sample.intervals()["changed"] == pytest.approx(expected, abs=0.004)
    assert sample.intervals()["precision"] is None


def test_a_large_stratum_without_a_changed_point_may_still_hide_change():
    sample = StratifiedSample(np.array([0.02, 0.98]), np.array([[[0, 10], [0, 40]], [[250, 0], [0, 0]]]))
    intervals = sample.intervals()
    normal_high = sample.shares()[1] + Z95 * sample.standard_errors()[1]
    assert normal_high < 0.019 < 0.024 < intervals["changed"][1]
    assert intervals["recall"][0] < 0.7
    assert intervals["recall"][1] == 1
    assert intervals["precision"] == pytest.approx(stats.beta(40.5, 10.5).ppf([0.025, 0.975]), abs=0.005)


def test_in_the_strata_of_another_map_false_alarms_may_hide_too():
    weights, counts = np.array([0.02, 0.98]), np.array([[[0, 0], [0, 50]], [[250, 0], [0, 0]]])
    own, mixed = (StratifiedSample(weights, counts, mixed).intervals() for mixed in (False, True))
    assert mixed["precision"][0] < 0.8 < 0.94 < own["precision"][0]
    assert mixed["changed"] == pytest.approx(own["changed"], abs=0.001)
