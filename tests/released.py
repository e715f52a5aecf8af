"""The project that ChangeScope 0.1.0 saved, with all that its panel wrote. Never make formats/project-1.zip again.

It was made in QGIS 3.22 on the tiny pair of synthetic.py, with script-drawn samples and answers. Only the folder's path
(now /gis/survey, so the project opens as one that has moved) and the user's name were edited afterwards.

project.qgs                     shows run-2
images/                         before.tif, after.tif and reference.tif
districts.geojson               the zones North and South
ChangeScope/samples-1.gpkg      4 changed squares of the kinds "built" and "cleared", and 5 unchanged ones
ChangeScope/suggested-1.gpkg    10 answered suggestions
ChangeScope/run-1/              polygons, zones, kinds and a minimum mapping unit; assessed with its 30 check points
ChangeScope/run-2/              also trained on the suggestions; 12 of its 30 check points are answered
"""

import zipfile
from pathlib import Path


def released_project(folder):
    """Unpack the project into `folder`, and return that."""
    with zipfile.ZipFile(Path(__file__).parent / "formats" / "project-1.zip") as archive:
        archive.extractall(folder)
    return Path(folder).resolve()
