"""The `Model` interface for a published network: training with a held-out fold, prediction, saving and loading."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager
from itertools import islice
from typing import ClassVar

import numpy as np
import torch

from ...arrays import Array, Floats, Mask
from ...errors import InputError
from ...features.pyramid import Pyramid
from ...features.scene import Scene, clusters
from ...feedback import Feedback
from ...jobs.detection import Method
from ...language import tr
from ...pairs.block import Block
from ...rasters.grid import Window
from ...samples.labels import Labels
from ..calibration import Calibration, changed_share, logit
from ..interface import Pace, Training
from ..quick import Quick
from .device import Processor, threads
from .inference import SCORES, Runner
from .inputs import AllBands, Inputs, ReducedFeatures
from .layers import Architecture
from .patches import Patches
from .pieces import Pieces
from .presets import Preset
from .timing import mapping_seconds, refining_seconds, seconds_each, step_seconds
from .training import Examples, Trainer
from .windows import Windows

_HOLD_OUT_SHARE = 0.5  # the share of the steps that are trained without the held-out fold
_LOSS_CURVE_POINTS = 100
_SURVEYED_PIXELS = 8000
_TIMED_SIDE = 192


class NetworkModel:
    """A subclass names its architecture and its two presets."""

    architecture: ClassVar[type[Architecture]]
    paper: ClassVar[Preset]
    compact: ClassVar[Preset]

    layout: Patches | Windows | Pieces
    inputs: Inputs
    runner: Runner

    def __init__(self, method: Method, device: str = "auto") -> None:
        self.seed = method.seed
        self.preset = (self.paper if method.preset == "paper" else self.compact).adjusted(method.options)
        self.processor = Processor(device)
        sizes = self.preset.sizes
        self.layout = Patches(sizes.patch) if hasattr(sizes, "patch") else Windows(sizes.window)
        reduced = self.preset.scaling == "reduced"
        self._input_halo = Pyramid().halo if reduced else 0
        self.teacher_weight = 0.0 if reduced else None
        self.decision = 0.0  # the score from which a pixel is changed; only model files of version 0.1.0 have another

    @property
    def halo(self) -> int:
        return self.layout.halo + self._input_halo

    def report_to(self, feedback: Feedback) -> None:
        """Report the device, and any later fallback to the CPU, to `feedback`. `fit` calls this itself."""
        self.processor.report_to(feedback)

    def use_pieces(self, pieces: Sequence[Window]) -> None:
        """Train on these pieces of the scene in place of windows. `predict` then takes one piece at a time."""
        self.layout = Pieces(tuple(pieces))

    def fit(self, training: Training) -> Floats:
        self.report_to(training.feedback)
        self._prepare(training.scene, training.teacher)
        examples = self.layout.examples(training, self.inputs, self.preset.schedule)
        with torch.random.fork_rng(devices=[]), self._training_threads():
            held_out = self._train(training, examples)
            self.runner.choose_precision(self._example_batch(examples, training.labels))
        return held_out

    def pace(self, scene: Scene) -> Pace:
        quick = self._prepare(scene)
        layout, schedule = self.layout, self.preset.schedule
        with self._training_threads():
            network = self.architecture(self.inputs.channels, self.preset.sizes)
            step = step_seconds(network, self.inputs, self.processor, layout.side, schedule, layout.batch(schedule))
        part = max(scene.source.survey, key=lambda block: block.valid.sum())
        part = part.cut(part.window.split(_TIMED_SIDE, _TIMED_SIDE)[0])
        padded = part.mirrored(part.window.grown(self.inputs.halo))
        features = seconds_each(lambda _: self.inputs(padded), 1) / part.window.pixels
        refining = refining_seconds(quick, part) if quick else 0.0
        overlap = (1 + 2 * layout.halo / layout.chunk) ** 2  # the inputs of a chunk's halo are worked out again
        return Pace(
            lambda labels: step * schedule.length(layout.epoch(labels, schedule)),
            features * overlap + self._mapping_seconds() + refining,
        )

    def _prepare(self, scene: Scene, quick: Quick | None = None) -> Quick | None:
        """Fit the inputs and the layout. Returns the `quick` whose features the network takes, if it takes any."""
        if self.preset.scaling != "reduced":
            self.inputs = AllBands.fit(scene, self.preset.scaling)
        else:
            if quick is None:
                quick = Quick(Method())
                quick.prepare(scene)
            self.inputs = ReducedFeatures.of(quick)
        if isinstance(self.layout, Windows):
            self.layout = Windows.over(scene.grid, self.preset.sizes.window)
        return quick

    def _training_threads(self) -> AbstractContextManager[None]:
        """Training magnifies rounding, which varies with the thread count. Compact networks gain nothing by more."""
        return threads(1 if self.preset.scaling == "reduced" else None)

    def _train(self, training: Training, examples: Examples) -> Floats:
        """Train one network without each held-out fold, and continue that of the first fold with all labels."""
        steps = self.preset.schedule.length(len(examples))
        early = int(_HOLD_OUT_SHARE * steps)
        folds = [fold for fold in np.unique(training.folds) if fold >= 0 and early and (training.folds != fold).any()]
        folds = folds if training.every_fold else folds[:1]
        progress = _Progress(
            training.feedback,
            steps,
            steps + early * len(folds[1:]),
            self._mapping_seconds() * training.scene.grid.window.pixels,
        )
        held_out = np.full(len(training.labels), np.nan, np.float32)
        for fold in [*folds[1:], *folds[:1]] or [None]:
            rng = np.random.default_rng(self.seed)
            torch.manual_seed(int(rng.integers(1 << 62)))
            network = self.architecture(self.inputs.channels, self.preset.sizes)
            if self.preset.schedule.augment:
                network.initialise_pointwise()
            trainer = Trainer(network, self.preset.schedule, steps, self.processor)
            if fold is not None:
                held = training.folds == fold
                teacher = training.teacher and training.teacher.without(int(fold))
                for batch in islice(examples.batches(~held, rng, teacher), early):
                    progress.step(trainer.step(batch), plotted=fold == folds[0])
                self._freeze(network, training.scene, teacher)
                held_out[held] = self._scores_at(training.scene, training.labels.select(held))
        everything = np.ones(len(held_out), bool)
        for batch in islice(examples.batches(everything, rng, training.teacher), steps - trainer.done):
            progress.step(trainer.step(batch), plotted=True)
        self._freeze(network, training.scene, training.teacher)
        return held_out

    def _freeze(self, network: Architecture, scene: Scene, teacher: Quick | None) -> None:
        """Make the runner from a copy of the network whose score is 0 at its threshold.

        The papers take the likelier class, and a teacher's probabilities carry its threshold. A network that trained
        on balanced batches of the samples alone is corrected for the changed share of the scene.
        """
        self.runner = Runner(network, self.inputs, self.processor)
        if self.preset.schedule.augment and teacher is None:
            self.runner.network.shift(logit(changed_share(self._survey(scene))))
            self.runner = Runner(self.runner.network, self.inputs, self.processor)

    def _example_batch(self, examples: Examples, labels: Labels) -> torch.Tensor:
        return next(examples.batches(np.ones(len(labels), bool), np.random.default_rng(0))).pair

    def _mapping_seconds(self) -> float:
        """The time that the network takes for one pixel of the map."""
        network = self.architecture(self.inputs.channels, self.preset.sizes)
        each = mapping_seconds(network, self.inputs, self.processor, self.layout.side)
        return each * self.layout.per_pixel(not self.preset.every_pixel)

    def _scores_at(self, scene: Scene, labels: Labels) -> Floats:
        scores = np.empty(len(labels), np.float32)
        coarser = 1 + self.halo // 64  # so that large windows are not run again for each small cluster
        for members, _ in clusters(labels.rows // coarser, labels.cols // coarser):
            rows, cols = labels.rows[members], labels.cols[members]
            window = Window(int(cols.min()), int(rows.min()), int(np.ptp(cols)) + 1, int(np.ptp(rows)) + 1)
            wanted = np.zeros((window.height, window.width), bool)
            wanted[rows - window.row, cols - window.col] = True
            found = self._scores(scene.read(window.grown(self.halo)), wanted, every_pixel=True)
            scores[members] = found[rows - window.row, cols - window.col]
        return scores

    def _survey(self, scene: Scene) -> Floats:
        """The scores of a random sample of the scene's pixels."""
        blocks, rng = scene.source.survey, np.random.default_rng(0)
        share = _SURVEYED_PIXELS / max(1, sum(int(block.valid.sum()) for block in blocks))
        found = []
        for block in blocks:
            wanted = block.valid & (rng.random(block.valid.shape) < share)
            found.append(self._scores(block.mirrored(block.window.grown(self.halo)), wanted, every_pixel=True)[wanted])
        return np.concatenate(found)

    def predict(self, block: Block, wanted: Mask | None = None) -> Floats:
        """Scores of `block` without its halo. If the mask `wanted` is given, the scores outside it are undefined."""
        valid = block.cut(block.window.grown(-self.halo)).valid
        return self._scores(block, valid if wanted is None else valid & wanted, self.preset.every_pixel)

    def _scores(self, block: Block, wanted: Mask, every_pixel: bool) -> Floats:
        scores = np.zeros(wanted.shape, np.float32)
        for place, window, planes in self._chunks(block, wanted):
            if every_pixel or not isinstance(self.layout, Patches):
                scores[place] = self.layout.maps(self.runner, planes, window, wanted[place])[SCORES].numpy()
            else:
                scores[place] = self.layout.sparse_scores(self.runner, planes, window, wanted[place], self.decision)
        return scores

    def explain(self, block: Block) -> dict[str, Array]:
        """Attention and feature maps (planes, rows, columns) of `block` without its halo."""
        inner = block.window.grown(-self.halo)
        everywhere = np.ones((inner.height, inner.width), bool)
        maps: dict[str, Array] = {}
        for place, window, planes in self._chunks(block, everywhere):
            for name, values in self.layout.maps(self.runner, planes, window, everywhere[place], True).items():
                if name not in maps:
                    maps[name] = np.empty((values.shape[-1], *everywhere.shape), np.float32)
                maps[name][:, place[0], place[1]] = values.permute(2, 0, 1).numpy()
        return maps

    def _chunks(self, block: Block, wanted: Mask) -> Iterator[tuple[tuple[slice, slice], Window, torch.Tensor]]:
        inner, side = block.window.grown(-self.halo), self.layout.chunk
        width, height = (-(-length // -(-length // side)) for length in (inner.width, inner.height))
        for window in inner.split(width, height):
            if wanted[window.slices(inner)].any():
                yield window.slices(inner), window, self.runner.planes(block.cut(window.grown(self.halo)))

    def calibrate(self, scores: Floats, held_out: Floats, labels: Labels) -> Calibration:
        """Training has moved the threshold to a score of 0."""
        return Calibration()

    def save(self) -> dict[str, Array]:
        weights = {f"network.{name}": value.numpy() for name, value in self.runner.network.state_dict().items()}
        mapping = {"side": self.layout.side, "decision": self.decision, "half": int(self.runner.half)}
        return {**self.inputs.save(), **weights, **{name: np.array([value]) for name, value in mapping.items()}}

    def load(self, arrays: dict[str, Array]) -> None:
        if not all(array.dtype.kind in "fiu" and np.isfinite(array).all() for array in arrays.values()):
            raise ValueError("the arrays hold something other than numbers")
        self.inputs = ReducedFeatures.load(arrays) if self.preset.scaling == "reduced" else AllBands.load(arrays)
        self._input_halo = self.inputs.halo
        side, decision, half = (arrays[name].item() for name in ("side", "decision", "half"))
        if isinstance(self.layout, Windows):
            if not Windows.smallest <= side <= self.preset.sizes.window:
                raise ValueError("the window has an impossible size")
            self.layout = Windows(int(side))
        with torch.device("meta"):  # nothing is allocated until the arrays are known to fit
            shapes = self.architecture(self.inputs.channels, self.preset.sizes).state_dict()
        weights = {name: arrays[f"network.{name}"] for name in shapes}
        if any(weights[name].shape != tuple(shape.shape) for name, shape in shapes.items()):
            raise ValueError("the weights do not fit the network")
        network = self.architecture(self.inputs.channels, self.preset.sizes)
        network.load_state_dict({name: torch.from_numpy(value.astype(np.float32)) for name, value in weights.items()})
        self.runner, self.decision = Runner(network, self.inputs, self.processor, bool(half)), float(decision)


class _Progress:
    """Reports the training progress, and a loss curve of bounded length."""

    def __init__(self, feedback: Feedback, steps: int, total: int, seconds_after: float) -> None:
        self.feedback, self.total, self.seconds_after = feedback, total, seconds_after
        self._done, self._every = 0, -(-steps // _LOSS_CURVE_POINTS)
        self._losses: list[float] = []

    def step(self, loss: float, plotted: bool) -> None:
        if not np.isfinite(loss):
            raise InputError(tr('Training became unstable. Try another seed, or the preset "compact".'))
        self._done += 1
        if plotted:
            self._losses.append(loss)
            if len(self._losses) == self._every or self._done == self.total:
                self.feedback.loss(float(np.mean(self._losses)))
                self._losses.clear()
        self.feedback.progress(self._done / self.total, self.seconds_after)
