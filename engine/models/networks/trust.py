"""Train `quick`'s perceptrons again with the encoder's planes, and let the samples decide how far to trust them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array, Floats, Integers, Mask
from ...features.cells import Cells
from ...features.examples import Examples
from ...features.scaling import Scaling
from ...rasters.grid import Window
from ...samples.labels import Labels
from ..blending import Blend, fit_blends
from ..quick import Quick
from .encoding import PLANES, interpolated

PRIOR_TRUST = 0.5
# A polygon covers only a few of the encoder's patches, so at full strength its planes would be learned by heart.
_GAIN = 0.35
_CAUTION = 1.0
_TRUSTS = np.linspace(0, 1, 5)
_RAREST = 0.002


def with_encoded(cells: Cells, patches: Array, corner: Window) -> Cells:
    """The features of `quick`, followed by the encoder's planes at the centre of each cell."""
    side, (down, across) = len(cells.own), cells.shared.shape[1:]
    rows, cols = (
        (first // side + np.arange(count)) * side + (side - 1) / 2
        for first, count in ((cells.window.row, down), (cells.window.col, across))
    )
    return replace(cells, shared=np.concatenate([cells.shared, interpolated(patches, corner, rows[:, None], cols)]))


def fit_encoded(
    teacher: Quick, examples: Examples, labels: Labels, folds: Integers, labelled: Array, surveyed: Array, used: Mask
) -> tuple[dict[int, Blend], float]:
    """The perceptrons without each fold, with all samples under -1, and the trust in them from 0 to 1.

    `labelled` (pixels, planes) are the encoder's planes at the labelled pixels, and `surveyed` those at the `used`
    pixels of the teacher's sample of the scene.
    """
    matrix, offset = teacher.scaling
    extended = np.block(
        [[np.zeros((len(matrix), PLANES)), matrix], [_GAIN * np.eye(PLANES), np.zeros((PLANES, len(offset)))]]
    )
    scaling = Scaling(extended.astype(np.float32), np.pad(offset, (PLANES, 0)))
    features = np.concatenate([examples.features, labelled[examples.owner]], 1)
    scene = np.concatenate([teacher.scene_sample.features[used], surveyed], 1)
    plain = teacher.self_training(examples, labels)
    training = replace(
        plain,
        examples=scaling(features),
        scene=scaling(scene),
        magnitudes=[PLANES + index for index in plain.magnitudes],
        first_wide_input=PLANES + plain.first_wide_input,
        caution=_CAUTION,
    )
    held = [int(fold) for fold in np.unique(folds[folds >= 0])]
    seen = [np.ones(len(labels), bool), *(folds != fold for fold in held)]
    fitted = fit_blends(training, examples._replace(features=features), labels, seen, {}, lambda *_: None)
    blends = {fold: blend.with_input_scaling(scaling) for fold, blend in zip([-1, *held], fitted)}
    evidence = np.zeros(len(_TRUSTS))
    for fold in held:
        tested = np.flatnonzero((folds == fold) & labels.changed)
        pixels = np.concatenate([features[tested], scene]).T
        logits = teacher.without(fold).blend.logits(pixels[:-PLANES]), blends[fold].logits(pixels)
        evidence += [_rarity(logits[0] + trust * (logits[1] - logits[0]), labels.sample[tested]) for trust in _TRUSTS]
    return blends, float(np.average(_TRUSTS, weights=np.exp(evidence - evidence.max())))


def _rarity(logits: Floats, samples: Integers) -> float:
    """How little of the scene scores as high as held-out changed samples, as a sum of logarithms over the samples.

    `logits` has the pixels of those `samples` first, and then the scene's. The unchanged samples are too few to show
    rare false alarms, but the scene shows them.
    """
    scene = np.sort(logits[len(samples) :])
    above = 1 - np.searchsorted(scene, logits[: len(samples)]) / len(scene)
    return float(-(np.log(above + _RAREST) / np.bincount(samples)[samples]).sum())
