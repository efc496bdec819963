"""A user's program, which must pass mypy --strict. Each ignored error must be found."""

import dask.array as da
import numpy as np
import pandas as pd  # type: ignore[import-untyped, unused-ignore]

import kepler_cordic as kc


def inputs_of(function: np.ufunc) -> int:
    return function.nin


y: float = kc.eccentric_anomaly(1.0, 0.5)[0]
cos, sin = kc.true_cos_sin(da.ones(3), 0.5)
cos.compute()
inputs_of(kc.propagate) + inputs_of(kc.cordic.two_sided) + inputs_of(kc.conjunction.sky_position)
kc.to_keplerian(pd.DataFrame([[1, 0, 0, 0, 1.2, 0]]), 1).loc[0]
kc.mean_from_true(np.ones(3), 0.5, out=np.zeros(3), where=np.ones(3, bool)).sum()
kc.mean_from_eccentric.reduce(np.array([1, 0.5]))
E, cos, sin = kc.eccentric_anomaly.outer([1, 2], [0.1, 0.2])
v, *by = kc.radial_velocity_gradient(1, 0, 0.5, 0, 1, [1, 2])
kc.jacobian(kc.to_keplerian, [1, 0, 0, 0, 1.2, 0.1], mu=1).T.sum()
warning: type[UserWarning] = kc.InputWarning
name: str = kc.instruction_set


def mistakes() -> None:
    cos, sin = kc.true_anomaly(1.0, 0.5)  # type: ignore[misc]
    kc.no_such_call(1.0)  # type: ignore[attr-defined]
