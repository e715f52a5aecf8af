"""What the values of a class field mean. The panel uses this too, so it imports nothing heavy."""

from __future__ import annotations

import difflib
import math
import re
import unicodedata
from collections.abc import Iterable, Sequence

from ..errors import LISTED, InputError, listed
from ..language import tr

CHANGED = "changed"
UNCHANGED = "unchanged"
UNSURE = "cannot tell"

_WORDS = {
    CHANGED: "changed change changes yes y true t 1 verandert veranderung geandert anderung ja wahr changement "
    "modifie oui vrai cambio cambiado si verdadero mudanca mudou alterado sim verdadeiro 变化 已变化 有变化 是",
    UNCHANGED: "unchanged unchange nochange nochanges notchanged nonchange nonchanged nochanged stable same no n "
    "false f 0 unverandert keineveranderung keineanderung nein falsch inchange sanschangement pasdechangement non "
    "faux sincambio sincambios nocambio falso semmudanca inalterado nao 未变化 无变化 不变 否",
    UNSURE: "cannottell canttell unsure notsure uncertain unclear unknown skip ?",
}
_MEANINGS = {word: meaning for meaning, words in _WORDS.items() for word in words.split()}
_EMPTY = ("", "null", "na", "n/a", "#n/a", "nan")
_NUMBER = re.compile(r"[-+]?\d+([.,]\d*)?(e[-+]?\d+)?")


def plain(value: object) -> str:
    """Normalise a value for comparison: fold case and spaces, and write 1.0 as 1. NULL and its spellings give ""."""
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return ""
    text = unicodedata.normalize("NFKC", str(value))
    text = " ".join("".join(c for c in text if unicodedata.category(c) != "Cf").casefold().split()).strip("'\" ")
    if _NUMBER.fullmatch(text):
        return format(float(text.replace(",", ".")) + 0.0, ".15g")
    return "" if text in _EMPTY else text


def meaning(value: object) -> str | None:
    """CHANGED, UNCHANGED or UNSURE for a known word or for 0 and 1, "" for an empty value, and otherwise None."""
    text = plain(value)
    if not text or _NUMBER.fullmatch(text):
        return _MEANINGS.get(text) if text else ""
    word = letters(text)
    return None if word.isdigit() else _MEANINGS.get(word)


def letters(text: str) -> str:
    """The text without its accents, spaces and punctuation. Question marks stay, since they mean doubt."""
    return "".join(c for c in unicodedata.normalize("NFKD", text) if c.isalpha() or c.isdigit() or c == "?")


def is_yes(value: object) -> bool:
    """Whether a boolean field is set. Its words are those for change, or a tick, or the -1 of Microsoft Access."""
    return meaning(value) == CHANGED or plain(value) in ("x", "✓", "✔", "-1", "on", "correction")


def is_plain(values: Iterable[object]) -> bool:
    """Whether the values need no mapping to classes. 1 and 2 need one: published maps use them both ways round."""
    return all(meaning(value) is not None for value in values)


def interpret(
    values: Iterable[object], source: str, changed: Sequence[str] = (), unchanged: Sequence[str] = ()
) -> dict[str, str]:
    """The class of each value, by its `plain` form: CHANGED, UNCHANGED, UNSURE, or "" for none.

    When only one class is mapped and a single other value is left, that value is the other class.
    Otherwise a value that the mapping omits keeps a class only if it is a known word, such as "unchanged".
    """
    found = sorted({plain(value) for value in values} - {""})
    given = {plain(value): CHANGED for value in changed}
    for value in unchanged:
        if given.setdefault(plain(value), UNCHANGED) == CHANGED:
            text = tr("{value} is given as both changed and unchanged for {source}. Keep it in one class.")
            raise InputError(text.format(value=value, source=source))
    if not given:
        if not is_plain(found):
            text = tr(
                "{source} has the class values {values}. Say which mean changed and which unchanged "
                "(--changed, --unchanged)."
            )
            unclear_first = sorted(found, key=lambda value: meaning(value) is not None)
            raise InputError(
                text.format(source=source, values=listed(sorted(unclear_first[:LISTED]) + unclear_first[LISTED:]))
            )
        return {"": "", **{value: meaning(value) or "" for value in found}}
    rest = {value: "" if _NUMBER.fullmatch(value) else meaning(value) or "" for value in found if value not in given}
    open_values = [value for value, said in rest.items() if said != UNSURE]
    if len(open_values) == 1 and not (changed and unchanged) and not rest[open_values[0]] and len(rest) < len(found):
        rest[open_values[0]] = UNCHANGED if changed else CHANGED
    return {**rest, **given, "": ""}


def mistyped(values: Iterable[object], source: str, changed: Sequence[str], unchanged: Sequence[str]) -> str:
    """A message if a class is given only by values that do not occur, or by one that nearly matches an omitted one."""
    found = sorted({plain(value) for value in values} - {""})
    omitted = set(found) - {plain(value) for value in (*changed, *unchanged)}
    for given in (changed, unchanged):
        absent = [value for value in given if plain(value) not in found]
        wrong = absent if len(absent) == len(given) else [v for v in absent if _is_near(plain(v), omitted)]
        if wrong and omitted:
            text = tr("{source} has no class value “{value}”. Its values are {values}. Check the spelling.")
            return text.format(source=source, value=listed(wrong), values=listed(found))
    return ""


def _is_near(value: str, others: Iterable[str]) -> bool:
    return not _NUMBER.fullmatch(value) and bool(difflib.get_close_matches(value, others, 1, 0.8))
