"""QGIS 4 runs on PyQt6. These tests check the names that the plugin uses, and nothing else."""

import ast
import json
import os
import subprocess
import sys
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest
import qt6_names
from texts import ROOT

PYQT6 = Path(sys.prefix) / "pyqt6"
TREES = [ast.parse(path.read_text("utf-8")) for path in (ROOT / "plugin").rglob("*.py")]
WRONG = ast.parse(
    "from qgis.PyQt.QtCore import QRegExp, Qt\n"
    "from qgis.core import QgsTask\n"
    "Qt.AlignLeft, Qt.AlignmentFlag.AlignLeft, QgsTask.CanCancel, QgsTask.Flag.CanCancel, dialog.exec_()"
)


def dotted(node):
    if isinstance(node, ast.Attribute):
        return (parent := dotted(node.value)) and [*parent, node.attr]
    return [node.id] if isinstance(node, ast.Name) else []


def names_from(tree, package):
    """Every dotted name that begins with something imported from `package`, spelt from there."""
    imported = {
        alias.asname or alias.name: f"{node.module}.{alias.name}"[len(package) + 1 :]
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and f"{node.module}.".startswith(f"{package}.")
        for alias in node.names
    }
    chains = [chain for chain in map(dotted, ast.walk(tree)) if chain and chain[0] in imported]
    return {*imported.values(), *(".".join([imported[chain[0]], *chain[1:]]) for chain in chains)}


def qgis_names(tree):
    return {f"{module}.{name}" for module in ("core", "gui") for name in names_from(tree, f"qgis.{module}")}


def is_unscoped(name):
    module, *owner, last = name.split(".")
    parent = reduce(getattr, owner, import_module(f"qgis.{module}"))
    kind = type(getattr(parent, last, None))
    return type(kind).__name__ in ("enumtype", "EnumType", "EnumMeta") and not issubclass(parent, (int, kind))


def faults(trees):
    if not PYQT6.is_dir():
        pytest.skip("scripts/setup --checks has not installed PyQt6")
    names = sorted(name for tree in trees for name in names_from(tree, "qgis.PyQt") if "." in name)
    process = subprocess.run(
        [sys.executable, qt6_names.__file__],
        input=json.dumps(names),
        env={**os.environ, "PYTHONPATH": str(PYQT6)},
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    )
    qt6 = json.loads(process.stdout)
    # The class of a method's object is not known, so only a name that all of Qt 6 has dropped can be told.
    nodes = [node for tree in trees for node in ast.walk(tree)]
    modules = {node.name for node in nodes if isinstance(node, ast.alias) and node.name.islower()}
    methods = [node.func for node in nodes if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute)]
    called = {method.attr for method in methods if getattr(method.value, "id", "") not in modules}
    ours = {node.name for node in nodes if isinstance(node, ast.FunctionDef)}
    ours |= {node.id for node in nodes if isinstance(node, ast.Name)}
    in_qgis = {
        member for kind in vars(import_module("qgis.core")).values() if isinstance(kind, type) for member in vars(kind)
    }
    dropped = (called & qt6_names.members("PyQt5")) - set(qt6["members"]) - ours - (in_qgis - {"exec_"})
    unscoped = {name for tree in trees for name in qgis_names(tree) if is_unscoped(name)}
    return {*qt6["missing"], *dropped, *unscoped}


def test_the_check_finds_what_qt6_dropped():
    assert faults([WRONG]) == {"QtCore.QRegExp", "QtCore.Qt.AlignLeft", "core.QgsTask.CanCancel", "exec_"}


def test_every_qt_name_exists_in_pyqt6_and_every_enum_is_scoped():
    assert faults(TREES) == set()
