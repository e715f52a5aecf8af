from types import SimpleNamespace

import numpy as np
from changescope.engine.features.scene import Scene
from changescope.engine.pairs.block import Block
from changescope.engine.rasters.grid import Grid, Window
from hypothesis import given
from hypothesis import strategies as st

VALUES = np.arange(150 * 200, dtype=np.float32).reshape(1, 150, 200)
WHOLE = Block(Window(0, 0, 200, 150), VALUES, -VALUES, np.ones((150, 200), bool))


def scene():
    return Scene(SimpleNamespace(grid=Grid(200, 150, (0, 1, 0, 0, 0, 1), ""), survey=[WHOLE], read=WHOLE.cut))


@given(st.lists(st.tuples(st.integers(0, 149), st.integers(0, 199)), min_size=1, max_size=30), st.booleans())
def test_scattered_pixels_come_back_in_their_order(pixels, kept):
    rows, cols = np.array(pixels).T
    source = scene()
    if kept:
        source.keep(rows, cols, 2)
    gathered = source.gather(rows, cols, 2, lambda block: block.before[:, 2:-2, 2:-2])
    assert gathered[:, 0].tolist() == [200 * row + col for row, col in pixels]


def test_a_window_beyond_the_corner_is_mirrored():
    assert scene().read(Window(-2, -1, 4, 2)).before[0].tolist() == [[1, 0, 0, 1], [1, 0, 0, 1]]
