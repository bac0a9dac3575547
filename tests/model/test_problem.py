import math
from dataclasses import replace

import pytest

from orbpack.model import Body, Burn, InputError, Orbit, Problem, Spacecraft, Transfer
from orbpack.model.problem import MOST_BURNS
from orbpack.model.spacecraft import burn_delta_v

CRAFT = Spacecraft(mass=10, thrust=2, exhaust_speed=4)
PROBLEM = Problem(Body.named(" Earth"), CRAFT, Orbit(7000), Orbit(9000))


def test_earth_gives_the_geostationary_radius():
    sidereal_rate = 2 * math.pi / 86164.0905
    assert (PROBLEM.body.mu / sidereal_rate**2) ** (1 / 3) == pytest.approx(42164.17, abs=0.01)


def test_an_unknown_body_lists_the_known_ones():
    with pytest.raises(InputError, match="mercury, venus, earth"):
        Body.named("vulcan")


@pytest.mark.parametrize(
    ("good", "change", "key"),
    [
        (PROBLEM.body, {"mu": 0}, "mu"),
        (PROBLEM.body, {"radius": -1}, "radius"),
        (PROBLEM.body, {"j2": math.inf}, "j2"),
        (CRAFT, {"thrust": 0}, "thrust"),
        (CRAFT, {"mass": math.nan}, "mass"),
        (CRAFT, {"dry_mass": 11}, "dry_mass"),
        (PROBLEM, {"burns": 0}, "burns"),
        (PROBLEM, {"burns": 2.5}, "burns"),
        (PROBLEM, {"burns": True}, "burns"),
        (PROBLEM, {"burns": MOST_BURNS + 1}, "burns"),
        (PROBLEM, {"initial": Orbit(400)}, "initial.a"),
        (PROBLEM, {"final": Orbit(9000, 0.5)}, "final.e"),
    ],
)
def test_a_bad_field_is_refused_by_name(good, change, key):
    with pytest.raises(InputError, match=f"^{key}: "):
        replace(good, **change)


def test_delta_v_follows_the_rocket_equation():
    assert burn_delta_v(CRAFT, 10, 10) == pytest.approx(4 * math.log(2))
    assert burn_delta_v(CRAFT, 10, 20) == math.inf


def test_totals_add_up_the_burns():
    burns = (Burn(0, 2, 0.5, (), ()), Burn(10, 4, 1.0, (), ()))
    transfer = Transfer(PROBLEM, burns, method="by hand")
    assert (transfer.burn_time, transfer.transfer_time) == (6, 14)
    assert (transfer.delta_v, transfer.final_mass) == (1.5, 7)


def test_no_burn_costs_nothing_unless_the_transfer_failed():
    assert Transfer(PROBLEM, (), method="by hand", status="extremal").final_mass == CRAFT.mass
    assert math.isnan(Transfer(PROBLEM, (), method="by hand").final_mass)
