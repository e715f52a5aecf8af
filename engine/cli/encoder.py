"""changescope encoder"""

from argparse import ArgumentParser, Namespace

from ..commands import encoder
from ..feedback import Feedback
from ..jobs.encoder import EncoderJob
from ..language import tr
from ..models.networks.weights import describe_weights, why_unavailable


def configure(parser: ArgumentParser) -> None:
    parser.epilog = describe_weights()
    parser.add_argument("--download", action="store_true", help=tr("download the weights from the model hub"))
    parser.add_argument("--folder", default="", help=tr("copy the weights from this folder"))


def run(args: Namespace, feedback: Feedback) -> None:
    job = EncoderJob(args.download, args.folder)
    print(describe_weights(), flush=True)
    if file := encoder.run(job, feedback)["file"]:
        print(tr("The weights are in {file}.").format(file=file))
    if reason := why_unavailable(verify=file is None):
        print(reason)
