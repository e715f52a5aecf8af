"""ChangeScope as a library. The names here are its whole public surface; the modules below may change."""

from .api import Result, apply, assess, detect, fetch, install_encoder, monitor
from .errors import InputError

__all__ = ["InputError", "Result", "apply", "assess", "detect", "fetch", "install_encoder", "monitor"]
