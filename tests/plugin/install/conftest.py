import os
import shutil

import pytest
from changescope.plugin.dock.install.card import InstallCard
from changescope.plugin.install.builds import NEWEST_TORCH
from changescope.plugin.install.host import Host
from changescope.plugin.install.private import PrivateEnvironment
from changescope.plugin.install.python import choose_python
from driving import wait_until
from small_wheels import SMALL_TORCH, write_wheel


@pytest.fixture(autouse=True)
def fresh_profile(qgis_app, worker_python, monkeypatch, tmp_path):
    """No Python is chosen or installed, and the installer can reach no host."""
    monkeypatch.delenv("CHANGESCOPE_PYTHON")
    for name in [name for name in os.environ if name.startswith("PIP_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("CHANGESCOPE_MICROMAMBA", str(tmp_path / "no archive"))
    yield
    choose_python("")
    shutil.rmtree(PrivateEnvironment().root, ignore_errors=True)


@pytest.fixture
def wheels(tmp_path, monkeypatch):
    """Writes a folder of wheels with a small package called torch, and a newer NumPy that it may want."""
    monkeypatch.setenv("PIP_UPGRADE", "1")  # so that it also takes the place of a PyTorch that QGIS's Python has

    def write(code=SMALL_TORCH, needs=""):
        folder = tmp_path / "wheels é"
        write_wheel(folder, "torch", f"{NEWEST_TORCH}+small", code, needs)
        write_wheel(folder, "transformers", "4.57.0")
        write_wheel(folder, "numpy", "99.0")
        return str(folder)

    return write


@pytest.fixture
def make_card(monkeypatch):
    """Makes the card of a QGIS that lacks the given packages."""
    cards, folder_of = [], Host.folder_of

    def make(*lacking):
        monkeypatch.setattr(Host, "folder_of", lambda host, name: None if name in lacking else folder_of(host, name))
        cards.append(InstallCard())
        cards[-1].show()
        wait_until(cards[-1].install_button.isEnabled)
        return cards[-1]

    yield make
    for card in cards:
        card.stop()
        card.close()
