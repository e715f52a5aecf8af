"""The job that installs the weights of the pretrained encoder."""

from dataclasses import dataclass

from ..errors import InputError
from ..language import tr


@dataclass(frozen=True)
class EncoderJob:
    """Download the weights, or copy them from `folder`. With neither, only look whether they are in place."""

    download: bool = False
    folder: str = ""

    def __post_init__(self) -> None:
        if self.download and self.folder:
            raise InputError(tr("Either download the encoder or give its folder, but not both."))
