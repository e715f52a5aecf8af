import gc
import os
import sys
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def real_data():
    """The folder that holds scenes/ and files/."""
    folder = os.environ.get("CHANGESCOPE_TEST_DATA", "")
    if not folder or not (Path(folder) / "scenes").is_dir():
        pytest.skip("CHANGESCOPE_TEST_DATA does not name the folder of real scenes and files")
    return Path(folder).resolve()


@pytest.fixture(scope="session", autouse=True)
def collected(request):
    """QGIS shuts GDAL down as it exits, after which closing a dataset that a cache or traceback holds would crash."""
    if request.config.pluginmanager.hasplugin("pytest_qgis"):
        request.getfixturevalue("qgis_app")
    yield
    for name, module in list(sys.modules.items()):
        for value in vars(module).values() if name.startswith("changescope.engine.") else ():
            if hasattr(value, "cache_clear"):
                value.cache_clear()
    gc.collect()
