"""Two images as one aligned pair: band matching, cloud masks, alignment and a bounded survey."""
