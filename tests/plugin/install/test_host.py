import os
import subprocess
import sys
from pathlib import Path

import pytest
from changescope.engine.errors import InputError
from changescope.plugin.install.host import Host
from changescope.plugin.install.python import worker_environment, worker_python
from changescope.plugin.install.variables import variables_for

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
# The variables that hold a path into QGIS, from OSGeo4W's qgis-bin.env, the Mac's bundles and conda's activation.
LAUNCHERS_SET = """
    PYTHONHOME PYTHONPATH PYTHONEXECUTABLE PYQGIS_STARTUP GDAL_DATA GDAL_DRIVER_PATH GEOTIFF_CSV PROJ_LIB PROJ_DATA
    PDAL_DRIVER_PATH OSGEO4W_ROOT QGIS_PREFIX_PATH QT_PLUGIN_PATH O4W_QT_PREFIX OPENSSL_ENGINES GISBASE GRASS_PYTHON
    CONDA_PREFIX LD_LIBRARY_PATH DYLD_LIBRARY_PATH
"""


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
    assert variables_for(python, host)["PYTHONHOME"] == host.prefix
    assert variables_for(tmp_path / "env/Scripts/python.exe", host)["PYTHONHOME"] == host.prefix


@pytest.mark.parametrize(("name", "folder"), [("OSGeo4W", WINDOWS), ("macOS, QGIS 3", MAC), ("conda", "envs/gis")])
def test_another_python_gets_the_settings_of_the_user_and_nothing_that_leads_into_qgis(name, folder, tmp_path):
    host, python = lay_out(tmp_path, name)
    (tmp_path / "envs/gis/conda-meta").mkdir(parents=True)
    inside = str(tmp_path / folder / "lib")
    users = {"GDAL_CACHEMAX": "512", "https_proxy": "http://proxy.example.org", "SSL_CERT_FILE": "company.pem"}
    os.environ.update(dict.fromkeys(LAUNCHERS_SET.split(), inside), **users, PATH=f"{inside}:/system:{inside}/bin")

    own, other = variables_for(python, host), variables_for(tmp_path / "other/bin/python", host)
    assert {own[name] for name in ("PYTHONHOME", "PYTHONPATH", "GDAL_DRIVER_PATH")} == {inside}
    assert own["PATH"] == os.environ["PATH"]
    assert [name for name, value in other.items() if inside in value] == []
    assert other["PATH"] == "/system"
    assert users.items() <= other.items()


def test_a_conda_environment_is_activated_on_windows(tmp_path, monkeypatch):
    host, prefix = lay_out(tmp_path, "OSGeo4W")[0], tmp_path / "miniforge"
    for folder in ("conda-meta", "Library/share/proj", "Library/lib/gdalplugins"):
        (prefix / folder).mkdir(parents=True)
    (prefix / "conda-meta/state").write_text('{"env_vars": {"GDAL_CACHEMAX": "64"}}')
    monkeypatch.setenv("PATH", "/system")
    variables = variables_for(prefix / "python.exe", host)
    assert variables["PATH"] == f"{prefix}:{prefix}/Library/bin:{prefix}/Scripts:/system"
    assert variables["PROJ_DATA"] == f"{prefix}/Library/share/proj"
    assert variables["GDAL_DRIVER_PATH"] == f"{prefix}/Library/lib/gdalplugins"
    assert variables["GDAL_CACHEMAX"] == "64"


def test_the_worker_finds_the_coordinate_systems_that_qgis_found(tmp_path, monkeypatch):
    """As on the Mac, QGIS knows where proj.db is, and the variables do not say."""
    for name in ("PROJ_LIB", "PROJ_DATA"):
        monkeypatch.setenv(name, str(tmp_path))
    code = "from osgeo import osr; osr.UseExceptions(); osr.SpatialReference().ImportFromEPSG(32633)"
    done = subprocess.run([worker_python(), "-c", code], env=worker_environment(), capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_a_package_that_another_plugin_put_on_the_path_does_not_count(tmp_path, monkeypatch):
    for folder in ("home/other_plugin/theirs", "app/site-packages/flatpaks"):
        (tmp_path / folder).mkdir(parents=True)
        (tmp_path / folder / "__init__.py").touch()
        monkeypatch.setattr(sys, "path", [*sys.path, str(Path(tmp_path / folder).parent)])
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    assert Host().folder_of("theirs") is None
    assert Host().folder_of("flatpaks") == tmp_path / "app/site-packages"
