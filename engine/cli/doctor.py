"""changescope doctor"""

from argparse import ArgumentParser, Namespace

from ..commands import doctor
from ..doctor.findings import as_text
from ..feedback import Feedback
from ..jobs.doctor import DoctorJob


def configure(parser: ArgumentParser) -> None:
    """It has no options."""


def run(args: Namespace, feedback: Feedback) -> None:
    result = doctor.run(DoctorJob(), feedback)
    print(as_text(result["findings"]), result["verdict"], sep="\n")
    if not result["works"]:
        raise SystemExit(1)
