"""changescope checkpoints."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..dispatch import command
from ..feedback import Feedback
from ..jobs.assessment import CheckpointsJob
from ..language import tr
from .assess import add_map


def configure(parser: ArgumentParser) -> None:
    add_map(parser)
    parser.add_argument("--out", required=True, metavar="FILE", help=tr("a .gpkg, .geojson or .shp file to write"))
    size = parser.add_mutually_exclusive_group()
    size.add_argument("--count", type=int, metavar="N", help=tr("how many points"))
    size.add_argument(
        "--precision",
        type=float,
        default=CheckpointsJob.precision,
        metavar="SHARE",
        help=tr("the margin of error to aim for, as a share of the changed area (default: 0.2)"),
    )
    parser.add_argument("--seed", type=int, default=0, metavar="N", help=tr("the same seed gives the same result"))
    parser.add_argument(
        "--reuse",
        action="append",
        default=[],
        metavar="FILE",
        help=tr("earlier check points, whose answers are used again"),
    )


def run(args: Namespace, feedback: Feedback) -> None:
    classes = tuple(args.map_changed), tuple(args.map_unchanged)
    job = CheckpointsJob(
        args.map, args.out, args.count, args.precision, args.seed, classes[0], classes[1], reuse=tuple(args.reuse)
    )
    outcome = command("checkpoints").run(job, feedback)
    print(tr("{count} check points: {file}").format(count=outcome["count"], file=outcome["path"]))
    if args.reuse:
        print(tr("{count} of them already have an answer from earlier check points.").format(count=outcome["reused"]))
    if outcome["expected_precision"] is not None:
        text = tr("Expect a margin of roughly ±{margin} of the changed area.")
        print(text.format(margin=f"{outcome['expected_precision']:.0%}"))
    print(tr('Fill the field "class" with "changed", "unchanged" or "cannot tell", then run "changescope assess".'))
