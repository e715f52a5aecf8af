"""Say why a source gave no sample of a class."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from ..errors import InputError, listed
from ..feedback import Feedback
from ..jobs.inputs import Samples
from ..language import tr
from ..pairs.pair import Pair
from ..rasters.files import crs_name
from ..rasters.grid import Grid, Window
from ..vectors import classes
from ..vectors.layers import Feature
from ..vectors.shapes import Shapes
from ..vectors.sources import is_vector
from .classified import class_field, name_of, read_classified
from .labels import Labels
from .reference import LabelRaster

_PIXELS_PROBED = 24


def check_sources(sources: Sequence[Samples], grid: Grid, lacking: Collection[str]) -> None:
    """Read the sources again, and raise the fault that left them without the `lacking` classes, if they have one."""
    for source in sources:
        name = name_of(source)
        if not is_vector(source.path):
            fault = classes.mistyped(LabelRaster(source, grid, Feedback()).values, name, *_given(source, lacking))
        else:
            features = read_classified(source, grid, Feedback())
            fault = _layer_fault(source, features, grid, lacking)
        if fault:
            raise InputError(fault)


def check_hidden(pair: Pair, hidden: Labels) -> None:
    """Raise the error that names what hides these labelled pixels: a mask, an image's gaps, or the area of interest."""
    chosen = np.unique(np.linspace(0, len(hidden) - 1, _PIXELS_PROBED).astype(int))
    pixels = [Window(col, row, 1, 1) for col, row in zip(hidden.cols[chosen].tolist(), hidden.rows[chosen].tolist())]
    masked = tr(
        "The samples of {file} lie under the cloud mask of {image}. "
        "Check that the mask marks cloud and not clear ground, or draw samples elsewhere."
    )
    gaps = tr("The samples of {file} lie where {image} has cloud or no data. Draw samples where both images are clear.")
    filled = tr(
        "The samples of {file} lie where {image} has one flat value, which was taken as no data. "
        'If it is data, set the image\'s no-data values to "declared".'
    )
    causes, explained = [], np.zeros(len(pixels), bool)
    for date in (pair.before, pair.after):
        under_mask = np.array([bool(date.mask and date.mask.covers(pixel).all()) for pixel in pixels])
        unseen = np.array([not date.read(pixel)[1].all() for pixel in pixels])
        in_gaps = np.array([not replace(date, fill=None).read(pixel)[1].all() for pixel in pixels])
        causes += [(under_mask.sum(), masked, date.name), ((in_gaps & ~under_mask).sum(), gaps, date.name)]
        causes += [((unseen & ~in_gaps).sum(), filled, date.name)]
        explained |= unseen | under_mask
    outside = tr("The samples of {file} lie outside the area of interest. Draw samples inside it, or widen it.")
    _, text, image = max([*causes, ((~explained).sum(), outside, "")], key=lambda cause: cause[0])
    samples = [hidden.samples[index] for index in np.unique(hidden.sample)]
    files = listed(list(dict.fromkeys(sample.source for sample in samples)))
    if len({sample.changed for sample in samples}) == 1:
        files += f" ({tr('Changed') if samples[0].changed else tr('Unchanged')})"
    raise InputError(text.format(file=files, image=image))


def _given(source: Samples, lacking: Collection[str]) -> tuple[Sequence[str], Sequence[str]]:
    return (
        source.changed if classes.CHANGED in lacking else (),
        source.unchanged if classes.UNCHANGED in lacking else (),
    )


def _layer_fault(source: Samples, features: list[tuple[Feature, str]], grid: Grid, lacking: Collection[str]) -> str:
    name, field = name_of(source), class_field(source)
    if not features:
        return tr("{file} is empty. Add samples to it, or choose another file.").format(file=name)
    values = [feature.attributes.get(field) for feature, _ in features]
    if field and (fault := classes.mistyped(values, name, *_given(source, lacking))):
        return fault
    if not any(label in (classes.CHANGED, classes.UNCHANGED) for _, label in features):
        text = tr("No feature of {file} has a class. Write changed or unchanged in its field “{field}”.")
        return text.format(file=name, field=field)
    wanted = [feature for feature, label in features if label in lacking]
    placed = [feature.geometry for feature in wanted if feature.geometry]
    if wanted and not placed and not any(feature.geometry for feature, _ in features):
        text = tr("No feature of {file} has usable coordinates. Fill them in, or set the layer's true CRS.")
        return text.format(file=name)
    everything = [feature.geometry for feature, _ in features if feature.geometry]
    if placed and len(Shapes(everything, grid).outside()) == len(everything):
        text = tr(
            "{file} lies outside the images: near {place}, and they near {centre} ({crs}). "
            "Check that it is of this place, and its CRS."
        )
        envelope = np.median([geometry.GetEnvelope() for geometry in everything], 0)
        place, centre = (envelope[:2].mean(), envelope[2:].mean()), grid.place(grid.width / 2, grid.height / 2)
        return text.format(file=name, place=_point(place), centre=_point(centre), crs=crs_name(grid.crs) or "–")
    return ""


def _point(place: tuple[float, float]) -> str:
    return " ".join(f"{value:.0f}" if abs(value) > 360 else f"{value:.5g}" for value in place)
