"""Processing's own dialogs, in the real QGIS desktop."""

import json
from pathlib import Path

import pytest
from desktop import run_in_desktop
from synthetic import tiny_pair


@pytest.mark.slow
def test_the_toolbox_loads_styled_results_and_batch_rows_share_a_folder(tmp_path):
    pair, out = tiny_pair(tmp_path / "pair", size=64), tmp_path / "out"
    out.mkdir()
    inputs = {"BEFORE": str(pair.before), "AFTER": str(pair.after), "MODEL": "cva"}
    ended = run_in_desktop(__file__, "use_dialogs", tmp_path / "home", inputs, str(out), screen="1366x768")
    assert ended.returncode == 0, ended.stderr
    for model in ("cva", "sam"):
        assert (out / f"{model}.tif").read_bytes() == (out / f"{model}_run" / "change.tif").read_bytes()
        assert json.loads((out / f"{model}_run" / "report.json").read_text())["model"]["name"] == model


def use_dialogs(iface, _, inputs, out):
    from driving import wait_until
    from qgis import utils
    from qgis.core import QgsProcessingContext, QgsProject

    utils.loadPlugin("processing")
    utils.startPlugin("processing")
    import processing
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    dialog = processing.createAlgorithmDialog("changescope:detectchange", {**inputs, "WRITE_POLYGONS": True})
    dialog.runAlgorithm()
    wait_until(dialog.wasExecuted)
    layers = {layer.name(): layer for layer in QgsProject.instance().mapLayers().values()}
    assert len(layers) == 2, layers
    assert layers["Change map"].renderer().opacity() < 1
    assert [entry.label for entry in layers["Change map"].renderer().classes()] == ["Changed", "Unchanged"]

    batch = BatchAlgorithmDialog(dialog.algorithm().create(), iface.mainWindow())
    panel, context = batch.mainWidget(), QgsProcessingContext()
    panel.addRow()
    for row, model in enumerate(("cva", "sam")):
        for name, value in {**inputs, "MODEL": model}.items():
            panel.wrappers[row][panel.parameter_to_column[name]].setParameterValue(value, context)
        output = panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"])
        output.setValue(str(Path(out, f"{model}.tif")))
    finished = []
    batch.createSummaryTable = lambda *_: finished.append(True)
    batch.runAlgorithm()
    wait_until(lambda: finished)
