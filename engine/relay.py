"""Follow one of several runs that make up a job."""

from __future__ import annotations

from .monitor import Event, Monitor


def relay(monitor: Monitor, title: str) -> Monitor:
    """A monitor of its own for one run, whose stages `monitor` hears of under this title."""

    def listen(event: Event) -> None:
        if event["event"] == "progress":
            monitor.listener(event | {"stage": f"{title}: {event['stage']}"})
        elif event["event"] == "warning":
            monitor.warn(event["text"])
        elif event["event"] == "note":
            monitor.note(event["text"])
        else:
            monitor.listener(event)

    return Monitor(listen)
