import arithmetic as by_hand
import numpy as np
import pytest
from arithmetic import conv, gelu, layer_norm, linear, relu
from changescope.engine.models.networks.glaformer import CGFN, GLAM, GLAFormer, Sizes


def glam(module, maps, cell):
    side, half = len(maps), maps.shape[-1] // 2
    windows = [
        np.s_[row : row + cell, col : col + cell] for row in range(0, side, cell) for col in range(0, side, cell)
    ]
    out = np.empty_like(maps)
    for window in windows:
        pixels = maps[window][..., :half].reshape(-1, half)
        out[window][..., :half] = by_hand.multi_head(module.local, pixels, pixels, 2).reshape(cell, cell, half)
    pooled = np.array([maps[window][..., half:].mean((0, 1)) for window in windows])
    wide = by_hand.multi_head(module.wide, maps[..., half:].reshape(-1, half), pooled, 2)
    out[..., half:] = wide.reshape(side, side, half)
    return out


def cgfn(module, maps):
    three, five = (conv(layer, linear(module.enter, maps)) for layer in (module.fine, module.coarse))
    gated = gelu(three) * linear(module.gate_coarse, five) + gelu(five) * linear(module.gate_fine, three)
    return linear(module.leave, gated)


@pytest.mark.parametrize(("side", "cell"), [(9, 3), (4, 2)])
def test_half_the_heads_attend_in_windows_and_half_to_their_means(side, cell):
    module, maps = by_hand.randomised(GLAM(8, 4, cell)), by_hand.noise(side, side, 8)
    np.testing.assert_allclose(by_hand.run(module, maps), glam(module, maps, cell), atol=1e-9)


def test_each_path_of_the_feed_forward_network_gates_the_other():
    module, maps = by_hand.randomised(CGFN(4)), by_hand.noise(6, 6, 4)
    np.testing.assert_allclose(by_hand.run(module, maps), cgfn(module, maps), atol=1e-9)


def test_logits_come_from_the_absolute_difference_of_one_encoder():
    network, pair = by_hand.randomised(GLAFormer(3, Sizes(6, 8, 2, 4, 3))), by_hand.noise(2, 6, 6, 3)
    dates = []
    for date in pair:
        maps = linear(network.embed, date) + network.position.numpy()
        for block in network.blocks:
            maps = maps + glam(block.attention, layer_norm(block.attention_norm, maps), 3)
            maps = maps + cgfn(block.feed, layer_norm(block.feed_norm, maps))
        dates.append(layer_norm(network.norm, maps))
    plane = conv(network.head[2], relu(conv(network.head[0], abs(dates[0] - dates[1]))))
    expected = by_hand.feed_forward(network.head[4:], plane.ravel())
    np.testing.assert_allclose(by_hand.run(network, pair), expected, atol=1e-9)
