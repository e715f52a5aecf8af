"""What a report says in words: its summary, the basis of its figures, and its methods."""

from __future__ import annotations

from collections.abc import Iterable

from ..formatting import fraction, hectares, number, percent, span
from ..language import tr, translatable
from ..runfolder.schema import Accuracy, Figure, Report

FIGURES: dict[Figure, str] = {
    "overall": translatable("Overall accuracy"),
    "precision": translatable("User's accuracy of change (precision)"),
    "recall": translatable("Producer's accuracy of change (recall)"),
    "users_unchanged": translatable("User's accuracy of no change"),
    "producers_unchanged": translatable("Producer's accuracy of no change"),
    "f1": "F1",
    "iou": "IoU",
    "kappa": translatable("Kappa"),
}
BASES = {
    "mapped": translatable("Counted on the map"),
    "held_out_samples": translatable("Held-out samples"),
    "check_points": translatable("Check points"),
    "reference": translatable("Reference data"),
}
STRATA = {
    "change": translatable("Mapped as changed"),
    "likely miss": translatable("Likely misses"),
    "possible miss": translatable("Possible misses"),
    "no change": translatable("Mapped as unchanged, the rest"),
}

_OLOFSSON = (
    "Olofsson, P., Foody, G. M., Herold, M., Stehman, S. V., Woodcock, C. E. and Wulder, M. A. (2014). Good practices "
    "for estimating area and assessing accuracy of land change. Remote Sensing of Environment 148, 42–57."
)
_STEHMAN = (
    "Stehman, S. V. (2014). Estimating area and map accuracy for stratified random sampling when the strata are "
    "different from the map classes. International Journal of Remote Sensing 35, 4923–4939."
)
_BROWN = (
    "Brown, L. D., Cai, T. T. and DasGupta, A. (2001). Interval estimation for a binomial proportion. "
    "Statistical Science 16, 101–133."
)


def basis(report: Report) -> str:
    accuracy = report.get("accuracy")
    return accuracy["basis"] if accuracy else ""


def summary(report: Report) -> str:
    """The changed area in one sentence, or why a monitor has found none."""
    area = report["area"]
    if area["basis"] == "check_points":
        share = percent(area["changed_share"])
        if area["changed_ha_interval"] is None:
            low, high = map(number, area["changed_pixels_interval"])
            text = tr("About {changed} pixels changed, {share} of the area: with 95% confidence, {low} to {high}.")
            return text.format(changed=number(area["changed_pixels"]), share=share, low=low, high=high)
        low, high = map(hectares, area["changed_ha_interval"])
        text = tr("About {changed} ha changed, {share} of the area: with 95% confidence, {low} to {high} ha.")
        return text.format(changed=hectares(area["changed_ha"]), share=share, low=low, high=high)
    if why_empty := report.get("series", {}).get("why_empty"):
        return why_empty
    share = percent(area["mapped_changed_share"])
    if area["changed_ha"] is None:
        return tr("The map shows change in {changed} of {total} pixels, or {share}.").format(
            changed=number(area["mapped_changed_pixels"]), total=number(area["total_pixels"]), share=share
        )
    return tr("The map shows change on {changed} ha of {total} ha, or {share}.").format(
        changed=hectares(area["mapped_changed_ha"]), total=hectares(area["total_ha"]), share=share
    )


def reliability(report: Report) -> str:
    """What the summary was validated against, and how accurate the map proved."""
    accuracy = report.get("accuracy")
    if not accuracy or basis(report) not in ("check_points", "reference"):
        return tr("The map has not been checked independently. Answer check points for an area that can be defended.")
    if basis(report) == "check_points":
        first = tr("This estimate from {count} random check points corrects for the map's errors.")
        first = first.format(count=number(accuracy["points"]["answered"]))
    else:
        first = tr("The map was compared with reference data at {count} pixels.")
        first = first.format(count=number(accuracy["pixels"]))
    if accuracy["precision"] is None or accuracy["recall"] is None:
        return first
    second = tr("The map finds {recall} of the real change, and {precision} of what it marks did change.")
    values = {"recall": percent(accuracy["recall"]), "precision": percent(accuracy["precision"])}
    if intervals := accuracy.get("intervals"):
        values = {name: f"{value} ({span(intervals[name])})" for name, value in values.items()}
    return f"{first} {second.format(**values)}"


def figures(accuracy: Accuracy, names: Iterable[Figure] = FIGURES) -> list[tuple[str, str, str]]:
    """Each figure's title, value and interval."""
    forms = {name: fraction if name in ("f1", "iou", "kappa") else percent for name in names if name in accuracy}
    intervals = accuracy.get("intervals", {})
    return [(tr(FIGURES[name]), form(accuracy[name]), span(intervals.get(name), form)) for name, form in forms.items()]


def caveat(report: Report) -> str:
    """The source of the accuracy figures, and its limits."""
    if report.get("assessment_removed"):
        removed = tr("The map has changed, so its assessment was removed. Assess it again.")
        return f"{removed} {caveat(report | {'assessment_removed': False})}"
    if basis(report) == "check_points":
        return tr("From a stratified random sample of the map, weighted by area.")
    if basis(report) == "reference":
        return tr(
            "These figures hold only where the reference has a class. It is not a random sample of known design, "
            "so no interval is given."
        )
    if basis(report):
        return tr(
            "These cross-validation figures overstate the accuracy, because training samples are drawn where the "
            "class is obvious. Check points give an unbiased estimate."
        )
    return tr("No accuracy was measured for this map. Check points give the real accuracy.")


def methods(report: Report) -> str:
    """A methods paragraph that can be pasted into a paper."""
    return " ".join([*_mapping(report), *_checking(report)])


def references(report: Report) -> list[str]:
    cited = [report.get("model", {}).get("citation")]
    cited += [_BROWN, _OLOFSSON, _STEHMAN] if basis(report) == "check_points" else []
    return [citation for citation in cited if citation]


def _mapping(report: Report) -> list[str]:
    sentences = []
    model, images, samples = report.get("model"), report.get("images"), report.get("samples")
    if series := report.get("series"):
        text = tr(
            "A harmonic baseline was fitted to each pixel on {history} dates before {since}. Its residuals on "
            "{monitored} later dates were monitored with a multivariate EWMA control chart, in ChangeScope {version}."
        )
        counts = {"history": len(series["history"]), "monitored": len(series["monitored"])}
        sentences.append(text.format(since=series["since"], version=report["versions"]["changescope"], **counts))
    elif model and images:
        sentences.append(
            tr(
                'Change between {before} and {after} was mapped with the model "{model}" of ChangeScope {version}.'
            ).format(
                before=images["before"]["name"],
                after=images["after"]["name"],
                model=model["title"],
                version=report["versions"]["changescope"],
            )
        )
    if samples and samples["changed"]["samples"]:
        sentences.append(
            tr("It was trained on {changed} changed and {unchanged} unchanged samples ({pixels} pixels).").format(
                changed=number(samples["changed"]["samples"]),
                unchanged=number(samples["unchanged"]["samples"]),
                pixels=number(samples["changed"]["pixels"] + samples["unchanged"]["pixels"]),
            )
        )
    if finishing := report.get("finishing"):
        text = tr("Pixels with a probability of at least {threshold} were classed as changed.")
        sentences.append(text.format(threshold=number(finishing["threshold"], 3)))
        if finishing["min_area_ha"]:
            text = tr("Patches of change smaller than {area} ha were removed.")
            sentences.append(text.format(area=hectares(finishing["min_area_ha"])))
    if report["area"]["total_ha"] is not None:
        sentences.append(tr("Areas are true ground areas."))
    return sentences


def _checking(report: Report) -> list[str]:
    accuracy = report.get("accuracy") or {}
    if basis(report) == "check_points":
        points = accuracy["points"]
        sentences = [
            tr(
                "A stratified random sample of {drawn} pixels was drawn from {strata} strata, and {answered} of them "
                "were labelled. Accuracy and changed area were estimated with area-weighted stratified estimators "
                "(Olofsson et al. 2014; Stehman 2014). The 95% intervals combine a Jeffreys posterior for each "
                "stratum (Brown et al. 2001)."
            ).format(drawn=number(points["drawn"]), strata=len(accuracy["strata"]), answered=number(points["answered"]))
        ]
        if accuracy["training_share"]:
            sentences.append(tr("Training pixels were left out of the sample, and count in the area as labelled."))
        return sentences
    if basis(report) == "reference":
        text = tr("The map was compared with {reference} at {count} pixels.")
        sentences = [text.format(reference=accuracy["reference"], count=number(accuracy["pixels"]))]
        return sentences + ([tr("Training pixels were left out.")] if accuracy["training_pixels"] else [])
    if basis(report):
        return [tr("Accuracy was measured on samples held out whole from training, which tends to overstate it.")]
    return []
