"""The conditions of QGIS on Windows and the Mac, reproduced on Linux, and met by a click on Install.

pip is the real one, and the packages are small stand-ins. scripts/test-fresh-profile installs the real ones.
"""

import hashlib
import os
import select
import socket
import subprocess
import tarfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from changescope.engine.errors import InputError
from changescope.plugin.install import builds, micromamba
from changescope.plugin.install.host import Host
from changescope.plugin.install.private import PrivateEnvironment
from changescope.plugin.install.programs import Runner
from changescope.plugin.install.python import worker_environment, worker_python
from driving import wait_until
from small_wheels import SMALL_TORCH, write_index

SIGNED = f"""import os, sys
if not os.path.isdir(sys.prefix + "/conda-meta"):
    raise ImportError("mapping process and mapped file (non-platform) have different Team IDs")
{SMALL_TORCH}"""
SMALL_MICROMAMBA = f"""#!/bin/sh
while [ "$1" != --prefix ]; do shift; done
"{Host().python()}" -m venv --system-site-packages --without-pip "$2"
mkdir "$2/conda-meta" && touch "$2/conda-meta/numpy-{np.__version__}-0.json"
"""


def click_install(card):
    card.install_button.click()
    wait_until(lambda: card.task is None, 120)


def torch_file():
    command = [worker_python(), "-c", "import torch; print(torch.__file__)"]
    return Path(subprocess.check_output(command, env=worker_environment(), text=True).strip())


@pytest.fixture
def archive(tmp_path, monkeypatch):
    """A stand-in for micromamba's archive, whose checksum is the pinned one."""
    (tmp_path / "program").write_text(SMALL_MICROMAMBA)
    with tarfile.open(path := tmp_path / "micromamba é.tar.bz2", "w:bz2") as files:
        files.add(tmp_path / "program", "bin/micromamba")
    monkeypatch.setenv("CHANGESCOPE_MICROMAMBA", str(path))
    checksum = hashlib.sha256(path.read_bytes()).hexdigest()
    monkeypatch.setitem(micromamba.SHA256, micromamba.conda_platform(Host()), checksum)
    return path


@pytest.mark.slow
def test_install_works_where_the_launcher_names_the_executable_of_python(make_card, wheels, monkeypatch):
    """OSGeo4W sets this variable, and Python then overlooks its virtual environment."""
    monkeypatch.setenv("PYTHONEXECUTABLE", str(Host().python().resolve()))
    monkeypatch.setenv("PIP_FIND_LINKS", Path(wheels()).as_uri())
    click_install(card := make_card("torch"))
    assert card.outcome.text() == "", card.log.toPlainText()
    assert torch_file().is_relative_to(PrivateEnvironment().root)


@pytest.mark.slow
def test_a_python_that_may_not_load_torch_gives_way_to_a_self_contained_one(make_card, wheels, archive, monkeypatch):
    monkeypatch.setenv("PIP_FIND_LINKS", Path(wheels(SIGNED)).as_uri())
    click_install(card := make_card("torch"))
    assert (card.outcome.text(), card.status.text()) == ("", "Using a self-contained Python.")
    (folder,) = PrivateEnvironment().folders()
    assert [path.name for path in folder.iterdir()] == ["py"]
    assert torch_file().is_relative_to(folder)
    upgraded = PrivateEnvironment(replace(Host(), version=(3, 99), numpy="9.0.0"))
    assert str(upgraded.python()) == worker_python()


@pytest.mark.slow
def test_an_rtx_50_with_an_older_driver_gets_its_own_build_and_is_tried(make_card, tmp_path, monkeypatch):
    (tmp_path / "nvidia-smi").write_text("#!/bin/sh\necho 'NVIDIA GeForce RTX 5070, 576.88, 12.0'\n")
    (tmp_path / "nvidia-smi").chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path}:{os.environ['PATH']}")
    monkeypatch.delenv("PIP_NO_INDEX")
    usual = write_index(tmp_path / "usual", torch=["2.11.0", "2.13.0"], transformers=["4.57.0"])
    monkeypatch.setenv("PIP_INDEX_URL", usual)
    write_index(tmp_path / "cu128", torch=["2.8.0+cu128", "2.11.0+cu128"])
    monkeypatch.setattr(builds, "_INDEX", tmp_path.as_uri() + "/")

    click_install(card := make_card("torch"))
    assert [path.name for path in torch_file().parents[1].glob("torch-*")] == ["torch-2.11.0+cu128.dist-info"]
    assert "test on the graphics card failed" in card.outcome.text()  # the stand-in has no tensors
    assert "Update NVIDIA's driver" in card.outcome.text()
    assert card.log.isVisible() and not card.install_button.isVisible()


def test_an_archive_that_is_not_the_pinned_one_is_not_unpacked(archive, tmp_path):
    (target := tmp_path / "target").mkdir()
    archive.write_bytes(b"<html>Please log in</html>")
    with pytest.raises(InputError, match="not the file that was expected"):
        micromamba.fetch_micromamba(target, Runner())
    archive.unlink()
    with pytest.raises(InputError, match="download failed"):
        micromamba.fetch_micromamba(target, Runner())
    assert list(target.iterdir()) == []


def test_cancel_ends_a_download_that_stalls(make_card, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as server:
        monkeypatch.setenv("CHANGESCOPE_MICROMAMBA", f"http://127.0.0.1:{server.getsockname()[1]}/archive")
        card = make_card("torch")
        card.install(standalone=True)
        wait_until(lambda: select.select([server], [], [], 0)[0])
        wait_until(lambda: "self-contained Python with its own GDAL" in card.status.text())
        card.cancel_button.click()
        wait_until(lambda: card.task is None, 30)  # QGIS itself would wait for 60 seconds
    assert (card.outcome.text(), PrivateEnvironment().folders()) == ("", [])


@pytest.mark.parametrize(
    ("system", "machine", "name"),
    [
        ("win32", "AMD64", "win-64"),
        ("win32", "ARM64", "win-64"),
        ("darwin", "arm64", "osx-arm64"),
        ("darwin", "x86_64", "osx-64"),
        ("linux", "x86_64", "linux-64"),
        ("linux", "aarch64", "linux-aarch64"),
    ],
)
def test_every_machine_has_a_pinned_archive(system, machine, name):
    assert micromamba.conda_platform(Host(system, machine)) == name
    assert len(micromamba.SHA256[name]) == 64
