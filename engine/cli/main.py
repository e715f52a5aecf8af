"""changescope: parse the command line, run one command, and return its exit status."""

from __future__ import annotations

import io
import os
import sys
import traceback
from argparse import SUPPRESS, ArgumentParser
from collections.abc import Sequence
from contextlib import nullcontext
from importlib import import_module
from typing import NoReturn

from ... import __version__
from ..errors import InputError
from ..feedback import Feedback
from ..language import tr, translatable
from ..logs import logging_to_stderr
from ..process import advising_on_gdal, explain_failure, prepare_process
from .terminal import Terminal

COMMANDS = {
    "detect": translatable("train a model on samples, and map the change between two images"),
    "apply": translatable("map another pair with a saved model"),
    "monitor": translatable("watch a series of images, and date each change"),
    "compare": translatable("run several models on the same samples"),
    "suggest": translatable("write the points that are most worth labelling next"),
    "finish": translatable("make a run's map again with another threshold, or add polygons and zones"),
    "checkpoints": translatable("draw a stratified random sample of a map, to verify"),
    "assess": translatable("measure a map's accuracy and changed area against check points or a reference"),
    "fetch": translatable("find images of an area in a STAC catalogue, and download them"),
    "benchmark": translatable("run a paper's protocol on a pair with a reference"),
    "models": translatable("list the models and their options"),
    "example": translatable("write a simulated pair and series with samples, to try the commands on"),
    "encoder": translatable("download the pretrained encoder, or take it from a folder"),
    "doctor": translatable("check the installation"),
}


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(tr('{problem}. See "{command} --help".').format(problem=message, command=self.prog))


def main(arguments: Sequence[str] | None = None) -> int:
    """Returns 0 when done, 2 for bad input and 1 for anything else."""
    prepare_process()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a Windows console cannot show every file's name
    terminal = Terminal()
    try:
        with advising_on_gdal(), terminal:
            _run(list(sys.argv[1:] if arguments is None else arguments), Feedback(terminal.show))
    except KeyboardInterrupt:
        print(tr("Cancelled. Run the same command to resume."), file=sys.stderr)
        return 1
    except Exception as error:
        if os.environ.get("CHANGESCOPE_DEBUG") or not isinstance(error, (InputError, MemoryError, ImportError)):
            traceback.print_exc()
        print("changescope:", explain_failure(error), file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    return 0


def _run(arguments: list[str], feedback: Feedback) -> None:
    parser = _Parser(
        prog="changescope",
        description=tr("Map the change between two images, or monitor a series of them."),
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"changescope {__version__}")
    choices = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    parsers = {
        name: choices.add_parser(name, help=tr(text), description=tr(text), allow_abbrev=False)
        for name, text in COMMANDS.items()
    }
    for each in (parser, *parsers.values()):
        text = tr("log the versions, settings, inputs and stages to standard error, for a bug report")
        each.add_argument("--verbose", action="store_true", default=SUPPRESS, help=text)
    # Only the chosen command is imported, for a quick start.
    name = next((word for word in arguments if word != "--verbose"), "")
    chosen = import_module(f".{name}", __package__) if name in COMMANDS else None
    if chosen:
        chosen.configure(parsers[name])
    args = parser.parse_args(arguments or ["--help"])
    if chosen:
        with logging_to_stderr() if "verbose" in args else nullcontext():
            chosen.run(args, feedback)
