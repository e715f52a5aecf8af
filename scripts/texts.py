"""Find every text that is marked for translation, in the Python sources and the templates."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from pathlib import Path

import jinja2

ROOT = Path(__file__).resolve().parents[1]
LANGUAGES = {"de": "de", "es": "es", "fr": "fr", "pt": "pt", "zh": "zh_CN"}  # a catalogue's code, and Qt's
MARKERS = ("tr", "translatable")


def sources() -> list[Path]:
    return sorted(path for folder in ("engine", "plugin") for path in (ROOT / folder).rglob("*.py"))


def templates() -> list[Path]:
    return sorted((ROOT / "resources").rglob("*.jinja"))


def is_marker(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in MARKERS


def marked_texts() -> dict[str, Path]:
    """Each text, with the first file that has it."""
    found: dict[str, Path] = {}
    for path in (*sources(), *templates()):
        read = _in_python if path.suffix == ".py" else _in_template
        for text in read(path.read_text("utf-8")):
            found.setdefault(text, path)
    return found


def _in_python(code: str) -> Iterator[str]:
    for call in sorted(filter(is_marker, ast.walk(ast.parse(code))), key=lambda node: node.lineno):
        if isinstance(call.args[0], ast.Constant):
            yield call.args[0].value


def _in_template(code: str) -> Iterator[str]:
    for call in jinja2.Environment(autoescape=True).parse(code).find_all(jinja2.nodes.Call):
        if getattr(call.node, "name", "") in MARKERS and isinstance(call.args[0], jinja2.nodes.Const):
            yield call.args[0].value
