import re
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from matplotlib.figure import Figure

import orbpack
from orbpack.plots import path, series
from orbpack.plots.measures import measure
from orbpack.plots.view import View
from orbpack_cli.drawings import Choices, drawing
from orbpack_cli.main import main
from orbpack_cli.plot import KINDS
from support import ROOT, solved


def store(transfer):
    orbpack.save_transfer(transfer, "in.h5")
    return transfer


def drawn(path="in.h5", kind=None, burns=None, result=None, against=None, where=()):
    """Return the figure as drawn, with no time spent on its layout."""
    figure = Figure()
    figure.suptitle(drawing(path, Choices(kind, burns, result, against, where))[0](figure))
    return figure


def curve(axes, label):
    (line,) = (line for line in axes.get_lines() if line.get_label() == label)
    return np.array(line.get_data(), dtype=float)


def texts(axes):
    return [text.get_text() for text in axes.texts]


@pytest.mark.parametrize(
    ("suffix", "signature"), [("png", b"\x89PNG"), ("SVG", b"<?xml"), ("pdf", b"%PDF")]
)
def test_the_suffix_chooses_the_format_and_the_file_repeats(run, suffix, signature):
    store(solved("tutorial"))
    for name in ("a", "b"):
        result = run(f"plot in.h5 --kind trajectory -o {name}.{suffix}")
        assert (result.status, result.out, result.err) == (0, "", "")
    assert Path(f"a.{suffix}").read_bytes().startswith(signature)
    assert Path(f"a.{suffix}").read_bytes() == Path(f"b.{suffix}").read_bytes()


@pytest.mark.parametrize("kind", KINDS["result"])
def test_every_kind_is_drawn_with_units_on_its_axes(run, kind):
    store(solved("leo-to-geo"))
    assert run(f"plot in.h5 --kind {kind}").out == f"Wrote in-{kind}.png\n"
    figure = drawn(kind=kind)
    labels = [label for axes in figure.axes for label in (axes.get_xlabel(), axes.get_ylabel())]
    bare = [label for label in filter(None, labels) if not re.search(r"\(.+\)$", label, re.S)]
    assert all(re.match("eccentricity|(on the burns alone: )?primer", label) for label in bare)
    assert len(bare) < len(list(filter(None, labels)))


def test_the_trajectory_marks_the_burns_where_they_are():
    transfer = store(solved("tutorial-km"))
    (axes,) = drawn(kind="trajectory").axes
    points = curve(axes, "burn").T
    starts = points[np.append(True, np.isnan(points[:-1, 0]))]
    assert starts * 1000 == pytest.approx(np.array([burn.state[:2] for burn in transfer.burns]))
    assert np.hypot(*curve(axes, "final orbit")) == pytest.approx(42.241)
    assert texts(axes) == ["1\N{EN DASH}4", "5"]


def test_too_many_revolutions_are_thinned_and_the_legend_says_so(monkeypatch):
    monkeypatch.setattr(path, "MOST_TURNS", 10)
    store(solved("case-c-27-burns"))
    (axes,) = drawn(kind="trajectory").axes
    gaps = np.isnan(curve(axes, "burn (1 revolution in 3)")[0]).sum()
    assert 8 <= gaps <= 20  # a burn at periapsis lies in two revolutions


def test_a_polar_transfer_is_not_seen_edge_on():
    problem = solved("tutorial").problem
    polar = {end: replace(getattr(problem, end), i=90, raan=40) for end in ("initial", "final")}
    store(orbpack.solve(replace(problem, **polar)))
    (axes,) = drawn(kind="trajectory").axes
    assert np.hypot(*curve(axes, "final orbit")) == pytest.approx(6.4)


def test_many_burns_get_close_ups_of_the_first_and_the_last():
    store(orbpack.solve(replace(solved("case-c-27-burns").problem, burns=60)))
    whole, start, end = drawn(kind="steering").axes
    assert not texts(whole)
    assert (texts(start)[0], texts(end)[-1]) == ("burn 1", "burn 60")


def test_a_short_burn_among_hundreds_is_still_a_smooth_curve():
    problem = solved("tutorial-km").problem
    craft = replace(problem.spacecraft, thrust=0.25)
    store(orbpack.solve(replace(problem, spacecraft=craft, burns=200)))
    whole, start, _, _, _, end = drawn(kind="switching").axes
    assert (whole.get_xlabel()[-3:], start.get_xlabel()[-3:]) == ("(d)", "(h)")
    assert np.isfinite(end.get_lines()[0].get_ydata()).sum() > 3 * 16


def test_burns_selects_a_part():
    transfer = store(solved("tutorial"))
    figure = drawn(kind="mass", burns=range(2, 4))
    masses = figure.axes[0].get_lines()[0].get_ydata()
    assert masses[[0, -1]] == pytest.approx([transfer.burns[k].state[6] for k in (1, 3)])
    assert figure.get_suptitle().startswith("Burns 2 to 3 of")


def test_the_elements_run_from_one_orbit_to_the_other():
    transfer = solved("case-e-3-burns")
    panels = series.elements(View.of(transfer, transfer.trajectory))
    curves = [panels[0].curves["semi-major axis"], *(panel.curves[""] for panel in panels[1:])]
    expected = [[3.847305, 1.5], [0.023777042, 1 / 3], [20, 1], [13, 0], [15, 0]]
    assert np.array(curves)[:, [0, -1]] == pytest.approx(np.array(expected), abs=1e-6)


def test_the_primer_exceeds_its_threshold_on_the_burns_alone():
    transfer = solved("tutorial-km")
    view = View.of(transfer, transfer.trajectory)
    excess = series.primer(view).curves[""] - 1
    assert excess[view.burning].min() > -1e-9
    assert excess[~view.burning].max() < 0 < excess.max()


def test_braking_is_drawn_about_180_degrees_without_a_cut():
    transfer = solved("case-d-2-burns")
    (angle,) = series.steering(View.of(transfer, transfer.trajectory))
    assert np.nanmax(np.abs(angle.curves[""] - 180)) < 90


def test_a_spiral_that_thrusts_both_ways_has_no_burn_cut_in_two():
    transfer = solved("electric-gto-to-geo")
    angle = series.steering(View.of(transfer, transfer.trajectory))[0].curves[""]
    starts = np.isnan(np.append(np.nan, angle[:-1])) & ~np.isnan(angle)
    assert starts.sum() == len(transfer.burns)
    assert abs(np.nanmedian(angle)) < 90 < np.nanmax(np.abs(angle))


def test_impulses_are_drawn_with_the_orbit_before_and_after(run):
    assert run(f"impulse {ROOT}/configs/impulse.yaml -o in.h5").status == 0
    transfer = orbpack.load_transfer("in.h5")
    assert curve(drawn(kind="trajectory").axes[0], "impulse").shape == (2, 2)
    panels = series.elements(View.of(transfer, transfer.trajectory))
    ends = next(each for each in panels if each.label == "eccentricity").curves[""][[0, -1]]
    assert ends == pytest.approx([transfer.problem.initial.e, transfer.problem.final.e])
    assert "Use --kind primer" in run("plot in.h5 --kind switching").err


def test_a_tangential_escape_steers_at_zero_up_to_zero_energy(run):
    assert run(f"escape {ROOT}/configs/escape.yaml --method tangential -o in.h5").status == 0
    curves = {axes.get_ylabel()[:6]: axes.get_lines()[0].get_ydata() for axes in drawn().axes}
    assert curves["energy"][-1] == pytest.approx(0, abs=1e-6)
    assert not curves["in-pla"].any()


@pytest.mark.parametrize(
    ("unit", "value", "text"),
    [("s", 90, "90 s"), ("s", 86400, "24 h"), ("km", 2.992e8, "2 AU"), ("kN", 5e-4, "500 mN"),
     ("T", 86400, "86400 T")],
)  # fmt: skip
def test_a_unit_suits_the_size(unit, value, text):
    assert measure(unit, value).text(value) == text


def test_a_title_is_taken_as_it_is_written():
    store(solved("tutorial"))
    assert main(["plot", "in.h5", "-k", "mass", "-o", "a.svg", "--title", r"$\bad{$ <b> 軌"]) == 0
    assert r"$\bad{$ &lt;b&gt; 軌" in Path("a.svg").read_text(encoding="utf-8")


def test_a_guess_is_drawn_and_called_one(run):
    store(replace(solved("tutorial"), status="failed", reason="it misses"))
    assert "it misses" in run("plot in.h5 -k mass").err
    assert drawn(kind="mass").get_suptitle().startswith("Not a solution")


def test_dispersions_count_every_flight(run):
    store(solved("tutorial-km"))
    run("guide in.h5 --samples 40 -o g.h5")
    assert run("plot g.h5 -o g.png").status == 0
    errors = drawn("g.h5").axes[0]
    guided, unguided = curve(errors, "whole transfer"), curve(errors, "open loop")
    assert guided[1] == pytest.approx(np.linspace(0, 100, 41))
    assert np.median(guided[0]) < np.median(unguided[0]) / 10
    run("guide in.h5 -o gains.h5")
    assert "--samples" in run("plot gains.h5").err


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("in.h5 -o out.gif", "End it in .png"),
        ("in.h5 -o absent/out.png", "folder does not exist"),
        ("in.h5 -o out.png --kind map", "a result has no picture map"),
        ("in.h5 -o out.png --burns 4-9", "the transfer has 5"),
        ("in.h5 -o out.png --burns 3-2", "the first and last"),
        ("in.h5 -o out.png --result delta_v", "it is for a study"),
        ("p.yaml -o out.png", "Solve it first"),
        ("absent.h5 -o out.png", "cannot read it"),
    ],
)
def test_bad_input_is_one_line_and_writes_nothing(run, options, message):
    store(solved("tutorial"))
    result = run(f"plot {options}")
    assert (result.status, result.err.count("\n")) == (2, 1)
    assert message in result.err
    assert not list(Path().glob("out.*"))


def test_without_matplotlib_it_gives_the_install_command(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    result = run("plot made.h5")
    assert result.status == 2
    assert 'pip install ".[plot]"' in result.err
