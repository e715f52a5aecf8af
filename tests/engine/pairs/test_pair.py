import json
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from changescope.engine.errors import InputError
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.inputs import Images
from changescope.engine.pairs.pair import SURVEY_BYTES, open_pair, reopen
from changescope.engine.rasters.grid import Window
from hypothesis import given
from hypothesis import strategies as st
from osgeo import gdal
from scipy import ndimage
from synthetic import TRANSFORM, box, landscape, write_features, write_raster

BEFORE = landscape(4, 96, 120)
AFTER = BEFORE * np.float32(0.8) + 30


def numbers(date):
    return [band.number for band in date.bands]


def plane_of(grid_transform, height, width):
    """Bands that are linear in easting and northing, which any right interpolation reproduces."""
    rows, cols = np.mgrid[:height, :width] + 0.5
    t = grid_transform
    x, y = t[0] + cols * t[1] + rows * t[2] - TRANSFORM[0], t[3] + cols * t[4] + rows * t[5] - TRANSFORM[3]
    return np.stack([3000 + x, 3000 + y, 5000 + x - y, 5000 + x + y]).astype(np.float32)


def test_a_clean_pair_is_read_as_it_is_and_without_remark(opened):
    pair, block, said = opened()
    assert np.array_equal(block.before, BEFORE) and np.array_equal(block.after, AFTER) and block.valid.all()
    assert (pair.matched, said, pair.grid.transform) == (True, "", TRANSFORM)


def test_the_grid_is_cut_to_the_overlap(opened, tmp_path):
    after = write_raster(tmp_path / "a.tif", AFTER[:, 10:70, 25:], (500250, 10, 0, 4999900, 0, -10))
    pair, block, said = opened(after=after)
    assert pair.grid.transform == (500250, 10, 0, 4999900, 0, -10)
    assert np.array_equal(block.before, BEFORE[:, 10:70, 25:]) and np.array_equal(block.after, AFTER[:, 10:70, 25:])
    assert "only the overlap" in said and "warped" not in said


@pytest.mark.parametrize(
    ("transform", "size"),
    [
        ((499903, 10, 0, 5000104, 0, -10), 150),
        ((499900, 25, 0, 5000100, 0, -25), 60),
        ((499900, 2.5, 0, 5000100, 0, -2.5), 600),
        ((499900, 3.7, 0, 5000100, 0, -3.7), 400),
        ((499900, 10, 0, 4998900, 0, 10), 150),
        ((499300, 8.66, 5, 4999900, 5, -8.66), 230),
    ],
    ids=["offset", "coarser", "finer", "finer by no whole number", "south up", "turned"],
)
def test_another_grid_is_warped_to_the_right_place(opened, tmp_path, transform, size):
    _, block, said = opened(after=write_raster(tmp_path / "a.tif", plane_of(transform, size, size), transform))
    assert block.valid.all() and "a.tif was warped onto the grid of before.tif" in said
    assert block.after == pytest.approx(plane_of(TRANSFORM, 96, 120), abs=0.05)


def test_another_crs_is_warped_to_the_right_place(opened, tmp_path):
    wide = (499800, 10, 0, 5000200, 0, -10)
    source = write_raster(tmp_path / "utm.tif", plane_of(wide, 140, 160), wide)
    gdal.Warp(str(tmp_path / "a.tif"), source, dstSRS="EPSG:4326", resampleAlg="cubic", dstNodata=-1, errorThreshold=0)
    _, block, _ = opened(after=str(tmp_path / "a.tif"))
    assert block.valid.all() and np.abs(block.after - plane_of(TRANSFORM, 96, 120)).max() < 1


@pytest.fixture(scope="module", params=["shifted", "finer", "turned"])
def streamed(request, tmp_path_factory):
    """A resampled pair with gaps: its whole block, and the same pair as a cluster's worker opens it."""
    folder = tmp_path_factory.mktemp("streamed")
    after = ndimage.shift(AFTER, (0, 1.5, -2.5), mode="nearest") if request.param == "shifted" else AFTER.copy()
    after[1, 30:45, 50:57] = np.nan
    transform = {"finer": (500003, 4.3, 0, 4999990, 0, -4.3), "turned": (500000, 9.8, 2, 4999900, 2, -9.8)}
    images = Images(
        write_raster(folder / "b.tif", BEFORE),
        write_raster(
            folder / "a.tif", after, transform.get(request.param, TRANSFORM), creationOptions=["COMPRESS=LZW"]
        ),
        after_mask=write_features(folder / "cloud.geojson", [(box(8, 9, 7, 6), "cloud")]),
    )
    pair = open_pair(images, Feedback())
    assert pair.corrected == (request.param == "shifted")
    both = [pair.survey[0], reopen(json.loads(json.dumps(pair.plan)))]
    yield both
    both.clear()  # pytest keeps a fixture's value until after QGIS has shut GDAL down, and closing a file then crashes


@given(st.integers(0, 119), st.integers(0, 95), st.integers(1, 60), st.integers(1, 60))
def test_any_window_has_the_pixels_of_the_whole(streamed, col, row, width, height):
    whole, pair = streamed
    window = Window(col % pair.grid.width, row % pair.grid.height, width, height).clipped(pair.grid.window)
    part, expected = pair.read(window), whole.cut(window)
    assert np.array_equal(part.valid, expected.valid) and np.array_equal(part.after, expected.after)


def test_threads_read_the_same_pixels(streamed):
    whole, pair = streamed
    with ThreadPoolExecutor(4) as pool:
        blocks = list(pool.map(pair.read, pair.grid.window.split(16, 16)))
    assert all(np.array_equal(block.after, whole.cut(block.window).after) for block in blocks)


@pytest.mark.skipif(not Path("/proc/self/io").exists(), reason="counts the bytes read, as only Linux does")
@pytest.mark.parametrize(("block", "east"), [(1024, 0), (256, 35)], ids=["large blocks", "warped"])
def test_threads_do_not_decode_a_block_twice(tmp_path, block, east):
    options = ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", f"BLOCKXSIZE={block}", f"BLOCKYSIZE={block}"]
    values = np.tile(landscape(1, 256, 320), (4, 4)) + np.random.default_rng(0).normal(0, 9, (2, 1024, 1280))
    paths = [
        write_raster(
            tmp_path / f"{n}.tif", date.astype("u2"), (5e5 + n * east, *TRANSFORM[1:]), creationOptions=options
        )
        for n, date in enumerate(values)
    ]
    pair, ready = reopen(open_pair(Images(*paths), Feedback()).plan), threading.Barrier(4)
    windows = pair.grid.window.split(pair.grid.width, 256 if east else 64)
    pair.read(Window(0, 0, 1, 1))  # loads what is imported late

    def read(first):
        ready.wait()
        return [pair.after.read(window) for window in windows[first::4]]

    start = int(Path("/proc/self/io").read_text().split()[1])
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(read, range(4)))
    assert int(Path("/proc/self/io").read_text().split()[1]) - start < 1.2 * Path(paths[1]).stat().st_size


@pytest.mark.parametrize("shift", [(2.5, 0), (-1.3, 3.6), (7, -4)])
def test_a_shift_is_measured_and_corrected(opened, shift):
    before = landscape(3, 200, 200)
    after = ndimage.shift(before, (0, shift[1], shift[0]), mode="mirror")
    pair, block, said = opened(before, after)
    assert (pair.shift.columns, pair.shift.rows) == pytest.approx(shift, abs=0.15)
    assert np.abs(block.after - block.before)[:, block.valid].mean() < 0.2 * np.abs(after - before).mean()
    assert pair.summary["shift"]["corrected"] and "This was corrected" in said
    pair, block, said = opened(before, after, align=False)
    assert np.array_equal(block.after, after) and "was not moved" in said


@pytest.mark.parametrize("case", ["tiny", "unrelated", "only in a part"])
def test_a_tiny_or_doubtful_shift_is_left_alone(opened, case):
    before = landscape(3, 256, 256)
    after = (
        landscape(3, 256, 256, seed=1) if case == "unrelated" else ndimage.shift(before, (0, 0.2, 0.2), mode="mirror")
    )
    if case == "only in a part":
        after[:, :128] = np.roll(before, 4, 2)[:, :128]
    assert np.array_equal(opened(before, after)[1].after, after)


def test_images_without_georeferencing_must_be_of_one_size(opened, tmp_path):
    before, after = (write_raster(tmp_path / name, date, None) for name, date in (("b.tif", BEFORE), ("a.tif", AFTER)))
    pair, block, said = opened(before, after)
    assert np.array_equal(block.after, AFTER) and not pair.grid.placed and "taken as aligned" in said
    with pytest.raises(InputError, match="is 119 × 96 pixels, not 120 × 96"):
        opened(before, write_raster(tmp_path / "c.tif", AFTER[..., 1:], None))


@pytest.mark.parametrize(
    ("transform", "epsg"), [((501200, 10, 0, 5e6, 0, -10), 32633), ((-70, 0.1, 0, 5, 0, -0.1), 4326)]
)
def test_images_of_two_places_are_refused(opened, tmp_path, transform, epsg):
    with pytest.raises(InputError, match=r"before\.tif and a\.tif do not overlap"):
        opened(after=write_raster(tmp_path / "a.tif", AFTER, transform, epsg))


@pytest.mark.parametrize(("gap", "nodata"), [(np.nan, None), (np.inf, None), (-3.4e38, None), (-0.1, -0.1), (0, 0)])
def test_a_gap_in_one_band_is_no_data(opened, tmp_path, gap, nodata):
    after = AFTER.copy()
    after[2, 5:9, 7] = gap
    _, block, _ = opened(after=write_raster(tmp_path / "a.tif", after, nodata=nodata))
    assert np.argwhere(~block.valid).tolist() == [[row, 7] for row in range(5, 9)]
    assert np.isfinite(block.after).all()


def test_each_band_has_its_own_nodata_scale_and_offset(opened, tmp_path):
    stored = AFTER.astype(np.int16)
    stored[0, 1, 1] = stored[1, 2, 2] = 7
    dataset = gdal.Translate(str(tmp_path / "a.vrt"), write_raster(tmp_path / "a.tif", stored))
    dataset.GetRasterBand(2).SetNoDataValue(7)
    dataset.GetRasterBand(1).SetScale(0.5)
    dataset.GetRasterBand(1).SetOffset(-1)
    del dataset
    _, block, _ = opened(after=str(tmp_path / "a.vrt"))
    assert np.argwhere(~block.valid).tolist() == [[2, 2]] and block.after[0, 1, 1] == 2.5


def test_alpha_and_mask_bands_hide_pixels_but_infrared_labelled_alpha_is_a_band(opened, tmp_path):
    before, after = (BEFORE // 10).astype(np.uint8), (AFTER // 10).astype(np.uint8)
    rgba = {"creationOptions": ["PHOTOMETRIC=RGB", "ALPHA=YES"]}
    assert numbers(opened(before, write_raster(tmp_path / "nir.tif", after, **rgba))[0].after) == [1, 2, 3, 4]
    after[3] = 255
    after[3, 20:30, 20:30] = 0
    pair, block, _ = opened(before[:3], write_raster(tmp_path / "after.tif", after, **rgba))
    assert pair.matched and np.array_equal(block.valid, after[3] > 0)
    gdal.Translate(str(tmp_path / "masked.tif"), str(tmp_path / "after.tif"), bandList=[1, 2, 3], maskBand=4)
    assert np.array_equal(opened(before[:3], str(tmp_path / "masked.tif"))[1].valid, after[3] > 0)


@pytest.mark.parametrize("bands", [1, 4])
@pytest.mark.parametrize("fill", [0, -9999])
def test_an_undeclared_border_is_no_data_unless_the_user_says_otherwise(opened, bands, fill):
    rows, cols = np.mgrid[:96, :120]
    border = (rows + cols < 30) | (cols > 115)
    after = np.where(border, np.float32(fill), AFTER[:bands])
    _, block, said = opened(BEFORE[:bands], after)
    assert np.array_equal(block.valid, ~border) and f"after.tif is taken as no data: the value {fill} in" in said
    assert opened(BEFORE[:bands], after, after_nodata="declared")[1].valid.all()


def test_radar_water_that_reaches_the_edge_is_data(opened):
    rows, cols = np.mgrid[:96, :120]
    ground = np.where(np.hypot(rows, cols) < 40, np.hypot(rows, cols) / 20, 100)
    before, after = (np.random.default_rng(seed).gamma(4, ground / 4).clip(0, 255).astype(np.uint8) for seed in (0, 1))
    assert not after[0, :8].any() and opened(before, after)[1].valid.all()


def test_useless_bands_are_dropped_from_both_dates_and_the_pixels_kept(opened):
    before = landscape(8, 96, 120)
    after = before + 5
    before[1], after[3] = np.nan, 7
    after[6] = np.random.default_rng(0).normal(1000, 200, (96, 120))
    pair, block, _ = opened(before, after)
    assert numbers(pair.before) == numbers(pair.after) == [1, 3, 5, 6, 8] and block.valid.all()
    assert dict(pair.after.dropped) == {2: "not usable on the other date", 4: "constant", 7: "pure noise"}
    assert dict(pair.before.dropped)[2] == "empty"


@pytest.mark.parametrize("bands", [1, 2, 4])
def test_speckle_is_not_dropped_as_noise(opened, bands):
    before, after = (np.random.default_rng(seed).exponential(BEFORE[:bands]) for seed in (0, 1))
    assert len(opened(before, after)[0].after.bands) == bands


def test_a_blank_image_is_refused(opened):
    with pytest.raises(InputError, match=r"after\.tif has no usable band"):
        opened(after=np.zeros_like(AFTER))


def test_two_sensors_are_matched_by_wavelength(opened, tmp_path):
    before = write_raster(tmp_path / "b.tif", BEFORE, wavelengths=[485, 660, 835, 11450])
    after = write_raster(tmp_path / "a.tif", landscape(5, 96, 120), wavelengths=[865, 655, 561, 482, 443])
    pair, _, said = opened(before, after)
    assert (numbers(pair.before), numbers(pair.after), pair.matched) == ([1, 2, 3], [4, 2, 1], True)
    assert "3 bands were matched by wavelength" in said


def test_bands_in_another_order_are_matched_by_name(opened, tmp_path):
    names = ["blue", "green", "red", "nir"]
    before = write_raster(tmp_path / "b.tif", BEFORE, names=names)
    pair, block, _ = opened(before, write_raster(tmp_path / "a.tif", AFTER[::-1], names=names[::-1]))
    assert np.array_equal(block.after, AFTER) and pair.after.rgb == (2, 1, 0)


def test_dates_with_other_bands_each_keep_their_own(opened):
    pair, block, _ = opened(BEFORE[:1], AFTER[:3])
    assert (len(block.before), len(block.after), pair.matched) == (1, 3, False)


def test_the_users_choice_of_bands_is_followed_and_remembered(opened):
    pair, block, _ = opened(before_bands="4, 1–2")
    assert numbers(pair.before) == numbers(pair.after) == [1, 2, 4]
    pair, block, _ = opened(before_bands="4,1", after_bands="2 3")
    assert np.array_equal(block.before, BEFORE[[3, 0]]) and np.array_equal(block.after, AFTER[1:3])
    assert np.array_equal(opened(bands=json.loads(json.dumps(pair.band_choice)))[1].before, block.before)
    with pytest.raises(InputError, match="has bands 1 to 4, so “2-9” cannot be used"):
        opened(after_bands="2-9")


def test_a_remembered_choice_is_checked_against_new_images(opened, tmp_path):
    wavelengths = [480, 560, 660, 830]
    before = write_raster(tmp_path / "b.tif", BEFORE, wavelengths=wavelengths)
    choice = opened(before, write_raster(tmp_path / "a.tif", AFTER, wavelengths=wavelengths))[0].band_choice
    reversed_ = write_raster(tmp_path / "r.tif", AFTER[::-1], wavelengths=wavelengths[::-1])
    assert np.array_equal(opened(before, reversed_, choice)[1].after, AFTER)
    for after in (AFTER[:3], write_raster(tmp_path / "o.tif", AFTER, wavelengths=[480, 560, 660, 1600])):
        with pytest.raises(InputError, match="do not match the 4 that the model was trained on"):
            opened(before, after, choice)
    with pytest.raises(InputError, match=r"Band 2 of after\.tif is empty, but the model needs it"):
        opened(before, AFTER * np.array([1, np.nan, 1, 1])[:, None, None], choice)
    with pytest.raises(InputError, match="list of bands is damaged"):
        opened(bands={"before": 3})


QUALITY = {  # clear land, water, shadow and cloud, from each product's guide
    "Fmask": (0, 1, 2, 4),
    "SCL": (4, 6, 3, 9),
    "QA_PIXEL": (21824, 21952, 23888, 22280),
}


@pytest.mark.parametrize("coding", QUALITY)
@pytest.mark.parametrize("form", ["named band", "unnamed band", "file", "coarser file"])
def test_a_quality_band_hides_cloud_and_shadow_but_not_water(opened, tmp_path, coding, form):
    cover = np.zeros((96, 120), int)
    cover[:10], cover[20:30], cover[40:60] = 1, 2, 3
    codes = np.array(QUALITY[coding], np.uint16)[cover]
    if "band" in form:
        names = ["b", "g", "r", "n", coding] if form == "named band" else ()
        after = write_raster(tmp_path / "a.tif", [*AFTER.astype(np.uint16), codes], names=names)
        assert opened(after=after, after_mask="none")[1].valid.all()
        pair, block, said = opened(after=after)
    else:
        step = 1 if form == "file" else 2
        transform = (500000, 10 * step, 0, 5000000, 0, -10 * step)
        pair, block, said = opened(after_mask=write_raster(tmp_path / "m.tif", codes[::step, ::step], transform))
    assert np.array_equal(block.valid, cover < 2) and pair.matched and len(block.after) == 4
    assert f"by the {coding} codes" in said


def test_masks_and_an_area_of_interest_add_up(opened, tmp_path):
    cloud = np.zeros((96, 120), np.uint8)
    cloud[:20] = 1
    _, block, _ = opened(
        before_mask=write_raster(tmp_path / "m.tif", cloud, nodata=0),
        after_mask=write_features(tmp_path / "m.geojson", [(box(0, 50, 120, 46), "")]),
        area=write_features(tmp_path / "area.geojson", [(box(10, 0, 30, 96), "")]),
    )
    assert block.valid[20:50, 10:40].all() and block.valid.sum() == 30 * 30


def test_masks_that_cannot_be_right_are_refused(opened, tmp_path):
    with pytest.raises(InputError, match="no known cloud code"):
        opened(after_mask=write_raster(tmp_path / "m.tif", BEFORE[0]))
    with pytest.raises(InputError, match="covers no part of the images"):
        opened(area=write_features(tmp_path / "far.geojson", [(box(900, 900, 5, 5), "")]))
    with pytest.raises(InputError, match="no pixel with data on both dates"):
        opened(after_mask=write_raster(tmp_path / "m.tif", np.ones((96, 120), np.uint8)))


def test_two_dates_may_be_bands_of_one_file(opened, tmp_path):
    stack = write_raster(tmp_path / "stack.tif", [*BEFORE, *AFTER])
    assert np.array_equal(opened(stack, stack, before_bands="1-4", after_bands="5-8")[1].after, AFTER)


@pytest.mark.parametrize("layout", [["TILED=YES", "INTERLEAVE=BAND"], ["TILED=YES"], ["BLOCKYSIZE=16"]])
def test_the_survey_of_a_large_empty_scene_finds_its_data(tmp_path, layout):
    patch = landscape(3, 200, 200).astype(np.int16)
    for name, gain in (("b.tif", 1), ("a.tif", 2)):
        options = ["SPARSE_OK=YES", *layout]
        dataset = gdal.GetDriverByName("GTiff").Create(str(tmp_path / name), 9000, 9000, 3, gdal.GDT_Int16, options)
        dataset.SetGeoTransform(TRANSFORM)
        for number in (1, 2, 3):
            dataset.GetRasterBand(number).SetNoDataValue(-1)
        dataset.WriteArray(patch * gain, 7100, 6300)
        del dataset
    pair = open_pair(Images(str(tmp_path / "b.tif"), str(tmp_path / "a.tif")), Feedback())
    assert sum(block.valid.sum() for block in pair.survey) == 200 * 200
    assert np.array_equal(pair.read(Window(7100, 6300, 200, 200)).after, 2 * patch)
    assert not pair.read(Window(0, 0, 256, 256)).valid.any()


@pytest.mark.slow
def test_the_survey_of_a_large_scene_is_bounded_and_spread_and_its_border_found(tmp_path):
    paths = []
    for name, date in (("b", BEFORE), ("a", AFTER)):
        small = write_raster(tmp_path / f"{name}.tif", np.pad(date[:3], ((0, 0), (0, 0), (8, 0))).astype(np.uint16))
        gdal.Translate(str(tmp_path / f"{name}.vrt"), small, width=6400, height=4800)
        paths.append(str(tmp_path / f"{name}.vrt"))
    pair = open_pair(Images(*paths), Feedback())
    assert sum(block.before.nbytes + block.after.nbytes for block in pair.survey) <= SURVEY_BYTES
    assert len({(block.window.col // 1600, block.window.row // 1600) for block in pair.survey}) == 12
    assert pair.read(Window(390, 100, 20, 1)).valid.tolist() == [[False] * 10 + [True] * 10]


@pytest.mark.parametrize(
    ("nodata", "rows"),
    [("", [1]), ("7", [1, 2]), ("none, 7", [2]), ("none", []), ("2:7", [1]), ("1: 6.5 .. 9", [1, 2, 3]), ("..6", [1])],
)
def test_the_user_adds_to_the_files_no_data_value_or_replaces_it(opened, tmp_path, nodata, rows):
    after = AFTER.astype(np.uint16)
    after[0, 1:4, 50] = 5, 7, 9
    pair, block, _ = opened(after=write_raster(tmp_path / "a.tif", after, nodata=5), after_nodata=nodata)
    assert np.argwhere(~block.valid).tolist() == [[row, 50] for row in rows]
    assert np.array_equal(reopen(json.loads(json.dumps(pair.plan))).read(pair.grid.window).valid, block.valid)


def test_the_users_crs_replaces_the_files(opened, tmp_path):
    wrong = write_raster(tmp_path / "a.tif", AFTER, epsg=32733)
    pair, block, _ = opened(after=wrong, after_crs="EPSG:32633")
    assert np.array_equal(block.after, AFTER) and block.valid.all()
    assert opened(after=wrong, before_crs="EPSG:32733")[0].summary["crs"] == "WGS 84 / UTM zone 33S"
    assert np.array_equal(reopen(json.loads(json.dumps(pair.plan))).read(pair.grid.window).after, AFTER)


@pytest.mark.parametrize(
    ("option", "cause"),
    [
        ({"after_crs": "UTM please"}, "“UTM please”, given for after.tif, is not a known CRS"),
        ({"after_nodata": "black"}, "“black” cannot be the no-data values of after.tif"),
        ({"after_nodata": "9..3"}, "cannot be the no-data values"),
        ({"before_nodata": "5:0"}, "before.tif has no band 5"),
    ],
)
def test_a_correction_that_cannot_be_read_is_refused(opened, option, cause):
    with pytest.raises(InputError, match=cause):
        opened(**option)


def test_bands_are_matched_by_their_declared_colours_also_for_a_saved_model(opened, tmp_path):
    def coloured(name, values, order):
        dataset = gdal.Translate(str(tmp_path / f"{name}.vrt"), write_raster(tmp_path / f"{name}.tif", values[order]))
        for number, band in enumerate(order, 1):
            dataset.GetRasterBand(number).SetColorInterpretation(gdal.GCI_RedBand + band if band < 3 else 0)
        return str(tmp_path / f"{name}.vrt")

    pair, block, _ = opened(coloured("b", BEFORE, [0, 1, 2, 3]), coloured("a", AFTER, [2, 1, 0, 3]))
    assert np.array_equal(block.after, AFTER) and numbers(pair.after) == [3, 2, 1, 4]
    block = opened(coloured("c", BEFORE, [2, 1, 0, 3]), coloured("d", AFTER, [1, 0, 2, 3]), pair.band_choice)[1]
    assert np.array_equal(block.before, BEFORE) and np.array_equal(block.after, AFTER)


def test_bands_that_a_model_never_used_are_called_so_and_may_be_missing(opened, tmp_path):
    names = ["coastal", "green", "nir", "swir"]
    dates = [write_raster(tmp_path / f"{n}.tif", date, names=names) for n, date in enumerate((BEFORE, AFTER))]
    choice = opened(*dates, before_bands="2-3", after_bands="2-3")[0].band_choice
    assert "1, 4 (not used by the model)" in opened(*dates, choice)[2]
    fewer = write_raster(tmp_path / "fewer.tif", AFTER[1:], names=names[1:])
    assert np.array_equal(opened(dates[0], fewer, choice)[1].after, AFTER[1:3])


def test_very_different_pixel_sizes_are_warned_of(opened, tmp_path):
    coarse = AFTER.reshape(4, 12, 8, 15, 8).mean((2, 4))
    said = opened(after=write_raster(tmp_path / "a.tif", coarse, (500000, 80, 0, 5000000, 0, -80)))[2]
    assert "before.tif has pixels of 10 m, but a.tif of 80 m" in said and "shifted" not in said
    assert "pixels of" not in opened(after=write_raster(tmp_path / "a.tif", AFTER, (500000, 20, 0, 5e6, 0, -20)))[2]


@pytest.mark.parametrize("nested", [False, True])
def test_a_mosaic_names_its_missing_tile(opened, tmp_path, nested):
    west = write_raster(tmp_path / "west.tif", AFTER[..., :60])
    east = write_raster(tmp_path / "east & more.tif", AFTER[..., 60:], (500600, *TRANSFORM[1:]))
    gdal.BuildVRT(str(tmp_path / "mosaic.vrt"), [west, east])
    gdal.Translate(str(tmp_path / "outer.vrt"), str(tmp_path / "mosaic.vrt"))
    (tmp_path / "east & more.tif").unlink()
    with pytest.raises(InputError, match=r"\.vrt refers to files that are missing: .*east & more\.tif\. Put"):
        opened(after=str(tmp_path / ("outer.vrt" if nested else "mosaic.vrt")))
