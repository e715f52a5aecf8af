import csv
import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from changescope.engine.cli.main import main
from changescope.engine.commands import compare, detect
from changescope.engine.errors import InputError
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import CompareJob, DetectJob, Method
from changescope.engine.jobs.inputs import Images, Samples
from synthetic import read_raster, tiny_pair


def job_of(folder, bands=4):
    pair = tiny_pair(folder, bands)
    return DetectJob(Images(pair.before, pair.after), str(folder / "out"), (Samples(pair.samples),))


@pytest.mark.slow
def test_each_model_gives_what_it_gives_alone(tmp_path):
    job, events = job_of(tmp_path), []
    outcome = compare.run(CompareJob(job, ("quick", "pca-kmeans", "quick")), Feedback(events.append))
    assert [row["model"] for row in outcome["report"]["models"]] == ["quick", "pca-kmeans"]
    for row in outcome["report"]["models"]:
        alone = detect.run(replace(job, out=str(tmp_path / "alone"), method=Method(row["model"])), Feedback())
        maps = [read_raster(run["files"]["probability"]) for run in (alone, outcome["runs"][row["model"]])]
        assert np.array_equal(*maps)
        assert row["kappa"] == alone["report"]["accuracy"]["kappa"]
    files = {key: Path(path).read_text("utf-8") for key, path in outcome["files"].items()}
    assert json.loads(files["record"]) == outcome["report"]
    assert outcome["report"]["samples_held_out"] == 12
    assert float(list(csv.DictReader(files["table"].splitlines()))[1]["kappa"]) == row["kappa"]
    assert files["report"].count("<img") == 4
    assert "pca-kmeans (2/2): Mapping change" in [event.get("stage") for event in events]


def test_figures_count_only_the_pixels_that_every_model_held_out(tmp_path):
    runs = {}
    for name, held_out, samples in (("fast", [0.9, 0.1, 0.1, 0.9], 4), ("slow", [0.9, 0.9, np.nan, np.nan], 2)):
        (tmp_path / name).mkdir()
        np.savez(tmp_path / name / "training.npz", held_out=held_out, changed=[True, False, True, False])
        report = {"accuracy": {"samples_held_out": samples}, "model": {"threshold": 0.5}}
        runs[name] = {"folder": tmp_path / name, "report": report}
    figures, samples = compare._common_accuracy(runs)
    assert (figures["fast"]["overall"], figures["slow"]["overall"], samples) == (1, 0.5, 2)


def test_a_model_that_cannot_take_the_images_is_left_out(tmp_path):
    job = replace(job_of(tmp_path, bands=1), samples=())
    report = compare.run(CompareJob(job, ("sam", "cva")), Feedback())["report"]
    assert [(row["model"], row["kappa"]) for row in report["models"]] == [("cva", None)]
    assert report["best"] is None
    assert "sam was left out. The model sam needs two bands" in report["warnings"][-1]


@pytest.mark.parametrize(
    ("models", "before", "message"),
    [
        (("cva", "cvb"), "before.tif", "no model"),
        (("cva", "sam"), "gone.tif", "gone.tif"),
        ((), "before.tif", "no model"),
    ],
)
def test_bad_input_writes_nothing(tmp_path, models, before, message):
    job = job_of(tmp_path)
    with pytest.raises(InputError, match=message):
        compare.run(
            CompareJob(replace(job, images=replace(job.images, before=str(tmp_path / before))), models), Feedback()
        )
    assert not Path(job.out).exists()


@pytest.mark.slow
def test_the_command_prints_a_row_for_each_model(tmp_path, capsys):
    job = job_of(tmp_path)
    files = [job.images.before, job.images.after, "--samples", job.samples[0].path, "--out", job.out]
    assert main(["compare", *files, "--models", "cva, irmad"]) == 0
    rows = [line.split()[:2] for line in capsys.readouterr().out.splitlines()]
    assert rows[:3] == [["Model", "Kappa"], ["cva", "1.00"], ["irmad", "1.00"]]
