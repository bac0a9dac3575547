"""The Patched Method of Chuang and Goodson, for coplanar orbits.

Given the orbits between the burns, each burn is the quickest one-burn transfer from one to the
next, which the inner loop finds. The outer loop moves those orbits to shorten the total.
"""

from .controls import Attempt, Controls, Event, Iteration, Patchwork
from .outer import Ending, optimise_orbits

__all__ = ["Attempt", "Controls", "Ending", "Event", "Iteration", "Patchwork", "optimise_orbits"]
