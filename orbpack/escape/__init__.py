"""Least time to reach an energy with the engine always on: four methods, in the orbit's plane."""
