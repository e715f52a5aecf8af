"""changescope finish."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..dispatch import command
from ..feedback import Feedback
from ..jobs.assessment import FinishJob
from ..language import tr
from ..runfolder.schema import Report
from .arguments import add_finishing, finishing_of


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("run", metavar="RUN_DIR", help=tr("the folder of a finished run"))
    add_finishing(parser)
    parser.add_argument(
        "--carry-over", default="", metavar="FILE", help=tr("a run's edited polygons, whose edits the new ones get")
    )


def run(args: Namespace, feedback: Feedback) -> None:
    outcome = command("finish").run(FinishJob(args.run, finishing_of(args), args.carry_over), feedback)
    report: Report = outcome["report"]
    print(report["summary"])
    print(tr("Threshold: {value}").format(value=f"{report['finishing']['threshold']:.3f}"))
    for key, text in (
        ("change", tr("Map: {file}")),
        ("polygons", tr("Polygons: {file}")),
        ("zones", tr("Zones: {file}")),
        ("report", tr("Report: {file}")),
    ):
        if key in outcome["files"]:
            print(text.format(file=outcome["files"][key]))
