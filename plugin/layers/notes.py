"""What a project keeps about the samples in a user's own layers, whose files have no field for it."""

from __future__ import annotations

import json
from dataclasses import dataclass, field, fields
from typing import Any

from qgis.core import QgsGeometry, QgsProject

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
