"""A transfer propagated by compiled code: for the checks of every answer, and for exports."""
