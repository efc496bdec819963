"""jacobian, beside mpmath's derivatives of the conversions."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from conftest import Case

import kepler_cordic as kc

KINDS = ["cometary", "keplerian", "classical", "modified_equinoctial"]
TO_CARTESIAN = ["to_cartesian", *(f"{kind}_to_cartesian" for kind in KINDS[1:])]
STATE = [1, 0.2, -0.1, 0.1, 1.1, 0.3]


@pytest.mark.parametrize("name", ["propagate", *TO_CARTESIAN])
def test_to_a_state(name):
    exact = pytest.importorskip("exact")
    first = STATE if name == "propagate" else [1.2, 0.4, 0.3, 0.8, -2, 2.5]
    wanted = [exact.derivative(getattr(exact, name), [*first, 1.3, 0.7], j) for j in range(6)]
    found = kc.jacobian(getattr(kc, name), first, 1.3, dt=0.7)
    np.testing.assert_allclose(found.T, np.array([list(x) for x in wanted], float), atol=1e-13)


@pytest.mark.parametrize("kind, back", list(zip(KINDS, TO_CARTESIAN, strict=True)))
def test_to_elements_is_the_inverse_of_that(kind, back):
    there = getattr(kc, f"to_{kind}")
    states = STATE * np.linspace(0.9, 1.6, 12).reshape(3, 4, 1)  # ellipses and hyperbolas
    product = kc.jacobian(there, states, 1.3) @ kc.jacobian(
        getattr(kc, back), there(states, 1.3), 1.3, 0
    )
    np.testing.assert_allclose(product, np.broadcast_to(np.eye(6), (3, 4, 6, 6)), atol=1e-10)


def test_types_labels_and_masks():
    wanted = kc.jacobian(kc.to_keplerian, [STATE], 1)
    assert kc.jacobian(kc.to_keplerian, np.float32(STATE), 1).dtype == np.float32
    frame = pd.DataFrame([STATE], columns=["x", "y", "z", "vx", "vy", "vz"]).iloc[:, ::-1]
    Case.assert_same([kc.jacobian(kc.to_keplerian, frame, mu=1)], [wanted])
    array = xr.DataArray(frame, dims=("body", "field"))
    for found in (kc.jacobian(kc.to_keplerian, x, 1) for x in (array, array.chunk())):
        assert found.sel(field="eccentricity", field_before="vy").values == wanted[0, 1, 4]
    masked = kc.jacobian(kc.to_keplerian, STATE, np.ma.array([1.0, 2], mask=[0, 1]))
    assert masked.mask.sum(axis=(1, 2)).tolist() == [0, 36]


def test_bad_input():
    with pytest.warns(RuntimeWarning):
        assert np.isnan(kc.jacobian(kc.to_keplerian, STATE, -1)).all()
    for other in (kc.true_anomaly, kc.propagate_with_transition, kc.lambert, np.sin, print):
        with pytest.raises(TypeError, match="from six numbers to six"):
            kc.jacobian(other, STATE, 1)
    with pytest.raises(TypeError, match="missing .* 'mu'"):
        kc.jacobian(kc.to_keplerian, STATE)
