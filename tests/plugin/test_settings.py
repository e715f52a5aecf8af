import json
import shutil
from pathlib import Path

import changescope
import pytest
from changescope.engine.jobs.detection import Method
from driving import choose, settle

KEPT = Path(__file__).parents[1] / "formats" / "project-settings-1.json"
ENTRY = ("ChangeScope", "settings")


@pytest.mark.slow
def test_the_panels_state_comes_back_after_the_projects_folder_has_moved(desk, tmp_path_factory):
    desk.open_images()
    desk.draw_both()
    choose(desk.dock.model.model, "IR-MAD")
    desk.run()
    desk.project.write(str(desk.folder / "project.qgz"))
    desk.project.clear()
    assert desk.dock.images.before.currentLayer() is None and desk.session.run is None

    moved = tmp_path_factory.mktemp("elsewhere").resolve() / "größer"
    shutil.move(desk.folder, moved)
    desk.project.read(str(moved / "project.qgz"))
    settle()
    assert desk.dock.images.after.currentText() == "after" and desk.dock.model.model.currentText() == "IR-MAD"
    assert (desk.session.run, desk.session.folder) == (moved / "work" / "run-1", moved / "work")
    assert desk.controllers.statistics.samples("changed") == 3 and "ha of 92.2 ha" in desk.dock.headline.area.text()


@pytest.mark.slow
def test_a_reloaded_plugin_takes_up_the_open_projects_state(desk, qgis_iface):
    desk.open_images()
    desk.draw("changed", (8, 8))
    settings = desk.session.settings
    desk.plugin.unload()
    again = changescope.classFactory(qgis_iface)
    again.initGui()
    try:
        assert again.session.settings == settings and len(again.controllers.samples.rows) == 1
    finally:
        again.unload()


def test_the_kept_settings_open(plugin, project, tmp_path):
    project.setFileName(str(tmp_path / "project.qgz"))
    project.writeEntry(*ENTRY, KEPT.read_text(encoding="utf-8"))
    plugin.session.restore()
    settings = plugin.session.settings
    assert settings.method == Method("cdformer", "paper", {"patch": 5}, 7)
    assert (settings.changed, settings.tolerance, settings.align) == (("2",), 45, False)
    assert Path(settings.folder) == tmp_path / "maps"
    assert plugin.dock.model.fields["patch"].currentText() == "5"


@pytest.mark.parametrize(("stored", "said"), [(json.dumps({"format": 2}), "newer ChangeScope"), ("[1", "damaged")])
def test_settings_that_cannot_be_read_are_reported_and_survive_saving(plugin, project, tmp_path, stored, said):
    project.writeEntry(*ENTRY, stored)
    project.write(str(tmp_path / "project.qgs"))
    project.read(str(tmp_path / "project.qgs"))
    assert said in plugin.dock.running.message.label.text()
    project.write()
    assert project.readEntry(*ENTRY) == (stored, True)


def test_a_project_that_never_used_the_panel_gets_no_entry(plugin, project, tmp_path):
    project.write(str(tmp_path / "project.qgs"))
    assert "ChangeScope" not in (tmp_path / "project.qgs").read_text(encoding="utf-8")
