"""Transfers built by hand, for testing files and reports. They are consistent, but do not fly."""

import math

import numpy as np

from orbpack.model import Body, Burn, Check, Orbit, Problem, Spacecraft, Trajectory, Transfer
from orbpack.model.spacecraft import burn_delta_v

SCALED = Problem(Body(1.0), Spacecraft(10.0, 0.5166, 0.5673), Orbit(1.0), Orbit(6.4), 5)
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
