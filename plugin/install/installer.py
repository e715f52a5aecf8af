"""Install the packages that QGIS's Python lacks into the private environment, and check that they work."""

from __future__ import annotations

import shutil
from dataclasses import replace
from pathlib import Path

from ...engine.errors import InputError
from ...engine.language import tr
from . import standalone
from .builds import Build
from .failures import UnsuitablePythonError
from .order import Order
from .pip import run_pip
from .private import PrivateEnvironment
from .programs import Runner, Stage

_TRY_ESSENTIALS = "import sys, numpy, scipy.ndimage, jinja2, osgeo.gdal_array; sys.exit(sys.version_info < (3, 9))"
_TRY_TORCH = "import numpy, torch; torch.from_numpy(numpy.ones(2)).sum()"
# torch.cuda.is_available() is also true for a card that the build has no kernels for. Only a calculation shows that.
_TRY_GPU = (
    "import sys, torch; ones = torch.ones(1, 1, 3, 3, device=sys.argv[1]); "
    "sys.exit(torch.conv2d(ones @ ones, ones).sum().item() != 27)"
)


def install(order: Order, private: PrivateEnvironment, runner: Runner) -> str:
    """Return what the user should know of the result, if anything. An earlier install stays unless this succeeds."""
    try:
        try:
            python = _install(order, private, runner)
        except UnsuitablePythonError as error:
            if order.standalone or order.wheels:  # a folder of wheels means that there is no network
                raise
            runner.log(str(error))
            python = _install(replace(order, standalone=True), private, runner)
    except OSError as error:
        text = tr('Cannot write to "{folder}". Check that the disk has room, or choose another folder.')
        raise InputError(text.format(folder=private.root)) from error
    finally:
        private.sweep()
    return _try_gpu(order.build, python, runner) if order.build else ""


def _install(order: Order, private: PrivateEnvironment, runner: Runner) -> Path:
    folder, stage = private.new_folder(), tr("Installing")
    room = order.room_mb + (standalone.ROOM_MB if order.standalone else 0)
    if shutil.disk_usage(folder).free < room * 1e6:
        text = tr("Installing needs {size} MB of free space in {folder}. Free some space and install again.")
        raise InputError(text.format(size=room, folder=private.root))
    if order.standalone:
        text = tr("Installing a self-contained Python with its own GDAL, about {size} MB")
        stage = text.format(size=order.download_mb + standalone.DOWNLOAD_MB)
    runner.begin(Stage(stage, folder, room))
    scratch = folder / "tmp"
    scratch.mkdir()
    if order.standalone:
        host = standalone.create(order, private.prefix_in(folder), scratch, runner)
    else:
        host = private.host
        private.link(folder, runner)
    python = private.python_in(folder, order.standalone)
    run_pip(order, python, host, scratch, runner)
    shutil.rmtree(scratch, ignore_errors=True)
    _require_essentials(python, runner)
    if order.build and not _has_torch(python, runner):
        raise UnsuitablePythonError(tr("PyTorch was installed but does not start. The log says why."))
    private.adopt(folder, order.build is not None, order.standalone)
    return python


def examine(python: Path, runner: Runner) -> bool:
    """Whether `python` has a working PyTorch. Raises InputError if it cannot run the engine at all."""
    _require_essentials(python, runner)
    return _has_torch(python, runner)


def _require_essentials(python: Path, runner: Runner) -> None:
    if not runner.run(python, ["-c", _TRY_ESSENTIALS])[0]:
        text = tr('"{path}" is not a Python 3.9 or newer with GDAL, NumPy, SciPy and Jinja2. The log says what failed.')
        raise UnsuitablePythonError(text.format(path=python))


def _has_torch(python: Path, runner: Runner) -> bool:
    return runner.run(python, ["-c", _TRY_TORCH])[0]


def _try_gpu(build: Build, python: Path, runner: Runner) -> str:
    # The install is in use by now, so Cancel has nothing left to stop.
    if build.device == "cpu" or replace(runner, cancelled=bool).run(python, ["-c", _TRY_GPU, build.device])[0]:
        return ""
    remedy = (
        tr('Update NVIDIA\'s driver, restart QGIS, and choose "Install or repair" under "Set-up".')
        if build.device == "cuda"
        else tr("A newer macOS may be needed.")
    )
    return (
        f"{tr('A test on the graphics card failed, so the networks will run on the CPU. The log says why.')} {remedy}"
    )
