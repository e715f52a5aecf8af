"""The features of a sample layer, each with its class."""

from __future__ import annotations

from pathlib import Path

from ..errors import InputError, listed
from ..feedback import Feedback
from ..jobs.inputs import Samples
from ..language import tr
from ..rasters.grid import Grid
from ..vectors import classes
from ..vectors.layers import Feature, read_features


def name_of(source: Samples) -> str:
    """The name under which messages refer to a source."""
    return source.name or Path(source.path).name


def label_of(source: Samples) -> str:
    """The class of a source that is all of one class, or else empty."""
    label = classes.meaning(source.label)
    if label not in (classes.CHANGED, classes.UNCHANGED, ""):
        text = tr("{file} cannot have the class “{value}”. Give changed or unchanged.")
        raise InputError(text.format(file=name_of(source), value=source.label))
    return label or ""


def class_field(source: Samples) -> str:
    """The field that holds a source's classes. Empty for a source that is all of one class."""
    return "" if label_of(source) else source.field.strip().lower() or "class"


def read_classified(source: Samples, grid: Grid, feedback: Feedback) -> list[tuple[Feature, str]]:
    """Each feature with its class: classes.CHANGED, UNCHANGED, UNSURE, or "" for none."""
    label, field, given = label_of(source), class_field(source), (*source.changed, *source.unchanged)
    features = read_features(source.path, grid, feedback, source.layer, name_of(source), field, given)
    if label:
        return [(feature, label) for feature in features]
    values = [classes.plain(feature.attributes.get(field)) for feature in features]
    meanings = classes.interpret(set(values), name_of(source), source.changed, source.unchanged)
    if doubt := classes.mistyped(set(values), name_of(source), source.changed, source.unchanged):
        feedback.warn(doubt)
    return [(feature, meanings[value]) for feature, value in zip(features, values)]


def read_drawn(source: Samples, grid: Grid, feedback: Feedback) -> list[tuple[Feature, bool]]:
    """The features that have a geometry and a class, with whether they changed. Warns of the others."""
    features = read_classified(source, grid, feedback)
    classless = [feature for feature, label in features if not label and feature.geometry]
    placeless = [feature for feature, label in features if label and not feature.geometry]
    for left_out, text in (
        (classless, tr("{file}: these features have no class, and were left out: {ids}.")),
        (placeless, tr("{file}: these features have no geometry, and were left out: {ids}.")),
    ):
        if left_out:
            feedback.warn(text.format(file=name_of(source), ids=listed([feature.id for feature in left_out])))
    known = (classes.CHANGED, classes.UNCHANGED)
    return [(feature, label == classes.CHANGED) for feature, label in features if feature.geometry and label in known]
