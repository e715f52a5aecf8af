"""Build the engine's jobs from the panel's settings."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...engine.errors import InputError
from ...engine.jobs.detection import DetectJob, Resources
from ...engine.jobs.inputs import Images
from ...engine.language import tr
from ..layers.files import Inputs, image_fields
from ..layers.overrides import with_texts
from ..samples.chosen import ChosenSamples
from ..session.settings import IMAGE_TEXTS
from ..session.state import Session


def images_obstacle(session: Session) -> str:
    """Why there is no pair to work on. Empty when there is one."""
    if session.before is None or session.after is None:
        return tr("Choose the before and after images.")
    return "" if session.has_images else tr("Before and after are the same layer. Choose two dates.")


def images_of(session: Session, inputs: Inputs) -> Images:
    if obstacle := images_obstacle(session):
        raise InputError(obstacle)
    chosen = session.settings
    paths: dict[str, Any] = {}
    for role in ("before", "after", "before_mask", "after_mask", "area"):
        layer = session.project.mapLayer(getattr(chosen, role))
        if layer is not None and not layer.isValid():  # to go on without a mask would map its clouds as change
            raise InputError(
                tr('The file of "{name}" is missing. Repair or remove the layer.').format(name=layer.name())
            )
        paths.update(image_fields(layer, role) if role in ("before", "after") else {role: inputs.path(layer, role)})
    texts = {name: getattr(chosen, name) for name in IMAGE_TEXTS}
    return Images(**with_texts(paths, texts), align=chosen.align)


def resources_of(session: Session) -> Resources:
    return session.settings.resources


def detect_job(session: Session, samples: ChosenSamples, out: Path, inputs: Inputs, network: bool) -> DetectJob:
    """Samples that are too few to train on are left out, so that the unsupervised methods can still run."""
    chosen = session.settings
    return DetectJob(
        images_of(session, inputs),
        str(out),
        () if samples.obstacle() else samples.for_job(inputs),
        chosen.method,
        resources=chosen.resources,
        cascade=network and chosen.cascade,
        explain=network and chosen.explain,
    )
