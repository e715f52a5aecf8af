"""Tell which standard scene a reference belongs to."""

from __future__ import annotations

from ..feedback import Feedback
from ..language import tr
from .papers import SCENES


def recognise(shape: tuple[int, ...], changed: int, unchanged: int, bands: int, feedback: Feedback) -> str | None:
    """The version whose shape and counts of pixels these are. If only the shape fits, warn and return None."""
    scene = next((scene for scene in SCENES if scene.shape == shape), None)
    if scene is None:
        return None
    if (changed, unchanged) != (scene.changed, scene.unchanged):
        text = tr(
            "The images have the size of {scene}, whose reference has {expected} changed and {stable} unchanged "
            "pixels. This one has {changed} and {unchanged}. Check which values mean changed."
        )
        feedback.warn(
            text.format(
                scene=scene.name, expected=scene.changed, stable=scene.unchanged, changed=changed, unchanged=unchanged
            )
        )
        return None
    if bands != scene.bands:
        text = tr("The papers use {scene} with {expected} bands. This run used {bands}.")
        feedback.warn(text.format(scene=scene.name, expected=scene.bands, bands=bands))
    return scene.name
