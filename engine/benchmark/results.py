"""A benchmark's figures, in words and as a table."""

from __future__ import annotations

import statistics
from collections.abc import Sequence
from typing import Any

from ..formatting import NONE, number, percent
from ..language import tr, translatable
from .papers import Protocol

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


def published(protocol: Protocol, scene: str | None) -> dict[str, Any] | None:
    """The paper's figures, if they are for this version of the scene and this amount of training."""
    if scene not in protocol.published:
        return None
    overall, kappa = protocol.published[scene]
    return {"model": protocol.title, "overall": overall, "kappa": kappa}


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
        title = tr("{model} in its paper, on {scene}").format(model=paper["model"], scene=report["scene"])
        rows.append([title, *(_per_cent(paper.get(name)) for name in shown)])
    for split, title in SPLITS.items():
        if found := report[split]:
            rows.append([tr(title), *(_per_cent(found["mean"][name], found["deviation"][name]) for name in shown)])
    return rows


def _per_cent(mean: float | None, deviation: float | None = None) -> str:
    if mean is None:
        return NONE
    return number(100 * mean, 2) + ("" if deviation is None else f" ± {number(100 * deviation, 2)}")
