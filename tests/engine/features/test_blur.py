import numpy as np
from changescope.engine.features.blur import blur, radius
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage


@given(st.integers(1, 80), st.integers(1, 80), st.sampled_from([0.75, 1.2, 3.0]), st.integers(0, 3), st.integers(1, 7))
def test_blur_equals_scipys_filter_away_from_the_edges(height, width, sigma, extra, step):
    reach = radius(sigma)
    margin = reach + extra
    planes = np.random.default_rng(0).normal(size=(2, height + 2 * margin, width + 2 * margin)).astype(np.float32)
    expected = ndimage.gaussian_filter(planes, (0, sigma, sigma), truncate=reach / sigma)
    expected = expected[:, margin:-margin:step, margin:-margin:step]
    np.testing.assert_allclose(blur(planes, sigma, margin, step), expected, atol=1e-5)
