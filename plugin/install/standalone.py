"""Make the self-contained environment: a Python, GDAL and PyTorch from conda-forge, which use nothing of QGIS.

It serves where QGIS's Python cannot load pip's compiled packages. The notarised QGIS for the Mac, for one, may load
only code that its own makers signed.
"""

from __future__ import annotations

import os
from dataclasses import replace
from pathlib import Path

from .builds import NEWEST_TORCH, OLDEST_TORCH
from .failures import failure
from .host import ESSENTIALS, Host
from .micromamba import fetch_micromamba
from .order import Order
from .programs import Runner
from .variables import store_variables

DOWNLOAD_MB, ROOM_MB = 250, 1800  # besides PyTorch
_PYTHON = (3, 12)
_GDAL = ("gdal=3.12", "libgdal-jp2openjpeg", "libgdal-hdf4", "libgdal-hdf5", "libgdal-netcdf", "libgdal-xls")


def conda_packages(order: Order, host: Host) -> list[str]:
    packages = ["python={}.{}".format(*_PYTHON), "pip", "numpy=2", *ESSENTIALS, "requests", *_GDAL]
    if order.build and order.build.device != "cuda":
        # pip's PyTorch brings an OpenMP library of its own, and on the Mac it aborts beside that of conda's NumPy.
        return [*packages, f"pytorch[version='>={OLDEST_TORCH},<={NEWEST_TORCH}',build='cpu*']"]
    # pip adds a CUDA build afterwards. OpenBLAS needs no OpenMP on Windows and Linux, whereas MKL would.
    return packages if host.system == "darwin" else [*packages, "libblas=*=*openblas"]


def create(order: Order, prefix: Path, scratch: Path, runner: Runner) -> Host:
    """Make the environment `prefix`, and describe its Python. The user's own conda environments are left alone."""
    variables = {
        "MAMBA_ROOT_PREFIX": str(scratch),
        "CONDA_PKGS_DIRS": str(scratch / "p"),  # short, for Windows's limit on paths
        "MAMBA_ALLOW_SOFTLINKS": "false",  # they would point into `scratch`, which is deleted
    }
    if certificates := os.environ.get("PIP_CERT"):
        variables["MAMBA_SSL_VERIFY"] = certificates
    runner = replace(runner, variables={**runner.variables, **variables})
    arguments = ["create", "--yes", "--prefix", str(prefix), "--override-channels", "--channel", "conda-forge"]
    done, output = runner.run(fetch_micromamba(scratch, runner), [*arguments, *conda_packages(order, runner.host)])
    if not done:
        raise failure(output, _PYTHON)
    # What "pip install --user" gave another Python of this version would otherwise take precedence.
    store_variables(prefix, {"PYTHONNOUSERSITE": "1"})
    numpy = next((prefix / "conda-meta").glob("numpy-[0-9]*.json")).name.split("-")[1]
    return replace(runner.host, version=_PYTHON, numpy=numpy)
