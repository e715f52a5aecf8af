import pytest
from changescope.engine.errors import InputError
from changescope.engine.jobs.detection import DetectJob, Method
from changescope.engine.jobs.inputs import Images
from changescope.engine.logs import LOGGER
from changescope.plugin.bridge.worker import Worker
from changescope.plugin.log import MessageLog
from driving import wait_until
from qgis.core import QgsApplication


def test_the_worker_s_log_reaches_the_log_messages_panel_until_the_plugin_is_unloaded(qgis_app, tmp_path):
    lines, received = [], QgsApplication.messageLog().messageReceived
    connection = received.connect(lambda text, tab, _: lines.append(f"{tab}: {text}"))
    log, gone = MessageLog(), str(tmp_path / "gone.tif")
    with Worker() as worker:
        with pytest.raises(InputError):
            worker.run("detect", DetectJob(Images(gone, gone), str(tmp_path / "run"), method=Method("cva")))
        wait_until(lambda: any("detect ended" in line for line in lines))
    log.close()
    LOGGER.error("too late")
    received.disconnect(connection)
    assert lines[0].startswith("ChangeScope: QGIS ")
    assert any("Traceback" in line for line in lines)
    assert not any("too late" in line for line in lines)
