"""`impulse` against brute force, closed forms, the paper's equations and SciPy."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import solve_ivp
from scipy.optimize import minimize_scalar

from orbpack import Body, Forces, InputError, Orbit, Problem, Spacecraft, impulse
from orbpack.impulse import timed_optima
from orbpack.model.orbit import orbit_vectors, osculating_vectors, separation
from orbpack.verify.verification import verify
from support import failed_checks

CIRCLES = (1,), (2,)
TILTED = (1, 0, 28.5), (6.4,)
GENERAL = (1.2, 0.15, 10, 20, 30), (2.5, 0.4, 35, 60, 100)
CROSSING = (2, 0.5), (2, 0.5, 0, 0, 120)

# Global optima by an independent brute force: time and delta-v. The first of each has free time.
REFERENCE = {
    CIRCLES: [
        (5.77147424, 0.2844570504), (1.73, 1.0779262711), (4.04, 0.3809828115), (17.3, 0.2844625972)
    ],
    TILTED: [
        (22.35900427, 0.5481121794), (6.71, 1.3653380115), (15.7, 0.6091922317),
        (67.1, 0.5481126012),
    ],
    GENERAL: [
        (4.11042440, 0.4628625830), (1.23, 0.9623617365), (2.88, 0.5077835946), (12.3, 0.5057938361)
    ],
    CROSSING: [
        (18.77749056, 0.2978007127), (5.63, 0.4385149500), (13.1, 0.3138357150),
        (56.3, 0.3039747841),
    ],
}  # fmt: skip


def posed(initial, final, points=(None, None), radius=None, **keys):
    ends = (
        Orbit(*row, true_anomaly=point) for row, point in zip((initial, final), points, strict=True)
    )
    return Problem(Body(1.0, radius), Spacecraft.unspecified(), *ends, **keys)


def best(*orbits, **keys):
    return impulse(posed(*orbits, **keys))


def quickest(*orbits, budget, **keys):
    return best(*orbits, objective="time", max_delta_v=budget, **keys)


def kick(burn):
    primer = np.array(burn.costate[3:6])
    return burn.delta_v * primer / np.linalg.norm(primer)


def said(transfer, words):
    return any(words in note for note in transfer.notes)


@pytest.mark.parametrize("orbits", REFERENCE)
def test_free_time_matches_brute_force(orbits):
    (time, delta_v), transfer = REFERENCE[orbits][0], best(*orbits)
    assert transfer.delta_v == pytest.approx(delta_v, abs=1e-10)
    assert transfer.transfer_time == pytest.approx(time, rel=1e-7)
    assert "stationarity" not in failed_checks(transfer)


@pytest.mark.parametrize("column", [1, 2, 3])
@pytest.mark.parametrize("orbits", REFERENCE)
def test_fixed_time_matches_brute_force(orbits, column):
    time, delta_v = REFERENCE[orbits][column]
    transfer = best(*orbits, time=time)
    assert transfer.delta_v == pytest.approx(delta_v, abs=1e-10)
    assert transfer.transfer_time == time
    assert failed_checks(transfer) <= {"primer"}


@pytest.mark.parametrize("column", [1, 2])
@pytest.mark.parametrize("orbits", REFERENCE)
def test_least_time_inverts_fixed_time_and_a_deadline_binds(orbits, column):
    time, delta_v = REFERENCE[orbits][column]
    least = quickest(*orbits, budget=delta_v).transfer_time
    assert best(*orbits, time=least).delta_v == pytest.approx(delta_v, abs=1e-10)
    assert best(*orbits, max_time=least).delta_v == pytest.approx(delta_v, abs=1e-10)
    # Near the nearer crossing there is a short hop, which is cheaper than a flight of 5.63.
    assert least < 2 if time == 5.63 else least == pytest.approx(time, rel=1e-8)


def test_long_time_takes_a_revolution_and_a_deadline_does_not():
    fixed, loose = best(*CIRCLES, time=17.3), best(*CIRCLES, max_time=17.3)
    assert said(fixed, "1 whole revolution ")
    assert said(fixed, "A shorter flight, of 5.771474, needs a delta-v of only 0.2844570504")
    assert loose.transfer_time == pytest.approx(math.pi * 1.5**1.5)


def test_very_short_flight_is_a_straight_line():
    transfer = best(*CIRCLES, time=1e-5)
    assert transfer.delta_v == pytest.approx(2e5, rel=1e-9)
    assert said(transfer, "hyperbola")


def test_hohmann_ellipse_is_found_among_hundreds_of_revolutions():
    transfer = best(*CIRCLES, time=601 * math.pi * 1.5**1.5)
    assert transfer.delta_v == pytest.approx(0.2844570504, abs=1e-9)
    assert said(transfer, "300 whole revolutions")


def test_free_time_meets_marchals_relations_as_the_paper_gives_them():
    """Equations 123 and 124, in the direction cosines (S, T, W) of the impulses."""
    first, second = best(*GENERAL).burns
    r1, r2 = np.array(first.state[:3]), np.array(second.state[:3])
    momentum = np.cross(r1, first.state[3:6] + kick(first))
    p, normal = momentum @ momentum, momentum / np.linalg.norm(momentum)
    (s1, t1, w1), (s2, t2, w2) = (
        np.array([up, np.cross(normal, up), normal]) @ kick(burn) / burn.delta_v
        for burn, up in ((first, r1 / np.linalg.norm(r1)), (second, r2 / np.linalg.norm(r2)))
    )
    angle = math.atan2(np.cross(r1, r2) @ normal, r1 @ r2)
    theta, cosine = math.tan(angle / 2), math.cos(angle)
    below = 1 + (s1 * t2 - s2 * t1) * math.sin(angle) - (s1 * s2 + t1 * t2) * cosine - w1 * w2
    q1 = (1 - cosine) * (1 - 2 * s2**2 - s1 * s2 + theta * t2 * (s1 + s2)) / below
    q2 = (1 - cosine) * (1 - 2 * s1**2 - s1 * s2 - theta * t1 * (s1 + s2)) / below
    assert [q1, q2] == pytest.approx([p / np.linalg.norm(r1), p / np.linalg.norm(r2)], abs=1e-11)


@pytest.mark.parametrize("time", [2.0, 4.04, 5.5])
def test_coplanar_circles_meet_the_papers_equation_110(time):
    first, second = best(*CIRCLES, time=time).burns
    r1, r2 = np.array(first.state[:3]), np.array(second.state[:3])
    momentum, apse = osculating_vectors(r1, first.state[3:6] + kick(first), 1.0)
    p, e = momentum @ momentum, np.linalg.norm(apse)
    f1, f2 = (math.atan2(np.cross(apse, r)[2], apse @ r) for r in (r1, r2))
    q1, q2, v1, v2 = p, p / 2, first.delta_v, second.delta_v
    y = 3 * e * e * time / p**1.5 + 1 / math.tan(f2) - 1 / math.tan(f1)  # equation 75
    y -= 2 * e * (1 / (q2 * math.sin(f2)) - 1 / (q1 * math.sin(f1)))
    y /= (1 - e * e) * math.sin(f2 - f1)
    left = (v1 + v2) / (q2**1.5 * v1 + q1**1.5 * v2)
    assert left == pytest.approx(-y * math.sin(f1) * math.sin(f2), rel=1e-9)


def test_time_multiplier_is_the_slope_of_delta_v():
    transfer, step = best(*GENERAL, time=2.88), 1e-5
    later, sooner = (best(*GENERAL, time=2.88 + shift).delta_v for shift in (step, -step))
    figures = {figure.name: figure.value for figure in transfer.figures}
    slope = (sooner - later) / (2 * step) * 2.88 / transfer.delta_v
    assert figures.pop("time_multiplier") == pytest.approx(slope, rel=1e-7)
    assert figures == pytest.approx(
        {"departure_residual": 0, "arrival_residual": 0, "primer_residual": 0}, abs=1e-12
    )


@pytest.mark.parametrize("keys", [{}, {"time": 1.23}, {"time": 40.0}])
def test_scipy_propagates_the_impulses_to_the_final_orbit(keys):
    transfer = best(*GENERAL, **keys)
    first, second = transfer.burns
    end = solve_ivp(
        lambda _, y: [*y[3:], *(-y[:3] / np.linalg.norm(y[:3]) ** 3)],
        (0, second.start),
        [*first.state[:3], *(first.state[3:6] + kick(first))],
        "DOP853", rtol=1e-12, atol=1e-12,
    ).y[:, -1]  # fmt: skip
    reached = osculating_vectors(end[:3], end[3:] + kick(second), 1.0)
    assert separation(reached, orbit_vectors(transfer.problem.final, 1.0)) < 1e-8


@pytest.mark.parametrize("points", [(None, None), (0, None), (None, 180), (0, 180)])
@pytest.mark.parametrize(("radius", "degrees"), [(2, 30), (28.9, 8), (0.5, 70)])
def test_180_degrees_split_the_plane_change_as_scipy_does(radius, degrees, points):
    low = math.sqrt(2 * radius / (1 + radius))

    def cost(tilt):
        rest = math.radians(degrees) - tilt
        leave = abs(low * np.exp(1j * tilt) - 1)
        return leave + abs(low / radius * np.exp(1j * rest) - radius**-0.5)

    bounds = 0, math.radians(degrees)
    least = minimize_scalar(cost, bounds=bounds, options={"xatol": 1e-10}).fun
    transfer = best((1,), (radius, 0, degrees), points=points)
    assert transfer.delta_v == pytest.approx(least, abs=1e-11)
    assert "stationarity" not in failed_checks(transfer)


@pytest.mark.parametrize(
    ("initial", "final", "points", "delta_v"),
    [
        ((1, 0.153117036, 0, 0, 310.278926), (0.669557573, 0, 0.002661618, 90, 90), (None, None),
         0.2113763942),
        ((1, 0, 0, 0, 180), (0.252776023, 0.044836268, 179.997205, 333.811586, 208.45006),
         (None, 0), 2.1265958487),
    ],
)  # fmt: skip
def test_the_lower_of_two_minima_across_180_degrees_wins(initial, final, points, delta_v):
    """The figures are from a survey four times finer. The other minima are 2e-6 higher."""
    assert best(initial, final, points=points).delta_v == pytest.approx(delta_v, abs=1e-7)


@pytest.mark.parametrize("argp", [0, 70, 200])
@pytest.mark.parametrize("point", [None, 0, 90])
def test_polish_converges_on_a_climb_from_a_thin_ellipse(point, argp):
    transfer = best((1, 0.9), (44, 0.3, 0, 0, argp), points=(point, None))
    assert "stationarity" not in failed_checks(transfer)


def test_opposite_sense_reverses_at_the_higher_orbit():
    low = math.sqrt(4 / 3)
    assert best((1,), (2, 0, 180)).delta_v == pytest.approx(low - 1 + low / 2 + 0.5**0.5, abs=1e-12)


def test_coaxial_ellipses_list_the_other_apse_transfer():
    def speed(radius, other):
        return math.sqrt(2 * other / (radius * (radius + other)))

    def by_apses(start, before, end, after):
        return abs(speed(start, end) - speed(start, before)) + abs(
            speed(end, after) - speed(end, start)
        )

    transfer = best((1, 0.2), (4, 0.25))
    assert transfer.delta_v == pytest.approx(by_apses(0.8, 1.2, 5, 3), abs=1e-12)
    assert transfer.status == "extremal"
    general = best(*GENERAL)
    costs = [general.delta_v, *(other.delta_v for other in general.alternatives)]
    assert len(costs) > 1
    assert costs == sorted(set(costs))


def test_touching_orbits_take_one_impulse():
    transfer = best((1,), (2, 0.5))
    assert [burn.delta_v for burn in transfer.burns] == pytest.approx([math.sqrt(1.5) - 1])
    assert transfer.status == "extremal"


def test_one_burn_is_honoured_however_dear_it_is():
    initial, final = (1,), (1.2, 0.5)
    p = 1.2 * 0.75
    radial = math.sqrt(2 - 1 / 1.2 - p)
    single = best(initial, final, burns=1)
    assert single.delta_v == pytest.approx(math.hypot(radial, math.sqrt(p) - 1))
    assert single.delta_v > 2 * best(initial, final).delta_v
    assert quickest(initial, final, budget=0.6).transfer_time == 0
    assert "needs ends that meet" in best(*CIRCLES, burns=1).reason


@pytest.mark.parametrize("keys", [{}, {"time": 3.0}, {"objective": "time", "max_delta_v": 0.1}])
def test_identical_orbits_need_nothing(keys):
    transfer = best((1, 0.1), (1, 0.1), **keys)
    assert (transfer.delta_v, transfer.alternatives) == (0, ())
    assert verify(transfer).status == "extremal"


def test_a_budget_outruns_the_coast_along_one_orbit():
    coast, hurried = (
        best((1,), (1,), points=(0, 40)),
        quickest((1,), (1,), points=(0, 40), budget=1),
    )
    assert (coast.delta_v, coast.transfer_time) == (0, pytest.approx(math.radians(40)))
    assert hurried.transfer_time < 0.7 * coast.transfer_time
    again = best((1,), (1,), points=(0, 40), time=hurried.transfer_time)
    assert again.delta_v == pytest.approx(1, abs=1e-9)


def test_return_to_the_same_point_is_a_phasing_orbit():
    a = (7 / math.tau) ** (2 / 3)
    transfer = best((1,), (1,), points=(0, 0), time=7.0)
    assert transfer.delta_v == pytest.approx(2 * (math.sqrt(2 - 1 / a) - 1), abs=1e-10)


@pytest.mark.parametrize(("ratio", "helps"), [(15.5, False), (15.7, True)])
def test_primer_asks_for_a_third_impulse_beyond_the_bielliptic_ratio(ratio, helps):
    """Above 15.58 every bi-elliptic transfer is cheaper than Hohmann's."""
    assert said(best((1,), (ratio,)), "A third impulse would do better") == helps


def test_primer_above_one_on_the_coast_makes_the_transfer_only_feasible():
    transfer = best(*GENERAL, time=12.3)
    primer = transfer.trajectory.primer
    assert (transfer.status, failed_checks(transfer)) == ("feasible", {"primer"})
    assert [primer[0], primer[-1]] == pytest.approx([1, 1])
    assert said(transfer, f"the primer reaches {primer.max():.7g}")


def test_a_body_in_the_way_is_grazed_or_named():
    keys = {"points": (0, None), "time": 4.0}
    orbits = (1,), (1.1, 0, 150, 60)
    through, around = best(*orbits, **keys), best(*orbits, radius=0.99, **keys)
    assert np.linalg.norm(through.trajectory.position, axis=1).min() < 0.99
    assert np.linalg.norm(around.trajectory.position, axis=1).min() >= 0.99
    assert around.delta_v > through.delta_v
    assert said(around, "grazes the surface")
    assert "hits the body" in best((1,), (1.1,), points=(0, 170), radius=0.9, time=0.5).reason


def test_too_small_a_budget_gives_the_limit_which_is_then_accepted():
    assert "at least 0.2844570504" in quickest(*CIRCLES, budget=0.2).reason
    limit = quickest(*CIRCLES, budget=0.2844570504)
    assert limit.transfer_time == pytest.approx(5.77147424, rel=1e-4)


def test_propellant_follows_the_rocket_equation_and_can_be_the_budget():
    problem = replace(posed(*CIRCLES), spacecraft=Spacecraft(10, math.inf, 0.5, 5))
    assert impulse(problem).final_mass == pytest.approx(10 * math.exp(-0.2844570504 / 0.5))
    assert impulse(replace(problem, objective="time")).final_mass == pytest.approx(5)
    assert "propellant" in impulse(replace(problem, time=2.0)).reason


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"body": Body(1.0, 0.5, 1e-3), "forces": Forces(j2=True)}, "forces"),
        ({"objective": "time"}, "objective"),
        ({"time": 1e5}, "time"),
    ],
)
def test_what_cannot_be_honoured_is_refused(change, key):
    with pytest.raises(InputError, match=f"^{key}"):
        impulse(replace(posed(*CIRCLES), **change))


def test_seeds_of_a_fixed_time_have_unit_primers_along_their_impulses():
    pairs = timed_optima(posed(*GENERAL), 12.3, 3)
    assert pairs[0].delta_v / math.sqrt(2.5 * 0.84) == pytest.approx(0.5057938361, abs=1e-10)
    for pair in pairs:
        changes = pair.impulses[:, 2] - pair.impulses[:, 1]
        assert pair.costates[:, 3:] * np.array(pair.sizes)[:, None] == pytest.approx(changes)


angles = st.sampled_from([0.0, 90.0, 180.0]) | st.floats(0, 180)


@settings(max_examples=40, derandomize=True, deadline=None, database=None)
@given(
    st.floats(1.5, 6), st.floats(0, 0.7), st.floats(0, 0.7), angles, angles, angles,
    st.none() | st.floats(0.5, 40),
)  # fmt: skip
def test_a_transfer_costs_the_same_backwards_and_turned(a, e1, e2, i, raan, argp, time):
    forward = best((1, e1, 0, 0, argp), (a, e2, i, raan), time=time)
    # Reversing time and mirroring in a meridian restores the sense, and negates each longitude.
    backward = best((a, e2, i, 40 - raan), (1, e1, 0, 0, 40 - argp), time=time)
    assert forward.status != "failed"
    assert backward.delta_v == pytest.approx(forward.delta_v, rel=1e-8)
