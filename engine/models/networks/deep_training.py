"""Train `deep` on a bounded number of frames: those with samples, and some that are spread over the scene."""

from __future__ import annotations

from itertools import islice

import numpy as np
import torch

from ...arrays import Array, Floats, Integers, Mask
from ...errors import InputError
from ...features.cells import Cells
from ...language import tr
from ...pairs.block import Block
from ...pairs.survey import dither
from ...rasters.grid import Window
from ..blending import Blend
from ..interface import Training
from ..quick import Quick
from .crops import Frame, batches
from .deep_inputs import DeepInputs
from .device import Processor
from .encoding import FRAME, PLANES, SPACING, frames_at, interpolated
from .trust import PRIOR_TRUST, fit_encoded, with_encoded
from .unet import UNet, UNetTrainer

_TYPICAL_FRAMES = 48
_BYTES_FOR_FRAMES = 800 << 20
_HOLD_OUT_SHARE = 0.35  # of the steps, which are trained without the held-out fold
_ENCODING_SHARE = 0.4  # of the progress bar
_STEPS_A_LOSS = 5


class DeepTraining:
    """Reads and encodes the frames, and fits the perceptrons that see the encoder's planes. `train` does the rest."""

    def __init__(self, training: Training, teacher: Quick, inputs: DeepInputs) -> None:
        self._training, self._teacher, self._inputs = training, teacher, inputs
        sample = teacher.scene_sample
        surveyed, of_sample = frames_at(sample.rows, sample.cols)
        order = np.argsort(dither(*np.array([(each.row // SPACING, each.col // SPACING) for each in surveyed]).T))
        typical = [surveyed[index] for index in order[:_TYPICAL_FRAMES]]
        self._used = self._labels_that_fit(typical)
        self._labels, self._folds = training.labels.select(self._used), training.folds[self._used]
        labelled, self._frame_of = frames_at(self._labels.rows, self._labels.cols)
        self._labelled = labelled
        self._blocks = {window: self._read(window) for window in dict.fromkeys([*typical, *labelled])}
        self._patches = self._encode(typical)
        self._typical = set(typical)
        self.blends: dict[int, Blend] = {}
        self.trust, self.aided_held_out = 0.0, np.zeros(len(training.labels), np.float32)
        if inputs.encoding:
            used = np.isin(of_sample, order[:_TYPICAL_FRAMES])
            self._fit_aided(self._at(sample.rows[used], sample.cols[used]), used)

    def _labels_that_fit(self, typical: list[Window]) -> Mask:
        """The labelled pixels of as many frames as memory holds: those with corrections first, each class in turn."""
        labels, margin = self._training.labels, self._teacher.halo
        each = (FRAME + 2 * margin) ** 2 * (4 * self._inputs.reduction.difference.shape[1] + 24)
        room = max(_BYTES_FOR_FRAMES // (each + FRAME**2 * (2 * self._inputs.channels[0] + 40)) - len(typical), 24)
        frames, index = frames_at(labels.rows, labels.cols)
        turns = np.full(len(frames), len(frames))
        for members in (labels.changed, ~labels.changed):
            own = np.unique(index[members])
            own = own[np.argsort(~np.isin(own, index[labels.corrections]), kind="stable")]
            turns[own] = np.minimum(turns[own], np.arange(len(own)))
        held = np.array([frame in typical for frame in frames])
        chosen = [number for number in np.argsort(turns, kind="stable") if not held[number]][:room]
        used = held[index] | np.isin(index, chosen)
        if not used.all():
            text = tr("To fit in memory, the network learns from {count} of the {total} labelled pixels.")
            self._training.feedback.note(text.format(count=int(used.sum()), total=len(labels)))
        return used

    def _read(self, window: Window) -> Block:
        """A reduced frame with the teacher's halo. At the grid's edge it mirrors what a mapped tile would."""
        scene, outer = self._training.scene, window.grown(self._teacher.halo)
        inside = outer.clipped(scene.grid.window)
        beyond = max(outer.width - inside.width, outer.height - inside.height)
        wide = outer.grown(beyond if 2 * beyond > outer.width else 0)
        block = self._inputs.reduce(scene.source.read(wide.clipped(scene.grid.window))).mirrored(wide).cut(outer)
        return Block(outer, block.before.copy(), block.after.copy(), block.valid.copy())

    def _encode(self, typical: list[Window]) -> dict[Window, Array]:
        encoding, blocks = self._inputs.encoding, self._blocks
        if encoding is None:
            return {window: np.zeros((0, 2, 2), np.float32) for window in blocks}
        features: list[Array] = []
        patches: dict[Window, Array] = {}

        def picture(window: Window) -> Array:
            self._training.feedback.progress(_ENCODING_SHARE * max(len(features), len(patches)) / len(blocks))
            return self._inputs.picture(blocks[window].cut(window))

        for window in typical:
            features.append(encoding.features(picture(window)))
        encoding.fit(map(picture, typical), features, [self._valid(window) for window in typical])
        for window in blocks:
            patches[window] = encoding.frame(picture(window))
        return patches

    def _valid(self, window: Window) -> Mask:
        valid, inside = np.zeros((FRAME, FRAME), bool), window.clipped(self._training.scene.grid.window)
        valid[inside.slices(window)] = self._blocks[window].cut(inside).valid
        return valid

    def _at(self, rows: Integers, cols: Integers) -> Array:
        """The encoder's planes (pixels, planes) at pixels of the frames."""
        frames, index = frames_at(rows, cols)
        planes = np.empty((len(rows), PLANES), np.float32)
        for number, window in enumerate(frames):
            members = index == number
            planes[members] = interpolated(self._patches[window], window, rows[members], cols[members]).T
        return planes

    def _fit_aided(self, surveyed: Array, used: Mask) -> None:
        labels, folds = self._labels, self._folds
        if any(len(np.unique(labels.changed[folds != fold])) < 2 for fold in np.unique(folds[folds >= 0])):
            self._folds = folds = np.full(len(labels), -1)
        examples, labelled = self._teacher.examples(self._training.scene, labels), self._at(labels.rows, labels.cols)
        self.blends, self.trust = fit_encoded(self._teacher, examples, labels, folds, labelled, surveyed, used)
        features = np.concatenate([examples.features[: len(labels)], labelled], 1)
        for fold in np.unique(folds[folds >= 0]):
            pixels = np.flatnonzero(self._used)[folds == fold]
            self.aided_held_out[pixels] = self.blends[fold].logits(features[folds == fold].T)

    def _scores(self, cells: Cells, window: Window, fold: int) -> Floats:
        """The teachers' map of a frame. For a held-out fold, nothing in it has seen that fold."""
        teacher = self._teacher if fold < 0 else self._teacher.without(fold)
        logits = teacher.logits(cells)
        if self.blends:
            aided = self.blends[fold].map(with_encoded(cells, self._patches[window], window), teacher.anchors)
            logits = logits + np.float32(self.trust if fold < 0 else PRIOR_TRUST) * (aided - logits)
        return teacher.refine(logits, cells.guide, cells.window)

    def train(self, steps: int, seed: int, processor: Processor) -> tuple[UNet, Floats]:
        """The U-Net and its held-out logits. It starts without the first fold, and goes on with all samples."""
        training, inputs, labels = self._training, self._inputs, self._labels
        early = int(_HOLD_OUT_SHARE * steps)
        held = [int(fold) for fold in np.unique(self._folds[self._folds >= 0])][: None if training.every_fold else 1]
        frames, scores = {}, {fold: list[Floats]() for fold in (*held, -1)}
        for window in list(self._blocks):
            valid, block = self._valid(window), self._blocks.pop(window)
            cells = self._teacher.describe(inputs.components(block))
            for fold, maps in scores.items():
                maps.append(self._scores(cells, window, fold))
            planes, encoded = inputs.planes(block.cut(window)), inputs.encoded(self._patches[window], window, window)
            frames[window] = Frame(window, planes.astype(np.float16), encoded, valid, window in self._typical)
        held_out, losses = np.full(len(training.labels), np.nan, np.float32), []
        for fold in [*held[::-1], -1]:
            rng = np.random.default_rng([seed, fold + 1])
            if fold >= 0 or not held:
                torch.manual_seed(int(rng.integers(1 << 62)))
                trainer = UNetTrainer(UNet(*inputs.channels), steps, processor)
            seen = labels if fold < 0 else labels.select(self._folds != fold)
            count = steps - trainer.done if fold < 0 else early
            for crops in islice(batches(list(frames.values()), scores.pop(fold), seen, rng), count):
                losses.append(trainer.step(crops))
                self._report(losses, steps + early * len(held[1:]))
            if fold >= 0:
                self._score_fold(trainer.network, frames, fold, processor, held_out)
        return trainer.network, held_out

    def _score_fold(
        self, network: UNet, frames: dict[Window, Frame], fold: int, processor: Processor, held_out: Floats
    ) -> None:
        for number in np.unique(self._frame_of[self._folds == fold]):
            frame, members = frames[self._labelled[number]], (self._folds == fold) & (self._frame_of == number)
            logits = network.logits(frame.planes.astype(np.float32), frame.encoded, processor)
            rows, cols = self._labels.rows[members] - frame.window.row, self._labels.cols[members] - frame.window.col
            held_out[np.flatnonzero(self._used)[members]] = logits[rows, cols]

    def _report(self, losses: list[float], total: int) -> None:
        if not np.isfinite(losses[-1]):
            raise InputError(tr('Training became unstable. Try another seed, or the model "quick".'))
        if len(losses) % _STEPS_A_LOSS == 0:
            self._training.feedback.loss(float(np.mean(losses[-_STEPS_A_LOSS:])))
        self._training.feedback.progress(_ENCODING_SHARE + (1 - _ENCODING_SHARE) * len(losses) / total)
