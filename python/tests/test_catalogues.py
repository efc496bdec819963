"""The labels of real catalogues, and the inputs that would be wrong without a word."""

import os
import re
from pathlib import Path

import astropy.units as u
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from astropy.table import Column

import kepler_cordic as kc
from kepler_cordic._containers import spellings

# Six bodies, in the order of the call. Each angle in degrees is over 2 pi.
ELEMENTS = np.random.default_rng(1).uniform(0.2, 0.9, (6, 6))
STATES = kc.keplerian_to_cartesian(ELEMENTS, 1, 0)
IN_DEGREES = np.column_stack([ELEMENTS[:, :2], np.degrees(ELEMENTS[:, 2:])])
HORIZONS = Path(os.environ.get("KEPLER_CORDIC_DATA_DIR", ""), "horizons_states.csv")
same = np.testing.assert_array_equal


def table(labels, values=ELEMENTS):
    return pd.DataFrame(values, columns=labels.split())


@pytest.fixture(params=["pandas", "xarray"])
def wrap(request):
    return (lambda x: x) if request.param == "pandas" else xr.DataArray


def test_the_order_of_the_minor_planet_center(wrap):
    frame = table("a e i node peri M")[["a", "e", "i", "peri", "node", "M"]]
    same(kc.keplerian_to_cartesian(wrap(frame), 1, 0), STATES)


@pytest.mark.parametrize(
    "call, labels, others",
    [
        (kc.keplerian_to_cartesian, "a e i om w ma", "q tp ad n per H"),  # JPL's database
        (kc.keplerian_to_cartesian, "A EC IN OM W MA", "QR Tp N TA AD PR"),  # Horizons
        (kc.keplerian_to_cartesian, "a e incl Omega w M", "q Tp_jd n nu Q P H G"),  # astroquery
        (kc.keplerian_to_cartesian, "a e i Node Peri M", "Tp Perihelion_dist n"),  # the MPC
        (kc.keplerian_to_cartesian, "a e inc Omega omega M", "m f pomega l theta T P"),  # REBOUND
        (
            kc.keplerian_to_cartesian,
            "semimajor_axis eccentricity inclination ascending_node"
            " argument_of_perihelion mean_anomaly",
            "perihelion_distance",
        ),
        (kc.keplerian_to_cartesian, "a_au e i_rad omega w M", ""),
        (kc.keplerian_to_cartesian, "a e i node Omega m", ""),
        (kc.classical_to_cartesian, "p ecc inc raan argp nu", "a P"),
        (kc.classical_to_cartesian, "p e i Ω ω f", ""),
        (kc.to_cartesian, "q e incl Omega w time_since_periapsis", "Q a M Tp_jd"),
        (kc.to_cartesian, "perihelion_distance ecc i node w time_since_periapsis", "Q E"),
        (kc.modified_equinoctial_to_cartesian, "p f g h k L", "H G"),
    ],
)
def test_each_catalogues_names_in_any_order(wrap, call, labels, others):
    frame = table(labels).assign(**dict.fromkeys(others.split(), 7.0))
    for seed in range(3):
        same(
            call(wrap(frame.sample(frac=1, axis=1, random_state=seed)), 1, 2), call(ELEMENTS, 1, 2)
        )


def test_states_with_units_in_their_names():
    frame = table("x_au y_au z_au vx_au_d vy_au_d vz_au_d", STATES).iloc[:, ::-1]
    later = kc.propagate(frame, 1, 2)
    same(later[frame.columns[::-1]], kc.propagate(STATES, 1, 2))


def test_a_mass_is_no_mean_anomaly_and_a_wrong_kind_is_refused():
    with pytest.raises(ValueError, match="takes the fields"):
        kc.keplerian_to_cartesian(table("a e inc Omega omega f").assign(m=1.0), 1, 0)
    with pytest.raises(ValueError, match="takes the fields"):
        kc.to_cartesian(table("q e i node w M"), 1, 0)
    with pytest.raises(ValueError, match="takes the fields"):
        kc.keplerian_to_cartesian(table("a e i w unknown M"), 1, 0)


def test_a_name_with_two_meanings_stays_in_its_place_and_warns():
    with pytest.warns(kc.InputWarning, match="in that order"):
        found = kc.to_cartesian(table("p e i node w since"), 1, 0)
    same(found, kc.to_cartesian(ELEMENTS, 1, 0))
    same(kc.keplerian_to_cartesian(table("a e i one two three"), 1, 0), STATES)


@pytest.mark.parametrize("form", ["{}_deg", "{} (deg)", "{} [°]", "{}_degrees"])
def test_labels_in_degrees_are_converted(wrap, form):
    frame = pd.DataFrame(IN_DEGREES, columns=["a", "e", *map(form.format, ["i", "node", "w", "M"])])
    found = kc.keplerian_to_cartesian(wrap(frame.iloc[:, ::-1]), 1, 0)
    np.testing.assert_allclose(found, STATES, atol=1e-14)
    np.testing.assert_allclose(
        kc.keplerian_to_cartesian(frame.iloc[2], 1, 0), STATES[2], atol=1e-14
    )


def test_unless_they_may_be_radians_already_or_cannot_be_seen():
    labels = "a e i_deg node_deg w_deg M_deg"
    for doubtful in (
        table(labels),
        table(labels.replace("w_deg", "w_arcsec"), IN_DEGREES),
        xr.DataArray(table(labels, IN_DEGREES)).chunk(),
    ):
        with pytest.raises(ValueError, match="takes radians"):
            kc.keplerian_to_cartesian(doubtful, 1, 0)


@pytest.mark.skipif(not HORIZONS.exists(), reason="no catalogues in KEPLER_CORDIC_DATA_DIR")
def test_a_table_of_horizons_as_it_is():
    frame = pd.read_csv(HORIZONS)
    found = kc.keplerian_to_cartesian(frame, 2.9591220828411951e-4, 0)
    np.testing.assert_allclose(found, frame.iloc[:, 1:7], rtol=1e-9)


def test_degrees_in_other_containers_are_refused():
    variable = xr.Variable("body", [30.0], {"units": "degrees"})
    for M in (variable, [variable], xr.Dataset({"M": variable})):
        with pytest.raises(ValueError, match="takes radians"):
            kc.eccentric_anomaly(M, 0.5)
    columns = [Column([1.0] * 6), Column([0.5] * 6), *[Column([30.0] * 6, unit="deg")] * 4]
    for listed in (columns, tuple(columns), [np.ones(6), *columns[1:]], [columns]):
        with pytest.raises(TypeError, match="list of things with units"):
            kc.keplerian_to_cartesian(listed, 1, 0)
    with pytest.raises(TypeError):
        kc.mean_from_true([0.5, 30 * u.deg], 0.5)
    same(kc.mean_from_true(columns[:2], 0), [[1] * 6, [0.5] * 6])


@pytest.mark.parametrize("kind", [pd.Series, pd.Index, xr.DataArray, Column])
def test_a_column_that_is_named_in_degrees_warns_unless_it_was_converted(kind):
    M = kind([30.0, 200.0], name="M_deg")
    with pytest.warns(kc.InputWarning, match="M_deg is over 2 pi"):
        same(kc.mean_from_true(M, 0), [30, 200])
    same(kc.mean_from_true(np.radians(M), 0), np.radians([30, 200]))


def test_an_inclination_over_two_pi_warns(wrap):
    with pytest.warns(kc.InputWarning, match="radians, but incl is over") as caught:
        found = kc.keplerian_to_cartesian(wrap(table("a e incl Omega w M", IN_DEGREES)), 1, 0)
    same(found, kc.keplerian_to_cartesian(IN_DEGREES, 1, 0))
    assert [each.filename for each in caught] == [__file__]


@pytest.mark.parametrize("name", ["tp", "Tp", "tp_jd", "Tp_jd", "T", "perihelion_date_jd"])
def test_a_date_of_periapsis_warns_and_says_what_to_subtract(wrap, name):
    with pytest.warns(kc.InputWarning, match=f"epoch - {name}"):
        found = kc.to_cartesian(wrap(table(f"q e i om w {name}")), 1, 0)
    same(found, kc.to_cartesian(ELEMENTS, 1, 0))


ORBIT = (111.4367, 2458882.36248, 0.93132, -1.02449)


@pytest.mark.parametrize(
    "kind", [np.array, list, pd.Series, xr.DataArray, np.ma.array, max, lambda x: x.astype(">f4")]
)
def test_dates_in_float32_warn(kind):
    dates = np.float32([2458882.4, 2458883.4])
    with pytest.warns(
        kc.InputWarning, match="float32 times near 2458884, where they are 0.25 apart"
    ):
        kc.radial_velocity(*ORBIT, 470, kind(dates))


def test_so_in_each_call_that_takes_dates_but_only_where_it_matters():
    date = np.float32(ORBIT[1])
    with pytest.warns(kc.InputWarning):
        kc.conjunction_time(ORBIT[0], date, *ORBIT[2:])
    with pytest.warns(kc.InputWarning):
        kc.conjunction.sky_position(*ORBIT[:2], 0, 0, 1, 1, 1, t=date)
    kc.radial_velocity(0.01, 0, 0, 0, 1, np.float32([999, np.nan]))
    kc.radial_velocity(np.float32(3e4), 0, 0, 0, np.float32(1e9), date)
    kc.radial_velocity(*ORBIT, 1, np.float32([]))
    assert not issubclass(kc.InputWarning, RuntimeWarning)


def test_an_index_is_an_array(case):
    *others, last = case.inputs(5)
    case.assert_same(case(*others, pd.Index(last, name="t")), case(*others, last))


def test_the_manual_has_the_same_spellings():
    text = (Path(__file__).parents[2] / "docs/python.md").read_text()
    rows = dict(re.findall(r"^\| `(\w+)` \| (.*) \|$", text, re.MULTILINE))
    assert {
        field: re.sub("[`,]", "", rows[field]) for field in spellings.SPELLINGS
    } == spellings.SPELLINGS
