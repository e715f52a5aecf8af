"""Follow one of several runs that make up a job."""

from __future__ import annotations

from ..feedback import Event, Feedback


def relay(feedback: Feedback, title: str) -> Feedback:
    """A feedback of its own for one run, whose stages `feedback` hears of under this title."""

    def listen(event: Event) -> None:
        if event["event"] == "progress":
            feedback.listener(event | {"stage": f"{title}: {event['stage']}"})
        elif event["event"] == "warning":
            feedback.warn(event["text"])
        elif event["event"] == "note":
            feedback.note(event["text"])
        else:
            feedback.listener(event)

    return Feedback(listen)
