"""Guesses for the tests of both shooting methods."""

from dataclasses import replace

import numpy as np

from orbpack.legacy.methods.sampling import mesh_of, transfer_of
from orbpack.model import Body, Drag, Forces
from orbpack.propagation.compiled import checked
from support import solved

OBLATE = Body(1.0, 0.9696, 1082.61e-6)
J2 = Forces(j2=True)
J2_AND_DRAG = Forces(j2=True, drag=Drag(1e-3, 1.0, 0.05, 1.0, 2.0))


def guess(config, **changes):
    """Return the two-body, free-time solution of a config, as a guess for a changed problem."""
    mesh = mesh_of(solved(config))
    if changes.get("forces"):
        changes["body"] = OBLATE
    return replace(mesh, problem=replace(mesh.problem, **changes))


def shaken(mesh, size):
    """Return the mesh with a relative error of about ``size`` in every variable."""
    noise = np.random.default_rng(0).normal(size=mesh.points.shape)
    return replace(mesh, points=mesh.points * (1 + size * noise))


def result(attempt):
    assert attempt.mesh is not None, attempt.reason
    return checked(transfer_of(attempt.mesh, "test"))
