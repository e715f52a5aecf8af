"""The classical methods' entries in the registry of models."""

from ...language import translatable
from ..entry import Entry, Option

_REWEIGHTING = (
    Option("iterations", translatable("Rounds of reweighting; 1 for none"), int),
    Option("components", translatable("More bands than this are reduced to principal components"), int),
)

CLASSICAL = (
    Entry(
        "cva",
        translatable("Change vector analysis (CVA)"),
        translatable("The magnitude of each pixel's spectral difference. Needs no samples."),
        "classical.cva:Cva",
        needs_samples=False,
        citation="Malila (1980), LARS Symposia",
    ),
    Entry(
        "sam",
        translatable("Spectral angle (SAM)"),
        translatable("The angle between the two spectra, which ignores illumination. Needs no samples."),
        "classical.sam:Sam",
        needs_samples=False,
        citation="Kruse et al. (1993), Remote Sensing of Environment 44",
    ),
    Entry(
        "irmad",
        "IR-MAD",
        translatable("Canonical correlation of the dates, which also works across sensors. Needs no samples."),
        "classical.irmad:Irmad",
        needs_samples=False,
        options=_REWEIGHTING,
        citation="Nielsen (2007), IEEE Transactions on Image Processing 16(2)",
    ),
    Entry(
        "isfa",
        translatable("Slow feature analysis (ISFA)"),
        translatable("Change in the band combinations that vary least between the dates. Needs no samples."),
        "classical.isfa:Isfa",
        needs_samples=False,
        options=_REWEIGHTING,
        citation="Wu, Du and Zhang (2014), IEEE Transactions on Geoscience and Remote Sensing 52(5)",
    ),
    Entry(
        "pca-kmeans",
        translatable("PCA and k-means"),
        translatable("Clusters patches of the difference image, which suppresses speckle. Needs no samples."),
        "classical.pca_kmeans:PcaKmeans",
        needs_samples=False,
        citation="Celik (2009), IEEE Geoscience and Remote Sensing Letters 6(4)",
    ),
)
