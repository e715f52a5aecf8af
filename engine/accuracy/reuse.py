"""Use the answers of earlier check points again in a new sample.

`design.draw` gives each pixel a random key that depends only on the seed and the grid, and takes the lowest keys of
each stratum. Under one seed, the samples of two maps therefore share most of their pixels, while each is still a
stratified random sample of its own map. Survey statistics calls this sampling with permanent random numbers.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..errors import InputError
from ..feedback import Feedback
from ..jobs.inputs import Samples
from ..language import tr
from ..rasters.grid import Grid
from ..samples.classified import name_of
from .changemap import Identity
from .pointfile import CheckPoint, designs, read_answers, read_design


def earlier_answers(files: Sequence[str], identity: Identity, grid: Grid) -> dict[tuple[int, int], str]:
    """The answer at each (column, row) of `grid`. Where two files disagree, the first holds."""
    answers: dict[tuple[int, int], str] = {}
    for source in map(Samples, reversed(files)):
        if not designs(source):
            text = tr("{file} is not a file of check points. Choose one that ChangeScope drew.")
            raise InputError(text.format(file=name_of(source)))
        if not read_design(source).identity.may_share_images(identity):
            text = tr("{file} was answered on other images, so its answers do not hold for this map. Leave it out.")
            raise InputError(text.format(file=name_of(source)))
        answers |= read_answers(source, grid, Feedback())
    return answers


def reached(points: Sequence[CheckPoint]) -> list[CheckPoint]:
    """The points, in order, without the reused answers that the user's own answering has not yet reached.

    Reused answers are not a random part of the sample, as they lie where the earlier design sampled densely. The points
    before the first open one are, provided that one of them was answered anew (inverse sampling).
    """
    first_open = next((index for index, point in enumerate(points) if not point.answer and not point.moved), None)
    if first_open is None:
        return list(points)
    limit = 0 if all(point.reused for point in points[:first_open]) else first_open
    return [replace(point, answer="") if point.reused and i >= limit else point for i, point in enumerate(points)]
