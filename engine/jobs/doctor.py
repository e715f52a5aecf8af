"""The job that examines an installation."""

from dataclasses import dataclass


@dataclass(frozen=True)
class DoctorJob:
    """Say what is installed, and try it with a small real training."""
