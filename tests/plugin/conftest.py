import sys

import changescope
import pytest
from desk import Desk
from qgis.core import QgsProject


@pytest.fixture(autouse=True)
def worker_python(monkeypatch):
    monkeypatch.setenv("CHANGESCOPE_PYTHON", sys.executable)


@pytest.fixture(autouse=True)
def slots_raise_nothing(monkeypatch):
    """Qt swallows an exception in a slot, so a test would pass over it."""
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda _, error, __: raised.append(error))
    yield
    if raised:
        raise raised[0]


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def plugin(qgis_iface, project):
    """The plugin, loaded as QGIS's desktop loads it."""
    loaded = changescope.classFactory(qgis_iface)
    loaded.initGui()
    yield loaded
    loaded.unload()


@pytest.fixture
def desk(plugin, qgis_iface, tmp_path):
    """The plugin with its panel open beside a map, and a tiny pair at hand."""
    opened = Desk(plugin, qgis_iface, tmp_path)
    yield opened
    opened.close()
