"""Kepler's equation on every conic, right to the last bit, as NumPy ufuncs.

    E, cos_E, sin_E = eccentric_anomaly(M, e)
    cos_f, sin_f = true_cos_sin(M, e)
    later = propagate(state, mu, dt)

Angles are in radians. Each function's docstring has its equation, domain and accuracy.
`instruction_set` names the vectors that this processor runs them on.
"""

from . import cordic
from ._ufuncs import (
    __version__,
    classical_to_cartesian,
    eccentric_anomaly,
    eccentric_anomaly_partials,
    eccentric_from_true,
    eccentric_longitude,
    hyperbolic_anomaly,
    hyperbolic_anomaly_partials,
    hyperbolic_from_true,
    instruction_set,
    keplerian_to_cartesian,
    mean_from_eccentric,
    mean_from_hyperbolic,
    mean_from_true,
    modified_equinoctial_to_cartesian,
    parabolic_anomaly,
    propagate,
    propagate_with_transition,
    state_at,
    time_since_periapsis,
    to_cartesian,
    to_classical,
    to_cometary,
    to_keplerian,
    to_modified_equinoctial,
    true_anomaly,
    true_anomaly_partials,
    true_cos_sin,
    true_from_eccentric,
    true_from_hyperbolic,
)

__all__ = [
    "__version__",
    "classical_to_cartesian",
    "cordic",
    "eccentric_anomaly",
    "eccentric_anomaly_partials",
    "eccentric_from_true",
    "eccentric_longitude",
    "hyperbolic_anomaly",
    "hyperbolic_anomaly_partials",
    "hyperbolic_from_true",
    "instruction_set",
    "keplerian_to_cartesian",
    "mean_from_eccentric",
    "mean_from_hyperbolic",
    "mean_from_true",
    "modified_equinoctial_to_cartesian",
    "parabolic_anomaly",
    "propagate",
    "propagate_with_transition",
    "state_at",
    "time_since_periapsis",
    "to_cartesian",
    "to_classical",
    "to_cometary",
    "to_keplerian",
    "to_modified_equinoctial",
    "true_anomaly",
    "true_anomaly_partials",
    "true_cos_sin",
    "true_from_eccentric",
    "true_from_hyperbolic",
]
