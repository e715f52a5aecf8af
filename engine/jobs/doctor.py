"""The job that examines an installation."""

from dataclasses import dataclass


@dataclass(frozen=True)
class DoctorJob:
    """List what is installed, and test it by training a small model."""
