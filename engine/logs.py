"""The log that goes with a bug report."""

from __future__ import annotations

import logging
import platform
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from .. import __version__

# The parent of every module's logger. Inside QGIS it has the name of the plugin's folder, which may be anything.
LOGGER = logging.getLogger(__name__.partition(".")[0])
LOGGER.addHandler(logging.NullHandler())

_LIBRARIES = {"numpy": "NumPy", "scipy": "SciPy", "osgeo.gdal": "GDAL", "jinja2": "Jinja2", "torch": "PyTorch"}
_URL_LOGIN = re.compile(r"(?<=://)[^/\s]+(?=@)")
_URL_QUERY = re.compile(r"""(://[^\s?'"]+\?|/vsi\w+\?)[^\s'"]+""")
_CONNECTION_LOGIN = re.compile(r"""(?i)\b(password=|pwd=)(\\?'[^']*'|"[^"]*"|[^\s'";]+)""")


class RedactingFormatter(logging.Formatter):
    """Hides the credentials in URLs and database connections, because users post their logs in public."""

    def format(self, record: logging.LogRecord) -> str:
        text = _URL_LOGIN.sub("***", super().format(record))
        return _CONNECTION_LOGIN.sub(r"\1***", _URL_QUERY.sub(r"\1***", text))


@contextmanager
def logging_to_stderr() -> Iterator[None]:
    """Write the log to standard error, each line with the time since the program started."""
    handler, level = logging.StreamHandler(), LOGGER.level
    handler.setFormatter(RedactingFormatter("[%(relativeCreated)7d ms] %(message)s"))
    LOGGER.addHandler(handler)
    LOGGER.setLevel(logging.INFO)
    try:
        yield
    finally:
        LOGGER.removeHandler(handler)
        LOGGER.setLevel(level)


def describe_system() -> str:
    """The versions of ChangeScope, the system and Python."""
    python = f"Python {platform.python_version()} ({sys.executable})"
    return f"ChangeScope {__version__}, {platform.system()} {platform.release()} {platform.machine()}, {python}"


def describe_libraries() -> str:
    """The versions of the libraries that are loaded by now. It loads none itself."""
    versions = {title: getattr(sys.modules.get(name), "__version__", None) for name, title in _LIBRARIES.items()}
    return ", ".join(f"{title} {version}" for title, version in versions.items() if version)
