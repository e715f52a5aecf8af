"""How work in another process can end, apart from success and bad input."""


class CancelledError(Exception):
    """The worker was stopped on purpose."""


class WorkerError(Exception):
    """A failure that is not the input's fault. `details` is for the log."""

    def __init__(self, message: str, details: str = "") -> None:
        super().__init__(message)
        self.details = details
