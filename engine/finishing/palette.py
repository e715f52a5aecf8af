"""The colours of the maps, from Okabe and Ito's set, which colour-blind readers can tell apart."""

from __future__ import annotations

UNCHANGED = "#e8e8e8"
CHANGED = "#d55e00"
HIT = "#333333"
MISS = "#56b4e9"
FALSE_ALARM = "#e69f00"
CHANGE_CLASSES = (("unchanged", UNCHANGED), ("changed", CHANGED))
ERROR_CLASSES = (("unchanged", UNCHANGED), ("hit", HIT), ("miss", MISS), ("false alarm", FALSE_ALARM))
DIFFERENCE_CLASSES = (("unchanged", UNCHANGED), ("both", "#f5f5f5"), ("only first", FALSE_ALARM), ("only second", MISS))
ERROR_OF_CELL = (0, 3, 2, 1)  # by 2 * true + mapped
_KINDS = ("#d55e00", "#0072b2", "#009e73", "#f0e442", "#cc79a7", "#56b4e9", "#e69f00", "#332288", "#882255", "#999933")


def kind_colour(index: int) -> str:
    return _KINDS[index % len(_KINDS)]
