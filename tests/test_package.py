"""scripts/package stops at any warning of MkDocs or finding of Bandit, so these tests cover both."""

import configparser
import re
import subprocess
import zipfile

import pytest
import yaml
from changescope import __version__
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


def test_the_zip_follows_the_rules_of_the_plugin_repository(dist):
    assert (dist / "changescope.zip").stat().st_size < 25e6
    with zipfile.ZipFile(dist / "changescope.zip") as archive:
        names, metadata = set(archive.namelist()), configparser.ConfigParser()
        metadata.read_string(archive.read("changescope/metadata.txt").decode())
    general = metadata["general"]
    for key in ("name", "qgisMinimumVersion", "description", "about", "author", "email", "repository", "tracker"):
        assert general[key]
    assert {f"changescope/{name}" for name in ("LICENSE", "__init__.py", general["icon"])} <= names
    assert files_in("engine", "plugin", "resources", "i18n") <= names
    assert [name for name in names if re.search(r"^(?!changescope/)|/\.|/tests/|\.(pyc|so|dll|exe)$", name)] == []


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
