"""How work in another process can end, apart from success and bad input, and how QGIS words the engine's errors."""

from __future__ import annotations

import re
from collections.abc import Callable

from ..engine.language import tr

_ENCODER_COMMAND = '"changescope encoder --download"'
_FLAG = re.compile(r"(?<![a-zA-Z0-9_/\\.-])--([a-z]+(?:-[a-z]+)*)")
_FLAGS_IN_BRACKETS = re.compile(r" ?[(（]--[a-z-]+(?:[,、] ?--[a-z-]+)*[)）]")


def without_flags(text: str, name_of: Callable[[str], str] = lambda _: "") -> str:
    """Replace the command line's flags by what `name_of` calls them. Brackets that hold only flags are then dropped."""
    text = _without_encoder_command(text)
    return _FLAGS_IN_BRACKETS.sub("", _FLAG.sub(lambda flag: name_of(flag[1]) or flag[0], text))


def _without_encoder_command(text: str) -> str:
    """The Processing algorithm takes the command's place. Where it is named already, the second choice is dropped."""
    name = tr("Install the pretrained encoder")
    text = re.sub(rf"({re.escape(name)}\s?[\"“”»]).*?{_ENCODER_COMMAND}", r"\1", text)
    return text.replace(_ENCODER_COMMAND, tr('the Processing algorithm "{name}"').format(name=name))


class CancelledError(Exception):
    """The worker was stopped on purpose."""


class WorkerError(Exception):
    """A failure that is not the input's fault. `details` is for the log."""

    def __init__(self, message: str, details: str = "") -> None:
        super().__init__(message)
        self.details = details
