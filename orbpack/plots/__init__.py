"""Pictures of transfers, studies and dispersions. Only this package imports Matplotlib."""
