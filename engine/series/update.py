"""Bring every tile's baseline and control chart up to date, here or on a dask cluster."""

from __future__ import annotations

import json
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import astuple, dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Floats, Mask
from ..errors import InputError
from ..feedback import Feedback
from ..jobs.detection import Resources
from ..language import tr
from ..pairs.masks import open_area
from ..process import cores
from ..rasters.grid import Window
from .baseline import TERMS, fit
from .chart import Chart, clear_noise, plane_count
from .images import Stack
from .state import State, Store

_SHARE_OF_MEMORY = 0.6
_DAYS_AT_ONCE = 8  # so that a tile's chart stays in the processor's cache from one image to the next


@dataclass(frozen=True)
class Order:
    """What to compute. The charts in the folder `earlier`, if there is one, hold the images up to the day `done`."""

    state: State
    out: Path
    work: Path
    area: str
    earlier: str = ""
    done: int = 0


class Updater:
    """Works on panels: rectangles of tiles, of which each image is read once."""

    def __init__(self, order: Order, stack: Stack) -> None:
        self._order, self._stack, self._setup = order, stack, order.state.setup
        self.store = Store(order.state, order.out, order.work)
        self._earlier = Store(replace(order.state, chart=order.earlier), order.out) if order.earlier else None
        self._area = open_area(order.area, order.state.grid, Feedback()) if order.area else None

    def tiles(self, panel: Window) -> list[Window]:
        return panel.split(self._setup.side, self._setup.side)

    def is_done(self, panel: Window) -> bool:
        return all(self.store.baselines.has(tile) and self.store.charts.has(tile) for tile in self.tiles(panel))

    def update(self, panel: Window, tick: Callable[[float], None]) -> None:
        """`tick` is called after each step, with its share of the panel's work."""
        state, store, tiles = self._order.state, self.store, self.tiles(panel)
        fitted = all(map(store.baselines.has, tiles))
        earlier = self._earlier if self._earlier and all(map(self._earlier.charts.has, tiles)) else None
        days = [day for day in state.monitored if not earlier or day > self._order.done]
        share = 1 / (len(days) + (0 if fitted else len(state.history)) + 1)
        if not fitted:
            self._fit(panel, lambda: tick(share))
        baselines = {tile: stored for tile in tiles if (stored := store.baseline(tile))}
        charts = {
            tile: (earlier and earlier.chart(tile)) or Chart.start(tile.pixels, self._setup.metric)
            for tile in baselines
        }
        for start in range(0, len(days), _DAYS_AT_ONCE):
            batch = days[start : start + _DAYS_AT_ONCE]
            for tile, images in zip(charts, zip(*(self._read(day, list(charts)) for day in batch))):
                for day, (image, valid) in zip(batch, images):
                    charts[tile].observe(day, image, valid, *baselines[tile], tile.width)
            tick(share * len(batch))
        for tile in tiles:
            store.charts.write(tile, *([charts[tile].planes] if tile in charts else []))
        tick(share)

    def _fit(self, panel: Window, tick: Callable[[], None]) -> None:
        days, components = self._order.state.history, len(self._setup.metric)
        inside = {tile: self._area.covers(tile).ravel() if self._area else np.True_ for tile in self.tiles(panel)}
        tiles = [tile for tile, covered in inside.items() if covered.any()]
        values = [np.empty((len(days), components, tile.pixels), np.float32) for tile in tiles]
        valid = [np.empty((len(days), tile.pixels), bool) for tile in tiles]
        for index, day in enumerate(days):
            for images, masks, (image, known) in zip(values, valid, self._read(day, tiles)):
                images[index], masks[index] = image, known
            tick()
        for tile, covered in inside.items():
            parts = []
            if covered.any():
                images, masks = values.pop(0), valid.pop(0) & covered
                baseline = fit(days, images, masks, self._setup.noise.ridge)
                if baseline.deviation.any():
                    parts = [baseline.planes, np.array([clear_noise(days, images, masks, baseline)])]
            self.store.baselines.write(tile, *parts)

    def _read(self, day: int, tiles: Sequence[Window]) -> list[tuple[Floats, Mask]]:
        """Each tile's whitened pixels, from one read of the rectangle around them."""
        if not tiles:
            return []
        col, row = min(tile.col for tile in tiles), min(tile.row for tile in tiles)
        right, bottom = max(tile.col + tile.width for tile in tiles), max(tile.row + tile.height for tile in tiles)
        around = Window(col, row, right - col, bottom - row)
        values, valid = self._stack.read(day, [around])[0]
        parts = []
        for tile in tiles:
            rows, cols = tile.slices(around)
            known = valid[rows, cols].ravel()
            parts.append((self._setup.noise.whiten(values[:, rows, cols].reshape(len(values), -1), known), known))
        return parts


def update_tiles(order: Order, stack: Stack, resources: Resources, client: Any, feedback: Feedback) -> Store:
    """Compute the tiles that are missing. `client` is that of a cluster, or None."""
    updater = Updater(order, stack)
    store, tiles = updater.store, order.state.setup.tiles
    for folder in (store.baselines.folder, store.charts.folder):
        folder.mkdir(exist_ok=True)
    panels, threads = _panels(order.state, resources.memory_mb, resources.threads or cores())
    missing = [panel for panel in panels if not updater.is_done(panel)]
    if store.charts.folder.parent == order.work and (done := sum(map(store.charts.has, tiles))):
        text = tr("An unfinished run was resumed: {done} of {count} tiles were already mapped.")
        feedback.note(text.format(done=done, count=len(tiles)))
    lock, stopped, finished = threading.Lock(), threading.Event(), 0.0

    def tick(share: float) -> None:
        nonlocal finished
        if stopped.is_set():
            raise InterruptedError
        with lock:
            finished += share
            feedback.progress(min(finished / len(missing), 1.0))

    if client and missing:
        _update_on_cluster(client, order, missing, tick)
        return store
    with ThreadPoolExecutor(threads) as pool:
        futures = [pool.submit(updater.update, panel, tick) for panel in missing]
        try:
            for future in futures:
                future.result()
        finally:
            stopped.set()
            for future in futures:
                future.cancel()
    return store


def _panels(state: State, memory_mb: int, threads: int) -> tuple[list[Window], int]:
    """Panels that follow the files' blocks as far as the memory allows, and how many to work on at once."""
    setup, grid = state.setup, state.grid
    components, bands = len(setup.metric), len(setup.noise.centre)
    history = len(state.history) * (4 * components + 1)
    charts = 4 * (1 + TERMS * components + plane_count(components)) + _DAYS_AT_ONCE * (4 * components + 1)
    tile_bytes = setup.side**2 * (max(history, charts) + 16 * bands + 8 * components)
    fitting = max(1, int(_SHARE_OF_MEMORY * (memory_mb << 20)) // tile_bytes)
    threads = min(threads, fitting)
    # Several panels for each thread keep all of them busy to the end, and lose little work to an interruption.
    each = max(1, min(fitting // threads, len(setup.tiles) // (2 * threads), 64))
    across, down = (-(-size // setup.side) for size in setup.layout.block)
    rows = down if across * down <= each else 1
    cols = each // rows if across > each else each // rows // across * across
    return grid.window.split(cols * setup.side, rows * setup.side), threads


def _update_on_cluster(client: Any, order: Order, panels: Sequence[Window], tick: Callable[[float], None]) -> None:
    """Only names travel: the workers read the order and the images, and write their tiles, through the files."""
    from distributed import as_completed

    path = order.work.resolve() / "order.json"
    facts = [order.state.to_json(), str(order.out.resolve()), order.area, order.earlier, order.done]
    path.write_text(json.dumps(facts), "utf-8")
    stamp = path.stat().st_mtime_ns
    futures = [client.submit(_update_panel, str(path), stamp, astuple(panel)) for panel in panels]
    for future in as_completed(futures, loop=client.loop):
        future.result()
        tick(1.0)


def _update_panel(path: str, stamp: int, panel: tuple[int, int, int, int]) -> None:
    _updater(path, stamp).update(Window(*panel), lambda _: None)


@lru_cache(maxsize=1)
def _updater(path: str, _stamp: int) -> Updater:
    file = Path(path)
    if not file.exists():
        text = tr("A worker cannot see {folder}. Put the images and the output on a disk that all machines share.")
        raise InputError(text.format(folder=file.parent))
    text, out, area, earlier, done = json.loads(file.read_text("utf-8"))
    state = State.from_json(text)
    return Updater(Order(state, Path(out), file.parent, area, earlier, done), Stack(state.setup.layout, state.used))
