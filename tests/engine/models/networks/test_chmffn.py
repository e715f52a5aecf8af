import arithmetic as by_hand
import numpy as np
import torch
from arithmetic import batch_norm, conv, feed_forward, layer_norm, linear, mish, multi_head, relu, sigmoid
from changescope.engine.models.networks.chmffn import AFAF, CHMFFN, DCCSA, STCFL, DecoderLayer, Sizes


def normed(layers, maps):
    return batch_norm(layers[1], (linear if layers[0].weight.ndim == 2 else conv)(layers[0], maps))


def decoder(layer, tokens, encoded):
    tokens = layer_norm(layer.masked_norm, tokens + multi_head(layer.masked, tokens, tokens, 2, causal=True))
    tokens = layer_norm(layer.cross_norm, tokens + multi_head(layer.cross, tokens, encoded, 2))
    return layer_norm(layer.feed_norm, tokens + feed_forward(layer.feed, tokens))


def dccsa(module, skipped, decoded):
    both = conv(module.channel_fine, skipped) + conv(module.channel_coarse, skipped)
    first, _, second = module.perceptron
    channel = sum(linear(second, mish(linear(first, pool))) for pool in (both.max((0, 1)), both.mean((0, 1))))
    scaled = skipped * sigmoid(channel)
    pooled = np.dstack([scaled.max(2), scaled.mean(2)])
    spatial = sigmoid(conv(module.spatial_fine, pooled) + conv(module.spatial_coarse, pooled))
    return conv(module.join, np.dstack([decoded, scaled * spatial]))


def stcfl(module, changes):
    g1, g2, g3 = (normed(layers, change) for layers, change in zip(module.enter, changes))
    x1, x2 = g1 + g2, g2 + g3
    joined = normed(module.shrink, np.dstack([x1, x2]))
    return g1 + relu(normed(module.to_first, x2)) + joined, joined, g3 + relu(normed(module.to_third, x1)) + joined


def afaf(module, s1, s2, s3):
    maps = conv(module.first, s1), s2, conv(module.third, s3)
    weights = sigmoid(linear(module.weigh[3], relu(normed(module.weigh, sum(maps).mean((0, 1))))))
    return np.dstack([each * weights for each in maps])


def test_the_decoder_sees_earlier_tokens_and_all_of_the_encoder():
    layer, (tokens, encoded) = by_hand.randomised(DecoderLayer(8, 2, 6)), by_hand.noise(2, 9, 8)
    np.testing.assert_allclose(by_hand.run(layer, tokens, encoded), decoder(layer, tokens, encoded), atol=1e-9)


def test_dccsa_weighs_channels_and_then_pixels():
    module, maps = by_hand.randomised(DCCSA(8)), by_hand.noise(2, 5, 5, 8)
    np.testing.assert_allclose(by_hand.run(module, *maps), dccsa(module, *maps), atol=1e-9)


def test_stcfl_mixes_the_three_depths():
    module, maps = by_hand.randomised(STCFL(4)), by_hand.noise(3, 5, 5, 4)
    np.testing.assert_allclose(torch.cat(module(*torch.from_numpy(maps)[:, None])), stcfl(module, maps), atol=1e-9)


def test_afaf_scales_all_depths_by_one_vector():
    module, maps = by_hand.randomised(AFAF(4)), by_hand.noise(3, 5, 5, 4)
    np.testing.assert_allclose(by_hand.run(module, *maps), afaf(module, *maps), atol=1e-9)


def test_logits_follow_the_papers_equations():
    network, pair = by_hand.randomised(CHMFFN(3, Sizes(7, 8, 2, 6))), by_hand.noise(2, 7, 7, 3)
    position, depths = by_hand.position_code(49, 8), []
    for date in pair:
        main, side = network.residual.main, network.residual.side
        residual = mish(normed(main[1], mish(normed(main[0], date))) + normed(side, date))
        scales = np.dstack([mish(normed(scale, residual)) for scale in network.msc.scales])
        encoded = by_hand.encoder_layer(network.encoder, scales.reshape(49, 8) + position, 2)
        embedded = linear(network.decoder_embedding, residual).reshape(49, 8) + position
        decoded = decoder(network.decoder, embedded, encoded).reshape(7, 7, 8)
        depths.append(np.stack([residual, encoded.reshape(7, 7, 8), dccsa(network.dccsa, residual, decoded)]))
    fused = afaf(network.afaf, *stcfl(network.stcfl, depths[1] - depths[0]))
    last = relu(batch_norm(network.head[1], conv(network.head[0], fused, padded=False)))
    np.testing.assert_allclose(by_hand.run(network, pair), feed_forward(network.head[4:], last.ravel()), rtol=1e-5)
