"""changescope example"""

from argparse import ArgumentParser, Namespace

from ..jobs.example import ExampleJob
from ..language import tr
from ..monitor import Monitor


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("--out", required=True, metavar="DIR", help=tr("the folder to write into"))


def run(args: Namespace, monitor: Monitor) -> None:
    from ..runs import example

    paths = example.run(ExampleJob(args.out), monitor)
    print(tr("The simulated example, with its samples and its true map:"), *paths.values(), sep="\n  ")
