"""Write the points of a run that are most worth labelling next, best first."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr
from scipy import ndimage

from ..accuracy.training import NOT_TRAINED, TrainingPixels
from ..arrays import Floats, Integers
from ..errors import InputError
from ..features.examples import SceneSample, gather_features
from ..features.scene import Scene
from ..feedback import Feedback
from ..jobs.detection import Method, SuggestJob
from ..language import tr
from ..live.suggesting import Pixels, choose_spots
from ..mapping.publishing import images_of_run
from ..models.calibration import logit
from ..models.quick import Quick
from ..pairs.pair import open_pair
from ..rasters.strips import Layer, strips
from ..runfolder.files import CHANGE_FILE, PROBABILITY_FILE
from ..runfolder.record import read_report
from ..runfolder.staging import staged
from ..samples.questions import check_target, write_questions

_FIELDS = {"rank": ogr.OFTInteger, "class": ogr.OFTString}
_MOST = 500
_SUREST = 1e-4
_MOST_LABELLED = 500
_RIM = 4  # pixels along the images' edge, where the user would see too little of a spot's surroundings


def run(job: SuggestJob, feedback: Feedback) -> dict[str, Any]:
    folder, out = Path(job.run), Path(job.out).resolve()
    if not 1 <= job.count <= _MOST:
        raise InputError(tr("Ask for 1 to {most} points.").format(most=_MOST))
    check_target(out, _FIELDS)
    report = read_report(folder, of_a_run=True)
    if "series" in report:
        raise InputError(tr("{folder} is a monitor's run. Review its alerts to add samples.").format(folder=folder))
    feedback.stage(tr("Reading the images"))
    pair = open_pair(images_of_run(folder, report), Feedback())
    scene, quick = Scene(pair), Quick(Method())
    probability = Layer(folder / PROBABILITY_FILE)
    if probability.grid.window != pair.grid.window or not np.allclose(
        probability.grid.transform, pair.grid.transform, rtol=1e-9, atol=1e-12
    ):
        raise InputError(
            tr("The images have changed since {folder} was made. Run the detection again.").format(folder=folder)
        )
    quick.prepare(scene)
    feedback.stage(tr("Choosing points"))
    sample = quick.scene_sample
    chance, rows, cols = _read_run(probability, TrainingPixels(folder, report), sample)
    free = np.flatnonzero(chance >= 0)
    if not len(free):
        text = tr("The samples already cover all of {file}, so no place is left to suggest. Map a larger area.")
        raise InputError(text.format(file=folder / CHANGE_FILE))
    places = np.stack([sample.rows, sample.cols], 1)
    inside = ((places >= _RIM) & (places < (pair.grid.height - _RIM, pair.grid.width - _RIM))).all(1)[free]
    free = free[inside] if inside.sum() >= job.count else free
    sure = np.clip([*chance[free], report["finishing"]["threshold"]], _SUREST, 1 - _SUREST)
    logits = np.array([logit(each) for each in sure])
    labelled = gather_features(rows, cols, partial(quick.features, scene))[0] if len(rows) else sample.features[:0]
    unknown = Pixels(quick.scaling(sample.features[free]), places[free])
    known = Pixels(quick.scaling(labelled), np.stack([rows, cols], 1))
    chosen = free[choose_spots(unknown, logits[:-1] - logits[-1], known, job.count)]
    points = [(int(sample.cols[i]), int(sample.rows[i]), (rank, None)) for rank, i in enumerate(chosen, 1)]
    with staged(out.parent, []) as staging:
        write_questions(staging / out.name, "suggested", pair.grid, _FIELDS, points)
    feedback.progress(1)
    return {"path": str(out), "count": len(points)}


def _read_run(probability: Layer, training: TrainingPixels, sample: SceneSample) -> tuple[Floats, Integers, Integers]:
    """The probability at each pixel of the sample, or -1 where it has a label; and one pixel of each sample."""
    chance, labelled = np.full(len(sample.rows), -1.0), []
    for strip in strips(probability.grid):
        inside = (sample.rows >= strip.row) & (sample.rows < strip.row + strip.height)
        trained = training.read(strip) != NOT_TRAINED
        if inside.any():
            at = sample.rows[inside] - strip.row, sample.cols[inside]
            chance[inside] = np.where(trained[at], -1, probability.read(strip)[at])
        patches = ndimage.label(trained)[0][trained]
        labelled.append(np.argwhere(trained)[np.unique(patches, return_index=True)[1]] + np.array([strip.row, 0]))
    training.close()
    probability.close()
    pixels = np.concatenate(labelled)
    rows, cols = pixels[:: len(pixels) // _MOST_LABELLED + 1].T
    return chance, rows, cols
