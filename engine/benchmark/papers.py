"""Each paper's evaluation protocol, scenes and published figures."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

from ..errors import InputError
from ..jobs.benchmark import BenchmarkJob
from ..jobs.detection import Method
from ..language import tr, translatable
from ..rasters.grid import Window

_LARGEST_PIECE = 492 * 370  # a quarter of Santa Barbara: the most pixels that GlobalMind's paper takes in one step


@dataclass(frozen=True)
class Figures:
    """What a paper prints for one scene. `options` are the settings that tell it from its other figures there."""

    scene: str
    overall: float
    kappa: float | None
    options: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Protocol:
    """How training pixels are drawn: a `share` of the labelled ones, or a `count` of each class."""

    title: str
    share: float | None = None
    count: int | None = None
    by_class: bool = True
    validation: float = 0.0  # a share that is neither trained on nor scored
    scores_training: bool = False
    repeats: int = 5  # only GlobalMind's paper gives a number
    published: tuple[Figures, ...] = ()  # a scene's first figures are those of the `paper` preset as it stands
    scene_options: dict[str, dict[str, Any]] = field(default_factory=dict)  # where the paper departs from that preset
    remark: str = ""


@dataclass(frozen=True)
class StandardScene:
    """One version of a scene. Versions share names, so shape and reference tell them apart."""

    name: str
    shape: tuple[int, int]  # rows, columns
    bands: int
    changed: int
    unchanged: int


SCENES = (
    StandardScene("Farmland 450", (450, 140), 155, 18_277, 44_723),
    StandardScene("Farmland 420", (420, 140), 154, 18_383, 40_417),
    StandardScene("Hermiston 307", (307, 241), 154, 16_676, 57_311),
    StandardScene("Hermiston 390", (390, 200), 242, 9_986, 68_014),
    StandardScene("River", (463, 241), 198, 9_698, 101_885),
    StandardScene("Bay Area", (600, 500), 224, 39_270, 34_211),
    StandardScene("Santa Barbara", (984, 740), 224, 52_134, 80_418),
)

PROTOCOLS = {
    "cdformer": Protocol(
        "CDFormer",
        share=0.03,
        scores_training=True,
        published=(
            Figures("Farmland 420", 0.9628, None, {"heads": 2}),  # its table II, which has no kappa
            Figures("Farmland 420", 0.9647, 0.9185, {"heads": 8}),
            Figures("Hermiston 307", 0.9551, 0.8685, {"heads": 2}),
            Figures("Hermiston 307", 0.9512, None, {"heads": 8}),
        ),
    ),
    # Its Farmland and Hermiston are left out: the paper does not say which versions they are.
    "glaformer": Protocol(
        "GLAFormer",
        share=0.03,
        by_class=False,
        validation=0.02,
        published=(Figures("River", 0.9781, 0.8372),),
        remark=translatable("The paper's overall accuracy and kappa cannot both be right for this scene."),
    ),
    "chmffn": Protocol(
        "CHMFFN",
        share=0.3,
        published=(
            Figures("Farmland 420", 0.9861, 0.9677),
            Figures("Hermiston 307", 0.9799, 0.9424),
            Figures("Hermiston 390", 0.9964, 0.9841),
            Figures("River", 0.9830, 0.8926),
        ),
    ),
    "globalmind": Protocol(
        "GlobalMind",
        count=500,
        scores_training=True,
        repeats=10,
        published=(
            Figures("Hermiston 307", 0.9556, 0.8781),
            Figures("Farmland 450", 0.9700, 0.9284),
            Figures("River", 0.9605, 0.7690),
            Figures("Bay Area", 0.9815, 0.9629),
            Figures("Santa Barbara", 0.9865, 0.9717),
        ),
        scene_options={"Bay Area": {"axes": "columns-rows"}, "Santa Barbara": {"axes": "columns-rows"}},
    ),
}


def protocol_of(job: BenchmarkJob) -> Protocol:
    """The job's protocol. With another amount of training, the published figures no longer belong to it."""
    name = job.protocol or (job.method.model if job.method.model in PROTOCOLS else "cdformer")
    if name not in PROTOCOLS:
        text = tr('{name} cannot be "{value}". Choose one of: {choices}.')
        raise InputError(text.format(name="protocol", value=name, choices=", ".join(PROTOCOLS)))
    for setting, value in (("count", job.count), ("repeats", job.repeats), ("gap", job.gap)):
        if value is not None and value < 1:
            text = tr('{name} cannot be "{value}". Give a whole number from 1 up.')
            raise InputError(text.format(name=setting, value=value))
    if job.share is not None and (job.count is not None or not 0 < job.share < 1):
        raise InputError(tr("Give either a count of training pixels, or a share between 0 and 1, such as 0.03."))
    protocol = replace(PROTOCOLS[name], repeats=job.repeats or PROTOCOLS[name].repeats)
    if (job.share, job.count) in ((None, None), (protocol.share, protocol.count)):
        return protocol
    return replace(protocol, share=job.share, count=job.count, by_class=True, published=())


def is_published(method: Method) -> bool:
    """Whether this is one of the four networks at its published size."""
    return method.model in PROTOCOLS and method.preset == "paper"


def method_on(scene: str | None, method: Method) -> Method:
    """A published network with its paper's settings for this scene. The user's own options come first."""
    if not (scene and is_published(method)):
        return method
    return replace(method, options=PROTOCOLS[method.model].scene_options.get(scene, {}) | method.options)


def takes_pieces(method: Method) -> bool:
    """GlobalMind as published does, unless the user asks for windows."""
    return is_published(method) and method.model == "globalmind" and "window" not in method.options


def pieces_of(method: Method, scene: Window) -> list[Window]:
    """The pieces in which the model takes a scene, or none if it takes patches or windows.

    The longer side is halved until a piece is no larger than the paper's largest. That leaves the paper's three small
    scenes whole, and cuts Bay Area into an upper and a lower half and Santa Barbara into quarters, as the paper does.
    """
    if not takes_pieces(method):
        return []
    width, height = scene.width, scene.height
    while width * height > _LARGEST_PIECE:
        width, height = (width, -(-height // 2)) if height >= width else (-(-width // 2), height)
    return scene.split(width, height)
