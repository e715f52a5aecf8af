"""The papers' ways to train and score on one scene, and a stricter one to set beside them."""
