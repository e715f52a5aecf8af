"""The versions of the engine's dependencies, with advice for each that is missing or broken."""

from __future__ import annotations

import os
import platform
import sys
from collections.abc import Iterator
from dataclasses import replace
from importlib import import_module

from ... import __version__
from ..language import tr
from ..process import advising_on_gdal, explain_failure
from .findings import Finding
from .hardware import memory_bytes

_LEAST_GDAL = 3_03_00_00  # that of QGIS for the Mac up to 3.40
_LEAST_MEMORY_GB = 3.5  # a machine sold with 4 GB shows a little less


def examine_software() -> Iterator[Finding]:
    yield Finding("ChangeScope", __version__)
    yield Finding(tr("System"), platform.platform())
    yield Finding("Python", f"{platform.python_version()}, {sys.executable}")
    yield _package("NumPy", "numpy", "numpy")
    yield _package("SciPy", "scipy", "scipy.ndimage")
    yield _package("Jinja2", "jinja2", "jinja2")
    yield _requests()
    yield _gdal()
    yield _memory()


def install_advice(package: str) -> str:
    text = tr('Choose "Install or repair" under "Set-up" in the ChangeScope panel, or run "pip install {package}".')
    return text.format(package=package)


def _package(title: str, name: str, compiled_part: str) -> Finding:
    try:
        import_module(compiled_part)
        return Finding(title, import_module(name).__version__)
    except Exception as error:  # a package built for another NumPy fails in many ways
        return Finding(title, explain_failure(error), "failed", install_advice(name))


def _requests() -> Finding:
    found = _package("Requests", "requests", "requests.adapters")
    advice = tr('Only finding and downloading images needs it. Run "pip install requests".')
    return found if found.status == "ok" else replace(found, status="warning", advice=advice)


def _gdal() -> Finding:
    try:
        with advising_on_gdal():
            from osgeo import gdal, osr
    except ImportError as error:
        return Finding("GDAL", explain_failure(error), "failed")
    version = gdal.__version__
    if int(gdal.VersionInfo()) < _LEAST_GDAL:
        return Finding("GDAL", version, "failed", tr("ChangeScope needs GDAL 3.3 or newer. Upgrade QGIS or GDAL."))
    try:
        import_module("osgeo.gdal_array")
    except Exception:
        advice = tr("GDAL was built for another NumPy. Remove the NumPy that pip added, or install GDAL again.")
        return Finding("GDAL", version, "failed", advice)
    try:
        gdal.UseExceptions()
        osr.UseExceptions()
        osr.SpatialReference().ImportFromEPSG(4326)
    except RuntimeError:
        advice = tr("GDAL cannot find its coordinate systems. Remove the variables PROJ_LIB and PROJ_DATA.")
        return Finding("GDAL", version, "failed", advice)
    return Finding("GDAL", version)


def _memory() -> Finding:
    gigabytes = memory_bytes() / 2**30
    found = tr("{size} GB, {cores} processor cores").format(size=f"{gigabytes:.1f}", cores=os.cpu_count())
    if 0 < gigabytes < _LEAST_MEMORY_GB:
        return Finding(tr("Memory"), found, "warning", tr("Close other programs, or lower the memory budget."))
    return Finding(tr("Memory"), found)
