from itertools import product

import numpy as np
import pytest
from matplotlib.figure import Figure

from orbpack import InputError
from orbpack.plots.study import selected
from orbpack.plots.sweeps import Study, draw_curves, draw_map
from orbpack.studies.table import Column, Table, load_table

UNITS = {"spacecraft.thrust": "kN", "spacecraft.isp": "s", "final_mass": "kg"}
THRUSTS = np.geomspace(0.1, 10, 9)


def table(cases, keys, command="solve"):
    """Return a study whose final mass is the number of its case, and whose first case failed."""
    numbers = np.append(np.nan, np.arange(2.0, len(cases) + 1))
    values = {
        "case": np.arange(1.0, len(cases) + 1),
        **dict(zip(keys, map(np.array, zip(*cases, strict=True)), strict=True)),
        "status": np.array(["failed", *["extremal"] * (len(cases) - 1)], dtype=object),
        **dict.fromkeys(("final_mass", "delta_v", "burn_time"), numbers),
        "transfer_time": 2 * numbers,
    }
    columns = {name: Column(name, UNITS.get(name, ""), each) for name, each in values.items()}
    return Table(command, tuple(keys), None, columns)


def grid(**keys):
    names = [f"spacecraft.{key}" if key in ("thrust", "isp") else key for key in keys]
    return table(list(product(*keys.values())), names)


def drawn(draw, cases, against=None):
    figure = Figure()
    figure.suptitle(draw(figure, Study.of(cases, against, None)))
    return figure


def test_a_real_study_is_drawn(run):
    run("sweep p.yaml --vary spacecraft.thrust=8kN,10kN --vary burns=2,3 --workers 1 -o s.h5")
    for options in ("", "--kind map --result Delta-V", "--where thrust=8000N --against burns"):
        assert run(f"plot s.h5 -o s.png {options}").status == 0
    study = load_table("s.h5")
    line = drawn(draw_curves, study).axes[0].get_lines()[0]
    assert line.get_ydata() == pytest.approx(study.columns["final_mass"].values[::2])
    assert "Did you mean final_mass?" in run("plot s.h5 --result final_mas").err


def test_a_case_that_is_only_feasible_has_a_hollow_point():
    cases = grid(thrust=THRUSTS)
    cases.columns["status"].values[2:4] = "feasible"
    lines = drawn(draw_curves, cases).axes[0].get_lines()
    points, key = (line for line in lines if line.get_markerfacecolor() == "white")
    assert (list(points.get_ydata()), key.get_label()) == ([3, 4], "feasible, not extremal")


def test_curves_run_along_the_key_with_most_values():
    figure = drawn(draw_curves, grid(burns=[2.0, 3.0], thrust=THRUSTS))
    (axes,) = figure.axes
    lines = {line.get_label(): line for line in axes.get_lines()}
    assert np.array(lines["burns 3"].get_data()) == pytest.approx(
        np.array([THRUSTS, range(10, 19)])
    )
    assert (axes.get_xscale(), axes.get_xlabel()) == ("log", "thrust (kN)")
    assert "no solution" in lines
    assert figure.get_suptitle() == "18 cases of solve, 1 with no solution"


def test_a_map_puts_each_case_in_its_cell():
    cases = grid(isp=np.linspace(3000, 300, 8), thrust=THRUSTS)
    assert Study.of(cases, None, None).suits_a_map
    axes = drawn(draw_map, cases).axes[0]
    expected = cases.columns["final_mass"].values.reshape(8, 9)[::-1]
    assert np.array_equal(axes.collections[0].get_array().filled(np.nan), expected, equal_nan=True)
    assert axes.get_ylabel() == "isp (s)"


def test_further_keys_get_panels_until_there_are_too_many():
    cases = grid(thrust=THRUSTS, isp=[1.0, 2, 3, 4, 5], burns=[2.0, 3, 4, 5], body=list("abcd"))
    with pytest.raises(InputError, match="16 panels"):
        drawn(draw_curves, cases)
    titles = [axes.get_title() for axes in drawn(draw_curves, selected(cases, ["burns=3"])).axes]
    assert titles == ["body a", "body b", "body c", "body d"]
    with pytest.raises(InputError, match="no case has"):
        selected(cases, ["thrust=7kN"])


def test_cases_from_a_list_are_not_joined():
    cases = table([(1.0, 300.0), (2.0, 350.0), (3.0, 320.0)], list(UNITS)[:2])
    assert {line.get_linestyle() for line in drawn(draw_curves, cases).axes[0].lines} == {"None"}


def test_a_study_of_impulses_shows_delta_v():
    cases = table([(1.0,), (2.0,)], ["time"], "impulse")
    assert drawn(draw_curves, cases).axes[0].get_ylabel() == "delta-v"
