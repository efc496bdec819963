"""What release 1.3 added to test_released.py, under the same rule."""

import inspect
from operator import attrgetter

import numpy as np
import pytest
from conftest import Case

import kepler_cordic as kc

RELEASED = {
    (2, 1): ["cr_eccentric_anomaly", "cr_hyperbolic_anomaly", "time_to_periapsis"],
    (3, 2): ["time_to_radius"],
    (5, 1): ["lambert_least_time"],
    (6, 2): ["lambert"],
}
KINDS = ("cometary", "keplerian", "classical", "modified_equinoctial")
METHODS = ("two_sided", "one_sided", "newton_hybrid", "halley_hybrid")
KEYWORDS = {
    "M": "parabolic_anomaly",
    "M e": "eccentric_anomaly hyperbolic_anomaly true_anomaly true_cos_sin cr_eccentric_anomaly"
    " cr_hyperbolic_anomaly cordic.arctan_radix "
    + " ".join(f"cordic.{curve}{name}" for curve in ("", "hyperbolic.") for name in METHODS),
    "E e": "mean_from_eccentric true_from_eccentric",
    "H e": "mean_from_hyperbolic true_from_hyperbolic",
    "f e": "mean_from_true eccentric_from_true hyperbolic_from_true",
    "mean_longitude h k": "eccentric_longitude",
    "E cos_E sin_E e": "eccentric_anomaly_partials",
    "H cosh_H sinh_H e": "hyperbolic_anomaly_partials",
    "f cos_f sin_f e": "true_anomaly_partials",
    "q e mu t": "state_at",
    "q e mu f": "time_since_periapsis",
    "state mu dt": "propagate propagate_with_transition",
    "state mu": "time_to_periapsis " + " ".join(f"to_{kind}" for kind in KINDS),
    "state mu radius": "time_to_radius",
    "cometary mu dt": "to_cartesian",
    "keplerian mu dt": "keplerian_to_cartesian",
    "classical mu dt": "classical_to_cartesian",
    "elements mu dt": "modified_equinoctial_to_cartesian",
    "r1 r2 mu dt normal revolutions": "lambert",
    "r1 r2 mu normal revolutions": "lambert_least_time",
    "P periapsis_time e w": "conjunction_time",
    "P conjunction_time e w": "periapsis_time",
    "P periapsis_time e w K t": "radial_velocity radial_velocity_gradient",
    "P periapsis_time e w a inclination node t": "sky_position",
    "P conjunction_time e_cos e_sin K t": "conjunction.radial_velocity"
    " conjunction.radial_velocity_gradient",
    "P conjunction_time e_cos e_sin a inclination node t": "conjunction.sky_position",
}


@pytest.mark.parametrize("counts", RELEASED)
def test_the_ufuncs(counts):
    for name in RELEASED[counts]:
        assert attrgetter(f"{name}.nin", f"{name}.nout")(kc) == counts


@pytest.mark.parametrize("keywords", KEYWORDS)
def test_the_keywords(keywords):
    for case in map(Case, KEYWORDS[keywords].split()):
        inputs = case.inputs(3)
        case.assert_same(case(**dict(zip(keywords.split(), inputs, strict=True))), case(*inputs))


def test_the_rest():
    assert issubclass(kc.InputWarning, UserWarning)
    assert kc.jacobian(kc.to_keplerian, [1, 0, 0, 0, 1.2, 0.1], mu=1).shape == (6, 6)
    assert kc.cr_eccentric_anomaly(0.755262499134885, 0.6895649002345872) == 1.4388318515055474
    assert kc.cr_hyperbolic_anomaly(15.070300001880698, 2.5467320460365346) == 2.637471181816821


@pytest.mark.skipif(np.lib.NumpyVersion(np.__version__) < "2.0.0", reason="JAX needs NumPy 2")
def test_the_calls_in_jax():
    kj = pytest.importorskip("kepler_cordic.jax")
    names = ["state_at", "conjunction_time", "periapsis_time", "lambert", "to_cartesian"]
    names += [f"to_{kind}" for kind in KINDS] + [f"{kind}_to_cartesian" for kind in KINDS[1:]]
    assert all(inspect.isfunction(getattr(kj, name)) for name in names)
