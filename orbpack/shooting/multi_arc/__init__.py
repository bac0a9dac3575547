"""The multi-arc method: multiple shooting in elements against longitude.

Burns and coasts are both integrated, so one solver serves deadlines, perturbations, free
elements, fixed points, least time and hundreds of revolutions.
"""
