"""Find the handler of a command by its name, and run it."""

from __future__ import annotations

import logging
import time
import typing
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from .errors import InputError
from .feedback import Feedback
from .jobs.serial import from_json
from .logs import describe_libraries, describe_system
from .process import advising_on_gdal

LIVE = (
    *("chips", "counts", "dates", "doubtful", "estimate", "grow"),
    *("magnitude", "preview", "profile", "spectra", "stretch", "viewable"),
)
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Command:
    """The function `run(job, feedback)` of the module `commands.<name>` or `live.<name>`."""

    name: str
    handler: Callable[[Any, Feedback], dict[str, Any]]

    def run(self, job: Any, feedback: Feedback) -> dict[str, Any]:
        """Call the handler, and log what is needed to repeat the run."""
        _log.info("%s", describe_system())
        _log.info("%s: %r", self.name, job)
        started = time.monotonic()
        try:
            return self.handler(job, feedback)
        except InputError:
            _log.info("%s refused its input", self.name, exc_info=True)  # the traceback has GDAL's own message
            raise
        except Exception:
            _log.error("%s failed with %s on %r", self.name, describe_libraries(), job)  # the caller has the traceback
            raise
        finally:
            _log.info("%s ended after %.1f s, with %s", self.name, time.monotonic() - started, describe_libraries())


def command(name: str) -> Command:
    """Import only the command that is asked for."""
    with advising_on_gdal():
        return Command(name, import_module(f".{'live' if name in LIVE else 'commands'}.{name}", __package__).run)


def run_command(name: str, job: dict[str, Any], feedback: Feedback) -> dict[str, Any]:
    """Run a command on a job given as JSON. The handler's signature says which class the job has."""
    found = command(name)
    return found.run(from_json(typing.get_type_hints(found.handler)["job"], job), feedback)
