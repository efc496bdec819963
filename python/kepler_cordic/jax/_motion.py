"""The calls that have first derivatives alone. Those are the library's, by dual numbers."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any, NoReturn

import jax
import jax.numpy as jnp
from jax.custom_derivatives import SymbolicZero

from .. import _ufuncs
from .._containers.call import Call
from ._call import public, run

_last = jax.custom_jvp(run, nondiff_argnums=(0,))


@_last.defjvp
def _(name: str, inputs: Any, changes: Any) -> NoReturn:
    call = Call(getattr(_ufuncs, name), inputs, {})
    raise call.refusal("has first derivatives alone in JAX", NotImplementedError)


def _derivatives(name: str, inputs: Any, first: int) -> Any:
    """Of all results, by six of the inputs' numbers."""
    return _last(f"_derivatives_of_{name}", *inputs, jnp.full_like(inputs[0], first, shape=()))[0]


def _change(call: Call, changes: Any) -> Any:
    """Of all results, along one axis. Only what varies is paid for."""
    matrix = cache(partial(_derivatives, call.name, call.inputs))
    terms, place = [], 0
    for change, axes in zip(changes, call.taken, strict=True):
        width = call.length if axes else 1
        if not isinstance(change, SymbolicZero):
            columns = matrix(place // 6 * 6)[..., place % 6 : place % 6 + width]
            terms.append((columns * (change if axes else change[..., None])[..., None, :]).sum(-1))
        place += width
    return sum(terms[1:], terms[0])


def _first_order(name: str) -> Callable[..., Any]:
    ufunc = getattr(_ufuncs, name)
    results = jax.custom_jvp(lambda *inputs: run(name, *inputs))

    @partial(results.defjvp, symbolic_zeros=True)
    def _(inputs: Any, changes: Any) -> Any:
        call = Call(ufunc, inputs, {})
        change = _change(call, changes)
        parts = (
            change[..., k * call.length : (k + 1) * call.length] if axes else change[..., k]
            for k, axes in enumerate(call.given)
        )
        return _last(name, *inputs), tuple(parts)

    return public(name, results if ufunc.nout > 1 else lambda *inputs: results(*inputs)[0])


@jax.custom_jvp
def _step(state: Any, mu: Any, dt: Any) -> Any:
    return run("propagate", state, mu, dt)[0]


@partial(_step.defjvp, symbolic_zeros=True)
def _(inputs: Any, changes: Any) -> Any:
    """The derivatives by the state and by dt have quicker ways."""
    dstate, dmu, ddt = (None if isinstance(x, SymbolicZero) else x for x in changes)
    later, *matrix = _last("propagate" if dstate is None else "propagate_with_transition", *inputs)
    terms = []
    if dstate is not None:
        terms.append((matrix[0] * dstate[..., None, :]).sum(-1))
    if dmu is not None:
        terms.append(_derivatives("propagate", inputs, 6)[..., 0] * dmu[..., None])
    if ddt is not None:
        r = jnp.hypot(jnp.hypot(later[..., :1], later[..., 1:2]), later[..., 2:3])
        pull = -inputs[1][..., None] / r / r * (later[..., :3] / r)
        terms.append(jnp.concatenate([later[..., 3:], pull], -1) * ddt[..., None])
    return later, sum(terms[1:], terms[0])


propagate = public("propagate", _step)
state_at = _first_order("state_at")
to_cartesian = _first_order("to_cartesian")
keplerian_to_cartesian = _first_order("keplerian_to_cartesian")
classical_to_cartesian = _first_order("classical_to_cartesian")
modified_equinoctial_to_cartesian = _first_order("modified_equinoctial_to_cartesian")
to_cometary = _first_order("to_cometary")
to_keplerian = _first_order("to_keplerian")
to_classical = _first_order("to_classical")
to_modified_equinoctial = _first_order("to_modified_equinoctial")
lambert = _first_order("lambert")
conjunction_time = _first_order("conjunction_time")
periapsis_time = _first_order("periapsis_time")
