"""Model files of every release, beside the features, scores and probabilities that the release made with them."""

import json
import zipfile
from pathlib import Path

import numpy as np
import pytest
from changescope.engine import apply, detect
from changescope.engine.features.context import Context
from changescope.engine.features.pyramid import Pyramid
from changescope.engine.models import quick
from changescope.engine.models.modelfile import load_detector
from changescope.engine.models.registry import MODELS
from changescope.engine.models.smoothing import Diffusion
from changescope.engine.pairs.block import Block
from changescope.engine.rasters.grid import Window
from synthetic import read_raster, tiny_pair

FORMATS = Path(__file__).parents[2] / "formats"
KEPT = sorted(FORMATS.glob("model-*.changescope"))


pytestmark = pytest.mark.usefixtures("encoder_weights")


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    return tiny_pair(tmp_path_factory.mktemp("pair"), size=48)


@pytest.fixture(scope="module")
def block(pair):
    valid = np.ones((48, 48), bool)
    valid[20:24, 30:36] = False
    return Block(Window(0, 0, 48, 48), *(read_raster(date).astype("f4") for date in (pair.before, pair.after)), valid)


@pytest.mark.parametrize("kept", KEPT, ids=lambda path: path.stem)
def test_a_kept_model_file_gives_the_scores_that_it_gave(kept, block, monkeypatch):
    if "deep" in kept.stem:
        monkeypatch.setattr("changescope.engine.models.networks.device._cpu_has_bfloat16", lambda: False)
    detector = load_detector(kept, "cpu")
    if hasattr(detector.model, "runner"):
        detector.model.runner.half = False  # not every processor has 16-bit arithmetic
    scores = detector.predict(detector.reduce(block.mirrored(block.window.grown(detector.halo)))).scores
    expected = np.load(kept.with_suffix(".npz"))["scores"]
    np.testing.assert_allclose(scores[::2, ::2], expected, atol=1e-3 * expected.std())


@pytest.mark.slow
@pytest.mark.parametrize("kept", KEPT, ids=lambda path: path.stem)
def test_a_kept_model_file_gives_the_map_that_it_gave(kept, pair, tmp_path):
    result = apply(kept, pair.before, pair.after, out=tmp_path / "out")
    expected = read_raster(kept.with_suffix(".tif"))
    sixteen_bits = MODELS[result.report["model"]["name"]].network
    np.testing.assert_allclose(read_raster(result.files["probability"]), expected, atol=0.06 if sixteen_bits else 0.002)
    assert ("kinds" in result.files) == ("kinds" in kept.stem)


def test_a_file_of_each_model_is_kept():
    assert {json.loads(zipfile.ZipFile(kept).read("model.json"))["method"]["model"] for kept in KEPT} == set(MODELS)


@pytest.mark.parametrize(("version", "feature_set", "margin", "step"), [(1, Context(), 0, 3), (2, Pyramid(), 24, 5)])
def test_the_default_feature_sets_give_the_reference_features(version, feature_set, margin, step, block):
    kept = FORMATS / f"model-{version}-quick.changescope"
    reduction = load_detector(kept).model.reduction
    features = feature_set.describe(reduction, reduction.components(block).mirrored(block.window.grown(margin)))
    np.testing.assert_allclose(features[:, ::step, ::step], np.load(kept.with_suffix(".npz"))["features"], atol=2e-3)


@pytest.mark.slow
def test_a_model_file_keeps_its_own_feature_set_when_the_default_changes(pair, tmp_path, monkeypatch):
    with monkeypatch.context() as other:
        other.setattr(quick, "Pyramid", lambda: Pyramid(scales=(1.0, 2.0, 5.0)))
        other.setattr(quick, "Diffusion", lambda edge: Diffusion(edge, 3.0, (1, 5)))
        trained = detect(pair.before, pair.after, pair.samples, out=tmp_path / "trained")
    applied = apply(trained.files["model"], pair.before, pair.after, out=tmp_path / "applied")
    assert load_detector(trained.files["model"]).model.feature_set.scales == (1.0, 2.0, 5.0)
    np.testing.assert_array_equal(read_raster(applied.files["probability"]), read_raster(trained.files["probability"]))
