"""Seeds: each proposes candidates from the problem alone, with no path to start from."""
