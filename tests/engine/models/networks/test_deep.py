import json
import zipfile

import numpy as np
import pytest
from changescope.engine import InputError, apply, detect
from changescope.engine.models.modelfile import load_detector
from changescope.engine.models.networks import weights
from changescope.engine.models.networks.encoding import interpolated
from changescope.engine.models.networks.trust import _rarity
from changescope.engine.pairs.block import Block
from changescope.engine.rasters.grid import Window
from synthetic import read_raster, tiny_pair

SHORT = {"model": "deep", "options": {"steps": 40}}


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    return tiny_pair(tmp_path_factory.mktemp("pair"), size=128)


def assert_finds_the_squares(result, pair):
    change = read_raster(result.files["change"])
    assert change[pair.truth].mean() > 0.95
    assert (change == pair.truth).mean() > 0.98
    assert result.report["accuracy"]["kappa"] > 0.9


@pytest.mark.slow
def test_with_the_encoder_it_maps_without_seams_and_its_file_asks_for_the_same_one(pair, encoder_weights, tmp_path):
    result = detect(pair.before, pair.after, pair.samples, out=tmp_path / "run", **SHORT)
    assert_finds_the_squares(result, pair)
    assert result.report["warnings"] == []
    assert any("encoder was trusted at" in note for note in result.report["notes"])

    detector = load_detector(result.files["model"], "cpu")
    before, after = (read_raster(path).astype(np.float32) for path in (pair.before, pair.after))
    whole = Block(Window(0, 0, 128, 128), before, after, np.ones((128, 128), bool))
    reduced = detector.reduce(whole).mirrored(whole.window.grown(detector.halo))
    tile = Window(101, 57, 27, 30)
    scores = detector.predict(reduced.cut(tile.grown(detector.halo))).scores
    expected = read_raster(result.files["probability"])[tile.slices()]
    np.testing.assert_allclose(detector.calibration.probability(scores), expected, atol=0.002)

    other = tmp_path / "other.changescope"
    with zipfile.ZipFile(result.files["model"]) as source, zipfile.ZipFile(other, "w") as target:
        assert bytes.fromhex(weights.SHA256) in source.read("model/encoder.checksum.npy")
        assert weights.TITLE.encode() in source.read("model/encoder.name.npy")
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(bytes.fromhex(weights.SHA256), bytes(32)))
    with pytest.raises(InputError, match="an encoder that this version does not have"):
        apply(other, pair.before, pair.after, out=tmp_path / "applied")


@pytest.mark.slow
def test_without_the_weights_it_still_maps_and_says_what_it_lacks(pair, no_encoder_weights, tmp_path):
    result = detect(pair.before, pair.after, pair.samples, out=tmp_path / "run", cascade=True, explain=True, **SHORT)
    assert_finds_the_squares(result, pair)
    assert any("changescope encoder --download" in warning for warning in result.report["warnings"])
    assert [path.name for path in (tmp_path / "run" / "explain").glob("*.tif")] == ["unet.tif"]
    assert json.loads(zipfile.ZipFile(result.files["model"]).read("model.json"))["teacher_weight"] == pytest.approx(0.6)
    applied = apply(result.files["model"], pair.before, pair.after, out=tmp_path / "applied")
    np.testing.assert_array_equal(read_raster(applied.files["change"]), read_raster(result.files["change"]))


def test_patches_are_interpolated_between_their_centres():
    patches = np.array([[[0, 14], [28, 42]]], np.float32)  # it rises by 1 a column and by 2 a row
    rows, cols = np.array([106.5, 110, 0]), np.array([206.5, 215, 999])
    np.testing.assert_allclose(interpolated(patches, Window(200, 100, 28, 28), rows, cols), [[0, 15.5, 14]], atol=1e-4)


def test_a_model_is_trusted_for_ranking_little_of_the_scene_above_held_out_change():
    scene, samples = np.arange(1000.0), np.array([0, 0, 1])
    expected = -np.log(0.012) - np.log(0.502)  # 1% of the scene lies above the first sample, and half above the second
    assert _rarity(np.concatenate([[990, 990, 500], scene]), samples) == pytest.approx(expected)
