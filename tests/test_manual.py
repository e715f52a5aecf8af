"""The manual's `sh` and `python` blocks are run. What cannot run here is marked `console` or `py`."""

import os
import re
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest
from changescope.engine import detect
from osgeo import gdal
from synthetic import tiny_pair
from texts import ROOT


def examples(page):
    found = re.findall(r"^( *)```(sh|python)\n(.*?)^\1```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)
    return [(language, textwrap.dedent(code)) for _, language, code in found]


PAGES = [page for page in sorted((ROOT / "docs").glob("*.md")) if examples(page)]


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    """What the examples expect to find."""
    folder = tmp_path_factory.mktemp("manual")
    pair = tiny_pair(folder, bands=6)
    gdal.VectorTranslate(str(folder / "samples.gpkg"), str(pair.samples), layerName="samples")
    detect(pair.before, pair.after, folder / "samples.gpkg", out=folder / "run")
    return folder


def test_the_command_line_and_python_have_examples():
    assert {"command-line", "python"} <= {page.stem for page in PAGES}


@pytest.mark.slow
@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_the_examples_of_a_page_run_in_order(page, files, tmp_path):
    folder = shutil.copytree(files, tmp_path / "work")
    shell = "import subprocess; subprocess.run(['bash', '-euo', 'pipefail', '-c', {!r}], check=True)"
    script = "\n".join(code if language == "python" else shell.format(code) for language, code in examples(page))
    path = os.pathsep.join((str(Path(sys.executable).parent), os.environ["PATH"]))
    command = [sys.executable, "-c", script]
    done = subprocess.run(command, cwd=folder, env={**os.environ, "PATH": path}, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
