"""A step in space, with its first derivatives."""

from functools import partial
from typing import Any, NoReturn

import jax
import jax.numpy as jnp
from jax.custom_derivatives import SymbolicZero

from ._call import public, run

_last = jax.custom_jvp(run, nondiff_argnums=(0,))


@_last.defjvp
def _(name: str, inputs: Any, changes: Any) -> NoReturn:
    raise NotImplementedError("kepler_cordic.jax.propagate has first derivatives alone")


@jax.custom_jvp
def _step(state: Any, mu: Any, dt: Any) -> Any:
    return run("propagate", state, mu, dt)[0]


@partial(_step.defjvp, symbolic_zeros=True)
def _(inputs: Any, changes: Any) -> Any:
    """Only what varies is paid for."""
    dstate, dmu, ddt = (None if isinstance(x, SymbolicZero) else x for x in changes)
    later, *matrix = _last("propagate" if dstate is None else "propagate_with_transition", *inputs)
    terms = []
    if dstate is not None:
        terms.append((matrix[0] * dstate[..., None, :]).sum(-1))
    if dmu is not None:
        terms.append(_last("_propagate_by_mu", *inputs)[0] * dmu[..., None])
    if ddt is not None:
        r = jnp.hypot(jnp.hypot(later[..., :1], later[..., 1:2]), later[..., 2:3])
        pull = -inputs[1][..., None] / r / r * (later[..., :3] / r)
        terms.append(jnp.concatenate([later[..., 3:], pull], -1) * ddt[..., None])
    return later, sum(terms[1:], terms[0])


propagate = public("propagate", _step)
