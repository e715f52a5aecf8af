import csv

import numpy as np
import pytest
from changescope.engine.errors import InputError
from changescope.engine.jobs.assessment import Finishing
from changescope.engine.rasters import cog
from changescope.engine.rasters import strips as layer
from changescope.engine.runfolder.files import OUTPUTS
from finished import PIXEL_HA, features_of, finished_run, report_of
from osgeo import gdal
from scipy import ndimage
from synthetic import box, point, read_raster, write_features


@pytest.fixture
def small_strips(monkeypatch):
    """As a whole scene is handled: in many strips, with its drafts on disk."""
    monkeypatch.setattr(layer, "STRIP_PIXELS", 200)
    monkeypatch.setattr(cog, "_LARGEST_DRAFT_IN_MEMORY", 0)


def test_the_threshold_itself_is_change_and_gaps_stay_gaps(tmp_path):
    finished_run(tmp_path, [[0.69, 0.7, 0.71, -1]], Finishing(threshold=0.7))
    assert read_raster(tmp_path / "change.tif").tolist() == [[0, 1, 1, 255]]
    area = report_of(tmp_path)["area"]
    assert (area["changed_ha"], area["total_ha"]) == pytest.approx((2 * PIXEL_HA, 3 * PIXEL_HA), rel=1e-5)


def test_the_map_is_a_compressed_cog_with_overviews_colours_and_names(tmp_path):
    dataset = gdal.Open(str(finished_run(tmp_path, np.eye(600)) / "change.tif"))
    band, structure = dataset.GetRasterBand(1), dataset.GetMetadata("IMAGE_STRUCTURE")
    assert (structure["LAYOUT"], structure["COMPRESSION"], band.GetOverviewCount()) == ("COG", "DEFLATE", 1)
    assert (band.GetCategoryNames(), band.GetNoDataValue()) == (["unchanged", "changed"], 255)
    assert band.GetColorTable().GetColorEntry(1) == (213, 94, 0, 255)


@pytest.mark.parametrize("seed", range(3))
def test_patches_across_strips_are_sieved_and_traced_as_in_the_whole_image(tmp_path, small_strips, seed):
    probability = ndimage.uniform_filter(np.random.default_rng(seed).random((45, 40), np.float32), 2)
    finished_run(tmp_path, probability, Finishing(0.52, min_area_ha=0.05, polygons=True))
    labels, _ = ndimage.label(probability >= np.float32(0.52))
    kept = [label for label, size in enumerate(np.bincount(labels.ravel())) if label and size >= 5]
    assert np.array_equal(read_raster(tmp_path / "change.tif"), np.isin(labels, kept))
    polygons = features_of(tmp_path / "change_polygons.gpkg")
    found = sorted((polygon["pixels"], polygon["mean_probability"]) for polygon in polygons)
    expected = sorted(((labels == label).sum(), probability[labels == label].mean()) for label in kept)
    assert np.array(found) == pytest.approx(np.array(expected), abs=1e-5)
    for polygon in polygons:
        assert polygon["geometry"].IsValid()
        assert polygon["geometry"].GetArea() == pytest.approx(100 * polygon["pixels"])
        assert polygon["area_ha"] == pytest.approx(PIXEL_HA * polygon["pixels"], rel=1e-5)


def test_a_map_without_change_has_an_empty_polygon_layer(tmp_path):
    finished_run(tmp_path, np.zeros((5, 5)), Finishing(min_area_ha=1, polygons=True))
    assert features_of(tmp_path / "change_polygons.gpkg") == []


def test_zones_may_overlap_have_parts_and_lie_off_the_map(tmp_path, small_strips):
    probability = np.zeros((40, 40))
    probability[10:30, 10:30], probability[:2] = 1, -1
    shapes = [("West", 0, 0, 15, 40), ("=Süd", -5, 25, 60, 60), ("West", 28, 10, 2, 2), ("Far", 90, 90, 5, 5)]
    zones = write_features(tmp_path / "zones.geojson", [(box(*place), {"Name": name}) for name, *place in shapes])
    run = finished_run(tmp_path / "run", probability, Finishing(zones=zones, zone_field="Name"))
    rows = list(csv.DictReader((run / "zones.csv").read_text(encoding="utf-8-sig").splitlines()))
    found = [(row["zone"], int(row["changed_pixels"]), int(row["total_pixels"])) for row in rows]
    assert found == [("West", 104, 15 * 38 + 4), ("'=Süd", 100, 600), ("Far", 0, 0)]
    assert float(rows[0]["changed_ha"]) == pytest.approx(104 * PIXEL_HA, rel=1e-5)


def test_kinds_are_mapped_only_inside_the_change(tmp_path, small_strips):
    probability, votes = np.zeros((30, 30)), np.zeros((30, 30))
    probability[5:25, 5:15], votes[10:], probability[0, 0] = 1, 1, -1
    zones = write_features(tmp_path / "zones.geojson", [(box(0, 0, 9, 9), "a")])
    kinds, finishing = (votes, ["built", "flooded"]), Finishing(polygons=True, zones=zones)
    run = finished_run(tmp_path / "run", probability, finishing, kinds=kinds)
    assert np.array_equal(read_raster(run / "kinds.tif"), np.where(probability < 0, 255, probability * (votes + 1)))
    table = report_of(run)["area"]["kinds"]
    assert [(row["kind"], row["changed_pixels"]) for row in table] == [("built", 50), ("flooded", 150)]
    assert features_of(run / "change_polygons.gpkg")[0]["kind"] == "flooded"
    written = {path.name for path in run.iterdir() if not path.name.startswith(("probability", "quicklook", "kind_"))}
    assert written <= set(OUTPUTS)


@pytest.mark.parametrize(
    ("settings", "shape", "message"),
    [
        ({"threshold": 50}, None, "not a probability"),
        ({"threshold": float("nan")}, None, "not a probability"),
        ({"min_area_ha": -1}, None, "not an area"),
        ({"zone_field": "district"}, box(0, 0, 2, 2), 'no field "district"'),
        ({}, box(500, 0, 2, 2), "zones.geojson"),
        ({}, point(1, 1), "no polygons"),
    ],
)
def test_bad_settings_are_refused(tmp_path, settings, shape, message):
    zones = write_features(tmp_path / "zones.geojson", [(shape, "a")]) if shape else ""
    with pytest.raises(InputError, match=message):
        finished_run(tmp_path, np.eye(4), Finishing(zones=zones, **settings))


def test_a_minimum_area_needs_a_crs(tmp_path):
    with pytest.raises(InputError, match="no CRS"):
        finished_run(tmp_path, np.eye(4), Finishing(min_area_ha=1), transform=None)
