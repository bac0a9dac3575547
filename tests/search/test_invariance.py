import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

import orbpack
from orbpack import Body, Orbit, Spacecraft
from orbpack.model.orbit import perifocal_axes
from support import solved

CONFIGS = st.sampled_from(["tutorial", "case-b-5-burns", "case-e-3-burns", "case-f-3-burns"])
TURNS = st.sampled_from([0, 90, 180]) | st.floats(0, 360)
TILTS = st.sampled_from([0, 1e-9, 90, 151.5, 180 - 1e-9, 180]) | st.floats(0, 180)
FACTORS = st.floats(-6, 9).map(lambda power: 10.0**power)


def rotated(orbit, rotation):
    apse, _, normal = rotation.apply(perifocal_axes(orbit))
    raan = math.atan2(normal[0], -normal[1])
    node = np.array([math.cos(raan), math.sin(raan), 0])
    argp = math.atan2(apse @ np.cross(normal, node), apse @ node)
    i = math.atan2(math.hypot(*normal[:2]), normal[2])
    return Orbit(orbit.a, orbit.e, *np.degrees([i, raan, argp]))


@settings(max_examples=60)
@given(CONFIGS, TURNS, TILTS, TURNS)
@example("tutorial", 0, 90, 0)
@example("tutorial", 0, 180, 0)
@example("case-b-5-burns", 0, 151.5, 0)
@example("case-f-3-burns", 30, 180, 70)
def test_rotating_both_orbits_changes_nothing(config, first, tilt, last):
    reference = solved(config)
    problem, rotation = reference.problem, Rotation.from_euler("ZXZ", [first, tilt, last], True)
    orbits = {key: rotated(getattr(problem, key), rotation) for key in ("initial", "final")}
    transfer = orbpack.solve(replace(problem, **orbits))
    assert transfer.status == "extremal"
    assert transfer.final_mass == pytest.approx(reference.final_mass, abs=1e-9)


@settings(max_examples=40)
@given(CONFIGS, FACTORS, FACTORS, FACTORS)
def test_changing_units_changes_nothing(config, length, mass, time):
    reference = solved(config)
    problem, old = reference.problem, reference.problem.spacecraft
    transfer = orbpack.solve(
        replace(
            problem,
            body=Body(length**3 / time**2),
            spacecraft=Spacecraft(
                old.mass * mass,
                old.thrust * mass * length / time**2,
                old.exhaust_speed * length / time,
            ),
            initial=replace(problem.initial, a=problem.initial.a * length),
            final=replace(problem.final, a=problem.final.a * length),
        )
    )
    assert transfer.status == "extremal"
    assert transfer.final_mass / mass == pytest.approx(reference.final_mass, abs=1e-9)
    assert transfer.transfer_time / time == pytest.approx(reference.transfer_time, rel=1e-7)
