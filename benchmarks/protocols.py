"""Crops of the simulated 224-band pair, split as the papers split their scenes, and a perceptron to compare with."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from changescope.engine.accuracy.metrics import Confusion
from changescope.engine.benchmark.papers import PROTOCOLS
from changescope.engine.benchmark.splits import Split, random_split, training_counts
from changescope.engine.benchmark.trial import train_and_map
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import DetectJob, Method
from changescope.engine.jobs.inputs import Images
from changescope.engine.pairs.pair import Pair, open_pair
from osgeo import gdal
from scipy.ndimage import uniform_filter


class Crop(NamedTuple):
    images: Images
    pair: Pair
    reference: np.ndarray

    @classmethod
    def of(cls, cube: Path, side: int, folder: Path) -> Crop:
        """The square in which the reference has most of its rarer class. Its files are written into `folder`."""
        reference = gdal.Open(str(cube / "reference.tif")).ReadAsArray()
        rarer = np.minimum(*(uniform_filter(1.0 * (reference == value), side, mode="constant") for value in (0, 1)))
        middle = np.array(np.unravel_index(rarer.round(9).argmax(), rarer.shape))
        row, col = np.clip(middle - side // 2, 0, np.array(reference.shape) - side).tolist()
        paths = [str(folder / f"{date}-{side}.tif") for date in ("before", "after")]
        for date, path in zip(("before", "after"), paths):
            gdal.Translate(path, str(cube / f"{date}.tif"), srcWin=[col, row, side, side])
        images = Images(*paths, align=False)
        return cls(images, open_pair(images, Feedback()), reference[row : row + side, col : col + side])

    def split(self, paper: str, seed: int) -> Split:
        protocol, random = PROTOCOLS[paper], np.random.default_rng(seed)
        return random_split(self.reference, training_counts(self.reference, protocol, random), protocol, random)

    def mapped(self, method: Method, split: Split, feedback: Feedback) -> np.ndarray:
        """As `changescope benchmark` trains and maps."""
        job = DetectJob(self.images, str(Path(self.images.before).parent), method=method)
        return train_and_map(job, self.pair, split, feedback) == 1

    def perceptron(self, split: Split, seed: int) -> np.ndarray:
        """The map of one hidden layer of 64 units on both dates' standardised spectra, without any neighbours."""
        block, labels = self.pair.read(self.pair.grid.window), split.labels
        spectra = torch.from_numpy(np.concatenate([block.before, block.after])).permute(1, 2, 0)
        spectra = (spectra - spectra.mean((0, 1))) / spectra.std((0, 1))
        examples, changed = spectra[labels.rows, labels.cols], torch.from_numpy(labels.changed).float()
        torch.manual_seed(seed)
        network = torch.nn.Sequential(torch.nn.Linear(spectra.shape[-1], 64), torch.nn.ReLU(), torch.nn.Linear(64, 1))
        optimiser = torch.optim.Adam(network.parameters(), 1e-3)
        for _ in range(300):
            optimiser.zero_grad()
            torch.nn.functional.binary_cross_entropy_with_logits(network(examples)[:, 0], changed).backward()
            optimiser.step()
        return (network(spectra)[..., 0] >= 0).numpy()

    def kappa(self, mapped: np.ndarray, split: Split) -> float:
        """On the pixels that the protocol scores, less the training pixels, which two of the protocols count."""
        tested = untrained(split)
        return Confusion.of(self.reference[tested] == 1, mapped[tested]).figures()["kappa"]


def untrained(split: Split) -> np.ndarray:
    tested = split.scored.copy()
    tested[split.labels.rows, split.labels.cols] = False
    return tested
