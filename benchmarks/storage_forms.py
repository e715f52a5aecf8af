"""How often a run decodes its images, and how long it takes, in each form in which users have them. Linux only.

usage: CHANGESCOPE_TEST_DATA=... .venv/bin/python benchmarks/storage_forms.py [SIDE [WORD]]

SIDE is that of the 13-band pairs, 5490 by default. WORD picks the forms whose name has it. "Reads" are the bytes that
were read from files until the map was written, over those of a bare read that decodes every block once.
"""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from measuring import print_header, print_row, scenes_folder, simulate_hyperspectral
from osgeo import gdal
from whole_scenes import tiled

BANDS = ["B01", "B02", "B03", "B04", "B05", "B06", "B07", "B08", "B8A", "B09", "B10", "B11", "B12"]
METRES = (60, 10, 10, 10, 20, 20, 20, 10, 20, 60, 60, 20, 20)
DATES = ("before", "after")
Form = Callable[[Path, Path], Path]


def translated(options: str, ending: str = ".tif") -> Form:
    def make(source: Path, out: Path) -> Path:
        gdal.Translate(f"{out}{ending}", str(source), options=options)
        return Path(f"{out}{ending}")

    return make


def jpeg_2000(source: Path, out: Path) -> Path:
    """One lossless file for each band, at its own resolution and in Sentinel-2's tiles."""
    out.mkdir()
    side = gdal.Open(str(source)).RasterXSize
    for number, (band, metres) in enumerate(zip(BANDS, METRES), 1):
        size, block = side * 10 // metres, {10: 1024, 20: 640, 60: 192}[metres]
        options = f"-of JP2OpenJPEG -b {number} -outsize {size} {size} -co REVERSIBLE=YES -co QUALITY=100"
        options += f" -co BLOCKXSIZE={block} -co BLOCKYSIZE={block}"
        gdal.Translate(str(out / f"{band}.jp2"), str(source), options=options)
    return out


def other_crs(source: Path, out: Path) -> Path:
    """The scene is in degrees, and AFTER is projected to its UTM zone."""
    if source.stem == "before":
        return COMPRESSED(source, out)
    gdal.Warp(f"{out}.tif", str(source), options=f"-t_srs EPSG:32650 -dstnodata 0 {TILES}")
    return Path(f"{out}.tif")


TILES = "-co TILED=YES -co COMPRESS=DEFLATE -co ZLEVEL=1 -co BIGTIFF=YES"
COMPRESSED = translated(TILES)
FORMS: dict[str, Form] = {
    "plain tiles": lambda source, _: source,
    "JPEG 2000 bands": jpeg_2000,
    "compressed COG": translated("-of COG -co COMPRESS=DEFLATE -co LEVEL=1 -co OVERVIEWS=NONE -co BIGTIFF=YES"),
    "compressed strips": translated("-co COMPRESS=DEFLATE -co ZLEVEL=1 -co BIGTIFF=YES"),
    "warped": other_crs,
    "cube, interleaved by pixel": translated("-of ENVI -co INTERLEAVE=BIP", ".bip"),
    "cube, compressed tiles": translated(f"{TILES} -co INTERLEAVE=PIXEL"),
}


def bytes_read() -> int:
    return int(Path("/proc/self/io").read_text().split()[1])


def bare_read(*paths: str) -> list[float]:
    started = time.perf_counter(), bytes_read()
    for file in (file for path in map(Path, paths) for file in (path.glob("*.jp2") if path.is_dir() else [path])):
        image = gdal.Open(str(file))
        width, height = image.RasterXSize, image.RasterYSize
        across, down = image.GetRasterBand(1).GetBlockSize()
        down = max(down, 16)
        for row in range(0, height, down):
            for col in range(0, width, across):
                image.ReadAsArray(col, row, min(across, width - col), min(down, height - row))
    return [time.perf_counter() - started[0], bytes_read() - started[1]]


def run(before: str, after: str, samples: str, out: str) -> list[float]:
    """Seconds and bytes of opening the pair, of all up to the last tile, and the seconds of the whole run."""
    from changescope.engine import detect
    from changescope.engine.commands import detect as _  # noqa: F401 (its modules are not counted as read)

    marks: dict[str, tuple[float, int]] = {}

    def listen(event: dict[str, str]) -> None:
        marks.setdefault(event.get("stage", ""), (time.perf_counter(), bytes_read()))

    detect(before, after, samples, out=out, progress=listen)
    start, opened, mapped = marks["Reading the images"], marks["Training"], marks["Writing the map"]
    return [opened[0] - start[0], opened[1] - start[1], mapped[1] - start[1], time.perf_counter() - start[0]]


def apart(*arguments: object) -> list[float]:
    """Each measurement has a process of its own, with an empty block cache."""
    done = subprocess.run([sys.executable, __file__, *map(str, arguments)], stdout=subprocess.PIPE, check=True)
    return json.loads(done.stdout)


def main(side: str = "5490", word: str = "") -> None:
    print_header("form", "bare read, s", "opening, s", "whole run, s", "reads when opened", "reads")
    with tempfile.TemporaryDirectory() as scratch:
        scenes: dict[bool, Path] = {}
        for name in (name for name in FORMS if word in name):
            if (is_cube := "cube" in name) not in scenes:
                scenes[is_cube] = (
                    simulate_hyperspectral(Path(scratch, "cube"), max(2, min(4, int(side) // 1300)))
                    if is_cube
                    else tiled(scenes_folder() / "hongkong", int(side), Path(scratch, "tile"))
                )
            with tempfile.TemporaryDirectory() as folder:
                paths = [FORMS[name](scenes[is_cube] / f"{date}.tif", Path(folder, date)) for date in DATES]
                seconds, once = apart("bare_read", *paths)
                samples = scenes[is_cube] / "samples_1.geojson"
                opening, first, read, whole = apart("run", *paths, samples, f"{folder}/run")
            print_row(name, (seconds, opening, whole, first / once, read / once), (1, 1, 1, 2, 2))


if __name__ == "__main__":
    gdal.UseExceptions()
    if measurement := {"bare_read": bare_read, "run": run}.get("".join(sys.argv[1:2])):
        print(json.dumps(measurement(*sys.argv[2:])))
    else:
        main(*sys.argv[1:])
