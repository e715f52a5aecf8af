"""scripts/package stops at any warning of MkDocs or finding of plugin_scan.py, so these tests cover both."""

import configparser
import re
import subprocess
import zipfile

import pytest
import yaml
from changescope import __version__
from plugin_scan import findings
from texts import LANGUAGES, ROOT


@pytest.fixture(scope="module")
def dist(tmp_path_factory):
    pytest.importorskip("mkdocs")
    folder = tmp_path_factory.mktemp("dist")
    subprocess.run([ROOT / "scripts" / "package", folder], check=True)
    return folder


def files_in(*folders):
    paths = (path for folder in folders for path in (ROOT / folder).rglob("*") if path.is_file())
    return {f"changescope/{path.relative_to(ROOT)}" for path in paths if "__pycache__" not in path.parts}


def test_the_zip_has_the_whole_plugin_and_no_tests(dist):
    with zipfile.ZipFile(dist / "changescope.zip") as archive:
        names, metadata = set(archive.namelist()), configparser.ConfigParser()
        metadata.read_string(archive.read("changescope/metadata.txt").decode())
    assert files_in("engine", "plugin", "resources", "i18n") | {f"changescope/{metadata['general']['icon']}"} <= names
    assert [name for name in names if "/tests/" in name] == []


def test_the_scan_finds_what_the_plugin_repository_blocks(tmp_path):
    pytest.importorskip("bandit")
    digest = "0123456789abcdef" * 4
    code = f"import random, subprocess\nsubprocess.run([sys.executable])\nrandom.random()\nDIGEST = '{digest}'"
    with zipfile.ZipFile(tmp_path / "plugin.zip", "w") as archive:
        archive.writestr("changescope/__init__.py", code)
        archive.writestr("changescope/metadata.txt", (ROOT / "metadata.txt").read_text("utf-8") + "supportsQt6=True\n")
        archive.writestr("changescope/start.bat", "")
    found = findings(tmp_path / "plugin.zip")
    expected = ["start.bat", "LICENSE: missing", "supportsQt6", ":2: B603", ":3: B311", ":4: Hex High Entropy"]
    assert len(found) == len(expected) and all(words in line for words, line in zip(expected, found)), found


def test_the_zip_has_every_page_of_the_manual_and_it_loads_nothing_from_the_network(dist):
    with zipfile.ZipFile(dist / "changescope.zip") as archive:
        for page in (ROOT / "docs").glob("*.md"):
            html = archive.read(f"changescope/site/{page.stem}.html").decode()
            assert re.findall(r'<(?:script|link|img)[^>]+"(?:https?:)?//', html) == []


def test_the_wheel_has_the_whole_engine_and_no_plugin(dist):
    with zipfile.ZipFile(dist / f"changescope-{__version__}-py3-none-any.whl") as wheel:
        names = {name for name in wheel.namelist() if ".dist-info/" not in name}
    assert names == files_in("engine", "resources", "i18n") | {"changescope/__init__.py", "changescope/py.typed"}
    assert {f"changescope/i18n/changescope_{code}.ts" for code in LANGUAGES} <= names


def test_every_file_that_states_the_version_agrees():
    assert f"\nversion={__version__}\n" in (ROOT / "metadata.txt").read_text("utf-8")
    assert yaml.safe_load((ROOT / "CITATION.cff").read_text("utf-8"))["version"] == __version__
