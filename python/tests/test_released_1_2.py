"""What release 1.2 added to test_released.py, under the same rule."""

from operator import attrgetter

import pytest

import kepler_cordic as kc

KINDS = ("classical", "modified_equinoctial")
ORBITS = ("", "conjunction.")
RELEASED = {
    (2, 1): [f"to_{kind}" for kind in KINDS],
    (3, 1): [f"{kind}_to_cartesian" for kind in KINDS],
    (4, 1): ["time_since_periapsis", "conjunction_time", "periapsis_time"],
    (6, 1): [f"{orbit}radial_velocity" for orbit in ORBITS],
    (6, 6): [f"{orbit}radial_velocity_gradient" for orbit in ORBITS],
    (8, 3): [f"{orbit}sky_position" for orbit in ORBITS],
}


@pytest.mark.parametrize("counts", RELEASED)
def test_the_ufuncs(counts):
    for name in RELEASED[counts]:
        assert attrgetter(f"{name}.nin", f"{name}.nout")(kc) == counts
