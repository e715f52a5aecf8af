"""Write a report as JSON, as a page and as tables."""

from __future__ import annotations

import html
import json
from pathlib import Path
from typing import Any


def write_report(folder: Path, report: dict[str, Any]) -> dict[str, Any]:
    """Write report.json and report.html, and return what report.json holds."""
    text = json.dumps({**report, "format": 1, "versions": {}}, indent=1, default=lambda value: value.tolist())
    (folder / "report.json").write_text(text, encoding="utf-8")
    (folder / "report.html").write_text(f"<pre>{html.escape(text)}</pre>", encoding="utf-8")
    written: dict[str, Any] = json.loads(text)
    return written
