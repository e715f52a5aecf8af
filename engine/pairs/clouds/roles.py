"""What the name of a band or a mask file says about it."""

from __future__ import annotations

import re

from ...rasters import quality
from ...rasters.bands import Band
from ...rasters.sensors import band_code

PRODUCT = "product"  # a coding that `quality` knows by this name
CLOUD = "cloud"  # a mask or a probability, which way round is not certain
CLEAR = "clear"
CLOUD_PROBABILITY, CLEAR_PROBABILITY = quality.CLOUD_PROBABILITY, quality.CLEAR_PROBABILITY
FLAG = "flag"  # hides the ground if it has only two values. Otherwise it is a measurement, as Landsat's cirrus band is.
QUALITY = "quality"  # of some kind
AUXILIARY = "auxiliary"  # neither a spectrum nor a mask of cloud

_ROLES = {
    r"cs|cs_cdf|cloud_?score_?(plus|\+)|(clear|cloudless)_?(score|prob(ability)?)": CLEAR_PROBABILITY,
    r"(msk_)?(snw|snwprb|classi_snow_ice)|snow(_?ice|_?mask|_?prob(ability)?)|haze_light|light_haze|aot|wvp|tci(_[rgb])?"
    r"|qa[12]0|(qa_)?radsat(_qa)?|(sr_)?(qa_aerosol|aerosol(_qa)?_?flags?|atmos_opacity)|sr_aerosol|[sv][az]a|angle"
    r"|st_(qa|atran|cdist|drad|emis|emsd|trad|urad)|confidence": AUXILIARY,
    r"cld|cldprb|clp|(cloud_?)?prob(ability)?|s2cloudless": CLOUD_PROBABILITY,
    r"(is_?)?(clear|valid|usable|good|cloud_?free)(_?(sky|mask|pixels?|data))?|data_?mask": CLEAR,
    r"(cloud_?)?shadows?(_?mask)?|cirrus(_?mask)?|(classi_)?opaque|haze|haze_heavy|heavy_haze|unusable": FLAG,
    r"clouds?(_?(mask|score|cover|flags?))?|clm|cmask": CLOUD,
    r"qa|qc|msk|mask|quality|flags?|udm2": QUALITY,
}
_LONGEST_LABEL = 24


def role_of_band(band: Band) -> str:
    """Empty for a measurement."""
    # GDAL's Sentinel-2 driver adds a description after a comma, with a wavelength in that of AOT.
    label, comma, _ = band.name.partition(",")
    # ENVI puts the history of a band into its name, as in "Mask (Band 1:scene.dat)".
    if "(" in label or (band.wavelength and not comma):
        return ""
    if label.strip().lower() == "snow":
        return AUXILIARY
    # A stack's bands often have the scene's name before their own, and a resolution after it.
    own = re.sub(r"_(\d+m|band)$", "", _words(label))
    role = next((role for words, role in _ROLES.items() if re.search(f"(^|_)({words})$", own)), "")
    is_short = len(label) <= _LONGEST_LABEL and not band_code(label)
    if quality.coding_named(label if is_short else "_".join(own.split("_")[-2:])) and not band_code(own[-4:]):
        return PRODUCT
    return role or (QUALITY if is_short and role_of_file(label) == QUALITY else "")


def role_of_file(name: str) -> str:
    """The role that any word in the name of a mask's file states."""
    if quality.coding_named(name):
        return PRODUCT
    roles = [role for words, role in _ROLES.items() if re.search(f"(?<![a-z])({words})(?![a-z])", _words(name))]
    role = next((role for role in roles if role != AUXILIARY), "")
    return CLOUD if role == FLAG and "cloud" in name.lower() else role


def _words(name: str) -> str:
    return re.sub(r"[\s.-]+", "_", name.strip().lower())
