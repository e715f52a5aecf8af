"""Check the installation."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from ..doctor.software import examine_software
from ..doctor.trials import try_quick, try_torch
from ..feedback import Feedback
from ..jobs.doctor import DoctorJob
from ..language import tr


def run(job: DoctorJob, feedback: Feedback) -> dict[str, Any]:
    """Returns the "findings", whether all "works", and a "verdict". It must run even if dependencies are missing."""
    feedback.stage(tr("Checking"))
    findings = list(examine_software())
    findings.append(try_quick())
    feedback.progress(0.5)
    findings += try_torch()
    feedback.progress(1.0)
    statuses = {finding.status for finding in findings}
    if "failed" in statuses:
        verdict = tr("Something does not work. Follow the advice under each failure.")
    else:
        verdict = tr("ChangeScope works, with warnings.") if "warning" in statuses else tr("Everything works.")
    return {"findings": list(map(asdict, findings)), "works": "failed" not in statuses, "verdict": verdict}
