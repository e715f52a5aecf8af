"""How a model describes itself to menus, help and Processing."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Option:
    """A setting of one model. Left unset, the preset decides."""

    name: str
    description: str
    kind: type = bool  # bool, int or str
    choices: tuple[Any, ...] = ()  # none for any positive whole number


@dataclass(frozen=True)
class Entry:
    """One model. `code` is "module:Class", relative to this folder."""

    name: str
    title: str
    description: str
    code: str
    needs_samples: bool = True
    network: bool = False  # needs torch, and has presets
    options: tuple[Option, ...] = ()
    citation: str = ""
    encoder: bool = False  # uses the pretrained encoder, so the panel offers its weights
