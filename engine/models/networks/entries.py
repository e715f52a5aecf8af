"""The networks' entries in the registry of models."""

from ...language import translatable
from ..entry import Entry, Option

_LENGTH = (
    Option("epochs", translatable("Passes over the training pixels"), int),
    Option("steps", translatable("Training steps, in place of epochs"), int),
)
_EVERY_PIXEL = Option("every_pixel", translatable("Run the network on every pixel, even where its neighbours agree"))
_PATCH = translatable("Side of a patch, in pixels")
_HEADS = translatable("Attention heads")
_LAYERS = translatable("Encoder layers")
_DEPTHS = (1, 2, 3, 4, 5, 6)

NETWORKS: tuple[Entry, ...] = (
    Entry(
        "globalmind",
        "GlobalMind",
        translatable("Attention along the rows and columns of a window of the image."),
        "networks.globalmind:GlobalMindModel",
        network=True,
        options=(
            Option("global_m", translatable("Attention within each date (GlobalM)")),
            Option("global_d", translatable("Attention between the dates (GlobalD)")),
            Option(
                "axes",
                translatable("Whether each of the two stages attends along rows or columns"),
                str,
                ("rows-rows", "rows-columns", "columns-rows", "columns-columns"),
            ),
            Option("window", translatable("Side of a window, in pixels"), int, (24, 32, 64, 128, 256, 384, 512, 768)),
            *_LENGTH,
        ),
        citation="Hu, Wu and Zhang, ISPRS Journal of Photogrammetry and Remote Sensing 211, 465-483, 2024",
    ),
    Entry(
        "glaformer",
        "GLAFormer",
        translatable("Local and global attention in the patch around each pixel."),
        "networks.glaformer:GLAFormerModel",
        network=True,
        options=(
            Option("glam", translatable("Local and global attention (GLAM), in place of plain attention")),
            Option("cgfn", translatable("Cross-gated feed-forward network (CGFN), in place of a plain one")),
            Option("patch", _PATCH, int, (4, 6, 9, 12, 15)),
            Option("blocks", _LAYERS, int, _DEPTHS),
            _EVERY_PIXEL,
            *_LENGTH,
        ),
        citation='Wang, Gao, Dong and Du, "Global and Local Attention-Based Transformer for Hyperspectral Image '
        'Change Detection"',
    ),
    Entry(
        "cdformer",
        "CDFormer",
        translatable("One transformer over both dates' patches. The simplest of the networks."),
        "networks.cdformer:CDFormerModel",
        network=True,
        options=(
            Option("space_encoding", translatable("Tell the network where each pixel lies in its patch")),
            Option("time_encoding", translatable("Tell the network which date each pixel is from")),
            Option("patch", _PATCH, int, (3, 5, 7, 9, 11)),
            Option("layers", _LAYERS, int, _DEPTHS),
            Option("heads", _HEADS, int, (1, 2, 4, 8, 16)),
            _EVERY_PIXEL,
            *_LENGTH,
        ),
        citation="Ding, Li and Zhao, IEEE Geoscience and Remote Sensing Letters 19, 6015405, 2022",
    ),
    Entry(
        "chmffn",
        "CHMFFN",
        translatable("Convolutions and a transformer, with change compared at three depths."),
        "networks.chmffn:CHMFFNModel",
        network=True,
        options=(
            Option("msc", translatable("Multiscale convolution (MSC)")),
            Option("dccsa", translatable("Channel and spatial attention (DCCSA)")),
            Option("stcfl", translatable("Mixing of change across depths (STCFL)")),
            Option("afaf", translatable("Adaptive fusion (AFAF)")),
            Option("patch", _PATCH, int, (3, 5, 7, 9)),
            _EVERY_PIXEL,
            *_LENGTH,
        ),
        citation='Sheng, Bhatti, Zhang, Feng and Gulzar, "A Cross-Hierarchical Multi-Feature Fusion Network Based on '
        'Multiscale Encoder-Decoder for Hyperspectral Change Detection", preprint, 2025',
    ),
)
