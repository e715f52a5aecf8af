import arithmetic as by_hand
import numpy as np
import pytest
import torch
from arithmetic import batch_norm, conv, feed_forward, linear, relu, standardised
from changescope.engine.models.networks.globalmind import GlobalD, GlobalM, GlobalMind, Sizes


def axial(query, key, value, axis, divisor=None):
    """Each channel is a head, and each of its rows or columns a token."""
    turn = np.asarray if axis == "rows" else np.transpose
    heads = [[turn(maps[..., channel]) for maps in (query, key, value)] for channel in range(query.shape[-1])]
    return np.dstack([turn(by_hand.one_head(*head, divisor)) for head in heads])


def global_m(module, maps, axis):
    gains, offsets = module.gain.numpy()[..., 0, 0], module.offset.numpy()[..., 0, 0]
    query, key, value = (standardised(maps, (0, 1)) * gain + offset for gain, offset in zip(gains, offsets))
    maps = maps + conv(module.merge, axial(query, key, value, axis))
    return maps + feed_forward(module.feed[0], standardised(maps, (0, 1)))


def global_d(module, before, after, axis):
    difference = abs(before - after)
    projected = linear(module.query, before), linear(module.key, after), linear(module.value, difference)
    mixed = axial(*projected, axis, divisor=np.sqrt(before[..., 0].size))
    return feed_forward(module.feed, conv(module.merge, mixed) + difference)


def conv_block(module, maps):
    branches = zip((linear, conv), module.branches)
    return np.dstack([conv(each[3], relu(batch_norm(each[1], first(each[0], maps)))) for first, each in branches])


def logits(network, pair):
    dates = []
    for date in pair:
        depths = [conv_block(network.convs[0], date)]
        for block, attention, axis in zip(network.convs[1:], network.global_m, ("columns", "rows")):
            depths.append(conv_block(block, np.dstack([depths[-1], global_m(attention, depths[-1], axis)])))
        dates.append(depths)
    changes = [global_d(*each) for each in zip(network.global_d, *dates, ("columns", "columns", "rows"))]
    return feed_forward(network.classifier[3:], relu(linear(network.classifier[0], np.dstack(changes))))


@pytest.mark.parametrize("axis", ["rows", "columns"])
def test_globalm_attends_between_whole_lines_of_one_date(axis):
    module, maps = by_hand.randomised(GlobalM(4, axis, 0.1)), by_hand.noise(5, 7, 4)
    np.testing.assert_allclose(by_hand.run(module, maps), global_m(module, maps, axis), atol=1e-9)


@pytest.mark.parametrize("axis", ["rows", "columns"])
def test_globald_asks_with_one_date_and_answers_with_the_difference(axis):
    module, pair = by_hand.randomised(GlobalD(4, axis)), by_hand.noise(2, 5, 7, 4)
    np.testing.assert_allclose(by_hand.run(module, *pair), global_d(module, *pair, axis), atol=1e-9)


def test_logits_follow_the_layer_table_and_the_loss_takes_the_dates_both_ways():
    network = by_hand.randomised(GlobalMind(3, Sizes(width=4, axes="columns-rows")))
    pair = by_hand.noise(2, 5, 6, 3)
    forwards, backwards = logits(network, pair), logits(network, pair[::-1])
    np.testing.assert_allclose(by_hand.run(network, pair), forwards, atol=1e-8)

    labelled = {(0, 1): 1, (2, 2): 0, (4, 5): 1}
    changed, weight = torch.zeros(2, 1, 5, 6)
    for (row, col), label in labelled.items():
        changed[0, row, col], weight[0, row, col] = label, 1 / 3
    one, other = (
        np.mean([np.log(np.exp(each[pixel]).sum()) - each[pixel][label] for pixel, label in labelled.items()])
        for each in (forwards, backwards)
    )
    assert abs(one - other) > 1e-3
    assert network.loss(torch.from_numpy(pair)[None], changed, weight) == pytest.approx((one + other) / 2, rel=1e-5)
