import numpy as np
from changescope.engine.models.smoothing import Diffusion
from hypothesis import given, settings
from hypothesis import strategies as st

SMOOTH = Diffusion(colour_edge=0.8)
REACH = SMOOTH.reach


def test_noise_is_evened_out_and_an_edge_in_the_image_stays_sharp():
    right = np.indices((100, 100))[1] >= 50
    scores = (np.where(right, 1, -1) + np.random.default_rng(0).normal(0, 1, right.shape)).astype("f4")
    inner = right[REACH:-REACH, REACH:-REACH]
    guided, blind = (SMOOTH(scores, (contrast * right[None]).astype("f4")) for contrast in (5, 0))
    assert ((guided > 0) == inner).mean() > 0.995  # 0.84 before smoothing
    beside_the_edge = 50 - REACH
    assert guided[:, beside_the_edge].mean() > 0.8 > blind[:, beside_the_edge].mean()


def test_a_clear_line_of_one_pixel_survives():
    scores = np.full((60, 60), -5, "f4")
    scores[30] = 5
    np.testing.assert_array_equal(
        SMOOTH(scores, np.zeros((1, 60, 60), "f4")) > 0, scores[REACH:-REACH, REACH:-REACH] > 0
    )


@settings(max_examples=20, derandomize=True, deadline=None)
@given(st.integers(0, 20), st.integers(0, 20), st.integers(1, 10), st.integers(1, 10))
def test_any_tile_gets_what_the_whole_map_gets(row, col, height, width):
    scores, *guide = np.random.default_rng(0).normal(size=(3, 30 + 2 * REACH, 30 + 2 * REACH)).astype("f4")
    rows, cols = slice(row, row + height + 2 * REACH), slice(col, col + width + 2 * REACH)
    whole, tile = SMOOTH(scores, np.array(guide)), SMOOTH(scores[rows, cols], np.array(guide)[:, rows, cols])
    np.testing.assert_array_equal(tile, whole[row : row + height, col : col + width])
