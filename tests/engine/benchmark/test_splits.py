import numpy as np
import pytest
from changescope.engine.benchmark.papers import PROTOCOLS, Protocol
from changescope.engine.benchmark.splits import random_split, separate_split, training_counts
from changescope.engine.errors import InputError
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage

REFERENCE = np.random.default_rng(0).permutation(np.repeat(np.uint8([0, 1, 255]), [8000, 2000, 2000])).reshape(150, 80)


def drawn(name, seed=0):
    random = np.random.default_rng(seed)
    return random_split(REFERENCE, training_counts(REFERENCE, PROTOCOLS[name], random), PROTOCOLS[name], random)


@pytest.mark.parametrize(
    ("name", "trained", "changed", "scored"),
    [
        ("cdformer", 300, 60, 10000),
        ("glaformer", 300, None, 9500),
        ("chmffn", 3000, 600, 7000),
        ("globalmind", 1000, 500, 10000),
    ],
)
def test_each_protocol_trains_and_scores_as_its_paper(name, trained, changed, scored):
    split = drawn(name)
    pixels = split.labels.rows, split.labels.cols
    assert len(set(zip(*pixels))) == len(split.labels) == trained
    assert changed in (None, split.labels.changed.sum())
    assert np.array_equal(REFERENCE[pixels], split.labels.changed)
    assert split.scored.sum() == scored
    assert (split.scored[pixels] == (scored == 10000)).all()
    assert not split.scored[REFERENCE == 255].any()


def test_the_seed_decides_a_draw_that_covers_the_scene_evenly():
    one, same, other = (drawn("chmffn", seed).labels for seed in (0, 0, 1))
    assert np.array_equal(one.cols, same.cols)
    assert not np.array_equal(one.cols, other.cols)
    assert np.histogram2d(one.rows, one.cols, 2)[0] == pytest.approx(np.full((2, 2), 750), rel=0.1)


@given(st.integers(50, 150), st.integers(10, 80), st.integers(1, 15), st.integers(0, 99))
def test_separate_blocks_keep_their_gap(height, width, gap, seed):
    reference = REFERENCE[:height, :width]
    split = separate_split(reference, np.array([20, 5]), gap, np.random.default_rng(seed))
    untrained = np.ones(reference.shape, bool)
    untrained[split.labels.rows, split.labels.cols] = False
    assert ndimage.distance_transform_cdt(untrained)[split.scored].min() > gap
    assert np.bincount(split.labels.changed).tolist() == [20, 5]
    assert set(reference[split.scored]) == {0, 1}


def test_one_small_patch_of_change_cannot_be_split():
    reference = np.pad(np.ones((4, 4), np.uint8), 40)
    assert separate_split(reference, np.array([20, 5]), 9, np.random.default_rng(0)) is None


@pytest.mark.parametrize("amount", [{"count": 2000}, {"share": 0.0001}])
def test_too_many_or_too_few_training_pixels_are_refused(amount):
    with pytest.raises(InputError, match="of 2000 changed"):
        training_counts(REFERENCE, Protocol("", **amount), np.random.default_rng(0))
