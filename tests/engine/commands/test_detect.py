import json
from pathlib import Path

import numpy as np
import pytest
from changescope.engine import InputError, detect
from changescope.engine.jobs.detection import Method
from changescope.engine.models.modelfile import load_detector
from changescope.engine.models.registry import create
from changescope.engine.pairs.block import Block
from changescope.engine.rasters.grid import Window
from osgeo import gdal
from synthetic import box, point, read_raster, tiny_pair, write_features, write_raster


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    return tiny_pair(tmp_path_factory.mktemp("pair"))


@pytest.fixture(scope="module")
def result(pair, tmp_path_factory):
    return detect(pair.before, pair.after, pair.samples, out=tmp_path_factory.mktemp("run"))


def features_of(pair):
    features = json.loads(Path(pair.samples).read_text())["features"]
    return [(feature["geometry"], feature["properties"]["class"]) for feature in features]


def test_changed_squares_are_found_also_where_nothing_was_drawn(pair, result):
    change = read_raster(result.files["change"])
    assert change[pair.truth].mean() > 0.95
    assert (change == pair.truth).mean() > 0.97
    assert result.report["warnings"] == []
    assert result.report["area"]["mapped_changed_ha"] == pytest.approx(change.sum() / 100, rel=0.002)
    assert result.report["samples"] == {
        "changed": {"samples": 4, "pixels": 64},
        "unchanged": {"samples": 8, "pixels": 128},
    }


def test_the_outputs_are_cloud_optimised_and_on_the_grid_of_before(pair, result):
    for name in ("change", "probability"):
        dataset = gdal.Open(str(result.files[name]))
        assert dataset.GetMetadata("IMAGE_STRUCTURE")["LAYOUT"] == "COG"
        assert dataset.GetGeoTransform() == gdal.Open(pair.before).GetGeoTransform()


@pytest.mark.slow
def test_the_same_seed_gives_the_same_files_and_another_seed_does_not(pair, result, tmp_path):
    for seed in (0, 1):
        again = detect(pair.before, pair.after, pair.samples, out=tmp_path, seed=seed)
        for name in ("probability", "model"):
            assert (again.files[name].read_bytes() == result.files[name].read_bytes()) == (seed == 0)


@pytest.mark.parametrize(("memory_mb", "threads"), [(1, 1), (1, 3), (4096, 2)])
def test_tiled_prediction_equals_whole_image_prediction(pair, result, memory_mb, threads, tmp_path):
    detector = load_detector(result.files["model"])
    before, after = (read_raster(path).astype(np.float32) for path in (pair.before, pair.after))
    whole = Block(Window(0, 0, 96, 96), before, after, np.ones((96, 96), bool))
    expected = detector.calibration.probability(
        detector.model.predict(whole.mirrored(whole.window.grown(detector.halo)))
    )
    tiled = detect(pair.before, pair.after, pair.samples, out=tmp_path, memory_mb=memory_mb, threads=threads)
    np.testing.assert_allclose(read_raster(tiled.files["probability"]), expected, atol=0.0011)


@pytest.mark.slow
def test_held_out_accuracy_is_not_fooled_by_labels_that_can_only_be_memorised(pair, tmp_path):
    random = np.random.default_rng(0)
    cells = np.kron(random.uniform(500, 1500, (2, 8, 24, 24)), np.ones((8, 8)))
    cells += random.normal(0, 5, cells.shape)
    images = [write_raster(tmp_path / f"{date}.tif", cells[date].astype("f4")) for date in (0, 1)]
    places = [(col, row) for col in range(2, 192, 16) for row in range(2, 192, 16)]
    classes = random.permutation([0, 1] * 72)
    samples = write_features(tmp_path / "s.geojson", [(box(*at, 4, 4), int(c)) for at, c in zip(places, classes)])
    result = detect(*images, samples, out=tmp_path / "out")
    change = read_raster(result.files["change"])
    assert np.mean([change[row + 2, col + 2] == c for (col, row), c in zip(places, classes)]) > 0.9
    assert result.report["accuracy"]["samples_held_out"] == 144
    assert result.report["accuracy"]["kappa"] < 0.2
    assert any("little better than chance" in warning for warning in result.report["warnings"])


def test_one_polygon_a_class_gives_a_map_but_no_accuracy(pair, tmp_path):
    samples = write_features(tmp_path / "s.geojson", features_of(pair)[3:5])
    report = detect(pair.before, pair.after, samples, out=tmp_path / "out").report
    assert report["accuracy"] is None
    assert any("No accuracy was measured" in warning for warning in report["warnings"])


def test_single_points_are_enough(pair, tmp_path):
    places = [(col, row) for col in (12, 36, 60, 84) for row in (12, 36, 60, 84)] + [(0, 0), (95, 95)]
    samples = write_features(tmp_path / "s.geojson", [(point(c, r), int(pair.truth[r, c])) for c, r in places])
    change = read_raster(detect(pair.before, pair.after, samples, out=tmp_path / "out").files["change"])
    assert (change == pair.truth).mean() > 0.93


def test_no_data_stays_no_data_and_samples_on_it_are_named(pair, tmp_path):
    after = read_raster(pair.after)
    after[:, :40, :40] = 0
    holed = write_raster(tmp_path / "holed.tif", after, nodata=0)
    result = detect(pair.before, holed, pair.samples, out=tmp_path / "out", memory_mb=1)
    np.testing.assert_array_equal(read_raster(result.files["change"]) == 255, after[0] == 0)
    assert any("no data, and were left out: 0, 4, 6, 7." in warning for warning in result.report["warnings"])


@pytest.mark.parametrize(
    ("kept", "message"),
    [
        (slice(4, None), "has 8 unchanged samples but no changed one"),
        (slice(4), "has 4 changed samples but no unchanged"),
    ],
)
def test_a_missing_class_is_named_and_nothing_is_written(pair, kept, message, tmp_path):
    samples = write_features(tmp_path / "half.geojson", features_of(pair)[kept])
    with pytest.raises(InputError, match=f"half.geojson {message}"):
        detect(pair.before, pair.after, samples, out=tmp_path / "out")
    assert not (tmp_path / "out").exists()


def test_kinds_are_mapped_inside_the_change(pair, tmp_path):
    after = read_raster(pair.after).astype(np.float32)
    flooded = pair.truth & (np.arange(96) >= 48)
    after[:, flooded] = np.array([300, 1500, 200, 250])[:, None]
    kinds = ["Built", "flooded", " built", "Flooded"] + [None] * 8
    drawn = [(shape, {"class": value, "kind": kind}) for (shape, value), kind in zip(features_of(pair), kinds)]
    samples = write_features(tmp_path / "s.geojson", drawn)
    result = detect(pair.before, write_raster(tmp_path / "after.tif", after), samples, out=tmp_path / "out")
    assert result.report["kinds"] == {"names": ["Built", "flooded"], "matrix": [[32, 0], [0, 32]]}
    layer = gdal.Open(str(result.files["kinds"]))
    names = np.array([layer.GetRasterBand(1).GetMetadataItem(f"CLASS_{n}") for n in range(3)])[layer.ReadAsArray()]
    assert (names[flooded] == "flooded").mean() > 0.95
    assert (names[pair.truth & ~flooded] == "Built").mean() > 0.95
    assert set(np.unique(read_raster(result.files["change"]))) == {0, 1}


@pytest.mark.slow
def test_a_cascade_leaves_the_obvious_pixels_to_quick(pair, result, tmp_path):
    method = {"model": "cdformer", "options": {"steps": 30}}
    cascade = detect(pair.before, pair.after, pair.samples, out=tmp_path, cascade=True, explain=True, **method)
    first = read_raster(result.files["probability"])
    change = read_raster(cascade.files["change"])
    assert (first < 0.01).any() and not change[first < 0.01].any()
    assert change[first > 0.998].all()
    assert type(load_detector(cascade.files["model"]).model) is type(create(Method("cdformer")))
    assert {read_raster(path).shape[-2:] for path in (tmp_path / "explain").glob("*.tif")} == {(96, 96)}


def test_a_scene_that_has_mostly_changed_is_mapped_as_such(pair, tmp_path):
    before = read_raster(pair.before).astype(np.float32)
    after = before + np.random.default_rng(0).normal(0, 10, before.shape).astype(np.float32)
    after[:, :, 20:] += np.array([700, -200, 500, 0], np.float32)[:, None, None]
    drawn = [(box(col, row, 5, 5), int(col > 20)) for col in (3, 10, 40, 70) for row in (10, 45, 80)]
    samples = write_features(tmp_path / "s.geojson", drawn)
    result = detect(pair.before, write_raster(tmp_path / "after.tif", after), samples, out=tmp_path / "out")
    assert result.report["area"]["mapped_changed_share"] == pytest.approx(76 / 96, abs=0.03)
