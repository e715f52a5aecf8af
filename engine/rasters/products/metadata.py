"""Parse the three kinds of metadata file that products come with: XML, MTL text and ENVI headers."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element, ParseError, fromstring  # nosec B405 # parse_xml refuses entities


def parse_xml(content: bytes) -> Element:
    """The root element, with the namespaces taken off all tags, since they change with each version of a format."""
    if b"<!ENTITY" in content.replace(b"\0", b""):
        raise ValueError("XML entities")
    try:
        root = fromstring(content.lstrip())  # noqa: S314 # nosec B314
    except ParseError as error:
        raise ValueError(str(error)) from error
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root


def number_in(element: Element, path: str) -> float:
    """The number in a child element that must be there."""
    text = element.findtext(path)
    if text is None:
        raise KeyError(path)
    return float(text)


def first_values(content: bytes) -> dict[str, str]:
    """The first value of each key in the text, XML or JSON form of a USGS metadata (MTL) file.

    A level 2 file repeats its keys further down, with the values of the level 1 product that it was made from.
    """
    values: dict[str, str] = {}
    for key, value in re.findall(r'(\w+)"?[ \t]*[=:>][ \t]*"?([^"<\r\n{]*)', content.decode("latin-1")):
        if value.strip():
            values.setdefault(key, value.strip())
    return values


def header_lists(content: bytes) -> dict[str, list[float]]:
    """The lists of numbers in an ENVI header. Unlike GDAL, this accepts the indented keys of old AVIRIS headers."""
    lists = re.findall(r"(?m)^[ \t]*(\w[\w ]*?)[ \t]*=\s*\{([-+.,\deE\s]*)\}", content.decode("latin-1"))
    return {key.lower(): [float(value) for value in values.replace(",", " ").split()] for key, values in lists}
