"""Send tiles to a dask.distributed cluster whose machines share the files."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from ..errors import InputError
from ..language import tr
from ..pairs.pair import Pair
from ..rasters.grid import Window
from .orders import carry_out, job_for, take_answer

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


def map_on_cluster(client: Any, order: str, pair: Pair, tiles: Sequence[Window], done: Callable[[int], None]) -> None:
    """Have the workers score `tiles` by an order of `write_order`. `done` hears of each batch."""
    from distributed import as_completed

    size = max(1, min(_TILES_A_TASK, len(tiles) // _LEAST_TASKS))
    jobs = [job_for(order, tiles[start : start + size]) for start in range(0, len(tiles), size)]
    # The scheduler hands a dead worker's tasks to the others. A tile that is written twice does no harm.
    for future in as_completed([client.submit(carry_out, job) for job in jobs], loop=client.loop):
        done(take_answer(future.result(), pair))
