"""Flags that several commands share. Each `add_x` declares them, and `x_of` builds their part of a job."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from dataclasses import fields, replace
from typing import Any, TypeVar

from ..jobs.assessment import Finishing
from ..jobs.detection import DEVICES, PRESETS, Method, Resources
from ..jobs.inputs import Images, Samples
from ..jobs.texts import parse_option, parse_values
from ..language import tr
from ..models.registry import MODELS

T = TypeVar("T", Images, Finishing, Resources)


def add_out(parser: ArgumentParser) -> None:
    parser.add_argument("--out", required=True, metavar="DIR", help=tr("the folder to write into"))


def add_images(parser: ArgumentParser) -> None:
    parser.add_argument("before", metavar="BEFORE", help=tr("the earlier image; the map gets its grid"))
    parser.add_argument("after", metavar="AFTER", help=tr("the later image"))
    group = parser.add_argument_group(tr("Images"))
    for date in ("before", "after"):
        group.add_argument(f"--{date}-bands", default="", metavar="LIST", help=tr("the bands to use, as in 1-6,8"))
        group.add_argument(
            f"--{date}-mask", default="", metavar="FILE", help=tr("a cloud mask, or a Fmask, QA_PIXEL or SCL band")
        )
        group.add_argument(
            f"--{date}-mask-values",
            default="",
            metavar="VALUES",
            help=tr("the mask's values that hide the ground, as in 3,8..10, if its coding is not recognised"),
        )
        group.add_argument(
            f"--{date}-nodata",
            default="",
            metavar="VALUES",
            help=tr('more no-data values, as in 0,250..255; "declared" turns off the search for undeclared fill'),
        )
        group.add_argument(
            f"--{date}-crs", default="", metavar="CRS", help=tr("the image's CRS, if the file's is missing or wrong")
        )
    group.add_argument("--area", default="", metavar="FILE", help=tr("polygons outside which nothing is mapped"))
    group.add_argument(
        "--no-align", dest="align", action="store_false", help=tr("do not correct a shift between the dates")
    )


def images_of(args: Namespace) -> Images:
    return _build(Images, args)


def add_classes(parser: Any) -> None:
    """The flags that say which field and values of a sample or reference file hold its classes."""
    parser.add_argument("--field", default="class", help=tr("the field that holds the class (default: class)"))
    parser.add_argument("--layer", default="", help=tr("the layer, in a file that has several"))
    for flag, text in (
        ("--changed", tr("values that mean changed, with commas between them")),
        ("--unchanged", tr("values that mean unchanged, with commas between them")),
    ):
        parser.add_argument(flag, action="extend", type=parse_values, default=[], metavar="VALUES", help=text)


def source_of(path: str, args: Namespace) -> Samples:
    """A sample or reference file, with the field and class values that were given as flags."""
    return Samples(path, args.field, args.layer, tuple(args.changed), tuple(args.unchanged))


def add_samples(parser: ArgumentParser, kinds: bool = True) -> None:
    group = parser.add_argument_group(tr("Samples"))
    for flag, text in (
        ("--samples", tr("polygons, lines, points or a label raster; may be given more than once")),
        ("--changed-samples", tr("a file in which every sample is changed")),
        ("--unchanged-samples", tr("a file in which every sample is unchanged")),
    ):
        group.add_argument(flag, action="append", default=[], metavar="FILE", help=text)
    add_classes(group)
    parser.set_defaults(kind_field="")
    if kinds:
        text = tr("the field that names kinds of change (default: kind)")
        group.add_argument("--kind-field", default="", metavar="FIELD", help=text)


def samples_of(args: Namespace) -> tuple[Samples, ...]:
    sources = [
        *(source_of(path, args) for path in args.samples),
        *(Samples(path, label="changed") for path in args.changed_samples),
        *(Samples(path, label="unchanged") for path in args.unchanged_samples),
    ]
    return tuple(replace(source, kind_field=args.kind_field) for source in sources)


def add_method(parser: ArgumentParser, model: bool = True) -> None:
    """`model` is False for a command that has its own flag for choosing models."""
    group = parser.add_argument_group(tr("Model"))
    if model:
        group.add_argument("--model", default="quick", choices=MODELS, metavar="NAME", help=", ".join(MODELS))
        group.add_argument(
            "--option",
            action="append",
            default=[],
            metavar="NAME=VALUE",
            help=tr('an option of the model, as "changescope models" lists them'),
        )
    group.add_argument(
        "--preset", default="compact", choices=PRESETS, help=tr("a network's size and training schedule")
    )
    group.add_argument("--seed", type=int, default=0, metavar="N", help=tr("the same seed gives the same result"))


def method_of(args: Namespace) -> Method:
    options = dict(map(parse_option, getattr(args, "option", [])))
    return Method(getattr(args, "model", "quick"), args.preset, options, args.seed)


def add_finishing(parser: ArgumentParser) -> None:
    group = parser.add_argument_group(tr("Finishing"))
    group.add_argument(
        "--threshold", type=float, metavar="P", help=tr("the lowest probability that is mapped as changed")
    )
    group.add_argument(
        "--min-area-ha",
        type=float,
        default=0.0,
        metavar="HA",
        help=tr("the minimum mapping unit: smaller patches of change are removed"),
    )
    group.add_argument("--polygons", action="store_true", help=tr("also write the change as polygons"))
    group.add_argument("--zones", default="", metavar="FILE", help=tr("polygons, for a table of changed area in each"))
    group.add_argument("--zone-field", default="", metavar="FIELD", help=tr("the field that names each zone"))


def finishing_of(args: Namespace) -> Finishing:
    return _build(Finishing, args)


def add_resources(parser: ArgumentParser, device: bool = True) -> None:
    group = parser.add_argument_group(tr("Computer"))
    parser.set_defaults(device=Resources.device)
    if device:
        group.add_argument("--device", default="auto", choices=DEVICES, help=tr("where the networks run"))
    group.add_argument(
        "--memory-mb",
        type=int,
        default=Resources.memory_mb,
        metavar="MB",
        help=tr("the memory budget of the whole run"),
    )
    group.add_argument("--threads", type=int, metavar="N", help=tr("how many cores to use (default: all)"))
    group.add_argument("--scheduler", default="", metavar="ADDRESS", help=tr("map the tiles on a dask cluster"))


def resources_of(args: Namespace) -> Resources:
    return _build(Resources, args)


def _build(kind: type[T], args: Namespace) -> T:
    return kind(**{field.name: getattr(args, field.name) for field in fields(kind)})
