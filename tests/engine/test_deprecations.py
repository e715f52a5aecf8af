"""This test has its force on the newest libraries, under scripts/test-stacks."""

import subprocess
import sys

import pytest
from synthetic import tiny_pair

CODE = """
import sys
from changescope.engine.cli.main import main
sys.exit(main(["detect", *sys.argv[1:], "--out", "run"]) or main(["suggest", "run", "--out", "next.geojson"]))
"""


@pytest.mark.slow
def test_a_run_uses_nothing_that_gdal_or_numpy_has_deprecated(tmp_path):
    """GDAL prints such a warning itself, and only once in a process."""
    pair = tiny_pair(tmp_path)
    command = [sys.executable, "-W", "always", "-c", CODE, pair.before, pair.after, "--samples", pair.samples]
    done = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert [line for line in done.stderr.splitlines() if "deprecated" in line and "distutils" not in line] == []
