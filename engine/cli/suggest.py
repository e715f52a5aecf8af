"""changescope suggest"""

from argparse import ArgumentParser, Namespace

from ..dispatch import command
from ..feedback import Feedback
from ..jobs.detection import SuggestJob
from ..language import tr


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("run", metavar="RUN_DIR", help=tr("the folder of a finished run"))
    parser.add_argument("--count", type=int, default=SuggestJob.count, metavar="N", help=tr("how many points"))
    parser.add_argument("--out", required=True, metavar="FILE", help=tr("a .gpkg, .geojson or .shp file to write"))


def run(args: Namespace, feedback: Feedback) -> None:
    outcome = command("suggest").run(SuggestJob(args.run, args.out, args.count), feedback)
    print(tr("Points: {count}, in {file}").format(count=outcome["count"], file=outcome["path"]))
    print(tr('Write "changed" or "unchanged" in their class field, and add them to the next detection.'))
