"""What the card says about the worker's Python."""

from __future__ import annotations

from ...engine.language import tr
from .order import Order
from .private import PrivateEnvironment
from .python import chosen_python, has_torch, missing_essentials


def needs_install() -> bool:
    return bool(missing_essentials()) or not has_torch()


def describe(order: Order | None) -> str:
    """`order` is what Install would do, or None while the graphics card is being asked."""
    private, sentences = PrivateEnvironment(), []
    if not needs_install():
        if chosen_python():
            return tr("Using your own Python.")
        record = private.record()
        return tr("Using a self-contained Python.") if record and record.standalone else tr("PyTorch is installed.")
    if private.is_outdated():
        sentences.append(tr("QGIS has a new Python since the last install."))
    elif private.folders() and private.record() is None:
        sentences.append(tr("The last install was interrupted."))
    if missing := missing_essentials():
        sentences.append(tr("Every model needs {packages}, which this QGIS lacks.").format(packages=", ".join(missing)))
    if not has_torch():
        sentences.append(tr("Only the deep networks need PyTorch."))
    if order:
        names = [*order.essentials, *([f"PyTorch ({order.build.name})"] if order.build else [])]
        text = tr("Install downloads {packages}, about {size} MB, into your QGIS profile.")
        sentences.append(text.format(packages=", ".join(names), size=order.download_mb))
    return " ".join(sentences)
