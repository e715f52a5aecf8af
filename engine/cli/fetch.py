"""changescope fetch"""

from __future__ import annotations

import re
from argparse import ArgumentParser, Namespace
from dataclasses import fields
from pathlib import Path
from typing import Any

from ..dispatch import command
from ..feedback import Feedback
from ..formatting import byte_size, percent
from ..jobs.fetch import CATALOGS, COLLECTIONS, TAKES, THUMBNAILS, FetchJob
from ..jobs.texts import parse_values
from ..language import tr
from .arguments import add_out
from .columns import print_columns


def configure(parser: ArgumentParser) -> None:
    # Otherwise argparse takes an area that starts with a western longitude for a flag.
    parser._negative_number_matcher = re.compile(r"-[\d.]")
    add = parser.add_argument
    add("--area", required=True, metavar="FILE", help=tr("polygons, a raster, or west,south,east,north in degrees"))
    add("--from", dest="start", required=True, metavar="DATE", help=tr("the first day, as in 2024-03-01"))
    add("--to", dest="end", default="", metavar="DATE", help=tr("the last day (default: today)"))
    text = tr("the address of a STAC API, or one of: {names}").format(names=", ".join(CATALOGS))
    add("--catalog", default="", metavar="URL", help=text)
    text = tr("the id of a collection, or one of: {names}").format(names=", ".join(COLLECTIONS))
    add("--collection", default="", metavar="NAME", help=text)
    text = "; ".join(f"{name}: {tr(title)}" for name, title in TAKES.items())
    add("--take", default=FetchJob.take, choices=TAKES, metavar="WHAT", help=text)
    add("--dates", type=_listed, default=(), metavar="LIST", help=tr("the dates to take, with commas between them"))
    add("--bands", type=_listed, default=(), metavar="LIST", help=tr("the catalogue's names of the bands to download"))
    text = tr("leave out dates with more cloud over the area (default: {value})").format(
        value=f"{FetchJob.max_cloud:g}"
    )
    add("--max-cloud", type=float, default=FetchJob.max_cloud, metavar="PERCENT", help=text)
    text = tr("refuse a larger download; 0 for no limit (default: {value})").format(value=f"{FetchJob.max_gb:g}")
    add("--max-gb", type=float, default=FetchJob.max_gb, metavar="GB", help=text)
    add_out(parser)


def run(args: Namespace, feedback: Feedback) -> None:
    job = FetchJob(**{field.name: getattr(args, field.name) for field in fields(FetchJob) if field.name in args})
    outcome = command("fetch").run(job, feedback)
    rows = [
        (own["date"], percent(own["cloud"]), percent(own["cover"]), _state(own, outcome)) for own in outcome["dates"]
    ]
    print_columns([(tr("Date"), tr("Cloud"), tr("Coverage"), ""), *rows])
    if outcome["pair"] and job.take in ("all", "list"):
        print(tr("Proposed pair: {before} and {after}").format(before=outcome["pair"][0], after=outcome["pair"][1]))
    if outcome["needs_composites"] and job.take in ("list", "pair") and not job.dates:
        print(tr("Cloud hides part of this pair. --take composites fills it in from nearby dates."))
    if job.take == "list":
        print(tr("Each date is a download of about {size}.").format(size=byte_size(outcome["bytes_per_date"])))
        print(tr("Thumbnails: {folder}").format(folder=Path(outcome["folder"]) / THUMBNAILS))
    elif job.take == "all":
        print(tr("Images: {count}, in {folder}").format(count=len(outcome["files"]), folder=outcome["folder"]))
    else:
        print(*outcome["files"], sep="\n")


def _listed(text: str) -> tuple[str, ...]:
    return tuple(parse_values(text))


def _state(found: dict[str, Any], outcome: dict[str, Any]) -> str:
    return tr("downloaded") if found["date"] in outcome["downloaded"] else tr("already here") if found["stored"] else ""
