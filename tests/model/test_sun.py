import math
from datetime import datetime, timedelta, timezone

import numpy as np
import pytest

from orbpack.model.sun import PENUMBRA, Sun

# From ERFA 2.0.1: epv00, with aberration by ab.
APPARENT = {
    datetime(1985, 7, 4): (-0.210901, 0.896834, 0.388856),
    datetime(2000, 1, 1, 12): (0.180052, -0.902489, -0.391272),
    datetime(2027, 3, 20, 20, 25): (0.999978, -0.006133, -0.002666),
    datetime(2060, 10, 15, 6): (-0.928455, -0.340819, -0.147693),
}


@pytest.mark.parametrize("days", [0, 100, 1000])
@pytest.mark.parametrize("date", APPARENT, ids=str)
def test_direction_matches_erfa_to_a_hundredth_of_a_degree(date, days):
    direction = Sun.at(date - timedelta(days)).direction(days * 86400.0)
    assert math.degrees(math.dist(direction, APPARENT[date])) < 0.01


def test_an_epoch_without_a_zone_is_utc():
    zoned = datetime(2030, 5, 1, 2, tzinfo=timezone(timedelta(hours=2)))
    assert Sun.at(zoned).anomaly == Sun.at(datetime(2030, 5, 1)).anomaly


def test_rate_matches_finite_differences():
    sun, times = Sun.at(datetime(2030, 5, 1)), np.linspace(0, 3e7, 7)
    differences = (sun.direction(times + 100) - sun.direction(times - 100)) / 200
    assert sun.direction_rate(times) == pytest.approx(differences, abs=1e-15)


def test_penumbra_is_the_suns_greatest_radius_plus_its_parallax():
    assert math.degrees(PENUMBRA) * 3600 == pytest.approx(975.5 + 8.9, abs=0.2)
