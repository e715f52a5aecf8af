"""Choose the threshold that divides the distances between the dates into changed and unchanged."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Mask

_TAIL = 0.995
_NOISE_DEVIATIONS = 3
_KERNEL_WIDTH = 0.15  # in log distance: smooths the distribution of a few samples
_SHARES = (0.002, 0.9)
_LEVELS = (np.arange(1000) + 0.5) / 1000


def otsu(distances: Floats) -> float:
    """The threshold that maximises the between-class variance (Otsu 1979), as k-means with two clusters does."""
    ordered = np.sort(distances).astype(np.float64)
    if len(ordered) < 2:
        return float(ordered[0])
    below, sums = np.arange(1, len(ordered)), np.cumsum(ordered)
    low, high = sums[:-1] / below, (sums[-1] - sums[:-1]) / below[::-1]
    best = np.argmax(below * (high - low) ** 2 * below[::-1])
    return float(low[best] + high[best]) / 2


def winsorised(distances: Floats) -> Floats:
    """Clip the highest distances, as these outliers would otherwise form a class of their own."""
    return np.minimum(distances, np.quantile(distances, _TAIL))


def noise_ceiling(distances: Floats, deviations: float = _NOISE_DEVIATIONS) -> float:
    """The upper limit of the unchanged class, estimated from the distances below the median, which hold no change."""
    low, median = np.quantile(distances, [0.16, 0.5])
    return float(median + deviations * (median - low))


def automatic(distances: Floats) -> float:
    """Otsu's threshold, raised above the noise: where little has changed, Otsu's would split the unchanged class."""
    return max(otsu(winsorised(distances)), noise_ceiling(distances))


def stands_out(distances: Floats) -> bool:
    """Whether Otsu's cut lies beyond the bulk of the distances, as it does when there are two classes."""
    return otsu(winsorised(distances)) > noise_ceiling(distances, _NOISE_DEVIATIONS / 2)


def fitted(distances: Floats, labelled: Floats, changed: Mask, least: float) -> float:
    """The threshold, from `least` up, that maximises the expected kappa over the scene with these `distances`.

    Change is common in the samples and rare in the scene, so the threshold that best separates the samples is too low.
    """
    cuts = np.geomspace(least, max(distances.max(), labelled.max(), least), 400)
    mapped, recall, alarms = (_share_above(part, cuts) for part in (distances, labelled[changed], labelled[~changed]))
    # mapped = share * recall + (1 - share) * alarms at every cut; solve it where the classes differ most.
    at = np.argmax(recall - alarms)
    share = np.clip((mapped[at] - alarms[at]) / max(recall[at] - alarms[at], 0.05), *_SHARES)
    hits = np.minimum(share * recall, mapped)
    kappa = 2 * (hits - share * mapped) / (share + mapped - 2 * share * mapped)
    return float(cuts[np.argmax(kappa)])


def _share_above(distances: Floats, cuts: Floats) -> Floats:
    logs = np.log(np.maximum(np.quantile(distances, _LEVELS), 1e-9))
    return (0.5 + 0.5 * np.tanh((logs - np.log(cuts)[:, None]) / _KERNEL_WIDTH)).mean(1)
