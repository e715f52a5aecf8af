"""changescope.json: a run's name, what it was made from, and the checksums that show which outputs were edited."""

from __future__ import annotations

import json
import sqlite3
import uuid
import zlib
from contextlib import closing
from dataclasses import asdict, dataclass, field, fields, replace
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..language import tr
from .files import MANIFEST_FILE, POLYGONS_FILE, is_polygons

FORMAT = 1
_CHUNK = 1 << 20
_BOOKKEEPING = ("gpkg_", "rtree_", "sqlite_")


@dataclass(frozen=True)
class Manifest:
    """A run of version 0.1.0 has no manifest, and is read as these defaults."""

    name: str = ""  # given by the user; empty for the folder's name
    made: str = ""  # when the probabilities were written: ISO 8601, with the time zone
    pair: str = ""  # a digest of the image files' sizes and times
    recipe: str = ""  # the panel's digest of everything that the run was made from
    polygons: str = POLYGONS_FILE  # the polygons of the present map; empty for none
    edited: list[str] = field(default_factory=list)  # the files that hold a user's edits, oldest first
    carried_from: str = ""  # the name of the file whose edits were carried over to `polygons`
    checksums: dict[str, str] = field(default_factory=dict)


def read_manifest(folder: Path) -> Manifest:
    """A missing or damaged manifest reads as the defaults, under which no edit is overwritten either."""
    path, default = folder / MANIFEST_FILE, Manifest()
    try:
        values = json.loads(path.read_text("utf-8"))
        newer = values["format"] > FORMAT
        known = {each.name: values[each.name] for each in fields(Manifest) if each.name in values}
    except (OSError, ValueError, KeyError, TypeError):
        return default
    if newer:
        raise InputError(tr("{file} was made by a newer ChangeScope. Update the plugin.").format(file=path))
    manifest = Manifest(**{name: value for name, value in known.items() if type(value) is type(getattr(default, name))})
    # These names decide what is replaced and deleted, so none may lead out of the folder.
    return replace(
        manifest,
        polygons=manifest.polygons if is_polygons(manifest.polygons) else "",
        edited=[name for name in manifest.edited if isinstance(name, str) and Path(name).name == name],
    )


def write_manifest(folder: Path, manifest: Manifest) -> None:
    draft = folder / f".{MANIFEST_FILE}.{uuid.uuid4().hex[:8]}"
    try:
        draft.write_text(json.dumps({"format": FORMAT, **asdict(manifest)}, indent=1), "utf-8")
        draft.replace(folder / MANIFEST_FILE)
    finally:
        draft.unlink(missing_ok=True)


def update_manifest(folder: Path, **changes: Any) -> None:
    write_manifest(folder, replace(read_manifest(folder), **changes))


def checksum(path: Path) -> str:
    """Of a file's bytes, or of a GeoPackage's tables, since merely opening one in QGIS changes its bytes."""
    if path.suffix == ".gpkg":
        return _checksum_of_tables(path)
    value = 0
    with path.open("rb") as file:
        while chunk := file.read(_CHUNK):
            value = zlib.crc32(chunk, value)
    return f"{path.stat().st_size}:{value:08x}"


def _checksum_of_tables(path: Path) -> str:
    value = 0
    try:
        with closing(sqlite3.connect(path)) as database:
            database.text_factory = bytes
            listed = database.execute("SELECT name FROM sqlite_master WHERE type IN ('table', 'view') ORDER BY name")
            for table in [name.decode("utf-8", "replace") for (name,) in listed]:
                if not table.startswith(_BOOKKEEPING):
                    rows = database.execute('SELECT * FROM "{}"'.format(table.replace('"', '""')))  # noqa: S608 # nosec B608
                    value = zlib.crc32(repr((table, [column[0] for column in rows.description])).encode(), value)
                    for row in rows:
                        value = zlib.crc32(repr(row).encode(), value)
    except sqlite3.Error:
        return "unreadable"
    return f"{value:08x}"
