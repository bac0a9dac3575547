"""The checks take nothing from the solver, so a mistake in its scaling cannot pass them."""

from dataclasses import replace

import pytest

import orbpack
from orbpack import Body, Drag, Forces
from orbpack.physics.engines import ConstantThrust
from orbpack.physics.forces.drag import ExponentialDrag
from orbpack.physics.forces.zonals import HigherZonals, Oblateness
from orbpack.verify.verification import verify
from support import failed_checks, problem

BODY = Body(1, 0.9, 1e-3, j3=1e-3, j4=1e-3)
CLIMB = replace(problem((1.1, 0.05, 20), (1.5, 0.1, 25), 2, thrust=0.3), body=BODY)
AIR = Drag(density=1e-3, reference_radius=1, scale_height=0.2, area=1, cd=2)
# A kind, the parameter that is doubled, and the forces under which the kind acts.
MISTAKES = [
    (ConstantThrust, "thrust", Forces()),
    (Oblateness, "oblateness", Forces(j2=True)),
    (HigherZonals, "third", Forces(zonals=4)),
    (ExponentialDrag, "drag", Forces(drag=AIR)),
]


@pytest.mark.parametrize(("kind", "name", "forces"), MISTAKES)
def test_a_term_that_the_solver_doubles_fails_both_sets_of_checks(monkeypatch, kind, name, forces):
    posed, right = replace(CLIMB, forces=forces), kind.of
    assert orbpack.solve(posed).status != "failed"

    def doubled(problem, scale):
        term = right(problem, scale)
        return term and replace(term, **{name: 2 * getattr(term, name)})

    monkeypatch.setattr(kind, "of", doubled)
    transfer = orbpack.solve(posed)
    assert (transfer.status, len(transfer.burns)) == ("failed", 2)
    assert "final_orbit" in failed_checks(transfer)
    verified = verify(replace(transfer, status="feasible", reason=None, checks=()))
    assert verified.status == "failed"
    assert "final_orbit" in failed_checks(verified)
