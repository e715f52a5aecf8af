"""Check a plugin's zip as QGIS's plugin repository does on upload. Usage: python scripts/plugin_scan.py ZIP

The repository blocks a version for any finding of Bandit or detect-secrets. Like this script, it honours the comments
"nosec" and "pragma: allowlist secret". Its Flake8 report never blocks, and ruff has those rules.
"""

from __future__ import annotations

import configparser
import json
import re
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

_LARGEST_BYTES = 25_000_000
_RULES_OFF = "B404"  # the repository does not mind the mere import of subprocess
_FORBIDDEN = re.compile(r"(^|/)(\.|__pycache__|__MACOSX)|\.(py[cod]|so|dylib|dll|exe|sh|bat|cmd|ps1)$", re.IGNORECASE)
_LINKS = ("homepage", "repository", "tracker", "email")
_REQUIRED = ("name", "version", "qgisMinimumVersion", "description", "about", "author", *_LINKS)


def findings(path: Path) -> list[str]:
    """Each line is something for which the repository would refuse or flag the zip."""
    with zipfile.ZipFile(path) as archive, tempfile.TemporaryDirectory() as folder:
        archive.extractall(folder)
        return [*_in_files(path, archive), *_in_metadata(archive), *_by_bandit(folder), *_by_detect_secrets(folder)]


def placeholders(path: Path) -> list[str]:
    """The keys of metadata.txt that lead nowhere yet. The zip installs with them, but cannot be published."""
    with zipfile.ZipFile(path) as archive:
        return [key for key in _LINKS if "example.org" in _metadata(archive).get(key, "")]


def _metadata(archive: zipfile.ZipFile) -> configparser.SectionProxy:
    parser = configparser.ConfigParser()
    parser.read_string(archive.read("changescope/metadata.txt").decode())
    return parser["general"]


def _in_files(path: Path, archive: zipfile.ZipFile) -> Iterator[str]:
    if path.stat().st_size > _LARGEST_BYTES:
        yield f"{path.name}: larger than {_LARGEST_BYTES:,} bytes"
    for member in archive.infolist():
        if _FORBIDDEN.search(member.filename) or not member.filename.startswith("changescope/"):
            yield f"{member.filename}: this file is not allowed"
        if not member.is_dir() and (member.external_attr >> 16) & 0o111:
            yield f"{member.filename}: marked as executable"
    for name in {"changescope/LICENSE", "changescope/__init__.py"} - set(archive.namelist()):
        yield f"{name}: missing"


def _in_metadata(archive: zipfile.ZipFile) -> Iterator[str]:
    general = _metadata(archive)
    yield from (f"metadata.txt: {key} is missing" for key in _REQUIRED if not general.get(key))
    if "supportsQt6" in general:
        yield "metadata.txt: supportsQt6 is deprecated in favour of qgisMaximumVersion"


def _report(folder: str, module: str, *arguments: str) -> dict:
    """The tools' exit statuses do not tell a finding from a failure, so their JSON is read."""
    done = subprocess.run([sys.executable, "-m", module, *arguments], cwd=folder, capture_output=True, check=False)
    if not done.stdout:
        raise RuntimeError(done.stderr.decode())
    return json.loads(done.stdout)


def _by_bandit(folder: str) -> Iterator[str]:
    report = _report(folder, "bandit", "--quiet", "--recursive", "--format=json", f"--skip={_RULES_OFF}", ".")
    yield from (f"{error['filename']}: {error['reason']}" for error in report["errors"])
    for issue in report["results"]:
        yield f"{issue['filename']}:{issue['line_number']}: {issue['test_id']} {issue['issue_text']}"


def _by_detect_secrets(folder: str) -> Iterator[str]:
    # Without --no-verify, it would try each supposed key on its service.
    report = _report(folder, "detect_secrets", "scan", "--all-files", "--no-verify", ".")
    for name, secrets in report["results"].items():
        yield from (f"{name}:{secret['line_number']}: {secret['type']}" for secret in secrets)


if __name__ == "__main__":
    plugin = Path(sys.argv[1])
    if found := findings(plugin):
        sys.exit("\n".join(["QGIS's plugin repository would block this zip:", *found]))
    if keys := placeholders(plugin):
        print(f"Before publishing, fill in {', '.join(keys)} in metadata.txt: see docs/publishing.md.", file=sys.stderr)
