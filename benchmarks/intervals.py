"""How often the 95% interval of the changed area holds the truth, and how wide it is.

usage: intervals.py SCENES [--samples 1] [--points 300] [--trials 200]

Maps each fully labelled scene with `quick`, then draws check points again and again with the product's own design,
answers them from the reference, and estimates the area with the product's own estimator. The width is relative to
that of the normal interval of a simple random sample of the same size.
"""

from __future__ import annotations

import argparse
import sys
import tempfile
from pathlib import Path

import numpy as np
from changescope.engine import detect
from changescope.engine.accuracy.changemap import open_map
from changescope.engine.accuracy.checking import adjusted_area
from changescope.engine.accuracy.design import Strata, draw
from changescope.engine.accuracy.estimators import Z95, StratifiedSample
from changescope.engine.feedback import Feedback
from osgeo import gdal

LEAST_COVERAGE, LEAST_COVERAGE_OF_A_SCENE, MOST_WIDTH = 0.93, 0.88, 0.75


def measure(run: Path, truth: np.ndarray, count: int, trials: int) -> list[float]:
    """The true share, the coverage, the normal interval's coverage and the relative width."""
    with open_map(str(run), (), (), Feedback()) as change_map:
        summary, strata, whole = change_map.summarise(), Strata(change_map), change_map.grid.window
        mapped = change_map.classes.read(whole)
        (true_ha,) = change_map.areas.totals(whole, truth & (mapped <= 1))
        parts, sizes = list(strata.strips()), strata.allocate(count)
    share = true_ha / summary.area["total_ha"]
    simple_width = 2 * Z95 * np.sqrt(share * (1 - share) / count) * summary.area["total_ha"]
    outcomes = []
    for seed in range(trials):
        points = draw(parts, sizes, seed)
        counts = np.zeros((len(sizes), 2, 2), int)
        pixels = points.rows, points.cols
        np.add.at(counts, (points.stratum, truth[pixels].astype(int), mapped[pixels]), 1)
        sample = StratifiedSample(strata.weights[sizes > 0], counts[sizes > 0])
        area = adjusted_area(sample, sample.intervals()["changed"], summary.trained, summary.area)
        low, high = area["changed_ha_interval"]
        normal = abs(area["changed_ha"] - true_ha) <= Z95 * area["changed_ha_standard_error"]
        outcomes.append([low <= true_ha <= high, normal, (high - low) / simple_width])
    return [share, *np.mean(outcomes, 0)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("scenes", type=Path)
    parser.add_argument("--samples", type=int, default=1, help="which sample set trains the map")
    parser.add_argument("--points", type=int, default=300)
    parser.add_argument("--trials", type=int, default=200)
    args = parser.parse_args()
    print("| scene | changed | coverage | coverage of the normal interval | relative width |\n|---|---|---|---|---|")
    rows = []
    for scene in sorted(path.parent for path in args.scenes.glob("*/reference.tif")):
        reference = gdal.Open(str(scene / "reference.tif")).ReadAsArray()
        if (reference > 1).any():
            continue
        with tempfile.TemporaryDirectory() as run:
            detect(scene / "before.tif", scene / "after.tif", scene / f"samples_{args.samples}.geojson", out=run)
            rows.append(measure(Path(run), reference == 1, args.points, args.trials))
        print("| {} | {:.1%} | {:.1%} | {:.1%} | {:.2f} |".format(scene.name, *rows[-1]), flush=True)
    if not rows:
        parser.error("no fully labelled scene was found")
    _, coverage, normal, width = np.mean(rows, 0)
    print(f"| **mean** | | {coverage:.1%} | {normal:.1%} | {width:.2f} |")
    worst = min(row[1] for row in rows)
    return 0 if coverage >= LEAST_COVERAGE and worst >= LEAST_COVERAGE_OF_A_SCENE and width <= MOST_WIDTH else 1


if __name__ == "__main__":
    sys.exit(main())
