"""changescope compare"""

from argparse import ArgumentParser, Namespace

from ..dispatch import command
from ..feedback import Feedback
from ..formatting import fraction, number, percent
from ..jobs.detection import CompareJob, DetectJob
from ..language import tr
from ..models.registry import ENTRIES
from . import arguments as flags
from .columns import print_columns


def configure(parser: ArgumentParser) -> None:
    flags.add_out(parser)
    parser.add_argument(
        "--models",
        default="",
        metavar="NAMES",
        help=tr("the models, with commas between them (default: all but the networks)"),
    )
    parser.add_argument(
        "--every-fold", action="store_true", help=tr("cross-validate the networks on all folds (slower)")
    )
    flags.add_images(parser)
    flags.add_samples(parser)
    flags.add_method(parser, model=False)
    flags.add_finishing(parser)
    flags.add_resources(parser)


def run(args: Namespace, feedback: Feedback) -> None:
    samples = flags.samples_of(args)
    usual = [entry.name for entry in ENTRIES if not entry.network and (samples or not entry.needs_samples)]
    detection = DetectJob(
        flags.images_of(args),
        args.out,
        samples,
        flags.method_of(args),
        flags.finishing_of(args),
        flags.resources_of(args),
        every_fold=args.every_fold,
    )
    models = args.models.replace(",", " ").split() or usual
    outcome = command("compare").run(CompareJob(detection, tuple(models)), feedback)
    rows = [
        [
            row["model"],
            fraction(row["kappa"]),
            fraction(row["f1"]),
            percent(row["changed_share"]),
            number(row["seconds"], 1),
        ]
        for row in outcome["report"]["models"]
    ]
    print_columns([[tr("Model"), tr("Kappa"), "F1", tr("Mapped as changed"), tr("Seconds")], *rows])
    print(outcome["report"]["summary"])
    print(tr("Report: {file}").format(file=outcome["files"]["report"]))
