"""A benchmark's figures, in words and as a table."""

from __future__ import annotations

import statistics
from collections.abc import Sequence
from typing import Any

from ..formatting import NONE, number, percent
from ..jobs.detection import Method
from ..language import tr, translatable
from ..models.registry import entry_of
from .papers import PROTOCOLS, Protocol

FIGURES = ("overall", "kappa", "f1", "precision", "recall", "iou")
SPLITS = {"random": translatable("Random pixels"), "separate": translatable("Separate blocks")}


def aggregate(trials: Sequence[dict[str, Any]]) -> dict[str, Any]:
    """The mean and the sample standard deviation of each figure, over the trials in which it is defined."""
    values = {name: [trial[name] for trial in trials if trial[name] is not None] for name in FIGURES}
    return {
        "mean": {name: statistics.fmean(found) if found else None for name, found in values.items()},
        "deviation": {name: statistics.stdev(found) if len(found) > 1 else None for name, found in values.items()},
        "trials": list(trials),
    }


def published(protocol: Protocol, scene: str | None, method: Method) -> dict[str, Any] | None:
    """The paper's figures, if it has some for this version of the scene and this amount of training.

    They are those for the method's options, or else those for the `paper` preset as it stands.
    """
    printed = [figures for figures in protocol.published if figures.scene == scene]
    if not printed:
        return None
    chosen = next((figures for figures in printed if figures.options.items() <= method.options.items()), printed[0])
    return {"model": protocol.title, "options": chosen.options, "overall": chosen.overall, "kappa": chosen.kappa}


def title_of(method: Method) -> str:
    """The model with its preset and options, so that nobody takes a compact network for the published one."""
    preset = {"preset": method.preset} if method.model in PROTOCOLS else {}
    return _with_settings(tr(entry_of(method.model).title), preset | method.options)


def _with_settings(name: str, settings: dict[str, Any]) -> str:
    listed = ", ".join(f"{key}={str(value).lower()}" for key, value in settings.items())
    return f"{name} ({listed})" if listed else name


def summary(model: str, protocol: Protocol, gap: int) -> str:
    text = tr(
        "{model} under the protocol of {paper}. Training pixels: {amount}. Repeats: {repeats}. A random split "
        "overstates accuracy, because test pixels lie next to training pixels. With separate blocks, they lie more "
        "than {gap} pixels apart."
    )
    amount = percent(protocol.share) if protocol.share else f"2 × {protocol.count}"
    return text.format(model=model, paper=protocol.title, amount=amount, repeats=protocol.repeats, gap=gap)


def table(report: dict[str, Any]) -> list[list[str]]:
    """Per cent, as the papers print them. The first row holds the headings."""
    shown = ("overall", "kappa", "f1")
    rows = [["%", tr("Overall accuracy"), tr("Kappa"), "F1"]]
    if paper := report["paper"]:
        model = _with_settings(paper["model"], paper["options"])
        title = tr("{model} in its paper, on {scene}").format(model=model, scene=report["scene"])
        rows.append([title, *(_per_cent(paper.get(name)) for name in shown)])
    for split, title in SPLITS.items():
        if found := report[split]:
            figures = (_per_cent(found["mean"][name], found["deviation"][name]) for name in shown)
            rows.append([f"{report['model']['title']}: {tr(title)}", *figures])
    return rows


def _per_cent(mean: float | None, deviation: float | None = None) -> str:
    if mean is None:
        return NONE
    return number(100 * mean, 2) + ("" if deviation is None else f" ± {number(100 * deviation, 2)}")
