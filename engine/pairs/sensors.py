"""Choose the bands of known sensors: common bands for a hyperspectral sensor and another, and no thermal ones."""

from __future__ import annotations

from typing import Any

from ..language import translatable
from ..rasters.bands import Band
from ..rasters.raster import Raster
from ..rasters.spectral import are_one_sensor, bandpasses, common_bandpasses, is_hyperspectral, resampler
from .matching import Candidates, mismatch, recall
from .screening import EMPTY

THERMAL = translatable("thermal")
_THERMAL_FROM = 8000  # nanometres
_FEWEST_SHARED = 3

# The bands of a date, and the file's bands from which they are resampled. A date that keeps its own has none of those.
Selection = tuple[list[Band], list[Band]]


def thermal_faults(raster: Raster) -> dict[int, str]:
    """A product's thermal bands. Their kelvin or degrees would swamp reflectances in a spectral angle or a plot."""
    thermal = [band for band in raster.bands if (band.wavelength or 0) > _THERMAL_FROM and band.scale != 1]
    beside_reflectance = raster.acquisition.quantity and len(thermal) < sum(bool(b.wavelength) for b in raster.bands)
    return {band.number: THERMAL for band in thermal if beside_reflectance}


def resampled_bands(before: Candidates, after: Candidates) -> list[Selection] | None:
    """The bands of both dates, which correspond one to one. None if resampling is needless or impossible."""
    dates = before.wanted, after.wanted
    dense = [is_hyperspectral(bands) for bands in dates]
    paired_by_user = before.chosen and len(before.chosen) == len(after.chosen)
    if paired_by_user or not any(dense) or not all(bands and all(b.wavelength for b in bands) for bands in dates):
        return None
    if all(dense) and are_one_sensor(*dates):
        return None
    sparse = [] if all(dense) else dates[dense.index(False)]
    targets = bandpasses(sparse) if sparse else common_bandpasses(*dates)
    made = [
        {(band.wavelength, band.width): band for band in resampler(bands, targets).bands}
        if is_dense
        else dict(zip(targets, bands))
        for bands, is_dense in zip(dates, dense)
    ]
    shared = [target for target in targets if all(target in each for each in made)]
    if len(shared) < min(_FEWEST_SHARED, len(targets)):
        return None
    return [([each[t] for t in shared], bands if is_dense else []) for each, bands, is_dense in zip(made, dates, dense)]


def recalled_bands(candidates: Candidates, recorded: dict[str, Any]) -> Selection:
    """The bands that a model was trained on: resampled if the image is of another, hyperspectral sensor."""
    targets = list(zip(recorded["wavelengths"], recorded.get("widths") or ()))
    if not targets or not is_hyperspectral(candidates.wanted):
        return recall(candidates, recorded), []
    trained = [Band(0, "", centre, width=width) for centre, width in targets]
    if recorded["resampled"] or not are_one_sensor(trained, candidates.spectral):
        # A band that the model needs is better made from noisy bands than not at all.
        present = [b for b in candidates.chosen or candidates.spectral if candidates.faults.get(b.number) != EMPTY]
        for sources in (candidates.wanted, present):
            if all(b.wavelength for b in sources) and len(made := resampler(sources, targets).bands) == len(targets):
                return list(made), sources
    if recorded["resampled"]:
        raise mismatch(candidates, len(targets))
    return recall(candidates, recorded), []


def record_bandpasses(candidates: Candidates, selection: Selection) -> dict[str, Any]:
    """What a model file keeps so that `recalled_bands` can make these bands from any hyperspectral image."""
    bands, sources = selection
    known = [band for band in candidates.spectral if band.wavelength]
    widths = {band.number: width for band, (_, width) in zip(known, bandpasses(known))}
    stated = [band.width or widths.get(band.number) for band in bands]
    return {"widths": stated if all(stated) and all(b.wavelength for b in bands) else None, "resampled": bool(sources)}
