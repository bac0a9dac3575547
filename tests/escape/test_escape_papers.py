"""Escapes against the two papers, and an independent program's figures for their cases."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from orbpack import Body, Orbit, Problem, Spacecraft, load_problem
from orbpack.escape.planning import escape
from support import ROOT, figures

RESONANCE = load_problem(ROOT / "configs/escape-resonance.yaml")


def from_geostationary(push, energy=0.0):
    """Return Yoshimura and Yamanaka's problem for a first acceleration in mm/s^2."""
    spacecraft = Spacecraft(1.0, push / 224.207772696, 15.9475352174)
    return Problem.escape(Body(1.0), spacecraft, Orbit(1.0), energy)


@pytest.mark.parametrize(
    ("push", "time", "radius", "mass", "tangential"),
    [
        (0.5, 358.2517913, 17.6978516, 0.94990272, 359.4142715),
        (1, 171.9509942, 12.5373277, 0.95190937, 172.6419051),
        (2, 81.5622811, 8.8630744, 0.95437792, 81.9547003),
        (3, 52.6107248, 7.2397533, 0.95585807, 52.9197512),
        (5, 29.9663150, 5.7193527, 0.95809565, 30.1486333),
        (10, 13.8314420, 4.0579136, 0.96131673, 13.9468404),
    ],
)
def test_escape_table_matches_the_reference(push, time, radius, mass, tangential):
    best = escape(from_geostationary(push))
    found = figures(best)
    assert best.status == "extremal"
    assert (best.transfer_time, found["final_radius"], best.final_mass) == pytest.approx(
        (time, radius, mass), rel=2e-8
    )
    assert found["tangential_time"] == pytest.approx(tangential, rel=1e-8)
    descent = escape(from_geostationary(push), method="gradient")
    assert descent.status == "feasible"
    assert descent.transfer_time == pytest.approx(time, rel=2e-8)
    assert figures(descent)["final_radius"] == pytest.approx(radius, rel=1e-3)


@pytest.mark.parametrize(
    ("push", "twice_energy", "time", "radians"),
    [(0.75, -3.822e-4, 233.28, 74.73), (4, -4.723e-4, 38.196, 14.77)],
)
def test_yoshimura_and_yamanaka_stop_short_of_escape(push, twice_energy, time, radians):
    best = escape(from_geostationary(push, twice_energy / 2))
    assert best.transfer_time == pytest.approx(time, rel=5e-5)
    assert math.radians(figures(best)["final_angle"]) == pytest.approx(radians, rel=1e-3)


@pytest.mark.parametrize("method", ["shooting", "gradient"])
@pytest.mark.parametrize(
    ("energy", "time", "tangential"),
    [(-28.621866051, 16293.511136, 16293.527835), (-25.869592858, 54311.603101, 54311.672139)],
)
def test_energy_increase_matches_the_reference(method, energy, time, tangential):
    flight = escape(replace(RESONANCE, final_energy=energy), method=method)
    assert flight.transfer_time == pytest.approx(time, rel=1e-9)
    assert figures(flight)["saving_over_tangential"] == pytest.approx(tangential - time, rel=1e-3)


def test_best_steering_swings_once_a_revolution_as_jacobson_and_powers_say():
    best = escape(RESONANCE)
    angle, position = np.radians(best.trajectory.steering_angle), best.trajectory.position
    turned = np.unwrap(np.arctan2(position[:, 1], position[:, 0]))
    weight = 9.81e-6 * (position**2).sum(axis=1) / RESONANCE.body.mu
    swing = -(1 - np.cos(turned - turned[-1]))
    assert np.corrcoef(angle / weight, swing)[0, 1] > 0.99
    assert (angle / weight).min() == pytest.approx(-2, rel=0.1)


@cache
def analytic_errors(eps):
    """Return the errors over about 10 radians, from the start that has no ripple."""
    start = Orbit(1.0, 2 * eps, true_anomaly=90 + math.degrees(math.asin(2 * eps)))
    spacecraft = Spacecraft.constant_acceleration(eps)
    problem = Problem.escape(Body(1.0), spacecraft, start, -0.5 + 10 * eps - 50 * eps**2)
    best, analytic = escape(problem), escape(problem, method="analytic")
    assert analytic.notes == ()
    exact, formula = figures(best), figures(analytic)
    return {
        "time": formula["predicted_time"] - best.transfer_time,
        "radius": formula["predicted_radius"] - exact["final_radius"],
        "speed": formula["predicted_speed"] - math.hypot(*best.trajectory.velocity[-1]),
        "saving": formula["predicted_saving"] - exact["saving_over_tangential"],
        "true time": analytic.transfer_time - best.transfer_time,
    }


@pytest.mark.parametrize(
    ("name", "power"), [("time", 3), ("radius", 3), ("speed", 3), ("saving", 3), ("true time", 4)]
)
def test_analytic_error_falls_with_its_power_of_the_acceleration(name, power):
    ratio = analytic_errors(1e-3)[name] / analytic_errors(5e-4)[name]
    assert math.log2(ratio) == pytest.approx(power, abs=0.1)


@pytest.mark.parametrize("anomaly", [0, 110, 250])
@pytest.mark.parametrize("thrust", [2e-3, 9e-3])
def test_analytic_time_is_good_to_the_edge_of_its_range(thrust, anomaly):
    start = Orbit(1.0, 0.029, true_anomaly=anomaly)
    problem = Problem.escape(Body(1.0), Spacecraft(1.0, thrust, 2.0), start, -0.41)
    analytic = escape(problem, method="analytic")
    assert analytic.notes == ()
    assert figures(analytic)["predicted_time"] == pytest.approx(escape(problem).transfer_time, 5e-3)
