import csv
import json
from pathlib import Path

import numpy as np
import pytest
from changescope.engine.benchmark import papers
from changescope.engine.benchmark.results import table
from changescope.engine.cli.main import main
from changescope.engine.commands.benchmark import run
from changescope.engine.errors import InputError
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.benchmark import BenchmarkJob
from changescope.engine.jobs.detection import Method
from changescope.engine.jobs.inputs import Images, Samples
from changescope.engine.models.networks.training import Trainer
from changescope.engine.pairs.pair import open_pair
from scipy import io
from synthetic import landscape, read_raster, tiny_pair, write_raster


@pytest.mark.slow
def test_the_figures_are_those_of_the_error_maps_and_the_repeats(tmp_path):
    pair = tiny_pair(tmp_path)
    truth = pair.truth.astype(np.uint8)
    truth[40:46] ^= 1  # so that there are errors of both sorts
    truth[:3] = 255
    reference = Samples(write_raster(tmp_path / "reference.tif", truth, nodata=255))
    job = BenchmarkJob(
        Images(pair.before, pair.after), (reference,), str(tmp_path / "out"), Method("cva"), "chmffn", repeats=3
    )
    outcome = run(job, Feedback())
    report = outcome["report"]
    for split in ("random", "separate"):
        errors, trials = read_raster(outcome["files"][f"errors_{split}"]), report[split]["trials"]
        scored = errors != 255
        assert np.array_equal(errors[scored], np.array([[0, 3], [2, 1]])[truth[scored], pair.truth[scored].astype(int)])
        assert trials[0]["overall"] == pytest.approx((errors[scored] < 2).mean())
        kappas = [trial["kappa"] for trial in trials]
        assert report[split]["mean"]["kappa"] == pytest.approx(np.mean(kappas))
        assert report[split]["deviation"]["kappa"] == pytest.approx(np.std(kappas, ddof=1))
        assert len(set(kappas)) == 3
    assert report["random"]["trials"][0]["scored_pixels"] == pytest.approx(0.7 * 93 * 96, abs=1)
    assert report["paper"] is None
    assert len(list(csv.DictReader(Path(outcome["files"]["table"]).read_text().splitlines()))) == 6
    assert run(job, Feedback())["report"]["separate"]["mean"] == report["separate"]["mean"]


@pytest.fixture(scope="module")
def hermiston(real_data, tmp_path_factory):
    """Made-up cubes in the shape of Hermiston 307, with its real reference, in which 1 is changed and 2 is not."""
    reference = real_data / "files" / "mat_references" / "SaGT.mat"
    changed = io.loadmat(reference)["GT"] == 1
    before = landscape(3, *changed.shape)
    cubes = tmp_path_factory.mktemp("cubes") / "cubes.mat"
    io.savemat(cubes, {"T1": before.transpose(1, 2, 0), "T2": (before + 2000 * changed).transpose(1, 2, 0)})
    return [f"{cubes}:T1", f"{cubes}:T2", str(reference), "--model", "irmad", "--repeats", "1"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("flags", "scene", "kappa"),
    [
        ("--changed 1 --unchanged 2", "Hermiston 307", 0.8685),
        ("--changed 1 --protocol globalmind", "Hermiston 307", 0.8781),
        ("--changed 1 --protocol glaformer", "Hermiston 307", None),
        ("--changed 1 --share 0.01", "Hermiston 307", None),
        ("--changed 2 --unchanged 1", None, None),
    ],
)
def test_a_papers_figure_stands_only_beside_its_own_scene_and_protocol(
    hermiston, tmp_path, capsys, flags, scene, kappa
):
    assert main(["benchmark", *hermiston, *flags.split(), "--out", str(tmp_path)]) == 0
    report, printed = json.loads((tmp_path / "benchmark.json").read_text()), capsys.readouterr()
    assert (report["scene"], report["paper"] and report["paper"]["kappa"]) == (scene, kappa)
    assert ("in its paper, on Hermiston 307" in printed.out) == bool(kappa)
    assert ("Check which values mean changed" in printed.err) == (scene is None)
    assert (report["separate"]["mean"]["kappa"] > 0.95) == bool(scene)


@pytest.fixture
def batches(monkeypatch):
    """Every batch that a network is trained on."""
    seen, step = [], Trainer.step
    monkeypatch.setattr(Trainer, "step", lambda trainer, batch: seen.append(batch) or step(trainer, batch))
    return seen


def small_benchmark(folder, method, height, width, **settings):
    """The right half changes. The gap is so wide that no separate split is possible, which saves a training."""
    before, truth = landscape(3, height, width), np.broadcast_to(np.arange(width) >= width // 2, (height, width))
    dates = (write_raster(folder / f"{name}.tif", date) for name, date in (("a", before), ("b", before + 900 * truth)))
    reference = Samples(write_raster(folder / "reference.tif", truth.astype(np.uint8)))
    job = BenchmarkJob(Images(*dates), (reference,), str(folder / "out"), method, repeats=1, gap=99, **settings)
    return run(job, Feedback())


@pytest.mark.slow
def test_every_epoch_holds_every_drawn_pixel_and_each_output_names_the_preset(tmp_path, batches):
    method = Method("cdformer", "paper", {"epochs": 4, "layers": 1, "patch": 3})
    outcome = small_benchmark(tmp_path, method, 12, 20, count=15)
    assert [(len(batch.changed), batch.changed.sum()) for batch in batches] == [(30, 15)] * 4
    for file in ("report", "table"):
        assert "CDFormer (preset=paper, epochs=4" in Path(outcome["files"][file]).read_text()
    assert (read_raster(outcome["files"]["errors_random"]) != 255).all()


def test_a_compact_network_is_not_passed_off_as_the_published_one(tmp_path):
    report = small_benchmark(tmp_path, Method("cdformer", options={"steps": 2}), 24, 24, count=15)["report"]
    assert table(report)[1][0] == "CDFormer (preset=compact, steps=2): Random pixels"
    assert any("--preset paper" in note for note in report["notes"])


@pytest.mark.slow
@pytest.mark.parametrize(("largest", "shapes"), [(200, [(17, 10)]), (100, [(8, 10), (9, 10)])])
def test_globalmind_takes_the_scene_itself_without_a_mirrored_rim(tmp_path, batches, monkeypatch, largest, shapes):
    monkeypatch.setattr(papers, "_LARGEST_PIECE", largest)
    outcome = small_benchmark(tmp_path, Method("globalmind", "paper", {"epochs": 1}), 17, 10, count=20)
    assert sorted(tuple(batch.pair.shape[2:4]) for batch in batches) == shapes
    assert sum((batch.weight > 0).sum() for batch in batches) == 40
    assert len(outcome["report"]["model"]["pieces"]) == len(shapes)
    assert (read_raster(outcome["files"]["errors_random"]) != 255).all()


def test_the_dates_are_not_shifted(tmp_path):
    ground = np.random.default_rng(0).normal(1000, 100, (3, 128, 131)).astype(np.float32)
    images = Images(
        write_raster(tmp_path / "a.tif", ground[..., 3:]), write_raster(tmp_path / "b.tif", ground[..., :-3])
    )
    assert open_pair(images, Feedback()).corrected
    reference = Samples(write_raster(tmp_path / "reference.tif", np.tri(128, dtype=np.uint8)))
    job = BenchmarkJob(images, (reference,), str(tmp_path / "out"), Method("cva"), repeats=1)
    report = run(job, Feedback())["report"]
    assert not report["images"]["shift"]["corrected"]
    assert report["random"]["trials"][0]["scored_pixels"] == 128 * 128


def test_a_coding_of_one_and_two_is_never_guessed(hermiston, tmp_path, capsys):
    assert main(["benchmark", *hermiston, "--out", str(tmp_path / "out")]) == 2
    assert "1, 2" in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"share": 3}, "share between 0 and 1"),
        ({"share": 0.1, "count": 5}, "either"),
        ({"count": 5000}, "5000 of 864 changed"),
        ({"repeats": 0}, "repeats"),
        ({"protocol": "mine"}, "cdformer"),
    ],
)
def test_an_impossible_protocol_is_refused(tmp_path, settings, message):
    pair = tiny_pair(tmp_path)
    job = BenchmarkJob(Images(pair.before, pair.after), (Samples(pair.reference),), str(tmp_path / "out"), **settings)
    with pytest.raises(InputError, match=message):
        run(job, Feedback())
    assert not (tmp_path / "out").exists()
