from typing import Any, Generic, TypeAlias, TypeVar

import numpy as np

# A result is of the kind of its inputs: a number, or an array of NumPy's, Dask's or another's.
_Two: TypeAlias = tuple[Any, Any]
_Three: TypeAlias = tuple[Any, Any, Any]
_Four: TypeAlias = tuple[Any, Any, Any, Any]
_Result = TypeVar("_Result", covariant=True)

class _Ufunc(np.ufunc, Generic[_Result]):  # type: ignore[misc]
    def __call__(self, *operands: Any, **options: Any) -> _Result: ...
    def outer(self, a: Any, b: Any, /, **options: Any) -> _Result: ...  # type: ignore[override]

def _addresses(name: str, /) -> tuple[int, int, int]: ...
def _xla_handler(minor_version: int, /) -> object: ...

_units: dict[np.ufunc, str]
__version__: str
instruction_set: str

eccentric_anomaly: _Ufunc[_Three]
hyperbolic_anomaly: _Ufunc[_Three]
cr_eccentric_anomaly: _Ufunc[Any]
cr_hyperbolic_anomaly: _Ufunc[Any]
true_anomaly: _Ufunc[_Three]
true_cos_sin: _Ufunc[_Two]
state_at: _Ufunc[_Four]
parabolic_anomaly: _Ufunc[Any]
eccentric_longitude: _Ufunc[_Three]
mean_from_eccentric: _Ufunc[Any]
mean_from_hyperbolic: _Ufunc[Any]
mean_from_true: _Ufunc[Any]
true_from_eccentric: _Ufunc[Any]
eccentric_from_true: _Ufunc[Any]
true_from_hyperbolic: _Ufunc[Any]
hyperbolic_from_true: _Ufunc[Any]
eccentric_anomaly_partials: _Ufunc[_Two]
hyperbolic_anomaly_partials: _Ufunc[_Two]
true_anomaly_partials: _Ufunc[_Two]
propagate: _Ufunc[Any]
propagate_with_transition: _Ufunc[_Two]
to_cartesian: _Ufunc[Any]
keplerian_to_cartesian: _Ufunc[Any]
classical_to_cartesian: _Ufunc[Any]
modified_equinoctial_to_cartesian: _Ufunc[Any]
time_since_periapsis: _Ufunc[Any]
to_classical: _Ufunc[Any]
to_modified_equinoctial: _Ufunc[Any]
to_cometary: _Ufunc[Any]
to_keplerian: _Ufunc[Any]
time_to_radius: _Ufunc[_Two]
time_to_periapsis: _Ufunc[Any]
lambert: _Ufunc[_Two]
lambert_least_time: _Ufunc[Any]

radial_velocity: _Ufunc[Any]
radial_velocity_gradient: _Ufunc[tuple[Any, ...]]
sky_position: _Ufunc[_Three]
conjunction_time: _Ufunc[Any]
periapsis_time: _Ufunc[Any]
_conjunction_radial_velocity: _Ufunc[Any]
_conjunction_radial_velocity_gradient: _Ufunc[tuple[Any, ...]]
_conjunction_sky_position: _Ufunc[_Three]

_circular_two_sided: _Ufunc[_Three]
_circular_one_sided: _Ufunc[_Three]
_circular_newton_hybrid: _Ufunc[_Three]
_circular_halley_hybrid: _Ufunc[_Three]
_circular_arctan_radix: _Ufunc[_Three]
_hyperbolic_two_sided: _Ufunc[_Three]
_hyperbolic_one_sided: _Ufunc[_Three]
_hyperbolic_newton_hybrid: _Ufunc[_Three]
_hyperbolic_halley_hybrid: _Ufunc[_Three]
