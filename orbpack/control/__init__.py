"""The one scaled statement of a problem: its frame, boundaries and limits."""
