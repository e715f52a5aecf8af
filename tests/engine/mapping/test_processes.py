import json
import logging
from dataclasses import replace

import numpy as np
import pytest
from changescope.engine import apply, detect
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.inputs import Images
from changescope.engine.mapping import orders, processes
from changescope.engine.mapping.prediction import Mapper
from changescope.engine.mapping.scores import Scores
from changescope.engine.mapping.tiles import lay_out
from changescope.engine.models.modelfile import load_detector
from changescope.engine.pairs import pair as pairing
from changescope.engine.pairs.fill.cover import Findings
from changescope.engine.rasters.grid import Window
from hypothesis import given
from hypothesis import strategies as st
from synthetic import TRANSFORM, landscape, read_raster, tiny_pair, write_raster


@pytest.fixture(scope="module")
def case(tmp_path_factory):
    folder = tmp_path_factory.mktemp("processes")
    pair = tiny_pair(folder, size=400)
    return pair, detect(pair.before, pair.after, pair.samples, out=folder / "alone", threads=1)


@pytest.mark.slow
@pytest.mark.parametrize("starts", [True, False])
def test_two_processes_make_the_map_of_one_even_if_the_second_fails(starts, case, tmp_path, monkeypatch, caplog):
    pair, alone = case
    monkeypatch.setattr(processes, "_WORK_FOR_A_PROCESS", 1)
    if not starts:
        monkeypatch.setattr(processes, "_WORKER", tmp_path / "missing.py")
    with caplog.at_level(logging.INFO, "changescope"):
        shared = apply(alone.files["model"], pair.before, pair.after, out=tmp_path / "run", threads=2)
    assert ("A mapping process has stopped" in caplog.text) != starts
    np.testing.assert_allclose(*(read_raster(run.files["probability"]) for run in (shared, alone)), atol=1e-3)


def test_fill_that_only_another_process_met_is_known_to_the_run(case, tmp_path):
    pair, alone = case
    values = read_raster(pair.after).astype(np.float32)
    values[:, 300:330, 300:330] = -9999
    opened = pairing.open_pair(Images(pair.before, write_raster(tmp_path / "gap.tif", values)), Feedback())
    # As in a large pair whose sample missed the gap.
    missed = Findings((), opened.grid.window, ((0.0, 3000.0),) * len(values))
    opened._plans[1] = replace(opened._plans[1], fill=missed)
    opened = pairing.reopen(opened.plan)
    mapper = Mapper(opened, load_detector(alone.files["model"], "cpu"), lay_out(opened.grid, (400, 1), 8, 1024, 1))
    order = orders.write_order(mapper, Scores(tmp_path), "cpu", 1, 1024)
    answer = json.loads(json.dumps(orders.carry_out(orders.job_for(order, [Window(256, 256, 144, 144)]))))
    assert not opened.after.fill.patterns
    assert orders.take_answer(answer, opened) == 1
    assert [pattern.values for pattern in opened.after.fill.patterns] == [(-9999.0,) * len(values)]


@given(st.integers(0, 300), st.integers(2, 5), st.integers(1, 3), st.integers(0, 99))
def test_each_tile_is_given_out_once_in_whatever_order_the_processes_ask(count, workers, threads, seed):
    shares, rng, taken = processes._Shares(range(count), workers), np.random.default_rng(seed), []
    while batch := shares.take(int(rng.integers(workers)), threads):
        taken += batch
    assert sorted(taken) == list(range(count))


@pytest.mark.parametrize("moved", [0, 3, 3.4])
def test_strips_make_up_the_window(moved, tmp_path, monkeypatch):
    monkeypatch.setattr(pairing, "_VALUES_IN_A_STRIP", 2000)
    transform = (TRANSFORM[0] + 10 * moved, *TRANSFORM[1:])
    before = write_raster(tmp_path / "before.tif", landscape())
    after = write_raster(tmp_path / "after.tif", landscape(seed=1), transform)
    pair, window = pairing.reopen(pairing.open_pair(Images(before, after), Feedback()).plan), Window(5, 0, 50, 73)
    strips, whole = list(pair.strips(window)), pair.read(window)
    assert len(strips) == 15
    np.testing.assert_allclose(np.concatenate([strip.after for strip in strips], 1), whole.after, rtol=1e-5)
    np.testing.assert_array_equal(np.concatenate([strip.before for strip in strips], 1), whole.before)
