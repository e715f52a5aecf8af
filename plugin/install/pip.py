"""Install an order's packages into an environment with pip."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from ...engine.language import tr
from .builds import encoder_requirement
from .failures import UnsuitablePythonError, failure
from .host import ESSENTIALS, Host
from .order import Order
from .programs import Runner


def pip_arguments(order: Order, settings: str, host: Host = Host()) -> list[str]:  # noqa: B008
    """`settings` is what "pip config list" prints, and `host` describes the Python that runs pip."""
    arguments = ["-m", "pip", "install", "--only-binary=:all:", "--no-user", "--no-input", "--progress-bar=off"]
    if order.wheels:
        arguments += ["--no-index", "--find-links", order.wheels]
    arguments += ESSENTIALS
    if order.build is None:
        return arguments
    from_index = bool(order.build.index) and not (order.wheels or re.search(r"\.(find-links|no-index)=", settings))
    if from_index:
        # An extra index leaves the user's mirror in force. Its builds, such as 2.13.0+cpu, rank above the plain ones.
        arguments += ["--extra-index-url", order.build.index]
    arguments.append(order.build.requirement(host.version, from_index))
    # The networks run without the encoder, so a folder of wheels need not hold its library.
    if not order.wheels or any(Path(order.wheels).glob("transformers-*.whl")):
        arguments.append(encoder_requirement(host))
    return arguments


def run_pip(order: Order, python: Path, host: Host, scratch: Path, runner: Runner) -> None:
    """`host` describes `python`. Its GDAL is built against its NumPy, so pip may not put another in front of that."""
    variables = {
        **dict.fromkeys(("TMPDIR", "TEMP", "TMP"), str(scratch)),  # /tmp can be smaller than PyTorch
        "PIP_REQUIRE_VIRTUALENV": str(int(runner.host.is_own(python))),  # never write into QGIS's own folders
        "PIP_DISABLE_PIP_VERSION_CHECK": "1",
    }
    runner = replace(runner, variables={**runner.variables, **variables})
    has_pip, settings = runner.run(python, ["-m", "pip", "config", "list"], quiet=True)  # it can hold passwords
    if not has_pip:
        if not runner.run(python, ["-m", "ensurepip"])[0]:
            text = tr('The Python of QGIS has no pip. Install the system package "python3-pip" first.')
            raise UnsuitablePythonError(text)
        settings = runner.run(python, ["-m", "pip", "config", "list"], quiet=True)[1]
    constraints = scratch / "constraints.txt"
    constraints.write_text(f"numpy=={host.numpy}\n")
    done, output = runner.run(python, [*pip_arguments(order, settings, host), "--constraint", str(constraints)])
    if not done:
        raise failure(output, host.version)
