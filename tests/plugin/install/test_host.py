import os
import sys
from pathlib import Path

import pytest
from changescope.engine.errors import InputError
from changescope.plugin.install.host import Host

WINDOWS, MAC = "Program Files/QGIS 3.40.4", "QGIS LTR.app/Contents"
# System, sys.executable, sys.prefix, the Python to find, and others that lie about.
LAYOUTS = {
    "OSGeo4W": (
        "win32",
        f"{WINDOWS}/bin/qgis-ltr-bin.exe",
        f"{WINDOWS}/apps/Python312",
        f"{WINDOWS}/apps/Python312/python.exe",
        [f"{WINDOWS}/bin/python3.exe"],
    ),
    "conda on Windows": ("win32", "envs/gis/Library/bin/qgis.exe", "envs/gis", "envs/gis/python.exe", ["python.exe"]),
    "macOS, QGIS 3": ("darwin", f"{MAC}/MacOS/QGIS", f"{MAC}/MacOS", f"{MAC}/MacOS/bin/python3.12", []),
    "macOS, QGIS 4": (
        "darwin",
        f"{MAC}/MacOS/QGIS",
        f"{MAC}/Frameworks",
        f"{MAC}/MacOS/python3.12",
        [f"{MAC}/MacOS/python"],
    ),
    "Linux": ("linux", "pyenv/bin/python3", "usr", "usr/bin/python3.12", ["usr/bin/python3", "usr/bin/python3.13"]),
    "Flatpak": ("linux", "app/bin/qgis", "usr", "usr/bin/python3", []),
    "conda": ("linux", "envs/gis/bin/qgis", "envs/gis", "envs/gis/bin/python3.12", ["bin/python3.12"]),
}


def lay_out(root, name):
    system, executable, prefix, python, others = LAYOUTS[name]
    for file in (executable, python, *others):
        (root / file).parent.mkdir(parents=True, exist_ok=True)
        (root / file).touch(0o755)
    return Host(system, "x86_64", str(root / executable), str(root / prefix), (3, 12)), root / python


@pytest.mark.parametrize("name", LAYOUTS)
def test_the_python_of_qgis_is_found(name, tmp_path):
    host, python = lay_out(tmp_path, name)
    assert host.python() == python


def test_qgis_itself_is_never_taken_for_python(tmp_path):
    host, python = lay_out(tmp_path, "macOS, QGIS 3")
    python.unlink()
    with pytest.raises(InputError, match="was not found"):
        host.python()


@pytest.mark.parametrize("name", ["OSGeo4W", "macOS, QGIS 4"])
def test_a_moved_python_and_its_environments_are_told_their_home(name, tmp_path, monkeypatch):
    monkeypatch.delenv("PYTHONHOME", raising=False)
    host, python = lay_out(tmp_path, name)
    (tmp_path / "env").mkdir()
    (tmp_path / "env/pyvenv.cfg").write_text(f"home = {python.parent}\n")
    assert host.environment(python)["PYTHONHOME"] == host.prefix
    assert host.environment(tmp_path / "env/Scripts/python.exe")["PYTHONHOME"] == host.prefix


def test_another_python_is_not_given_the_library_and_data_of_qgis(tmp_path, monkeypatch):
    host, python = lay_out(tmp_path, "OSGeo4W")
    names = {"PYTHONHOME", "PYTHONPATH", "PROJ_LIB", "GDAL_DATA"}
    for name in names:
        monkeypatch.setenv(name, host.prefix)
    assert names <= set(host.environment(python))
    other = host.environment(tmp_path / "miniforge/python.exe")
    assert not names & set(other)
    assert other["PATH"] == os.environ["PATH"]


def test_a_package_that_another_plugin_put_on_the_path_does_not_count(tmp_path, monkeypatch):
    for folder in ("home/other_plugin/theirs", "app/site-packages/flatpaks"):
        (tmp_path / folder).mkdir(parents=True)
        (tmp_path / folder / "__init__.py").touch()
        monkeypatch.setattr(sys, "path", [*sys.path, str(Path(tmp_path / folder).parent)])
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    assert Host().folder_of("theirs") is None
    assert Host().folder_of("flatpaks") == tmp_path / "app/site-packages"
