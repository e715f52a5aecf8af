import os
import shutil
import zipfile
from pathlib import Path

import pytest
from changescope.plugin.install.private import PrivateEnvironment
from changescope.plugin.install.python import choose_python

# As much of PyTorch as the installer tries. scripts/test-fresh-profile installs the real one.
SMALL_TORCH = "def from_numpy(array):\n    return array\n"


@pytest.fixture(autouse=True)
def fresh_profile(qgis_app, worker_python, monkeypatch, tmp_path):
    """No Python is chosen or installed, and pip can reach no host."""
    monkeypatch.delenv("CHANGESCOPE_PYTHON")
    for name in [name for name in os.environ if name.startswith("PIP_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    yield
    choose_python("")
    shutil.rmtree(PrivateEnvironment().root, ignore_errors=True)


@pytest.fixture
def wheels(tmp_path):
    """Writes a folder of wheels with a small package called torch, and perhaps a newer NumPy that it wants."""
    if Path("/usr/lib/python3/dist-packages/torch").is_dir():
        pytest.skip("the system's Python has PyTorch, so pip has nothing to install")

    def write(code=SMALL_TORCH, needs=""):
        folder = tmp_path / "wheels é"
        folder.mkdir(exist_ok=True)
        for name, version, requires in (("torch", "2.5.0", needs), ("numpy", "99.0", "")):
            with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
                info = f"{name}-{version}.dist-info"
                wheel.writestr(f"{name}/__init__.py", code)
                head = f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n"
                wheel.writestr(f"{info}/METADATA", head + (f"Requires-Dist: {requires}\n" if requires else ""))
                wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
                wheel.writestr(f"{info}/RECORD", "")
        return str(folder)

    return write
