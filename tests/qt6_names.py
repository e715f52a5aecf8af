"""Run with PyQt6 on the path: reads dotted names, and prints those that it lacks and all the members that it has.

Two Qts cannot share a process, so the test starts this file apart.
"""

import json
import sys
from functools import reduce
from importlib import import_module

MODULES = ("QtCore", "QtGui", "QtWidgets", "QtNetwork", "QtSvg", "QtXml", "sip")
# qgis.PyQt keeps offering these where Qt 5 had them.
MOVED = {f"QtWidgets.{name}": f"QtGui.{name}" for name in ("QAction", "QActionGroup", "QShortcut")}


def members(package):
    modules = [import_module(f"{package}.{name}") for name in MODULES]
    kinds = [getattr(module, name) for module in modules for name in dir(module)]
    return {member for kind in kinds if isinstance(kind, type) for member in dir(kind)}


def exists(name):
    module, *rest = name.split(".")
    module, *rest = [*MOVED.get(f"{module}.{rest[0]}", f"{module}.{rest[0]}").split("."), *rest[1:]]
    try:
        reduce(getattr, rest, import_module(f"PyQt6.{module}"))
    except (AttributeError, ImportError):
        return False
    return True


if __name__ == "__main__":
    missing = [name for name in json.load(sys.stdin) if not exists(name)]
    json.dump({"missing": missing, "members": sorted(members("PyQt6"))}, sys.stdout)
