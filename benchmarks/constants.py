"""How much the first maps of `quick` owe to constants that were chosen on the fifteen scenes.

Each constant is chosen again with one kind of scene left out, and kappa is measured on the scenes left out.
"""

from __future__ import annotations

import sys
from concurrent.futures import ProcessPoolExecutor
from unittest.mock import patch

import numpy as np
from changescope.engine.features.scene import Scene
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import Method
from changescope.engine.jobs.inputs import Images, Samples
from changescope.engine.models import selftraining
from changescope.engine.models.learning import usable_labels
from changescope.engine.models.quick import Quick
from changescope.engine.pairs.pair import open_pair
from changescope.engine.samples.reading import read_labels
from measuring import KINDS, SCENES, print_header, scenes_folder
from osgeo import gdal
from scipy import ndimage

sys.path.append(str(scenes_folder()))
from correct import burned
from score import GAP_PIXELS, kappa

OTHER_VALUES = {"THRESHOLD": (1.25, 2.25), "_MARGIN": (0.0, 1.0), "_TEACHER_STEPS": (100,), "_NOISE": (0.3, 0.7)}
DEFAULT = "THRESHOLD", selftraining.THRESHOLD


def kappas(name: str) -> dict[tuple[str, float], float]:
    """The mean over the three sample sets, for the defaults and for each other value."""
    folder = scenes_folder() / name
    scene = Scene(open_pair(Images(str(folder / "before.tif"), str(folder / "after.tif")), Feedback()))
    quick, reference = Quick(Method()), gdal.Open(str(folder / "reference.tif"))
    quick.prepare(scene)
    cells, truth = quick.features(scene, scene.grid.window.grown(quick.smoothing.reach)), reference.ReadAsArray()
    valid, sets = cells.valid[scene.grid.window.slices(cells.window)], sorted(folder.glob("samples_*.geojson"))
    found = dict.fromkeys([DEFAULT, *((key, value) for key, values in OTHER_VALUES.items() for value in values)], 0.0)
    for samples in sets:
        sources = (Samples(str(samples)),)
        labels = usable_labels(scene, read_labels(sources, scene.grid, Feedback()), sources, Feedback())
        examples = quick.examples(scene, labels)
        scored = (truth != 255) & ~ndimage.binary_dilation(burned(reference, samples), np.ones((3, 3)), GAP_PIXELS)
        for setting in found:
            with patch.object(selftraining, *setting), patch.object(quick, "_kept", {}):
                quick.fit_examples(examples, labels, np.full(len(labels), -1), Feedback())
            found[setting] += kappa(((quick.score(cells) >= 0) & valid)[scored], truth[scored] == 1) / len(sets)
    return found


def main() -> None:
    with ProcessPoolExecutor() as pool:
        results = dict(zip(SCENES, pool.map(kappas, SCENES)))
    print("\nWith the defaults:", ", ".join(f"{name} {results[name][DEFAULT]:.3f}" for name in SCENES))
    print_header("constant", "mean kappa by value, the default first", "on the scenes left out")
    for key, values in OTHER_VALUES.items():
        settings = [DEFAULT, *((key, value) for value in values)]
        table, left_out = np.array([[results[name][each] for each in settings] for name in SCENES]), []
        for names in KINDS.values():
            out = np.isin(SCENES, names)
            left_out += list(table[out, table[~out].mean(0).argmax()])
        means = zip((getattr(selftraining, key), *values), table.mean(0))
        print(f"| {key} | {', '.join(f'{value}: {mean:.3f}' for value, mean in means)} | {np.mean(left_out):.3f} |")


if __name__ == "__main__":
    main()
