"""Evidence about a transfer, drawn from its burns and its stored problem alone.

Nothing here shares an equation, a scaling or a kernel with the solvers.
"""
