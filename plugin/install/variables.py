"""The environment variables of the programs that the plugin starts.

QGIS's launchers set variables for QGIS's own Python and libraries. A virtual environment of that Python needs most of
them. Any other Python must get none of them, or it would load QGIS's standard library, drivers and data files.
"""

from __future__ import annotations

import json
import os
from pathlib import Path

from qgis.core import QgsProjUtils

from .host import Host

# With the first two, Python takes itself for another program, and does not find the pyvenv.cfg beside it.
_FOR_NO_CHILD = ("PYTHONEXECUTABLE", "__PYVENV_LAUNCHER__", "PYTHONINSPECT", "PYTHONSTARTUP", "VIRTUAL_ENV")
_FOR_QGIS_ONLY = (
    *("PYTHONHOME", "PYTHONPATH", "PYTHONUSERBASE", "PYTHONPLATLIBDIR", "PYQGIS_STARTUP", "OSGEO4W_ROOT"),
    *("GDAL_DATA", "GDAL_DRIVER_PATH", "GDAL_PYTHON_DRIVER_PATH", "GEOTIFF_CSV", "PROJ_LIB", "PROJ_DATA"),
    *("PDAL_DRIVER_PATH", "HDF5_PLUGIN_PATH", "OPENSSL_CONF", "OPENSSL_ENGINES", "OPENSSL_MODULES"),
    *("GISBASE", "GS_LIB", "CONDA_PREFIX", "CONDA_DEFAULT_ENV"),
)
_FAMILIES_FOR_QGIS_ONLY = ("QGIS_", "QT_", "O4W_", "GRASS_")
_SEARCH_PATHS = (
    *("PATH", "LD_LIBRARY_PATH", "LD_PRELOAD"),
    *("DYLD_LIBRARY_PATH", "DYLD_FALLBACK_LIBRARY_PATH", "DYLD_FRAMEWORK_PATH", "DYLD_INSERT_LIBRARIES"),
)


def variables_for(program: str | Path, host: Host = Host()) -> dict[str, str]:  # noqa: B008
    """The whole environment in which to start `program`. The user's proxies, certificates and GDAL options stay."""
    variables = {name: value for name, value in os.environ.items() if name not in _FOR_NO_CHILD}
    variables["PYTHONUTF8"] = "1"
    if host.is_own(Path(program)):
        return _completed(variables, host)
    return _activated(_without_qgis(variables, host), Path(program), host.system)


def _completed(variables: dict[str, str], host: Host) -> dict[str, str]:
    """Add what QGIS tells its libraries by function calls, which a child does not inherit."""
    # These builds are relocated after compiling, and need PYTHONHOME to find their standard library.
    if host.system == "win32" or ".app/Contents" in Path(host.prefix).as_posix():
        variables.setdefault("PYTHONHOME", host.prefix)
    # On the Mac, no variable says where proj.db is. The paths also hold the datum grids of the user's profile.
    folders = [folder for folder in QgsProjUtils.searchPaths() if Path(folder).is_dir()]
    if any(Path(folder, "proj.db").is_file() for folder in folders):
        variables["PROJ_DATA"] = variables["PROJ_LIB"] = os.pathsep.join(folders)
    return variables


def _without_qgis(variables: dict[str, str], host: Host) -> dict[str, str]:
    kept = {
        name: value
        for name, value in variables.items()
        if name not in _FOR_QGIS_ONLY and not name.startswith(_FAMILIES_FOR_QGIS_ONLY)
    }
    if root := host.installation():
        for name in kept.keys() & set(_SEARCH_PATHS):
            # OSGeo4W writes its folders in their short form, such as PROGRA~1, which resolving expands.
            entries = [entry for entry in kept.pop(name).split(os.pathsep) if entry]
            if others := [entry for entry in entries if not Path(os.path.realpath(entry)).is_relative_to(root)]:
                kept[name] = os.pathsep.join(others)
    return kept


def _activated(variables: dict[str, str], python: Path, system: str) -> dict[str, str]:
    """If `python` is that of a conda environment, add what `conda activate` would set for Python and GDAL."""
    prefix = python.parent if system == "win32" else python.parent.parent
    if not (prefix / "conda-meta").is_dir():
        return variables
    library = prefix / "Library" if system == "win32" else prefix
    programs = [prefix, library / "bin", prefix / "Scripts"] if system == "win32" else [prefix / "bin"]
    folders = {
        "CONDA_PREFIX": prefix,
        "GDAL_DATA": library / "share" / "gdal",
        "GDAL_DRIVER_PATH": library / "lib" / "gdalplugins",
        **dict.fromkeys(("PROJ_DATA", "PROJ_LIB"), library / "share" / "proj"),
    }
    return {
        **variables,
        **{name: str(folder) for name, folder in folders.items() if folder.is_dir()},
        "PATH": os.pathsep.join(filter(None, [*map(str, programs), variables.get("PATH")])),
        **_stored_variables(prefix),
    }


def _stored_variables(prefix: Path) -> dict[str, str]:
    """Those of `conda env config vars`."""
    try:
        return dict(json.loads((prefix / "conda-meta" / "state").read_text("utf-8"))["env_vars"])
    except (OSError, ValueError, KeyError, TypeError):
        return {}


def store_variables(prefix: Path, variables: dict[str, str]) -> None:
    """Make `variables` part of the conda environment `prefix`."""
    (prefix / "conda-meta" / "state").write_text(json.dumps({"env_vars": variables}), "utf-8")
