"""The base class of the algorithms: build a job, run it in a worker process, and return its results."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from html import escape
from pathlib import Path
from typing import Any, ClassVar
from weakref import WeakSet

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtGui import QIcon

from ...engine.errors import InputError
from ...engine.feedback import Event
from ...engine.language import tr
from ..bridge.worker import Worker
from ..errors import CancelledError, WorkerError, without_flags
from ..widgets.manual import manual_url
from .values import Values

ICON = str(Path(__file__).parents[2] / "resources" / "icons" / "changescope.svg")
WORKERS: WeakSet[Worker] = WeakSet()


class EngineAlgorithm(QgsProcessingAlgorithm):
    """A subclass sets the four constants, and implements `parameters`, `outputs`, `job` and `results`."""

    ID: ClassVar[str]
    COMMAND: ClassVar[str]
    TITLE: ClassVar[str]
    HELP: ClassVar[tuple[str, ...]]  # paragraphs

    def parameters(self) -> Iterable[Any]:
        raise NotImplementedError

    def outputs(self) -> Iterable[Any]:
        """The outputs other than the destination parameter OUTPUT."""
        return ()

    def job(self, values: Values) -> Any:
        raise NotImplementedError

    def results(self, outcome: dict[str, Any], values: Values) -> dict[str, Any]:
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def shortDescription(self) -> str:
        return tr(self.HELP[0])

    def shortHelpString(self) -> str:
        return "\n".join(escape(tr(paragraph), quote=False) for paragraph in self.HELP)

    def helpUrl(self) -> str:
        return manual_url("processing").toString()

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def createInstance(self) -> EngineAlgorithm:
        return type(self)()

    def initAlgorithm(self, config: Any = None) -> None:
        for parameter in self.parameters():
            self.addParameter(parameter)
        for output in self.outputs():
            self.addOutput(output)

    def prepareAlgorithm(self, parameters: Any, context: QgsProcessingContext, feedback: Any) -> bool:
        """QGIS calls this on the main thread, where layers may be touched."""
        with _reporting(feedback, self._reworded):
            values = Values(self, parameters, context)
            job, worker = self.job(values), Worker()
        WORKERS.add(worker)
        self._prepared = [(values, job, worker)]
        return True

    def processAlgorithm(self, parameters: Any, context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        feedback = feedback or QgsProcessingFeedback()
        values, job, worker = self._prepared.pop()  # kept any longer, they would hold the input files open
        values.move_to(context)
        show = partial(_show, feedback, self._reworded)
        try:
            with _reporting(feedback, self._reworded), worker:
                values.write_copies()
                outcome = worker.run(self.COMMAND, job, show, feedback.isCanceled)
                return self.results(outcome, values)
        except CancelledError:
            return {}

    def _reworded(self, text: str) -> str:
        """Name this algorithm's parameters where the engine names the command line's flags."""

        def label(flag: str) -> str:
            name = flag.upper().replace("-", "_")
            parameter = self.parameterDefinition(name) or self.parameterDefinition(f"{name}_VALUES")
            return f'"{parameter.description().split(",")[0]}"' if parameter else ""

        return without_flags(text, label)


@contextmanager
def _reporting(feedback: Any, reworded: Callable[[str], str]) -> Iterator[None]:
    """Processing shows a traceback for any exception but its own."""
    try:
        yield
    except InputError as error:
        raise QgsProcessingException(reworded(str(error))) from None
    except WorkerError as error:
        if feedback:
            feedback.pushDebugInfo(error.details)
        raise QgsProcessingException(str(error)) from None


def _show(feedback: QgsProcessingFeedback, reworded: Callable[[str], str], event: Event) -> None:
    if event["event"] == "progress":
        if event["fraction"] == 0:
            feedback.setProgressText(event["stage"])
        feedback.setProgress(100 * event["fraction"])
    elif event["event"] == "warning":
        feedback.pushWarning(reworded(event["text"]))
    elif event["event"] == "note":
        feedback.pushInfo(reworded(event["text"]))
    elif event["event"] == "device":
        feedback.pushInfo(f"{tr('Device')}: {event['name']}")
