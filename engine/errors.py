"""The errors that a user can act on."""

from __future__ import annotations

from collections.abc import Sequence

from .language import tr

LISTED = 12


class InputError(Exception):
    """Bad input. The message is one line that names the file or polygon, the cause and the remedy."""


def missing(path: str) -> InputError:
    """The error for a file that is not there."""
    return InputError(tr("{file} does not exist. Check the path.").format(file=path))


def never_overwritten(path: object) -> InputError:
    """The error for an output's name that a file of the user's already has."""
    text = tr("{file} holds answers or other data, and is never overwritten. Choose another file name.")
    return InputError(text.format(file=path))


def listed(values: Sequence[object], length: int = 60) -> str:
    """The first few values, each cut to `length`, for a message of one line."""
    shown = [" ".join(str(value).split())[:length] for value in values[:LISTED]]
    return ", ".join(shown + ["…"] * (len(values) > LISTED))
