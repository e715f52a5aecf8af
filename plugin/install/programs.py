"""Run a program to its end, with its output in a log and a way to cancel."""

from __future__ import annotations

import os
import subprocess
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO

from ...engine.errors import InputError
from ...engine.language import tr
from ...engine.process import NO_CONSOLE_WINDOW
from ..errors import CancelledError
from .host import Host
from .variables import variables_for

_POLL_SECONDS = 0.1


@dataclass(frozen=True)
class Stage:
    """A step of an install. pip reports its progress only to a terminal, so the growth of `folder` stands for it."""

    title: str
    folder: Path
    final_mb: int

    def share_done(self) -> float:
        size = 0.0
        for parent, _, names in os.walk(self.folder):
            for name in names:
                with suppress(OSError):  # pip moves files while we count
                    status = Path(parent, name).lstat()
                    size += status.st_size / max(1, status.st_nlink)  # micromamba links what it has unpacked
        return size / 1e6 / max(1, self.final_mb)


@dataclass
class Runner:
    """`cancelled` is asked ten times a second while a program runs."""

    host: Host = Host()
    log: Callable[[str], None] = lambda _: None
    cancelled: Callable[[], bool] = lambda: False
    variables: dict[str, str] = field(default_factory=dict)
    begin: Callable[[Stage], None] = lambda _: None

    def run(self, python: Path, arguments: Sequence[str], quiet: bool = False) -> tuple[bool, str]:
        """Whether it succeeded, and what it printed."""
        if not quiet:
            self.log(subprocess.list2cmdline([">", str(python), *arguments]))
        try:
            process = subprocess.Popen(  # nosec B603
                [str(python), *arguments],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                env={**variables_for(python, self.host), "PYTHONUNBUFFERED": "1", **self.variables},
                cwd=python.parent if python.is_file() else None,  # "-m" and "-c" import from the working folder
                creationflags=NO_CONSOLE_WINDOW,
            )
        except OSError as error:
            text = tr('Python could not be started from "{path}": {cause}.')
            raise InputError(text.format(path=python, cause=error.strerror)) from error
        lines: list[str] = []
        reader = threading.Thread(target=self._read, args=(process.stdout, lines, quiet), daemon=True)
        reader.start()
        while reader.is_alive():
            if self.cancelled():
                process.kill()
                process.wait()
                raise CancelledError
            reader.join(_POLL_SECONDS)
        return process.wait() == 0, "\n".join(lines)

    def _read(self, output: IO[bytes], lines: list[str], quiet: bool) -> None:
        with output:
            for line in output:
                lines.append(line.decode(errors="replace").rstrip())
                if not quiet:
                    self.log(lines[-1])
