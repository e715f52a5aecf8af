import numpy as np
import pytest
from changescope.engine import detect
from scipy import ndimage
from synthetic import read_raster, tiny_pair, write_raster


@pytest.mark.slow
@pytest.mark.parametrize("model", ["cva", "sam", "irmad", "isfa", "pca-kmeans"])
def test_wild_pixels_that_are_not_fill_do_not_spoil_the_rest_of_the_map(tmp_path, model):
    pair, random = tiny_pair(tmp_path), np.random.default_rng(0)
    after, wild = read_raster(pair.after).astype(np.float32), random.random((96, 96)) < 0.01
    after[(random.integers(0, 4, wild.sum()), *np.nonzero(wild))] = 10 ** random.uniform(4.5, 25, wild.sum())
    clean, spoiled = (
        read_raster(
            detect(pair.before, path, model=model, out=tmp_path / "run", after_nodata="declared").files["change"]
        )
        for path in (pair.after, write_raster(tmp_path / "wild.tif", after))
    )
    # Where a patch is half changed, any new fit may tip it.
    edges = ndimage.binary_dilation(pair.truth, np.ones((3, 3))) & ~ndimage.binary_erosion(pair.truth, np.ones((3, 3)))
    assert (clean == pair.truth).mean() > 0.95 and (clean != spoiled)[~wild & ~edges].mean() < 0.005
