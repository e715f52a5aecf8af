import pytest
from changescope.engine.catalogue import service
from stac import Server, keep_on_loopback
from synthetic import box, write_features


@pytest.fixture
def server(tmp_path, monkeypatch):
    monkeypatch.setattr(service, "BACKOFF_SECONDS", 0.01)
    with Server(tmp_path / "served") as started:
        keep_on_loopback(monkeypatch, started)
        yield started


@pytest.fixture
def area(tmp_path):
    """Columns 10 to 49 and rows 20 to 39 of the usual grid."""
    return write_features(tmp_path / "area.geojson", [(box(10, 20, 40, 20), {})])
