import numpy as np
import pytest
from changescope.engine import InputError, apply, detect
from synthetic import read_raster, tiny_pair, write_raster


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    return tiny_pair(tmp_path_factory.mktemp("pair"))


@pytest.fixture(scope="module")
def trained(pair, tmp_path_factory):
    return detect(pair.before, pair.after, pair.samples, out=tmp_path_factory.mktemp("run"), threshold=0.7)


@pytest.mark.slow
def test_apply_gives_the_map_that_detect_gave(pair, trained, tmp_path):
    applied = apply(trained.files["model"], pair.before, pair.after, out=tmp_path)
    for name in ("change", "probability"):
        np.testing.assert_array_equal(read_raster(applied.files[name]), read_raster(trained.files[name]))
    assert applied.report["warnings"] == []
    assert applied.report["accuracy"] is None


@pytest.mark.parametrize(("first", "second"), [(1, 0.6), (1, 1.5), (1e-4, 1e-4)], ids=["darker", "brighter", "units"])
def test_other_light_or_units_are_warned_of_and_not_read_as_change(pair, trained, first, second, tmp_path):
    before = write_raster(tmp_path / "before.tif", read_raster(pair.before) * np.float32(first))
    after = write_raster(tmp_path / "after.tif", read_raster(pair.after) * np.float32(second))
    applied = apply(trained.files["model"], before, after, out=tmp_path / "out")
    assert any("lie far from those that the model was trained on" in text for text in applied.report["warnings"])
    assert (read_raster(applied.files["change"]) == read_raster(trained.files["change"])).mean() > 0.995


@pytest.mark.parametrize("seed", [0, 5], ids=["the pair of training", "another pair"])
def test_swapped_dates_are_warned_of_and_dates_in_order_are_not(trained, seed, tmp_path):
    other = tiny_pair(tmp_path, seed=seed)
    for images, swapped in (((other.before, other.after), False), ((other.after, other.before), True)):
        warnings = apply(trained.files["model"], *images, out=tmp_path / "out").report["warnings"]
        assert any("dates were swapped" in text for text in warnings) == swapped


def test_images_with_other_bands_are_refused(trained, tmp_path):
    other = tiny_pair(tmp_path, bands=3)
    with pytest.raises(InputError, match=r"before\.tif.*band"):
        apply(trained.files["model"], other.before, other.after, out=tmp_path / "out")


def test_a_band_that_the_user_left_out_is_not_used_in_silence(pair, trained, tmp_path):
    with pytest.raises(InputError, match=r"before\.tif has 3 bands that do not match the 4"):
        apply(trained.files["model"], pair.before, pair.after, out=tmp_path, before_bands="1-3")
