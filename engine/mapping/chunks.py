"""Read and reduce each chunk of a pair once, though the halos of several tiles reach into it."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..pairs.block import Block
from ..rasters.grid import Window
from .tiles import Layout


class Chunk(NamedTuple):
    reduced: Block
    picture: Block  # the colour bands, on the thinned grid

    @property
    def size(self) -> int:
        return sum(block.before.nbytes + block.after.nbytes + block.valid.nbytes for block in self)


class _Slot:
    def __init__(self, window: Window) -> None:
        self.window = window
        self.lock = threading.Lock()
        self.chunk: Chunk | None = None
        self.counted = 0  # the bytes that the cache has counted for it


class Chunks:
    """A cache for several threads, which forgets what was used longest ago."""

    def __init__(self, whole: Window, layout: Layout, load: Callable[[Window], Chunk]) -> None:
        self._whole, self._layout, self._load = whole, layout, load
        self._slots: OrderedDict[Window, _Slot] = OrderedDict()
        self._lock = threading.Lock()
        self._bytes = 0

    def around(self, window: Window) -> list[Chunk]:
        """The chunks that a window inside the grid meets."""
        width, height = self._layout.chunk
        left, top = window.col % width, window.row % height
        aligned = Window(window.col - left, window.row - top, window.width + left, window.height + top)
        with self._lock:
            slots = [
                self._slot(Window(part.col, part.row, width, height).clipped(self._whole))
                for part in aligned.split(width, height)
            ]
        # First load what no other thread is loading, and only then wait for the rest.
        for wait in (False, True):
            for slot in slots:
                if slot.lock.acquire(wait):
                    try:
                        slot.chunk = slot.chunk or self._load(slot.window)
                    finally:
                        slot.lock.release()
        self._forget(slots)
        return [slot.chunk for slot in slots if slot.chunk]

    def _slot(self, window: Window) -> _Slot:
        slot = self._slots.setdefault(window, _Slot(window))
        self._slots.move_to_end(window)
        return slot

    def _forget(self, used: list[_Slot]) -> None:
        with self._lock:
            for slot in used:
                if slot.chunk and not slot.counted and self._slots.get(slot.window) is slot:
                    slot.counted = slot.chunk.size
                    self._bytes += slot.counted
            while self._bytes > self._layout.cache_bytes:
                self._bytes -= self._slots.popitem(last=False)[1].counted


def join(window: Window, blocks: Sequence[Block]) -> Block:
    """One block from those that cover `window`."""
    shape = window.height, window.width
    before, after = (np.empty((len(date), *shape), np.float32) for date in (blocks[0].before, blocks[0].after))
    joined = Block(window, before, after, np.empty(shape, bool))
    for block in blocks:
        shared = window.clipped(block.window)
        if shared.pixels:
            source, target = block.cut(shared), joined.cut(shared)
            target.before[:], target.after[:], target.valid[:] = source.before, source.after, source.valid
    return joined
