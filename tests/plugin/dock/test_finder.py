"""Find images, against a catalogue on loopback."""

import threading

import pytest
from desk import ground
from driving import choose, click, settle, wait_until
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsNetworkAccessManager,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate
from qgis.PyQt.QtNetwork import QNetworkProxy
from qgis.PyQt.QtTest import QTest
from stac import Server, clouded, degrees, keep_on_loopback, searchable, stac_server, tile
from synthetic import EPSG, TRANSFORM, box, read_raster, tiny_pair, write_features

pytestmark = pytest.mark.slow


@pytest.fixture
def server(tmp_path, monkeypatch):
    with Server(tmp_path / "served") as started:
        keep_on_loopback(monkeypatch, started)
        yield started


@pytest.fixture
def pair(tmp_path):
    return tiny_pair(tmp_path / "truth")


@pytest.fixture
def items(server, pair):
    before, after = read_raster(pair.before), read_raster(pair.after)
    return [
        tile(server, "2023-06-10", before),
        tile(server, "2023-09-01", before, clouded(96, (0, 0, 96, 90))),
        tile(server, "2023-12-01", before, clouded(96, (0, 0, 48, 48))),
        tile(server, "2024-06-14", after, clouded(96, (44, 84, 6, 12))),
    ]


def opened(desk, catalog):
    click(desk.dock.images.find_images)
    finder = desk.dock.images.finder
    choose(finder.query.source, "Another STAC catalogue")
    finder.query.catalog.setText(catalog)
    finder.query.start.setDate(QDate(2023, 1, 1))
    finder.query.end.setDate(QDate(2024, 12, 31))
    return finder


def press_and_wait(desk, button):
    click(button)
    wait_until(lambda: not desk.session.runner.busy)
    settle()


def test_from_an_empty_project_through_find_images_to_a_change_map(desk, items, pair, tmp_path):
    assert not desk.project.mapLayers()
    ring = degrees(TRANSFORM, 96, 96)["coordinates"][0]
    with stac_server(tmp_path, items) as catalog:
        finder = opened(desk, catalog)
        click(finder.search)
        assert "Type the area's coordinates" in finder.message.text()
        QTest.keyClicks(finder.query.coordinates, f"{ring[0][0]}, {ring[1][1]}, {ring[2][0]}, {ring[3][1]}")
        press_and_wait(desk, finder.search)
        rows = [finder.dates.topLevelItem(index) for index in range(4)]
        shown = [(row.text(0), row.text(1)) for row in rows if not row.isHidden() and not row.icon(0).isNull()]
        assert shown == [("2023-06-10", "0%"), ("2023-12-01", "25%"), ("2024-06-14", "1%")]
        assert finder.summary.text() == "2023-06-10 → 2024-06-14. Dates to download: 2, about 1 MB."
        press_and_wait(desk, finder.download)
    assert not finder.isVisible() and not desk.dock.images.find_images.isVisible()
    assert [desk.session.before.name(), desk.session.after.name()] == ["2023-06-10", "2024-06-14"]
    assert desk.project.crs().authid() == f"EPSG:{EPSG}" and desk.canvas.extent().contains(desk.session.after.extent())
    desk.wait()
    desk.draw_both()
    change = read_raster(desk.run() / "change.tif")
    assert (change[84:, 44:50] == 255).all() and (change == 255).sum() == 72
    assert ((change == 1) == pair.truth)[change != 255].mean() > 0.98


def test_the_map_extent_a_pair_of_ones_own_and_every_date(desk, server, items, pair):
    desk.add(QgsRasterLayer(pair.reference, "base map"))
    desk.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(f"EPSG:{EPSG}"))
    desk.canvas.setExtent(QgsRectangle(*ground(50, 80), *ground(80, 50)))
    finder, folders = opened(desk, searchable(server, items)), []
    desk.dock.images.series_fetched.connect(folders.append)
    press_and_wait(desk, finder.search)
    click(finder.dates.before.button(3))
    assert not finder.download.isEnabled() and "Choose an earlier date" in finder.summary.text()
    click(finder.dates.before.button(2))
    assert "2023-12-01 → 2024-06-14. The two dates are from different seasons" in finder.summary.text()
    choose(finder.take, "Every date")
    desk.canvas.setExtent(QgsRectangle(0, 0, 1, 1))
    press_and_wait(desk, finder.download)
    assert desk.message == f"Images: 3, in {folders[0]}" and desk.session.before is None
    assert (
        QgsRasterLayer(f"{folders[0]}/2023-12-01.tif").extent().contains(QgsRectangle(*ground(50, 80), *ground(80, 50)))
    )


def test_polygons_become_the_area_of_interest_and_cancel_keeps_what_is_finished(desk, server, items, tmp_path):
    layer = desk.add(QgsVectorLayer(write_features(tmp_path / "park.geojson", [(box(50, 10, 30, 20), {})]), "park"))
    finder = opened(desk, searchable(server, items))
    choose(finder.query.area, "Polygons")
    press_and_wait(desk, finder.search)
    working, stalled, released = server.answer, threading.Event(), threading.Event()

    def stall(request):
        if request.route.endswith("2024-06-14/nir.tif"):
            stalled.set()
            released.wait(60)
        return working(request)

    server.answer = stall
    click(finder.download)
    wait_until(stalled.is_set)
    press_and_wait(desk, finder.cancel)
    released.set()
    (folder,) = (desk.session.folder / "downloads").iterdir()
    assert [file.name for file in folder.glob("*.tif")] == ["2023-06-10.tif"] and finder.isVisible()
    server.requests.clear()
    press_and_wait(desk, finder.download)
    assert not any("2023" in name for name in server.files_asked_for()) and not list(folder.glob(".changescope-*"))
    assert desk.session.settings.area == layer.id() and read_raster(desk.session.after.source()).shape == (5, 20, 30)


def test_qgis_proxy_is_used_and_a_failure_is_shown_in_the_window(desk, server):
    network = QgsNetworkAccessManager.instance()
    with Server(server.folder) as proxy:
        finder = opened(desk, searchable(server, []))
        searchable(proxy, [])
        finder.query.coordinates.setText("15,45,15.1,45.1")
        chosen = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, "127.0.0.1", proxy.server_port)
        network.setFallbackProxyAndExcludes(chosen, [], [server.url.replace("127.0.0.1", "localhost")])
        try:
            press_and_wait(desk, finder.search)
        finally:
            network.setFallbackProxyAndExcludes(QNetworkProxy(), [], [])
    assert proxy.requests and not server.requests
    assert "has no image of this area" in finder.message.text() and not desk.message
