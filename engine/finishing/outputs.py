"""The names of all that finishing, reporting and assessing may write, so that none outlives its map."""

from pathlib import Path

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

FILES = {
    "change": "change.tif",
    "probability": "probability.tif",
    "report": "report.html",
    "model": "model.changescope",
    "kinds": "kinds.tif",
    "polygons": "change_polygons.gpkg",
    "zones": "zones.csv",
    "errors": "errors.tif",
}


def files(folder: Path) -> dict[str, str]:
    """The paths of those outputs in a run's folder that a user would open."""
    return {key: str(folder / name) for key, name in FILES.items() if (folder / name).exists()}
