"""List the images of a series, with their dates, from the folders and files that a user gave."""

from __future__ import annotations

import glob
import hashlib
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ..errors import InputError, listed, missing
from ..feedback import Feedback
from ..jobs.monitoring import Series
from ..language import tr
from ..pairs.clouds.roles import role_of_file
from ..rasters.acquisition import acquisition_of
from ..rasters.files import absolute, on_disk, open_raster
from ..rasters.products.names import products_in, scene_of
from ..rasters.quality import coding_named
from ..runfolder.files import MONITORED, OUTPUTS, PROBABILITY_FILE, REPORT_FILE, STATE_FOLDER
from ..vectors.encodings import decode
from .dating import day_in, day_in_tags, day_on_axis, iso, read_corrections

METADATA, NAME, TABLE, SAVED = "metadata", "name", "table", "time of saving"
_ENDINGS = (
    *(".tif", ".tiff", ".gtif", ".jp2", ".img", ".dat", ".bsq", ".bil", ".bip", ".vrt", ".nc", ".hdf", ".h5", ".he5"),
    *(".kea", ".pix", ".rst", ".asc", ".zip", ".tar", ".tgz", ".gz", ".png", ".jpg", ".jpeg"),
)
_LISTS = (".txt", ".lst", ".csv")
_BAND = re.compile(
    r"(?<![a-z0-9])(vv|vh|hh|hv|b\d{1,3}a?|band_?\d+|coastal|blue|green|red_?edge_?\d?|red|nir\d*|swir_?\d*|mir"
    r"|ndvi|evi2?|nbr2?|nd[mw]i)(?![a-z0-9])",
    re.IGNORECASE,
)
_MASK_FOLDER = re.compile(r"(^|/)(clouds?|(cloud_?)?masks?|qa|quality)/", re.IGNORECASE)
_DEPTH = 4


@dataclass(frozen=True)
class Source:
    """One image. `stamp` changes with the sizes and times of its files."""

    name: str  # relative to the folder that was given
    files: tuple[str, ...]  # several if each holds one band
    stamp: str
    mask: str = ""
    own_day: int = 0  # before any correction
    own_basis: str = ""
    day: int = 0  # 0 for an image that has no date, or that the user left out
    basis: str = ""  # where `day` comes from
    problem: str = ""  # why it could not be used, as a text to translate
    fill: tuple[str, ...] = ()  # the undeclared fill values that were met in it
    rescaled: bool = False  # it is radar in another unit than the history's usual one

    @property
    def identity(self) -> tuple[int, str, str]:
        """What the result depends on. Images sort by it."""
        return self.day, self.name, self.stamp

    @property
    def band_names(self) -> list[str]:
        return [_BAND.findall(Path(file).stem)[-1] for file in self.files]


def list_images(series: Series, known: Iterable[Source], feedback: Feedback, strict: bool = True) -> list[Source]:
    """Every image, by date. Those that are `known` from an earlier run, and unchanged, are not opened.

    Without `strict`, an image that cannot be opened is listed too, so that the user can leave it out.
    """
    tables = [path for path in series.images if path.lower().endswith(".csv")] + [series.dates] * bool(series.dates)
    corrections = {name: day for table in tables for name, day in read_corrections(table).items()}
    found = list({source.files: source for source in _with_masks(_sources(series.images))}.values())
    if len(found) == 1:
        found = _layers_of(found[0]) or found
    if not found:
        text = tr("{folder} holds no images. Choose a folder with one raster or product for each date.")
        raise InputError(text.format(folder=listed(series.images, 200)))
    earlier = {(source.name, source.stamp): source for source in known}
    sources, unused = [], set(corrections)
    for index, source in enumerate(found):
        file = on_disk(source.files[0]) or Path()
        spellings = (source.name, Path(source.name).name, file.as_posix(), file.name, file.stem)
        row = next((name for name in spellings if name in corrections), None)
        row = row or next((name for name in corrections if file.as_posix().endswith("/" + name.lstrip("./"))), None)
        same = earlier.get((source.name, source.stamp))
        if source.own_day:
            day, basis = source.own_day, source.own_basis
        elif same and (same.own_day or same.basis != TABLE):
            day, basis = same.own_day, same.own_basis
        else:
            day, basis = (0, "") if row and not corrections[row] else _own_date(source, strict)
        source = replace(source, own_day=day, own_basis=basis, day=day, basis=basis)
        sources.append(replace(source, day=corrections[row], basis=TABLE) if row else source)
        unused.discard(row or "")
        feedback.progress((index + 1) / len(found))
    if unused:
        text = tr("These files of the table of dates are not among the images: {names}.")
        feedback.warn(text.format(names=listed(sorted(unused))))
    return sorted(_without_doubtful_dates(sources, feedback), key=lambda source: source.identity)


def _without_doubtful_dates(sources: list[Source], feedback: Feedback) -> list[Source]:
    """TIFFTAG_DATETIME is mostly the time of saving, so it counts only in a series that has no other dates."""
    if any(source.own_basis in (METADATA, NAME) for source in sources):
        sources = [replace(source, day=0, basis="") if source.basis == SAVED else source for source in sources]
    if any(source.basis == SAVED for source in sources):
        feedback.warn(tr("The dates were taken from TIFFTAG_DATETIME, which is often the time of saving. Check them."))
    if undated := [source.name for source in sources if not source.basis]:
        text = tr("These files have no date in their name or metadata, and were left out: {names}.")
        feedback.warn(text.format(names=listed(undated)))
    return sources


def _layers_of(source: Source) -> list[Source]:
    """The dates of a file that holds a whole series, with the date in each band's name or in netCDF's time axis."""
    dataset, numbers = open_raster(source.files[0]), dict[int, list[str]]()
    units = next((value for key, value in dataset.GetMetadata().items() if key.lower() == "time#units"), "")
    for number in range(1, dataset.RasterCount + 1):
        band = dataset.GetRasterBand(number)
        day = day_on_axis(band.GetMetadataItem("NETCDF_DIM_time") or "", units) or day_in(band.GetDescription())
        numbers.setdefault(day, []).append(str(number))
    if len(numbers) < 2 or 0 in numbers:
        return []
    paths = {day: f"vrt://{dataset.GetDescription()}?bands={','.join(bands)}" for day, bands in numbers.items()}
    return [Source(f"{source.name}: {iso(day)}", (paths[day],), source.stamp, "", day, METADATA) for day in paths]


def _day_in_name(source: Source) -> int:
    """In the file's name, or else in that of a folder that holds it."""
    return next(filter(None, map(day_in, reversed(Path(source.name).parts))), 0)


def _own_date(source: Source, strict: bool) -> tuple[int, str]:
    named = _day_in_name(source)
    try:
        dataset = open_raster(source.files[0])
    except InputError:
        # Without a date, an archive or a folder that holds no image is none of the series.
        if strict and (named or Path(source.name).suffix.lower() in (".tif", ".tiff", ".jp2")):
            raise
        return named, NAME if named else ""
    time, tags = acquisition_of(dataset).time, dataset.GetMetadata() or {}
    if time or named:
        return (time.toordinal(), METADATA) if time else (named, NAME)
    if day := day_in_tags(tags):
        return day, METADATA
    day = day_in(str(tags.get("TIFFTAG_DATETIME", "")).replace(":", "-", 2), False)
    return day, SAVED if day else ""


def _sources(given: Sequence[str]) -> Iterator[Source]:
    paths = [path for name in given for path in _expanded(name)]
    loose = []
    for path in paths:
        file = on_disk(path)
        if file is None:
            raise missing(path)
        if file.is_dir() and (len(paths) == 1 or not _is_one_image(file)):
            yield from _in_folder(file.resolve(), file.resolve(), 0)
        elif Path(path) == file and file.is_file():
            loose.append(file.resolve())
        else:
            yield Source(file.resolve().name, (absolute(path),), _stamp([file]))
    for parent in dict.fromkeys(file.parent for file in loose):
        root = parent.parent if len({file.name for file in loose}) < len(set(loose)) else parent
        yield from _of_files([file for file in loose if file.parent == parent], root)


def _expanded(name: str) -> list[str]:
    """The paths in a list, or those that match a pattern, which the Windows command line does not expand."""
    path = Path(name)
    if not on_disk(name):
        return sorted(glob.glob(name)) or [name]  # noqa: PTH207 (Path.glob takes no absolute pattern)
    if path.suffix.lower() not in _LISTS or scene_of(path.name) or path.is_dir():
        return [name]
    if path.suffix.lower() == ".csv":
        lines = list(read_corrections(name))
    else:
        lines = [line.strip().strip('"') for line in decode(path.read_bytes()).lstrip("\ufeff").splitlines()]
    return [str(path.parent / line) for line in lines if line and not line.startswith("#")]


def _in_folder(folder: Path, root: Path, depth: int) -> Iterator[Source]:
    entries = sorted(entry for entry in folder.iterdir() if not entry.name.startswith((".", "__MACOSX")))
    if (folder / REPORT_FILE).exists() and (folder / PROBABILITY_FILE).exists():
        entries = [entry for entry in entries if not depth and entry.name not in (*OUTPUTS, *MONITORED, STATE_FOLDER)]
    files = [entry for entry in entries if entry.is_file()]
    yield from _of_files(files, root, every=False)
    for inner in (entry for entry in entries if entry.is_dir()):
        if _is_one_image(inner):
            yield Source(inner.relative_to(root).as_posix(), (str(inner),), _stamp([inner]))
        elif depth < _DEPTH:
            yield from _in_folder(inner, root, depth + 1)


def _is_one_image(folder: Path) -> bool:
    """A product's folder, as opposed to that of a year or a month."""
    if folder.suffix.upper() == ".SAFE":
        return True
    names = [entry.name for entry in folder.iterdir() if entry.suffix.lower() in _ENDINGS or entry.is_dir()]
    if len({day_in(name, False) for name in names} - {0}) > 1 or not names:
        return False
    return bool(scene_of(folder.name) and day_in(folder.name)) or (any(map(scene_of, names)) and len(names) > 2)


def _of_files(files: Sequence[Path], root: Path, every: bool = True) -> Iterator[Source]:
    """The images among the files of one folder. Without `every`, only files with a raster's ending count."""
    rest = dict.fromkeys(files)
    for opener, own in products_in(files[0].parent).items() if files else ():
        if sum(file in rest for file in own) > every:
            name = (on_disk(opener) or own[0]).relative_to(root).as_posix()
            yield Source(name, (opener,), _stamp(own))
            rest = {file: None for file in rest if file not in own}
    stems = {file.stem for file in rest if file.suffix.lower() in _ENDINGS[:-3]}
    groups: dict[str, list[Path]] = {}
    for file in rest:
        ending = file.suffix.lower()
        is_preview = ending in _ENDINGS[-3:] and bool(stems)
        has_header = ending in ("", ".raw", ".bin") and file.with_suffix(".hdr") in rest
        if every or has_header or (ending in _ENDINGS and not is_preview):
            tokens = list(_BAND.finditer(file.stem))
            shared = f"{file.name[: tokens[-1].start()]}*{file.name[tokens[-1].end() :]}" if tokens else file.name
            groups.setdefault(shared, []).append(file)
    for shared, group in groups.items():
        name = (group[0].with_name(shared) if len(group) > 1 else group[0]).relative_to(root).as_posix()
        yield Source(name, tuple(map(str, group)), _stamp(group))


def _with_masks(found: Iterable[Source]) -> list[Source]:
    """A file that is named as a mask belongs to the image of its date whose name is most like its own."""
    sources = list(found)
    if not any(map(_is_named_as_mask, sources)):
        return sources
    days = list(map(_day_in_name, sources))
    masks = [index for index, source in enumerate(sources) if days[index] and _is_named_as_mask(source)]
    images = {index: source for index, source in enumerate(sources) if index not in masks}
    for index in sorted(masks, key=lambda index: not coding_named(Path(sources[index].name).name)):
        mask = sources[index]
        partners = [other for other in images if days[other] == days[index] and other not in masks]
        if not partners:
            images[index] = mask
            continue
        best = max(partners, key=lambda other: _likeness(images[other].name, mask.name))
        if not images[best].mask:
            images[best] = replace(images[best], mask=mask.files[0], stamp=f"{images[best].stamp}+{mask.stamp}")
    return list(images.values())


def _is_named_as_mask(source: Source) -> bool:
    return (
        bool(role_of_file(Path(source.name).stem) or _MASK_FOLDER.search(source.name))
        and Path(source.files[0]).is_file()
    )


def _likeness(one: str, other: str) -> int:
    return len(set(re.split(r"[\W_]+", one)) & set(re.split(r"[\W_]+", other)))


def _stamp(paths: Sequence[Path]) -> str:
    """QGIS writes statistics and overviews beside an image that it shows, so those do not count."""
    files = [file for path in paths for file in (sorted(path.rglob("*")) if path.is_dir() else [path])]
    counted = [file for file in files if file.is_file() and not file.name.endswith((".aux.xml", ".ovr", ".qml"))]
    stats = [(stat.st_size, stat.st_mtime_ns) for stat in (file.stat() for file in counted if file.name[0] != ".")]
    return hashlib.sha256(repr(stats).encode()).hexdigest()[:12]
