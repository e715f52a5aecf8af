"""Download the chosen dates and make the chosen composites, as far as the folder lacks them."""

from __future__ import annotations

import shutil
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from ..errors import InputError
from ..feedback import Feedback
from ..formatting import byte_size
from ..language import tr
from .access import UnreadableError
from .choice import Period
from .composite import write_composite
from .days import Day, digest
from .finding import report_failures
from .folder import Folder
from .mosaic import write_day
from .remote import Remote, share_of


class Download:
    """`max_gb` is the largest download that may start, or 0. `fetched` lists the dates that were downloaded."""

    def __init__(self, days: Sequence[Day], remote: Remote, folder: Folder, max_gb: float, feedback: Feedback) -> None:
        self._days = {day.date: day for day in days}
        self._remote, self._folder, self._max_gb, self._feedback = remote, folder, max_gb, feedback
        self.fetched: list[date] = []

    def stored(self, day: date) -> Path | None:
        """The file that holds a date as the catalogue has it now."""
        files = (self._folder.image(day), self._folder.part(day))
        return next((file for file in files if self._folder.has(file, self._days[day].fingerprint)), None)

    def images(self, dates: Sequence[date], all_needed: bool) -> list[Path]:
        """One file for each date. Unless `all_needed`, a date that cannot be read is left out with a warning."""
        folder = self._folder
        for day in dates:
            folder.check_free(folder.image(day))
        self._fetch({day: folder.image(day) for day in dates}, 1 if all_needed else len(dates))
        for day in dates:
            if self.stored(day) == folder.part(day):
                with folder.writing(folder.image(day), self._days[day].fingerprint) as path:
                    shutil.move(folder.part(day), path)
        return [file for day in dates if (file := self.stored(day))]

    def composites(self, periods: Sequence[Period]) -> list[Path]:
        """One file for each period that has a date which can be read."""
        folder = self._folder
        waiting = [own for own in periods if not folder.has(folder.composite(own), self._fingerprint(own.dates))]
        for period in waiting:
            folder.check_free(folder.composite(period))
        parts = {day: folder.part(day) for period in waiting for day in period.dates}
        self._fetch(parts, sum(len(period.dates) for period in periods))
        for period in waiting:
            if sources := {day: file for day in period.dates if (file := self.stored(day))}:
                self._feedback.stage(tr("Making the composite of {start} to {end}").format(**vars(period)))
                has_quality = bool(self._days[period.dates[0]].items[0].quality)
                with folder.writing(folder.composite(period), self._fingerprint(list(sources))) as path:
                    write_composite(list(sources.values()), has_quality, path, self._feedback.progress)
        return [file for file in map(folder.composite, periods) if file.exists()]

    def _fingerprint(self, dates: Sequence[date]) -> str:
        return digest(*(self._days[day].fingerprint for day in dates))

    def _fetch(self, targets: dict[date, Path], fatal: int) -> None:
        """`fatal` is the number of unreadable dates that is an error."""
        folder, feedback = self._folder, self._feedback
        missing = [day for day in targets if not self.stored(day)]
        if not missing or folder.grid is None:
            return
        size = len(missing) * folder.bytes_per_date
        if 0 < self._max_gb * 1e9 < size:
            text = tr(
                "The download would be about {size}, for {count} dates. "
                "Choose a smaller area or period, or raise the limit (--max-gb)."
            )
            raise InputError(text.format(size=byte_size(size), count=len(missing)))
        feedback.stage(tr("Downloading about {size}").format(size=byte_size(size)))
        feedback.note(tr("Dates to download: {count}, about {size}.").format(count=len(missing), size=byte_size(size)))
        failures = []
        for index, day in enumerate(missing):
            progress = share_of(feedback.progress, index, len(missing))
            try:
                with folder.writing(targets[day], self._days[day].fingerprint) as path:
                    write_day(self._days[day], folder.grid, self._remote, path, progress)
                self.fetched.append(day)
            except UnreadableError as error:
                failures.append((day, error))
            progress(1)
        report_failures(failures, fatal, feedback)
