"""The Result tab: finish a map, check it, and apply its model."""
