"""Real replies of Earth Search and the Planetary Computer, replayed with every address pointing to loopback."""

import json
import re
from datetime import date
from urllib.parse import unquote

import numpy as np
import pytest
from changescope.engine import fetch
from changescope.engine.catalogue.area import read_area
from changescope.engine.catalogue.items import read_item
from changescope.engine.catalogue.search import search
from changescope.engine.catalogue.service import Service
from changescope.engine.feedback import Feedback
from changescope.engine.rasters.raster import Raster
from osgeo import gdal, ogr
from synthetic import read_raster, wkt


@pytest.fixture
def recorded(server, real_data):
    def load(name):
        text = (real_data / "files" / "stac" / f"{name}.json").read_text("utf-8")
        return [exchange["reply"] for exchange in json.loads(re.sub(r"(https?|s3)://", f"{server.url}/", text))]

    return load


def replay(server, *pages):
    waiting = list(pages)
    is_search = re.compile(r"/(search|items)$").search
    server.answer = lambda request: is_search(request.route) and (200, waiting.pop(0) if waiting else {"features": []})


def features(reply, collection):
    return [feature for feature in reply["features"] if feature["collection"] == collection]


def serve_files(server, feature, values):
    """Sparse files of the item's true size and place, in which every pixel has the value for its key, or else 3000."""
    for key, asset in feature["assets"].items():
        about = feature["properties"] | asset
        if "tiff" in asset.get("type", "") and "proj:transform" in about:
            path, t = server.folder / asset["href"][len(server.url) + 1 :], about["proj:transform"]
            path.parent.mkdir(parents=True, exist_ok=True)
            source = gdal.GetDriverByName("MEM").Create("", 1, 1, 1, gdal.GDT_UInt16)
            source.GetRasterBand(1).Fill(values.get(key, 3000))
            options = ["TILED=YES", "SPARSE_OK=YES"]
            file = gdal.GetDriverByName("GTiff").Create(
                str(path), *about["proj:shape"][::-1], 1, gdal.GDT_UInt16, options
            )
            file.SetGeoTransform((t[2], t[0], 0, t[5], 0, t[4]))
            file.SetProjection(wkt(about["proj:epsg"]))
            west, south, east, north = bounds_in(feature, 0.01)
            source.SetGeoTransform((west, east - west, 0, north, 0, south - north))
            source.SetProjection(wkt(4326))
            gdal.Warp(file, source)


def bounds_in(feature, reach):
    x, y = ogr.CreateGeometryFromJson(json.dumps(feature["geometry"])).Centroid().GetPoint_2D()
    return x - reach, y - reach, x + reach, y + reach


SENTINEL = ["blue", "green", "red", "rededge1", "rededge2", "rededge3", "nir", "nir08", "swir16", "swir22", "scl"]
NUMBERED = ["B02", "B03", "B04", "B05", "B06", "B07", "B08", "B8A", "B11", "B12", "SCL"]
LANDSAT = ["blue", "green", "red", "nir08", "swir16", "swir22", "qa_pixel"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "page", "collection", "changes", "names", "expected"),
    [
        ("earth_search", 1, "sentinel-2-c1-l2a", {}, SENTINEL, 0.2),
        ("empty_last_page", 0, "sentinel-2-l2a", {}, SENTINEL, 0.3),
        ("empty_last_page", 0, "landsat-c2-l2", {}, LANDSAT, 3000 * 0.0000275 - 0.2),
        ("planetary_computer", 0, "sentinel-2-l2a", {}, NUMBERED, 0.3),
        ("planetary_computer", 0, "sentinel-2-l2a", {"s2:processing_baseline": "04.00"}, NUMBERED, 0.2),
    ],
)
def test_real_items_give_the_right_bands_and_reflectance(
    server, recorded, tmp_path, name, page, collection, changes, names, expected
):
    feature = features(recorded(name)[page], collection)[0]
    feature["properties"] |= changes
    serve_files(server, feature, {"scl": 4, "SCL": 4, "qa_pixel": 21824})
    replay(server, {"features": [feature]})
    result = fetch(
        bounds_in(feature, 0.002), "2018-01-01", catalog=server.url, collection=collection, out=tmp_path / "out"
    )
    (path,) = result.files.values()
    assert [band.name for band in Raster(str(path)).bands] == names and result.report["dates"][0]["cloud"] == 0
    assert np.allclose(read_raster(path)[:-1], expected) and not result.report["warnings"]


def test_every_recorded_item_is_understood(server, recorded):
    replies = [*recorded("earth_search")[1:], recorded("planetary_computer")[0], recorded("next_link_by_get")[3]]
    items = [read_item(feature, server.url) for reply in replies for feature in reply["features"]]
    assert len(items) == 63 and all(item.assets and item.footprint for item in items)


@pytest.mark.parametrize(("name", "skipped", "count"), [("empty_last_page", 0, 2), ("next_link_by_get", 3, 10)])
def test_recorded_next_links_are_followed_as_they_say(server, recorded, name, skipped, count):
    pages = recorded(name)[skipped:]
    replay(server, *pages)
    found = list(search(Service(server.url), [], read_area("1,1,2,2", Feedback()), date(2023, 1, 1), date(2024, 1, 1)))
    link, request = next(link for link in pages[0]["links"] if link["rel"] == "next"), server.requests[1]
    assert len(found) == count and len(server.requests) == 2
    assert (request.command, server.url + unquote(request.path), request.body) == (
        link["method"],
        link["href"],
        link.get("body", {}),
    )
