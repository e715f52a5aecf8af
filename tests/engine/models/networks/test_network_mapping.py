"""Patches and windows are cut from the right places, and what speeds mapping up leaves the scores alone."""

import arithmetic as by_hand
import numpy as np
import pytest
import torch
from changescope.engine.jobs.detection import Method
from changescope.engine.models.networks import examples, unlabelled
from changescope.engine.models.networks.device import Processor
from changescope.engine.models.networks.inference import SCORES, Runner
from changescope.engine.models.networks.inputs import AllBands, ReducedFeatures
from changescope.engine.models.networks.layers import Architecture, attend, log_odds
from changescope.engine.models.networks.patches import Patches
from changescope.engine.models.networks.presets import Schedule
from changescope.engine.models.networks.training import rate_factor
from changescope.engine.models.networks.windows import Windows
from changescope.engine.models.quick import Quick
from changescope.engine.models.registry import create
from changescope.engine.rasters.grid import Window
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import expit
from trainings import NETWORKS, made_up_training, taught

UNSCALED = AllBands(np.zeros((2, 4), np.float32), np.ones((2, 4), np.float32))
windows = st.builds(Window, st.integers(0, 99), st.integers(0, 99), st.integers(1, 40), st.integers(1, 40))


class Rule(Architecture):
    """Scores by a formula of the second date's first channel, and counts its examples."""

    def __init__(self, formula):
        super().__init__(1, None)
        self.embed, self.unused, self.formula = torch.nn.Identity(), torch.nn.Linear(1, 1), formula

    def classify(self, pair, explanations=None):
        scores = self.formula(pair[:, 1, ..., 0])
        return torch.stack([torch.zeros_like(scores), scores], -1)


def scores_of(layout, formula, field, window, decision=None):
    wide = window.grown(layout.halo)
    planes = torch.tensor(field(*np.mgrid[wide.slices()]), dtype=torch.float32).expand(2, -1, -1)[..., None].clone()
    given = (
        Runner(Rule(formula), UNSCALED, Processor("cpu")),
        planes,
        window,
        np.ones((window.height, window.width), bool),
    )
    return layout.maps(*given)[SCORES].numpy() if decision is None else layout.sparse_scores(*given, decision)


def slope(rows, cols):
    return 3 * rows + cols + 5


@given(windows, st.sampled_from([3, 4, 7]))
def test_a_patch_is_centred_on_its_pixel_and_a_slope_survives_interpolation(window, side):
    for decision in (None, 100.0):
        scores = scores_of(Patches(side), lambda patches: patches[:, side // 2, side // 2], slope, window, decision)
        np.testing.assert_array_equal(scores, slope(*np.mgrid[window.slices()]))


def test_only_patches_near_the_decision_are_all_run():
    counts = []

    def middle(patches):
        counts.append(len(patches))
        return patches[:, 1, 1]

    def disc(rows, cols):
        return np.where(np.hypot(rows - 50, cols - 50) < 20, 5, -5)

    scores = scores_of(Patches(3), middle, disc, Window(0, 0, 100, 100), decision=0.0)
    assert ((scores > 0) != (disc(*np.mgrid[:100, :100]) > 0)).sum() <= 4  # the tips between two lattice rows
    assert sum(counts) < 0.3 * 100 * 100


@given(windows, st.sampled_from([16, 25, 32]))
def test_the_fades_of_overlapping_windows_sum_to_one(window, side):
    scores = scores_of(Windows(side), lambda values: values, slope, window)
    np.testing.assert_allclose(scores, slope(*np.mgrid[window.slices()]), rtol=1e-5)


def test_windows_that_disagree_leave_no_seam():
    def own_mean(values):
        return values.mean((1, 2), keepdim=True).expand_as(values)

    scores = scores_of(Windows(32), own_mean, lambda rows, cols: cols, Window(0, 0, 100, 1))
    assert np.ptp(scores) > 3 * 24  # windows side by side differ by 24
    assert np.diff(scores).max() < 24 / 5


@pytest.mark.parametrize("name", NETWORKS)
def test_the_frozen_network_scores_as_the_trained_one(name):
    model = create(Method(name), "cpu")
    network = by_hand.randomised(model.architecture(4, model.preset.sizes))
    pair = torch.from_numpy(by_hand.noise(3, 2, model.layout.side, model.layout.side, 4))
    expected = log_odds(network(pair))
    found = Runner(network.float(), UNSCALED, Processor("cpu")).scores(pair.float())
    np.testing.assert_allclose(found, expected, atol=1e-3 * expected.abs().max())


def features_of(scene, window):
    quick = Quick(Method())
    quick.prepare(scene)
    inputs = ReducedFeatures.of(quick)
    return inputs, scene.read(window.grown(inputs.halo))


def test_the_embedding_folded_into_the_features_equals_the_embedding_after_them():
    valid = np.ones((30, 30), bool)
    valid[14] = False
    scene = made_up_training((3, 2), 30, 30, valid=valid)[0].scene
    inputs, block = features_of(scene, Window(3, 6, 20, 21))
    layer = torch.nn.Linear(inputs.channels, 5).requires_grad_(False)
    np.testing.assert_allclose(inputs(block, layer), layer(inputs(block)), atol=1e-4)


def test_each_date_gets_its_own_components_and_the_pairs_features_with_opposite_signs():
    scene = made_up_training((3, 2), 30, 30)[0].scene
    inputs, block = features_of(scene, Window(3, 6, 20, 21))
    pair, own = inputs(block).numpy(), inputs.reduction(block.cut(block.window.grown(-inputs.halo)))
    np.testing.assert_allclose(pair[0, ..., :3], np.moveaxis(own.before, 0, -1), atol=1e-3)
    np.testing.assert_allclose(pair[1, ..., :2], np.moveaxis(own.after, 0, -1), atol=1e-3)
    np.testing.assert_array_equal(pair[0, ..., 12:], -pair[1, ..., 12:])  # after 3 components at 4 scales


@pytest.mark.parametrize("causal", [False, True])
@pytest.mark.parametrize(("dtype", "error"), [(torch.float32, 1e-5), (torch.bfloat16, 0.05)])
def test_attention_on_the_cpu_equals_the_fused_kernel(dtype, error, causal):
    parts = torch.from_numpy(by_hand.noise(3, 5, 2, 9, 4)).float()
    fused = torch.nn.functional.scaled_dot_product_attention(*parts, is_causal=causal)
    np.testing.assert_allclose(attend(*parts.to(dtype), causal=causal).float(), fused, atol=error)


def test_sixteen_bits_are_refused_where_they_would_change_the_scores(monkeypatch):
    monkeypatch.setattr(Processor, "half", torch.bfloat16)
    runner, pair = (
        Runner(Rule(lambda patches: patches[:, 0, 0]), UNSCALED, Processor("cpu")),
        torch.randn(50, 2, 1, 1, 1),
    )
    runner.choose_precision(pair)
    assert runner.half
    runner.choose_precision(pair + 1000)
    assert not runner.half


def test_an_epoch_holds_the_patch_of_each_labelled_pixel_once():
    training, _ = made_up_training()
    labels, after = training.labels, training.scene.source.survey[0].after
    patches = examples.PatchExamples(training, UNSCALED, Schedule("adam", 1, batch=len(labels)), 3)
    batch = next(patches.batches(np.ones(len(labels), bool), np.random.default_rng(0)))
    found = {(patch.numpy().tobytes(), bool(label)) for patch, label in zip(batch.pair[:, 1, ..., 2], batch.changed)}
    pixels = zip(labels.rows, labels.cols, labels.changed)
    assert found == {(after[2, row - 1 : row + 2, col - 1 : col + 2].tobytes(), label) for row, col, label in pixels}


def test_a_mosaic_has_each_label_on_its_own_pixel_and_the_classes_in_balance():
    training, _ = made_up_training()
    labels, after = training.labels, training.scene.source.survey[0].after
    mosaics = examples.Mosaics(training, UNSCALED, Schedule("adam", 1, batch=600, augment=True), 32)
    batch = next(mosaics.batches(np.ones(len(labels), bool), np.random.default_rng(0)))
    marked = batch.weight > 0
    class_of = dict(zip(after[0, labels.rows, labels.cols].tolist(), labels.changed))
    assert [class_of[value] for value in batch.pair[:, 1, ..., 0][marked].tolist()] == batch.changed[marked].tolist()
    assert labels.changed.mean() < 0.35
    assert (batch.changed * batch.weight).sum() == pytest.approx(0.5, abs=0.06)


@pytest.mark.parametrize("layout", [Patches(3), Patches(4), Windows(32)], ids=str)
def test_each_pseudo_label_is_the_teachers_probability_for_its_own_pixel(layout, monkeypatch):
    monkeypatch.setattr(unlabelled, "_PATCHES", 300)
    valid = np.ones((56, 60), bool)
    valid[:, 30:34] = False
    training = taught(made_up_training(valid=valid, folds=0)[0])
    scene, teacher, inputs = training.scene, training.teacher, ReducedFeatures.of(training.teacher)
    wide = scene.grid.window.grown(2)
    cells = teacher.features(scene, wide)
    planes = inputs(scene.read(wide.grown(inputs.halo)))[1, cells.valid]
    probability = expit(teacher.logits(cells)[cells.valid])
    stream = layout.examples(training, inputs, Schedule("adam", 1, batch=256, augment=True))
    batch = next(stream.batches(np.ones(len(training.labels), bool), np.random.default_rng(0), teacher))
    after = batch.pair[:, 1] if isinstance(layout, Windows) else batch.pair[:, 1, layout.side // 2, layout.side // 2]
    soft = (batch.weight > 0) & (batch.changed % 1 > 0)
    distance, found = torch.cdist(after[soft].double(), planes.double()).min(1)
    assert distance.max() < 0.01 and soft.sum() > 150
    np.testing.assert_allclose(batch.changed[soft], probability[found], atol=1e-3)
    assert batch.weight.sum() == pytest.approx(1)
    assert (batch.changed[soft] > 0.5).float().mean() > 2 * (probability > 0.5).mean()  # change is drawn more often


def test_labels_beyond_the_memory_are_thinned_with_a_note(monkeypatch):
    monkeypatch.setattr(examples, "_BYTES_FOR_EXAMPLES", 40 * 9 * 2 * 4 * 4)
    training, _ = made_up_training()
    patches = examples.PatchExamples(training, UNSCALED, Schedule("adam", 1, batch=8), 3)
    assert len(patches) == 40
    assert f"40 of the {len(training.labels)}" in training.feedback.notes[0]


def test_learning_rates_follow_the_published_schedules():
    assert [rate_factor("steps", epoch, 100) for epoch in (0, 34, 35, 69, 70)] == pytest.approx([1, 1, 0.1, 0.1, 0.01])
    assert [rate_factor("cosine", epoch, 200) for epoch in (0, 100, 200)] == pytest.approx([1, 0.5, 0])
