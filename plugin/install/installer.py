"""Install the packages that QGIS's Python lacks into the private environment."""

from __future__ import annotations

import os
import re
import shutil
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from ...engine.errors import InputError
from ...engine.language import tr, translatable
from .builds import REQUIREMENT, Build, encoder_requirement
from .host import ESSENTIALS, Host
from .private import PrivateEnvironment
from .programs import Runner

_ESSENTIALS_DOWNLOAD_MB, _ESSENTIALS_DISK_MB = 40, 150
_TRY_ESSENTIALS = "import sys, numpy, scipy.ndimage, jinja2, osgeo.gdal_array; sys.exit(sys.version_info < (3, 9))"
_TRY_TORCH = "import numpy, torch; torch.from_numpy(numpy.ones(2)).sum()"
# What pip prints, and the remedy. A failed connection also ends in "No matching distribution", so that is last.
_ADVICE = (
    ("No space left|Errno 28", translatable("The disk is full. Free some space and install again.")),
    (
        "CERTIFICATE_VERIFY_FAILED",
        translatable(
            "The download's certificate is not trusted. Ask your administrator for the network's certificate "
            "and name its file in the variable PIP_CERT, or install from a folder of wheels."
        ),
    ),
    (
        "ProxyError|SOCKS|ConnectionError|ConnectTimeout|timed out|Connection broken|connection broken",
        translatable("The download failed. Check the connection and QGIS's proxy, or install from a folder of wheels."),
    ),
    (
        "Long Path|WinError 206",
        translatable("A path is too long for Windows. Turn on long paths, or use a QGIS profile with a shorter path."),
    ),
    (
        "No matching distribution",
        translatable("A package was not found for this machine and Python {version}. The log names it."),
    ),
)


@dataclass(frozen=True)
class Order:
    """What to install, and from where."""

    build: Build | None  # None for no PyTorch
    essentials: tuple[str, ...] = ()  # those that QGIS lacks
    wheels: str = ""  # a folder to use in place of the network

    @property
    def download_mb(self) -> int:
        return (self.build.download_mb if self.build else 0) + (_ESSENTIALS_DOWNLOAD_MB if self.essentials else 0)

    @property
    def room_mb(self) -> int:
        """The downloads stay on the disk until all is unpacked."""
        unpacked = (self.build.disk_mb if self.build else 0) + (_ESSENTIALS_DISK_MB if self.essentials else 0)
        return self.download_mb + unpacked


def install(order: Order, private: PrivateEnvironment, runner: Runner) -> None:
    """An earlier install stays in use unless this one succeeds."""
    try:
        folder = private.new_folder()
        if shutil.disk_usage(folder).free < order.room_mb * 1e6:
            text = tr("Installing needs {size} MB of free space in {folder}. Free some space and install again.")
            raise InputError(text.format(size=order.room_mb, folder=private.root))
        private.link(folder, runner)
        python = private.python_in(folder)
        _run_pip(order, python, folder / "tmp", runner)
        if order.build is None:
            _require_essentials(python, runner)
        elif not examine(python, runner):
            raise InputError(tr("PyTorch was installed but does not start. The log says why."))
        private.adopt(folder, order.build is not None)
    except OSError as error:
        text = tr('Cannot write to "{folder}". Check that the disk has room, or choose another folder.')
        raise InputError(text.format(folder=private.root)) from error
    finally:
        private.sweep()


def examine(python: Path, runner: Runner) -> bool:
    """Whether `python` has a working PyTorch. Raises InputError if it cannot run the engine at all."""
    _require_essentials(python, runner)
    return runner.run(python, ["-c", _TRY_TORCH])[0]


def _require_essentials(python: Path, runner: Runner) -> None:
    if not runner.run(python, ["-c", _TRY_ESSENTIALS])[0]:
        text = tr('"{path}" is not a Python 3.9 or newer with GDAL, NumPy, SciPy and Jinja2. The log says what failed.')
        raise InputError(text.format(path=python))


def megabytes_in(folder: Path) -> float:
    """The size of a folder. It drives the progress bar, because pip reports its progress only to a terminal."""
    size = 0
    for parent, _, names in os.walk(folder):
        for name in names:
            with suppress(OSError):  # pip moves files while we count
                size += Path(parent, name).lstat().st_size
    return size / 1e6


def pip_arguments(order: Order, settings: str) -> list[str]:
    """`settings` is what "pip config list" prints."""
    arguments = ["-m", "pip", "install", "--only-binary=:all:", "--no-user", "--no-input", "--progress-bar=off"]
    if order.wheels:
        arguments += ["--no-index", "--find-links", order.wheels]
    elif order.build and order.build.index and not re.search(r"\.(find-links|no-index)=", settings):
        # An extra index leaves the user's mirror in force. Its builds, such as 2.13.0+cpu, rank above the plain ones.
        arguments += ["--extra-index-url", order.build.index]
    arguments += [*ESSENTIALS, *([REQUIREMENT] if order.build else [])]
    # The networks run without the encoder, so a folder of wheels need not hold its library.
    if order.build and (not order.wheels or any(Path(order.wheels).glob("transformers-*.whl"))):
        arguments.append(encoder_requirement(Host()))
    return arguments


def _run_pip(order: Order, python: Path, scratch: Path, runner: Runner) -> None:
    scratch.mkdir()
    variables = {
        **dict.fromkeys(("TMPDIR", "TEMP", "TMP"), str(scratch)),  # /tmp can be smaller than PyTorch
        "PIP_REQUIRE_VIRTUALENV": "1",
        "PIP_DISABLE_PIP_VERSION_CHECK": "1",
    }
    runner = replace(runner, variables={**runner.variables, **variables})
    has_pip, settings = runner.run(python, ["-m", "pip", "config", "list"], quiet=True)  # it can hold passwords
    if not has_pip:
        if not runner.run(python, ["-m", "ensurepip"])[0]:
            raise InputError(tr('The Python of QGIS has no pip. Install the system package "python3-pip" first.'))
        settings = runner.run(python, ["-m", "pip", "config", "list"], quiet=True)[1]
    # QGIS's GDAL is built against QGIS's NumPy, so pip may not put another in front of it.
    constraints = scratch / "constraints.txt"
    constraints.write_text(f"numpy=={runner.host.numpy}\n")
    done, output = runner.run(python, [*pip_arguments(order, settings), "--constraint", str(constraints)])
    shutil.rmtree(scratch, ignore_errors=True)
    if not done:
        advice = next((text for pattern, text in _ADVICE if re.search(pattern, output)), None)
        version = "{}.{}".format(*runner.host.version)
        raise InputError(tr(advice).format(version=version) if advice else tr("Installing failed. The log says why."))
