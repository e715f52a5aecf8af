"""Time the live preview in the real QGIS desktop, from the click that ends a polygon to the repainted map.

The pair is simulated: 1000 x 1000 pixels of 13 bands, shown at one screen pixel each. Give another with --pair.
The polygons are script-drawn at seeded places. Every fourth contradicts the preview, and so is a correction.
Each edit is drawn twice: as a draft, and then exactly. "Differs" is the share of the view in which the two disagree.
"The panel's part" is a draft's whole time less the time that the worker process took to answer.
"Main thread held" is the longest gap, during all edits and redraws, of a timer that should tick every 2 ms.
"""

import argparse
import json
import random
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np

ROOT = Path(__file__).resolve().parents[1]
VIEW = 1000
LAST = 10
COLUMNS = (
    "pair",
    "first preview",
    "median to the draft",
    f"median of the last {LAST}",
    "slowest",
    "median to the exact map",
    "differs",
    "the panel's part",
    "main thread held",
)


def main() -> None:
    sys.path.insert(0, str(ROOT / "tests"))
    from desktop import run_in_desktop
    from synthetic import tiny_pair

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pair", nargs=3, metavar=("BEFORE", "AFTER", "SAMPLES"), help="a pair to time as well")
    parser.add_argument("--edits", type=int, default=100, help="polygons to draw")
    parser.add_argument("--size", type=int, default=VIEW, help="of the simulated pair, in pixels")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        made = tiny_pair(Path(folder) / "pair", bands=13, size=args.size)
        pairs = [[made.before, made.after, made.samples]]
        pairs += [[str(Path(path).resolve()) for path in args.pair]] if args.pair else []
        print(f"| {' | '.join(COLUMNS)} |\n{'|---' * len(COLUMNS)}|")
        for number, pair in enumerate(pairs):
            home = Path(folder) / f"home-{number}"
            ended = run_in_desktop(__file__, "measure", home, *pair, args.edits, screen="1920x1400", seconds=1800)
            if ended.returncode:
                sys.exit(ended.stderr)
            found = json.loads((home / "times.json").read_text())
            edits = found["edits"]
            seconds = found["first"], median(edits), median(edits[-LAST:]), max(edits), median(found["exact"])
            panel = median(whole - worker for whole, worker in zip(edits, found["worker"]))
            held = f"{1000 * found['held']:.0f} ms (CPU {1000 * found['busy']:.0f})"
            differs = f"{median(found['differs']):.1%}"
            cells = found["pair"], *(f"{each:.2f} s" for each in seconds), differs, f"{1000 * panel:.0f} ms", held
            print(f"| {' | '.join(cells)} |")


class Pulse:
    """The longest gap between ticks of a timer on the main thread, by the clock and in that thread's CPU time."""

    def __init__(self) -> None:
        from qgis.PyQt.QtCore import Qt, QTimer

        self.held = self.busy = 0.0
        self._last = time.perf_counter(), time.thread_time()
        self._timer = QTimer(interval=2, timeout=self._tick, timerType=Qt.TimerType.PreciseTimer)
        self._timer.start()

    def _tick(self) -> None:
        now = time.perf_counter(), time.thread_time()
        self.held, self.busy = max(self.held, now[0] - self._last[0]), max(self.busy, now[1] - self._last[1])
        self._last = now


def time_answers(worker: Any) -> list[float]:
    """A list that gets the seconds which each of the worker's answers takes from now on."""
    run, seconds = worker.run, []

    def timed(*arguments: Any, **options: Any) -> Any:
        began = time.perf_counter()
        result = run(*arguments, **options)
        seconds.append(time.perf_counter() - began)
        return result

    worker.run = timed
    return seconds


def idle(seconds: float, *signals: Any) -> bool:
    """Run Qt's own event loop, as QGIS does, for so long or until a signal comes. Returns whether one came."""
    from qgis.PyQt.QtCore import QEventLoop, QTimer

    loop = QEventLoop()
    timer = QTimer(singleShot=True, interval=round(1000 * seconds), timeout=loop.quit)
    for signal in signals:
        signal.connect(loop.quit)
    timer.start()
    loop.exec()
    return bool(timer.isActive())


def painted(image: Any) -> np.ndarray:
    """Which pixels of an image of 32 bits are not transparent."""
    return np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32) > 0


def measure(iface: Any, plugin: Any, before: str, after: str, samples: str, edits: int) -> None:
    from driving import RIGHT, click, click_map
    from qgis.core import QgsPointXY
    from qgis.PyQt.QtTest import QTest

    canvas, session, controllers = iface.mapCanvas(), plugin.session, plugin.controllers
    canvas.setFixedSize(VIEW + 2, VIEW + 2)
    layers = iface.addRasterLayer(before), iface.addRasterLayer(after), iface.addVectorLayer(samples, "samples", "ogr")
    idle(2)
    extent = layers[0].extent()
    canvas.setExtent(extent)

    def until_repainted(began: float, signal: Any) -> float:
        if not idle(300, signal):
            raise RuntimeError(f"No preview came: {controllers.preview.status}")
        canvas.viewport().repaint()
        return time.perf_counter() - began

    began = time.perf_counter()
    session.update(before=layers[0].id(), after=layers[1].id(), samples=layers[2].id())
    first = until_repainted(began, controllers.preview.drafted)
    click(plugin.dock.samples.classes["unchanged"])
    click(controllers.edits.permission.question.copy)
    idle(2)
    while not controllers.workers.models.idle:
        idle(0.1)
    answers, places = time_answers(controllers.workers.models.worker), random.Random(0)  # noqa: S311
    pulse, times, worker, side = Pulse(), [], [], 8 * layers[0].rasterUnitsPerPixelX()
    exact, differs = [], []
    for edit in range(edits):
        x = places.uniform(extent.xMinimum(), extent.xMaximum() - side)
        y = places.uniform(extent.yMinimum(), extent.yMaximum() - side)
        shown = bool(controllers.preview.changed_at(QgsPointXY(x + side / 2, y + side / 2)))
        QTest.keyClick(canvas, "c" if shown != (edit % 4 == 3) else "u")
        for corner in ((x, y), (x + side, y), (x + side, y + side), (x, y + side)):
            idle(0.1)
            click_map(canvas, *corner)
        idle(0.1)
        began = time.perf_counter()
        click_map(canvas, x, y, RIGHT)
        times.append(until_repainted(began, controllers.preview.drafted))
        worker.append(answers[-1])
        draft = painted(controllers.preview.overlay.image)
        exact.append(until_repainted(began, controllers.preview.drawn))
        differs.append(float((draft != painted(controllers.preview.overlay.image)).mean()))
    idle(0.5)
    pair = f"{layers[0].width()} x {layers[0].height()} x {layers[0].bandCount()}"
    found = {"pair": pair, "first": first, "edits": times, "worker": worker, "held": pulse.held, "busy": pulse.busy}
    found |= {"exact": exact, "differs": differs}
    (Path.home() / "times.json").write_text(json.dumps(found))


if __name__ == "__main__":
    main()
