"""A new user's first minutes, in the real QGIS desktop. scripts/test-fresh-profile runs this."""

import os
from pathlib import Path

from desktop import PATH, ROOT, run_in_desktop

# What macOS does to a notarised Python: it may load no compiled code that was installed later.
SIGNED = """
import sys

def refuse(event, arguments):
    path = str(arguments[1] if event == "import" else arguments[0] if event == "ctypes.dlopen" else "")
    if ".so" in path and "/profiles/" in path:
        raise ImportError(f"code signature in {path} not valid for use in process: different Team IDs")

sys.addaudithook(refuse)
"""


def test_a_new_user_gets_from_the_zip_to_a_network_s_map(tmp_path, monkeypatch):
    visit(tmp_path, monkeypatch, "PyTorch is installed.")


def test_so_does_one_whose_python_is_signed(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text(SIGNED)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)
    visit(tmp_path, monkeypatch, "Using a self-contained Python.")


def visit(tmp_path, monkeypatch, status):
    monkeypatch.setenv("PATH", PATH)  # so that QGIS does not take the checkout's environment, which has PyTorch
    home = tmp_path / "José" / "Application Support"
    ended = run_in_desktop(__file__, "first_minutes", home, status, linked=False, screen="1600x1200", seconds=3600)
    assert ended.returncode == 0, ended.stderr


def first_minutes(iface, _, status):
    import pyplugin_installer
    from driving import choose, click, wait_until
    from qgis.core import QgsProject, QgsSettings
    from qgis.utils import plugins

    del os.environ["CHANGESCOPE_PYTHON"]
    QgsSettings().remove("PythonPlugins/changescope")  # QGIS starts only a plugin that it has never seen
    pyplugin_installer.instance().installFromZipFile(str(ROOT / "dist" / "changescope.zip"))
    dock, session = plugins["changescope"].dock, plugins["changescope"].session
    card = dock.model.install

    def run(model):
        earlier = session.run
        dock.tabs.setCurrentIndex(0)
        choose(dock.model.model, model)
        wait_until(dock.running.run.isEnabled)
        click(dock.running.run)
        wait_until(lambda: not session.runner.busy, 1800)
        assert session.run != earlier, dock.running.message.label.text()
        sources = [Path(layer.source()) for layer in QgsProject.instance().mapLayers().values() if layer.isValid()]
        assert session.run / "change.tif" in sources
        assert session.report["accuracy"]["kappa"] > 0.7

    click(dock.images.example)
    wait_until(lambda: session.has_images)
    run("Quick")

    dock.tabs.setCurrentIndex(0)
    choose(dock.model.model, "CDFormer")
    assert "PyTorch" in dock.running.reason.text()
    wait_until(card.install_button.isEnabled)
    click(card.install_button)
    wait_until(lambda: card.task is None, 1800)
    assert not card.install_button.isVisible(), card.log.toPlainText()
    run("CDFormer")

    # An update of the plugin keeps what was installed.
    pyplugin_installer.instance().installFromZipFile(str(ROOT / "dist" / "changescope.zip"))
    assert plugins["changescope"].dock.model.install.status.text() == status
