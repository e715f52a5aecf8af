import numpy as np
import pytest
from changescope.engine.models.classical.threshold import automatic, fitted, otsu
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats


def within(values, cut):
    return sum(((side - side.mean()) ** 2).sum() for side in (values[values <= cut], values[values > cut]))


@given(st.lists(st.integers(0, 500), min_size=2, max_size=40).filter(lambda values: len(set(values)) > 1))
def test_otsu_leaves_the_least_variance_within_its_sides(values):
    values = np.array(values, float)
    assert within(values, otsu(values)) == pytest.approx(min(within(values, cut) for cut in np.unique(values)[:-1]))


def test_a_few_extreme_pixels_do_not_become_the_changed_class():
    random = np.random.default_rng(0)
    assert 1.5 < automatic(np.r_[random.normal(1, 0.1, 9000), random.normal(3, 0.1, 990), np.full(10, 1e4)]) < 2.5


@pytest.mark.parametrize("share", [0.01, 0.05, 0.3, 0.7])
def test_a_threshold_from_balanced_samples_suits_the_scenes_share_of_change(share):
    stable, moved = stats.lognorm(0.35, scale=1), stats.lognorm(0.35, scale=3)

    def even(distribution, count):
        return distribution.ppf((np.arange(count) + 0.5) / count)

    def kappa(cut):
        hits = share * moved.sf(cut)
        mapped = hits + (1 - share) * stable.sf(cut)
        chance = share * mapped + (1 - share) * (1 - mapped)
        return (hits + (1 - share) * stable.cdf(cut) - chance) / (1 - chance)

    scene = np.r_[even(stable, round(20000 * (1 - share))), even(moved, round(20000 * share))]
    cut = fitted(scene, np.r_[even(stable, 300), even(moved, 300)], np.arange(600) >= 300, 0.1)
    assert kappa(cut) > kappa(np.linspace(1, 5, 200)).max() - 0.02
