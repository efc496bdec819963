"""Kepler's equation on every conic, within 1 ulp, as NumPy ufuncs.

    E, cos_E, sin_E = eccentric_anomaly(M, e)
    cos_f, sin_f = true_cos_sin(M, e)
    later = propagate(state, mu, dt)

Angles are in radians. Each function's docstring has its equation, domain and accuracy.
`instruction_set` names the SIMD instructions that they use on this processor.
"""

import typing

from . import _ufuncs
from . import conjunction as conjunction
from . import cordic as cordic
from ._containers.call import InputWarning as InputWarning
from ._jacobian import jacobian as jacobian
from ._ufuncs import *  # noqa: F403
from ._ufuncs import __version__ as __version__

if not typing.TYPE_CHECKING:  # a type checker takes the names from _ufuncs.pyi
    __all__ = ["InputWarning", "__version__", "conjunction", "cordic", "jacobian"]
    __all__ += sorted(name for name in vars(_ufuncs) if not name.startswith("_"))
