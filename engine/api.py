"""The public Python functions. Each builds the same job as the command of its name."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from datetime import date
from pathlib import Path
from typing import Any, Union

from .dispatch import command
from .feedback import Feedback
from .jobs.assessment import AssessJob, Finishing
from .jobs.detection import ApplyJob, DetectJob, Method, Resources
from .jobs.encoder import EncoderJob
from .jobs.fetch import FetchJob
from .jobs.inputs import Images, Samples
from .jobs.monitoring import MonitorJob, Series

PathLike = Union[str, "os.PathLike[str]"]
Bands = Union[str, int, Sequence[int]]
PixelValues = Union[str, float, Sequence[float]]
Listener = Callable[[dict[str, Any]], None]

_MAY_BE_NUMBERS = [
    f"{image}_{name}" for image in ("before", "after") for name in ("bands", "mask", "mask_values", "nodata")
]


@dataclass(frozen=True)
class Result:
    """The outputs of a finished run or assessment.

    Attributes:
        folder: The output folder.
        report: The content of report.json.
        files: The paths of the outputs that were written, by name: "change", "probability", "model", "report",
            "kinds", "polygons", "zones", "errors", and for a monitor "date", "alerts" and "latest".
    """

    folder: Path
    report: dict[str, Any]
    files: dict[str, Path]


def detect(
    before: PathLike,
    after: PathLike,
    samples: PathLike | Sequence[PathLike] | None = None,
    *,
    out: PathLike,
    field: str = "class",
    layer: str = "",
    changed: Sequence[object] | None = (),
    unchanged: Sequence[object] | None = (),
    kind_field: str = "",
    model: str = "quick",
    preset: str = "compact",
    options: Mapping[str, Any] | None = None,
    seed: int = 0,
    cascade: bool = False,
    explain: bool = False,
    before_bands: Bands | None = None,
    after_bands: Bands | None = None,
    before_mask: PathLike | int | None = None,
    after_mask: PathLike | int | None = None,
    before_mask_values: PixelValues | None = None,
    after_mask_values: PixelValues | None = None,
    before_nodata: PixelValues | None = None,
    after_nodata: PixelValues | None = None,
    before_crs: str | None = None,
    after_crs: str | None = None,
    area: PathLike | None = None,
    align: bool | None = True,
    threshold: float | None = None,
    min_area_ha: float | None = 0.0,
    polygons: bool | None = False,
    zones: PathLike | None = None,
    zone_field: str | None = None,
    device: str | None = "auto",
    memory_mb: int | None = 1024,
    threads: int | None = None,
    scheduler: str | None = None,
    progress: Listener | None = None,
) -> Result:
    """Train a model on samples, and map the change between two images of one place.

    From `before_bands` on, None selects an argument's default.

    Args:
        before: The earlier image: a raster file, a GDAL subdataset name, a sensor's product or a .mat cube. The map
            has its CRS and pixel grid, cut to the overlap.
        after: The later image. It is resampled if its grid differs.
        samples: One or more training files: polygons, lines or points in any CRS, or a label raster. The classical
            methods need none.
        out: The run folder to write. An earlier run in it is replaced.
        field: The attribute that holds each sample's class.
        layer: The layer to read, in a sample file that has several.
        changed: The values of `field` that mean changed. Usual ones, such as "changed" or 1, need not be listed.
        unchanged: The values of `field` that mean unchanged.
        kind_field: The attribute that names kinds of change. By default "kind", if the samples have it.
        model: The name of a model, as `changescope models` lists them.
        preset: A network's size and training schedule: "compact" or "paper".
        options: The model's own options by name, such as {"steps": 200}.
        seed: The random seed. The same inputs and seed give the same map.
        cascade: Classify with the quick model first, and run the network only where that model is uncertain.
        explain: Also write a network's attention and feature maps, into explain/.
        before_bands: The bands of `before` to use, numbered from 1, as [1, 2, 4] or "1-6,8". By default all usable.
        after_bands: The same for `after`. Two lists of equal length are paired in order.
        before_mask: The cloud mask of `before`: a raster, a polygon file, the number of its quality band, or "none"
            to ignore that band. By default a quality band is found and used.
        after_mask: The same for `after`.
        before_mask_values: The values of that mask that hide the ground, as [2, 3] or "40..100", or the name of its
            coding, such as "SCL". By default the coding is recognised.
        after_mask_values: The same for `after`.
        before_nodata: More no-data values of `before`, as 0 or "-9999,250..255". "declared" turns off the search for
            undeclared fill, and "none" also ignores the file's own no-data value.
        after_nodata: The same for `after`.
        before_crs: The CRS of `before`, such as "EPSG:32633", if the file's own is missing or wrong.
        after_crs: The same for `after`.
        area: A polygon file with the area of interest. Pixels outside it are no data.
        align: Co-register `after` to `before`, if a shift between them is measured reliably.
        threshold: The lowest probability that is mapped as changed. By default the model's own.
        min_area_ha: The minimum mapping unit, in hectares. Smaller patches are sieved out.
        polygons: Also write the changed patches as polygons, to change_polygons.gpkg.
        zones: A polygon file, such as districts or parcels. The changed area in each is written to zones.csv.
        zone_field: The attribute that names each zone.
        device: Where a network runs: "auto", "cpu", "cuda" or "mps".
        memory_mb: The memory budget of the whole run, in MB, from 512 up. A network's PyTorch comes on top.
        threads: The number of processor cores to use. By default all.
        scheduler: The address of a dask.distributed scheduler, whose workers then map the tiles.
        progress: Called with a dict for each event. Its "event" is "progress", "loss", "device", "warning" or "note".

    Returns:
        The run folder, its report, and the paths of the change map, the probabilities and the model file.

    Raises:
        InputError: An input cannot be used. The message names the cause and the remedy, and `out` is left as it was.
    """
    images, finishing, resources = _parts(locals(), Images, Finishing, Resources)
    sources = _sources(samples, Samples("", field, layer, _texts(changed), _texts(unchanged), kind_field=kind_field))
    method = Method(model, preset, {name: _plain(value) for name, value in (options or {}).items()}, _plain(seed))
    job = DetectJob(images, os.fspath(out), sources, method, finishing, resources, cascade, explain)
    return _run("detect", job, progress)


def apply(
    model_file: PathLike,
    before: PathLike,
    after: PathLike,
    *,
    out: PathLike,
    before_bands: Bands | None = None,
    after_bands: Bands | None = None,
    before_mask: PathLike | int | None = None,
    after_mask: PathLike | int | None = None,
    before_mask_values: PixelValues | None = None,
    after_mask_values: PixelValues | None = None,
    before_nodata: PixelValues | None = None,
    after_nodata: PixelValues | None = None,
    before_crs: str | None = None,
    after_crs: str | None = None,
    area: PathLike | None = None,
    align: bool | None = True,
    threshold: float | None = None,
    min_area_ha: float | None = 0.0,
    polygons: bool | None = False,
    zones: PathLike | None = None,
    zone_field: str | None = None,
    device: str | None = "auto",
    memory_mb: int | None = 1024,
    threads: int | None = None,
    scheduler: str | None = None,
    progress: Listener | None = None,
) -> Result:
    """Map the change in another pair of images with a saved model, without training.

    From `before_bands` on, None selects an argument's default.

    Args:
        model_file: The model.changescope of an earlier run.
        before: The earlier image. It needs the bands that the model was trained on, and the map has its grid.
        after: The later image. It is resampled if its grid differs.
        out: The run folder to write. An earlier run in it is replaced.
        before_bands: The bands of `before` to use, numbered from 1. By default those of the model are looked for.
        after_bands: The same for `after`.
        before_mask: The cloud mask of `before`: a raster, a polygon file, the number of its quality band, or "none".
        after_mask: The same for `after`.
        before_mask_values: The values of that mask that hide the ground, as [2, 3] or "40..100", or the name of its
            coding, such as "SCL". By default the coding is recognised.
        after_mask_values: The same for `after`.
        before_nodata: More no-data values of `before`, as 0 or "-9999,250..255". "declared" turns off the search for
            undeclared fill, and "none" also ignores the file's own no-data value.
        after_nodata: The same for `after`.
        before_crs: The CRS of `before`, such as "EPSG:32633", if the file's own is missing or wrong.
        after_crs: The same for `after`.
        area: A polygon file with the area of interest. Pixels outside it are no data.
        align: Co-register `after` to `before`, if a shift between them is measured reliably.
        threshold: The lowest probability that is mapped as changed. By default the model's own.
        min_area_ha: The minimum mapping unit, in hectares.
        polygons: Also write the changed patches as polygons.
        zones: A polygon file. The changed area in each of its polygons is written to zones.csv.
        zone_field: The attribute that names each zone.
        device: Where a network runs: "auto", "cpu", "cuda" or "mps".
        memory_mb: The memory budget of the whole run, in MB, from 512 up. A network's PyTorch comes on top.
        threads: The number of processor cores to use. By default all.
        scheduler: The address of a dask.distributed scheduler, whose workers then map the tiles.
        progress: Called with a dict for each event, as in `detect`.

    Returns:
        The run folder, its report and its files. The report has no accuracy: measure that with `assess`.

    Raises:
        InputError: An input cannot be used. `out` is left as it was.
    """
    images, finishing, resources = _parts(locals(), Images, Finishing, Resources)
    return _run("apply", ApplyJob(os.fspath(model_file), images, os.fspath(out), finishing, resources), progress)


def assess(
    run_or_map: PathLike,
    reference: PathLike,
    *,
    out: PathLike,
    field: str = "class",
    layer: str = "",
    changed: Sequence[object] | None = (),
    unchanged: Sequence[object] | None = (),
    map_changed: Sequence[object] | None = (),
    map_unchanged: Sequence[object] | None = (),
    progress: Listener | None = None,
) -> Result:
    """Measure the accuracy of a change map against reference data.

    Answered check points are a stratified random sample, so they also give an estimate of the changed area with its
    95% confidence interval.

    Args:
        run_or_map: A run folder, or a change raster from any tool.
        reference: Answered check points, or a reference raster or vector layer.
        out: The folder to write the report into. If it is the run folder, the run's own report is extended.
        field: The attribute that holds the reference's class.
        layer: The layer to read, in a reference file that has several.
        changed: The reference's values that mean changed. Usual ones, such as "changed" or 1, need not be listed.
        unchanged: The reference's values that mean unchanged.
        map_changed: The pixel values that mean changed, in a raster whose classes are not 1 and 0.
        map_unchanged: The pixel values that mean unchanged.
        progress: Called with a dict for each event, as in `detect`.

    Returns:
        The output folder and its report, with the confusion matrix, kappa, and user's and producer's accuracy.

    Raises:
        InputError: An input cannot be used. `out` is left as it was.
    """
    source = Samples(os.fspath(reference), field, layer, _texts(changed), _texts(unchanged))
    job = AssessJob(os.fspath(run_or_map), source, os.fspath(out), _texts(map_changed), _texts(map_unchanged))
    return _run("assess", job, progress)


def fetch(
    area: PathLike | Sequence[float],
    start: date | str,
    end: date | str | None = None,
    *,
    out: PathLike,
    catalog: str | None = None,
    collection: str | None = None,
    take: str = "all",
    dates: Sequence[date | str] | None = None,
    bands: Sequence[str] | None = None,
    max_cloud: float | None = 80.0,
    max_gb: float | None = 5.0,
    progress: Listener | None = None,
) -> Result:
    """Find images of an area in a STAC catalogue, and download those that the output folder lacks.

    Each day's tiles become one GeoTIFF of reflectance, cut to the area, with its cloud mask, wavelengths and time.

    Args:
        area: A polygon file in any CRS, a raster whose extent is wanted, or (west, south, east, north) in degrees.
        start: The first day, as a date or as "2024-03-01".
        end: The last day. By default, today.
        out: The folder for the images of this area and collection.
        catalog: The address of a STAC API, "earth-search" or "planetary-computer". By default the first of those, and
            the second for Landsat.
        collection: The id of a collection, "sentinel-2" (the default) or "landsat".
        take: "all" for every date, "pair" for two clear dates from the same season, "composites" for a cloud-free
            composite around each of those two, "months", "quarters" or "years" for a composite of each such period,
            or "list" to download only thumbnails.
        dates: The only dates to use. For "pair" and "composites", the two dates in place of the proposed ones.
        bands: The keys of the assets to download. By default, the reflective bands that show the ground.
        max_cloud: Dates with more cloud and shadow over the area, in percent, are left out.
        max_gb: A download that would be larger, in gigabytes, is refused before it starts. 0 is no limit.
        progress: Called with a dict for each event, as in `detect`.

    Returns:
        The folder, and the images in order of time, each by its name without the ending. The report has "dates",
        with the "date", "cloud", "cover" and "thumbnail" of each, the proposed "pair", the dates that were
        "downloaded" now, and "warnings".

    Raises:
        InputError: An argument is wrong, nothing was found, or the server cannot be reached. Finished images are kept.
    """
    given = {
        "area": os.fspath(area) if isinstance(area, (str, os.PathLike)) else ",".join(_texts(area)),
        "start": _day(start),
        "end": _day(end or ""),
        "dates": tuple(map(_day, _texts(dates))),
        "bands": _texts(bands),
        "out": out,
        "catalog": catalog,
        "collection": collection,
        "take": take,
        "max_cloud": max_cloud,
        "max_gb": max_gb,
    }
    outcome = command("fetch").run(_parts(given, FetchJob)[0], Feedback(progress))
    return Result(Path(outcome["folder"]), outcome, {Path(file).stem: Path(file) for file in outcome["files"]})


def monitor(
    images: PathLike | Sequence[PathLike],
    since: date | str,
    samples: PathLike | Sequence[PathLike] | None = None,
    *,
    out: PathLike,
    field: str = "class",
    layer: str = "",
    changed: Sequence[object] | None = (),
    unchanged: Sequence[object] | None = (),
    dates: PathLike | None = None,
    bands: Bands | None = None,
    nodata: PixelValues | None = None,
    area: PathLike | None = None,
    threshold: float | None = None,
    min_area_ha: float | None = 0.0,
    polygons: bool | None = False,
    zones: PathLike | None = None,
    zone_field: str | None = None,
    memory_mb: int | None = 1024,
    threads: int | None = None,
    scheduler: str | None = None,
    progress: Listener | None = None,
) -> Result:
    """Watch a series of images of one place, and date each departure from a pixel's seasonal baseline.

    Called again with new images, it reads only those, and gives what a fresh run would. From `dates` on, None selects
    an argument's default.

    Args:
        images: A folder of rasters or products, a list of them, or a text file that lists them. Their dates come from
            their metadata or names.
        since: The first day to monitor, as a date or as "2024-03-01". The baseline is fitted on the images before it,
            which should cover a year or more.
        samples: One or more training files, as in `detect`. A feature may have a "date". Without samples, a control
            chart decides alone.
        out: The run folder, which also keeps the monitor's state and the verdicts on its alerts.
        field: The attribute that holds each sample's class.
        layer: The layer to read, in a sample file that has several.
        changed: The values of `field` that mean changed. Usual ones, such as "changed" or 1, need not be listed.
        unchanged: The values of `field` that mean unchanged.
        dates: A CSV table with the columns "file" and "date", which corrects dates. "skip" leaves an image out.
        bands: The bands to use, numbered from 1, as [1, 2, 4] or "1-6,8". By default all usable.
        nodata: More no-data values of every image, as `before_nodata` in `detect`.
        area: A polygon file with the area of interest. The map is cut to it.
        threshold: The lowest probability that is mapped as changed. By default 0.5.
        min_area_ha: The minimum mapping unit, in hectares.
        polygons: Also write the changed patches as polygons, whatever their dates.
        zones: A polygon file. The changed area in each of its polygons is written to zones.csv.
        zone_field: The attribute that names each zone.
        memory_mb: The memory budget for the tiles, in MB.
        threads: The number of processor cores to use. By default all.
        scheduler: The address of a dask.distributed scheduler, whose workers then update the tiles.
        progress: Called with a dict for each event, as in `detect`.

    Returns:
        The run folder, its report, and its files, among them "date" and "alerts". The report's "series" has the
        changed area by month.

    Raises:
        InputError: An input cannot be used. `out` is left as it was.
    """
    finishing, resources = _parts(locals(), Finishing, Resources)
    numbers, gaps = (",".join(_texts(_plain(values))) for values in (bands, nodata))
    series = Series(_paths(images), os.fspath(dates or ""), numbers, os.fspath(area or ""), gaps)
    sources = _sources(samples, Samples("", field, layer, _texts(changed), _texts(unchanged)))
    return _run("monitor", MonitorJob(series, _day(since), os.fspath(out), sources, finishing, resources), progress)


def install_encoder(folder: PathLike | None = None, *, progress: Listener | None = None) -> Path:
    """Get the weights of the pretrained encoder that the model "deep" uses. It is needed once for all runs.

    The encoder is Meta's DINOv2-small, 88 MB under the licence Apache 2.0. Weights that are in place are not
    downloaded again.

    Args:
        folder: A folder that holds its model.safetensors. None downloads that file from the Hugging Face hub.
        progress: Called with a dict for each event, as in `detect`.

    Returns:
        The path of the installed file.

    Raises:
        InputError: The download failed, or the file's checksum is not that of the encoder.
    """
    job = EncoderJob(download=not folder, folder=os.fspath(folder or ""))
    return Path(command("encoder").run(job, Feedback(progress))["file"])


def _paths(paths: PathLike | Sequence[PathLike] | None) -> tuple[str, ...]:
    return tuple(os.fspath(path) for path in ([paths] if isinstance(paths, (str, os.PathLike)) else paths or []))


def _sources(paths: PathLike | Sequence[PathLike] | None, reading: Samples) -> tuple[Samples, ...]:
    return tuple(replace(reading, path=path) for path in _paths(paths))


def _day(value: date | str) -> str:
    """A date, without the time that a datetime has."""
    return str(value).partition(" ")[0]


def _texts(values: object) -> tuple[str, ...]:
    if isinstance(values, Iterable) and not isinstance(values, str):
        return tuple(map(str, values))
    return () if values is None else (str(values),)


def _plain(value: Any) -> Any:
    """Convert paths and NumPy numbers to the types that JSON can store."""
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    return value.tolist() if hasattr(value, "tolist") else value


def _parts(arguments: Mapping[str, Any], *kinds: Any) -> list[Any]:
    """Build parts of a job from the arguments that are named like their fields. None selects a field's default."""
    parts = []
    for kind in kinds:
        given = {field.name: _plain(arguments.get(field.name)) for field in fields(kind)}
        given = {name: value for name, value in given.items() if value is not None}
        for name in given.keys() & _MAY_BE_NUMBERS:
            given[name] = ",".join(_texts(given[name]))
        parts.append(kind(**given))
    return parts


def _run(name: str, job: DetectJob | ApplyJob | AssessJob | MonitorJob, progress: Listener | None) -> Result:
    outcome = command(name).run(job, Feedback(progress))
    return Result(Path(job.out), outcome["report"], {key: Path(path) for key, path in outcome["files"].items()})
