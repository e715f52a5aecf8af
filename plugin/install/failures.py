"""Turn the output of a failed pip or micromamba into a remedy."""

from __future__ import annotations

import re

from ...engine.errors import InputError
from ...engine.language import tr, translatable

DOWNLOAD_FAILED = translatable(
    "The download failed. Check the connection and QGIS's proxy, or install from a folder of wheels."
)
# A failed connection also ends in "No matching distribution", so that is last.
_ADVICE = (
    ("No space left|Errno 28", translatable("The disk is full. Free some space and install again.")),
    (
        "CERTIFICATE_VERIFY_FAILED|SSL (peer )?certificate|SSL handshake failed",
        translatable(
            "The download's certificate is not trusted. Ask your administrator for the network's certificate "
            "and name its file in the variable PIP_CERT, or install from a folder of wheels."
        ),
    ),
    (
        "ProxyError|SOCKS|ConnectionError|ConnectTimeout|timed out|[Cc]onnection broken|Download error|Transfer final",
        DOWNLOAD_FAILED,
    ),
    (
        "Long Path|WinError 206",
        translatable("A path is too long for Windows. Turn on long paths, or use a QGIS profile with a shorter path."),
    ),
    (
        "No matching distribution|Could not solve for environment",
        translatable("A package was not found for this machine and Python {version}. The log names it."),
    ),
)


class UnsuitablePythonError(InputError):
    """The fault lies with the Python that was used, so a self-contained environment may work."""


def failure(output: str, python: tuple[int, int]) -> InputError:
    advice = next((text for pattern, text in _ADVICE if re.search(pattern, output)), None)
    version = "{}.{}".format(*python)
    return InputError(tr(advice).format(version=version) if advice else tr("Installing failed. The log says why."))
