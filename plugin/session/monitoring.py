"""What the user has chosen on the Monitor tab, and how a project keeps it."""

import json
from dataclasses import asdict, dataclass, field, fields, replace

from qgis.core import QgsProject

from ...engine.errors import InputError
from ...engine.jobs.serial import from_json
from ...engine.language import tr

FORMAT = 1
_ENTRY = ("ChangeScope", "monitor")


@dataclass(frozen=True)
class MonitorSettings:
    """Layers are named by their ids."""

    images: tuple[str, ...] = ()
    since: str = ""
    dates: dict[str, str] = field(default_factory=dict)  # corrections by image, where "skip" leaves one out
    bands: str = ""
    area: str = ""
    samples: str = ""
    out: str = ""  # the run folder, which each run updates; empty until the first
    nodata: str = ""


def write_monitor_settings(project: QgsProject, settings: MonitorSettings) -> None:
    """Paths are stored as the project stores its layers' paths, so they move with it."""
    paths = {
        "images": [*map(project.writePath, settings.images)],
        "out": settings.out and project.writePath(settings.out),
    }
    project.writeEntry(*_ENTRY, json.dumps({"format": FORMAT, **asdict(settings), **paths}))


def read_monitor_settings(project: QgsProject) -> MonitorSettings:
    text, found = project.readEntry(*_ENTRY)
    if not found:
        return MonitorSettings()
    try:
        values = {"nodata": ""} | json.loads(text)
        if values["format"] > FORMAT:
            raise InputError(
                tr("This project was saved by a newer ChangeScope. Update the plugin to use its settings.")
            )
        known = from_json(MonitorSettings, {each.name: values[each.name] for each in fields(MonitorSettings)})
        images, out = tuple(map(project.readPath, known.images)), known.out and project.readPath(known.out)
        return replace(known, images=images, out=out, dates=dict(known.dates))
    except (ValueError, TypeError, KeyError, AttributeError) as error:
        raise InputError(tr("This project's ChangeScope settings are damaged. Choose the layers again.")) from error
