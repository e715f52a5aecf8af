"""Run a function inside the real QGIS desktop, with the plugin installed in a new profile."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# The QGIS under test is the one beside this Python. Its embedded Python takes the first python3 on PATH for its own.
PATH = os.pathsep.join([str(Path(sys.base_prefix, "bin")), os.environ["PATH"]])
_OF_THIS_PROCESS = ("QGIS_CUSTOM_CONFIG_PATH", "QGIS_OPTIONS_PATH", "CHANGESCOPE_LANG")  # of pytest-qgis and the plugin

_START = """
import faulthandler, json, os, runpy, sys, traceback
from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface, plugins

def fail(*error):
    os.write(2, "".join(traceback.format_exception(*error)).encode())
    os._exit(1)

def start():
    script, function, arguments, tests = json.loads(os.environ["CHANGESCOPE_DESKTOP"])
    sys.path.insert(0, tests)
    runpy.run_path(script)[function](iface, plugins.get("changescope"), *arguments)
    os._exit(0)

faulthandler.enable(2)
sys.excepthook = fail
QTimer.singleShot(0, start)
"""


def qgis_program(name):
    """Debian's `name` is a shell script around `name`.bin."""
    return shutil.which(f"{name}.bin", path=Path(sys.base_prefix, "bin")) or shutil.which(name, path=PATH)


def run_in_desktop(
    script, function, home, *arguments, language="en", settings="", screen="1366x768", seconds=600, linked=True
):
    """Call `function(iface, plugin, *arguments)` of the file `script`, and return the finished process.

    Unless `linked`, the plugin is not installed, and `plugin` is None.
    """
    home = Path(home)
    profile = home / "profiles" / "default"
    (profile / "python" / "plugins").mkdir(parents=True)
    if linked:
        (profile / "python" / "plugins" / "changescope").symlink_to(ROOT)
    (profile / "QGIS").mkdir()
    for name in ("QGIS3.ini", "QGIS4.ini"):
        (profile / "QGIS" / name).write_text(
            f"[PythonPlugins]\nchangescope={str(linked).lower()}\nprocessing=false\ndb_manager=false\nMetaSearch=false\n"
            f"[locale]\noverrideFlag=true\nuserLocale={language}\nglobalLocale={language}\n"
            "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
            "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n" + settings
        )
    (home / "start.py").write_text(_START)
    (home / "tmp").mkdir()
    environment = {
        "CHANGESCOPE_PYTHON": sys.executable,
        **{name: value for name, value in os.environ.items() if not name.startswith(_OF_THIS_PROCESS)},
        "CHANGESCOPE_DESKTOP": json.dumps([str(script), function, arguments, str(ROOT / "tests")]),
        "HOME": str(home),
        "QT_QPA_PLATFORM": "xcb",
    }
    display = ["xvfb-run", "-a", "-s", f"-screen 0 {screen}x24 -dpi 96"]
    display += ["env", f"TMPDIR={home / 'tmp'}"]  # only now, since xvfb-run fails on a space in it
    options = ["--nologo", "--noversioncheck", "--profiles-path", str(home), "--code", str(home / "start.py")]
    return subprocess.run(
        [*display, qgis_program("qgis"), *options],
        env=environment,
        capture_output=True,
        text=True,
        timeout=seconds,
        check=False,
    )
