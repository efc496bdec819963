"""The calls of a fit, for an orbit by (P, conjunction_time, e cos w, e sin w).

Their derivatives are finite and right on a circle, where fits start.
"""

from ._fits import conjunction_radial_velocity as radial_velocity
from ._fits import conjunction_sky_position as sky_position

__all__ = ["radial_velocity", "sky_position"]
