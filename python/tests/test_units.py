"""astropy's units: converted on the way in, and carried by the results."""

import astropy.units as u
import numpy as np
import pytest
from astropy.coordinates import Angle
from astropy.table import Column, MaskedColumn, Table
from astropy.time import Time

import kepler_cordic as kc

ORBIT = (111.4367, 2458882.36248, 0.93132, -1.0244908176281515)
WITH_UNITS = (
    (ORBIT[0] * u.day).to(u.yr),
    ORBIT[1] * u.day,
    93.132 * u.percent,
    Angle(ORBIT[3], u.rad).to(u.deg),
)


@pytest.mark.parametrize(
    "M", [30 * u.deg, Angle("2h"), Column([30.0], unit="deg"), np.pi / 6 * u.one, [1800] * u.arcmin]
)
def test_an_angle_is_converted(M):
    E, cos, _ = kc.eccentric_anomaly(M, 0.5)
    assert (E.unit, cos.unit) == (u.rad, u.one)
    assert E.value == pytest.approx(0.92200660531712897, abs=5e-16)


def test_every_call_keeps_its_bits_or_refuses(case):
    inputs = case.inputs(5)
    case.assert_same(case(*map(Column, inputs)), case(*inputs))
    for place in range(len(inputs)):
        if case.ufunc.signature:
            with pytest.raises(TypeError, match="plain numbers"):
                case(*(x * u.km if k == place else x for k, x in enumerate(inputs)))
        elif case.ufunc.nin < 6 or place != 4:  # K and a may be in any unit
            with pytest.raises(u.UnitsError, match=case.ufunc.__name__):
                case(*(x * u.kg if k == place else x for k, x in enumerate(inputs)))
    if not case.ufunc.signature and "time" not in case.name and case.name != "state_at":
        place = 2 if case.ufunc.nin > 4 else -1
        inputs = list(inputs)
        wanted = case(*inputs)
        inputs[place] = inputs[place] * u.one
        case.assert_same([x.value for x in case(*inputs)], wanted)


@pytest.mark.skipif(
    np.lib.NumpyVersion(np.__version__) < "2.2.0", reason="a ufunc takes no attributes"
)
def test_so_it_is_in_an_outer_product():
    E, _, _ = kc.eccentric_anomaly.outer(Column([30.0, 0], unit="deg"), [0.5, 0, 1])
    assert E.shape == (2, 3)
    assert E[0, 0].to_value(u.rad) == pytest.approx(0.92200660531712897)
    assert kc.mean_from_true.outer([1, 2], [0, 0]).tolist() == [[1, 1], [2, 2]]


def test_a_fit():
    t = Column([2458882.4], unit="d")
    v, *by = kc.radial_velocity_gradient(*WITH_UNITS, 1 * u.km / u.s, t)
    assert v.to_value(u.m / u.s) == pytest.approx(1134.8912189670652, rel=1e-13)
    assert [v.unit / x.unit for x in by] == [u.day, u.day, u.one, u.rad, v.unit]
    _, *by = kc.conjunction.radial_velocity_gradient(*WITH_UNITS[:2], 0, 0, v, t)
    assert by[3].unit == v.unit
    north, _, _ = kc.sky_position(*WITH_UNITS, 9 * u.mas, 90 * u.deg, 0, t)
    assert north.to_value(u.mas) == pytest.approx(
        kc.sky_position(*ORBIT, 9, np.pi / 2, 0, t.data)[0]
    )
    transit = kc.conjunction_time(*WITH_UNITS) - WITH_UNITS[1]
    assert transit.to_value(u.day) == pytest.approx(5.7121786678755511, abs=1e-9)


def test_an_orbit_in_its_plane():
    orbit = (6.6e6 * u.m, 1, 398600.4418 * u.km**3 / u.s**2)
    t = kc.time_since_periapsis(*orbit, 90 * u.deg)
    assert t.to_value(u.s) == pytest.approx(1601.4034134601582, rel=1e-14)
    _, y, vx, _ = kc.state_at(*orbit, t.to(u.min))
    assert y.to_value(u.km) == pytest.approx(13200)
    assert vx.to_value(u.km / u.s) == pytest.approx(-np.sqrt(398600.4418 / 13200))


def test_a_masked_column_keeps_its_mask():
    E, _, _ = kc.eccentric_anomaly(MaskedColumn([30, np.inf], mask=[0, 1], unit="deg"), 0.5)
    assert (E.unit, E.mask.tolist()) == (u.rad, [False, True])
    assert E.unmasked[0].value == pytest.approx(0.92200660531712897)


def test_what_cannot_be_known_is_refused():
    with pytest.raises(TypeError, match="pass one Quantity"):
        kc.mean_from_true([30 * u.deg], 0.5)
    with pytest.raises(TypeError, match="to_pandas"):
        kc.propagate(Table(np.ones((2, 6))), 1, 1)
    with pytest.raises(u.UnitsError, match="on all of its times"):
        kc.radial_velocity(*WITH_UNITS, 1, 2458882.4)
    with pytest.raises(TypeError, match="time scale"):
        kc.radial_velocity(*WITH_UNITS, 1, Time(2458882.4, format="jd"))
    with pytest.raises(TypeError, match="out="):
        kc.mean_from_true([1.0], 0.5, out=[0.0] * u.deg)
    with pytest.raises(TypeError, match="out="):
        kc.mean_from_true([1.0] * u.deg, 0.5, np.zeros(1))
