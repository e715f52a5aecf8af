"""Estimate a map's accuracy and the changed area from answered check points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..errors import InputError, listed
from ..feedback import Feedback
from ..formatting import percent
from ..jobs.inputs import Samples
from ..language import tr
from ..rasters.strips import strips
from ..runfolder.schema import Accuracy, Area, Report, StratumTally
from ..samples.classified import name_of
from ..vectors.classes import CHANGED, UNCHANGED, UNSURE
from .changemap import ChangeMap, MapSummary
from .design import FEWEST_POINTS, NAMES
from .estimators import StratifiedSample
from .metrics import EVERY, Confusion
from .pointfile import CheckPoint, PointFile, Stratum, damaged, read_design, read_points
from .reuse import reached
from .training import NOT_TRAINED

_WEIGHT_TOLERANCE = 1e-4


def check(change_map: ChangeMap, summary: MapSummary, source: Samples, feedback: Feedback) -> Report:
    """The report's "accuracy", and what check points add to its "area"."""
    _compare_maps(source, summary, feedback)
    file = read_points(source, change_map.grid, feedback)
    if moved := [point.number for point in file.points if point.moved]:
        text = tr("These check points were moved, so their answers were left out: {points}.")
        feedback.warn(text.format(points=listed(moved)))
    points = [replace(point, answer="") if point.moved else point for point in file.points]
    given, points = sum(bool(point.answer) for point in points), reached(points)
    held_back = ""
    if waiting := given - sum(bool(point.answer) for point in points):
        text = tr(
            "Answers from earlier check points count only once the points before them are answered: {count} wait."
        )
        feedback.warn(held_back := text.format(count=waiting))
    strata = _strata(file)
    table = [_tally(stratum, points) for stratum in strata]
    _require_answers(table, file.name, held_back)
    answered = [point for point in points if point.answer in (CHANGED, UNCHANGED)]
    mapped, trained = _look_up(change_map, answered)
    cells = np.array([4 * strata.index(point.stratum) + 2 * (point.answer == CHANGED) for point in answered]) + mapped
    mixed = file.identity.map != summary.identity.map
    whole = _sample(strata, cells, mixed)
    untrained = whole.within(_sample(strata, cells[~trained], mixed).counts)
    if untrained.counts.sum((1, 2)).min() < FEWEST_POINTS:
        text = tr("The map was trained on the check points of {file}, so they cannot test it. Draw new ones.")
        raise InputError(text.format(file=file.name))
    if trained.any():
        text = tr("Check points on training pixels were left out of the accuracy: {count}.")
        feedback.warn(text.format(count=int(trained.sum())))
    intervals = untrained.intervals()
    accuracy: Accuracy = {
        "basis": "check_points",
        **Confusion(*untrained.matrix().ravel().tolist()).figures(EVERY),
        "intervals": {name: intervals[name] for name in EVERY},
        "points": {
            "drawn": sum(row["drawn"] for row in table),
            "cannot_tell": sum(row["cannot_tell"] for row in table),
            "unanswered": sum(row["unanswered"] for row in table),
            "answered": len(answered),
            "matrix": untrained.counts.sum(0).tolist(),
        },
        "strata": table,
        "training_share": sum(file.trained),
        "reference": file.name,
    }
    interval = (whole.intervals() if trained.any() else intervals)["changed"] or (0.0, 1.0)
    area = adjusted_area(whole, interval, file.trained, summary.area)
    _warn_of_nonresponse(table, file.trained, feedback)
    return {"accuracy": accuracy, "area": area}


def adjusted_area(
    sample: StratifiedSample, interval: Sequence[float], trained: tuple[float, float], mapped: Area
) -> Area:
    """The changed area of the whole map. Training pixels were not sampled, and count as they were labelled."""
    share, low, high = (_with_training(value, trained) for value in (sample.shares()[1], *interval))
    error = float(sample.standard_errors()[1]) * (1 - sum(trained))
    hectares, pixels = mapped["total_ha"], mapped["total_pixels"]
    return {
        "basis": "check_points",
        "changed_ha": hectares and share * hectares,
        "changed_ha_interval": [low * hectares, high * hectares] if hectares else None,
        "changed_ha_standard_error": hectares and error * hectares,
        "changed_pixels": round(share * pixels),
        "changed_pixels_interval": [round(low * pixels), round(high * pixels)],
        "changed_share": share,
        "changed_share_interval": [low, high],
    }


def _with_training(share: float, trained: tuple[float, float]) -> float:
    return float(trained[1] + (1 - sum(trained)) * share)


def _compare_maps(source: Samples, summary: MapSummary, feedback: Feedback) -> None:
    theirs, ours, name = read_design(source).identity, summary.identity, name_of(source)
    if theirs.extent != ours.extent or not theirs.may_share_images(ours):
        text = tr("{file} was drawn for another map, of other images or another area. Draw check points for this one.")
        raise InputError(text.format(file=name))
    if theirs.map != ours.map:
        text = tr(
            "{file} was drawn for another map of this area. The figures hold only if both maps are of the same dates, "
            "and this one was not tuned to the answers."
        )
        feedback.warn(text.format(file=name))


def _strata(file: PointFile) -> list[Stratum]:
    strata = {point.stratum for point in file.points}
    names = {stratum.name for stratum in strata}
    weights = [stratum.weight for stratum in strata]
    whole = min(weights) > 0 and abs(sum(weights) - 1) < _WEIGHT_TOLERANCE
    swollen = any(sum(point.stratum == stratum for point in file.points) > stratum.drawn for stratum in strata)
    if not whole or swollen or len(names) < len(strata) or not names <= set(NAMES):
        raise damaged(file.name)
    return sorted(strata, key=lambda stratum: NAMES.index(stratum.name))


def _tally(stratum: Stratum, points: list[CheckPoint]) -> StratumTally:
    """Points that were deleted count as unanswered."""
    answers = [point.answer for point in points if point.stratum == stratum]
    changed, unchanged, unsure = (answers.count(answer) for answer in (CHANGED, UNCHANGED, UNSURE))
    return {
        "stratum": stratum.name,
        "weight": stratum.weight,
        "drawn": stratum.drawn,
        "changed": changed,
        "unchanged": unchanged,
        "cannot_tell": unsure,
        "unanswered": stratum.drawn - changed - unchanged - unsure,
    }


def _require_answers(table: list[StratumTally], name: str, held_back: str) -> None:
    if any(row["changed"] + row["unchanged"] < FEWEST_POINTS for row in table):
        text = tr('Only {count} of the {total} check points in {file} say "changed" or "unchanged". Answer more.')
        count = sum(row["changed"] + row["unchanged"] for row in table)
        text = text.format(count=count, total=sum(row["drawn"] for row in table), file=name)
        raise InputError(f"{text} {held_back}".strip())


def _look_up(change_map: ChangeMap, points: list[CheckPoint]) -> tuple[Array, Array]:
    """Whether each point is mapped as changed, and whether it was trained on."""
    rows, cols = np.array([(point.row, point.col) for point in points]).T
    mapped, trained = np.zeros((2, len(points)), bool)
    for strip in strips(change_map.grid):
        inside = (rows >= strip.row) & (rows < strip.row + strip.height)
        places = rows[inside] - strip.row, cols[inside]
        mapped[inside] = change_map.classes.read(strip)[places] == 1
        trained[inside] = change_map.training.read(strip)[places] != NOT_TRAINED
    return mapped, trained


def _sample(strata: list[Stratum], cells: Array, mixed: bool) -> StratifiedSample:
    counts = np.bincount(cells, minlength=4 * len(strata)).reshape(-1, 2, 2)
    weights = np.array([stratum.weight for stratum in strata])
    return StratifiedSample(weights / weights.sum(), counts, mixed)


def _warn_of_nonresponse(table: list[StratumTally], trained: tuple[float, float], feedback: Feedback) -> None:
    """The estimates assume that answers are missing at random within a stratum. Warn of how much that matters."""
    if unanswered := sum(row["unanswered"] for row in table):
        text = tr("Unanswered check points: {count}. The figures hold only if the others were answered in order.")
        feedback.warn(text.format(count=unanswered))
    if unsure := sum(row["cannot_tell"] for row in table):
        weights = np.array([row["weight"] / (row["drawn"] - row["unanswered"]) for row in table])
        least = weights @ [row["changed"] for row in table]
        most = least + weights @ [row["cannot_tell"] for row in table]
        text = tr(
            'Check points answered "cannot tell" were left out: {count}. The changed share would be {least} if none '
            "of them changed, and {most} if all did."
        )
        least, most = (percent(_with_training(share, trained)) for share in (least, most))
        feedback.warn(text.format(count=unsure, least=least, most=most))
