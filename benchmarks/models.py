"""Every model, or those named: kappa on the fifteen scenes with sample set 1, and the simulated 224-band pair.

The methods that need no samples get none. A scene that a method refuses is left out of its mean.
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import numpy as np
from changescope.engine.models.registry import MODELS
from measuring import SCENES, detect, kappa, print_header, print_row, scenes_folder, simulate_hyperspectral
from peer import orfeo

UNLIKE_BANDS, ONE_BAND = {"sardinia", "gloucester"}, {"ottawa", "yellow_river", "madeirinha"}
REFUSED = {"cva": UNLIKE_BANDS, "isfa": UNLIKE_BANDS, "pca-kmeans": UNLIKE_BANDS, "sam": UNLIKE_BANDS | ONE_BAND}


def trial(model: str, scene: Path, out: Path) -> tuple[float, float, float]:
    """Kappa, seconds and peak MB. A "+" after a network's name turns the cascade on."""
    samples, name = scene / "samples_1.geojson", model.rstrip("+")
    if scene.name in REFUSED.get(name, ()):
        return np.nan, np.nan, np.nan
    if name == "orfeo":
        cost = orfeo(scene / "before.tif", scene / "after.tif", samples, out, "int16")
    else:
        flags = ("--model", name, *["--cascade"] * model.endswith("+"))
        cost = detect(scene, samples if MODELS[name].needs_samples else None, out, *flags)
    return kappa(out, scene, samples), *cost


def main(models: list[str]) -> None:
    print_header("model", *SCENES, "mean kappa", "mean s", "224 bands: kappa", "s", "MB")
    with tempfile.TemporaryDirectory() as scratch:
        cube = simulate_hyperspectral(Path(scratch, "cube"), 1)
        for model in models:
            out = Path(scratch, model)
            trials = np.array([trial(model, scenes_folder() / name, out) for name in SCENES])
            values = *trials[:, 0], *np.nanmean(trials, 0)[:2], *trial(model, cube, out)
            print_row(model, values, (*[3] * (len(SCENES) + 1), 1, 3, 1, 0))


if __name__ == "__main__":
    main(sys.argv[1:] or ["orfeo", *MODELS, "cdformer+"])
