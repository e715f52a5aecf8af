"""What a user has edited in a run's outputs survives every later command, and can be carried over to the next map."""

import os
import shutil
import sqlite3
import time
from contextlib import closing, contextmanager
from pathlib import Path

import numpy as np
import pytest
from changescope.engine import assess, detect
from changescope.engine.cli.main import main
from changescope.engine.runfolder.files import files
from changescope.engine.runfolder.manifest import read_manifest
from changescope.engine.vectors.closing import close_store
from finished import PIXEL_HA, features_of, finished_run
from osgeo import gdal, ogr
from released import released_project
from synthetic import TRANSFORM, read_raster, tiny_pair, write_raster

# Squares of 10 pixels along one row, by their left column. At a threshold of 0.3 each grows by a rim of one pixel,
# the two middle ones merge, and a faint one appears. At 0.7 the last one is gone.
SQUARES = {5: 0.9, 25: 0.9, 37: 0.9, 60: 0.9, 80: 0.6}


def rectangle(left, top, right, bottom):
    corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
    ring = ", ".join(f"{TRANSFORM[0] + 10 * col} {TRANSFORM[3] - 10 * row}" for col, row in corners)
    return ogr.CreateGeometryFromWkt(f"POLYGON (({ring}))")


@pytest.fixture
def run(tmp_path):
    probability = np.zeros((60, 100), np.float32)
    probability[40:45, 40:45] = 0.4
    for left, value in SQUARES.items():
        probability[9:21, left - 1 : left + 11] = 0.4
        probability[10:20, left : left + 10] = value
    finished_run(tmp_path / "run", probability)
    assert main(["finish", str(tmp_path / "run"), "--polygons"]) == 0
    return tmp_path / "run"


@contextmanager
def editing(path):
    store = ogr.Open(str(path), 1)
    yield store.GetLayer(0)
    close_store(store)


def at(polygons, col, row=15):
    centre = rectangle(col, row, col + 1, row + 1).Centroid()
    return [each for each in polygons if each["geometry"].Contains(centre)]


def change(path, col, shape=None, **values):
    """Give the polygon at a column a new shape or values, or else delete it."""
    with editing(path) as layer:
        centre = rectangle(col, 15, col + 1, 16).Centroid()
        fid = next(each.GetFID() for each in layer if each.GetGeometryRef().Contains(centre))
        if shape is None and not values:
            layer.DeleteFeature(fid)
            return
        for name, value in values.items():
            if layer.FindFieldIndex(name, 1) < 0:
                layer.CreateField(ogr.FieldDefn(name, ogr.OFTString if isinstance(value, str) else ogr.OFTInteger))
        feature = layer.GetFeature(fid)
        for name, value in values.items():
            feature[name] = value
        if shape is not None:
            feature.SetGeometry(shape)
        layer.SetFeature(feature)


def content(path):
    return [{**each, "geometry": each["geometry"].ExportToWkt()} for each in features_of(path)]


def finish(run, threshold, *more):
    assert main(["finish", str(run), "--threshold", str(threshold), "--polygons", *map(str, more)]) == 0
    return features_of(files(run)["polygons"])


def save_style(path):
    with closing(sqlite3.connect(path)) as database:
        database.execute("CREATE TABLE layer_styles (styleQML TEXT)")


EDITS = {
    "deleted": lambda path: change(path, 5),
    "field": lambda path: change(path, 5, note="burnt"),
    "value": lambda path: change(path, 5, pixels=7),
    "reshaped": lambda path: change(path, 5, rectangle(5, 10, 9, 20)),
    "style": save_style,
}


@pytest.mark.slow
@pytest.mark.parametrize("manifest", [True, False], ids=["checksum", "as version 0.1.0 left it"])
@pytest.mark.parametrize("edit", EDITS)
def test_edited_polygons_stay_and_the_new_ones_get_another_name(run, capsys, edit, manifest):
    mine = run / "change_polygons.gpkg"
    if not manifest:
        (run / "changescope.json").unlink()
    EDITS[edit](mine)
    edited = mine.read_bytes()
    assert len(finish(run, 0.7)) == 4
    assert "The new map's polygons are in change_polygons-2.gpkg" in capsys.readouterr().err
    assert len(finish(run, 0.3)) == 5
    assert main(["finish", str(run)]) == 0
    assert [path.name for path in run.glob("change_polygons*")] == [mine.name] and "polygons" not in files(run)
    assert mine.read_bytes() == edited


def test_polygons_that_were_only_opened_are_replaced(run):
    with closing(sqlite3.connect(run / "change_polygons.gpkg")) as database:
        database.execute("PRAGMA journal_mode = WAL")  # as QGIS does, which changes the file's bytes
    assert len(finish(run, 0.7)) == 4
    assert [path.name for path in run.glob("*.gpkg")] == ["change_polygons.gpkg"]


def test_a_released_run_keeps_only_what_was_edited(tmp_path):
    run = released_project(tmp_path) / "ChangeScope" / "run-2"
    (run / "areas.csv").write_text("mine")
    os.utime(run / "areas.csv", (time.time() + 60,) * 2)
    finish(run, 0.3)
    assert [path.name for path in run.glob("*-edited-*")] == ["areas-edited-1.csv"]
    assert files(run)["polygons"] == str(run / "change_polygons.gpkg")


@pytest.mark.slow
def test_an_edited_raster_or_table_is_copied_aside_by_any_command(run, tmp_path):
    painted = read_raster(run / "change.tif")
    painted[:5] = 1
    write_raster(run / "change.tif", painted)
    for number in (1, 2):
        (run / "areas.csv").write_text(f"my table {number}")
        assess(run, write_raster(tmp_path / "reference.tif", painted), out=run)
    finish(run, 0.7)
    finish(run, 0.3)
    assert np.array_equal(read_raster(run / "change-edited-1.tif"), painted)
    assert [path.read_text() for path in sorted(run.glob("areas-*"))] == ["my table 1", "my table 2"]
    assert len(list(run.glob("*-edited-*"))) == 3


def test_detecting_again_spares_edits_which_can_still_be_carried_over(tmp_path):
    pair, mine = tiny_pair(tmp_path), tmp_path / "run" / "change_polygons.gpkg"
    detect(pair.before, pair.after, out=mine.parent, model="cva", polygons=True)
    largest = max(features_of(mine), key=lambda each: each["pixels"])
    store = gdal.OpenEx(str(mine), gdal.OF_UPDATE)
    store.ExecuteSQL(f"DELETE FROM change WHERE patch = {largest['patch']}")
    del store
    edited = content(mine)
    again = detect(pair.before, pair.after, out=mine.parent, model="irmad", polygons=True)
    assert (content(mine), again.files["polygons"].name) == (edited, "change_polygons-2.gpkg")
    centre = largest["geometry"].Centroid()
    assert any(each["geometry"].Contains(centre) for each in features_of(again.files["polygons"]))
    carried = finish(mine.parent, 0.5, "--carry-over", mine)
    assert carried and not any(each["geometry"].Contains(centre) for each in carried)


def test_deletions_and_notes_follow_their_patches_to_any_threshold(run):
    mine = run / "change_polygons.gpkg"
    change(mine, 5)
    change(mine, 25, note="road", confirmed=1)
    change(mine, 37, note="quarry")
    change(mine, 80, confirmed=1)
    low = finish(run, 0.3, "--carry-over", mine)
    assert len(low) == 4 and not at(low, 5) and at(low, 42, 42)
    (merged,), (grown,) = at(low, 25), at(low, 80)
    assert (merged["note"], merged["confirmed"], merged["review"]) == ("road; quarry", 1, "merged")
    assert (grown["pixels"], grown["confirmed"], grown["review"]) == (144, 1, None)
    high = finish(run, 0.7, "--carry-over", mine)
    assert [[each["note"] for each in at(high, col)] for col in SQUARES] == [[], ["road"], ["quarry"], [None], [None]]
    assert (at(high, 80)[0]["confirmed"], at(high, 80)[0]["review"]) == (1, "not on the new map")
    assert len(list(run.glob("change_polygons*"))) == 2


@pytest.mark.slow
def test_a_deleted_patch_that_merges_with_a_kept_one_is_marked_and_not_dropped(run):
    change(run / "change_polygons.gpkg", 25)
    (merged,) = at(finish(run, 0.3, "--carry-over", run / "change_polygons.gpkg"), 37)
    assert (merged["pixels"], merged["review"]) == (2 * 144, "partly deleted")


def test_outlines_that_the_user_drew_win_and_no_ground_is_counted_twice(run):
    mine = run / "change_polygons.gpkg"
    change(mine, 5, rectangle(5, 10, 9, 20), note="half")
    with editing(mine) as layer:
        for shape in (rectangle(80, 40, 83, 42), rectangle(70, 10, 75, 20)):
            drawn = ogr.Feature(layer.GetLayerDefn())
            drawn.SetGeometry(shape)
            layer.CreateFeature(drawn)
    new = finish(run, 0.3, "--carry-over", mine)
    (half,) = at(new, 5)
    assert (half["note"], half["pixels"], half["area_ha"]) == ("half", 40, pytest.approx(40 * PIXEL_HA, rel=1e-4))
    assert not at(new, 12)
    assert [[each["pixels"] for each in at(new, *place)] for place in [(81, 41), (70, 15), (60, 15)]] == [
        [6],
        [50],
        [134],
    ]


@pytest.mark.slow
def test_edits_made_after_a_carry_over_join_the_earlier_ones(run):
    change(run / "change_polygons.gpkg", 5)
    finish(run, 0.3, "--carry-over", run / "change_polygons.gpkg")
    change(run / "change_polygons-2.gpkg", 60)
    third = finish(run, 0.5, "--carry-over", run / "change_polygons-2.gpkg")
    assert [len(at(third, col)) for col in SQUARES] == [0, 1, 1, 0, 1]


def test_edits_are_carried_over_without_a_crs_and_when_every_polygon_was_deleted(tmp_path):
    run = finished_run(tmp_path / "run", np.eye(4), transform=None, epsg=None)
    assert len(finish(run, 0.5)) == 4
    with editing(run / "change_polygons.gpkg") as layer:
        for fid in range(1, 5):
            layer.DeleteFeature(fid)
    assert finish(run, 0.5, "--carry-over", run / "change_polygons.gpkg") == []


def test_a_stored_manifest_opens_and_a_newer_one_is_refused(run, capsys):
    shutil.copy(Path(__file__).parents[2] / "formats" / "manifest-1.json", run / "changescope.json")
    finish(run, 0.7)
    manifest = read_manifest(run)
    assert (manifest.name, manifest.polygons) == ("May", "change_polygons-2.gpkg")
    (run / "changescope.json").write_text('{"format": 2}')
    assert main(["finish", str(run)]) == 2
    assert "newer ChangeScope" in capsys.readouterr().err


def test_a_file_that_no_run_traced_is_refused(run, tmp_path, capsys):
    (tmp_path / "other.gpkg").write_bytes((run / "change_polygons.gpkg").read_bytes())
    assert main(["finish", str(run), "--carry-over", str(tmp_path / "other.gpkg")]) == 2
    assert "other.gpkg is not the polygon file of a run" in capsys.readouterr().err
