"""From probabilities to the change map, its polygons and its areas."""
