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
    return _current(images)[:2]


def warnings_of(images: Images) -> list[str]:
    """What a run would warn of when it opens these images."""
    return _current(images)[2]


def _current(images: Images) -> tuple[Pair, Scene, list[str]]:
    files = [Path(path) for path in paths_of(images)]
    return _open(images, tuple(file.stat().st_mtime_ns for file in files if file.is_file()))


@lru_cache(maxsize=1)
def _open(images: Images, _stamps: tuple[int, ...]) -> tuple[Pair, Scene, list[str]]:
    feedback = Feedback()
    pair = open_pair(images, feedback)
    return pair, Scene(pair), feedback.warnings
