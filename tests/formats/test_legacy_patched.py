"""PAT files that are joined from one-burn files, or that hold only what MPMM2D uses."""

from dataclasses import replace

import numpy as np
import pytest

from formats.legacy_files import SAMPLES, assert_same
from orbpack.legacy.formats.patched import read_patched, write_patched
from orbpack.legacy.guesses import Itinerary
from orbpack.model import InputError

GUESS = SAMPLES / "five-burn/MPM2D.GUESS"


@pytest.fixture
def read(tmp_path):
    def read(lines, **options):
        (tmp_path / "joined").write_text("\n".join(lines))
        return read_patched(tmp_path / "joined", **options)

    return read


@pytest.fixture
def parts(tmp_path):
    """The lines of a file for each burn, with the same delta-v from a mass of 10."""
    whole, parts = read_patched(GUESS), []
    for leg in whole.itinerary.legs:
        units = np.array([*[1] * 6, 10 / leg.states[0, 6]])
        heavy = replace(
            leg, duration=leg.duration * units[6], states=leg.states * units,
            costates=leg.costates / units,
        )  # fmt: skip
        problem = replace(whole.itinerary.problem, initial=leg.initial, final=leg.final)
        write_patched(tmp_path / "part", replace(whole, itinerary=Itinerary(problem, (heavy,))))
        parts.append((tmp_path / "part").read_text().splitlines())
    return parts


def without(lines, *labels):
    return [line for line in lines if line.split()[0] not in labels]


def test_files_joined_with_cat_are_one_guess_with_chained_masses(read, parts):
    joined = read([line for part in parts for line in part])
    assert_same(joined, read_patched(GUESS))
    assert "masses are chained" in joined.warnings[0]


@pytest.mark.parametrize("also", [(), ("TOL", "MU", "NORB")])
def test_files_trimmed_as_the_manual_says_are_the_same_guess(read, parts, also):
    engine, initial, final = ("T", "Go", "Isp", *also), ("ao", "exo", "eyo"), ("af", "exf", "eyf")
    middle = [line for part in parts[1:-1] for line in without(part, *engine, *final)]
    lines = [*without(parts[0], *final), *middle, *without(parts[-1], *engine, *initial)]
    assert_same(read(lines), read_patched(GUESS), 1e-9)


def test_joined_files_must_share_an_engine(read, parts):
    parts[1][2] = " T    = 0.25"
    with pytest.raises(InputError, match=r"joined:22: T expected to be 0.5166 as for burn 1"):
        read(parts[0] + parts[1])


def test_files_joined_out_of_order_earn_a_warning(read, parts):
    assert "does not start on the orbit" in read(parts[0] + parts[2]).warnings[0]


def test_burns_beyond_the_count_earn_a_warning(read):
    record = read(GUESS.read_text().replace("NORB =  4", "NORB =  3").splitlines())
    assert len(record.itinerary.legs) == 4
    assert "the rest is not read" in record.warnings[0]


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("sparse", [False, True])
def test_the_items_that_the_manual_underlines_give_each_ignition(read, sign, sparse):
    lines = GUESS.read_text().splitlines()
    for k, line in enumerate(lines):
        if line.endswith(","):
            row = np.array(line.replace("D", "E").split(",")[:-1], float)
            row[15:] *= sign
            if sparse:
                row[np.r_[3:5, 6:11, 12:15] if row[0] == 1 else slice(1, None)] = 0
            lines[k] = ",".join(map(str, row))
    legs = read(lines, from_multipliers=True).itinerary.legs
    for leg, expected in zip(legs, read_patched(GUESS).itinerary.legs, strict=True):
        assert leg.duration == expected.duration
        assert leg.states[0] == pytest.approx(expected.states[0])
        assert leg.costates[0, :6] == pytest.approx(expected.costates[0, :6])
