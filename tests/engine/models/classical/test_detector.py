from types import SimpleNamespace

import numpy as np
import pytest
from changescope.engine.errors import InputError
from changescope.engine.features.scene import Scene
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import Method
from changescope.engine.models.classical.reweighted import RIDGE
from changescope.engine.models.interface import Training
from changescope.engine.models.registry import create
from changescope.engine.pairs.block import Block
from changescope.engine.rasters.grid import Grid
from changescope.engine.samples.labels import Labels, Sample
from scipy import linalg
from synthetic import TRANSFORM, landscape

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

MODELS = ["cva", "sam", "irmad", "isfa", "pca-kmeans"]
NO_LABELS = Labels(*np.zeros((3, 0), int), ())
TRUTH = np.pad(np.ones((16, 16), bool), 24)


def scene_of(before, after, valid=None, **more):
    grid = Grid(before.shape[2], before.shape[1], TRANSFORM, "")
    valid = np.ones(before.shape[1:], bool) if valid is None else valid
    block = Block(grid.window, before.astype(np.float32), after.astype(np.float32), valid)
    return Scene(SimpleNamespace(grid=grid, survey=[block], read=block.cut, **more))


def fit(name, scene, labels=NO_LABELS, folds=(), feedback=None, **options):
    model = create(Method(name, options=options))
    return model, model.fit(Training(scene, labels, np.array(folds, int), feedback or Feedback()))


def scores(model, scene):
    found = model.predict(scene.read(scene.grid.window.grown(model.halo)))
    assert np.isfinite(found).all()
    return found


def mapped(name, *dates):
    scene = scene_of(*dates)
    return scores(fit(name, scene)[0], scene) >= 0


def pair(bands):
    before = landscape(bands, 64, 64)
    after = before + np.random.default_rng(1).normal(0, 10, before.shape)
    after[:, TRUTH] += np.resize([1200, -500, 900], bands)[:, None]
    return before, 1.7 * after + 300


@pytest.mark.slow
@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize("bands", [1, 2, 6, 425])
def test_a_changed_square_is_found_under_other_light(name, bands):
    if (name, bands) == ("sam", 1):
        with pytest.raises(InputError, match="two bands or more"):
            mapped(name, *pair(bands))
    else:
        assert (mapped(name, *pair(bands)) != TRUTH).mean() < 0.01


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize(("gain", "offset", "noise"), [(1, 0, 0), (0.3, 900, 0), (1.5, -200, 5), (1e-4, 0, 0)])
def test_brightness_alone_is_no_change(name, gain, offset, noise):
    before = landscape(5, 64, 64)
    after = gain * np.linspace(1, 2, 5)[:, None, None] ** bool(offset) * before + offset
    assert not mapped(name, before, after + np.random.default_rng(0).normal(0, noise, after.shape)).any()


@pytest.mark.parametrize("name", MODELS)
def test_strong_noise_is_not_cut_in_half_and_gets_a_warning(name):
    before, feedback = landscape(6, 64, 64), Feedback()
    scene = scene_of(before, before + np.random.default_rng(0).normal(0, 100, before.shape))
    assert (scores(fit(name, scene, feedback=feedback)[0], scene) >= 0).mean() < 0.02
    assert "No change stands out" in feedback.warnings[0]


@pytest.mark.parametrize("name", MODELS)
def test_constant_and_repeated_bands_do_no_harm(name):
    before, after = (np.concatenate([date, date[:1], np.full_like(date[:1], 7)]) for date in pair(3))
    assert (mapped(name, before, after) != TRUTH).mean() < 0.01
    assert not mapped(name, np.zeros((3, 9, 9)), np.ones((3, 9, 9))).any()
    assert not mapped(name, before[:, :1, :1], after[:, :1, :1]).any()


@pytest.mark.parametrize("name", MODELS)
def test_values_under_the_mask_do_not_reach_the_map(name):
    before, after = pair(4)
    valid = np.ones_like(TRUTH)
    valid[:, :30:3] = False
    clear, cloudy = (mapped(name, before, np.where(valid, after, fill), valid)[valid] for fill in (0, 1e6))
    assert np.array_equal(clear, cloudy)
    assert (clear != TRUTH[valid]).mean() < 0.015


def test_irmad_takes_dates_with_different_bands():
    before, after = pair(12)
    assert (mapped("irmad", before, after[:3]) != TRUTH).mean() < 0.01


@pytest.mark.parametrize("name", ["cva", "sam", "isfa", "pca-kmeans"])
def test_the_others_refuse_bands_that_do_not_correspond(name):
    before, after = pair(4)
    with pytest.raises(InputError, match=r"needs the same bands.*3 before, 4 after.*irmad"):
        fit(name, scene_of(before[:3], after))
    with pytest.raises(InputError, match="needs the same bands"):
        fit(name, scene_of(before, after, matched=False))


@pytest.mark.parametrize("name", MODELS)
def test_a_loaded_model_scores_a_tile_as_the_fitted_one_scores_the_scene(name):
    scene = scene_of(*pair(12))
    model, loaded = fit(name, scene)[0], create(Method(name))
    loaded.load(model.save())
    tile = scene.grid.window.grown(-21)
    assert np.allclose(
        loaded.predict(scene.read(tile.grown(model.halo))), scores(model, scene)[tile.slices()], atol=1e-3
    )


def test_a_folds_own_labels_do_not_move_its_held_out_scores():
    before = landscape(3, 64, 64)
    scene = scene_of(before, before + np.random.default_rng(0).choice([-1, 1], before.shape) * np.arange(64) ** 2 / 9)
    cols = np.arange(2, 62)
    folds = cols % 3

    def held_out(changed):
        samples = tuple(Sample("test", index, bool(value)) for index, value in enumerate(changed))
        return fit("cva", scene, Labels(cols, cols, np.arange(60), samples), folds)[1]

    one, other = held_out(cols > 45), held_out(np.where(folds == 0, cols > 15, cols > 45))
    assert np.array_equal(one[folds == 0], other[folds == 0])
    assert not np.allclose(one[folds == 1], other[folds == 1])


def test_cva_and_sam_measure_a_length_and_an_angle():
    before = landscape(3, 64, 64)
    after = before.copy()
    before[:, 0, 0], after[:, 0, 0] = (900, 1200, 0), (0, 1200, 900)
    scene = scene_of(before, after)
    length, angle = (fit(name, scene)[0].distance(scene.read(scene.grid.window))[0, 0] for name in ("cva", "sam"))
    assert length == pytest.approx(np.sqrt(np.mean(((900, 0, 900) / before.std((1, 2))) ** 2)), rel=0.01)
    assert angle == pytest.approx(np.arccos(0.64), rel=0.01)


def test_slow_features_solve_the_generalised_eigenproblem():
    before, after = (date.reshape(4, -1) for date in pair(4))
    x, y = ((date - date.mean(1, keepdims=True)) / date.std(1, keepdims=True) for date in (before, after))
    ridge = RIDGE * np.eye(4)
    slowness, features = linalg.eigh(np.cov(x - y) + 2 * ridge, (np.cov(x) + np.cov(y)) / 2 + ridge)
    expected = ((features.T @ (x - y)) ** 2 / slowness[:, None]).sum(0)
    found = create(Method("isfa")).solve(x, y, 1).chi_square(np.concatenate([x, y]))
    assert np.allclose(found, expected, rtol=0.01)
