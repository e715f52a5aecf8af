"""Show a run's progress and warnings on standard error."""

from __future__ import annotations

import sys
from typing import Any

from ..errors import InputError
from ..feedback import Event
from ..language import tr


class Terminal:
    """Shows a progress bar, warnings and notes on a terminal. A file or a pipe gets no progress bar.

    There the warnings and notes are written when the run ends. After bad input only the error is written, as one line.
    """

    def __init__(self) -> None:
        self._live = sys.stderr is not None and sys.stderr.isatty()
        self._bar: Any = None
        self._lines: list[str] = []

    def __enter__(self) -> Terminal:
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        self._close_bar()
        if not isinstance(error, InputError):
            for line in self._lines:
                print(line, file=sys.stderr)

    def show(self, event: Event) -> None:
        if event["event"] == "progress" and self._live:
            self._advance(event)
        elif event["event"] in ("warning", "note"):
            line = (tr("Warning: {text}") if event["event"] == "warning" else tr("Note: {text}")).format(**event)
            if self._bar is not None:
                self._bar.write(line, file=sys.stderr)
            else:
                self._lines.append(line)

    def _advance(self, event: Event) -> None:
        from tqdm import tqdm

        if self._bar is None:
            self._bar = tqdm(total=1.0, leave=False, bar_format="{desc} {percentage:3.0f}% |{bar}|{postfix}")
        left = event["seconds_left"]
        self._bar.n = min(event["fraction"], 1.0)
        self._bar.set_postfix_str(tr("{time} left").format(time=tqdm.format_interval(left)) if left else "", False)
        self._bar.set_description_str(event["stage"])
        if event["fraction"] >= 1:
            self._close_bar()  # so that a command's own output starts on a clean line

    def _close_bar(self) -> None:
        if self._bar is not None:
            self._bar.close()
            self._bar = None
