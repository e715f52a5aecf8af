"""Cloud masks of every usual kind hide cloud and shadow, and nothing else."""

import json

import numpy as np
import pytest
from changescope.engine.errors import InputError
from changescope.engine.pairs.clouds import roles
from changescope.engine.pairs.pair import reopen
from changescope.engine.rasters.bands import Band
from synthetic import landscape, write_raster

LAND, WATER, SHADOW, CLOUD, SNOW = range(5)
COVER = np.zeros((96, 120), int)
COVER[:12], COVER[20:28, 10:70], COVER[40:60, 30:100], COVER[80:86, :40] = WATER, SHADOW, CLOUD, SNOW
HIDDEN = np.isin(COVER, (SHADOW, CLOUD))
BEFORE = landscape(4, 96, 120) * np.float32([1, 0.4, 1, 1, 3])[COVER]
AFTER = BEFORE * np.float32([1, 1, 0.3, 1, 1])[COVER] + 3000 * (COVER == CLOUD) + 20
NOISE = np.random.default_rng(0).random(COVER.shape)


def coded(*codes, dtype=np.uint16):
    """A mask with these values for land, water, shadow, cloud and snow."""
    return np.array(codes, dtype)[COVER]


MASKS = {  # the file's name, its values, and its no-data value
    "Fmask": ("scene_fmask", coded(0, 1, 2, 4, 3), 255),
    "Fmask without a name": ("m", coded(0, 1, 2, 4, 3), None),
    "python-fmask": ("scene_fmask", coded(1, 5, 3, 2, 4), 0),
    "python-fmask without a name": ("cloud", coded(1, 5, 3, 2, 4), 0),
    "python-fmask without water": ("fmask", coded(1, 1, 3, 2, 4), 0),
    "HLS": ("HLS.S30.T33.Fmask", coded(64, 96, 72, 66, 80), 255),
    "pixel_qa": ("m", coded(322, 324, 328, 480, 336), 1),
    "BQA": ("LC08_BQA", coded(2720, 2720, 2976, 2800, 3744), 1),
    "MODIS": ("state_1km", coded(8, 48, 12, 9, 4104), None),
    "FORCE": ("20200101_QAI", coded(0, 32, 8, 4, 16), 1),
    "thick, thin and shadow": ("m", coded(0, 0, 3, 1, 0), 0),
    "0 and 255": ("m", coded(0, 0, 255, 255, 0), None),
    "1 is clear": ("cloud_mask", coded(1, 1, 0, 0, 1), None),
    "1 is clear, and 0 is no data": ("m", coded(1, 1, 0, 0, 1), 0),
    "1 is clear, and the rest is NaN": ("valid", coded(1, 1, np.nan, np.nan, 1, dtype=np.float32), np.nan),
    "Cloud Score+": ("m", coded(0.7, 0.7, 0.3, 0, 0.7, dtype=np.float32) + 0.25 * NOISE, None),
    "per cent of cloud": ("m", coded(0, 0, 45, 70, 0) + (30 * NOISE).astype(np.uint16), None),
    "a fraction of cloud": ("cloud_score", coded(0, 0, 0.5, 0.7, 0, dtype=np.float32) + 0.3 * NOISE, None),
}


@pytest.mark.slow
@pytest.mark.parametrize("kind", MASKS)
def test_a_mask_file_hides_cloud_and_shadow_but_not_water_or_snow(opened, tmp_path, kind):
    name, values, nodata = MASKS[kind]
    pair, block, said = opened(BEFORE, AFTER, after_mask=write_raster(tmp_path / f"{name}.tif", values, nodata=nodata))
    assert np.array_equal(~block.valid, HIDDEN)
    assert ("high values are taken to mean clear" in said) == kind.startswith(("1 is clear", "Cloud Score+"))
    assert np.array_equal(reopen(json.loads(json.dumps(pair.plan))).read(block.window).valid, block.valid)


@pytest.mark.parametrize("form", ["named", "unnamed", "stacked"])
def test_planets_udm2(opened, tmp_path, form):
    none = np.zeros_like(COVER)
    udm = np.array([COVER < 2, COVER == SNOW, COVER == SHADOW, none, none, COVER == CLOUD, 50 + 50 * NOISE, none], "u1")
    names = ["clear", "snow", "shadow", "haze_light", "haze_heavy", "cloud", "confidence", "udm1"]
    if form == "stacked":
        pair, block, _ = opened(BEFORE, write_raster(tmp_path / "a.tif", [*AFTER, *udm], names=[*"bgrn", *names]))
    else:
        pair, block, _ = opened(
            BEFORE, AFTER, after_mask=write_raster(tmp_path / "m.tif", udm, names=names * (form == "named"))
        )
    assert np.array_equal(~block.valid, HIDDEN) and pair.matched and len(block.after) == 4


def test_the_auxiliary_bands_of_gdals_sentinel_2_subdataset_are_no_spectra(opened, tmp_path):
    names = [f"B{n}, central wavelength {nm} nm" for n, nm in ((5, 705), (6, 740), (7, 783), (11, 1610))]
    names += [
        "AOT, Aerosol Optical Thickness map (at 550nm)",
        "CLD, Raster mask values range from 0 for high confidence",
    ]
    names += [
        "SCL, Scene Classification",
        "SNW, Raster mask values range from 0",
        "WVP, Scene-average Water Vapour map",
    ]
    extra = [100 + 20 * NOISE, coded(0, 0, 0, 90, 45), coded(4, 6, 3, 9, 11), coded(0, 0, 0, 0, 90), BEFORE[0] / 2]
    clear = [*extra[:1], 0 * COVER, 0 * COVER + 4, *extra[3:]]
    pair, block, said = opened(
        *(
            write_raster(tmp_path / f"{n}.tif", d, names=names)
            for n, d in enumerate(([*BEFORE, *clear], [*AFTER, *extra]))
        )
    )
    assert [band.number for band in pair.after.bands] == [1, 2, 3, 4] and np.array_equal(~block.valid, HIDDEN)
    assert "Cloud and shadow are left out, by the SCL codes in 1.tif (SCL)." in said


@pytest.mark.slow
@pytest.mark.parametrize("place", [0, 2, 4])
@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("", coded(21824, 21952, 23888, 22280, 30048)),
        ("", coded(4, 6, 3, 9, 11)),
        ("", coded(1, 5, 3, 2, 4)),
        ("20230301T025551_20230301T030437_T51SUR_SCL", coded(4, 6, 3, 9, 11)),
        ("cs_cdf", coded(0.9, 0.8, 0.5, 0.1, 0.65, dtype=np.float32)),
        ("Cloud mask", coded(0, 0, 1, 1, 0)),
        ("dataMask", coded(1, 1, 0, 0, 1)),
    ],
)
def test_a_quality_band_is_found_at_any_place_in_a_stack(opened, tmp_path, name, values, place):
    stack, names = np.insert(AFTER, place, values, 0), np.insert(np.array([""] * 4, object), place, name).tolist()
    _, block, _ = opened(BEFORE, write_raster(tmp_path / "a.tif", stack, names=names))
    assert np.array_equal(~block.valid, HIDDEN) and np.allclose(block.after[:, ~HIDDEN], AFTER[:, ~HIDDEN])


@pytest.mark.parametrize("name", ["cloud_free_B4", "B10", "masked_red", "Mask (Band 1:scene.dat)", "sclera", "nir"])
def test_the_name_of_a_measurement_is_no_quality_band(name):
    assert roles.role_of_band(Band(1, name)) == ""


def test_landsats_cirrus_band_is_a_measurement(opened, tmp_path):
    assert len(opened(after=write_raster(tmp_path / "a.tif", AFTER, names=[*"bgr", "cirrus"]))[0].after.bands) == 4


@pytest.mark.parametrize(("name", "cloud"), [("QA60", 1024), ("MSK_CLDPRB", 80), ("cloud", 1)])
def test_a_mask_without_a_code_for_shadow_is_not_said_to_hide_it(opened, tmp_path, name, cloud):
    after = write_raster(tmp_path / "a.tif", [*AFTER, coded(0, 0, 0, cloud, 0)], names=[*"bgrn", name])
    _, block, said = opened(BEFORE, after)
    assert np.array_equal(~block.valid, COVER == CLOUD) and f"a.tif ({name})" in said and "shadow" not in said


def test_a_mask_of_dark_ground_is_not_turned_round(opened, tmp_path):
    dark = np.zeros_like(COVER)
    dark[:60] = 1
    before = landscape(4, 96, 120) * np.float32([1, 0.2])[dark]
    assert np.array_equal(
        opened(before, before + 9, after_mask=write_raster(tmp_path / "m.tif", dark.astype("u1")))[1].valid, dark == 0
    )


def test_a_coding_in_doubt_is_asked_for_and_the_answer_followed(opened, tmp_path):
    values = coded(10, 20, 30, 40, 50)
    mask, stack = (
        write_raster(tmp_path / "m.tif", values),
        write_raster(tmp_path / "a.tif", [*AFTER, values], names=[*"bgrn", "QA"]),
    )
    with pytest.raises(InputError, match=r"m\.tif has the values 10, 20, 30, 40, 50, .* Which of them hide"):
        opened(BEFORE, AFTER, after_mask=mask)
    _, block, said = opened(BEFORE, stack)
    assert block.valid.all() and "a.tif (QA) has the values 10, 20" in said
    for how in ({"after": AFTER, "after_mask": mask}, {"after": stack}, {"after": stack, "after_mask": "5"}):
        _, block, said = opened(BEFORE, after_mask_values="30..40", **how)
        assert np.array_equal(~block.valid, HIDDEN) and "Which" not in said and "the values 30..40" in said


def test_the_user_overrules_a_coding_or_turns_it_off(opened, tmp_path):
    stack = write_raster(tmp_path / "a.tif", [*AFTER, coded(4, 6, 3, 9, 11)], names=[*"bgrn", "SCL"])
    assert np.array_equal(~opened(BEFORE, stack, after_mask_values="9, 11")[1].valid, COVER >= CLOUD)
    assert np.array_equal(~opened(BEFORE, stack, after_mask_values="fmask")[1].valid, COVER == LAND)
    assert opened(BEFORE, stack, after_mask_values="none")[1].valid.all()
    with pytest.raises(InputError, match=r"“white” cannot be the mask values of a\.tif"):
        opened(BEFORE, stack, after_mask_values="white")
    with pytest.raises(InputError, match=r"after\.tif, but it has no quality band"):
        opened(BEFORE, AFTER, after_mask_values="1")


def test_a_mask_follows_the_correction_of_its_images_crs(opened, tmp_path):
    after, mask = (
        write_raster(tmp_path / f"{n}.tif", v, epsg=32733) for n, v in enumerate((AFTER, HIDDEN.astype("u1")))
    )
    assert np.array_equal(~opened(BEFORE, after, after_mask=mask, after_crs="EPSG:32633")[1].valid, HIDDEN)
