"""Which Python runs the worker: CHANGESCOPE_PYTHON, the user's choice, the private one, or else QGIS's own."""

from __future__ import annotations

import os

from qgis.core import QgsSettings

from ...engine.language import language
from .host import ESSENTIALS, Host
from .private import PrivateEnvironment
from .proxy import proxy_variables
from .variables import variables_for

_VARIABLE = "CHANGESCOPE_PYTHON"
_PATH_KEY, _TORCH_KEY = "changescope/python/path", "changescope/python/torch"


def worker_python() -> str:
    """Raises InputError if there is none."""
    return chosen_python() or str(PrivateEnvironment().python() or Host().python())


def worker_environment() -> dict[str, str]:
    """The whole environment of the worker."""
    return {**variables_for(worker_python()), **proxy_variables(), "CHANGESCOPE_LANGUAGE": language()}


def chosen_python() -> str:
    """The Python that the user named, if any."""
    return os.environ.get(_VARIABLE) or QgsSettings().value(_PATH_KEY, "", type=str)


def is_fixed() -> bool:
    """Whether the variable overrides whatever the panel chooses."""
    return bool(os.environ.get(_VARIABLE))


def choose_python(path: str, torch: bool = False) -> None:
    """An empty path goes back to the private environment, or to QGIS's Python."""
    QgsSettings().setValue(_PATH_KEY, path)
    QgsSettings().setValue(_TORCH_KEY, torch)


def has_torch() -> bool:
    """Whether the worker can run the networks, as far as is known without starting it."""
    if chosen_python():
        return is_fixed() or QgsSettings().value(_TORCH_KEY, False, type=bool)
    record = PrivateEnvironment().record()
    return bool(record and record.torch) or Host().folder_of("torch") is not None


def missing_essentials() -> tuple[str, ...]:
    """The packages that the worker lacks and that every model needs."""
    return () if chosen_python() or PrivateEnvironment().record() else essentials_qgis_lacks()


def essentials_qgis_lacks() -> tuple[str, ...]:
    return tuple(name for name in ESSENTIALS if Host().folder_of(name) is None)
