"""The derivatives of a call from six numbers to six."""

from typing import Any

import numpy as np

from . import _ufuncs
from ._containers.call import inputs_of


def jacobian(call: np.ufunc, /, *inputs: Any, **named: Any) -> Any:
    """matrix[..., i, j] = d result[i] / d first_input[j], for a call from six numbers to six.

        J = jacobian(to_keplerian, state, mu)
        covariance_of_elements = J @ covariance_of_state @ J.T

    The call is propagate, or a conversion between states and elements. Its inputs follow it. The
    derivatives are exact ones, by angles in radians. An element that has none, such as the argument
    of periapsis on a circle, counts as a constant.
    """
    if not isinstance(call, np.ufunc) or _ufuncs._units.get(call, "").split()[-1:] != ["6"]:
        name = getattr(call, "__name__", call)
        raise TypeError(
            f"jacobian takes a call from six numbers to six, such as to_keplerian, and got {name}"
        )
    given = inputs_of(call, inputs, named)
    if call is _ufuncs.propagate:
        return _ufuncs.propagate_with_transition(*given)[1]
    return getattr(_ufuncs, f"_derivatives_of_{call.__name__}")(*given, 0)
