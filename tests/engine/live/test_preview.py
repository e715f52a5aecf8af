import base64
import zlib
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from changescope.engine.commands import detect
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import DetectJob
from changescope.engine.jobs.inputs import Images, Samples
from changescope.engine.jobs.live import PreviewJob, View
from changescope.engine.live import preview
from changescope.engine.live import previewer as previewing
from changescope.engine.live.tile_cache import TileCache, tiles_over
from changescope.engine.rasters.grid import Grid, Window
from hypothesis import given
from hypothesis import strategies as st
from osgeo import gdal
from synthetic import TRANSFORM, read_raster, tiny_pair, wkt

SIZE = 160  # more than one tile


@pytest.fixture(scope="module")
def case(tmp_path_factory):
    folder = tmp_path_factory.mktemp("preview")
    pair = tiny_pair(folder, size=SIZE)
    job = PreviewJob(Images(pair.before, pair.after), (Samples(pair.samples),), View(SIZE, SIZE, TRANSFORM, wkt()))
    outcome = detect.run(DetectJob(job.images, str(folder / "run"), job.samples), Feedback())
    return job, outcome["files"]["change"]


def picture(job):
    packed = preview.run(job, Feedback())["picture"]
    return np.frombuffer(zlib.decompress(base64.b64decode(packed)), np.uint8).reshape(job.view.height, job.view.width)


@pytest.mark.slow
def test_the_preview_is_the_map_that_run_gives(case):
    job, change = case
    assert 0.03 < read_raster(change).mean() < 0.3
    assert (picture(job) != read_raster(change)).sum() <= 3


def test_a_view_in_degrees_shows_the_map_warped_to_it(case):
    job, change = case
    warped = gdal.Warp("", change, format="MEM", dstSRS="EPSG:4326", width=300, height=200)
    shown = picture(replace(job, view=View(300, 200, warped.GetGeoTransform(), wkt(4326))))
    assert (shown != (warped.ReadAsArray() == 1)).mean() < 0.003


def test_a_view_turned_by_a_quarter_shows_the_map_turned(case):
    job, change = case
    turned = View(SIZE, SIZE, (TRANSFORM[0] + 10 * SIZE, 0, -10, TRANSFORM[3], -10, 0), wkt())
    assert (picture(replace(job, view=turned)) != np.rot90(read_raster(change))).sum() <= 3


def test_a_view_beside_the_images_or_of_the_whole_world_is_blank(case):
    job, _ = case
    assert not picture(replace(job, view=View(50, 50, (0, 10, 0, 0, 0, -10), wkt()))).any()
    assert not picture(replace(job, view=View(50, 50, (-400, 16, 0, 200, 0, -8), wkt(4326)))).any()


def test_of_too_large_a_view_the_middle_is_mapped_and_the_rest_marked(case, monkeypatch):
    job, change = case
    monkeypatch.setattr(previewing, "MOST_PIXELS", 80 * 80)
    expected = np.full((SIZE, SIZE), 2)
    expected[40:120, 40:120] = read_raster(change)[40:120, 40:120]
    assert (picture(job) != expected).sum() <= 3
    assert preview.run(job, Feedback())["partial"]


def test_new_samples_give_a_new_map_even_after_a_preview_that_was_called_off(case, tmp_path):
    job, _ = case
    first = picture(job)
    other = replace(job, samples=(Samples(job.samples[0].path, changed=("unchanged",), unchanged=("changed",)),))
    assert preview.run(replace(other, ticket=str(tmp_path / "gone")), Feedback())["picture"] is None
    assert picture(other)[first == 1].mean() < 0.2
    assert np.array_equal(picture(job), first)


def test_an_image_that_is_replaced_on_disk_is_read_again(tmp_path):
    pair = tiny_pair(tmp_path)
    job = PreviewJob(Images(pair.before, pair.after), (Samples(pair.samples),), View(96, 96, TRANSFORM, wkt()))
    assert picture(job)[78:90, 6:18].all()
    raster = gdal.Open(pair.after, gdal.GA_Update)
    raster.WriteArray((0.9 * read_raster(pair.before)[:, 72:, :24] + 40).astype(np.uint16), 0, 72)
    del raster
    Path(pair.after).touch()
    assert not picture(job)[78:90, 6:18].any()


@given(st.integers(0, 400), st.integers(0, 400), st.integers(1, 300), st.integers(1, 300))
def test_tiles_cover_a_window_exactly_once(col, row, width, height):
    grid = Grid(700, 700, TRANSFORM, "")
    window, covered = Window(col, row, width, height), np.zeros((700, 700), int)
    for tile in tiles_over(window, grid):
        assert tile.clipped(window).pixels
        covered[tile.slices()] += 1
    assert (covered[window.slices()] == 1).all()


def test_a_full_shelf_drops_the_tile_that_was_used_longest_ago():
    shelf = TileCache(lambda _: np.zeros(400_000, np.uint8), megabytes=1)
    first, second, third = (Window(col, 0, 1, 1) for col in range(3))
    for tile in (first, second, first, third):
        shelf[tile]
    assert (first in shelf, second in shelf, third in shelf) == (True, False, True)


@pytest.mark.parametrize("size", [SIZE, 301])
def test_a_draft_is_close_to_the_exact_map_and_never_replaces_it(size, tmp_path):
    pair = tiny_pair(tmp_path, size=size)
    job = PreviewJob(Images(pair.before, pair.after), (Samples(pair.samples),), View(size, size, TRANSFORM, wkt()))
    asked = replace(job, draft=True)
    draft = picture(asked)
    assert preview.run(asked, Feedback())["draft"]
    exact = picture(job)
    assert (draft != exact).sum() < 0.2 * exact.sum()
    assert not preview.run(asked, Feedback())["draft"]
    assert np.array_equal(picture(asked), exact)
