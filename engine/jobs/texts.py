"""Parts of a job as users type them, on the command line and in Processing."""

from __future__ import annotations

import csv
from typing import Any

from ..errors import InputError
from ..language import tr


def parse_values(text: str) -> list[str]:
    """Values with commas between them. One that has a comma itself stands in double quotes."""
    return next(csv.reader([text], skipinitialspace=True), [])


def parse_option(text: str) -> tuple[str, Any]:
    """A model's option, written NAME=VALUE."""
    name, equals, value = (part.strip() for part in text.partition("="))
    if not equals:
        raise InputError(tr('The option "{text}" has no value. Write it as NAME=VALUE.').format(text=text))
    return name, int(value) if value.isdecimal() else {"true": True, "false": False}.get(value.lower(), value)
