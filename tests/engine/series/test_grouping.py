import numpy as np
from changescope.engine.rasters.grid import Window
from changescope.engine.series.grouping import Runs
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage


@given(st.integers(1, 25), st.integers(1, 25), st.integers(1, 12), st.integers(0, 1000))
def test_alerts_are_the_patches_of_one_period_whatever_the_tiles(width, height, side, seed):
    random, whole = np.random.default_rng(seed), Window(0, 0, width, height)
    period = random.choice(3, (height, width), p=[0.3, 0.5, 0.2])
    first = 1000 * period + random.integers(0, 3, period.shape) * 20
    runs = Runs(width)
    for tile in whole.split(side, side):
        days = first[tile.slices()].ravel()
        pixels = np.flatnonzero(days >= 1000)
        ones = np.ones(len(pixels), int)
        runs.add(tile, pixels, np.stack([ones, days[pixels], days[pixels], 0 * ones]), 2.0 * ones, 0.5 * ones)
    alerts = runs.grouped()
    painted = np.vstack([alerts.paint(strip, np.arange(len(alerts.area)) + 1) for strip in whole.split(width, 7)])
    patches = [labels == n + 1 for labels, count in (ndimage.label(period == p) for p in (1, 2)) for n in range(count)]
    assert len(alerts.area) == len(patches)
    for patch in patches:
        number = painted[patch][0]
        assert np.array_equal(painted == number, patch)
        assert alerts.area[number - 1] == 2 * patch.sum()
        assert alerts.first[number - 1] == np.sort(first[patch])[(patch.sum() - 1) // 2]
