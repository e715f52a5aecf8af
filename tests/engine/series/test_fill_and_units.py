"""Undeclared fill and radar units do not change a monitor's map, in a fresh run or in an update."""

import shutil

import numpy as np
import pytest
from changescope.engine import monitor
from synthetic import read_raster, write_raster
from timeline import DAYS, SINCE, picture, true_dates

pytestmark = pytest.mark.slow

GAPS = (2, 9, 17, 32, 33, 34, 35)  # the dates with fill. Taken for data, the last four would confirm a change.


def gap_of(shape, part):
    """A slanted border, a round hole or the whole image."""
    rows, cols = np.indices(shape) / np.array(shape)[:, None, None]
    parts = {"border": cols > 0.9 - 0.2 * rows, "hole": np.hypot(rows - 0.7, cols - 0.6) < 0.12, "all": rows >= 0}
    return parts[part]


def write_filled(folder, value, bands, part, shape, indices, declared=False):
    folder.mkdir(exist_ok=True)
    for index in indices:
        image = picture(index, shape=shape)
        if index in GAPS:
            image[bands, gap_of(shape, part)] = value
        write_raster(folder / f"{DAYS[index]}.tif", image, nodata=value if declared else None)
    return folder


def outputs(result):
    return np.stack([read_raster(result.files[name]) for name in ("probability", "date")])


@pytest.mark.parametrize(
    ("value", "bands", "part", "shape"),
    [
        (-999, slice(None), "border", (80, 80)),
        (-9999, 1, "hole", (80, 80)),
        (32767, slice(None), "all", (40, 40)),
        (-28672, 2, "all", (40, 40)),
        (-3000, slice(None), "hole", (520, 520)),  # too large to be searched whole
        (9999, slice(None), "all", (520, 520)),
    ],
)
def test_undeclared_fill_gives_the_map_of_its_declared_twin(tmp_path, value, bands, part, shape):
    indices = [*range(1, 24, 4), 2, *range(26, 36)] if shape[0] > 100 else range(36)
    twin = write_filled(tmp_path / "twin", value, bands, part, shape, indices, declared=True)
    images = write_filled(tmp_path / "images", value, bands, part, shape, indices[:-4])
    monitor(images, SINCE, out=tmp_path / "run")
    write_filled(images, value, bands, part, shape, indices[-4:])
    updated, declared = monitor(images, SINCE, out=tmp_path / "run"), monitor(twin, SINCE, out=tmp_path / "twin-run")
    assert np.array_equal(outputs(updated), outputs(declared))
    [note] = [text for text in updated.report["notes"] if "fill" in text]
    assert f"{DAYS[2]}.tif" in note
    assert f"{DAYS[32]}.tif" in note
    assert f"the values {value}." in note
    assert "The stored state was continued. New images: 4." in updated.report["notes"]
    assert declared.report["notes"] == []


def test_the_user_can_overrule_the_search_for_fill(tmp_path):
    shape = (80, 80)
    images, hole = write_filled(tmp_path / "images", 0, slice(None), "hole", shape, range(36)), gap_of(shape, "hole")
    for nodata, is_data in ((None, False), ("declared", True), ("declared,0", False)):
        dates = read_raster(monitor(images, SINCE, out=tmp_path / "run", nodata=nodata).files["date"])
        assert (dates[hole] > 0).mean() == pytest.approx(float(is_data), abs=0.05)
        assert np.array_equal(dates[:40, :40], true_dates())


UNITS = {"power": lambda power: power, "amplitude": np.sqrt, "decibels": lambda power: 10 * np.log10(power)}


def write_radar(folder, unit_at, indices=range(36), looks=lambda _: 10, gain=lambda _: 1, names=()):
    folder.mkdir(exist_ok=True)
    for index in indices:
        speckle = np.random.default_rng(index).gamma(looks(index), 1 / looks(index), (2, 40, 40))
        power = speckle * np.array([0.2, 0.05])[:, None, None] * gain(index)
        power[:, 10:20, 10:20] *= 0.25 if index >= 28 else 1
        write_raster(folder / f"{DAYS[index]}.tif", UNITS[unit_at(index)](power).astype(np.float32), names=names)
    return folder


@pytest.mark.parametrize("names", [(), ("VV", "VH")])
def test_radar_gives_one_map_in_any_unit_and_in_a_mixture(tmp_path, names):
    series = {unit: lambda _, unit=unit: unit for unit in UNITS}
    series["mixed"] = lambda index: list(UNITS)[index % 3]
    for first, later in (("power", "decibels"), ("decibels", "amplitude"), ("amplitude", "power")):
        series[f"{first}-{later}"] = lambda index, first=first, later=later: first if index < 31 else later
    expected = None
    for name, unit_at in series.items():
        images, out = write_radar(tmp_path / name, unit_at, range(30), names=names), tmp_path / "run"
        monitor(images, SINCE, out=out)
        result = monitor(write_radar(images, unit_at, range(30, 36), names=names), SINCE, out=out)
        probability = read_raster(result.files["probability"])
        expected = probability if expected is None else expected
        np.testing.assert_allclose(probability, expected, atol=0.01, err_msg=name)
        assert any("another unit" in note for note in result.report["notes"]) == (name not in UNITS)
        if name == "mixed":
            assert np.array_equal(outputs(result), outputs(monitor(images, SINCE, out=tmp_path / "fresh")))
        shutil.rmtree(out)
    assert (expected[10:20, 10:20] >= 0.5).mean() > 0.95
    assert (expected[22:] >= 0.5).mean() < 0.01


def test_neither_a_flood_nor_a_speckle_filter_is_taken_for_another_unit(tmp_path):
    """The flood doubles the level in decibels, and four times the looks halve the speckle."""
    looks, gain = (lambda index: 40 if index in (26, 27) else 10), (lambda index: 0.2 if index >= 32 else 1)
    images = write_radar(tmp_path / "images", lambda _: "power", looks=looks, gain=gain)
    result = monitor(images, SINCE, out=tmp_path / "run")
    assert not any("another unit" in note for note in result.report["notes"])
    assert (read_raster(result.files["date"])[22:] == int(f"{DAYS[32]:%Y%m%d}")).mean() > 0.9
