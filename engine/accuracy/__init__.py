"""A change map gets its accuracy and its areas."""
