"""changescope models"""

import textwrap
from argparse import ArgumentParser, Namespace

from ..feedback import Feedback
from ..language import tr
from ..models.entry import Option
from ..models.registry import ENTRIES


def configure(parser: ArgumentParser) -> None:
    """It takes no arguments."""


def run(args: Namespace, feedback: Feedback) -> None:
    for entry in ENTRIES:
        needs = [tr("Needs PyTorch.")] * entry.network + [tr("Needs no samples.")] * (not entry.needs_samples)
        _print(f"{entry.name:<12}", " ".join([tr(entry.description), *needs]))
        for option in entry.options:
            _print(" " * 14, f"{option.name}={_values(option)}: {tr(option.description)}")


def _values(option: Option) -> str:
    return "|".join(map(str, option.choices)) or ("true|false" if option.kind is bool else "N")


def _print(lead: str, text: str) -> None:
    print(textwrap.fill(text, 100, initial_indent=lead, subsequent_indent=" " * len(lead)))
