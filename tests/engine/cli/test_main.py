import os
import struct
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from changescope.engine import detect
from changescope.engine.cli.main import COMMANDS, main
from synthetic import read_raster, tiny_pair, write_raster

PROGRAM = [sys.executable, "-c", "from changescope.engine.cli.main import main; raise SystemExit(main())"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    pair = tiny_pair(tmp_path_factory.mktemp("pair"))
    folder = Path(pair.before).parent
    write_raster(folder / "far.tif", read_raster(pair.after), (600000, 10, 0, 5000000, 0, -10))
    (folder / "text.tif").write_text("not an image")
    detect(pair.before, pair.after, pair.samples, out=folder / "run")
    return folder


def changescope(line, folder, **streams):
    return subprocess.Popen([*PROGRAM, *line.split()], cwd=folder, text=True, stdout=subprocess.PIPE, **streams)


@pytest.mark.slow
def test_a_terminal_gets_a_progress_bar_and_the_map_of_the_library(folder):
    fcntl, pty, termios = map(pytest.importorskip, ("fcntl", "pty", "termios"))  # Windows has none of them
    screen, terminal = pty.openpty()
    fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", 24, 100, 0, 0))
    shown = b""
    with changescope("detect before.tif after.tif --samples samples.geojson --out cli", folder, stderr=terminal) as run:
        os.close(terminal)
        with suppress(OSError):
            while True:
                shown += os.read(screen, 4096)
        assert f"Report: {folder / 'cli' / 'report.html'}" in run.stdout.read()
    assert run.returncode == 0
    assert b"Mapping change 100% |" in shown
    np.testing.assert_allclose(*(read_raster(folder / name / "probability.tif") for name in ("cli", "run")), atol=0.01)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("line", "named"),
    [
        ("gone.tif after.tif --samples samples.geojson", "gone.tif"),
        ("before.tif text.tif --samples samples.geojson", "text.tif"),
        ("before.tif far.tif --samples samples.geojson", "overlap"),
        ("before.tif after.tif --samples samples.geojson --field klasse", "klasse"),
        ("before.tif after.tif", "learns from samples"),
        ("before.tif after.tif --model forest", "forest"),
        ("before.tif after.tif --model cva --seed -1", "seed"),
        ("before.tif after.tif --model cva --threads 0", "threads"),
    ],
)
def test_bad_input_gets_one_line_and_status_2_and_leaves_the_outputs(folder, line, named):
    earlier = {file: file.read_bytes() for file in (folder / "run").iterdir()}
    with changescope(f"detect {line} --out run", folder, stderr=subprocess.PIPE) as run:
        printed, complaint = run.communicate()
    assert (run.returncode, printed, complaint.count("\n")) == (2, "", 1)
    assert named in complaint
    assert {file: file.read_bytes() for file in (folder / "run").iterdir()} == earlier


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_has_help(name, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([name, "--help"])
    assert f"usage: changescope {name}" in capsys.readouterr().out


def test_models_lists_options(capsys):
    assert main(["models"]) == 0
    assert "steps=N" in capsys.readouterr().out
