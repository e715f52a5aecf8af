"""The model file: a zip of model.json and plain .npy arrays. Opening one runs nothing that is in it."""

from __future__ import annotations

import io
import json
import math
import zipfile
import zlib
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from ... import __version__
from ..arrays import Array
from ..errors import InputError, missing
from ..features.exposure import Exposure
from ..jobs.detection import Method
from ..jobs.serial import from_json
from ..language import tr
from ..pairs.block import Block
from ..rasters.grid import Window
from .calibration import Calibration
from .detector import Detector
from .kinds import Kinds
from .perceptrons import Perceptrons
from .quick import Quick
from .registry import create

FORMAT = 2  # format 1 stored no feature set, smoothing, anchors or teacher weight
LARGEST_UNPACKED_MB = 512
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, LookupError, ValueError, TypeError, AttributeError, RuntimeError)


def save_detector(detector: Detector, path: Path) -> None:
    parts = {"model": detector.model.save(), "exposure": asdict(detector.exposure)}
    if detector.quick and detector.quick is not detector.model:
        parts["quick"] = detector.quick.save()
    if detector.kinds:
        parts["kinds"] = detector.kinds.perceptrons.save("perceptrons")
    description = {
        "format": FORMAT,
        "changescope": __version__,
        "method": asdict(detector.method),
        "bands": detector.bands,
        "kinds": detector.kinds.names if detector.kinds else [],
        "cascade": detector.cascade,
        "teacher_weight": detector.teacher_weight,
        "calibration": asdict(detector.calibration),
    }
    with zipfile.ZipFile(path, "w") as archive:
        # ZipInfo has a fixed date, so that the same model gives the same bytes.
        archive.writestr(zipfile.ZipInfo("model.json"), json.dumps(description, indent=1))
        for part, arrays in parts.items():
            for name, array in arrays.items():
                with archive.open(zipfile.ZipInfo(f"{part}/{name}.npy"), "w") as member:
                    np.save(member, np.asarray(array, order="C"), allow_pickle=False)


def load_detector(path: Path, device: str = "auto") -> Detector:
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED_MB << 20:
                text = tr("{file} unpacks to more than {limit} MB, which no ChangeScope model does. Choose another.")
                raise InputError(text.format(file=path, limit=LARGEST_UNPACKED_MB))
            description = json.loads(archive.read("model.json"))
            if description["format"] > FORMAT:
                text = tr("{file} was made by a newer ChangeScope. Update the plugin.")
                raise InputError(text.format(file=path))
            parts: dict[str, dict[str, Array]] = {}
            for member in archive.namelist():
                if member.endswith(".npy"):
                    part, name = member.removesuffix(".npy").split("/", 1)
                    parts.setdefault(part, {})[name] = _array(archive.read(member))
        detector = _assemble(description, parts, device)
        _try_out(detector)
    except FileNotFoundError as error:
        raise missing(str(path)) from error
    except (OSError, *_DAMAGE) as error:
        text = tr("{file} is damaged, or is not a ChangeScope model. Choose the model.changescope of a finished run.")
        raise InputError(text.format(file=path)) from error
    return detector


def _array(content: bytes) -> Array:
    """As `np.load`, which would set aside whatever memory a damaged header asks for."""
    stream = io.BytesIO(content)
    np.lib.format.read_magic(stream)
    shape, transposed, kind = np.lib.format.read_array_header_1_0(stream)
    array = np.frombuffer(content, kind, offset=stream.tell()).reshape(shape).copy()
    if transposed or not np.isfinite(array).all():
        raise ValueError(shape)
    return array


def _assemble(description: dict[str, Any], parts: dict[str, dict[str, Array]], device: str) -> Detector:
    method = from_json(Method, description["method"])
    model = create(method, device)
    model.load(parts.get("model", {}))
    quick = model if isinstance(model, Quick) else None
    if "quick" in parts:
        quick = Quick(method)
        quick.load(parts["quick"])
    names = tuple(map(str, description["kinds"]))
    kinds = Kinds(names, Perceptrons.load(parts["kinds"], "perceptrons")) if names else None
    calibration = Calibration(**description["calibration"])
    weight = description.get("teacher_weight")
    if not all(map(math.isfinite, [weight or 0, *asdict(calibration).values()])):
        raise ValueError(calibration)
    exposure = Exposure(**parts["exposure"])
    return Detector(
        method, model, dict(description["bands"]), exposure, quick, kinds, description["cascade"], calibration, weight
    )


def _try_out(detector: Detector) -> None:
    """Arrays that do not fit together fail here, and not in the middle of a map."""
    window = Window(0, 0, 1, 1)
    before, after = (date[1, :, None, None] for date in (detector.exposure.before, detector.exposure.after))
    pixel = detector.reduce(Block(window, before, after, np.ones((1, 1), bool)))
    detector.predict(pixel.mirrored(window.grown(detector.halo)))
    if detector.quick and len(detector.quick.anchors):
        quick = detector.quick
        cells = quick.describe(
            quick.reduce(Block(window, before, after, pixel.valid)).mirrored(window.grown(quick.halo))
        )
        if quick.anchors.colours.shape[1] != len(cells.guide):
            raise ValueError(quick.anchors.colours.shape)
