import shutil
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
from changescope.engine import monitor
from changescope.engine.commands.example import run
from changescope.engine.errors import InputError
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.example import SERIES_SINCE, ExampleJob
from changescope.engine.jobs.inputs import Images, Samples
from changescope.engine.pairs.pair import open_pair
from changescope.engine.samples.reading import read_labels
from osgeo import gdal, ogr


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return run(ExampleJob(str(tmp_path_factory.mktemp("example"))), Feedback())


def pixels(path):
    return gdal.Open(path).ReadAsArray()


@pytest.mark.slow
def test_every_sample_agrees_with_the_true_map(example):
    feedback = Feedback()
    pair = open_pair(Images(example["before"], example["after"]), feedback)
    labels = read_labels([Samples(example["samples"])], pair.grid, feedback)
    assert Counter(sample.kind for sample in labels.samples) == {"": 20, "built": 4, "cleared": 3, "flooded": 3}
    assert np.array_equal(pixels(example["reference"])[labels.rows, labels.cols], labels.changed)
    assert [pair.before.bands[index].wavelength for index in pair.before.rgb] == [665, 560, 490]
    assert feedback.warnings == []


def test_the_season_alters_fields_that_did_not_change(example):
    before, after = (pixels(example[date]).astype(float) for date in ("before", "after"))
    greenness = [(date[3] - date[0]) / (date[3] + date[0]) for date in (before, after)]
    shift = (greenness[1] - greenness[0])[pixels(example["reference"]) == 0]
    assert (shift > 0.15).mean() > 0.05
    assert (shift < -0.15).mean() > 0.05


@pytest.mark.slow
def test_a_second_run_keeps_edited_samples_and_makes_the_same_image_again(example, tmp_path):
    folder = shutil.copytree(Path(example["before"]).parent, tmp_path / "copy")
    (folder / "after.tif").unlink()
    samples = ogr.Open(str(folder / "samples.gpkg"), 1)
    samples.GetLayer().DeleteFeature(1)
    del samples
    again = run(ExampleJob(str(folder)), Feedback())
    assert np.array_equal(pixels(again["after"]), pixels(example["after"]))
    samples = ogr.Open(again["samples"])
    assert samples.GetLayer().GetFeatureCount() == 29


def test_a_users_own_file_is_never_overwritten(tmp_path):
    (tmp_path / "samples.gpkg").write_text("hours of work")
    with pytest.raises(InputError, match=r"samples\.gpkg is not part of the example"):
        run(ExampleJob(str(tmp_path)), Feedback())
    assert [path.read_text() for path in tmp_path.iterdir()] == ["hours of work"]


@pytest.mark.slow
def test_the_monitor_dates_the_changes_of_the_simulated_series(tmp_path):
    paths = run(ExampleJob(str(tmp_path), series=True), Feedback())
    result = monitor(paths["series"], SERIES_SINCE, out=tmp_path / "run")
    true, found = pixels(paths["dates"]), pixels(str(result.files["date"]))
    old_enough = (true > 0) & (true < 20241001)
    assert (found == true)[old_enough].mean() > 0.75
    assert (found[true == 0] > 0).mean() < 0.02
    assert result.report["series"]["alerts"]["provisional"] > 0
    assert result.report["warnings"] == []
