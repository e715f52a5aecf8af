"""The four hyperspectral networks. Only this folder uses torch."""
