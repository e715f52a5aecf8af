"""Fields and classes of KML placemarks, which Google Earth keeps in descriptions, folders and names."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Mapping, Sequence
from contextlib import suppress
from html.parser import HTMLParser
from itertools import takewhile
from pathlib import Path
from typing import Any
from xml.parsers import expat

from .classes import CHANGED, UNCHANGED, meaning

Folders = tuple[str, ...]  # outermost first

# The second is the first as a shapefile cuts it, and the third is ArcGIS's name for it.
_DESCRIPTIONS = ("description", "descriptio", "popupinfo")
_LINE_BREAKS = ("br", "p", "div", "li", "tr", "table")
_PAIR = re.compile(r"([^:=]{1,64})[:=](.*)")
_NUMBERED = re.compile(r"[\s\d#()._-]+$")
_LARGEST_KML = 500 << 20


def described_fields(attributes: Mapping[str, Any]) -> dict[str, str]:
    """The fields that a feature's description lists, as an HTML table or as lines such as "class: changed"."""
    text = next((attributes[name] for name in _DESCRIPTIONS if isinstance(attributes.get(name), str)), "")
    if not re.search("[<:=]", text):
        return {}
    page = _Description()
    with suppress(AssertionError):  # how the parser refuses a malformed declaration
        page.feed(text if "<" in text else text.replace("\n", "<br>"))
        page.close()
    rows = [[" ".join(cell.split()) for cell in row] for row in page.rows if len(row) > 1]
    if len(rows) == 2 and (len(rows[0]) > 2 or page.headings == [len(rows[0]), 0]):
        rows = [list(pair) for pair in zip(*rows)]  # the names stand above the values
    rows += [list(match.groups()) for line in page.lines if (match := _PAIR.fullmatch(" ".join(line.split())))]
    fields = {row[0].strip(" :=").lower(): row[-1].strip() for row in reversed(rows)}
    return {name: "" if value.lower() == "<null>" else value for name, value in fields.items() if name}


def folders_of(path: str, layers: Sequence[str]) -> list[Folders]:
    """The enclosing folders of each of a KML file's layers. GDAL gives a layer for each folder, but not their tree."""
    tree = _FolderTree()
    with suppress(OSError, zipfile.BadZipFile, expat.ExpatError, RuntimeError, ValueError):
        for document in _documents(Path(path)):
            tree.read(document)
    found = []
    for layer in layers:
        name = re.sub(r" \(#\d+\)$", "", layer).strip()  # how GDAL tells folders of one name apart
        index = next((index for index, folders in enumerate(tree.paths) if folders[-1] == name), None)
        found.append((name,) if index is None else tree.paths.pop(index))
    return found


def implied_classes(placemarks: Sequence[Mapping[str, Any]], folders: Sequence[Folders]) -> list[str]:
    """A class value for each placemark, from its folder, or else its name, or else its description. "" for none.

    Where the folders are not named as classes, their names are the values, for the user to map.
    """
    # A folder that holds everything names the project, such as "Changes", unless nothing else names a class.
    shared = len(list(takewhile(lambda names: len(set(names)) == 1, zip(*folders))))
    by_folder = [_innermost_class(own[shared:]) for own in folders]
    by_name, by_description = (_named([own.get(key) for own in placemarks]) for key in ("name", "description"))
    values = [folder or name or text for folder, name, text in zip(by_folder, by_name, by_description)]
    if _has_both(values):
        return values
    names = [own[shared] if len(own) > shared else "" for own in folders]
    if len(set(names) - {""}) > 1:
        return [folder or name for folder, name in zip(by_folder, names)]
    return values if any(values) else [_innermost_class(own) for own in folders]


def _innermost_class(folders: Folders) -> str:
    return next((word for word in map(_class_word, reversed(folders)) if word), "")


def _class_word(text: object) -> str:
    """The text without a running number, if that is a class. A letter with a number, as F1 or N2, is only a label."""
    whole = str(text or "").strip()
    word = _NUMBERED.sub("", whole)
    return word if meaning(word) and (word == whole or len(word) > 1 or not word.isascii()) else ""


def _named(texts: Sequence[object]) -> list[str]:
    words = [_class_word(text) for text in texts]
    # "No. 1" and "No. 2" are not unchanged, unless others are called "yes".
    return words if _has_both(words) else [word if len(word) > 3 or not word.isascii() else "" for word in words]


def _has_both(values: Sequence[str]) -> bool:
    return {CHANGED, UNCHANGED} <= set(map(meaning, set(values)))


def _documents(file: Path) -> list[bytes]:
    if not zipfile.is_zipfile(file):
        return [file.read_bytes()] if file.stat().st_size < _LARGEST_KML else []
    with zipfile.ZipFile(file) as archive:
        entries = [entry for entry in archive.infolist() if entry.filename.lower().endswith(".kml")]
        return [archive.read(entry) for entry in entries] if sum(e.file_size for e in entries) < _LARGEST_KML else []


class _Description(HTMLParser):
    """Gathers the cells of each table row, and the lines of text outside cells."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = [[]]
        self.lines = [""]
        self._headings = [0]

    @property
    def headings(self) -> list[int]:
        """The number of heading cells in each row that has several cells."""
        return [count for count, row in zip(self._headings, self.rows) if len(row) > 1]

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag == "tr":
            self.rows.append([])
            self._headings.append(0)
        elif tag in ("td", "th"):
            self.rows[-1].append("")
            self._headings[-1] += tag == "th"
        if tag in _LINE_BREAKS:
            self.lines.append("")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("tr", "table"):
            self.handle_starttag("tr", ())

    def handle_data(self, data: str) -> None:
        if self.rows[-1]:
            self.rows[-1][-1] += data
        if len(self.rows[-1]) < 2:
            self.lines[-1] += data


class _FolderTree:
    """Lists each Folder and Document with those around it, in the order of the file."""

    def __init__(self) -> None:
        self.paths: list[Folders] = []
        self._tags: list[str] = []
        self._open: list[list[str]] = []  # the parts of each enclosing folder's name
        self._found: list[list[list[str]]] = []

    def read(self, document: bytes) -> None:
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        parser.EntityDeclHandler = self._refuse
        parser.Parse(document.lstrip(), True)
        self.paths = [tuple("".join(parts).strip() for parts in folders) for folders in self._found]

    def _start(self, tag: str, _: object) -> None:
        self._tags.append(tag.rpartition(":")[2])
        if self._tags[-1] in ("Folder", "Document"):
            self._open.append([])
            self._found.append(list(self._open))

    def _end(self, _: str) -> None:
        if self._tags.pop() in ("Folder", "Document"):
            self._open.pop()

    def _text(self, text: str) -> None:
        if self._tags[-2:] in (["Folder", "name"], ["Document", "name"]):
            self._open[-1].append(text)

    def _refuse(self, *_: object) -> None:
        raise ValueError("KML has no entities, and they can expand without limit")
