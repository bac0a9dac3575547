"""Transfers built by hand, to test files and reports. They are consistent, but are no flights."""

import math
from dataclasses import replace

import numpy as np

from orbpack.model import Body, Burn, Check, Orbit, Problem, Spacecraft, Trajectory, Transfer
from orbpack.model.spacecraft import burn_delta_v
from orbpack.model.transfer import Alternative, Figure, burn_from

SCALED = Problem(Body(1.0), Spacecraft(10.0, 0.5166, 0.5673), Orbit(1.0), Orbit(6.4), 5)
IMPULSIVE = Problem(Body(1.0), Spacecraft.unspecified(), Orbit(1.0), Orbit(4.0))
PHYSICAL = Problem(
    Body.named("earth"), Spacecraft(20980.0, 9.918, 4.4, 900.0), Orbit(6600.0), Orbit(42241.0), 5
)


def handmade_transfer(problem=PHYSICAL, count=5):
    """Return a transfer whose burn n ends on a circle of n + 1 times the initial radius."""
    craft, radius = problem.spacecraft, problem.initial.a
    length = 0.5 * craft.mass / craft.mass_flow / max(count, 1)
    time = np.array([length * (4 * n + end) for n in range(count) for end in (0, 1)] or [0.0])
    done = (np.arange(time.size) + 1) // 2
    radii = radius * (1 + done)
    samples = Trajectory(
        time=time,
        position=np.outer(radii, [1, 0, 0.0]),
        velocity=np.outer(np.sqrt(problem.body.mu / radii), [0, 1, 0.0]),
        mass=craft.mass - craft.mass_flow * length * done,
        throttle=1.0 - np.arange(time.size) % 2,
        thrust_direction=np.tile([0, 1, 0.0], (time.size, 1)),
        switching_function=np.full(time.size, 1e-12),
        hamiltonian=np.full(time.size, -1e-13),
    )
    burns = tuple(
        Burn(
            time[k],
            length,
            burn_delta_v(craft, samples.mass[k], length),
            (*samples.position[k], *samples.velocity[k], samples.mass[k]),
            (0.1, 0.2, 0.3, 0.0, 1.5, 0.0, 0.9),
        )
        for k in range(0, 2 * count, 2)
    )
    return Transfer(
        problem,
        burns,
        method="by hand",
        status="extremal",
        checks=(
            Check("final_orbit", 3e-12, 1e-8, True, "The flight ends on the final orbit."),
            Check("clearance", math.inf, 0.0, True),
        ),
        notes=("One more burn would save a little propellant.",),
        impulsive_delta_v=sum(burn.delta_v for burn in burns) / 1.02,
        trajectory=samples,
        solve_seconds=0.25,
    )


def hohmann_transfer(problem=IMPULSIVE, wait=0.0):
    """Return the two impulses from a circle of radius 1 to one of 4, with mu = 1."""
    speeds = [1, math.sqrt(1.6), -math.sqrt(0.1), -0.5]
    times = wait + np.array([0, 0, 1, 1]) * math.pi * 2.5**1.5
    samples = replace(
        handmade_transfer(SCALED, 2).trajectory,
        time=times,
        position=np.outer([1, 1, -4, -4], [1, 0, 0.0]),
        velocity=np.outer(speeds, [0, 1, 0.0]),
        primer=np.ones(4),
    )
    burns = tuple(
        Burn(
            times[k],
            0.0,
            abs(speeds[k + 1] - speeds[k]),
            (*samples.position[k], *samples.velocity[k], 1.0),
            (0.0, 0.0, 0.0, 0.0, 3 * speeds[k], 0.0, 1.0),
        )
        for k in (0, 2)
    )
    x, y = math.cos(wait), -math.sin(wait)
    return Transfer(
        problem,
        burns,
        method="by hand",
        status="extremal",
        trajectory=samples,
        departure=(x, y, 0, -y, x, 0, 1, *burns[0].costate) if wait else None,
        alternatives=(Alternative(2, 1.0, 0.75, 30.5),),
    )


def escape_transfer(energy=0.0):
    """Return one burn at constant acceleration that ends at a periapsis of twice the radius."""
    made = handmade_transfer(count=1)
    craft, body = Spacecraft.constant_acceleration(1e-3), PHYSICAL.body
    made.trajectory.velocity[-1, 1] = math.sqrt(2 * (energy + body.mu / 13200))
    point = np.array([*made.burns[0].state[:6], 1, *[0] * 7])
    return replace(
        made,
        problem=Problem.escape(body, craft, PHYSICAL.initial, energy),
        burns=(burn_from(craft, 0, made.burn_time, point),),
        status="feasible",
        steering="tangential",
        impulsive_delta_v=None,
        trajectory=replace(made.trajectory, steering_angle=np.array([-1.5, 2.5])),
        figures=(Figure("final_radius", 13200, "length"), Figure("revolutions", 1.25)),
    )


def coast_transfer():
    """Return a transfer that needs no burn."""
    point = (1.0, 0, 0, 0, 1, 0, 10, *[0] * 6, 1)
    problem = replace(SCALED, final=SCALED.initial)
    return Transfer(problem, (), method="none", status="extremal", departure=point, final_coast=2)
