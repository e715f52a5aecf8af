import gc
import logging
import os
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest
from changescope.engine import install_encoder
from changescope.engine.language import use_locale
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


@contextmanager
def restoring_process_state():
    """The command line and the plugin set up the process that they run in, which here is that of all the tests."""
    variables, folder, logger = dict(os.environ), Path.cwd(), logging.getLogger("changescope")
    level, handlers = logger.level, list(logger.handlers)
    yield
    for name in os.environ.keys() - variables.keys():
        del os.environ[name]
    os.environ.update(variables)
    os.chdir(folder)
    logger.setLevel(level)
    logger.handlers = handlers
    use_locale("")


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """Products are unpacked into a folder of the tests, and not into the user's cache."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CHANGESCOPE_CACHE", str(tmp_path_factory.mktemp("cache é&")))
        yield


@pytest.fixture(scope="module", autouse=True)
def module_leaks_nothing():
    with restoring_process_state():
        yield


@pytest.fixture(autouse=True)
def function_leaks_nothing():
    with restoring_process_state():
        yield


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


@pytest.fixture(scope="session")
def encoder_weights():
    """The file of the encoder's real weights, which are downloaded into the Hugging Face cache once."""
    return install_encoder()


@pytest.fixture
def no_encoder_weights(monkeypatch, tmp_path):
    """An empty Hugging Face cache, for this process and those that it starts."""
    monkeypatch.setenv("HF_HUB_CACHE", str(tmp_path / "hub é"))
    return tmp_path / "hub é"
