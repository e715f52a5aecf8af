from collections import Counter

import numpy as np
import pytest
from changescope.engine.mapping import tiles
from changescope.engine.mapping.chunks import Chunk, Chunks, join
from changescope.engine.mapping.tiles import lay_out, thinned
from changescope.engine.pairs.block import Block
from changescope.engine.rasters.grid import Grid, Window
from hypothesis import given
from hypothesis import strategies as st

BLOCKS = st.sampled_from([(256, 256), (512, 512), (100, 70), (5000, 1), (5000, 5000)])


def grid_of(width, height):
    return Grid(width, height, (0, 1, 0, 0, 0, 1), "")


@given(
    st.integers(1, 1500), st.integers(1, 1500), BLOCKS, st.integers(2, 850), st.integers(1, 4096), st.integers(1, 16)
)
def test_tiles_cover_the_grid_exactly_once(width, height, block, bands, memory, threads):
    covered = np.zeros((height, width), np.uint8)
    windows = lay_out(grid_of(width, height), block, bands, memory, threads).tiles
    for tile in windows:
        covered[tile.slices()] += 1
    assert (covered == 1).all()
    assert sum(tile.pixels for tile in windows) == width * height


@given(st.integers(1, 60), st.integers(1, 60), st.integers(1, 25), st.integers(1, 9))
def test_thinned_tiles_make_up_the_thinned_grid(width, height, side, step):
    values = np.arange(width * height).reshape(height, width)
    joined = np.full_like(values[::step, ::step], -1)
    for tile in Window(0, 0, width, height).split(side, side):
        window, picks = thinned(tile, step)
        joined[window.slices()] = values[tile.slices()][picks]
    np.testing.assert_array_equal(joined, values[::step, ::step])


def cache_over(grid, layout, make):
    return Chunks(grid.window, layout, lambda window: Chunk(make(window), make(Window(0, 0, 0, 0))))


@pytest.mark.parametrize(
    ("block", "memory", "most"),
    [
        ((256, 256), 1024, 1.1),
        ((512, 512), 1024, 1.15),
        ((1024, 1024), 1024, 1.2),
        ((10980, 1), 1024, 1.0),
        ((256, 256), 512, 1.1),
        ((10980, 1), 512, 1.7),
    ],
)
def test_a_sentinel_2_tile_is_read_about_once(block, memory, most, monkeypatch):
    monkeypatch.setattr(tiles, "block_cache_bytes", lambda: memory << 16)
    grid, reads = grid_of(10980, 10980), Counter()

    def load(window):
        reads[window] += 1
        planes = np.broadcast_to(np.float32(0), (8, window.height, window.width))
        return Block(window, planes, planes, np.broadcast_to(True, planes.shape[1:]))

    layout = lay_out(grid, block, 26, memory, 2)
    chunks = cache_over(grid, layout, load)
    for tile in layout.tiles:
        chunks.around(tile.grown(42).clipped(grid.window))
    assert 1 <= sum(window.pixels * count for window, count in reads.items()) / grid.window.pixels <= most


@given(st.integers(0, 690), st.integers(0, 390), st.integers(1, 400), BLOCKS, st.sampled_from([1, 1024]))
def test_chunks_join_to_any_window(col, row, side, block, memory):
    grid, values = grid_of(700, 400), np.arange(700 * 400, dtype=np.float32).reshape(1, 400, 700)
    whole = Block(grid.window, values, -values, values[0] % 3 > 0)
    window = Window(col, row, side, side).clipped(grid.window)
    chunks = cache_over(grid, lay_out(grid, block, 2, memory, 1), whole.cut).around(window)
    joined = join(window, [chunk.reduced for chunk in chunks])
    np.testing.assert_array_equal(joined.after[0], -values[0, row : row + side, col : col + side])
    np.testing.assert_array_equal(joined.valid, joined.before[0] % 3 > 0)
