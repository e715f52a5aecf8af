"""Answer thirty suggestions from the reference, in three rounds of ten, beside thirty random spots.

Each gain compares the last map with the first on the same pixels: those away from the polygons and from the spots.
"""

import json
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
from changescope.engine import detect
from changescope.engine.commands import suggest
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import SuggestJob
from measuring import FULLY_LABELLED, kappa, print_header, print_row, scenes_folder
from osgeo import gdal

ROUNDS, SPOTS = 3, 10
Place = tuple[float, float]


def suggested(run: Path, scratch: Path) -> list[Place]:
    points = scratch / "suggested.geojson"
    suggest.run(SuggestJob(str(run), str(points), SPOTS), Feedback())
    return [point["geometry"]["coordinates"] for point in json.loads(points.read_text())["features"]]


def at_random(reference: gdal.Dataset, random: np.random.Generator) -> list[Place]:
    pixels = random.integers((reference.RasterXSize, reference.RasterYSize), size=(ROUNDS * SPOTS, 2))
    return [gdal.ApplyGeoTransform(reference.GetGeoTransform(), col + 0.5, row + 0.5) for col, row in pixels]


def answer(places: list[Place], reference: gdal.Dataset, samples: Path, out: Path) -> None:
    """Write `samples` to `out`, with a point for each place that has the reference's class."""
    collection = json.loads(samples.read_text())
    for place in places:
        col, row = map(int, gdal.ApplyGeoTransform(gdal.InvGeoTransform(reference.GetGeoTransform()), *place))
        label = "changed" if reference.ReadAsArray(col, row, 1, 1)[0, 0] == 1 else "unchanged"
        point = {"type": "Point", "coordinates": list(place)}
        collection["features"].append({"type": "Feature", "properties": {"class": label}, "geometry": point})
    out.write_text(json.dumps(collection))


def trial(scene: Path, samples: Path, scratch: Path, random: np.random.Generator) -> list[float]:
    """Kappa at the start, and the gains with suggested and with random spots."""
    reference = gdal.Open(str(scene / "reference.tif"))
    images, more = (scene / "before.tif", scene / "after.tif"), scratch / "more.geojson"
    first = run = detect(*images, samples, out=scratch / "first").folder
    places: list[Place] = []
    for _ in range(ROUNDS):
        places += suggested(run, scratch)
        answer(places, reference, samples, more)
        run = detect(*images, more, out=scratch / "next").folder
    guided = kappa(run, scene, more) - kappa(first, scene, more)
    answer(at_random(reference, random), reference, samples, more)
    run = detect(*images, more, out=scratch / "next").folder
    return [kappa(first, scene, samples), guided, kappa(run, scene, more) - kappa(first, scene, more)]


def on_scene(name: str) -> np.ndarray:
    scene, rng = scenes_folder() / name, np.random.default_rng(0)
    with tempfile.TemporaryDirectory() as scratch:
        sets = sorted(scene.glob("samples_*.geojson"))
        return np.mean([trial(scene, samples, Path(scratch), rng) for samples in sets], 0)


def main() -> None:
    print_header("scene", "kappa at the start", "gain, suggested", "gain, random")
    with ProcessPoolExecutor() as pool:
        rows = list(pool.map(on_scene, FULLY_LABELLED))
    for name, row in zip(FULLY_LABELLED, rows):
        print_row(name, row, (3, 3, 3))
    print_row("**mean**", np.mean(rows, 0), (3, 4, 4))


if __name__ == "__main__":
    main()
