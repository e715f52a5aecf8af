"""Go through the tutorial with real clicks on the simulated example, and photograph each step."""

import argparse
import sys
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
WINDOW = 1366, 700  # what a 1366 x 768 screen leaves beside a title bar and a task bar
_TOURS = {"tutorial": "tour", "monitoring": "monitor_tour"}


def main() -> None:
    sys.path.insert(0, str(ROOT / "tests"))
    from desktop import run_in_desktop

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--language", default="en")
    parser.add_argument("--dark", action="store_true", help="in QGIS's theme Night Mapping")
    parser.add_argument("--out", type=Path, default=ROOT / "docs" / "images")
    parser.add_argument("--only", choices=_TOURS, help="the pictures of one page")
    args = parser.parse_args()
    args.out.mkdir(parents=True, exist_ok=True)
    theme = "[UI]\nUITheme=Night Mapping\n" if args.dark else ""
    for name in [args.only] if args.only else _TOURS:
        with tempfile.TemporaryDirectory() as home:
            out = str(args.out.resolve())
            ended = run_in_desktop(__file__, _TOURS[name], home, out, language=args.language, settings=theme)
        if ended.returncode:
            sys.exit(ended.stderr)


def tour(iface: Any, plugin: Any, out: str) -> None:
    from driving import click, press, settle, wait_until
    from qgis.core import QgsRasterLayer
    from qgis.PyQt.QtCore import Qt
    from qgis.PyQt.QtTest import QTest

    dock, controllers, session, canvas = plugin.dock, plugin.controllers, plugin.session, iface.mapCanvas()
    window = _arrange(iface, dock)
    session.runner.failed.connect(_give_up)

    def photograph(name: str, widget: Any = window) -> None:
        settle(0.5)
        wait_until(
            lambda: controllers.workers.pixels.idle and controllers.workers.models.idle and not session.runner.busy
        )
        settle(0.5)
        wait_until(lambda: not canvas.isDrawing())
        iface.messageBar().clearWidgets()
        settle(1.5)
        _save(widget, f"{out}/{name}.png")

    settle(1)
    click(dock.images.example)
    wait_until(lambda: session.has_images)
    click(dock.samples.preview)
    click(dock.images.swipe)
    settle(1)
    canvas.zoomToFullExtent()
    photograph("swipe")

    click(dock.images.swipe)
    click(dock.samples.preview)
    click(dock.samples.classes["changed"])
    press(canvas, "g")
    canvas.zoomByFactor(0.6)
    photograph("preview")

    press(canvas, Qt.Key.Key_Escape)
    click(dock.images.spectra)
    click(dock.samples.show_list)
    tree = dock.samples.list.tree
    QTest.mouseClick(tree.viewport(), Qt.MouseButton.LeftButton, pos=tree.visualItemRect(tree.topLevelItem(0)).center())
    photograph("spectra", dock.images)
    photograph("samples", dock.samples)
    click(dock.images.spectra)
    click(dock.samples.show_list)

    canvas.zoomToFullExtent()
    click(dock.running.run)
    photograph("result")
    dock.tabs.setCurrentIndex(0)
    for node in session.project.layerTreeRoot().findGroups()[0].children():
        node.setExpanded(node.layer().source().endswith("kinds.tif"))
        node.setItemVisibilityChecked(node.isExpanded())
    canvas.zoomByFactor(0.66)
    photograph("dock")

    click(dock.model.compare)
    click(dock.model.choice.start)
    photograph("compare", wait_until(lambda: dock.comparison))
    dock.comparison.close()
    click(dock.samples.suggest)
    stepper = wait_until(lambda: controllers.suggestions.stepper)
    photograph("suggest", stepper)

    reference = QgsRasterLayer(str(Path(session.before.source()).with_name("reference.tif")))
    while stepper.isVisible():
        press(stepper, "c" if reference.dataProvider().sample(stepper.maps.canvases[0].center(), 1)[0] else "u")
    wait_until(lambda: not session.runner.busy)
    click(dock.headline.choice.history)
    photograph("history", dock.headline.choice.window_of_runs)


def monitor_tour(iface: Any, plugin: Any, out: str) -> None:
    from driving import click, click_map, settle, wait_until
    from qgis.PyQt.QtCore import Qt
    from qgis.PyQt.QtTest import QTest

    dock, monitoring, session, canvas = plugin.dock, plugin.controllers.monitoring, plugin.session, iface.mapCanvas()
    window = _arrange(iface, dock)
    session.runner.failed.connect(_give_up)
    settle(1)
    QTest.mouseClick(dock.tabs.tabBar(), Qt.MouseButton.LeftButton, pos=dock.tabs.tabBar().tabRect(2).center())
    click(dock.series.example)
    wait_until(lambda: monitoring.days)
    click(dock.running.run)
    wait_until(lambda: monitoring.run_folder and not session.runner.busy)
    alerts = monitoring.show()
    click(dock.alerts.timeline)
    click(dock.alerts.pick)
    settle(1)
    canvas.zoomToFullExtent()
    largest = max(alerts.getFeatures(), key=lambda alert: alert["pixels"])
    click_map(canvas, *largest.geometry().pointOnSurface().asPoint())
    wait_until(lambda: dock.alerts.profile.chart.curves and not canvas.isDrawing())
    iface.messageBar().clearWidgets()
    settle(2)
    _save(window, f"{out}/monitor.png")
    alerts.selectByExpression("pixels > 50 AND status = 'confirmed'")
    click(dock.alerts.review)
    wait_until(lambda: dock.alerts.stepper.days and dock.alerts.stepper.profile.chart.curves)
    settle(2)
    _save(dock.alerts.stepper, f"{out}/review.png")


def _arrange(iface: Any, dock: Any) -> Any:
    from qgis.PyQt.QtCore import Qt
    from qgis.PyQt.QtWidgets import QDockWidget

    window = iface.mainWindow()
    window.findChild(QDockWidget, "Browser").hide()
    window.showNormal()
    window.setGeometry(0, 0, *WINDOW)
    window.resizeDocks([window.findChild(QDockWidget, "Layers")], [240], Qt.Orientation.Horizontal)
    return window


def _give_up(message: str) -> None:
    raise RuntimeError(message)


def _save(widget: Any, path: str) -> None:
    widget.grab().save(path, "PNG", 0)


if __name__ == "__main__":
    main()
