import gc

import pytest
from changescope.engine.live import grow, opened, preview


@pytest.fixture(autouse=True, scope="module")
def close_what_a_warm_worker_keeps():
    """A dataset that is still open when QGIS shuts GDAL down crashes Python's exit."""
    yield
    for cache in (opened._open, preview._previewer, grow._spreads):
        cache.cache_clear()
    gc.collect()
