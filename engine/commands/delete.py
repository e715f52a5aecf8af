"""Delete a run. Answered check points, edited outputs and files that ChangeScope did not write are left."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..accuracy.pointfile import FIELDS
from ..errors import InputError
from ..feedback import Feedback
from ..finishing.keeping import staged_run
from ..jobs.history import DeleteJob
from ..runfolder.files import (
    CHECK_POINTS_NAME,
    DIFFERENCE_NAME,
    INPUTS_FOLDER,
    MANIFEST_FILE,
    OUTPUTS,
    REPORT_FILE,
)
from ..runfolder.record import read_report
from ..samples.questions import check_target

# The panel's names for its run folders and its copies of layers. Any other inputs/ is the user's own.
_RUN = re.compile(r"(run|apply)-\d+")
_COPY = re.compile(r"(samples-\d+|zones|reference|edits|area|(before|after)_mask)(\.gpkg)?|before|after")
_RECORDS = (REPORT_FILE, MANIFEST_FILE)  # These tell which maps the remaining check points fit.


def run(job: DeleteJob, feedback: Feedback) -> dict[str, Any]:
    out = Path(job.run).resolve()
    report = read_report(out, of_a_run=True)
    names = [name for name in OUTPUTS if name not in _RECORDS]
    names += [path.name for path in out.glob(f"{DIFFERENCE_NAME}-[0-9]*.tif")]
    for points in out.glob(f"{CHECK_POINTS_NAME}-*.gpkg"):
        with suppress(InputError):
            check_target(points, FIELDS)
            names.append(points.name)
    copied = all(each["name"] for each in report.get("job", {}).get("samples", ()))
    if (
        copied
        and all(_COPY.fullmatch(path.name) for path in out.glob(f"{INPUTS_FOLDER}/*"))
        and _RUN.fullmatch(out.name)
    ):
        names.append(INPUTS_FOLDER)
    with staged_run(out, (), names, Feedback()):
        pass
    kept = sorted(path.name for path in out.iterdir() if path.name not in _RECORDS)
    if not kept:
        with suppress(OSError):
            for name in _RECORDS:
                (out / name).unlink()
            out.rmdir()
    return {"kept": [name for name in kept if not name.startswith(".") and not name.endswith(("-wal", "-shm"))]}
