"""Every model's name, description and options. Menus read this, so it loads without numpy or torch."""

from __future__ import annotations

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..jobs.detection import DEVICES, PRESETS, Method, require_count
from ..language import tr, translatable
from .classical.entries import CLASSICAL
from .entry import Entry, Option
from .networks.entries import NETWORKS

if TYPE_CHECKING:
    from .interface import Model

ENTRIES = (
    Entry(
        "quick",
        translatable("Quick"),
        translatable("Small neural networks on colour, texture and context. Takes seconds. Start here."),
        "quick:Quick",
    ),
    Entry(
        "deep",
        translatable("Deep"),
        translatable("Adds shape and a pretrained encoder to Quick. The most accurate, above all on buildings."),
        "networks.deep:Deep",
        network=True,
        options=(
            Option("encoder", translatable("Use the pretrained encoder")),
            Option("steps", translatable("Training steps"), int),
        ),
        encoder=True,
    ),
    *NETWORKS,
    *CLASSICAL,
)
MODELS = {entry.name: entry for entry in ENTRIES}


def entry_of(name: str) -> Entry:
    if name not in MODELS:
        raise InputError(
            tr('There is no model "{name}". Choose one of: {choices}.').format(name=name, choices=", ".join(MODELS))
        )
    return MODELS[name]


def create(method: Method, device: str = "auto") -> Model:
    """An unfitted model."""
    entry = entry_of(method.model)
    _require("preset", method.preset, PRESETS)
    _require("device", device, DEVICES)
    options = {option.name: option for option in entry.options}
    for name, value in method.options.items():
        if name not in options:
            raise InputError(
                tr('The model {model} has no option "{name}". "changescope models" lists its options.').format(
                    model=entry.name, name=name
                )
            )
        _check(options[name], value)
    if entry.network and find_spec("torch") is None:
        raise InputError(
            tr(
                "The model {model} needs PyTorch, which is not installed. Install it from the ChangeScope "
                'panel or with "pip install torch", or choose the model "quick".'
            ).format(model=entry.name)
        )
    module, name = entry.code.split(":")
    model: Model = getattr(import_module(f".{module}", __package__), name)(method, device)
    return model


def _check(option: Option, value: Any) -> None:
    if option.choices or option.kind is bool:
        _require(option.name, value, option.choices or (True, False))
    else:
        require_count(option.name, value)


def _require(name: str, value: Any, choices: tuple[Any, ...]) -> None:
    if value not in choices:
        raise InputError(
            tr('{name} cannot be "{value}". Choose one of: {choices}.').format(
                name=name, value=value, choices=", ".join(map(str, choices))
            )
        )
