import arithmetic as by_hand
import numpy as np
import pytest
import torch
from changescope.engine.models.networks.cdformer import CDFormer, Sizes


@pytest.mark.parametrize(("space", "time"), [(True, True), (False, True), (True, False)])
def test_logits_follow_the_papers_equations(space, time):
    network = by_hand.randomised(CDFormer(5, Sizes(3, 8, 2, 2, space_encoding=space, time_encoding=time)))
    pair = by_hand.noise(2, 3, 3, 5)
    times = network.time.numpy()[:, 0] if time else np.zeros((2, 8))
    dates = [
        by_hand.linear(network.embed, date.reshape(9, 5)) + (space * by_hand.position_code(9, 8) + when) / 8**0.5
        for date, when in zip(pair, times)
    ]
    tokens = np.concatenate([dates[0], times[:1] / 8**0.5, dates[1]])
    for layer in network.layers:
        tokens = by_hand.encoder_layer(layer, tokens, heads=2)
    expected = by_hand.feed_forward(network.head, tokens.mean(0))
    np.testing.assert_allclose(by_hand.run(network, pair), expected, atol=1e-6)


def test_indifferent_attention_gives_the_other_date_its_share_of_the_tokens():
    network = by_hand.randomised(CDFormer(5, Sizes(3, 8, 1, 2)))
    for values in network.layers[0].attention.key.parameters():
        values.zero_()
    explanations = {}
    network.classify(torch.from_numpy(by_hand.noise(1, 2, 3, 3, 8)), explanations)
    np.testing.assert_allclose(explanations["attention_across_dates_1"], [[9 / 19, 9 / 19]])
