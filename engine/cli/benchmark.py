"""changescope benchmark"""

from argparse import ArgumentParser, Namespace

from ..benchmark.papers import PROTOCOLS
from ..benchmark.results import table
from ..dispatch import command
from ..feedback import Feedback
from ..jobs.benchmark import BenchmarkJob
from ..jobs.inputs import Samples
from ..language import tr
from . import arguments as flags
from .columns import print_columns


def configure(parser: ArgumentParser) -> None:
    flags.add_out(parser)
    flags.add_images(parser)
    parser.add_argument("reference", metavar="REFERENCE", help=tr("the true map: a raster, polygons or a .mat file"))
    parser.add_argument(
        "--unchanged-reference", metavar="FILE", help=tr("a mask of unchanged pixels, if REFERENCE marks only change")
    )
    flags.add_classes(parser)
    group = parser.add_argument_group(tr("Protocol"))
    group.add_argument("--protocol", default="", choices=PROTOCOLS, help=tr("default: the model's own, or cdformer"))
    group.add_argument("--share", type=float, metavar="F", help=tr("train on this share of each class, such as 0.03"))
    group.add_argument("--count", type=int, metavar="N", help=tr("train on this many pixels of each class"))
    group.add_argument("--repeats", type=int, metavar="N", help=tr("how many random splits to train and test on"))
    group.add_argument(
        "--gap", type=int, metavar="N", help=tr("the buffer between training and test blocks, in pixels")
    )
    flags.add_method(parser)
    flags.add_resources(parser)


def run(args: Namespace, feedback: Feedback) -> None:
    reference = [flags.source_of(args.reference, args)]
    if args.unchanged_reference:
        reference = [Samples(args.reference, label="changed"), Samples(args.unchanged_reference, label="unchanged")]
    job = BenchmarkJob(
        flags.images_of(args),
        tuple(reference),
        args.out,
        flags.method_of(args),
        args.protocol,
        args.share,
        args.count,
        args.repeats,
        args.gap,
        flags.resources_of(args),
    )
    outcome = command("benchmark").run(job, feedback)
    print_columns(table(outcome["report"]))
    print(outcome["report"]["summary"])
    print(tr("Report: {file}").format(file=outcome["files"]["report"]))
