"""Find the field that holds a layer's classes, without ever guessing from its values alone."""

from __future__ import annotations

import re
import unicodedata
from itertools import islice

from qgis.core import QgsVectorLayer

from ...engine.vectors import classes
from ..layers.files import plain

# Yes and no alone do not make a class field: they may answer "checked?" as well as "changed?".
_NAMES = re.compile(
    "(is|has)?(class|label|change|changed|klasse|(ver)?(a|ae)nderung|(ge|ver)(a|ae)ndert|classe|changement|clase"
    "|cambio|mudanca|mudou|类别|变化)(class|label|flag|status)?"
)
_FEATURES_READ = 200


def class_field(layer: QgsVectorLayer) -> str:
    """The field "class", or else the first whose name and values both speak of change. Empty if there is none."""
    names = layer.fields().names()
    if (index := layer.fields().lookupField("class")) >= 0:
        return str(names[index])
    first = [feature.attributes() for feature in islice(layer.getFeatures(), _FEATURES_READ)]
    for name, values in zip(names, zip(*first)):
        letters = "".join(letter for letter in unicodedata.normalize("NFKD", name.casefold()) if letter.isalpha())
        found = {classes.meaning(plain(value)) for value in values} - {"", classes.UNSURE}
        if _NAMES.fullmatch(letters) and found and None not in found:
            return str(name)
    return ""
