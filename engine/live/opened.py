"""The pair that the user is working on, kept open between a warm worker's requests."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

from ..features.scene import Scene
from ..feedback import Feedback
from ..jobs.inputs import Images
from ..mapping.publishing import paths_of
from ..pairs.pair import Pair, open_pair


def opened(images: Images) -> tuple[Pair, Scene]:
    """The same objects as last time, unless a file has changed since."""
    files = [Path(path) for path in paths_of(images)]
    return _open(images, tuple(file.stat().st_mtime_ns for file in files if file.is_file()))


@lru_cache(maxsize=1)
def _open(images: Images, _stamps: tuple[int, ...]) -> tuple[Pair, Scene]:
    pair = open_pair(images, Feedback())
    return pair, Scene(pair)
