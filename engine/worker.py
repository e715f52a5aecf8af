"""The process that QGIS starts, by this file's path, to run the engine. They exchange JSON lines.

In:  {"id": 1, "command": "detect", "job": {...}}
Out: a Feedback's events, then a "result" or an "error", each with the request's id.
The log goes to standard error, together with whatever a library prints.
"""

from __future__ import annotations

import faulthandler
import importlib.util
import json
import logging
import os
import queue
import sys
import threading
import traceback
from pathlib import Path
from typing import Any, TextIO


def serve() -> None:
    """Answer requests in order, until standard input closes."""
    from .dispatch import LIVE
    from .logs import LOGGER, logging_to_stderr
    from .process import prepare_process

    prepare_process()
    faulthandler.enable()  # so that a crash inside GDAL or torch leaves a traceback in the log
    # Redirect standard output, so that a library's prints cannot corrupt the JSON lines.
    answers = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    # On Windows, loading a library can block while another thread waits on standard input itself.
    source = os.fdopen(os.dup(0), encoding="utf-8")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    waiting: queue.SimpleQueue[str] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(source, waiting), daemon=True).start()
    with logging_to_stderr():
        while True:
            request = json.loads(waiting.get())
            # The live commands run at every pan and every polygon, so only their failures are logged.
            LOGGER.setLevel(logging.WARNING if request["command"] in LIVE else logging.INFO)
            _answer(request, answers)


def _listen(source: TextIO, waiting: queue.SimpleQueue[str]) -> None:
    for line in source:
        if line.strip():
            waiting.put(line)
    os._exit(0)  # QGIS has quit or crashed, so the running job is abandoned.


def _answer(request: dict[str, Any], answers: TextIO) -> None:
    from .dispatch import run_command
    from .errors import InputError
    from .feedback import Feedback
    from .process import explain_failure

    def send(event: dict[str, Any]) -> None:
        answers.write(json.dumps(event | {"id": request.get("id")}) + "\n")
        answers.flush()

    try:
        send({"event": "result", "value": run_command(request["command"], request["job"], Feedback(send))})
    except Exception as error:
        message, details = explain_failure(error), traceback.format_exc()
        send({"event": "error", "message": message, "bad_input": isinstance(error, InputError), "details": details})


def _import_as_changescope() -> None:
    """Import the plugin's folder under its package name, without putting the other plugins on sys.path."""
    root = Path(__file__).resolve().parents[1]
    sys.path[:] = [entry for entry in sys.path if Path(entry).resolve() != root / "engine"]
    spec = importlib.util.spec_from_file_location("changescope", root / "__init__.py")
    if spec and spec.loader:
        sys.modules["changescope"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["changescope"])


if __name__ == "__main__":
    _import_as_changescope()
    importlib.import_module("changescope.engine.worker").serve()
