"""Undeclared fill is no data, and saturation and dark water are data."""

import json

import numpy as np
import pytest
from changescope.engine import detect
from changescope.engine.errors import InputError
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.inputs import Images
from changescope.engine.pairs import pair as pair_module
from changescope.engine.pairs import plan
from changescope.engine.pairs.fill import morphology
from changescope.engine.pairs.fill.morphology import dilated
from changescope.engine.pairs.fill.scout import fill_of_whole
from changescope.engine.pairs.notes import explain_fill
from changescope.engine.pairs.pair import open_pair, reopen
from changescope.engine.rasters.raster import Raster
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from scipy import ndimage
from synthetic import landscape, read_raster, tiny_pair, write_raster

SIDE = 256
GROUND = landscape(4, SIDE, SIDE)
BYTES = ((GROUND[:3] - 1000) / 7 + 120).clip(0, 255).astype(np.uint8)
ROWS, COLS = np.mgrid[:SIDE, :SIDE]
COLLAR = (ROWS + 0.6 * COLS < 90) | (COLS > 235 + ROWS / 20)


def blobs(share, seed=0, side=SIDE, size=6):
    field = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=(side, side)), size)
    return field > np.quantile(field, 1 - share)


def places(kind, seed, side):
    rows, cols = np.mgrid[:side, :side]
    random = np.random.default_rng(seed)
    return {
        "cloud": blobs(random.uniform(0.02, 0.15), seed, side, 5),
        "corner": rows + cols * random.uniform(0.5, 2) < random.uniform(0.2, 0.5) * side,
        "stripes": (rows + cols * random.uniform(0, 0.3)) % 24 < random.integers(2, 5),
        "frame": np.minimum(rows, side - 1 - cols) < random.integers(1, 6),
    }[kind]


@pytest.fixture(scope="module")
def scene(tmp_path_factory):
    return tmp_path_factory.mktemp("fill"), tiny_pair(tmp_path_factory.mktemp("pair"))


@pytest.mark.slow
@settings(max_examples=30, deadline=None, derandomize=True, phases=[Phase.generate])
@given(
    st.sampled_from(["cloud", "corner", "stripes", "frame"]),
    st.sampled_from(["all", "one", "ragged"]),
    st.one_of(st.sampled_from([0, 1, -1, 255, 9999, -9999, 32767, -32768]), st.integers(-32768, 32767)),
    st.sampled_from([np.int16, np.float32]),
    st.integers(0, 1000),
)
def test_random_fill_in_random_places_gives_the_map_of_its_declared_twin(scene, kind, bands, value, dtype, seed):
    folder, pair = scene
    after, gap = read_raster(pair.after).astype(dtype), places(kind, seed, 96)
    after[after == value] += 1
    for band in [seed % 4] if bands == "one" else range(4):
        after[band][ndimage.binary_dilation(gap, iterations=band) if bands == "ragged" and band else gap] = value
    maps = [
        read_raster(detect(pair.before, path, model="irmad", out=folder / "run", threads=1).files["change"])
        for path in (write_raster(folder / "a.tif", after), write_raster(folder / "b.tif", after, nodata=value))
    ]
    assert (maps[1][gap] == 255).all() and np.array_equal(*maps)


@given(st.integers(0, 100), st.integers(1, 7))
def test_the_morphology_equals_scipys(seed, side):
    mask = blobs(0.5, seed, 24, 1.5)
    assert np.array_equal(morphology.opened(mask, side), ndimage.binary_opening(mask, np.ones((side, side))))
    assert np.array_equal(dilated(mask, side), ndimage.binary_dilation(mask, np.ones((2 * side + 1,) * 2)))


@pytest.mark.parametrize("value", [-9999, 1e20])
def test_one_wild_pixel_is_fill(opened, value):
    after = GROUND + 5
    after[2, 40, 50] = value
    assert np.argwhere(~opened(GROUND, after)[1].valid).tolist() == [[40, 50]]


def test_two_fills_and_a_colour_are_each_found_and_named(opened):
    after, holes, gap = GROUND + 5, blobs(0.05) & ~COLLAR, (ROWS // 8 == 20) & (COLS // 8 == 20)
    after[:, holes], after[:, gap], after[:, COLLAR] = -9999, -32768, np.array([[255], [0], [255], [7]])
    _, block, said = opened(GROUND, after)
    assert np.array_equal(~block.valid, holes | gap | COLLAR)
    assert all(f"the value {value} in bands 1-4" in said for value in (-9999, -32768, "(255, 0, 255, 7)"))


def test_a_band_that_is_mostly_fill_is_left_out_and_its_pixels_kept(opened):
    after = GROUND + 5
    after[1, :200] = 0
    pair, block, _ = opened(GROUND, after)
    assert block.valid.all() and pair.after.dropped == ((2, "empty"),)


@pytest.mark.parametrize("bands", [1, 3])
@pytest.mark.parametrize(("gain", "offset"), [(3, -240), (2, -20), (2, -180)], ids=["both", "bright", "dark"])
def test_clipped_ground_is_data_also_beside_a_border_of_the_same_value(opened, bands, gain, offset):
    clipped = (BYTES[:bands] * float(gain) + offset).clip(0, 255).astype(np.uint8)
    assert opened(BYTES[:bands], clipped)[1].valid.all()
    value = 0 if offset == -180 else 255
    assert (clipped == value).all(0).mean() > 0.03
    lost = ~opened(BYTES[:bands], np.where(COLLAR, np.uint8(value), clipped))[1].valid
    assert lost[COLLAR].all() and lost[~COLLAR].mean() < 0.01


@pytest.mark.parametrize("centre", [(128, 128), (0, 0)], ids=["inside", "in a corner"])
def test_a_lake_that_is_black_in_every_band_is_data(opened, centre):
    shore = np.hypot(ROWS - centre[0], COLS - centre[1]) - 70 + ndimage.gaussian_filter(GROUND[0] - 1000, 4) / 8
    after = (BYTES * (shore / 4).clip(0, 1)).astype(np.uint8)
    assert (after == 0).all(0).sum() > 3000 and opened(BYTES, after)[1].valid.all()


def test_saturation_that_a_product_flags_with_a_high_value_is_data(opened):
    after = GROUND + 5
    after[:2][after[:2] > 1400] = 16000
    assert (after == 16000).sum() > 500 and opened(GROUND, after)[1].valid.all()


@pytest.mark.parametrize(
    ("spectrum", "lost"), [([300, 500, 350, 2600], 0), (300, 0), (2000, 0), (0, 2400), (9999, 2400)]
)
def test_a_flat_rectangle_inside_the_image_is_data_if_the_ground_could_look_so(opened, spectrum, lost):
    after = GROUND + 5
    after[:, 50:90, 60:120] = np.reshape(spectrum, (-1, 1, 1))
    assert (~opened(GROUND, after)[1].valid).sum() == lost


def test_ragged_patches_of_a_value_within_the_grounds_range_are_fill(opened):
    gap = blobs(0.05) & (np.hypot(ROWS - 128, COLS - 128) < 120)
    assert np.array_equal(~opened(GROUND, np.where(gap, np.float32(1000), GROUND + 5))[1].valid, gap)


def test_samples_that_all_lie_on_fill_are_refused_with_the_way_to_overrule_it(scene, tmp_path):
    _, pair = scene
    after = write_raster(tmp_path / "a.tif", np.where(pair.truth, 9999, read_raster(pair.after)).astype(np.uint16))
    with pytest.raises(InputError, match=r'where a\.tif has one flat value.* to "declared"'):
        detect(pair.before, after, pair.samples, model="cva", out=tmp_path / "run")
    run = detect(pair.before, after, pair.samples, model="cva", out=tmp_path / "run", after_nodata="declared")
    assert np.array_equal(read_raster(run.files["change"]), pair.truth)


def test_the_colours_of_a_drawing_are_data(opened):
    before = np.where(COLLAR, 0, 200).astype(np.uint8)
    assert opened(before, np.where(blobs(0.2), 90, before).astype(np.uint8))[1].valid.all()


@pytest.mark.parametrize(("value", "gap"), [(0, COLLAR), (255, COLLAR), (0, np.hypot(ROWS - 120, COLS - 130) < 50)])
def test_fill_that_jpeg_has_frayed_is_found_with_its_fringe(opened, tmp_path, value, gap):
    options = ["COMPRESS=JPEG", "PHOTOMETRIC=YCBCR", "TILED=YES"]
    after = write_raster(tmp_path / "a.tif", np.where(gap, np.uint8(value), BYTES), creationOptions=options)
    assert (read_raster(after)[:, gap] != value).any(0).sum() > 500
    lost = ~opened(BYTES, after)[1].valid
    assert lost[gap].mean() > 0.99 and not lost[~ndimage.binary_dilation(gap, iterations=5)].any()


@pytest.mark.parametrize(("value", "gap"), [(0, COLLAR), (-9999, blobs(0.1))])
def test_fill_that_resampling_has_smeared_is_found_with_its_fringe(opened, value, gap):
    weight = ndimage.shift(gap.astype(np.float32), (0.4, 0.3), order=1, mode="nearest")
    lost = ~opened(GROUND, (GROUND + 5) * (1 - weight) + value * weight)[1].valid
    assert lost[weight > 0].mean() > 0.99 and not lost[~ndimage.binary_dilation(gap, iterations=5)].any()


@pytest.fixture
def large(tmp_path, monkeypatch):
    """Opens a pair of 1280 pixels a side as a whole tile is opened: from a sample."""
    monkeypatch.setattr(plan, "SMALL_BYTES", 0)
    monkeypatch.setattr(pair_module, "SMALL_BYTES", 0)
    monkeypatch.setattr(pair_module, "SURVEY_BYTES", 2_000_000)

    def open_(before, after, *options):
        paths = [
            write_raster(tmp_path / f"{n}.tif", date, creationOptions=["TILED=YES", *(options if n else ())])
            for n, date in enumerate((before, after))
        ]
        return open_pair(Images(*paths), Feedback())

    return open_


def widened(image):
    return np.pad(image, ((0, 0), (0, 4 * SIDE), (0, 4 * SIDE)), "symmetric")


@pytest.mark.parametrize("value", [0, -9999, 32767])
def test_a_gap_that_the_survey_missed_is_found_when_it_is_read(large, value):
    before = widened(GROUND + 500).astype(np.int16)
    after = before + 5
    after[1, 1021:1026, 509:515] = value
    pair, feedback = large(before, after), Feedback()
    assert not pair.after.fill.patterns
    assert np.array_equal(~pair.read(pair.grid.window).valid, after[1] == value)
    explain_fill(pair.after, feedback)
    assert f"the value {value} in bands 2." in feedback.notes[0]


@pytest.mark.slow
@pytest.mark.parametrize("form", ["narrow", "saturated", "jpeg"])
def test_the_border_of_a_large_image_is_found_and_is_the_same_in_every_window(large, form):
    before, (rows, cols) = widened(BYTES), np.mgrid[: 5 * SIDE, : 5 * SIDE]
    gap = cols > 5 * SIDE - 4 if form == "narrow" else rows + 0.7 * cols < 700
    after = (before * (1.5 if form == "saturated" else 0.9)).clip(0, 255).astype(np.uint8)
    pair = large(before, np.where(gap, np.uint8(255), after), *["COMPRESS=JPEG"] * (form == "jpeg"))
    lost = ~pair.read(pair.grid.window).valid
    assert lost[gap].mean() > 0.999 and not lost[~dilated(gap, 20)].any()
    assert form != "saturated" or (after[:, ~gap] == 255).all(0).sum() > 10_000
    again = reopen(json.loads(json.dumps(pair.plan)))
    assert all(np.array_equal(~again.read(w).valid, lost[w.slices()]) for w in pair.grid.window.split(333, 150))


@pytest.mark.slow
def test_no_real_scene_loses_a_pixel(real_data):
    paths = [*real_data.glob("scenes/*/before.tif"), *real_data.glob("scenes/*/after.tif")]
    paths += real_data.glob("files/landsat_pair/*.gtif")  # with saturation flagged as 16000
    assert len(paths) >= 32
    for path in paths:
        raster = Raster(str(path))
        numbers = [band.number for band in raster.bands][: 7 if path.suffix == ".gtif" else None]
        assert fill_of_whole(raster, numbers, raster.grid.window)[0] is None, path
