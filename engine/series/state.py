"""The stored state of a monitor: monitor.json, and the baselines and control charts of its tiles.

A folder of tiles is named by a digest of all that its content depends on, and a tile is never changed. So a run that
fails leaves the earlier state whole, and one that was interrupted finds the tiles that it had finished.
"""

from __future__ import annotations

import hashlib
import json
import os
import re
import shutil
import uuid
from collections.abc import Iterable
from dataclasses import asdict, dataclass, fields, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..jobs.serial import from_json
from ..language import tr
from ..rasters.grid import Grid, Window
from ..runfolder.files import STATE_FILE, STATE_FOLDER
from .baseline import TERMS, Baseline, Noise
from .chart import Chart, plane_count
from .classifier import Classifier
from .images import Layout
from .inventory import Source

FORMAT = 1
_KEY = re.compile(r"(baseline|chart)-[0-9a-f]{16}")
_STORED = "<f4"


@dataclass(frozen=True)
class Setup:
    """What the history decided for all tiles."""

    layout: Layout
    noise: Noise
    metric: Floats
    side: int  # of a tile

    @property
    def tiles(self) -> list[Window]:
        return self.layout.grid.window.split(self.side, self.side)


@dataclass(frozen=True)
class State:
    setup: Setup
    since: int
    sources: tuple[Source, ...]
    baseline: str  # the names of the two folders of tiles
    chart: str
    classifier: Classifier | None = None
    recipe: str = ""  # a digest of the samples and verdicts that the map was made with
    out: str = ""  # where the run was made, to find images that have moved with it

    @property
    def grid(self) -> Grid:
        return self.setup.layout.grid

    @property
    def used(self) -> list[Source]:
        return [source for source in self.sources if source.day and not source.problem]

    @property
    def history(self) -> list[int]:
        return sorted({source.day for source in self.used if source.day < self.since})

    @property
    def monitored(self) -> list[int]:
        return sorted({source.day for source in self.used if source.day >= self.since})

    def to_json(self) -> str:
        return json.dumps({"format": FORMAT, **asdict(self)}, default=lambda array: array.tolist())

    @classmethod
    def from_json(cls, text: str) -> State:
        values = json.loads(text)
        parts = values["setup"]
        layout = parts["layout"] | {"grid": from_json(Grid, parts["layout"]["grid"])}
        noise, metric = _of_arrays(Noise, parts["noise"]), np.array(parts["metric"], np.float32)
        # These names decide what is read and deleted, so none may lead out of the folder.
        if not (_KEY.fullmatch(values["baseline"]) and _KEY.fullmatch(values["chart"])):
            raise ValueError(values["baseline"], values["chart"])
        return cls(
            Setup(Layout(**layout), noise, metric, int(parts["side"])),
            int(values["since"]),
            tuple(from_json(Source, source) for source in values["sources"]),
            values["baseline"],
            values["chart"],
            values["classifier"] and _of_arrays(Classifier, values["classifier"]),
            values["recipe"],
            values["out"],
        )


def read_state(folder: Path) -> State | None:
    """None if there is none, or if it is damaged: the images can make it again."""
    path = folder / STATE_FILE
    try:
        text = path.read_text("utf-8")
        if json.loads(text)["format"] > FORMAT:
            raise InputError(tr("{file} was made by a newer ChangeScope. Update the plugin.").format(file=path))
        return State.from_json(text)
    except (OSError, ValueError, KeyError, TypeError):
        return None


def require_state(folder: Path) -> State:
    """The state of a finished run, with its images looked for beside it if they have moved."""
    state = read_state(folder)
    if state is None:
        raise _damaged(folder / STATE_FILE)

    def moved(path: str) -> str:
        try:
            beside = os.path.normpath(folder.resolve() / os.path.relpath(path, state.out)) if path else ""
        except ValueError:  # on another drive than the run
            return path
        return beside if not Path(path).exists() and Path(beside).exists() else path

    sources = (replace(each, files=tuple(map(moved, each.files)), mask=moved(each.mask)) for each in state.sources)
    return replace(state, sources=tuple(sources))


def digest(*parts: object) -> str:
    return hashlib.sha256(repr((FORMAT, parts)).encode()).hexdigest()[:16]


class Tiles:
    """A folder with a file of little-endian float32 for each tile. It has one byte where nothing is monitored."""

    def __init__(self, folder: Path, planes: int, extra: int = 0) -> None:
        self.folder, self._planes, self._extra = folder, planes, extra

    def has(self, tile: Window) -> bool:
        """Whether the tile is there in full. A power cut can leave less."""
        try:
            return self._path(tile).stat().st_size in (1, 4 * (self._planes * tile.pixels + self._extra))
        except OSError:
            return False

    def write(self, tile: Window, *parts: Floats) -> None:
        partial = self.folder / f"{uuid.uuid4().hex}.partial"
        with partial.open("wb") as file:
            file.writelines([np.ascontiguousarray(part, _STORED).data for part in parts] or [b"-"])
        partial.replace(self._path(tile))

    def read(self, tile: Window) -> tuple[Floats, Floats] | None:
        """The planes and the extra values."""
        if not self.has(tile):
            raise _damaged(self._path(tile))
        values = np.fromfile(self._path(tile), _STORED)
        size = self._planes * tile.pixels
        return (values[:size].reshape(self._planes, -1), values[size:]) if len(values) else None

    def _path(self, tile: Window) -> Path:
        return self.folder / f"{tile.row}_{tile.col}.tile"


class Store:
    """The tiles of a state. Those that the run folder lacks are kept in `work` until `commit`."""

    def __init__(self, state: State, out: Path, work: Path | None = None) -> None:
        self._out, self._metric, components = out, state.setup.metric, len(state.setup.metric)
        kept = [out / STATE_FOLDER / name for name in (state.baseline, state.chart)]
        folders = [folder if folder.is_dir() or not work else work / folder.name for folder in kept]
        self.baselines = Tiles(folders[0], 1 + TERMS * components, 1)
        self.charts = Tiles(folders[1], plane_count(components))

    def baseline(self, tile: Window) -> tuple[Baseline, float] | None:
        """With the noise level of a clear image."""
        stored = self.baselines.read(tile)
        return (Baseline.of(stored[0]), float(stored[1][0])) if stored else None

    def chart(self, tile: Window) -> Chart | None:
        stored = self.charts.read(tile)
        return Chart(stored[0], self._metric) if stored else None

    def commit(self) -> None:
        (self._out / STATE_FOLDER).mkdir(exist_ok=True)
        for tiles in (self.baselines, self.charts):
            target = self._out / STATE_FOLDER / tiles.folder.name
            tiles.folder = tiles.folder if target.is_dir() else tiles.folder.replace(target)


def remove_other_tiles(out: Path, kept: Iterable[str]) -> None:
    names = set(kept)
    for folder in (out / STATE_FOLDER).iterdir():
        if _KEY.fullmatch(folder.name) and folder.name not in names:
            shutil.rmtree(folder, ignore_errors=True)


def _of_arrays(kind: Any, values: dict[str, Any]) -> Any:
    return kind(*(np.array(values[field.name], np.float32) for field in fields(kind)))


def _damaged(path: Path) -> InputError:
    return InputError(tr("{file} is missing or damaged. Run the monitor again.").format(file=path))
