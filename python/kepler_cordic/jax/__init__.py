"""The calls of a gradient-based fit, for JAX on the CPU, with the bits of the ufuncs.

They work under jit, vmap, grad, jacfwd, jacrev and scan. All but propagate have derivatives of any
order. Bad input gives NaN, without a warning.
"""

from . import conjunction
from ._anomalies import eccentric_anomaly, hyperbolic_anomaly, true_anomaly, true_cos_sin
from ._fits import radial_velocity, sky_position
from ._motion import propagate

__all__ = [
    "conjunction",
    "eccentric_anomaly",
    "hyperbolic_anomaly",
    "propagate",
    "radial_velocity",
    "sky_position",
    "true_anomaly",
    "true_cos_sin",
]
