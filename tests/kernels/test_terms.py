"""The kernel's list of terms: parameters by name, and a sum of forces in the elements."""

from dataclasses import dataclass

import numpy as np
import pytest

from codegen.layout import KINDS, kernel_layout, kernel_name
from orbpack.physics.forces.drag import ExponentialDrag
from orbpack.physics.forces.zonals import HigherZonals, Oblateness
from orbpack.shooting.multi_arc.path import AVERAGED, BURN, COAST, LENGTH, SMOOTHED
from orbpack.verify.equations import Motion, rates
from orbpack.verify.forces import Air, Bulge, Harmonics
from orbpack_kernels import longitude
from orbpack_kernels.cartesian import linearised_rates
from orbpack_kernels.terms import LAYOUTS, amended, packed
from support import central_differences, rocket

AIR = {"drag": 0.005, "drag_radius": 1.0, "inverse_height": 4.0}
POLE, TILTED = np.array([0.0, 0.0, 1.0]), np.array([0.48, -0.6, 0.64])
POINT = np.array([1, 0.1, 0.4, -0.1, 1, 0.3, 2, 0.7, 0.1, 0.02, 0.05, 0.7, 0.1, 0.4])
ARC = np.array(
    [1.2, 0.1, -0.2, 0.3, 0.1, 0.7, 0.1, 0, 0.3, 0.2, -0.1, 0.4, 0.1, 0.02, -1, -0.01, 5]
)


def three_forces(pole):
    zonals = HigherZonals(0.004, -0.003, 0.002, 0.001, pole)
    return Oblateness(0.003, pole), zonals, ExponentialDrag(**AIR)


def test_the_compiled_kernel_has_every_kind_with_its_parameters_in_order():
    compiled = {name: list(sizes.items()) for name, (_, sizes) in LAYOUTS.items()}
    assert compiled == {kernel_name(kind): kernel_layout(kind) for kind in KINDS}, "run make"


def test_parameters_go_by_name_in_any_order():
    backwards = dict(reversed(AIR.items()))
    assert packed("ExponentialDrag", backwards) == ExponentialDrag(**AIR).packed


@pytest.mark.parametrize(
    "parameters",
    [
        {"drag": 0.05, "drag_radius": 1.0},
        AIR | {"wind": 0.1},
        {"drag": 0.05, "drag_radius": 1.0, "height": 0.25},
    ],
    ids=["missing", "unknown", "renamed"],
)
def test_other_parameters_than_the_kernels_say_to_generate_it_again(parameters):
    with pytest.raises(RuntimeError, match="older than ExponentialDrag: run make generate"):
        packed("ExponentialDrag", parameters)


def test_a_kind_that_the_kernel_lacks_says_to_generate_it_again():
    @dataclass(frozen=True, eq=False)
    class Breeze(ExponentialDrag):
        pass

    with pytest.raises(RuntimeError, match="older than Breeze: run make generate"):
        _ = rocket(0.1, 1.0, Breeze(**AIR)).parameters


def test_a_vector_of_the_wrong_length_cannot_shift_the_terms_after_it():
    with pytest.raises(ValueError, match="a vector of Oblateness has not three parts"):
        packed("Oblateness", {"oblateness": 0.03, "pole": POLE[:2]})


def test_the_sum_of_three_forces_matches_the_checks_rates_and_their_differences():
    forces = (
        Bulge(1, 1, 0.002),
        Harmonics(1, 1, 0.004, -0.003, 0.002, 0.001),
        Air(0.01, 1, 0.25, 1, 1),
    )
    motion = Motion(0.2, 1.5, forces)
    _, rate, jacobian = linearised_rates(POINT, rocket(0.2, 1.5, *three_forces(POLE)).parameters)
    assert rate == pytest.approx(rates(POINT, motion), abs=1e-14)
    expected = central_differences(lambda y: np.array(rates(y, motion)), POINT)
    assert jacobian == pytest.approx(expected, abs=1e-8)


def flight(arc, mode, *forces):
    parameters = amended(rocket(0.01, 1.5, *forces).parameters, throttle_smoothing=0.3)
    modes = np.array([mode], np.int8)
    ends, blocks = longitude.propagate(arc[None], modes, parameters, 1e-13, 1, 1, True)[:2]
    return ends[0], blocks[0]


@pytest.mark.parametrize("mode", [COAST, BURN, SMOOTHED, AVERAGED])
def test_summed_sensitivities_match_finite_differences_about_a_tilted_pole(mode):
    forces = three_forces(TILTED)
    differences = central_differences(lambda arc: flight(arc, mode, *forces)[0], ARC, 1e-5)
    block = flight(ARC, mode, *forces)[1]
    assert block[:LENGTH] == pytest.approx(differences[:LENGTH, :LENGTH], rel=1e-6, abs=1e-6)


@pytest.mark.parametrize("mode", [COAST, BURN, SMOOTHED, AVERAGED])
def test_two_halves_of_j2_summed_match_the_fused_kernel(mode):
    half = Oblateness(0.0015, POLE)
    fused, summed = flight(ARC, mode, Oblateness(0.003, POLE)), flight(ARC, mode, half, half)
    for whole, parts in zip(fused, summed, strict=True):
        assert parts == pytest.approx(whole, abs=1e-9)
