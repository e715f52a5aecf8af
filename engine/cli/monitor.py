"""changescope monitor"""

from argparse import ArgumentParser, Namespace

from ..dispatch import command
from ..feedback import Feedback
from ..jobs.monitoring import MonitorJob, Series
from ..language import tr
from ..runfolder import statuses
from . import arguments as flags
from .summary import print_summary


def configure(parser: ArgumentParser) -> None:
    text = tr("a folder of images, the images themselves, or a text file that lists them")
    parser.add_argument("images", nargs="+", metavar="IMAGES", help=text)
    text = tr("the first date to monitor, as in 2024-03-01; the baseline is fitted on the images before it")
    parser.add_argument("--since", required=True, metavar="DATE", help=text)
    flags.add_out(parser)
    group = parser.add_argument_group(tr("Images"))
    text = tr('a CSV table with the columns "file" and "date", to correct dates; the date "skip" leaves an image out')
    group.add_argument("--dates", default="", metavar="FILE", help=text)
    group.add_argument("--bands", default="", metavar="LIST", help=tr("the bands to use, as in 1-6,8"))
    text = tr('more no-data values, as in 0,250..255; "declared" turns off the search for undeclared fill')
    group.add_argument("--nodata", default="", metavar="VALUES", help=text)
    group.add_argument("--area", default="", metavar="FILE", help=tr("polygons outside which nothing is mapped"))
    flags.add_samples(parser, kinds=False)
    flags.add_finishing(parser)
    flags.add_resources(parser, device=False)


def run(args: Namespace, feedback: Feedback) -> None:
    series = Series(tuple(args.images), args.dates, args.bands, args.area, args.nodata)
    parts = flags.samples_of(args), flags.finishing_of(args), flags.resources_of(args)
    outcome = command("monitor").run(MonitorJob(series, args.since, args.out, *parts), feedback)
    summary = outcome["report"]["series"]
    if summary["why_empty"]:
        print(summary["why_empty"])
    print_summary(outcome)
    counts = "; ".join(f"{tr(title)}: {summary['alerts'][status]}" for status, title in statuses.TITLES.items())
    print(tr("Alerts: {file}").format(file=outcome["files"]["alerts"]), f"({counts})")
