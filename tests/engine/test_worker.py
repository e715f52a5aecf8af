import json
import shutil
import subprocess
import sys
from dataclasses import asdict
from pathlib import Path

import pytest
from changescope.engine.jobs.detection import DetectJob, Method
from changescope.engine.jobs.inputs import Images, Samples
from changescope.engine.jobs.serial import from_json
from synthetic import tiny_pair

ROOT = Path(__file__).parents[2]


def ask(worker, number, job):
    print(json.dumps({"id": number, "command": "detect", "job": asdict(job)}), file=worker.stdin, flush=True)
    events = []
    while not events or events[-1]["event"] not in ("result", "error"):
        events.append(json.loads(worker.stdout.readline()))
    assert {event["id"] for event in events} == {number}
    return events


@pytest.mark.slow
def test_the_worker_serves_from_any_folder_survives_bad_input_and_ends_with_its_parent(tmp_path):
    plugin = tmp_path / "plug-in é 1.0"
    for part in ("engine", "resources"):
        shutil.copytree(ROOT / part, plugin / part)
    shutil.copy(ROOT / "__init__.py", plugin)
    pair = tiny_pair(tmp_path / "数据")
    good = DetectJob(Images(pair.before, pair.after), str(tmp_path / "out"), (Samples(pair.samples),))
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, plugin / "engine" / "worker.py"], **pipes) as worker:
        error = ask(worker, 1, DetectJob(good.images, good.out))[-1]
        assert error["bad_input"]
        assert str(plugin) in error["details"]
        events = ask(worker, 2, good)
        assert {"progress", "device", "loss", "result"} <= {event["event"] for event in events}
        assert Path(events[-1]["value"]["files"]["change"]).exists()
        worker.stdin.close()
        assert worker.wait(20) == 0


def test_a_job_survives_json():
    samples = (Samples("s.gpkg", changed=("1", "a, b")),)
    job = DetectJob(Images("a", "b", align=False), "out", samples, Method("cdformer", options={"steps": 3}))
    assert from_json(DetectJob, json.loads(json.dumps(asdict(job)))) == job
