from dataclasses import replace
from itertools import count

import pytest
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import DetectJob, Method, Resources
from changescope.engine.jobs.inputs import Images, Samples
from changescope.engine.live import estimate
from changescope.engine.live.opened import opened
from changescope.engine.models.networks import timing
from changescope.engine.models.registry import ENTRIES
from changescope.engine.samples.reading import read_labels
from synthetic import tiny_pair


@pytest.fixture(scope="module")
def job(tmp_path_factory):
    pair = tiny_pair(tmp_path_factory.mktemp("pair"))
    return DetectJob(Images(pair.before, pair.after), "", (Samples(pair.samples),), resources=Resources("cpu"))


@pytest.fixture
def clock(monkeypatch):
    """Each timed call takes one second."""
    monkeypatch.setattr(timing, "perf_counter", count().__next__)


@pytest.mark.slow
@pytest.mark.parametrize("name", [entry.name for entry in ENTRIES if entry.network])
def test_every_network_has_an_estimate_even_without_samples(job, name, clock):
    job = replace(job, method=Method(name), samples=())
    plain, explained = (estimate.run(replace(job, explain=explain), Feedback()) for explain in (False, True))
    assert min(plain.values()) > 0
    assert explained["mapping"] > plain["mapping"]


def test_the_estimate_counts_the_steps_and_the_patches(job, clock):
    method = Method("cdformer", "paper", {"epochs": 7, "layers": 1})
    found = estimate.run(replace(job, method=method), Feedback())
    labelled = len(read_labels(job.samples, opened(job.images)[0].grid, Feedback()))
    # Four patches are timed, so each takes a quarter of a second. The scene's inputs take about one more second.
    assert found["training"] == 7 * -(-labelled // 32) * 32 / 4
    assert found["mapping"] == pytest.approx(96 * 96 / 4 + 1, abs=0.1)
