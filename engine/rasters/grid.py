"""Pixel grids, and rectangles of their pixels."""

from __future__ import annotations

from dataclasses import dataclass

# The transform of an image without georeferencing: where QGIS draws it.
UNPLACED = (0.0, 1.0, 0.0, 0.0, 0.0, -1.0)


@dataclass(frozen=True)
class Window:
    """A rectangle of pixels. It may reach beyond its grid."""

    col: int
    row: int
    width: int
    height: int

    @property
    def pixels(self) -> int:
        return self.width * self.height

    def grown(self, margin: int) -> Window:
        """The window with `margin` more pixels on each side."""
        return Window(self.col - margin, self.row - margin, self.width + 2 * margin, self.height + 2 * margin)

    def clipped(self, other: Window) -> Window:
        """The part that lies inside `other`. It has no pixels when the two do not meet."""
        col, row = max(self.col, other.col), max(self.row, other.row)
        right = min(self.col + self.width, other.col + other.width)
        bottom = min(self.row + self.height, other.row + other.height)
        return Window(col, row, max(right - col, 0), max(bottom - row, 0))

    def slices(self, within: Window | None = None) -> tuple[slice, slice]:
        """Rows and columns of this window in an array that covers `within`, or the whole grid."""
        col, row = (self.col - within.col, self.row - within.row) if within else (self.col, self.row)
        return slice(row, row + self.height), slice(col, col + self.width)

    def split(self, width: int, height: int) -> list[Window]:
        """Cover the window exactly once, row by row, with windows of at most this size."""
        return [
            Window(col, row, width, height).clipped(self)
            for row in range(self.row, self.row + self.height, height)
            for col in range(self.col, self.col + self.width, width)
        ]


@dataclass(frozen=True)
class Grid:
    """A raster's size and place. `transform` is GDAL's; `crs` is WKT, or empty when there is none."""

    width: int
    height: int
    transform: tuple[float, ...]
    crs: str

    @property
    def window(self) -> Window:
        return Window(0, 0, self.width, self.height)

    @property
    def placed(self) -> bool:
        """Whether it is georeferenced, with or without a CRS."""
        return bool(self.crs) or tuple(self.transform) != UNPLACED

    def place(self, col: float, row: float) -> tuple[float, float]:
        """Map coordinates of a position in pixels. A pixel's centre is half a pixel from its corner."""
        t = self.transform
        return t[0] + col * t[1] + row * t[2], t[3] + col * t[4] + row * t[5]

    def cut(self, window: Window) -> Grid:
        """The grid of one window."""
        x, y = self.place(window.col, window.row)
        t = self.transform
        return Grid(window.width, window.height, (x, t[1], t[2], y, t[4], t[5]), self.crs)
