"""Undeclared fill: pixels that hold no measurement, though the file does not say so.

Fill is known by its edge, whatever its value. It repeats exactly and cuts through any ground, while saturation and
dark water fade into pixels that are nearly as bright or as dark.
"""
