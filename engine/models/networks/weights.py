"""Which pretrained weights the encoder uses, and where they are kept. The panel reads this, so it loads no torch."""

from __future__ import annotations

import hashlib
import os
from importlib.util import find_spec
from pathlib import Path

from ...errors import InputError
from ...language import tr

TITLE = "DINOv2-small"
REPOSITORY = "facebook/dinov2-small"
REVISION = "ed25f3a31f01632728cabb09d1542f84ab7b0056"  # pragma: allowlist secret
FILE = "model.safetensors"
SHA256 = "ae1e99fcefd534ed978cdeb8326f08030c96e28b7a81ffcbc98a857c84d14be1"  # pragma: allowlist secret
BYTES = 88_249_960
LICENCE = "Apache 2.0"
URL = f"https://huggingface.co/{REPOSITORY}/resolve/{REVISION}/{FILE}"


def weights_path() -> Path:
    """The file's place in the Hugging Face cache, which other programs share and the usual variables move."""
    variable = os.environ.get
    home = variable("HF_HOME") or Path(variable("XDG_CACHE_HOME") or "~/.cache", "huggingface")
    cache = variable("HF_HUB_CACHE") or variable("HUGGINGFACE_HUB_CACHE") or Path(home, "hub")
    folder = Path(os.path.expandvars(cache)).expanduser()
    return folder / f"models--{REPOSITORY.replace('/', '--')}" / "snapshots" / REVISION / FILE


def has_weights() -> bool:
    """Whether a file of the right size is in place. Loading it also checks its checksum."""
    try:
        return weights_path().stat().st_size == BYTES
    except OSError:
        return False


def is_genuine(path: Path) -> bool:
    """Whether `path` holds exactly the pinned weights."""
    digest = hashlib.sha256()
    with path.open("rb") as stream:
        while chunk := stream.read(1 << 20):
            digest.update(chunk)
    return digest.hexdigest() == SHA256


def describe_weights() -> str:
    """What the user should know before downloading."""
    text = tr("The encoder is Meta's {name}: {size} MB from huggingface.co, under the licence {licence}.")
    return text.format(name=TITLE, size=round(BYTES / 1e6), licence=LICENCE)


def why_unavailable(verify: bool = False) -> str:
    """What the encoder lacks on this computer and how to get it, for the user. Empty if it lacks nothing.

    `verify` also compares the checksum, which reads the whole file.
    """
    if reason := why_no_library():
        return reason
    if has_weights() and (not verify or is_genuine(weights_path())):
        return ""
    text = tr(
        "The weights of the pretrained encoder {name} are missing or damaged. Download them in step 3 of the panel, "
        'or with "changescope encoder --download".'
    )
    return text.format(name=TITLE)


def why_no_library() -> str:
    """Empty if the library that downloads and runs the encoder is installed."""
    text = tr(
        'The pretrained encoder needs the package "transformers". Choose "Install or repair" under "Set-up" in the '
        'panel, or run "pip install transformers".'
    )
    return "" if find_spec("transformers") else text


def require_encoder(checksum: str = SHA256) -> None:
    """Raise InputError unless the encoder with this checksum, which a model file names, can be loaded."""
    if checksum != SHA256:
        text = tr("The model was trained with an encoder that this version does not have. Update the plugin.")
        raise InputError(text)
    if reason := why_unavailable():
        raise InputError(reason)
