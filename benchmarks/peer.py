"""Orfeo ToolBox's pipeline, which a QGIS user would otherwise pick: stack, random forest, majority filter."""

from __future__ import annotations

import json
from pathlib import Path

from measuring import Measure, measure


def orfeo(before: Path, after: Path, samples: Path, out: Path, stack: str = "float") -> Measure:
    """Write `out`/change.tif. `stack` is the pixel type of the stacked dates."""
    out.mkdir(parents=True, exist_ok=True)
    polygons = json.loads(samples.read_text())
    for feature in polygons["features"]:
        feature["properties"] = {"code": int(feature["properties"]["class"] == "changed")}
    coded, both, forest, raw = (out / name for name in ("coded.geojson", "both.tif", "forest.txt", "raw.tif"))
    coded.write_text(json.dumps(polygons))
    steps = {
        "ConcatenateImages": ["-il", before, after, "-out", both, stack],
        "TrainImagesClassifier": [
            *("-io.il", both, "-io.vd", coded, "-io.out", forest, "-sample.vfn", "code", "-rand", "0"),
            *("-sample.mt", "-1", "-sample.mv", "-1", "-sample.bm", "0", "-sample.vtr", "0"),
            *("-classifier", "rf", "-classifier.rf.max", "20"),
        ],
        "ImageClassifier": ["-in", both, "-model", forest, "-nodatalabel", "255", "-out", raw, "uint8"],
        "ClassificationMapRegularization": [
            *("-io.in", raw, "-io.out", out / "change.tif", "uint8", "-ip.radius", "2", "-ip.nodatalabel", "255"),
        ],
    }
    measures = [measure(f"otbcli_{name}", *arguments) for name, arguments in steps.items()]
    both.unlink()
    return Measure(sum(each.seconds for each in measures), max(each.megabytes for each in measures))
