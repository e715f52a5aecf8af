"""The result of one of the doctor's checks, and its text."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from ..language import tr


@dataclass(frozen=True)
class Finding:
    subject: str
    found: str
    status: str = "ok"  # or "warning", when most of ChangeScope still works, or "failed"
    advice: str = ""


def as_text(findings: Iterable[dict[str, str]]) -> str:
    """A line for each finding, with its advice below it."""
    marks = {"ok": tr("OK"), "warning": tr("Warning"), "failed": tr("Failed")}
    lines = []
    for finding in findings:
        lines.append(f"[{marks[finding['status']]}] {finding['subject']}: {finding['found']}")
        if finding["advice"]:
            lines.append(f"    {finding['advice']}")
    return "\n".join(lines)
