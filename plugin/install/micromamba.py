"""Fetch micromamba, the single program that makes a conda environment, and check it against its pinned checksum."""

from __future__ import annotations

import hashlib
import io
import os
import tarfile
from pathlib import Path

from qgis.core import QgsBlockingNetworkRequest, QgsFeedback
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkRequest

from ...engine.errors import InputError
from ...engine.language import tr
from ..errors import CancelledError
from .failures import DOWNLOAD_FAILED
from .host import Host
from .programs import Runner

_VARIABLE = "CHANGESCOPE_MICROMAMBA"  # the address or path of a copy of the archive
_RELEASE = "https://github.com/mamba-org/micromamba-releases/releases/download/2.9.0-0"
SHA256 = {
    "linux-64": "8761c382127e6363bd9e0a2451aa3ef90d071a79133f736e2f759a3bf13040dd",  # pragma: allowlist secret
    "linux-aarch64": "e705ffeed90ce0659eb546e4b1e1028c9eaf0bc9cc854867b19ac5ce0ba5852f",  # pragma: allowlist secret
    "osx-64": "0426ecdc41636d369f57b8fe6acbf4385a69eca45b56d9ee7d3a840a9965d44f",  # pragma: allowlist secret
    "osx-arm64": "500f5074feb8d02c4296ef9921c3650ed2874171805a9fbb8fbb53896433646b",  # pragma: allowlist secret
    "win-64": "97a336f4ab794bd96a6a4da5e6ed63e75a1d31830414a182419b23d3b36f3fe0",  # pragma: allowlist secret
}
_POLL_MILLISECONDS = 100


def conda_platform(host: Host) -> str:
    """Conda's name for the machine. Windows on Arm runs QGIS, and this, as Intel programs."""
    if host.system == "win32":
        return "win-64"
    system = "osx" if host.system == "darwin" else host.system
    return f"{system}-{'64' if host.machine == 'x86_64' else host.machine}"


def fetch_micromamba(folder: Path, runner: Runner) -> Path:
    """Put the program into `folder`. Nothing is written unless the archive is the pinned one."""
    platform = conda_platform(runner.host)
    source = os.environ.get(_VARIABLE) or f"{_RELEASE}/micromamba-{platform}.tar.bz2"
    url = QUrl.fromLocalFile(source) if Path(source).is_absolute() else QUrl(source)
    runner.log(f"> {url.toDisplayString()}")
    archive = _download(url, runner)
    if hashlib.sha256(archive).hexdigest() != SHA256.get(platform):
        text = tr(
            '"{source}" is not the file that was expected, and was not run. '
            "A proxy or a login page may have replaced it. Install again, or on another network."
        )
        raise InputError(text.format(source=url.toDisplayString()))
    member = "Library/bin/micromamba.exe" if platform == "win-64" else "bin/micromamba"
    program = folder / Path(member).name
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        program.write_bytes((files.extractfile(member) or io.BytesIO()).read())
    program.chmod(0o700)
    return program


def _download(url: QUrl, runner: Runner) -> bytes:
    """Through QGIS's network settings, because the Python of some QGIS builds has no certificates."""
    request, feedback, timer = QgsBlockingNetworkRequest(), QgsFeedback(), QTimer()
    # The request's own abort() would leave it waiting for ever.
    timer.timeout.connect(lambda: feedback.cancel() if runner.cancelled() else None)
    timer.start(_POLL_MILLISECONDS)
    outcome = request.get(QNetworkRequest(url), True, feedback)
    timer.stop()
    if runner.cancelled():
        raise CancelledError
    if outcome != QgsBlockingNetworkRequest.ErrorCode.NoError:
        runner.log(request.errorMessage())
        raise InputError(tr(DOWNLOAD_FAILED))
    return bytes(request.reply().content())
