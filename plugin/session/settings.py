"""What the user has chosen in the panel, and how a project keeps it."""

import json
from dataclasses import asdict, dataclass, fields, replace

from qgis.core import QgsProject

from ...engine.errors import InputError
from ...engine.jobs.detection import Method, Resources
from ...engine.jobs.serial import from_json
from ...engine.language import tr

FORMAT = 1
_ENTRY = ("ChangeScope", "settings")
_PATHS = ("folder", "run", "unfinished")
# What the user types about each image.
IMAGE_TEXTS = tuple(f"{date}_{name}" for name in ("bands", "mask_values", "nodata") for date in ("before", "after"))


@dataclass(frozen=True)
class ExtraSamples:
    """A layer that cannot be drawn in, such as a label raster, and that counts beside the one that can."""

    layer: str
    field: str = "class"
    changed: tuple[str, ...] = ()
    unchanged: tuple[str, ...] = ()
    kind_field: str = ""
    selected_only: bool = False


@dataclass(frozen=True)
class Settings:
    """Layers are named by their ids."""

    before: str = ""
    after: str = ""
    before_bands: str = ""
    after_bands: str = ""
    before_mask: str = ""
    after_mask: str = ""
    before_mask_values: str = ""
    after_mask_values: str = ""
    before_nodata: str = ""  # besides those in the layer's properties
    after_nodata: str = ""
    area: str = ""
    align: bool = True

    samples: str = ""  # with `per_class`, the changed ones
    field: str = "class"
    changed: tuple[str, ...] = ()  # the values that mean each class, where they are not plain
    unchanged: tuple[str, ...] = ()
    kind_field: str = ""
    per_class: bool = False
    unchanged_samples: str = ""
    selected_only: bool = False
    answers: tuple[str, ...] = ()  # a layer of suggested points for each round
    extra: tuple[ExtraSamples, ...] = ()
    tolerance: int = 40  # of click-to-grow, in per cent
    preview: bool = True

    method: Method = Method()
    resources: Resources = Resources()
    cascade: bool = False
    explain: bool = False

    folder: str = ""  # for new files; empty for the default
    run: str = ""  # the result on show
    unfinished: str = ""  # the folder of a run that was cancelled


def write_settings(project: QgsProject, settings: Settings) -> None:
    """Paths are stored as the project stores its layers' paths, so they move with it."""
    values = asdict(settings)
    values.update({name: project.writePath(values[name]) for name in _PATHS if values[name]})
    project.writeEntry(*_ENTRY, json.dumps({"format": FORMAT, **values}))


def read_settings(project: QgsProject) -> Settings:
    text, found = project.readEntry(*_ENTRY)
    if not found:
        return Settings()
    try:
        values = json.loads(text)
        if values["format"] > FORMAT:
            raise InputError(
                tr("This project was saved by a newer ChangeScope. Update the plugin to use its settings.")
            )
        known = {field.name for field in fields(Settings)}
        settings = from_json(Settings, {name: value for name, value in values.items() if name in known})
        return replace(settings, **{name: project.readPath(values[name]) for name in _PATHS if values.get(name)})
    except (ValueError, TypeError, KeyError, AttributeError) as error:
        raise InputError(tr("This project's ChangeScope settings are damaged. Choose the layers again.")) from error
