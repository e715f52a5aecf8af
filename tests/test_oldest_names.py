"""A quick guard for Python 3.9, NumPy 1.20, SciPy 1.5 and GDAL 3.3, which scripts/test-stacks runs for real.

A line that uses a newer name only where it exists says so with the comment "# newer:" and the reason.
"""

import ast
import io
import re
import sys

import oldest_names
import pytest
from texts import ROOT, sources

OLDEST = oldest_names.recorded()
NEWER_STANDARD = set(getattr(sys, "stdlib_module_names", ())) - {*OLDEST["standard"], "winreg", "msvcrt"}


def executed(node, with_annotations):
    """The nodes below `node`, less those that only a type checker reads."""
    yield node
    if isinstance(node, ast.If) and ast.unparse(node.test).endswith("TYPE_CHECKING"):
        children = node.orelse
    else:
        read = with_annotations is True or (with_annotations == "fields" and isinstance(node, ast.AnnAssign))
        unread = () if read else (getattr(node, "annotation", None), getattr(node, "returns", None))
        children = [child for child in ast.iter_child_nodes(node) if child not in unread]
    for child in children:
        yield from executed(child, with_annotations)


def imports(node):
    """The local names that a statement binds, each with its dotted name."""
    if isinstance(node, ast.Import):
        return {alias.asname or alias.name: alias.name for alias in node.names}
    if isinstance(node, ast.ImportFrom) and node.module != "__future__":
        return {alias.asname or alias.name: f"{'.' * node.level}{node.module}.{alias.name}" for alias in node.names}
    return {}


def dotted(node, imported):
    if isinstance(node, ast.Attribute):
        return (parent := dotted(node.value, imported)) and f"{parent}.{node.attr}"
    if isinstance(node, ast.Name):
        return imported.get(node.id, f"builtins.{node.id}" if node.id in OLDEST["modules"]["builtins"] else "")
    return ""


def is_missing(name):
    parts = name.split(".")
    steps = [(".".join(parts[:end]), parts[end]) for end in range(1, len(parts)) if not parts[end].startswith("_")]
    return parts[0] in NEWER_STANDARD or any(part not in OLDEST["modules"].get(at, [part]) for at, part in steps)


def faults_of(node, imported, newer_methods):
    yield from filter(is_missing, [*imports(node).values(), dotted(node, imported)])
    if isinstance(node, ast.Call):
        module, _, name = dotted(node.func, imported).rpartition(".")
        if (known := OLDEST["modules"].get(module, {}).get(name)) is not None:
            yield from (f"{module}.{name}({word.arg}=)" for word in node.keywords if word.arg not in (*known, None))
        if not module and getattr(node.func, "attr", "") in newer_methods:
            yield f".{node.func.attr}()"
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.BitOr):
        sides = {ast.unparse(side).partition("[")[0] for side in (node.left, node.right)}
        if sides & {"None", "str", "int", "float", "list", "tuple", "dict"}:
            yield "a union of types with |"


def faults(code, newer_methods, with_annotations=False):
    nodes, lines = list(executed(ast.parse(code, feature_version=(3, 9)), with_annotations)), code.splitlines()
    imported = {local: name for node in nodes for local, name in imports(node).items()}
    found = {(node.lineno, fault) for node in nodes for fault in faults_of(node, imported, newer_methods)}
    return sorted((line, fault) for line, fault in found if "# newer:" not in lines[line - 1])


@pytest.mark.parametrize(
    ("code", "fault"),
    [
        ("from numpy.typing import NDArray", "numpy.typing.NDArray"),
        ("import numpy as np; np.quantile(x, 0.5, method='lower')", "numpy.quantile(method=)"),
        ("from scipy import ndimage; ndimage.gaussian_filter(x, 1, axes=0)", "scipy.ndimage.gaussian_filter(axes=)"),
        ("from osgeo import gdal; gdal.GDT_Int8", "osgeo.gdal.GDT_Int8"),
        ("from itertools import pairwise", "itertools.pairwise"),
        ("import tomllib", "tomllib"),
        ("zip(a, b, strict=True)", "builtins.zip(strict=)"),
        ("number.bit_count()", ".bit_count()"),
        ("Name = str | None", "a union of types with |"),
    ],
)
def test_the_guard_finds_what_is_newer(code, fault):
    assert faults(code, oldest_names.methods() - set(OLDEST["methods"])) == [(1, fault)]


@pytest.mark.slow
def test_the_source_uses_only_names_that_the_oldest_stack_has():
    codes = {path: path.read_text("utf-8") for path in sources()}
    ours = set(re.findall(r"def (\w+)", "".join(codes.values())))
    # These are new as methods of NumPy's arrays or of paths, but torch and the standard library have long had them.
    newer_methods = oldest_names.methods() - set(OLDEST["methods"]) - ours - {"to_device", "device", "info", "move"}
    newer_methods -= {*dir(io.BytesIO), *dir(io.TextIOWrapper)}  # every file has them, and newer GDAL's VSIFile too
    found = []
    for path, code in codes.items():
        # The annotations of a job's fields are evaluated when the job is read from JSON.
        with_annotations = "from __future__ import annotations" not in code or (path.parent.name == "jobs" and "fields")
        methods = newer_methods if "qgis" not in code else set()  # Qt's and QGIS's methods are not on record
        found += [f"{path.relative_to(ROOT)}:{n}: {fault}" for n, fault in faults(code, methods, with_annotations)]
    assert not found, "\n".join(found)
