"""The names of all that finishing, reporting and assessing may write, so that none outlives its map."""

import json
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ..errors import never_overwritten

FINISHED = (
    "change.tif",
    "change.tif.aux.xml",
    "kinds.tif",
    "kinds.tif.aux.xml",
    "change_polygons.gpkg",
)
REPORTED = (
    "report.json",
    "report.html",
    "areas.csv",
    "accuracy.csv",
    "confusion_matrix.csv",
    "strata.csv",
    "zones.csv",
    "kinds.csv",
    "kinds_confusion_matrix.csv",
)
ASSESSED = ("errors.tif", "errors.tif.aux.xml")
FOOTPRINT = "training.tif"
OUTPUTS = (*FINISHED, *REPORTED, *ASSESSED, FOOTPRINT)

MODEL_FILE = "model.changescope"
TRAINING_FILE = "training.npz"
FILES = {
    "change": "change.tif",
    "probability": "probability.tif",
    "report": "report.html",
    "model": MODEL_FILE,
    "kinds": "kinds.tif",
    "polygons": "change_polygons.gpkg",
    "zones": "zones.csv",
    "errors": "errors.tif",
}


def files(folder: Path) -> dict[str, str]:
    """The paths of those outputs in a run's folder that a user would open."""
    return {key: str(folder / name) for key, name in FILES.items() if (folder / name).exists()}


def spare_other_files(out: Path, names: Iterable[str]) -> None:
    """Refuse to replace the user's own training.tif or zones.csv, in a folder that holds no earlier run."""
    reported = False
    with suppress(OSError, ValueError, LookupError, TypeError):
        reported = "changescope" in json.loads((out / "report.json").read_text("utf-8"))["versions"]
    # Any two signs will do, so that a run with a missing or damaged file can be made again.
    if reported + (out / FILES["model"]).exists() + (out / FILES["probability"]).exists() >= 2:
        return
    ours = (*REPORTED, *ASSESSED) if reported else ()
    for name in names:
        if name not in ours and not name.endswith(".aux.xml") and (out / name).exists():
            raise never_overwritten(out / name)
