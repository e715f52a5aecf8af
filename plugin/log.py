"""Send the log to the ChangeScope tab of QGIS's Log Messages panel."""

from __future__ import annotations

import logging

from qgis.core import Qgis, QgsMessageLog

from ..engine.logs import LOGGER, RedactingFormatter, describe_libraries, describe_system


class MessageLog(logging.Handler):
    """Receives the log from its creation until `close`. Any thread may log."""

    def __init__(self) -> None:
        super().__init__()
        self.setFormatter(RedactingFormatter())
        LOGGER.addHandler(self)
        LOGGER.setLevel(logging.INFO)
        LOGGER.info("QGIS %s, %s, %s", Qgis.version(), describe_system(), describe_libraries())

    def emit(self, record: logging.LogRecord) -> None:
        level = Qgis.MessageLevel.Warning if record.levelno >= logging.WARNING else Qgis.MessageLevel.Info
        # Older versions of QGIS read a message as HTML, and would hide a traceback's "<module>".
        QgsMessageLog.logMessage(self.format(record).replace("<", "‹").replace(">", "›"), "ChangeScope", level, False)

    def close(self) -> None:
        LOGGER.removeHandler(self)
        super().close()
