"""Texts in the user's language. Qt's tools keep the catalogues in i18n/; they are read here without Qt."""

from __future__ import annotations

import os
import re
from functools import cache
from pathlib import Path

CATALOGUES = Path(__file__).resolve().parents[1] / "i18n"
_VARIABLE = "CHANGESCOPE_LANGUAGE"
_fallback = ""


def tr(text: str) -> str:
    """Translate a literal text. Fill its `{named}` places afterwards, with `.format`."""
    return _catalogue(language()).get(text, text)


def translatable(text: str) -> str:
    """Mark a text in a constant, to be passed through `tr` when it is shown."""
    return text


def language() -> str:
    """The code of the language in use: CHANGESCOPE_LANGUAGE's, else that of `use_locale`, else "en"."""
    return _language_of(os.environ.get(_VARIABLE) or _fallback)


def use_locale(locale: str) -> None:
    """Follow a host program's locale, such as "pt_BR"."""
    global _fallback
    _fallback = locale


@cache
def _language_of(locale: str) -> str:
    code = re.split("[^a-z]", locale.lower())[0]
    return code if (CATALOGUES / f"changescope_{code}.ts").is_file() else "en"


@cache
def _catalogue(code: str) -> dict[str, str]:
    if code == "en":
        return {}
    from xml.etree import ElementTree  # nosec B405

    # The file is ours: `_language_of` admits only the catalogues that ship.
    root = ElementTree.parse(CATALOGUES / f"changescope_{code}.ts")  # noqa: S314  # nosec B314
    return {
        message.findtext("source", ""): translation.text
        for message in root.iter("message")
        for translation in message.iter("translation")
        if translation.text and "type" not in translation.attrib  # Qt gives a type to unfinished and obsolete texts
    }
