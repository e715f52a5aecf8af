"""What is kept about the samples in a user's own layers, whose files have no field for it."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsGeometry, QgsMapLayer, QgsProject
from qgis.PyQt.QtCore import QIODevice, QSaveFile

from ...engine.errors import InputError
from ...engine.language import tr

FORMAT = 1
CORRECTION = "correction"  # the field that marks a sample as drawn over a mistake of the map
_ENTRY = ("ChangeScope", "samples")


def place_of(geometry: QgsGeometry) -> str:
    """Identifies a sample by its bounding box, since a shapefile renumbers its features when one is deleted."""
    box = geometry.boundingBox()
    return " ".join(f"{side:.9g}" for side in (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()))


@dataclass
class SampleNotes:
    """Stored in the project and not on the layer, because pasting a style replaces a layer's custom properties."""

    corrections: dict[str, bool] = field(default_factory=dict)  # by place
    values: dict[str, dict[str, str]] = field(default_factory=dict)  # before relabelling, by layer id and place
    editable: dict[str, str] = field(default_factory=dict)  # the files that the panel may write in, by layer id
    readings: dict[str, dict[str, Any]] = field(default_factory=dict)  # the class field and its values, by layer id

    def write(self, project: QgsProject) -> None:
        project.writeEntry(*_ENTRY, json.dumps({"format": FORMAT, **vars(self)}))


def read_notes(project: QgsProject | None) -> SampleNotes:
    """Notes that are damaged count as none, since the samples themselves are whole."""
    text = project.readEntry(*_ENTRY)[0] if project is not None else ""
    try:
        stored = json.loads(text)
        if stored["format"] > FORMAT:
            raise InputError(
                tr("This project was saved by a newer ChangeScope. Update the plugin to use its settings.")
            )
        return SampleNotes(**{each.name: dict(stored[each.name]) for each in fields(SampleNotes)})
    except (ValueError, TypeError, KeyError):
        return SampleNotes()


def read_marks(project: QgsProject | None, layer: QgsMapLayer | None) -> dict[str, bool]:
    """A layer's marks of corrections, by place. Those in the profile are newer if the project was not saved."""
    return read_notes(project).corrections | _profile_marks(_profile_file(layer))


def write_marks(project: QgsProject, layer: QgsMapLayer, marks: Mapping[str, bool]) -> None:
    """The project takes them to another computer. The QGIS profile gets them at once, as the file gets the sample."""
    notes = read_notes(project)
    path = _profile_file(layer)
    own = _profile_marks(path) | dict(marks)
    notes.corrections.update(own)
    notes.write(project)
    if path:
        with suppress(OSError):  # the project still has them
            path.parent.mkdir(parents=True, exist_ok=True)
            file = QSaveFile(str(path))
            if file.open(QIODevice.OpenModeFlag.WriteOnly):
                file.write(json.dumps({"format": FORMAT, "corrections": own}).encode())
                file.commit()


def _profile_file(layer: QgsMapLayer | None) -> Path | None:
    """Named by a digest of the layer's file or, in a database, of its source. A scratch layer has none."""
    if layer is None or layer.providerType() == "memory":
        return None
    source = layer.publicSource().split("|")[0]
    name = hashlib.sha256(os.fsencode(os.path.realpath(source) if layer.providerType() == "ogr" else source))
    return Path(QgsApplication.qgisSettingsDirPath()) / "changescope-marks" / f"{name.hexdigest()[:16]}.json"


def _profile_marks(path: Path | None) -> dict[str, bool]:
    try:
        stored = json.loads(path.read_bytes()) if path else {}
        return dict(stored["corrections"]) if stored["format"] <= FORMAT else {}
    except (OSError, ValueError, TypeError, KeyError):
        return {}
