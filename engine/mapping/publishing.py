"""What `detect` and `apply` share: the run folder, from its first write to its report."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from ..feedback import Feedback
from ..finishing.change import finish_map
from ..finishing.keeping import staged_run
from ..jobs.detection import ApplyJob, DetectJob
from ..jobs.inputs import Images
from ..jobs.serial import from_json
from ..language import tr
from ..models.detector import Detector
from ..models.modelfile import save_detector
from ..models.registry import entry_of
from ..pairs.notes import explain_fill
from ..rasters.files import absolute, on_disk, short_name
from ..runfolder.files import EXPLAIN_FOLDER, MODEL_FILE, OUTPUTS, files, spare_other_files
from ..runfolder.schema import Report
from .resume import workspace
from .scene_scores import SceneScores

_PATHS = ("before", "after", "before_mask", "after_mask", "area")


def paths_of(images: Images) -> list[str]:
    return [getattr(images, name) for name in _PATHS]


@contextmanager
def run_folders(
    job: DetectJob | ApplyJob, other_inputs: Iterable[str], name: str, feedback: Feedback
) -> Iterator[tuple[Path, Path]]:
    """The folder for the outputs, and the one for work that can be resumed under this `name`."""
    inputs = [*paths_of(job.images), job.finishing.zones, *other_inputs]
    out = Path(job.out)
    with staged_run(out, inputs, OUTPUTS, feedback, pair=_pair_digest(job.images)) as folder:
        spare_other_files(out, OUTPUTS)
        with workspace(out, name) as work:
            yield folder, work


def _pair_digest(images: Images) -> str:
    """Stays the same with other masks or bands, and when the files move, so that check points can be used again."""
    facts: list[object] = [images.before_bands, images.after_bands] if images.before == images.after else []
    for name in (images.before, images.after):
        path = on_disk(name)
        if path is None or path.suffix.lower() in (".vrt", ".hdr"):  # these stay the same when their data is replaced
            return ""
        parts = sorted(path.iterdir()) if path.is_dir() else [path]
        stats = [part.stat() for part in parts if part.is_file() and part.suffix not in (".xml", ".ovr", ".qml")]
        if not stats:
            return ""
        facts += [short_name(name), [(stat.st_size, stat.st_mtime_ns) for stat in stats]]
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:12]


def publish(
    job: DetectJob | ApplyJob, detector: Detector, scores: SceneScores, folder: Path, feedback: Feedback
) -> Report:
    """Write the rasters and the model file. Returns the parts of the report that do not come from training."""
    feedback.stage(tr("Writing the map"))
    for date in (scores.pair.before, scores.pair.after):
        explain_fill(date, feedback)
    scores.write(detector, folder)
    finished = finish_map(folder, job.finishing, detector.calibration.threshold, feedback)
    save_detector(detector, folder / MODEL_FILE)
    entry = entry_of(detector.method.model)
    if isinstance(job, DetectJob):  # so that the panel can go back to them
        job = replace(job, samples=tuple(replace(each, path=absolute(each.path)) for each in job.samples))
    return finished | {
        "job": asdict(replace(job, images=_anchored(job.images), out=str(Path(job.out).resolve()))),
        "model": {
            "name": entry.name,
            "title": tr(entry.title),
            "preset": detector.method.preset if entry.network else None,
            "citation": entry.citation,
            "threshold": detector.calibration.threshold,
            "device": feedback.device_name,
        },
        "images": scores.pair.summary,
        "warnings": feedback.warnings,
        "notes": feedback.notes,
    }


def _anchored(images: Images) -> Images:
    """With absolute paths, so that `suggest` finds the images from any working folder."""
    paths: dict[str, Any] = {name: absolute(getattr(images, name)) for name in _PATHS}
    return replace(images, **paths)


def images_of_run(folder: Path, report: Report) -> Images:
    """The run's images. Those that are gone are looked for where they would be, had they moved with its folder."""
    images = from_json(Images, report["job"]["images"])
    moved: dict[str, Any] = {}
    for name in _PATHS:
        path = getattr(images, name)
        if Path(path).is_absolute() and not on_disk(path):
            with suppress(ValueError):  # on another drive than the run
                beside = os.path.normpath(folder.resolve() / os.path.relpath(path, report["job"]["out"]))
                moved[name] = beside if on_disk(beside) else path
    return replace(images, **moved)


def outcome(out: str, report: Report) -> dict[str, Any]:
    folder = Path(out).resolve()
    maps = sorted(map(str, (folder / EXPLAIN_FOLDER).glob("*.tif")))
    return {"folder": str(folder), "report": report, "files": files(folder), "explain": maps}
