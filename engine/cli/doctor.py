"""changescope doctor"""

from argparse import ArgumentParser, Namespace

from ..doctor.findings import as_text
from ..jobs.doctor import DoctorJob
from ..monitor import Monitor
from ..runs import doctor


def configure(parser: ArgumentParser) -> None:
    """It has no options."""


def run(args: Namespace, monitor: Monitor) -> None:
    result = doctor.run(DoctorJob(), monitor)
    print(as_text(result["findings"]), result["verdict"], sep="\n")
    if not result["works"]:
        raise SystemExit(1)
