"""Have another process score tiles. Only names travel: it reads the model and writes its tiles through the files."""

from __future__ import annotations

import json
import uuid
from collections.abc import Sequence
from dataclasses import astuple
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..features.exposure import Exposure
from ..jobs.detection import TilesJob
from ..language import tr
from ..models.modelfile import load_detector, save_detector
from ..pairs.fill.pieces import Pattern
from ..pairs.pair import Pair, reopen
from ..rasters.blockcache import budget_cache
from ..rasters.grid import Window
from .prediction import Mapper
from .scores import Scores
from .tiles import Layout


def write_order(mapper: Mapper, scores: Scores, device: str, threads: int, memory_mb: int) -> str:
    """All that another process needs to score tiles as `mapper` does, as JSON."""
    model_file = scores.folder.resolve() / f"{uuid.uuid4().hex}.changescope"
    save_detector(mapper.detector, model_file)
    layout = mapper.layout
    return json.dumps(
        {
            "model": str(model_file),
            "device": device,
            "memory_mb": memory_mb,
            "pair": mapper.pair.plan,
            "layout": [layout.chunk, layout.cache_bytes, layout.step, threads],
            "exposure": [date.tolist() for date in astuple(mapper.exposure)] if mapper.exposure else None,
        }
    )


def job_for(order: str, tiles: Sequence[Window]) -> TilesJob:
    return TilesJob(order, tuple(astuple(tile) for tile in tiles))


def carry_out(job: TilesJob) -> dict[str, Any]:
    """Score the tiles. The answer has their count, and the undeclared fill that each date has shown so far."""
    mapper, scores = _mapper(job.order)
    mapper.map([Window(*numbers) for numbers in job.tiles], scores, lambda _: None)
    dates = mapper.pair.before, mapper.pair.after
    fill = [[astuple(pattern) for pattern in list(date.fill.late)] if date.fill else [] for date in dates]
    return {"count": len(job.tiles), "fill": fill}


def take_answer(answer: dict[str, Any], pair: Pair) -> int:
    """Let the pair know of the fill that another process met, so that the run reports it. Returns the tiles' count."""
    for date, patterns in zip((pair.before, pair.after), answer["fill"]):
        if date.fill:
            date.fill.late.update({Pattern(tuple(bands), tuple(values)): None for bands, values in patterns})
    return int(answer["count"])


@lru_cache(maxsize=1)
def _mapper(order: str) -> tuple[Mapper, Scores]:
    parts = json.loads(order)
    model_file = Path(parts["model"])
    if not model_file.exists():
        text = tr("A worker cannot see {folder}. Put the images and the output on a disk that all machines share.")
        raise InputError(text.format(folder=model_file.parent))
    budget_cache(parts["memory_mb"])
    chunk, cache_bytes, step, threads = parts["layout"]
    exposure = parts["exposure"] and Exposure(*(np.array(date, np.float32) for date in parts["exposure"]))
    detector = load_detector(model_file, parts["device"])
    mapper = Mapper(reopen(parts["pair"]), detector, Layout((), tuple(chunk), cache_bytes, step, threads), exposure)
    return mapper, Scores(model_file.parent)
