import numpy as np
from changescope.engine.features.pyramid import Pyramid
from changescope.engine.features.reduction import Reduction
from changescope.engine.pairs.block import Block
from changescope.engine.rasters.grid import Window
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import ndimage
from synthetic import landscape

PYRAMID, HALO = Pyramid(), Pyramid().halo
BLOCK = Block(Window(0, 0, 96, 96), landscape(), landscape(seed=1), np.ones((96, 96), bool))
REDUCTION = Reduction.fit(BLOCK.before.reshape(4, -1), BLOCK.after.reshape(4, -1))
COMPONENTS = REDUCTION.components(BLOCK)
WHOLE = PYRAMID.describe(REDUCTION, COMPONENTS)


def test_context_is_the_gaussian_mean_of_cells_of_sixteen_pixels():
    cells = COMPONENTS.before[0].reshape(24, 4, 24, 4).mean((1, 3))
    expected = np.kron(ndimage.gaussian_filter(cells, 2, truncate=2.5), np.ones((4, 4)))
    widest = 9 + 2 * 18  # the pixel has 2 x 4 components and a magnitude; a scale has 4 differences and 5 textures more
    np.testing.assert_allclose(WHOLE[widest], expected[HALO:-HALO, HALO:-HALO], atol=1e-4)
    np.testing.assert_array_equal(WHOLE[0], COMPONENTS.before[0, HALO:-HALO, HALO:-HALO])


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.integers(0, 27), st.integers(0, 27), st.integers(1, 20), st.integers(1, 20), st.integers(1, 6))
def test_a_pixels_features_depend_on_neither_its_tile_nor_the_step(col, row, width, height, step):
    tile = COMPONENTS.cut(Window(col, row, width + 2 * HALO, height + 2 * HALO))
    expected = WHOLE[:, row : row + height : step, col : col + width : step]
    np.testing.assert_allclose(PYRAMID.describe(REDUCTION, tile, step), expected, atol=1e-3)


def test_what_lies_under_a_cloud_reaches_neither_the_features_nor_the_guide():
    valid = np.ones((96, 96), bool)
    valid[41:60, 40:61] = False
    clear, cloudy = (
        PYRAMID.cells(REDUCTION, REDUCTION.components(Block(BLOCK.window, BLOCK.before, after, valid)))
        for after in (BLOCK.after, np.where(valid, BLOCK.after, 16000).astype("f4"))
    )
    for name in ("own", "shared", "guide"):
        np.testing.assert_array_equal(getattr(clear, name), getattr(cloudy, name))
