"""The orbit-averaged problem: the multi-arc method on the Hamiltonian's mean over a revolution.

Its cost does not grow with the revolutions. Its optimum is an estimate, and the exact one's seed.
"""
