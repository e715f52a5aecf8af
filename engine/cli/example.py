"""changescope example"""

from argparse import ArgumentParser, Namespace

from ..jobs.example import ExampleJob
from ..language import tr
from ..monitor import Monitor
from .arguments import add_out


def configure(parser: ArgumentParser) -> None:
    add_out(parser)


def run(args: Namespace, monitor: Monitor) -> None:
    from ..runs import example

    paths = example.run(ExampleJob(args.out), monitor)
    print(tr("The simulated example, with its samples and its true map:"), *paths.values(), sep="\n  ")
