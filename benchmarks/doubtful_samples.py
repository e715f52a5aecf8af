"""Give one polygon of the thirty the wrong class, and count how often it is among the first three flagged."""

import json
import tempfile
from pathlib import Path

import numpy as np
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import DetectJob
from changescope.engine.jobs.inputs import Images, Samples
from changescope.engine.live import doubtful
from measuring import SCENES, print_header, print_row, scenes_folder

TRIALS = 6  # for each sample set; the polygons are drawn at random
OTHER = {"changed": "unchanged", "unchanged": "changed"}


def trial(scene: Path, samples: Path, wrong: int, scratch: Path) -> tuple[bool, int]:
    """Whether the polygon was found, and how many others were flagged."""
    polygons = json.loads(samples.read_text())
    properties = polygons["features"][wrong]["properties"]
    properties["class"] = OTHER[properties["class"]]
    scratch.write_text(json.dumps(polygons))
    job = DetectJob(Images(str(scene / "before.tif"), str(scene / "after.tif")), "", (Samples(str(scratch)),))
    flagged = [row["id"] for row in doubtful.run(job, Feedback())["samples"] if row["flagged"]]
    return wrong in flagged[:3], len(set(flagged) - {wrong})


def main() -> None:
    print_header("scene", "among the first three flagged", "others flagged")
    random, rows = np.random.default_rng(0), []
    with tempfile.TemporaryDirectory() as scratch:
        for name in SCENES:
            scene = scenes_folder() / name
            trials = [
                trial(scene, samples, int(wrong), Path(scratch, "samples.geojson"))
                for samples in sorted(scene.glob("samples_*.geojson"))
                for wrong in random.choice(30, TRIALS, replace=False)
            ]
            rows.append(np.mean(trials, 0))
            print_row(name, rows[-1], (2, 1))
    print_row("**mean**", np.mean(rows, 0), (3, 1))


if __name__ == "__main__":
    main()
