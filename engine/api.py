"""The functions that a Python program calls. Each builds the job that the other doors build."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, Union

from .dispatch import command
from .feedback import Feedback
from .jobs.assessment import AssessJob, Finishing
from .jobs.detection import ApplyJob, DetectJob, Method, Resources
from .jobs.inputs import Images, Samples

PathLike = Union[str, "os.PathLike[str]"]
Listener = Callable[[dict[str, Any]], None]


@dataclass(frozen=True)
class Result:
    """A finished run. `report` is the content of report.json; `files` has the outputs, such as `files["change"]`."""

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
    changed: Sequence[object] = (),
    unchanged: Sequence[object] = (),
    kind_field: str = "",
    model: str = "quick",
    preset: str = "compact",
    options: Mapping[str, Any] | None = None,
    seed: int = 0,
    cascade: bool = False,
    explain: bool = False,
    progress: Listener | None = None,
    **settings: Any,
) -> Result:
    """Train `model` on the samples, and map the change from `before` to `after` into the folder `out`.

    `changed` and `unchanged` list the values of `field` that mean each class, where they are not plain.
    `settings` are named as the command line's flags: before_bands, after_bands, before_mask, after_mask, area,
    align, threshold, min_area_ha, polygons, zones, zone_field, device, memory_mb, threads and scheduler.
    Raises `InputError` for bad input, and then leaves `out` as it was.
    """
    paths = [samples] if isinstance(samples, (str, os.PathLike)) else samples or []
    sources = tuple(
        Samples(os.fspath(path), field, layer, _texts(changed), _texts(unchanged), kind_field=kind_field)
        for path in paths
    )
    images, finishing, resources = _settings(before, after, settings)
    method = Method(model, preset, {name: _plain(value) for name, value in (options or {}).items()}, _plain(seed))
    job = DetectJob(images, os.fspath(out), sources, method, finishing, resources, cascade, explain)
    return _run("detect", job, progress)


def apply(
    model_file: PathLike,
    before: PathLike,
    after: PathLike,
    *,
    out: PathLike,
    progress: Listener | None = None,
    **settings: Any,
) -> Result:
    """Map another pair with the model.changescope of an earlier run. `settings` are those of `detect`."""
    images, finishing, resources = _settings(before, after, settings)
    return _run("apply", ApplyJob(os.fspath(model_file), images, os.fspath(out), finishing, resources), progress)


def assess(
    run_or_map: PathLike,
    reference: PathLike,
    *,
    out: PathLike,
    field: str = "class",
    layer: str = "",
    changed: Sequence[object] = (),
    unchanged: Sequence[object] = (),
    map_changed: Sequence[object] = (),
    map_unchanged: Sequence[object] = (),
    progress: Listener | None = None,
) -> Result:
    """Measure a run folder, or any change map, against answered check points or a reference raster or layer.

    `changed` and `unchanged` say what the reference's values mean, and `map_changed` and `map_unchanged` the map's.
    """
    source = Samples(os.fspath(reference), field, layer, _texts(changed), _texts(unchanged))
    job = AssessJob(os.fspath(run_or_map), source, os.fspath(out), _texts(map_changed), _texts(map_unchanged))
    return _run("assess", job, progress)


def _texts(values: object) -> tuple[str, ...]:
    if isinstance(values, Iterable) and not isinstance(values, str):
        return tuple(map(str, values))
    return () if values is None else (str(values),)


def _plain(value: Any) -> Any:
    """Paths and numpy's numbers, as JSON can hold them."""
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    return value.tolist() if hasattr(value, "tolist") else value


def _settings(before: PathLike, after: PathLike, settings: dict[str, Any]) -> tuple[Images, Finishing, Resources]:
    given = {name: _plain(value) for name, value in {"before": before, "after": after, **settings}.items()}
    for name in given.keys() & {"before_bands", "after_bands", "before_mask", "after_mask"}:
        given[name] = ",".join(_texts(given[name]))  # band numbers may come as numbers
    images, finishing, resources = (
        {field.name: given.pop(field.name) for field in fields(kind) if field.name in given}
        for kind in (Images, Finishing, Resources)
    )
    if given:
        raise TypeError(f"unexpected keyword argument {min(given)!r}")
    return Images(**_set(images)), Finishing(**_set(finishing)), Resources(**_set(resources))


def _set(settings: dict[str, Any]) -> dict[str, Any]:
    """None stands for the default."""
    return {name: value for name, value in settings.items() if value is not None}


def _run(name: str, job: DetectJob | ApplyJob | AssessJob, progress: Listener | None) -> Result:
    outcome = command(name).run(job, Feedback(progress))
    return Result(Path(job.out), outcome["report"], {key: Path(path) for key, path in outcome["files"].items()})
