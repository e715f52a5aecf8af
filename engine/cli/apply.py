"""changescope apply"""

from argparse import ArgumentParser, Namespace

from ..dispatch import command
from ..feedback import Feedback
from ..jobs.detection import ApplyJob
from ..language import tr
from . import arguments as flags
from .summary import print_summary


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("model_file", metavar="MODEL_FILE", help=tr("the model.changescope of an earlier run"))
    flags.add_out(parser)
    flags.add_images(parser)
    flags.add_finishing(parser)
    flags.add_resources(parser)


def run(args: Namespace, feedback: Feedback) -> None:
    job = ApplyJob(args.model_file, flags.images_of(args), args.out, flags.finishing_of(args), flags.resources_of(args))
    print_summary(command("apply").run(job, feedback))
