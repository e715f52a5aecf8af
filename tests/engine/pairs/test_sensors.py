"""Pairs of two sensors. What each band should see is integrated from a finely sampled spectrum, in deliveries.py."""

import json

import deliveries as build
import numpy as np
import pytest
from changescope.engine import apply, detect
from changescope.engine.errors import InputError
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.inputs import Images
from changescope.engine.pairs.pair import open_pair, reopen
from changescope.engine.rasters import spectral
from changescope.engine.rasters.bands import Band
from changescope.engine.rasters.grid import Window
from deliveries import ENMAP_SWIR, ENMAP_VNIR, PRISMA_SWIR, PRISMA_VNIR, measured
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage
from synthetic import read_raster

SIDE = 48
ENMAP = sorted(ENMAP_VNIR + ENMAP_SWIR)
OLI = [(482, 60), (561, 57), (655, 37), (865, 28)]


def bands_of(table):
    return [Band(number, "", centre, width=width) for number, (centre, width) in enumerate(table, 1)]


def ground(changed):
    """The shares of vegetation, clay soil and other soil. The lower squares change only in the clay's absorption."""
    field = ndimage.gaussian_filter(np.random.default_rng(0).normal(size=(SIDE, SIDE)), 1.5)
    green = (0.5 + field / field.std() / 6).clip(0.1, 0.9)
    shares, truth = np.stack([green, 1 - green, 0 * green]), np.zeros((SIDE, SIDE), bool)
    for row, col in ((10, 8), (10, 30), (30, 10), (32, 32)):
        square = np.s_[:, row : row + 8, col : col + 8]
        truth[square[1:]] = True
        if changed:
            moved = [[0.2, 0, 0], [0.8, 1, 0], [0, 0, 1]] if row < 20 else [[1, 0, 0], [0, 0, 0], [0, 1, 1]]
            shares[square] = np.tensordot(moved, shares[square], 1)
    return shares, truth


def seen(table, changed=False, flat=False, noise=0.002):
    cube = np.tensordot(measured(table, flat), ground(changed)[0], 1)
    return cube + np.random.default_rng(len(table)).normal(0, noise, cube.shape)


@pytest.fixture(scope="module")
def products(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sensors")
    enmap = build.enmap(folder, (seen(ENMAP) * 10_000).round().astype(np.int16))
    prisma = build.prisma(folder / "prisma", [seen(table, True) for table in (PRISMA_VNIR, PRISMA_SWIR)])
    cube = ((seen(OLI, True, flat=True, noise=0) + 0.2) / 2.75e-5).round().astype(np.uint16)
    return str(build.packed(enmap)), str(prisma), str(build.landsat(folder, day="20240101", cube=cube))


@pytest.mark.slow
def test_change_is_mapped_from_an_enmap_product_to_a_prisma_product(products, tmp_path):
    truth = ground(True)[1]
    labels = np.full(truth.shape, 255, np.uint8)
    labels[20:24, 4:20] = labels[42:46, 20:40] = labels[2:6, 24:40] = 0
    labels[12:16, 10:14] = labels[32:36, 12:16] = 1
    result = detect(*products[:2], build.write(tmp_path / "labels.tif", labels, nodata=255), out=tmp_path / "run")
    change = read_raster(result.files["change"])
    assert all(change[place] == 255 for place in (build.CLOUD, build.SHADOW, (3, 7))) and (change == 255).sum() == 3
    assert (change[10:18, 30:38] == 1).mean() > 0.9 and (change[32:40, 32:40] == 1).mean() > 0.9
    assert (change[~truth] == 1).mean() < 0.01
    images = result.report["images"]
    assert images["matched"] and images["before"]["wavelengths"] == images["after"]["wavelengths"]
    assert any("were resampled to" in note for note in result.report["notes"]) and not result.report["warnings"]

    again = apply(result.files["model"], *products[:2], out=tmp_path / "again")
    assert np.array_equal(read_raster(again.files["change"]), change)
    with pytest.raises(InputError, match="do not match"):
        apply(result.files["model"], products[0], products[2], out=tmp_path / "refused")


def test_a_hyperspectral_image_takes_the_bands_of_a_multispectral_one(products, monkeypatch):
    pair = open_pair(Images(products[0], products[2]), Feedback())
    assert [(band.wavelength, band.width) for band in pair.before.bands] == OLI and pair.matched
    block = pair.survey[0]
    same = block.valid & ~ground(True)[1]
    assert np.abs((block.before - block.after)[:, same].mean(1)).max() < 0.001

    monkeypatch.setattr(spectral, "_VALUES_AT_ONCE", 3000)
    part = reopen(json.loads(json.dumps(pair.plan))).read(Window(3, 1, 20, 30))
    assert np.array_equal(part.before, block.before[:, 1:31, 3:23])


def test_a_model_of_multispectral_images_is_applied_to_a_hyperspectral_one(products, tmp_path):
    earlier = build.landsat(tmp_path, cube=((seen(OLI, flat=True) + 0.2) / 2.75e-5).astype(np.uint16))
    choice = open_pair(Images(str(earlier), products[2]), Feedback()).band_choice
    pair = open_pair(Images(products[0], products[2]), Feedback(), choice)
    assert [(band.wavelength, band.width) for band in pair.before.bands] == OLI and pair.before.resampler


@pytest.mark.slow
def test_images_of_one_sensor_and_bands_that_the_user_paired_are_not_resampled(products, tmp_path):
    later = build.enmap(tmp_path, (seen(ENMAP, True) * 10_000).astype(np.int16))
    for images in (Images(products[0], str(later)), Images(products[0], products[2], "10,22,37", "1-3")):
        pair = open_pair(images, Feedback())
        assert pair.matched and not pair.before.resampler and not pair.after.resampler


def disagreement(first, second):
    """The number of common bands, and the largest difference between what two sensors make of them."""
    tables = [bands_of(table) for table in (first, second)]
    made = [spectral.resampler(bands, spectral.common_bandpasses(*tables)) for bands in tables]
    spectra = [
        dict(zip([b.wavelength for b in each.bands], each.weights @ measured(table)[np.subtract(each.sources, 1)]))
        for each, table in zip(made, (first, second))
    ]
    shared = spectra[0].keys() & spectra[1].keys()
    return len(shared), max(np.abs(spectra[0][centre] - spectra[1][centre]).max() for centre in shared)


def test_two_hyperspectral_sensors_agree_on_their_common_bands():
    count, difference = disagreement(ENMAP, PRISMA_VNIR + PRISMA_SWIR)
    assert count > 190 and difference < 0.001


def test_the_real_bands_of_enmap_and_prisma_agree_better_than_their_nearest_do(real_data):
    tables = []
    for file in sorted(real_data.glob("files/products/*.json")):
        bands = json.loads(file.read_text())["expectedContent"]["bands"]
        found = [(float(b.get("spectralWavelength", 0)), float(b.get("spectralBandwidth", 0))) for b in bands]
        tables.append([band for band in found if band[0]])
    count, difference = disagreement(*tables)
    nearest = np.abs(np.array(tables[0])[:, :1] - np.array(tables[1])[:, 0]).argmin(1)
    assert (
        count > 180 and difference < 0.001 and np.abs(measured(tables[0]) - measured(tables[1])[nearest]).max() > 0.01
    )


def test_no_band_is_made_across_a_gap_or_beyond_the_end():
    made = spectral.resampler(bands_of(ENMAP), [(400, 30), (665, 31), (1400, 31), (1370, 80), (10895, 590)])
    assert [band.wavelength for band in made.bands] == [665]


@given(st.floats(3, 15), st.floats(1, 1.4), st.floats(600, 900), st.floats(1.5, 8))
def test_a_sloping_spectrum_comes_through_unchanged(spacing, overlap, centre, widening):
    table = [(wavelength, spacing * overlap) for wavelength in np.arange(350, 1200, spacing)]
    made = spectral.resampler(bands_of(table), [(centre, spacing * overlap * widening)])
    values = np.array(table)[np.subtract(made.sources, 1), 0] / 1000
    assert made.weights @ values == pytest.approx([centre / 1000], abs=1e-4)
    assert np.square(made.weights).sum() < 1  # so noise is not amplified


def test_thermal_bands_are_used_only_if_chosen_or_needed_by_a_model_of_version_0_1_0(tmp_path):
    dates = [str(build.hls(tmp_path, day=day)) for day in ("2021123", "2021200")]
    build.write(next(tmp_path.glob("*200/*B01.tif")), build.counts(1, np.int16, -9999, 50))
    usual = open_pair(Images(*dates), Feedback())
    assert (9, "thermal") in usual.before.dropped and len(usual.before.bands) == 8
    chosen = open_pair(Images(*dates, "1-9", "1-9"), Feedback())
    assert chosen.survey[0].before[8, 3, 6] == pytest.approx(24.06)
    released = {key: value for key, value in chosen.band_choice.items() if key != "calibrated"}
    assert open_pair(Images(*dates), Feedback(), released).survey[0].before[8, 3, 6] == 2406


def test_a_model_keeps_its_bands_on_a_sister_satellite_even_if_one_is_constant_there(tmp_path):
    earlier = build.sentinel2(tmp_path, "2019-08-01T10:20:31", 0)
    choice = open_pair(Images(str(earlier), str(build.sentinel2(tmp_path))), Feedback()).band_choice
    cube = build.counts(6, np.uint16, 0)
    cube[5] = 2000
    own_centre = '<Spectral_Information physicalBand="B2"><Wavelength><CENTRAL>489</CENTRAL></Wavelength>'
    sister = build.sentinel2(
        tmp_path / "2C", metadata=f"<a>{own_centre}</Spectral_Information></a>".encode(), cube=cube
    )
    pair = open_pair(Images(str(earlier), str(sister)), Feedback(), choice)
    assert [band.wavelength for band in pair.after.bands] == [489, 560, 665, 833, 865, 1614]
