"""changescope assess."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from .. import formatting
from ..dispatch import command
from ..feedback import Feedback
from ..jobs.assessment import AssessJob
from ..jobs.texts import parse_values
from ..language import tr
from ..report import wording
from ..runfolder.schema import Report
from .arguments import add_classes, add_out, source_of


def add_map(parser: ArgumentParser) -> None:
    parser.add_argument("map", metavar="RUN_DIR_OR_MAP", help=tr("the folder of a finished run, or any change raster"))
    for flag, text in (
        ("--map-changed", tr("the raster's values that mean changed")),
        ("--map-unchanged", tr("the raster's values that mean unchanged")),
    ):
        parser.add_argument(flag, action="extend", type=parse_values, default=[], metavar="VALUES", help=text)


def configure(parser: ArgumentParser) -> None:
    add_map(parser)
    parser.add_argument("reference", metavar="REFERENCE", help=tr("answered check points, or a raster or vector layer"))
    add_classes(parser)
    add_out(parser)


def run(args: Namespace, feedback: Feedback) -> None:
    classes = tuple(args.map_changed), tuple(args.map_unchanged)
    outcome = command("assess").run(AssessJob(args.map, source_of(args.reference, args), args.out, *classes), feedback)
    report: Report = outcome["report"]
    print(report["summary"])
    print(wording.caveat(report))
    for title, value, interval in wording.figures(report["accuracy"] or {}):
        print(f"  {title}: {value}" + (f" ({interval})" if interval != formatting.NONE else ""))
    print(tr("Report: {file}").format(file=outcome["files"]["report"]))
