"""Evidence about a transfer, drawn from its burns alone and never from a solver."""
