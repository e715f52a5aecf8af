"""Write the results of several runs side by side, as JSON, as a CSV table and as an HTML page."""

from __future__ import annotations

import csv
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import jinja2

from ... import __version__
from .. import formatting
from ..finishing import palette
from ..language import language, tr
from . import wording

FORMAT = 1
_SUFFIXES = {"report": "html", "table": "csv", "record": "json"}
_RESOURCES = Path(__file__).resolve().parents[2] / "resources"


def overview_files(folder: Path, name: str) -> dict[str, Path]:
    return {key: folder / f"{name}.{suffix}" for key, suffix in _SUFFIXES.items()}


def write_overview(
    folder: Path, name: str, record: dict[str, Any], rows: Sequence[dict[str, Any]], **pictures: Any
) -> dict[str, Any]:
    """Write the three files, and return the JSON file's content. The page uses the template called `name`.

    `rows` are not escaped for spreadsheets, so they must not contain text that a user supplied.
    """
    files = overview_files(folder, name)
    text = json.dumps({"format": FORMAT, "versions": {"changescope": __version__}, **record}, indent=1)
    files["record"].write_text(text, encoding="utf-8")
    with files["table"].open("w", newline="", encoding="utf-8") as file:
        table = csv.DictWriter(file, list(rows[0]))
        table.writeheader()
        table.writerows(rows)
    environment = jinja2.Environment(loader=jinja2.FileSystemLoader(_RESOURCES), autoescape=True, trim_blocks=True)
    page = environment.get_template(f"{name}.html.jinja").render(
        tr=tr, language=language(), n=formatting, wording=wording, palette=palette, report=record, **pictures
    )
    files["report"].write_text(page, encoding="utf-8", errors="replace")
    written: dict[str, Any] = json.loads(text)
    return written
