"""Print the changed area, the accuracy and the output files at the end of a run."""

from __future__ import annotations

from typing import Any

from ..language import tr
from ..runfolder.schema import Report


def print_summary(outcome: dict[str, Any]) -> None:
    report: Report = outcome["report"]
    area, accuracy = report["area"], report.get("accuracy")
    share = f"{area['mapped_changed_share']:.1%}"
    if area["mapped_changed_ha"] is None:
        text = tr("Mapped as changed: {pixels} pixels ({share})")
        print(text.format(pixels=f"{area['mapped_changed_pixels']:,}", share=share))
    else:
        text = tr("Mapped as changed: {hectares} ha ({share})")
        print(text.format(hectares=f"{area['mapped_changed_ha']:,.2f}", share=share))
    if accuracy and accuracy["kappa"] is not None:
        text = tr("Kappa on held-out samples: {kappa}. This overstates the accuracy: verify the map with check points.")
        print(text.format(kappa=f"{accuracy['kappa']:.2f}"))
    print(tr("Map: {file}").format(file=outcome["files"]["change"]))
    print(tr("Report: {file}").format(file=outcome["files"]["report"]))
