"""The job that runs a paper's protocol."""

from dataclasses import dataclass
from typing import Optional

from .detection import Method, Resources
from .inputs import Images, Samples


@dataclass(frozen=True)
class BenchmarkJob:
    """Train on pixels drawn from a reference and score on the reference, several times over."""

    images: Images
    reference: tuple[Samples, ...]  # one map, or one file for each class
    out: str
    method: Method = Method()
    protocol: str = ""  # empty for that of the model's own paper, or else CDFormer's
    share: Optional[float] = None  # of each class, in place of the protocol's
    count: Optional[int] = None  # pixels of each class, in place of the protocol's
    repeats: Optional[int] = None
    gap: Optional[int] = None  # buffer in pixels between training and test blocks; None for the model's patch size
    resources: Resources = Resources()
