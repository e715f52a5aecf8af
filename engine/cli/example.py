"""changescope example"""

from argparse import ArgumentParser, Namespace

from ..feedback import Feedback
from ..jobs.example import ExampleJob
from ..language import tr
from .arguments import add_out


def configure(parser: ArgumentParser) -> None:
    add_out(parser)


def run(args: Namespace, feedback: Feedback) -> None:
    from ..commands import example

    paths = example.run(ExampleJob(args.out, series=True), feedback)
    print(tr("The simulated example, with its samples and its true map:"), *paths.values(), sep="\n  ")
