"""Radar gives one map in power, amplitude and decibels."""

import numpy as np
import pytest
from changescope.engine import apply, detect
from changescope.engine.features.scene import Scene
from synthetic import box, landscape, read_raster, write_features, write_raster

UNITS = {
    "power": lambda power: power,
    "amplitude": np.sqrt,
    "decibels": lambda power: 10 * np.log10(power),
    "uncalibrated decibels": lambda power: 10 * np.log10(power) + 53,
}
FLOOD = np.zeros((96, 96), bool)
FLOOD[20:50, 30:70] = True


def backscatter(date, bands=1, contrast=1.0, looks=4):
    ground = 0.1 * np.exp(contrast * (landscape(bands) - 1000) / 200) * np.where(FLOOD & bool(date), 0.03, 1)
    return (ground * np.random.default_rng(date).gamma(looks, 1 / looks, ground.shape)).astype(np.float32)


def written(folder, unit, **how):
    return [write_raster(folder / f"{unit}{date}.tif", UNITS[unit](backscatter(date, **how))) for date in (0, 1)]


@pytest.mark.parametrize("contrast", [0.3, 1.0])
@pytest.mark.parametrize("bands", [1, 2])
def test_every_unit_is_read_as_the_same_values(opened, tmp_path, bands, contrast):
    blocks = [opened(*written(tmp_path, unit, bands=bands, contrast=contrast))[1] for unit in UNITS]
    for block in blocks:
        assert block.valid.all() and np.allclose(
            block.after / block.after.mean(), blocks[0].after / blocks[0].after.mean(), 1e-4
        )


def test_filtered_radar_is_known_by_its_band_names_and_shown_in_its_own_unit(opened, tmp_path):
    dates = [backscatter(date, 2, looks=1000) for date in (0, 1)]
    pair, block, said = opened(
        *(write_raster(tmp_path / f"{n}.tif", d, names=["VV", "VH"]) for n, d in enumerate(dates))
    )
    assert np.allclose(block.after, np.sqrt(dates[1])) and "1.tif is taken as radar" in said
    assert np.allclose(pair.after.radar.restore(block.after), dates[1], 1e-5)


@pytest.mark.parametrize("scale", [lambda band: band, lambda band: band / 1000 - 1, lambda band: band / 30])
def test_an_optical_band_an_index_and_a_temperature_are_left_alone(opened, scale):
    before = scale(landscape(1))
    pair, block, _ = opened(before, before * 1.1)
    assert pair.before.radar is None and np.array_equal(Scene(pair).read(block.window).before, before)


@pytest.mark.slow
@pytest.mark.parametrize("model", ["cva", "irmad", "isfa", "pca-kmeans", "quick"])
def test_a_model_maps_the_flood_alike_in_every_unit_also_when_it_is_applied(tmp_path, model):
    drawn = [(box(32 + 12 * n, 25, 6, 9), "changed") for n in range(3)]
    drawn += [(box(5 + 15 * n, 60 + 4 * n, 8, 8), "unchanged") for n in range(6)]
    samples = write_features(tmp_path / "samples.geojson", drawn) if model == "quick" else None
    runs = [detect(*written(tmp_path, u), samples, model=model, out=tmp_path / u) for u in ("power", "decibels")]
    runs.append(apply(runs[1].files["model"], *written(tmp_path, "amplitude"), out=tmp_path / "applied"))
    maps = [read_raster(run.files["change"]) for run in runs]
    assert (maps[0] == FLOOD).mean() > 0.95 and all((each != maps[0]).mean() < 0.002 for each in maps)


def test_a_model_from_before_radar_was_rescaled_gets_the_files_values(opened, tmp_path):
    paths = written(tmp_path, "decibels")
    choice = opened(*paths)[0].band_choice
    del choice["speckle"]
    assert np.array_equal(opened(*paths, choice)[1].after[0], read_raster(paths[1]))
