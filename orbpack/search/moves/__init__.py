"""Moves: each proposes the neighbours of a converged path."""
