"""changescope detect"""

from argparse import ArgumentParser, Namespace

from ..dispatch import command
from ..feedback import Feedback
from ..jobs.detection import DetectJob
from ..language import tr
from . import arguments as flags
from .summary import print_summary


def configure(parser: ArgumentParser) -> None:
    flags.add_out(parser)
    flags.add_images(parser)
    flags.add_samples(parser)
    flags.add_method(parser)
    flags.add_finishing(parser)
    flags.add_resources(parser)
    parser.add_argument(
        "--cascade", action="store_true", help=tr("run the network only where the quick model is uncertain")
    )
    parser.add_argument("--explain", action="store_true", help=tr("also write a network's attention and feature maps"))


def run(args: Namespace, feedback: Feedback) -> None:
    job = DetectJob(
        flags.images_of(args),
        args.out,
        flags.samples_of(args),
        flags.method_of(args),
        flags.finishing_of(args),
        flags.resources_of(args),
        cascade=args.cascade,
        explain=args.explain,
    )
    print_summary(command("detect").run(job, feedback))
