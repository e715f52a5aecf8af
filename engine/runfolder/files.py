"""The name of every file in a run folder. No other module spells one out."""

import json
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ..errors import InputError, never_overwritten
from ..language import tr

# Written once, by `detect` and `apply`.
PROBABILITY_FILE = "probability.tif"
KIND_VOTES_FILE = "kind_votes.tif"  # the likeliest kind of change of every pixel, whatever the threshold
QUICKLOOK_FILE = "quicklook.tif"  # a small picture of both dates
MODEL_FILE = "model.changescope"
TRAINING_FILE = "training.npz"  # the training pixels, with their held-out probabilities
FOOTPRINT_FILE = "training.tif"  # every pixel under the samples, where training used only some of them
EXPLAIN_FOLDER = "explain"  # a network's attention and feature maps

# Written again by `finish`.
CHANGE_FILE = "change.tif"
KINDS_FILE = "kinds.tif"
POLYGONS_FILE = "change_polygons.gpkg"

# Written by `monitor`. `finish` writes the first three again.
DATE_FILE = "date.tif"
ALERTS_FILE = "alerts.gpkg"
MONTHS_TABLE = "months.csv"
IMAGES_TABLE = "images.csv"
STATE_FILE = "monitor.json"
STATE_FOLDER = "state"  # the baselines and control charts, by tile
VERDICTS_FILE = "verdicts.gpkg"  # the user's reviews of alerts, which no command replaces

# Written by `assess`, against a reference.
ERRORS_FILE = "errors.tif"

# Written again by every command that changes the run.
MANIFEST_FILE = "changescope.json"
REPORT_FILE = "report.json"
PAGE_FILE = "report.html"
AREAS_TABLE = "areas.csv"
ACCURACY_TABLE = "accuracy.csv"
MATRIX_TABLE = "confusion_matrix.csv"
STRATA_TABLE = "strata.csv"
ZONES_TABLE = "zones.csv"
KINDS_TABLE = "kinds.csv"
KINDS_MATRIX_TABLE = "kinds_confusion_matrix.csv"

COMPARISON_NAME = "comparison"  # of the page, table and JSON file that `compare` writes beside its run folders
CHECK_POINTS_NAME = "checkpoints"  # the panel's check point files are checkpoints-1.gpkg, checkpoints-2.gpkg and so on
DIFFERENCE_NAME = "difference"  # the panel's maps of where two runs differ are difference-1.tif and so on
INPUTS_FOLDER = "inputs"  # the panel's copies of the layers that a job read
UNFINISHED_FOLDER = ".unfinished"  # the model and tiles of a run that can be resumed

# A command replaces a whole group, so that no file outlives the map that it describes.
FINISHED = (CHANGE_FILE, f"{CHANGE_FILE}.aux.xml", KINDS_FILE, f"{KINDS_FILE}.aux.xml", POLYGONS_FILE)
REPORTED = (
    REPORT_FILE,
    PAGE_FILE,
    AREAS_TABLE,
    ACCURACY_TABLE,
    MATRIX_TABLE,
    STRATA_TABLE,
    ZONES_TABLE,
    KINDS_TABLE,
    KINDS_MATRIX_TABLE,
)
ASSESSED = (ERRORS_FILE, f"{ERRORS_FILE}.aux.xml")
MAPPED = (PROBABILITY_FILE, KIND_VOTES_FILE, QUICKLOOK_FILE, MODEL_FILE, TRAINING_FILE, FOOTPRINT_FILE, EXPLAIN_FOLDER)
OUTPUTS = (*FINISHED, *REPORTED, *ASSESSED, *MAPPED)
MONITORED = (DATE_FILE, ALERTS_FILE, MONTHS_TABLE, IMAGES_TABLE, STATE_FILE)
# The outputs other than the polygons that a user can edit in QGIS, a spreadsheet or a word processor.
EDITABLE = (CHANGE_FILE, KINDS_FILE, ERRORS_FILE, PROBABILITY_FILE, *(name for name in REPORTED if name != REPORT_FILE))

# The outputs that a user would open, by their key in `Result.files`.
FILES = {
    "change": CHANGE_FILE,
    "probability": PROBABILITY_FILE,
    "report": PAGE_FILE,
    "model": MODEL_FILE,
    "kinds": KINDS_FILE,
    "polygons": POLYGONS_FILE,
    "zones": ZONES_TABLE,
    "errors": ERRORS_FILE,
}
MONITOR_FILES = {"date": DATE_FILE, "alerts": ALERTS_FILE, "latest": QUICKLOOK_FILE}


def files(folder: Path) -> dict[str, str]:
    """The paths of those `FILES` that the folder holds."""
    names = FILES | (MONITOR_FILES if is_monitored(folder) else {})
    with suppress(OSError, ValueError, LookupError, TypeError):
        polygons = json.loads((folder / MANIFEST_FILE).read_text("utf-8"))["polygons"]
        names["polygons"] = polygons if is_polygons(polygons) else ""
    return {key: str(folder / name) for key, name in names.items() if name and (folder / name).exists()}


def is_monitored(folder: Path) -> bool:
    """Whether `monitor` made the run in a folder."""
    return (folder / STATE_FILE).exists()


def polygons_name(number: int) -> str:
    """Polygons are numbered from 2 once a user has edited those of an earlier map."""
    return POLYGONS_FILE if number == 1 else f"change_polygons-{number}.gpkg"


def is_polygons(name: str) -> bool:
    return bool(re.fullmatch(r"change_polygons(-\d+)?\.gpkg", name))


def traced_name(polygons: str) -> str:
    """The hidden copy of a polygon file as it was before the user edited it."""
    return f".traced-{polygons}"


def spare_other_files(out: Path, names: Iterable[str]) -> None:
    """Refuse to replace a user's own file, such as a zones.csv, in a folder that holds no earlier run."""
    names, reported = list(names), False
    if is_monitored(out) and PROBABILITY_FILE in names:
        raise InputError(tr("{folder} holds the state of a monitor. Choose another output folder.").format(folder=out))
    with suppress(OSError, ValueError, LookupError, TypeError):
        reported = "changescope" in json.loads((out / REPORT_FILE).read_text("utf-8"))["versions"]
    # Two of the three files identify a run, so that one with a missing or damaged file can be made again.
    if reported + (out / MODEL_FILE).exists() + (out / PROBABILITY_FILE).exists() >= 2:
        return
    ours = (*REPORTED, *ASSESSED) if reported else ()
    for name in names:
        if name not in ours and not name.endswith(".aux.xml") and (out / name).exists():
            raise never_overwritten(out / name)
