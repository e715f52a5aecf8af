from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
import torch
from changescope.engine.jobs.detection import Method
from changescope.engine.models.networks.device import threads
from changescope.engine.models.networks.entries import NETWORKS as ENTRIES
from changescope.engine.models.registry import create
from trainings import NETWORKS, fitted, made_up_training, mapped, taught

each_network = pytest.mark.parametrize("name", NETWORKS)


@cache
def trained(name):
    training, truth = made_up_training()
    training = taught(training)
    return *fitted(name, training, steps=50), training, truth


@pytest.mark.parametrize(
    ("name", "count"),
    [("globalmind", 2_731_906), ("glaformer", 1_721_651), ("cdformer", 566_786), ("chmffn", 3_573_864)],
)
def test_paper_presets_have_the_parameter_counts_worked_out_for_154_bands(name, count):
    model = create(Method(name, "paper"), "cpu")
    assert sum(each.numel() for each in model.architecture(154, model.preset.sizes).parameters()) == count


@pytest.mark.slow
@each_network
def test_finds_changes_that_it_was_not_shown(name):
    model, held_out, training, truth = trained(name)
    scores, held = mapped(model, training.scene), training.folds == 0
    found = model.calibrate(scores.ravel(), held_out, training.labels).probability(scores) >= 0.5
    assert found[4:9, 4:9].all()  # the first square has no label
    assert (found == truth).mean() > 0.9
    assert np.isnan(held_out[~held]).all()
    assert ((held_out[held] > 0) == training.labels.changed[held]).mean() > 0.9
    assert np.mean(training.feedback.losses[-5:]) < 0.5 * training.feedback.losses[0]


def test_without_a_teacher_the_threshold_follows_the_scenes_changed_share():
    training, truth = made_up_training(folds=0)
    model, _ = fitted("cdformer", training, steps=50)
    assert ((mapped(model, training.scene) >= 0) == truth).mean() > 0.9


def test_a_change_in_a_faint_component_of_a_cube_is_found():
    """Ten strong spectra vary over the scene, and the change lies in a weak eleventh, beyond eight components."""
    training, truth = made_up_training((60, 60), folds=0)
    rng, block = np.random.default_rng(0), training.scene.source.survey[0]
    spectra = np.linalg.qr(rng.normal(size=(60, 11)))[0]
    ground = 5000 + np.tensordot(spectra[:, :10], rng.normal(0, 200, (10, *truth.shape)), 1)
    block.before[:], block.after[:] = ground + rng.normal(0, 3, (2, *ground.shape))
    block.after[:, truth] += 60 * spectra[:, 10:]
    model, _ = fitted("cdformer", taught(training), steps=80, every_pixel=True)
    found = mapped(model, training.scene) >= 0
    assert found[truth].mean() > 0.8 and found[~truth].mean() < 0.05


@pytest.mark.slow
@pytest.mark.parametrize(("name", "preset"), [("cdformer", "compact"), ("globalmind", "paper")])
def test_held_out_scores_owe_nothing_to_their_own_labels(name, preset):
    training, _ = made_up_training(height=28, width=42)
    labels, held = training.labels, training.folds == 0
    flipped = tuple(
        replace(sample, changed=sample.changed ^ (number in labels.sample[held]))
        for number, sample in enumerate(labels.samples)
    )
    options = {"steps": 2, **({"window": 24} if name == "globalmind" else {})}
    honest, misled = (
        fitted(name, taught(each) if preset == "compact" else each, preset, **options)
        for each in (training, replace(training, labels=replace(labels, samples=flipped)))
    )
    assert np.isfinite(honest[1][held]).all()
    np.testing.assert_array_equal(honest[1], misled[1])
    first, second = honest[0].save(), misled[0].save()
    assert any(not np.array_equal(first[key], second[key]) for key in first)  # the final network saw them


@pytest.mark.slow
def test_the_seed_alone_decides_the_map():
    training = taught(made_up_training()[0])
    first, some = fitted("cdformer", training, steps=8)
    with threads(2):
        again, every = fitted("cdformer", replace(training, every_fold=True), steps=8)
    other, _ = fitted("cdformer", training, steps=8, seed=1)
    np.testing.assert_array_equal(mapped(first, training.scene), mapped(again, training.scene))
    assert not np.allclose(mapped(first, training.scene), mapped(other, training.scene))
    assert np.isfinite(every).all()
    np.testing.assert_array_equal(some[training.folds == 0], every[training.folds == 0])


@pytest.mark.slow
@each_network
def test_tiles_and_threads_do_not_show_in_the_map(name, monkeypatch):
    model, _, training, _ = trained(name)
    monkeypatch.setattr(model.runner, "half", False)
    whole = mapped(model, training.scene)
    with ThreadPoolExecutor(2) as pool:
        for tiled in pool.map(lambda side: mapped(model, training.scene, side), (17, 32)):
            np.testing.assert_allclose(tiled, whole, atol=1e-3)


@each_network
def test_the_fast_way_gives_the_map_of_every_pixel_in_float32(name, monkeypatch):
    model, _, training, _ = trained(name)
    fast = mapped(model, training.scene)
    monkeypatch.setattr(model.runner, "half", False)
    monkeypatch.setattr(model, "preset", replace(model.preset, every_pixel=True))
    assert ((fast > model.decision) == (mapped(model, training.scene) > model.decision)).mean() >= 0.995


@each_network
def test_wanted_pixels_get_the_scores_of_the_whole_map(name, monkeypatch):
    model, _, training, truth = trained(name)
    monkeypatch.setattr(model.runner, "half", False)
    block = training.scene.read(training.scene.grid.window.grown(model.halo))
    wanted = np.random.default_rng(0).random(truth.shape) < 0.01
    np.testing.assert_allclose(model.predict(block, wanted)[wanted], model.predict(block)[wanted], atol=1e-3)
    assert model.predict(block, wanted & False).shape == truth.shape


@each_network
def test_a_loaded_model_makes_the_same_map(name):
    model, _, training, _ = trained(name)
    loaded = create(Method(name), "cpu")
    loaded.load(model.save())
    np.testing.assert_array_equal(mapped(loaded, training.scene), mapped(model, training.scene))


@pytest.mark.parametrize(
    "damage",
    [
        {"side": np.array([10**9])},
        {"side": np.array([0])},
        {"half": np.zeros(3)},
        {"decision": np.array([np.nan])},
        {"network.embed.weight": np.zeros((16, 2))},
        {"dealing.offset": np.zeros(7)},
        {"dealing.matrix": np.zeros((0, 10**6)), "dealing.offset": np.zeros(10**6)},
    ],
    ids=lambda damage: next(iter(damage)),
)
def test_arrays_that_do_not_fit_are_refused(damage):
    with pytest.raises(ValueError, match=r"window|size 1|numbers|fit|shape"):
        create(Method("globalmind"), "cpu").load({**trained("globalmind")[0].save(), **damage})


@each_network
def test_attention_and_features_are_maps_of_the_tile(name):
    model, _, training, truth = trained(name)
    maps = model.explain(training.scene.read(training.scene.grid.window.grown(model.halo)))
    assert any(name.startswith("attention") for name in maps)
    for planes in maps.values():
        assert planes.shape[1:] == truth.shape
        assert np.isfinite(planes).all()
    assert max(abs(np.corrcoef(plane.ravel(), truth.ravel())[0, 1]) for plane in maps["features"]) > 0.4


@pytest.mark.slow
@each_network
@pytest.mark.parametrize(("preset", "bands"), [("compact", (1, 1)), ("compact", (425, 3)), ("paper", (3, 425))])
def test_takes_any_bands_on_a_scene_smaller_than_a_patch(name, preset, bands):
    training, _ = made_up_training(bands, height=2, width=3, folds=0)
    model, held_out = fitted(name, taught(training) if preset == "compact" else training, preset, steps=1)
    loaded = create(Method(name, preset), "cpu")
    loaded.load(model.save())
    scores = mapped(loaded, training.scene)
    assert np.isfinite(scores).all()
    assert np.ptp(scores) > 0
    assert np.isnan(held_out).all()


@pytest.mark.parametrize("preset", ["compact", "paper"])
def test_values_under_no_data_do_not_reach_the_map(preset):
    valid = np.ones((28, 30), bool)
    valid[10:14] = False
    training, _ = made_up_training(height=28, width=30, valid=valid, folds=0)
    model, _ = fitted("cdformer", training, preset, steps=1, layers=1, patch=3)
    clean = mapped(model, training.scene)
    training.scene.source.survey[0].after[:, ~valid] = 1e6
    np.testing.assert_array_equal(mapped(model, training.scene)[valid], clean[valid])


@pytest.mark.slow
@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.name)
def test_each_option_changes_the_network_and_leaves_one_that_trains(entry):
    def logits(**options):
        model = create(Method(entry.name, options=options), "cpu")
        torch.manual_seed(0)
        network, side = model.architecture(3, model.preset.sizes), model.layout.side
        found = network(torch.randn(2, 2, side, side, 3))
        found.sum().backward()
        assert all(each.grad is not None for each in network.parameters())
        return found.flatten()[:4].tolist()

    usual = logits()
    for option in entry.options:
        if option.name not in ("epochs", "steps", "every_pixel"):
            others = option.choices[:4] or (False,)
            assert sum(logits(**{option.name: value}) == usual for value in others) <= (len(others) > 1)


def test_epochs_count_passes_over_the_labels_and_the_time_left_includes_the_mapping(monkeypatch):
    training, _ = made_up_training()
    calls = []
    monkeypatch.setattr(training.feedback, "progress", lambda *given: calls.append(given))
    fitted("cdformer", training, epochs=2)
    steps = 2 * int(np.ceil(len(training.labels) / 64))
    assert [fraction for fraction, _ in calls] == [step / steps for step in range(1, steps + 1)]
    assert calls[0][1] > 0
