"""Run a paper's protocol on a pair with a reference, and a spatially separate split beside it."""

from __future__ import annotations

import time
from collections.abc import Iterator
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..accuracy.metrics import Confusion
from ..arrays import Array
from ..benchmark import error_map, results
from ..benchmark.papers import PROTOCOLS, Protocol, is_published, method_on, pieces_of, protocol_of, takes_pieces
from ..benchmark.recognition import recognise
from ..benchmark.splits import UNKNOWN, Split, class_counts, random_split, separate_split, training_counts
from ..benchmark.trial import train_and_map
from ..errors import InputError
from ..feedback import Feedback
from ..jobs.benchmark import BenchmarkJob
from ..jobs.detection import DetectJob
from ..language import tr
from ..mapping.publishing import paths_of
from ..mapping.tiles import lay_out
from ..models.registry import create
from ..pairs.pair import Pair, open_pair
from ..report.overview import overview_files, write_overview
from ..runfolder.staging import staged
from ..samples.classified import name_of
from ..samples.reference import open_reference
from .relay import relay

_NAME = "benchmark"
_GAPS = (9, 33)  # from the papers' widest patch, up to what their smallest scene has room for


def run(job: BenchmarkJob, feedback: Feedback) -> dict[str, Any]:
    protocol = protocol_of(job)
    reach = create(job.method, job.resources.device).halo
    feedback.stage(tr("Reading the images"))
    job = replace(job, images=replace(job.images, align=False))  # the papers take the dates as they are
    pair = open_pair(job.images, feedback)
    reference, scene = _read_reference(job, pair, feedback)
    job = replace(job, method=method_on(scene, job.method))
    gap = _choose_gap(job, reach, feedback)
    out = Path(job.out).resolve()
    files = overview_files(out, _NAME) | {f"errors_{split}": out / name for split, name in error_map.FILES.items()}
    inputs = [*paths_of(job.images), *(source.path for source in job.reference)]
    with staged(out, inputs, [file.name for file in files.values()]) as folder:
        trials: dict[str, list[dict[str, Any]]] = {}
        for name, repeat, split in _splits(reference, protocol, gap, job.method.seed, feedback):
            method = replace(job.method, seed=job.method.seed + repeat)
            detection = DetectJob(job.images, str(folder), method=method, resources=job.resources)
            title = f"{tr(results.SPLITS[name])} ({repeat + 1}/{protocol.repeats})"
            started = time.monotonic()
            mapped = train_and_map(detection, pair, split, relay(feedback, title))
            if name not in trials:
                error_map.write_errors(folder / error_map.FILES[name], pair.grid, reference, mapped, split.scored)
            trial = {"model": results.title_of(method), "split": name, "seed": method.seed}
            trial |= _figures(reference, mapped, split)
            trials.setdefault(name, []).append(trial | {"seconds": round(time.monotonic() - started, 2)})
        record = _record(job, protocol, scene, gap, trials, feedback) | {"images": pair.summary}
        record["model"]["pieces"] = [asdict(piece) for piece in pieces_of(job.method, pair.grid.window)]
        rows = [trial for some in trials.values() for trial in some]
        pictures = error_map.error_pictures(folder, pair.grid, trials)
        record = write_overview(folder, _NAME, record, rows, table=results.table(record), **pictures)
    feedback.progress(1.0)
    return {"folder": str(out), "report": record, "files": {key: str(f) for key, f in files.items() if f.exists()}}


def _choose_gap(job: BenchmarkJob, reach: int, feedback: Feedback) -> int:
    """The buffer between training and test blocks, for a model that looks `reach` pixels around."""
    if takes_pieces(job.method):
        feedback.note(tr("GlobalMind takes the scene whole or in large pieces, so it sees across any gap."))
        return job.gap or _GAPS[1]
    gap = job.gap or max(int(np.clip(2 * reach + 1, *_GAPS)), reach)
    if gap < reach:
        text = tr("The model looks {reach} pixels around, so it still sees across the gap of {gap}.")
        feedback.warn(text.format(reach=reach, gap=gap))
    return gap


def _read_reference(job: BenchmarkJob, pair: Pair, feedback: Feedback) -> tuple[Array, str | None]:
    """The reference where both dates have data, and the standard scene that it belongs to."""
    source = open_reference(job.reference, pair.grid, feedback)
    reference = np.empty((pair.grid.height, pair.grid.width), np.uint8)
    counts = np.zeros(2, int)
    bands = len(pair.before.bands) + len(pair.after.bands)
    chunks = pair.grid.window.split(*lay_out(pair.grid, pair.block_size, bands, job.resources.memory_mb, 1).chunk)
    for done, chunk in enumerate(chunks, 1):
        classes = source.read(chunk)
        counts += class_counts(classes)
        reference[chunk.slices()] = np.where(pair.read(chunk).valid, classes, UNKNOWN)
        feedback.progress(done / len(chunks))
    usable = class_counts(reference)
    if not usable.all():
        text = tr("{file} lacks a class where the images have data. Give its values with --changed and --unchanged.")
        raise InputError(text.format(file=", ".join(map(name_of, job.reference))))
    if lost := int((counts - usable).sum()):
        feedback.warn(tr("Reference pixels where the map has no data were left out: {count}.").format(count=lost))
    in_file = len(pair.before.bands) + (0 if job.images.before_bands else len(pair.before.dropped))
    return reference, recognise(reference.shape, int(counts[1]), int(counts[0]), in_file, feedback)


def _splits(
    reference: Array, protocol: Protocol, gap: int, seed: int, feedback: Feedback
) -> Iterator[tuple[str, int, Split]]:
    for repeat in range(protocol.repeats):
        random = np.random.default_rng(seed + repeat)
        counts = training_counts(reference, protocol, random)
        yield "random", repeat, random_split(reference, counts, protocol, random)
        separate = separate_split(reference, counts, gap, random)
        if separate is None:
            text = tr("No separate blocks {gap} pixels apart have both classes. Try a smaller gap.")
            feedback.warn(text.format(gap=gap))
        else:
            if len(separate.labels) < counts.sum():
                feedback.warn(tr("The separate blocks held fewer training pixels than the protocol asks for."))
            yield "separate", repeat, separate


def _figures(reference: Array, mapped: Array, split: Split) -> dict[str, Any]:
    confusion = Confusion.of(reference[split.scored] == 1, mapped[split.scored] == 1)
    figures = dict(confusion.figures())
    counts = {"training_pixels": len(split.labels), "scored_pixels": int(confusion.total)}
    return {name: figures[name] for name in results.FIGURES} | counts


def _record(
    job: BenchmarkJob, protocol: Protocol, scene: str | None, gap: int, trials: dict[str, Any], feedback: Feedback
) -> dict[str, Any]:
    paper, title = results.published(protocol, scene, job.method), results.title_of(job.method)
    if paper and protocol.remark:
        feedback.warn(tr(protocol.remark))
    if not paper:
        feedback.note(tr("The paper prints no figure for this version of the scene and this amount of training."))
    if job.method.model in PROTOCOLS and not is_published(job.method):
        text = tr('The preset "compact" is far smaller than the published network. Use --preset paper to run that one.')
        feedback.note(text)
    unlisted = "published", "scene_options", "remark"
    return {
        "command": "benchmark",
        "model": {"title": title},
        "summary": results.summary(title, protocol, gap),
        "scene": scene,
        "protocol": {key: value for key, value in asdict(protocol).items() if key not in unlisted},
        "gap": gap,
        "paper": paper,
        **{split: results.aggregate(trials[split]) if split in trials else None for split in results.SPLITS},
        "warnings": feedback.warnings,
        "notes": feedback.notes,
        "job": asdict(job),
    }
