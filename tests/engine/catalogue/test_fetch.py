"""What is downloaded, from a real STAC server."""

import json
import shutil
from datetime import date, datetime, timezone

import numpy as np
import pytest
from changescope.engine import InputError, detect, fetch, monitor
from changescope.engine.cli.main import main
from changescope.engine.rasters.raster import Raster
from osgeo import gdal, osr
from stac import CLOUD, COG, SHADOW, clouded, degrees, item, searchable, stac_server, tile
from synthetic import TRANSFORM, box, landscape, read_raster, tiny_pair, wkt, write_features, write_raster
from texts import ROOT
from timeline import DAYS, SINCE, picture, true_dates

GROUND = landscape(4, 64, 64).astype(np.int32)
INSIDE = np.s_[..., 20:40, 10:50]
YEAR = ("2024-01-01", "2024-12-31")


def reflectance(path):
    return np.rint(read_raster(path)[:4] * 10000)


@pytest.mark.slow
def test_only_the_window_is_read_and_it_keeps_its_mask_wavelengths_and_time(server, area, tmp_path):
    ground = np.tile(GROUND, (1, 16, 16))
    items = [tile(server, "2024-03-01T10:20:30Z", ground, clouded(1024, (10, 20, 10, 20), (100, 100, 900, 900)))]
    with stac_server(tmp_path, items) as catalog:
        result = fetch(area, date(2024, 3, 1), datetime(2024, 3, 1, 5), catalog=catalog, out=tmp_path / "out")
    image = Raster(str(result.files["2024-03-01"]))
    assert image.grid.transform == (500100, 10, 0, 4999800, 0, -10)
    assert np.array_equal(reflectance(image.path)[..., 10:], GROUND[INSIDE][..., 10:])
    assert np.array_equal(read_raster(image.path)[4], np.tile([9] * 10 + [4] * 30, (20, 1)))
    assert [(band.name, band.wavelength, band.width) for band in image.bands[2:]] == [
        ("red", 665, 40),
        ("nir", 842, 40),
        ("scl", None, None),
    ]
    assert image.acquisition.time == datetime(2024, 3, 1, 10, 20, 30, tzinfo=timezone.utc)
    assert (image.acquisition.sensor, image.acquisition.quantity) == ("Sentinel-2", "surface reflectance")
    assert result.report["dates"][0]["cloud"] == 0.25
    assert server.sent < sum(file.stat().st_size for file in server.folder.rglob("*.tif")) / 20
    assert 0.5 < result.report["bytes_per_date"] / server.sent < 2


def test_the_list_has_the_cloud_inside_the_polygon_and_a_thumbnail(server, tmp_path, capsys):
    shapes = write_features(tmp_path / "two.geojson", [(box(0, 0, 20, 20), {}), (box(40, 40, 20, 20), {})])
    half = GROUND * (np.arange(64) < 32)
    red = np.broadcast_to(np.array([1, 1, 3000, 1])[:, None, None], GROUND.shape)
    items = [
        tile(server, "2024-03-01", red, clouded(64, (20, 0, 20, 64)), **{"eo:cloud_cover": 31}),
        tile(server, "2024-04-01", GROUND, clouded(64, (0, 0, 20, 10), code=SHADOW), **{"eo:cloud_cover": 0}),
        tile(server, "2024-05-01", half),
    ]
    with stac_server(tmp_path, items) as catalog:
        flags = ["--area", shapes, "--from", YEAR[0], "--to", YEAR[1], "--catalog", catalog, "--take", "list"]
        assert main(["fetch", *flags, "--out", str(tmp_path / "out")]) == 0
    rows = [line.split() for line in capsys.readouterr().out.splitlines()[1:4]]
    assert rows == [
        ["2024-03-01", "0.0%", "100.0%"],
        ["2024-04-01", "25.0%", "100.0%"],
        ["2024-05-01", "0.0%", "50.0%"],
    ]
    picture = read_raster(tmp_path / "out/.thumbnails/2024-03-01.png")
    assert picture[:, 5, 5].tolist() == pytest.approx([255, 0, 0, 255], abs=1) and picture[:, 5, 30].min() == 255
    assert not list((tmp_path / "out").glob("*.tif"))


def test_the_tiles_of_a_day_are_joined_across_zones_and_offsets(server, area, tmp_path):
    """Ground that rises evenly to the east has the same values in any CRS."""
    west = np.broadcast_to(1000 + 10 * np.arange(64), (4, 64, 64)) * (np.arange(64) < 40)
    there, here = osr.SpatialReference(wkt(32634)), osr.SpatialReference(wkt())
    x, y, _ = osr.CoordinateTransformation(here, there).TransformPoint(500300, 5000050)
    place, back = (round(x), 10, 0, round(y), 0, -10), osr.CoordinateTransformation(there, here)
    eastings = [
        [back.TransformPoint(*gdal.ApplyGeoTransform(place, c + 0.5, r + 0.5))[0] for c in range(64)] for r in range(64)
    ]
    east = np.broadcast_to(np.rint(np.array(eastings) - 500005 + 1000), (4, 64, 64))
    applied = {"earthsearch:boa_offset_applied": True}
    items = [
        tile(server, "2024-03-01", west),
        tile(server, "2024-03-01", east, None, place, 32634, "east", 0, **applied),
    ]
    with stac_server(tmp_path, items) as catalog:
        (path,) = fetch(area, *YEAR, catalog=catalog, out=tmp_path / "out").files.values()
    assert np.abs(reflectance(path) - (1000 + 10 * np.arange(10, 50))).max() <= 2


def test_a_tile_that_adds_nothing_is_not_downloaded(server, area, tmp_path):
    code = {"grid:code": "MGRS-33TWK"}
    items = [
        tile(server, "2024-03-01", GROUND + 1, name="older", collection="sentinel-2-l2a", **code),
        tile(server, "2024-03-01", GROUND, clouded(64, (0, 0, 20, 64)), name="z", **code),
        tile(server, "2024-03-01", GROUND + 2, clouded(64, (0, 0, 30, 64)), name="neighbour"),
    ]
    with stac_server(tmp_path, items) as catalog:
        (path,) = fetch(area, *YEAR, catalog=catalog, out=tmp_path / "out").files.values()
    assert np.array_equal(reflectance(path)[..., 10:], GROUND[INSIDE][..., 10:])
    assert {name for name in server.files_asked_for() if not name.startswith("z/")} == {"neighbour/scl.tif"}


@pytest.mark.parametrize(("flag", "added"), [(True, 0), (False, 1000), (False, 0)])
def test_the_offset_is_subtracted_once_whatever_earth_search_says(server, area, tmp_path, flag, added):
    ground = GROUND - 700 * (np.arange(64) > 55)  # a dark forest, outside the area
    items = [tile(server, "2024-03-01", ground.clip(50), added=added, **{"earthsearch:boa_offset_applied": flag})]
    (path,) = fetch(area, *YEAR, catalog=searchable(server, items), out=tmp_path / "out").files.values()
    assert np.array_equal(reflectance(path), GROUND[INSIDE])


@pytest.mark.slow
def test_fetching_again_gets_only_what_is_missing(server, area, tmp_path):
    out, west = tmp_path / "out", GROUND * (np.arange(64) < 32)
    items = [tile(server, f"2024-0{month}-01", west if month == 3 else GROUND) for month in (1, 2, 3)]
    items.append(tile(server, "2024-04-01", GROUND, clouded(64, (0, 0, 64, 64))))
    assert list(fetch(area, *YEAR, catalog=searchable(server, items), out=out).files) == [
        f"2024-0{m}-01" for m in "123"
    ]
    server.requests.clear()
    assert fetch(area, *YEAR, catalog=server.url, out=out).report["downloaded"] == [] and not server.files_asked_for()
    (out / "2024-02-01.tif").unlink()
    items += [tile(server, "2024-03-01", GROUND - west, name="late"), tile(server, "2024-05-01", GROUND)]
    again = fetch(area, *YEAR, catalog=server.url, out=out)
    assert again.report["downloaded"] == ["2024-02-01", "2024-03-01", "2024-05-01"]
    assert not [name for name in server.files_asked_for() if "01-01" in name or "04-01" in name]
    assert np.array_equal(reflectance(out / "2024-03-01.tif"), GROUND[INSIDE])
    assert sorted(file.name for file in out.iterdir()) == [*(f"2024-0{m}-01.tif" for m in "1235"), "fetch.json"]


@pytest.mark.slow
def test_a_composite_takes_real_clear_spectra_and_keeps_lasting_cloud_masked(server, area, tmp_path):
    always = (46, 0, 18, 64)
    items = [
        tile(server, "2024-03-01", GROUND + 3000, clouded(64, always)),  # haze that the mask missed
        tile(server, "2024-03-11", GROUND, clouded(64, always, (10, 0, 4, 64))),
        tile(server, "2024-03-21", GROUND - 10, clouded(64, always, (10, 0, 6, 64))),
        tile(server, "2024-05-01", GROUND + 7),
    ]
    files = fetch(area, *YEAR, catalog=searchable(server, items), take="months", out=tmp_path / "out").files
    assert list(files) == ["2024-03-01_2024-03-31_composite", "2024-05-01_2024-05-31_composite"]
    march, may = files.values()
    assert np.array_equal((reflectance(march) - GROUND[INSIDE])[0, 0, :36], [3000] * 6 + [0] * 30)
    assert np.array_equal(read_raster(march)[4, 0] == CLOUD, np.arange(40) >= 36)
    assert Raster(str(march)).acquisition.time.date() == date(2024, 3, 11)
    assert np.array_equal(reflectance(may), GROUND[INSIDE] + 7)
    server.requests.clear()
    assert len(fetch(area, *YEAR, catalog=server.url, out=tmp_path / "out").files) == 4 and not server.files_asked_for()


@pytest.mark.slow
def test_a_pair_or_its_composites_are_from_one_season(server, area, tmp_path):
    clouds = {"2023-06-05": [(10, 0, 8, 64)], "2023-06-25": [(30, 0, 20, 64)], "2023-12-01": [], "2024-06-10": []}
    items = [tile(server, day, GROUND, clouded(64, *boxes)) for day, boxes in clouds.items()]
    options = {"catalog": searchable(server, items), "out": tmp_path / "out"}
    pair = fetch(area, "2023-01-01", "2024-12-31", take="pair", **options)
    assert list(pair.files) == ["2023-06-05", "2024-06-10"] and pair.report["needs_composites"]
    for path in fetch(area, "2023-01-01", "2024-12-31", take="composites", **options).files.values():
        assert np.array_equal(reflectance(path), GROUND[INSIDE])
    chosen = fetch(area, "2023-01-01", "2024-12-31", take="pair", dates=["2024-06-10", date(2023, 12, 1)], **options)
    assert list(chosen.files) == ["2023-12-01", "2024-06-10"] and "different seasons" in chosen.report["warnings"][0]


def test_any_collection_such_as_radar_or_a_cube_described_in_stac_1_1(server, area, tmp_path):
    server.folder.mkdir()
    power, outline = (GROUND[:2] / 1e4).astype(np.float32), degrees(TRANSFORM, 64, 64)
    for name, values in (("vv", power[0]), ("vh", power[1]), ("cube", GROUND.astype(np.int16))):
        write_raster(server.folder / f"{name}.tif", values)
    radar = {key: {"href": f"{server.url}/{key}.tif", "type": COG} for key in ("vv", "vh")}
    bands = [{"name": f"b{n}", "eo:center_wavelength": 0.4 + n / 10} for n in range(4)]
    cube = {"data": {"href": f"{server.url}/cube.tif", "type": COG, "bands": bands, "raster:scale": 0.0001}}
    items = [item("r", "2024-03-01", outline, radar, "rtc"), item("c", "2024-03-01", outline, cube, "cube")]
    with stac_server(tmp_path, [own | {"stac_version": "1.1.0"} for own in items]) as catalog:
        for name, cause in (("", "has several collections"), ("rct", "has no collection “rct”")):
            with pytest.raises(InputError, match=rf"{cause}\. Choose one of: cube, rtc"):
                fetch(area, *YEAR, catalog=catalog, collection=name, out=tmp_path / "none")
        (one,) = fetch(area, *YEAR, catalog=f"{catalog}/collections/rtc", out=tmp_path / "radar").files.values()
        (other,) = fetch(area, *YEAR, catalog=catalog, collection="cube", out=tmp_path / "cube").files.values()
    assert np.array_equal(read_raster(one), power[::-1][INSIDE]) and not (tmp_path / "none").exists()
    assert np.array_equal(reflectance(other), GROUND[INSIDE])
    assert [band.wavelength for band in Raster(str(other)).bands] == [400, 500, 600, 700]


def test_an_overpass_across_the_antimeridian_and_midnight_is_one_day(server, tmp_path):
    places = [(x, 10, 0, 8140000, 0, -10) for x in (819200, 819840)]  # 180° lies near x = 819790
    times = ("2024-02-29T23:59:58Z", "2024-03-01T00:00:02Z")
    items = [tile(server, when, GROUND, None, place, 32760) for when, place in zip(times, places)]
    ring = np.array(degrees((819500, 10, 0, 8139900, 0, -10), 50, 20, 32760)["coordinates"][0])
    assert ring[0, 0] > 179 and ring[2, 0] < -179
    bounds = (ring[0, 0], ring[2, 1], ring[2, 0], ring[0, 1])
    result = fetch(bounds, "2024-03-01", "2024-03-01", catalog=searchable(server, items), out=tmp_path / "out")
    assert [(own["date"], own["cover"]) for own in result.report["dates"]] == [("2024-03-01", 1)]
    boxes = [request.body["bbox"] for request in server.requests if request.route == "/search"]
    assert sorted(box[0] for box in boxes)[0] == -180 and max(box[2] for box in boxes) == 180


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"start": "1.3.2024"}, "“1.3.2024” is not a date"),
        ({"start": "2025-01-01"}, "starts on 2025-01-01, after its end"),
        ({"start": "2024-06-01"}, "has no image of this area from 2024-06-01 to 2024-12-31"),
        ({"area": "15,45,16"}, "is not an area"),
        ({"area": (0, 0, 20, 50)}, "5560 km across"),
        ({"area": "nowhere.gpkg"}, "nowhere.gpkg does not exist"),
        ({"catalog": "earthsearch"}, "is not a catalogue.* earth-search"),
        ({"bands": ["red", "B4"]}, "no band “b4”. Choose among: blue, green"),
        ({"dates": ["2024-03-02"]}, "no image of 2024-03-02. The nearest dates are 2024-03-01"),
        ({"take": "pair"}, "Only one date"),
        ({"max_cloud": 10}, "more than 10.0% cloud"),
        ({"max_gb": 1e-6}, "would be about 1 MB"),
    ],
)
def test_bad_input_is_refused_before_any_image_is_written(server, area, tmp_path, options, cause):
    catalog = searchable(server, [tile(server, "2024-03-01", GROUND, clouded(64, (0, 0, 20, 64)))])
    with pytest.raises(InputError, match=cause):
        fetch(**{"area": area, "start": YEAR[0], "end": YEAR[1], "catalog": catalog, "out": tmp_path / "out"} | options)
    assert not list(tmp_path.glob("out/*.tif"))


def test_the_area_may_be_a_raster_but_not_points_or_metres_without_a_crs(server, tmp_path):
    options = {"catalog": searchable(server, [tile(server, "2024-03-01", GROUND)]), "out": tmp_path / "out"}
    (path,) = fetch(write_raster(tmp_path / "a.tif", GROUND[:, :8, :6]), *YEAR, bands=["nir"], **options).files.values()
    assert np.array_equal(reflectance(path)[0], GROUND[3, :8, :6])
    for shape, cause in (("POINT (15 45)", "has no polygon"), ("POLYGON ((500 0,900 0,900 800))", "has no CRS")):
        (tmp_path / "a.csv").write_text(f'wkt,n\n"{shape}",1')
        with pytest.raises(InputError, match=f"a.csv {cause}"):
            fetch(tmp_path / "a.csv", *YEAR, **options)


def test_the_users_files_and_another_areas_images_are_never_replaced(server, area, tmp_path):
    options = {"catalog": searchable(server, [tile(server, "2024-03-01", GROUND)]), "out": tmp_path}
    (tmp_path / "2024-03-01.tif").write_text("mine")
    with pytest.raises(InputError, match="never overwritten"):
        fetch(area, *YEAR, **options)
    assert (tmp_path / "2024-03-01.tif").read_text() == "mine"
    (tmp_path / "2024-03-01.tif").unlink()
    fetch(area, *YEAR, **options)
    with pytest.raises(InputError, match="holds images of another area"):
        fetch(write_features(tmp_path / "b.json", [(box(0, 0, 9, 9), {})]), *YEAR, **options)


def test_a_record_of_format_1_is_understood_and_a_newer_one_refused(server, area, tmp_path):
    record = shutil.copy(ROOT / "tests/formats/fetch-1.json", tmp_path / "fetch.json")
    (tmp_path / "2024-03-01.tif").write_bytes(bytes(json.loads(record.read_text())["files"]["2024-03-01.tif"][1]))
    options = {"catalog": searchable(server, [tile(server, "2024-03-01", GROUND)]), "out": tmp_path}
    assert list(fetch(area, *YEAR, **options).files) == ["2024-03-01"] and not server.files_asked_for()
    record.write_text('{"format": 2}')
    with pytest.raises(InputError, match="newer ChangeScope"):
        fetch(area, *YEAR, **options)


@pytest.mark.slow
def test_landsat_downloads_are_mapped_without_their_cloud_or_their_empty_edge(server, tmp_path):
    pair, items = tiny_pair(tmp_path / "truth"), []
    for day, path in (("2023-05-01", pair.before), ("2024-05-01", pair.after)):
        values, quality = read_raster(path), np.full((96, 96), 21824, np.uint16)
        if path == pair.after:
            quality[:, 94:], quality[90:, :20], values[:, 90:, :20], values[..., 94:] = 1, 55052, 9000, 0
        own = tile(server, day, values, collection="landsat-c2-l2", platform="landsat-9")
        write_raster(server.folder / f"{day}.tif", quality, nodata=1)
        del own["assets"]["scl"]
        own["assets"]["qa_pixel"] = {"href": f"{server.url}/{day}.tif", "type": COG, "roles": ["cloud"]}
        items.append(own)
    options = {"catalog": searchable(server, items), "collection": "landsat", "out": tmp_path / "images"}
    images = fetch(pair.before, "2023-01-01", **options).files.values()
    assert Raster(str(max(images))).acquisition.sensor == "Landsat 9"
    change = read_raster(detect(*images, pair.samples, out=tmp_path / "run").files["change"])
    assert np.array_equal(change == 255, quality != 21824) and ((change == 1) == pair.truth).mean() > 0.98


@pytest.mark.slow
def test_fetch_and_monitor_make_a_service(server, tmp_path):
    indices = (*range(0, 24, 2), *range(25, 33))
    cloud = {4: clouded(40, (0, 14, 40, 10)), 29: clouded(40, (16, 14, 24, 26))}
    items = [tile(server, f"{DAYS[i]}T10:00:00Z", picture(i)[[0, 0, 2, 1]].clip(1), cloud.get(i)) for i in indices]
    area, catalog = write_features(tmp_path / "area.geojson", [(box(0, 0, 40, 40), {})]), searchable(server, items)
    for today in (DAYS[29], DAYS[32]):
        fetch(area, DAYS[0], today, catalog=catalog, out=tmp_path / "images")
        result = monitor(tmp_path / "images", SINCE, out=tmp_path / "watch")
    assert np.array_equal(read_raster(result.files["date"]), true_dates())
    continued, fill = result.report["notes"]
    assert (continued, result.report["warnings"]) == ("The stored state was continued. New images: 3.", [])
    assert f"{DAYS[4]}.tif, {DAYS[29]}.tif: the values 0.8." in fill  # The made-up cloud is flat, as fill is.
