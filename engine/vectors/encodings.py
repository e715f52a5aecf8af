"""Find the encoding of text whose file declares none, or a wrong one."""

from __future__ import annotations

import codecs
import re
from collections.abc import Collection, Iterable
from contextlib import suppress
from itertools import islice

from .classes import meaning, plain

_WESTERN = "cp1252"
_CODE_PAGES = (
    *(_WESTERN, "gb18030", "cp1251", "cp932", "cp1250", "cp949", "cp950", "cp1253", "cp1254", "cp1255", "cp1256"),
    *("cp1257", "cp1258", "cp874", "cp850", "cp852", "cp866", "mac-roman"),
)
# The bytes of the commonest characters: level 1 of GB 2312, kana with level 1 of JIS X 0208, and Cyrillic.
_USUAL_BYTES = {
    "gb18030": re.compile(rb"([\0-\x7f]|[\xa1-\xa3\xb0-\xd7][\xa1-\xfe])*"),
    "cp932": re.compile(rb"([\0-\x7f]|[\x81-\x83\x88-\x98][\x40-\xfc])*"),
    "cp1251": re.compile(rb"[\0-\x7f\xa8\xaa\xab\xaf\xb2\xb3\xb8-\xbb\xbf-\xff]*"),
}
# Accented Latin letters stand among plain ones, whereas other scripts fill whole words with high bytes.
_NOT_LATIN = re.compile(rb"[\x80-\xff]{4}|^[\x80-\xff]{2,}$|([\x81-\x83\x88-\x8f][\x40-\xfc]){2}")
_CELL = re.compile(rb'[^\0\t\n\r,;"]+')
_MOST_TEXTS = 500
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes, expected: Collection[str] = ()) -> str:
    """Decode a text file by its byte order mark, or else as UTF-8, or else in the code page that fits its cells."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "")
    if not encoding and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    if not encoding and not _fits("utf-8", [data]):
        encoding = encoding_of((cell[0] for cell in _CELL.finditer(data)), expected=expected)
    return data.decode(encoding or "utf-8", "replace").lstrip("\ufeff")


def encoding_of(texts: Iterable[bytes], declared: str = "", expected: Collection[str] = ()) -> str:
    """The encoding in which most of a file's texts are class words, or are among the `expected` ones.

    Among equals, the order is UTF-8, the declared encoding, and the code page whose script the bytes suggest.
    """
    found = list(islice(dict.fromkeys(text.strip() for text in texts if not text.isascii()), _MOST_TEXTS))
    foreign = 2 * sum(bool(_NOT_LATIN.search(text)) for text in found) > len(found)
    likely = [name for name, usual in _USUAL_BYTES.items() if foreign and all(map(usual.fullmatch, found))]
    names = dict.fromkeys(("utf-8", *filter(None, [_codec(declared)]), *likely, *_CODE_PAGES))
    wanted = {plain(text) for text in expected}
    candidates = [name for name in names if _fits(name, found)]
    return max(candidates, key=lambda name: sum(_is_known(text.decode(name, "ignore"), wanted) for text in found))


def _codec(declared: str) -> str:
    """Python's name for an encoding. Western ones are ignored, since programs declare them by default."""
    page = re.search(r"(?<!\d)(125\d|9[345]\d|8[5-7]\d)$", declared.strip())
    with suppress(LookupError, ValueError):
        name = codecs.lookup(f"cp{page[1]}" if page else declared.strip()).name
        b"a".decode(name, "ignore")  # refuses codecs that are not for text
        return "" if name in ("iso8859-1", _WESTERN) else name
    return ""


def _fits(encoding: str, texts: Iterable[bytes]) -> bool:
    """A shapefile cuts names and values at a number of bytes, so a long text may end in half a character."""
    try:
        for text in texts:
            cut = len(text) >= 10 and not text[:-2].isascii()
            codecs.getincrementaldecoder(encoding)().decode(text, final=not cut)
    except UnicodeError:
        return False
    return True


def _is_known(text: str, wanted: set[str]) -> bool:
    is_word = re.sub(r"[ _-]", "", text).isalpha() and not text.isascii()
    return plain(text) in wanted or (is_word and meaning(text) is not None)
