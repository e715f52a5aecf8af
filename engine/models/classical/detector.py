"""The base of the classical methods: each measures a distance between the dates, which is then thresholded."""

from __future__ import annotations

from abc import ABC, abstractmethod

import numpy as np

from ...arrays import Array, Floats
from ...errors import InputError
from ...features.scene import Scene
from ...jobs.detection import Method
from ...language import tr
from ...pairs.block import Block
from ...samples.labels import Labels
from ..calibration import Calibration
from ..interface import Training
from .radiometry import logarithm, matched_scalings, own_scaling, radar_floor, standardise, tame
from .threshold import automatic, fitted, stands_out

_SLOPE = 4.0  # twice the threshold's distance gives a probability of 0.94
_VALUES_IN_CACHE = 1 << 17
_FARTHEST = 1e6  # standard deviations: keeps the squares of wild values finite
_DATES = ("before", "after")


class Detector(ABC):
    """A model whose score is the logarithm of its distance over its threshold."""

    halo = 0
    minimum_threshold: float  # a smaller distance is never change, however low the scene's noise is
    needs_same_bands = True
    takes_ratios = True  # of radar

    def __init__(self, method: Method, device: str = "cpu") -> None:
        self.method = method
        self.arrays: dict[str, Array] = {}

    @abstractmethod
    def measure(self, before: Floats, after: Floats) -> Floats:
        """The distances (pixels,) between the standardised (bands, pixels) of each date, which it may overwrite."""

    def learn(self, scene: Scene, before: Floats, after: Floats) -> Floats:
        """Fit to the scene's standardised spectra. Returns an even sample of its distances."""
        return self.measure(before, after)

    def automatic_threshold(self, distances: Floats) -> float:
        return automatic(distances)

    def distance(self, block: Block) -> Floats:
        """The distances (rows, columns) in a block, without its halo."""
        distance = np.empty(block.valid.shape, np.float32)
        step = max(1, _VALUES_IN_CACHE // (len(block.before) * block.window.width))
        for row in range(0, block.window.height, step):
            before, after = (date[:, row : row + step].reshape(len(date), -1) for date in (block.before, block.after))
            distance[row : row + step] = self.measure(*self._standardised(before, after)).reshape(
                -1, block.window.width
            )
        return distance

    def fit(self, training: Training) -> Floats:
        scene, labels = training.scene, training.labels
        training.feedback.stage(tr("Comparing the dates"))
        distances = self._fit_to_scene(scene)
        held_out = np.full(len(labels), np.nan, np.float32)
        changed = labels.changed
        if changed.any() and not changed.all():
            labelled = scene.gather(labels.rows, labels.cols, self.halo, self.distance)
            threshold = fitted(distances, labelled, changed, self.minimum_threshold)
            for fold in np.unique(training.folds[training.folds >= 0]):
                held = training.folds == fold
                if changed[~held].any() and not changed[~held].all():
                    cut = fitted(distances, labelled[~held], changed[~held], self.minimum_threshold)
                    held_out[held] = _scores(labelled[held], cut)
        else:
            threshold = max(self.automatic_threshold(distances), self.minimum_threshold)
            if not stands_out(distances):
                text = tr("No change stands out from the noise, so little is mapped. If there is some, draw samples.")
                training.feedback.warn(text)
        self.arrays["threshold"] = np.array([threshold])
        training.feedback.progress(1.0)
        return held_out

    def predict(self, block: Block) -> Floats:
        return _scores(self.distance(block), float(self.arrays["threshold"][0]))

    def calibrate(self, scores: Floats, held_out: Floats, labels: Labels) -> Calibration:
        # The scores already include the threshold, so each fold is scored with one that was fitted without it.
        return Calibration(scale=_SLOPE)

    def save(self) -> dict[str, Array]:
        return dict(self.arrays)

    def load(self, arrays: dict[str, Array]) -> None:
        self.arrays = dict(arrays)

    def _fit_to_scene(self, scene: Scene) -> Floats:
        """Fit to all but the wild pixels. Returns an even sample of the distances."""
        for name, bands in zip(_DATES, scene.spectra):
            if self.takes_ratios and getattr(getattr(scene.source, name, None), "radar", None):
                self.arrays[f"{name}.floor"] = radar_floor(bands)
        before, after = self._logarithms(*scene.spectra)
        usual = tame(before) & tame(after)
        if usual.mean() < 0.5:
            usual[:] = True
        self._fit_radiometry(scene, before[:, usual], after[:, usual])
        before, after = self._standardised(*scene.spectra)
        distances = self.learn(scene, before[:, usual], after[:, usual])
        if usual.all() or stands_out(distances):
            return distances
        # Nothing else has changed, so the wild pixels may be the change.
        return np.concatenate([distances, self.measure(before[:, ~usual], after[:, ~usual])])

    def _fit_radiometry(self, scene: Scene, before: Floats, after: Floats) -> None:
        if same_bands(scene):
            self.arrays["before"], self.arrays["after"] = matched_scalings(before, after)
        elif self.needs_same_bands:
            text = tr(
                "The model {model} needs the same bands on both dates, but these images' bands differ "
                '({before} before, {after} after). Choose matching bands, or the model "irmad" or "quick".'
            )
            raise InputError(text.format(model=self.method.model, before=len(before), after=len(after)))
        else:
            self.arrays["before"], self.arrays["after"] = own_scaling(before), own_scaling(after)

    def _standardised(self, before: Floats, after: Floats) -> tuple[Floats, Floats]:
        before, after = self._logarithms(before, after)
        before, after = standardise(before, self.arrays["before"]), standardise(after, self.arrays["after"])
        return before.clip(-_FARTHEST, _FARTHEST, before), after.clip(-_FARTHEST, _FARTHEST, after)

    def _logarithms(self, before: Floats, after: Floats) -> tuple[Floats, Floats]:
        return logarithm(before, self.arrays.get("before.floor")), logarithm(after, self.arrays.get("after.floor"))


def same_bands(scene: Scene) -> bool:
    """Whether the dates' bands correspond one to one. Bare arrays are taken to, if they are equally many."""
    before, after = scene.spectra
    return len(before) == len(after) and getattr(scene.source, "matched", True)


def _scores(distances: Floats, threshold: float) -> Floats:
    return np.log(np.clip(distances / np.float32(threshold), 1e-6, 1e6))
