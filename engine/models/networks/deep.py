"""The model `deep`: a small U-Net that sees shape, and a pretrained encoder that knows what things look like.

It starts from `quick`. Its map is the weighted mean of `quick`, of `quick`'s perceptrons with the encoder's planes
added, and of the U-Net, which learns from the samples and from the pixels that those two are sure of.
"""

from __future__ import annotations

from collections.abc import Iterator
from time import perf_counter

import numpy as np
import torch

from ...arrays import Array, Floats, Mask
from ...features.reduction import Reduction
from ...features.scene import Scene
from ...features.sets import FeatureSet, load_feature_set, save_feature_set
from ...feedback import Feedback
from ...jobs.detection import Method
from ...language import tr
from ...pairs.block import Block
from ...rasters.grid import Window
from ...samples.labels import Labels
from ..anchors import Anchors
from ..blending import Blend
from ..calibration import Calibration
from ..interface import Pace, Training
from ..quick import Quick
from . import encoding, weights
from .crops import BATCH, SIDE
from .deep_inputs import DeepInputs
from .deep_training import DeepTraining
from .device import Processor, threads
from .encoding import Colours, Encoding
from .timing import seconds_each
from .trust import with_encoded
from .unet import REACH, STRIDE, Crops, UNet, UNetTrainer

_STEPS = 350
_UNET_WEIGHT = 0.4
_UNET_THRESHOLD = 1.0
_CHUNK = 392


class Deep:
    """A `Network` that also reduces: see `Detector`."""

    inputs: DeepInputs
    network: UNet
    feature_set: FeatureSet

    def __init__(self, method: Method, device: str = "auto") -> None:
        self.method, self.processor = method, Processor(device)
        self.steps = int(method.options.get("steps", _STEPS))
        self.aided: Blend | None = None  # the perceptrons that also see the encoder's planes
        self.teacher_weight: float | None = 1 - _UNET_WEIGHT
        self.aided_weight, self.threshold = 0.0, _UNET_THRESHOLD  # the weight is of this model's own logits

    @property
    def halo(self) -> int:
        return REACH + STRIDE + (encoding.HALO if self.aided else 0)

    def report_to(self, feedback: Feedback) -> None:
        self.processor.report_to(feedback)

    def _encoding(self, scene: Scene, feedback: Feedback) -> Encoding | None:
        if not self.method.options.get("encoder", True):
            return None
        lacking = weights.why_unavailable(verify=True)
        if lacking:
            feedback.warn(lacking)
        return None if lacking else Encoding(Colours.of(scene), self.processor)

    def fit(self, training: Training) -> Floats:
        feedback, teacher = training.feedback, training.teacher
        self.report_to(feedback)
        if teacher is None:
            teacher = Quick(self.method)
            teacher.fit(Training(training.scene, training.labels, training.folds, Feedback()))
        self.inputs = DeepInputs(teacher.reduction, self._encoding(training.scene, feedback))
        self.feature_set = teacher.feature_set
        # Corrections are faint change and convincing false alarms, and they draw the U-Net's logits towards 0.
        self.threshold = _UNET_THRESHOLD * max(1 - 2 * teacher.blend.weight, 0.0)
        course = DeepTraining(training, teacher, self.inputs)
        with torch.random.fork_rng(devices=[]), threads(1):  # training magnifies rounding, which varies with threads
            self.network, unet_scores = course.train(self.steps, self.method.seed, self.processor)
        aided = (1 - _UNET_WEIGHT) * course.trust
        self.aided, self.teacher_weight = course.blends.get(-1), 1 - _UNET_WEIGHT - aided
        self.aided_weight = aided / (aided + _UNET_WEIGHT)
        if self.aided:
            text = tr("By the held-out samples, the pretrained encoder was trusted at {trust} of 1.")
            feedback.note(text.format(trust=f"{course.trust:.2f}"))
        return self._mixed(unet_scores, course.aided_held_out)

    def _mixed(self, unet: Floats, aided: Floats) -> Floats:
        unet = unet - np.float32(self.threshold)
        return unet + np.float32(self.aided_weight) * (aided - unet)

    def reduce(self, block: Block) -> Block:
        return self.inputs.reduce(block)

    def components(self, reduced: Block) -> Block:
        return self.inputs.components(reduced)

    def predict(self, block: Block, wanted: Mask | None = None) -> Floats:
        return self.predict_reduced(self.reduce(block), wanted)

    def predict_reduced(self, reduced: Block, wanted: Mask | None = None) -> Floats:
        inner = reduced.window.grown(-self.halo)
        valid = reduced.cut(inner).valid
        scores = np.zeros(valid.shape, np.float32)
        for window, maps in self._maps(reduced, valid if wanted is None else valid & wanted):
            scores[window.slices(inner)] = self._mixed(maps["unet"], maps.get("encoder", maps["unet"]))
        return scores

    def explain(self, block: Block) -> dict[str, Array]:
        """The logits of the U-Net, and those of the perceptrons that see the encoder's planes."""
        inner = block.window.grown(-self.halo)
        planes: dict[str, Array] = {}
        for window, maps in self._maps(self.reduce(block), np.ones((inner.height, inner.width), bool)):
            for name, values in maps.items():
                planes.setdefault(name, np.empty((1, inner.height, inner.width), np.float32))
                planes[name][0][window.slices(inner)] = values
        return planes

    def _maps(self, reduced: Block, wanted: Mask) -> Iterator[tuple[Window, dict[str, Floats]]]:
        inner = reduced.window.grown(-self.halo)
        for window in inner.split(_CHUNK, _CHUNK):
            if not wanted[window.slices(inner)].any():
                continue
            left, top = window.col % STRIDE, window.row % STRIDE
            width, height = (-(-length // STRIDE) * STRIDE for length in (left + window.width, top + window.height))
            outer = Window(window.col - left, window.row - top, width, height).grown(REACH)
            patches, corner = self.inputs.patches(reduced, outer)
            planes, encoded = self.inputs.planes(reduced.cut(outer)), self.inputs.encoded(patches, corner, outer)
            maps = {"unet": self.network.logits(planes, encoded, self.processor)[window.slices(outer)]}
            if self.aided:
                components = self.components(reduced.cut(window.grown(self.feature_set.halo)))
                cells = with_encoded(self.feature_set.cells(self.inputs.reduction, components), patches, corner)
                maps["encoder"] = self.aided.map(cells, Anchors())
            yield window, maps

    def pace(self, scene: Scene) -> Pace:
        inputs = DeepInputs(Reduction.fit(*scene.spectra), self._encoding(scene, Feedback()))
        network = UNet(*inputs.channels)
        shapes = zip((*inputs.channels, 2), (SIDE, SIDE // STRIDE, SIDE))
        crops = Crops(*(torch.rand(BATCH, channels, side, side) / BATCH for channels, side in shapes))
        trainer = UNetTrainer(network, self.steps, self.processor)
        with threads(1):
            step = seconds_each(lambda count: [trainer.step(crops) for _ in range(count)], 4)
        frame = start = 0.0
        if inputs.encoding:
            features, picture = inputs.encoding.features, np.zeros((2, 3, encoding.FRAME, encoding.FRAME), np.float32)
            started = perf_counter()
            frame = seconds_each(lambda _: features(picture), 1)
            start = perf_counter() - started
        # A training step costs about three times as much for a pixel as mapping does.
        mapping = frame / encoding.SPACING**2 + step / (3 * BATCH * SIDE**2)
        return Pace(lambda labels: start + self.steps * step, mapping)

    def calibrate(self, scores: Floats, held_out: Floats, labels: Labels) -> Calibration:
        """Its scores are 0 at the threshold already."""
        return Calibration()

    def save(self) -> dict[str, Array]:
        arrays = {f"unet.{name}": tensor.cpu().numpy() for name, tensor in self.network.state_dict().items()}
        arrays |= {"threshold": np.array(self.threshold), "aided_weight": np.array(self.aided_weight)}
        return (
            arrays | self.inputs.save() | save_feature_set(self.feature_set) | (self.aided.save() if self.aided else {})
        )

    def load(self, arrays: dict[str, Array]) -> None:
        self.inputs, self.feature_set = DeepInputs.load(arrays, self.processor), load_feature_set(arrays)
        self.aided = Blend.load(arrays) if self.inputs.encoding else None
        self.threshold, self.aided_weight = float(arrays["threshold"]), float(arrays["aided_weight"])
        self.network = UNet(*self.inputs.channels)
        self.network.load_state_dict(
            {name: torch.from_numpy(arrays[f"unet.{name}"]) for name in self.network.state_dict()}
        )
