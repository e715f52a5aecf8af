"""Each fault gets one line and exit status 2, and the outputs of the run before it stay as they were."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pytest
from changescope.engine.cli.main import main
from osgeo import gdal
from synthetic import read_raster, tiny_pair, write_raster

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX limits and permissions")
# Root may write anywhere. The first run loads every module, which another user may not be allowed to read.
AS_A_USER = "main([*sys.argv[1:-1], sys.argv[-1] + '-warm']); os.geteuid() or os.setuid(65534)"


class Desk:
    """A tiny pair and one good run of it."""

    def __init__(self, folder, capfd):
        self.folder, self.out, self.capfd = folder, folder / "run", capfd
        self.pair = tiny_pair(folder / "in", size=64)
        assert main(self.command()) == 0
        self.earlier = self.outputs()

    def command(self, **paths):
        given = {**vars(self.pair), "out": self.out, **paths}
        words = ["detect", given["before"], given["after"], "--samples", given["samples"], "--out", given["out"]]
        return [str(word) for word in words]

    def outputs(self):
        return {path: path.is_file() and path.read_bytes() for path in self.out.rglob("*")}

    def refusal(self, prepare=None, **paths):
        """The message. `prepare` is code to run first, in a process of its own."""
        self.capfd.readouterr()
        if prepare:
            code = f"import os, resource, sys; from changescope.engine.cli.main import main; {prepare}"
            code += "; print('<start>', file=sys.stderr); sys.exit(main(sys.argv[1:]))"
            done = subprocess.run([sys.executable, "-B", "-c", code, *self.command(**paths)], capture_output=True)
            status, message = done.returncode, done.stderr.decode().split("<start>\n")[-1]
            # A limit on the size of files also hits the shared memory of LLVM's OpenMP, which says so itself.
            message = re.sub(r"OMP: Warning #179.*\n", "", message)
        else:
            status, message = main(self.command(**paths)), self.capfd.readouterr().err
        assert (status, message.count("\n")) == (2, 1), message
        assert self.outputs() == self.earlier
        return message


@pytest.fixture
def desk(capfd):
    # Unlike pytest's own folders, this one can be entered by another user.
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o755)
        yield Desk(Path(folder), capfd)


@pytest.mark.slow
def test_paths_with_spaces_quotes_and_other_scripts_give_the_same_map(desk):
    odd = desk.folder / "l'été & 变化 (Ж) 100%" / ("a b" if sys.platform == "win32" else 'a "b" <c>')
    for date in ("before", "after"):
        (odd / date).mkdir(parents=True)
        for number, plane in enumerate(read_raster(getattr(desk.pair, date)), 1):
            write_raster(odd / date / f"影像 B{number}.tif", plane)
    samples = shutil.copy(desk.pair.samples, odd / "échantillons 样本.geojson")
    assert main(desk.command(before=odd / "before", after=odd / "after", samples=samples, out=odd / "结果")) == 0
    assert np.array_equal(read_raster(odd / "结果/change.tif"), read_raster(desk.out / "change.tif"))


@pytest.mark.parametrize(("name", "driver"), [("cut.tif", "GTiff"), ("cut.img", "ENVI")])
def test_a_truncated_raster(desk, name, driver):
    path = Path(write_raster(desk.folder / name, read_raster(desk.pair.after), format=driver))
    path.write_bytes(path.read_bytes()[:20_000])
    assert f"{name} is truncated or damaged" in desk.refusal(after=path)


def test_truncated_samples(desk):
    Path(desk.pair.samples).write_text(Path(desk.pair.samples).read_text()[:900])
    assert "samples.geojson is not a vector layer that can be read, or is damaged" in desk.refusal()


def test_the_same_image_twice(desk):
    assert "before.tif and before.tif are the same image" in desk.refusal(after=desk.pair.before)
    assert "are the same image" in desk.refusal(after=shutil.copy(desk.pair.before, desk.folder / "copy.tif"))


def test_an_output_that_is_an_input(desk):
    assert "change.tif is an input and would be overwritten" in desk.refusal(samples=desk.out / "change.tif")


def test_an_output_folder_that_is_a_file(desk):
    assert "is a file, not a folder" in desk.refusal(out=desk.out / "report.json")


@pytest.mark.slow
@posix
@pytest.mark.parametrize("size", [500, 20_000])
def test_a_full_disk(desk, size):
    assert "run is full" in desk.refusal(f"resource.setrlimit(resource.RLIMIT_FSIZE, ({size}, {size}))")


@pytest.mark.slow
@posix
def test_a_read_only_folder(desk):
    desk.out.chmod(0o555)
    assert "run is read-only" in desk.refusal(AS_A_USER)


@pytest.mark.slow
@posix
def test_an_output_that_cannot_be_replaced(desk):
    """Windows locks a file that QGIS holds open. Another user's file in a sticky folder resists in the same way."""
    if os.geteuid():
        pytest.skip("only root can give files to another user")
    desk.out.chmod(0o1777)
    for path in desk.out.iterdir():
        if path.name != "probability.tif":
            os.chown(path, 65534, -1)
    assert "probability.tif cannot be replaced. Close it in QGIS" in desk.refusal(AS_A_USER)


@pytest.mark.slow
@posix
def test_an_open_output_is_replaced_where_the_system_allows_it(desk):
    held, earlier = gdal.Open(str(desk.out / "probability.tif")), read_raster(desk.out / "probability.tif")
    assert main(desk.command(before=desk.pair.after, after=desk.pair.before)) == 0
    assert np.array_equal(held.ReadAsArray(), earlier)
    assert not np.array_equal(read_raster(desk.out / "probability.tif"), earlier)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["training.tif", "zones.csv", "report.json", "explain/notes.txt"])
def test_a_file_of_the_users_that_has_an_outputs_name_is_spared(desk, name):
    own = desk.folder / "project" / name
    own.parent.mkdir(parents=True)
    own.write_text("hours of work")
    assert f"{Path(name).parts[0]} holds answers or other data" in desk.refusal(out=desk.folder / "project")
    assert [path.read_text() for path in (desk.folder / "project").rglob("*") if path.is_file()] == ["hours of work"]


@pytest.mark.slow
def test_an_assessment_spares_the_users_tables_and_replaces_its_own(desk):
    out = desk.folder / "checked"
    out.mkdir()
    (out / "areas.csv").write_text("hours of work")
    command = ["assess", str(desk.out), desk.pair.reference, "--out", str(out)]
    assert (main(command), (out / "areas.csv").read_text()) == (2, "hours of work")
    (out / "areas.csv").unlink()
    assert [main(command), main(command)] == [0, 0]


@pytest.mark.slow
def test_a_run_with_a_damaged_report_can_be_made_again(desk):
    (desk.out / "report.json").write_text("{")
    assert main(desk.command()) == 0


def test_a_run_that_has_lost_its_training_pixels_is_not_scored_on_them(desk):
    (desk.out / "training.npz").unlink()
    earlier = desk.outputs()
    for command in (["assess", desk.pair.reference, "--out", str(desk.out)], ["finish", "--threshold", "0.7"]):
        assert main([command[0], str(desk.out), *command[1:]]) == 2
        assert "training.npz is missing or damaged" in desk.capfd.readouterr().err
    assert desk.outputs() == earlier


def test_a_run_folder_may_have_the_name_of_the_map(desk):
    run = desk.out.rename(desk.folder / "change.tif")
    assert main(["assess", str(run), desk.pair.reference, "--out", str(run)]) == 0
    assert (run / "errors.tif").exists()
