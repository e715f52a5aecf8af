import os
import subprocess
import sys
from pathlib import Path

import pytest
from changescope.engine.doctor.hardware import NvidiaCard, nvidia_card
from changescope.engine.doctor.trials import judge_device


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in for the driver's program is a shell script")
@pytest.mark.parametrize(
    ("answer", "card"),
    [
        ("echo 'NVIDIA GeForce RTX 4060, 581.29, 8.9'", NvidiaCard("NVIDIA GeForce RTX 4060", 581, 8.9)),
        ("case $1 in *cap) exit 2;; esac; echo 'Quadro K620, 470.256.02'", NvidiaCard("Quadro K620", 470, 0.0)),
        ("echo 'NVIDIA-SMI has failed'; exit 9", None),
    ],
)
def test_the_graphics_card_is_read_from_the_driver_s_program(answer, card, tmp_path, monkeypatch):
    (tmp_path / "nvidia-smi").write_text(f"#!/bin/sh\n{answer}\n")
    (tmp_path / "nvidia-smi").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert nvidia_card() == card


@pytest.mark.parametrize(
    ("device", "built_for_cuda", "status", "advice"),
    [("cpu", False, "warning", "for the CPU only"), ("cpu", True, "warning", "driver 470"), ("cuda", True, "ok", "")],
)
def test_an_idle_nvidia_card_gets_its_remedy(device, built_for_cuda, status, advice):
    finding = judge_device(device, NvidiaCard("RTX 4060", 470, 8.9), built_for_cuda)
    assert finding.status == status
    assert advice in finding.advice


def test_the_doctor_reports_broken_packages_with_advice_and_status_1(tmp_path):
    (tmp_path / "scipy.py").write_text("raise ValueError('numpy.dtype size changed')")
    (tmp_path / "torch.py").write_text("raise OSError('c10.dll')")
    (tmp_path / "requests.py").write_text("raise ImportError('urllib3 is too old')")
    (tmp_path / "osgeo.py").write_text("raise ModuleNotFoundError(name='osgeo')")
    command = [Path(sys.executable).with_name("changescope"), "doctor"]
    done = subprocess.run(command, env={**os.environ, "PYTHONPATH": str(tmp_path)}, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (1, "")
    for words in (
        "[OK] NumPy",
        "[Failed] SciPy",
        "pip install scipy",
        "[Warning] Requests: urllib3 is too old",
        "pip install requests",
        "conda install gdal",
        "[Failed] PyTorch",
        "c10.dll",
    ):
        assert words in done.stdout
