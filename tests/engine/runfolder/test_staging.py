import subprocess
import sys

import pytest
from changescope.engine.errors import InputError
from changescope.engine.runfolder.staging import staged


def contents(folder):
    return {path.name: path.read_text() if path.is_file() else None for path in folder.iterdir()}


def test_new_outputs_replace_old_ones_with_their_sidecars_and_leave_the_rest(tmp_path):
    for name in ("a.tif", "a.tif.aux.xml", "b.tif", "notes.txt"):
        (tmp_path / name).write_text("old")
    with staged(tmp_path, [], ["b.tif"]) as folder:
        (folder / "a.tif").write_text("new")
        assert (tmp_path / "a.tif").read_text() == "old"
    assert contents(tmp_path) == {"a.tif": "new", "notes.txt": "old"}


def test_a_failure_leaves_no_trace(tmp_path):
    with pytest.raises(KeyError), staged(tmp_path / "new" / "run", []) as folder:
        (folder / "a.tif").write_text("half")
        raise KeyError
    assert contents(tmp_path) == {}


@pytest.mark.parametrize("given", ["explain/a.gpkg", "explain/../explain/a.gpkg|layername=a"])
def test_an_input_inside_an_output_is_protected(tmp_path, given):
    (tmp_path / "explain").mkdir()
    (tmp_path / "explain/a.gpkg").write_text("hours of work")
    with pytest.raises(InputError, match="is an input"), staged(tmp_path, [f"{tmp_path}/{given}"]) as folder:
        (folder / "explain").mkdir()
    assert contents(tmp_path / "explain") == {"a.gpkg": "hours of work"}


def test_what_a_killed_run_left_is_cleared_but_not_what_a_live_one_is_writing(tmp_path):
    killed = "import os, sys; from changescope.engine.runfolder.staging import staged\n"
    killed += "with staged(sys.argv[1], []): os._exit(0)"
    subprocess.run([sys.executable, "-c", killed, str(tmp_path)], check=True)
    assert len(contents(tmp_path)) == 1
    with staged(tmp_path, []) as first:
        (first / "a").write_text("1")
        with staged(tmp_path, []) as second:
            (second / "b").write_text("2")
    assert contents(tmp_path) == {"a": "1", "b": "2"}


@pytest.mark.parametrize("moves", [1, 2, 3, 4])
def test_a_run_killed_in_mid_swap_is_undone_by_the_next(tmp_path, moves):
    for name in "ab":
        (tmp_path / name).write_text("old")
    killed = f"""
import itertools, os, sys
from changescope.engine.runfolder.staging import staged
count = itertools.count()
sys.addaudithook(lambda event, _: event == "os.rename" and next(count) == {moves} and os._exit(9))
with staged(sys.argv[1], []) as folder:
    for name in "abc":
        (folder / name).write_text("new")
"""
    assert subprocess.run([sys.executable, "-B", "-c", killed, str(tmp_path)]).returncode == 9
    with staged(tmp_path, []):
        assert (tmp_path / "a").read_text() == "old"
    assert contents(tmp_path) == {"a": "old", "b": "old"}


def test_outputs_are_written_in_a_folder_as_open_as_the_one_they_go_to(tmp_path):
    with staged(tmp_path / "run", []) as folder:
        assert folder.parent.stat().st_mode == (tmp_path / "run").stat().st_mode
