"""The process that QGIS starts, by this file's path, to run the engine. They exchange JSON lines.

In:  {"id": 1, "command": "detect", "job": {...}}
Out: a Feedback's events, then a "result" or an "error", each with the request's id.
"""

from __future__ import annotations

import importlib.util
import json
import os
import queue
import sys
import threading
import traceback
from pathlib import Path
from typing import Any, TextIO


def serve() -> None:
    """Answer requests in order, until standard input closes."""
    from .process import prepare_process

    prepare_process()
    # What a library prints must not land between the answers.
    answers = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    # On Windows, loading a library can block while another thread waits on standard input itself.
    source = os.fdopen(os.dup(0), encoding="utf-8")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    waiting: queue.SimpleQueue[str] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(source, waiting), daemon=True).start()
    while True:
        _answer(json.loads(waiting.get()), answers)


def _listen(source: TextIO, waiting: queue.SimpleQueue[str]) -> None:
    for line in source:
        if line.strip():
            waiting.put(line)
    os._exit(0)  # QGIS has gone, perhaps by a crash, and nobody waits for the running job.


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
    """The plugin's folder may have any name, and its neighbours, the other plugins, must stay off the path."""
    root = Path(__file__).resolve().parents[1]
    sys.path[:] = [entry for entry in sys.path if Path(entry).resolve() != root / "engine"]
    spec = importlib.util.spec_from_file_location("changescope", root / "__init__.py")
    if spec and spec.loader:
        sys.modules["changescope"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["changescope"])


if __name__ == "__main__":
    _import_as_changescope()
    importlib.import_module("changescope.engine.worker").serve()
