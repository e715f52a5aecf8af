"""The types of report.json's content. At run time each is a plain dict, as `Result.report` is.

A key that only some commands write is optional (`total=False`). Hectares are None where the map has no CRS, and an
accuracy figure is None where it is undefined. docs/report.md explains the keys to users.
"""

from __future__ import annotations

from typing import Any, Literal, TypedDict

Basis = Literal["held_out_samples", "check_points", "reference"]
Figure = Literal["overall", "kappa", "precision", "recall", "f1", "iou", "users_unchanged", "producers_unchanged"]


class KindArea(TypedDict):
    kind: str
    changed_ha: float | None
    changed_pixels: int


class ZoneArea(TypedDict):
    zone: str
    changed_ha: float | None
    total_ha: float | None
    changed_share: float | None
    changed_pixels: int
    total_pixels: int


class MonthArea(TypedDict):
    month: str  # 2024-03
    changed_ha: float | None
    changed_pixels: int


class SeriesSummary(TypedDict, total=False):
    """What `monitor` adds to a report. Dates are ISO 8601."""

    since: str
    history: list[str]  # the dates that the baseline was fitted on
    monitored: list[str]
    months: list[MonthArea]  # by the first anomalous date
    alerts: dict[str, int]  # how many have each status
    why_empty: str
    date_error_days: float | None  # the median, at the changed samples that have a date


class Area(TypedDict, total=False):
    """`mapped_*` and `total_*` are counted on the map. `changed_*` are the best figures that `basis` allows."""

    basis: Literal["mapped", "check_points"]
    changed_ha: float | None
    mapped_changed_ha: float | None
    mapped_changed_pixels: int
    mapped_changed_share: float
    total_ha: float | None
    total_pixels: int
    patches: int
    kinds: list[KindArea]
    zones: list[ZoneArea]
    # Estimated from check points:
    changed_ha_interval: list[float] | None
    changed_ha_standard_error: float | None
    changed_pixels: int
    changed_pixels_interval: list[int]
    changed_share: float
    changed_share_interval: list[float]


class StratumTally(TypedDict):
    stratum: str
    weight: float
    drawn: int
    changed: int
    unchanged: int
    cannot_tell: int
    unanswered: int


class PointTally(TypedDict):
    drawn: int
    cannot_tell: int
    unanswered: int
    answered: int
    matrix: list[list[int]]


class Accuracy(TypedDict, total=False):
    basis: Basis
    overall: float | None
    kappa: float | None
    precision: float | None
    recall: float | None
    f1: float | None
    iou: float | None
    users_unchanged: float | None
    producers_unchanged: float | None
    matrix: list[list[float]]  # [true][mapped], with unchanged first
    # From held-out samples:
    samples_held_out: int
    # From check points or a reference:
    reference: str
    # From check points:
    intervals: dict[str, tuple[float, float] | None]
    points: PointTally
    strata: list[StratumTally]
    training_share: float
    # From a reference:
    pixels: int
    training_pixels: int
    unmapped_pixels: int


class FinishingUsed(TypedDict):
    """The fields of `Finishing`, with the threshold that was applied."""

    threshold: float
    min_area_ha: float
    polygons: bool
    zones: str
    zone_field: str


class ModelUsed(TypedDict, total=False):
    name: str
    title: str
    preset: str | None
    citation: str
    threshold: float  # the model's own
    device: str
    seconds: float  # of training


class SampleCount(TypedDict):
    samples: int
    pixels: int


class Carried(TypedDict):
    """How many polygons a user's earlier edits affected."""

    deleted: int
    drawn: int
    annotated: int
    to_review: int


class Assessment(TypedDict, total=False):
    job: dict[str, Any]
    replaces: Report  # the parts of the run's own report that the assessment replaced


class Report(TypedDict, total=False):
    """The assessment of a map that was made elsewhere has no model, images, samples or finishing."""

    format: int
    command: str
    written: str  # ISO 8601, with the time zone
    versions: dict[str, str]
    summary: str
    job: dict[str, Any]  # the fields of the command's job
    images: dict[str, Any]  # `Pair.summary`
    series: SeriesSummary
    samples: dict[str, SampleCount] | None  # by class: "changed" and "unchanged"
    model: ModelUsed
    losses: list[float]
    finishing: FinishingUsed
    area: Area
    accuracy: Accuracy | None
    kinds: dict[str, Any] | None  # "names", and their held-out confusion "matrix"
    assessment: Assessment
    assessment_removed: bool  # because the map was finished again
    warnings: list[str]
    notes: list[str]


class Outcome(TypedDict):
    """What a command that writes a run's report returns. `files` are those of `files.files`."""

    folder: str
    report: Report
    files: dict[str, str]
