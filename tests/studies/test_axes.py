import pytest

from orbpack import InputError
from orbpack.studies.axes import parse_axis


def values(text):
    return [value for (value,) in parse_axis(text).rows]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("burns=2,3,5", ["2", "3", "5"]),
        (" Burns = 2 , 4:8:3, none", ["2", "4", "6", "8", "none"]),
        ("burns=2:64:6:LOG", ["2", "4", "8", "16", "32", "64"]),
        ("final.e=0.1:0.3:3", ["0.1", "0.2", "0.3"]),
        ("final.raan=-0.1:0.2:4", ["-0.1", "0", "0.1", "0.2"]),
        ("spacecraft.thrust=100N:10kN:3:log", ["100N", "1 kN", "10kN"]),
        ("max_time=3d:1d:3", ["3d", "2 d", "1d"]),
        ("final.i=0:90deg:3", ["0", "45 deg", "90deg"]),
        ("final.energy=0,1km^2/s^2", ["0", "1km^2/s^2"]),
        ("final.position=[1, 2, 0] km,[3,4,0] km", ["[1, 2, 0] km", "[3,4,0] km"]),
        ("final={a: 2, e: 0.1},{a: 3}", ["{a: 2, e: 0.1}", "{a: 3}"]),
        ("epoch=2030-01-01T12:00:00Z", ["2030-01-01T12:00:00Z"]),
        (
            "epoch=2030-01-01:2030-01-02:3",
            [f"2030-01-0{t}:00:00" for t in ("1T00", "1T12", "2T00")],
        ),
    ],
)
def test_lists_and_ranges(text, expected):
    assert values(text) == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("burns", "expected KEY=VALUES"),
        ("thrust=1,2", "Did you mean spacecraft.thrust?"),
        ("spacecraft.thurst=1,2", "Did you mean spacecraft.thrust?"),
        ("inclination=1,2", "Did you mean initial.i or final.i?"),
        ("burns=", "a value is missing"),
        ("burns=2,,3", "a value is missing"),
        ("burns=2:5", "START:STOP:COUNT"),
        ("burns=2:5:4:cubic", "START:STOP:COUNT"),
        ("final.e=0:0.5:0.1", "its number of values"),
        ("burns=2:5:1", "its number of values"),
        ("burns=two:5:4", "expected a finite number"),
        ("final.i=0:9:4:log", "cannot reach or cross zero"),
        ("final.a=1:2:999999999999", "more than 1,000,000 cases"),
        ("spacecraft.thrust=1:10kN:5", "needs a unit of force"),
        ("spacecraft.thrust=1N:10kg:5", "kg is a unit of mass"),
        ("spacecraft.thrust=100,200N", "'100' has no unit"),
        ("final.position=[1,2", "brackets"),
        ("epoch=2030-01-01:soon:3", "range of dates"),
    ],
)
def test_malformed_values_are_refused(text, words):
    with pytest.raises(InputError, match=r"^--vary ") as refusal:
        parse_axis(text)
    assert words in str(refusal.value)
