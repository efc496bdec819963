from typing import Any, Protocol, TypeAlias, TypedDict, TypeVar, Unpack

from numpy.typing import ArrayLike, DTypeLike, NDArray

# An array as a rule; a scalar from scalars, and an array of Dask's or xarray's from theirs.
_One: TypeAlias = NDArray[Any] | Any
_Two: TypeAlias = tuple[_One, _One]
_Three: TypeAlias = tuple[_One, _One, _One]
_Four: TypeAlias = tuple[_One, _One, _One, _One]
_Result = TypeVar("_Result", covariant=True)

class _Options(TypedDict, total=False):
    out: NDArray[Any] | tuple[NDArray[Any] | None, ...] | None
    where: ArrayLike
    casting: str
    order: str
    dtype: DTypeLike
    subok: bool
    signature: str | tuple[DTypeLike | None, ...]
    axes: list[Any]
    axis: int

class _Ufunc(Protocol):
    __name__: str
    nin: int
    nout: int
    nargs: int
    ntypes: int
    types: list[str]
    signature: str | None

class _Unary(_Ufunc, Protocol[_Result]):
    def __call__(
        self, a: ArrayLike, /, *outputs: NDArray[Any], **options: Unpack[_Options]
    ) -> _Result: ...

class _Binary(_Ufunc, Protocol[_Result]):
    def __call__(
        self, a: ArrayLike, b: ArrayLike, /, *outputs: NDArray[Any], **options: Unpack[_Options]
    ) -> _Result: ...
    def outer(self, a: ArrayLike, b: ArrayLike, /, **options: Unpack[_Options]) -> _Result: ...

class _Ternary(_Ufunc, Protocol[_Result]):
    def __call__(
        self,
        a: ArrayLike,
        b: ArrayLike,
        c: ArrayLike,
        /,
        *outputs: NDArray[Any],
        **options: Unpack[_Options],
    ) -> _Result: ...

class _Quaternary(_Ufunc, Protocol[_Result]):
    def __call__(
        self,
        a: ArrayLike,
        b: ArrayLike,
        c: ArrayLike,
        d: ArrayLike,
        /,
        *outputs: NDArray[Any],
        **options: Unpack[_Options],
    ) -> _Result: ...

class _Many(_Ufunc, Protocol[_Result]):
    def __call__(self, *inputs: ArrayLike, **options: Unpack[_Options]) -> _Result: ...

__version__: str
instruction_set: str

eccentric_anomaly: _Binary[_Three]
hyperbolic_anomaly: _Binary[_Three]
true_anomaly: _Binary[_Three]
true_cos_sin: _Binary[_Two]
state_at: _Quaternary[_Four]
parabolic_anomaly: _Unary[_One]
eccentric_longitude: _Ternary[_Three]
mean_from_eccentric: _Binary[_One]
mean_from_hyperbolic: _Binary[_One]
mean_from_true: _Binary[_One]
true_from_eccentric: _Binary[_One]
eccentric_from_true: _Binary[_One]
true_from_hyperbolic: _Binary[_One]
hyperbolic_from_true: _Binary[_One]
eccentric_anomaly_partials: _Quaternary[_Two]
hyperbolic_anomaly_partials: _Quaternary[_Two]
true_anomaly_partials: _Quaternary[_Two]
propagate: _Ternary[_One]
propagate_with_transition: _Ternary[_Two]
to_cartesian: _Ternary[_One]
keplerian_to_cartesian: _Ternary[_One]
classical_to_cartesian: _Ternary[_One]
modified_equinoctial_to_cartesian: _Ternary[_One]
time_since_periapsis: _Quaternary[_One]
to_classical: _Binary[_One]
to_modified_equinoctial: _Binary[_One]
to_cometary: _Binary[_One]
to_keplerian: _Binary[_One]

radial_velocity: _Many[_One]
radial_velocity_gradient: _Many[tuple[_One, ...]]
sky_position: _Many[_Three]
conjunction_time: _Quaternary[_One]
periapsis_time: _Quaternary[_One]
conjunction_radial_velocity: _Many[_One]
conjunction_radial_velocity_gradient: _Many[tuple[_One, ...]]
conjunction_sky_position: _Many[_Three]

circular_two_sided: _Binary[_Three]
circular_one_sided: _Binary[_Three]
circular_newton_hybrid: _Binary[_Three]
circular_halley_hybrid: _Binary[_Three]
circular_arctan_radix: _Binary[_Three]
hyperbolic_two_sided: _Binary[_Three]
hyperbolic_one_sided: _Binary[_Three]
hyperbolic_newton_hybrid: _Binary[_Three]
hyperbolic_halley_hybrid: _Binary[_Three]
