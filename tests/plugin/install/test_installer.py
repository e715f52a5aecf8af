import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from changescope.engine.errors import InputError
from changescope.plugin.install import builds, installer
from changescope.plugin.install.builds import Build
from changescope.plugin.install.host import Host
from changescope.plugin.install.installer import install
from changescope.plugin.install.order import Order
from changescope.plugin.install.private import PrivateEnvironment
from changescope.plugin.install.programs import Runner
from changescope.plugin.install.variables import variables_for

SMALL = Build("CPU", "", 1, 1)


def bundle(folder):
    """A macOS bundle of QGIS 4 around the system's Python."""
    contents, name = folder / "Contents", "python{}.{}".format(*sys.version_info)
    (contents / "MacOS").mkdir(parents=True)
    (contents / "MacOS" / name).symlink_to(Path(sys.executable).resolve())
    (contents / "Frameworks").mkdir()
    (contents / "Frameworks" / "lib").symlink_to(Path(sys.base_prefix, "lib"))
    return Host("darwin", executable=str(contents / "MacOS" / "QGIS"), prefix=str(contents / "Frameworks"))


def ask(host, python, code):
    return subprocess.check_output([python, "-c", code], env=variables_for(python, host), text=True).strip()


@pytest.mark.slow
def test_an_install_outlives_failed_repairs_and_a_move_of_qgis(wheels, tmp_path):
    host, root = bundle(tmp_path / "QGIS 4.0.app"), tmp_path / "profile é"
    private = PrivateEnvironment(host, root)
    assert install(Order(SMALL, wheels=wheels()), private, Runner(host)) == ""
    assert Path(ask(host, private.python(), "import torch; print(torch.__file__)")).is_relative_to(root)

    with pytest.raises(InputError, match="does not start"):
        install(Order(SMALL, wheels=wheels("raise OSError")), private, Runner(host))
    assert len(private.folders()) == 1

    (tmp_path / "QGIS 4.0.app").rename(tmp_path / "gone")
    moved = bundle(tmp_path / "QGIS 4.2.app")
    python = PrivateEnvironment(moved, root).python()
    assert ask(moved, python, "import torch, numpy; print(torch.from_numpy(numpy.__version__))") == np.__version__

    for upgraded in (replace(moved, version=(3, 99)), replace(moved, numpy="9.0.0")):
        assert PrivateEnvironment(upgraded, root).python() is None
        assert PrivateEnvironment(upgraded, root).is_outdated()


@pytest.mark.slow
def test_the_calculation_that_tries_the_gpu_passes_with_a_sound_device():
    assert Runner().run(Path(sys.executable), ["-c", installer._TRY_GPU, "cpu"])[0]


@pytest.mark.slow
def test_the_numpy_of_qgis_is_never_replaced(wheels, monkeypatch):
    monkeypatch.setattr(builds, "OLDEST_TORCH", builds.NEWEST_TORCH)  # or pip may settle for what QGIS's Python has
    private, log = PrivateEnvironment(), []
    with pytest.raises(InputError, match="Installing failed"):
        install(Order(SMALL, wheels=wheels(needs="numpy>=99")), private, Runner(log=log.append))
    assert any(f"numpy=={np.__version__}" in line for line in log)
    assert private.folders() == []


def test_too_little_room_is_told_before_any_download():
    log = []
    with pytest.raises(InputError, match="MB of free space"):
        install(Order(replace(SMALL, disk_mb=10**9)), PrivateEnvironment(), Runner(log=log.append))
    assert log == []


def test_the_first_format_of_the_record_opens_and_a_newer_one_does_not(tmp_path):
    private = PrivateEnvironment(Host(machine="AMD64", version=(3, 12), numpy="1.26.4"), tmp_path)
    (tmp_path / "env1").mkdir()
    kept = (Path(__file__).parents[2] / "formats" / "installed_1.json").read_text()
    (tmp_path / "installed.json").write_text(kept)
    assert private.record().torch
    (tmp_path / "installed.json").write_text(kept.replace('"format": 1', '"format": 2'))
    assert private.is_outdated()
