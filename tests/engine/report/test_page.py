import base64
import csv
import html
import http.server
import json
import os
import re
import shutil
import subprocess
import threading
from contextlib import contextmanager

import numpy as np
import pytest
from changescope.engine import assess
from changescope.engine.jobs.assessment import Finishing
from finished import PIXEL_HA, finished_run, imperfect_map
from osgeo import gdal
from synthetic import box, write_features, write_raster

PROBABILITY, TRUTH = imperfect_map()
BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
# A page of the same origin, which looks into the report once that has loaded.
INSPECTOR = """<iframe src="report.html" width="900" height="900"></iframe><pre></pre><script>onload = () => {
  const page = frames[0].document;
  document.querySelector("pre").textContent = JSON.stringify({
    pictures: [...page.images].map(image => [image.naturalWidth, image.clientWidth]),
    addresses: [...page.querySelectorAll("[src], [href]")].map(element => (element.src || element.href).slice(0, 5)),
    requests: frames[0].performance.getEntriesByType("resource").map(entry => entry.name),
    scripts: page.scripts.length, text: page.body.innerText,
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
  });
}</script>"""


@contextmanager
def serving(folder):
    asked = []

    class Handler(http.server.SimpleHTTPRequestHandler):
        def log_message(self, *_):
            asked.append(self.path)

    server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), lambda *args: Handler(*args, directory=folder))
    threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
    try:
        yield f"http://127.0.0.1:{server.server_port}", asked
    finally:
        server.shutdown()
        server.server_close()


def inspect(address, profile):
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-sync"
    flags += " --disable-component-update" + " --no-sandbox" * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = [BROWSER, *flags.split(), f"--user-data-dir={profile}", "--dump-dom", f"{address}/inspector.html"]
    page = subprocess.run(command, check=True, capture_output=True, encoding="utf-8", timeout=120).stdout
    return json.loads(html.unescape(re.search("<pre>(.*)</pre>", page, re.DOTALL)[1]))


@pytest.mark.slow
@pytest.mark.skipif(not BROWSER, reason="Chromium is not installed")
def test_a_browser_draws_every_picture_asks_for_nothing_and_shows_names_as_text(tmp_path):
    run = tmp_path / "run"
    name = '"><img src="/asked.png"><script>document.title = 1</script>{{ 7 * 7 }}' + "x" * 150
    date = {"name": name, "bands": [1]}
    finished_run(
        run,
        PROBABILITY,
        Finishing(zones=write_features(tmp_path / "zones.geojson", [(box(0, 0, 50, 50), {"name": name})])),
        kinds=(TRUTH, ["built", name]),
        images={"before": date, "after": date, "width": 120, "height": 120, "crs": name},
        warnings=[name],
        job={"samples": [{"name": name}]},
        losses=[1, float("nan"), 0.5],
    )
    assess(run, write_raster(tmp_path / "reference.tif", TRUTH.astype(np.uint8)), out=run)
    (run / "inspector.html").write_text(INSPECTOR)
    with serving(run) as (address, asked):
        seen = inspect(address, tmp_path / "profile")
    assert [natural for natural, _ in seen["pictures"]] == [120] * 5
    assert min(shown for _, shown in seen["pictures"]) > 200
    assert (set(seen["addresses"]), seen["requests"], seen["scripts"], seen["overflow"]) == ({"data:"}, [], 0, 0)
    assert set(asked) - {"/favicon.ico"} == {"/inspector.html", "/report.html"}
    assert seen["text"].count(name) == 12


def test_the_map_picture_and_its_scale_bar_are_true(tmp_path):
    page = (finished_run(tmp_path, PROBABILITY) / "report.html").read_text(encoding="utf-8")
    (tmp_path / "map.png").write_bytes(base64.b64decode(re.search('image/png;base64,([^"]+)', page)[1]))
    colours = gdal.Translate("", str(tmp_path / "map.png"), format="MEM", rgbExpand="rgb").ReadAsArray()
    assert np.array_equal((colours.T == (213, 94, 0)).all(2).T, PROBABILITY >= 0.5)
    assert '<i style="width: 16.66%"></i>200 m' in page  # of 1,200 m


def test_the_tables_hold_the_reports_figures_on_labelled_axes(tmp_path):
    run = finished_run(tmp_path / "run", PROBABILITY)
    assess(run, write_raster(tmp_path / "reference.tif", TRUTH.astype(np.uint8)), out=run)
    areas, accuracy, matrix = (
        list(csv.DictReader((run / f"{name}.csv").read_text().splitlines()))
        for name in ("areas", "accuracy", "confusion_matrix")
    )
    assert float(areas[0]["hectares"]) == pytest.approx(1200 * PIXEL_HA, rel=1e-5)
    assert accuracy[1] == {"figure": "precision", "value": "0.875", "low": "", "high": "", "basis": "reference"}
    assert matrix[1] == {"true": "changed", "mapped unchanged": "550", "mapped changed": "1050"}
