"""A duty cycle is the same as that share of the thrust, in every command that takes it."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import h5py
import numpy as np
import pytest

import orbpack
from orbpack import InputError, Spacecraft
from orbpack.formats.problem_file import parse_problem
from orbpack.formats.problem_writer import format_problem
from orbpack.guidance import design_guidance, simulate
from orbpack.model.guidance import Errors
from orbpack.studies.editing import pose
from orbpack.verify.verification import verify
from support import posed, with_engine

SHARE = 0.8


def derated(problem):
    return with_engine(problem, duty_cycle=SHARE)


def weakened(problem):
    return with_engine(problem, thrust=SHARE * problem.spacecraft.thrust)


@cache
def two_burns():
    return orbpack.solve(derated(posed("tutorial-km", burns=2)))


@pytest.mark.parametrize(
    ("plan", "problem"),
    [
        (orbpack.solve, posed("tutorial-km", burns=2)),
        (orbpack.solve, posed("case-d-2-burns", burns=None, objective="time")),
        (orbpack.escape, posed("escape")),
        (orbpack.impulse, posed("tutorial-km")),
    ],
    ids=["least fuel", "least time", "escape", "impulse"],
)
def test_the_answer_is_that_of_the_weaker_engine(plan, problem):
    transfer, twin = plan(derated(problem)), plan(weakened(problem))
    assert transfer.status != "failed"
    assert replace(transfer, problem=twin.problem) == twin
    assert transfer.final_mass == twin.final_mass


def test_verify_flies_the_share_of_the_thrust():
    transfer = two_burns()
    assert verify(transfer).status == "extremal"
    full = with_engine(transfer.problem, duty_cycle=1.0)
    assert verify(replace(transfer, problem=full)).status == "failed"


def test_guided_flights_have_the_share_of_the_thrust():
    none = Errors(*(np.zeros(shape) for shape in [(1, 3), (1, 3), 1, 1, (1, 3)]))
    flights = simulate(design_guidance(two_burns(), nodes=4), none, threads=1)
    assert flights.dispersions["open_loop"].orbit_error[0] < 1e-7


def test_the_file_the_report_and_the_exports_state_it(run):
    transfer = two_burns()
    orbpack.save_transfer(transfer, "d.h5")
    assert orbpack.load_transfer("d.h5") == transfer
    with h5py.File("d.h5") as file:
        assert file.attrs["format_version"] == 2
        assert file.attrs["thrust"] == SHARE * transfer.problem.spacecraft.thrust
    assert "duty cycle  0.8" in run("show d.h5").out
    assert "duty_cycle" in run("export d.h5 -o d.opm").err
    assert "Burns have 0.8 of the engine's thrust" in Path("d.opm").read_text()
    legacy = run("export d.h5 -o BND3D.GUESS")
    assert (legacy.status, "cannot hold spacecraft.duty_cycle" in legacy.err) == (2, True)


def test_it_combines_with_a_constant_acceleration_and_a_sweep_sets_it():
    craft = Spacecraft.constant_acceleration(1e-3)
    problem = posed("tutorial", spacecraft=craft, objective="time")
    assert parse_problem(format_problem(derated(problem)), "p") == derated(problem)
    assert pose(format_problem(problem), {"spacecraft.duty_cycle": "0.8"}) == derated(problem)


@pytest.mark.parametrize(
    ("thrust", "share"), [(1.0, 0.0), (1.0, 90.0), (1.0, np.nan), (1.0, None), (np.inf, 0.5)]
)
def test_a_share_that_means_nothing_is_refused(thrust, share):
    with pytest.raises(InputError, match=r"^duty_cycle: "):
        Spacecraft(1.0, thrust, 1.0, duty_cycle=share)
