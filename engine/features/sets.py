"""The feature sets by name. A model file stores the name and parameters of the set that it was trained on."""

from __future__ import annotations

from dataclasses import asdict, fields
from typing import Any, Union

import numpy as np

from ..arrays import Array
from .context import Context
from .pyramid import Pyramid

FeatureSet = Union[Context, Pyramid]
FEATURE_SETS: dict[str, type[FeatureSet]] = {kind.name: kind for kind in (Context, Pyramid)}
# Model files of format 1 name no feature set. They were all made with this one, whatever the defaults are today.
FORMAT_1 = Context(scales=(1.2, 3.0), variance_floor=0.003)
_PREFIX = "features."


def save_feature_set(features: FeatureSet) -> dict[str, Array]:
    """One array for each parameter, called "features.<set>.<parameter>"."""
    return {f"{_PREFIX}{features.name}.{name}": np.array(value) for name, value in asdict(features).items()}


def load_feature_set(arrays: dict[str, Array]) -> FeatureSet:
    """Find the feature set among a model's arrays. Raises LookupError or ValueError if they describe none."""
    names = {key.split(".")[1] for key in arrays if key.startswith(_PREFIX)}
    if not names:
        return FORMAT_1
    (kind,) = (FEATURE_SETS[name] for name in names)
    stored = {field.name: arrays[f"{_PREFIX}{kind.name}.{field.name}"].tolist() for field in fields(kind)}
    parameters: dict[str, Any] = {
        name: tuple(each) if isinstance(each, list) else each for name, each in stored.items()
    }
    return kind(**parameters)
