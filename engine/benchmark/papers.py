"""Each paper's evaluation protocol, scenes and published figures."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from ..errors import InputError
from ..jobs.benchmark import BenchmarkJob
from ..language import tr, translatable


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
    published: dict[str, tuple[float, float]] = field(default_factory=dict)  # overall accuracy and kappa, by scene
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
        published={"Farmland 420": (0.9647, 0.9185), "Hermiston 307": (0.9551, 0.8685)},
    ),
    # Its Farmland and Hermiston are left out: the paper does not say which versions they are.
    "glaformer": Protocol(
        "GLAFormer",
        share=0.03,
        by_class=False,
        validation=0.02,
        published={"River": (0.9781, 0.8372)},
        remark=translatable("The paper's overall accuracy and kappa cannot both be right for this scene."),
    ),
    "chmffn": Protocol(
        "CHMFFN",
        share=0.3,
        published={
            "Farmland 420": (0.9861, 0.9677),
            "Hermiston 307": (0.9799, 0.9424),
            "Hermiston 390": (0.9964, 0.9841),
            "River": (0.9830, 0.8926),
        },
    ),
    "globalmind": Protocol(
        "GlobalMind",
        count=500,
        scores_training=True,
        repeats=10,
        published={
            "Hermiston 307": (0.9556, 0.8781),
            "Farmland 450": (0.9700, 0.9284),
            "River": (0.9605, 0.7690),
            "Bay Area": (0.9815, 0.9629),
            "Santa Barbara": (0.9865, 0.9717),
        },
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
    return replace(protocol, share=job.share, count=job.count, by_class=True, published={})
