import numpy as np
import pytest
from changescope.engine.features.context import Context
from changescope.engine.features.reduction import Reduction
from changescope.engine.pairs.block import Block
from changescope.engine.rasters.grid import Window
from synthetic import landscape

describe, HALO = Context().describe, Context().halo


def reduced(before, after, valid=None):
    block = Block(Window(0, 0, 96, 96), before, after, np.ones((96, 96), bool) if valid is None else valid)
    reduction = Reduction.fit(before.reshape(len(before), -1), after.reshape(len(after), -1))
    return reduction, block


def test_differences_are_uncorrelated_and_of_unit_variance():
    reduction, block = reduced(landscape(3), landscape(3, seed=1))
    difference = reduction(block).difference.reshape(3, -1)
    np.testing.assert_allclose(np.cov(difference), np.eye(3), atol=0.01)


def test_a_dates_units_do_not_matter():
    before, after = landscape(), landscape(seed=1)
    plain, scaled = (reduction(block) for reduction, block in (reduced(before, after), reduced(before, after * 1e-4)))
    for first, second in zip(plain, scaled):
        np.testing.assert_allclose(first, second, atol=0.02)


@pytest.mark.slow
@pytest.mark.parametrize("bands", [(1, 1), (1, 3), (425, 425)])
@pytest.mark.parametrize("shift", [0, -1100, -5000], ids=["positive", "mixed", "decibels"])
def test_any_bands_and_any_sign_give_few_finite_planes(bands, shift):
    reduction, block = reduced(landscape(bands[0]) + shift, landscape(bands[1], seed=1) + shift)
    planes = reduction(block)
    assert 1 <= len(planes.before) <= min(bands[0], 12) and 1 <= len(planes.after) <= min(bands[1], 12)
    assert all(np.isfinite(each).all() for each in planes)
    assert planes.before[0].std() == pytest.approx(1, abs=0.3)


@pytest.mark.parametrize("materials", [4, 12])
def test_a_cube_keeps_as_many_components_as_it_has_materials_although_some_bands_are_mere_noise(materials):
    random = np.random.default_rng(0)
    spectra, noise = random.normal(0, 0.02, (100, materials)), np.where(np.arange(100) < 15, 0.3, 0.004)[:, None]
    amounts = random.normal(size=(2, materials, 5000))
    dates = (1000 * np.exp(spectra @ amounts + noise * random.normal(size=(2, 100, 5000)))).astype("f4")
    components = Reduction.fit(*dates).before(dates[0][:, None])[:, 0]
    assert len(components) == materials
    assert np.linalg.lstsq(components.T, amounts[0].T, rcond=None)[1].max() / 5000 < 0.05


@pytest.mark.parametrize("wild", [-9999, 3e38])
def test_a_few_wild_pixels_do_not_change_the_components_of_the_others(wild):
    before, after = landscape(), landscape(seed=1)
    clean, block = reduced(before, after)
    spoilt = reduced(before, np.where(np.random.default_rng(0).random((96, 96)) < 0.01, np.float32(wild), after))[0]
    np.testing.assert_allclose(spoilt(block).after[0], clean(block).after[0], atol=0.05)


def test_features_at_a_step_are_those_of_every_step_th_pixel():
    reduction, block = reduced(landscape(), landscape(seed=1))
    components = reduction.components(block)
    np.testing.assert_allclose(
        describe(reduction, components, 5), describe(reduction, components)[:, ::5, ::5], atol=1e-3
    )


def test_what_lies_under_a_cloud_does_not_reach_the_features():
    valid = np.ones((96, 96), bool)
    valid[40:60, 40:60] = False
    reduction, block = reduced(landscape(), landscape(seed=1), valid)
    cloudy = Block(block.window, block.before, np.where(valid, block.after, 16000).astype(np.float32), valid)
    clear, clouded = (describe(reduction, reduction.components(each)) for each in (block, cloudy))
    assert clear.shape[1:] == (96 - 2 * HALO, 96 - 2 * HALO)
    np.testing.assert_array_equal(clear, clouded)
