"""The calls of a gradient-based fit, for JAX on the CPU, with the bits of the ufuncs.

They work under jit, vmap, grad, jacfwd, jacrev, scan and shard_map. The anomalies, radial_velocity
and sky_position have derivatives of any order, and the others first derivatives. Bad input gives
NaN, without a warning.
"""

from . import conjunction
from ._anomalies import eccentric_anomaly, hyperbolic_anomaly, true_anomaly, true_cos_sin
from ._fits import radial_velocity, sky_position
from ._motion import (
    classical_to_cartesian,
    conjunction_time,
    keplerian_to_cartesian,
    lambert,
    modified_equinoctial_to_cartesian,
    periapsis_time,
    propagate,
    state_at,
    to_cartesian,
    to_classical,
    to_cometary,
    to_keplerian,
    to_modified_equinoctial,
)

__all__ = [
    "classical_to_cartesian",
    "conjunction",
    "conjunction_time",
    "eccentric_anomaly",
    "hyperbolic_anomaly",
    "keplerian_to_cartesian",
    "lambert",
    "modified_equinoctial_to_cartesian",
    "periapsis_time",
    "propagate",
    "radial_velocity",
    "sky_position",
    "state_at",
    "to_cartesian",
    "to_classical",
    "to_cometary",
    "to_keplerian",
    "to_modified_equinoctial",
    "true_anomaly",
    "true_cos_sin",
]
