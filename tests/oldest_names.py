"""Record the names that the oldest supported stack has. scripts/test-stacks runs this file with that stack's Python."""

import gzip
import inspect
import json
import sys
import sysconfig
import warnings
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

RECORD = Path(__file__).with_suffix(".json.gz")
_LIBRARIES = {
    "numpy": "fft lib lib.format lib.stride_tricks linalg ma polynomial random typing",
    "scipy": "cluster cluster.hierarchy cluster.vq fft integrate interpolate io io.matlab linalg ndimage optimize "
    "signal sparse sparse.csgraph sparse.linalg spatial spatial.distance special stats",
    "osgeo": "gdal gdal_array gdalconst ogr osr",
    "torch": "backends backends.cuda backends.cudnn backends.mps cuda nn nn.functional nn.init nn.utils optim",
    "jinja2": "",
    "requests": "adapters exceptions",
    "urllib3": "util util.retry",
    "collections": "abc",
    "concurrent": "futures",
    "importlib": "machinery metadata resources util",
    "os": "path",
    "urllib": "parse request",
}
# Importing the first few has side effects. The names of the last depend on the system.
_NOT_RECORDED = {"antigravity", "this", "idlelib", "tkinter", "turtle", "turtledemo", "test", "lib2to3", "ctypes"}
# The class of a method's object is not known from the source, so the members of all these classes are pooled.
_WITH_METHODS = ("builtins", "pathlib", "datetime", "numpy", "numpy.random", "osgeo.gdal", "osgeo.ogr", "osgeo.osr")


def methods():
    values = [value for name in _WITH_METHODS for value in vars(import_module(name)).values()]
    return {name for value in values if isinstance(value, type) for name in dir(value) if not name.startswith("_")}


def keywords(value):
    """The keyword arguments that `value` takes, or None if it may take any."""
    if value is zip:  # it has no signature, and "strict" is a common slip
        return []
    try:
        parameters = inspect.signature(value).parameters.values()
    except Exception:
        return None
    return None if any(each.kind is each.VAR_KEYWORD for each in parameters) else [each.name for each in parameters]


def record():
    library = Path(sysconfig.get_path("stdlib"))
    standard = {
        *sys.builtin_module_names,
        *(m.name for m in iter_modules([str(library), str(library / "lib-dynload")])),
    }
    names = {name for name in standard - _NOT_RECORDED if not name.startswith("_")} | set(_LIBRARIES)
    names |= {f"{package}.{part}" for package, parts in _LIBRARIES.items() for part in parts.split()}
    modules = {}
    for name in sorted(names):
        with suppress(ImportError):
            module = import_module(name)
            members = {*dir(module), *dir(type(module))}  # torch's backends have properties
            members |= {found.name for found in iter_modules(getattr(module, "__path__", []))}
            modules[name] = {key: keywords(getattr(module, key, None)) for key in members if key[0] != "_"}
    for name in modules:
        parent, _, child = name.rpartition(".")
        if parent:
            modules[parent].setdefault(child, None)
    return {"standard": sorted(standard), "modules": modules, "methods": sorted(methods())}


def recorded():
    return json.loads(gzip.decompress(RECORD.read_bytes()))


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    found = record()
    if not RECORD.exists() or recorded() != found:
        RECORD.write_bytes(gzip.compress(json.dumps(found, sort_keys=True).encode(), mtime=0))
        print(f"Rewrote {RECORD}")
