"""Send tiles to a dask.distributed cluster whose machines share the files."""

from __future__ import annotations

import json
import uuid
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import astuple
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..features.exposure import Exposure
from ..language import tr
from ..models.modelfile import load_detector, save_detector
from ..pairs.pair import reopen
from ..rasters.grid import Window
from .prediction import Mapper
from .scores import Scores
from .tiles import Layout

_TILES_A_TASK = 64
_LEAST_TASKS = 16
_SECONDS_TO_WAIT = 20


@contextmanager
def connect(address: str) -> Iterator[Any]:
    """A client of the scheduler, or None for an empty address."""
    if not address:
        yield None
        return
    import asyncio

    try:
        from distributed import Client
    except ImportError as error:
        raise InputError(tr('A scheduler needs dask. Install it with "pip install distributed".')) from error
    try:
        client = Client(address, timeout=_SECONDS_TO_WAIT, set_as_default=False)
    except (OSError, ValueError) as error:
        text = tr('No scheduler answers at {address}. Start one with "dask scheduler", and check the address.')
        raise InputError(text.format(address=address)) from error
    with client:
        try:
            client.wait_for_workers(1, timeout=_SECONDS_TO_WAIT)
        except (TimeoutError, asyncio.TimeoutError) as error:  # one class only from Python 3.11
            text = tr('The scheduler at {address} has no worker. Start some with "dask worker".')
            raise InputError(text.format(address=address)) from error
        yield client


def map_on_cluster(
    client: Any, mapper: Mapper, tiles: Sequence[Window], scores: Scores, device: str, done: Callable[[int], None]
) -> None:
    """As `Mapper.map`. Only names travel: the workers read the model and write their tiles through the files."""
    from distributed import as_completed

    model_file = scores.folder.resolve() / f"{uuid.uuid4().hex}.changescope"
    save_detector(mapper.detector, model_file)
    layout = mapper.layout
    order = json.dumps(
        {
            "model": str(model_file),
            "device": device,
            "pair": mapper.pair.plan,
            "layout": [layout.chunk, layout.cache_bytes, layout.step],
            "exposure": [date.tolist() for date in astuple(mapper.exposure)] if mapper.exposure else None,
        }
    )
    size = max(1, min(_TILES_A_TASK, len(tiles) // _LEAST_TASKS))
    batches = [[astuple(tile) for tile in tiles[start : start + size]] for start in range(0, len(tiles), size)]
    # The scheduler hands a dead worker's tasks to the others. A tile that is written twice does no harm.
    for future in as_completed([client.submit(_map_batch, order, batch) for batch in batches], loop=client.loop):
        done(future.result())


def _map_batch(order: str, batch: list[tuple[int, int, int, int]]) -> int:
    mapper, scores = _mapper(order)
    for tile in (Window(*numbers) for numbers in batch):
        scores.write(tile, mapper.score(tile))
    return len(batch)


@lru_cache(maxsize=1)
def _mapper(order: str) -> tuple[Mapper, Scores]:
    parts = json.loads(order)
    model_file = Path(parts["model"])
    if not model_file.exists():
        text = tr("A worker cannot see {folder}. Put the images and the output on a disk that all machines share.")
        raise InputError(text.format(folder=model_file.parent))
    chunk, cache_bytes, step = parts["layout"]
    exposure = parts["exposure"] and Exposure(*(np.array(date, np.float32) for date in parts["exposure"]))
    detector = load_detector(model_file, parts["device"])
    mapper = Mapper(reopen(parts["pair"]), detector, Layout((), tuple(chunk), cache_bytes, step), exposure)
    return mapper, Scores(model_file.parent)
