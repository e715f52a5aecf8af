"""Check how well a stored model suits the pair that it is applied to."""

from __future__ import annotations

from ..features.exposure import Exposure
from ..features.scene import Scene
from ..feedback import Feedback
from ..language import tr
from .anchors import Anchors
from .detector import Detector


def adapt(detector: Detector, scene: Scene, feedback: Feedback) -> Exposure | None:
    """Warn of what may spoil the map, and drop the anchors of another pair.

    Returns the pair's exposure, if it must be matched to the model's.
    """
    own, trained, quick = Exposure.of(scene), detector.exposure, detector.quick
    if quick and len(quick.anchors) and quick.was_trained_on(scene):
        return None
    if quick:
        quick.anchors = Anchors()
    if own.looks_swapped(trained):
        feedback.warn(
            tr(
                "Compared with the images of training, these look as if their dates were swapped. "
                "Check that Before and After are in the same order as in training."
            )
        )
    misleads = own.would_mislead(trained)
    if misleads or own.is_far_from(trained):
        feedback.warn(
            tr(
                "These images lie far from those that the model was trained on, so the map may be wrong. "
                "Verify it with check points, or train on samples drawn on these images."
            )
        )
    if misleads:
        feedback.note(tr("The brightness of each band was matched to the images that the model was trained on."))
    return own if misleads else None
