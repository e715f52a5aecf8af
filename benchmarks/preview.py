"""Time the live preview in the real QGIS desktop, from the click that ends a polygon to the repainted map.

Also the longest time for which QGIS's main thread is held during the edits and a run after them, from a timer
that should tick every 2 ms.
The pair is simulated: 1000 x 1000 pixels of 13 bands. Give the simulated 224-band pair with --pair.
"""

import argparse
import json
import statistics
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
VIEW = 1000


def main() -> None:
    sys.path.insert(0, str(ROOT / "tests"))
    from desktop import run_in_desktop
    from synthetic import tiny_pair

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pair", nargs=3, metavar=("BEFORE", "AFTER", "SAMPLES"), help="a pair to time as well")
    parser.add_argument("--edits", type=int, default=15)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        made = tiny_pair(Path(folder) / "pair", bands=13, size=VIEW)
        pairs = [[made.before, made.after, made.samples]]
        pairs += [[str(Path(path).resolve()) for path in args.pair]] if args.pair else []
        print("| pair | first preview | median after an edit | slowest | main thread held |\n|---|---|---|---|---|")
        for number, pair in enumerate(pairs):
            home = Path(folder) / f"home-{number}"
            ended = run_in_desktop(__file__, "measure", home, *pair, args.edits, screen="1920x1400")
            if ended.returncode:
                sys.exit(ended.stderr)
            found = json.loads((home / "times.json").read_text())
            print(
                f"| {found['pair']} | {found['first']:.1f} s | {statistics.median(found['edits']):.2f} s "
                f"| {max(found['edits']):.2f} s | {1000 * found['held']:.0f} ms (CPU {1000 * found['busy']:.0f}) |"
            )


class Pulse:
    """The longest gap between ticks of a timer on the main thread, by the clock and in that thread's CPU time."""

    def __init__(self) -> None:
        from qgis.PyQt.QtCore import QTimer

        self.held = self.busy = 0.0
        self._last = time.perf_counter(), time.thread_time()
        self._timer = QTimer(interval=2, timeout=self._tick)
        self._timer.start()

    def _tick(self) -> None:
        now = time.perf_counter(), time.thread_time()
        self.held, self.busy = max(self.held, now[0] - self._last[0]), max(self.busy, now[1] - self._last[1])
        self._last = now


def measure(iface: Any, plugin: Any, before: str, after: str, samples: str, edits: int) -> None:
    from driving import RIGHT, click, click_map, settle, wait_until
    from osgeo import gdal

    canvas, session, pictures = iface.mapCanvas(), plugin.session, []
    canvas.setFixedSize(VIEW + 2, VIEW + 2)
    copy = str(Path.home() / "samples.gpkg")
    gdal.VectorTranslate(copy, samples)
    layers = iface.addRasterLayer(before), iface.addRasterLayer(after), iface.addVectorLayer(copy, "samples", "ogr")
    settle(2)
    extent = layers[0].extent()
    canvas.setExtent(extent)
    plugin.controllers.preview.drawn.connect(lambda: pictures.append(None))

    def until_repainted(began: float) -> float:
        count = len(pictures)
        wait_until(lambda: len(pictures) > count)
        canvas.viewport().repaint()
        return time.perf_counter() - began

    session.update(before=layers[0].id(), after=layers[1].id(), samples=layers[2].id())
    first = until_repainted(time.perf_counter())
    click(plugin.dock.samples.classes["unchanged"])
    settle(1)
    pulse, times, side = Pulse(), [], 8 * layers[0].rasterUnitsPerPixelX()
    for edit in range(edits):
        x, y = extent.xMinimum() + extent.width() * (edit + 0.5) / (edits + 1), extent.center().y()
        for corner in ((x, y), (x + side, y), (x + side, y + side), (x, y + side)):
            click_map(canvas, *corner)
            settle(0.1)
        began = time.perf_counter()
        click_map(canvas, x, y, RIGHT)
        times.append(until_repainted(began))
    click(plugin.dock.running.run)
    wait_until(lambda: session.run)
    settle(1)
    pair = f"{layers[0].width()} x {layers[0].height()} x {layers[0].bandCount()}"
    found = {"pair": pair, "first": first, "edits": times, "held": pulse.held, "busy": pulse.busy}
    (Path.home() / "times.json").write_text(json.dumps(found))


if __name__ == "__main__":
    main()
