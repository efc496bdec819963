"""From a caller's inputs to arrays of one type."""

from typing import Any

import jax
import jax.numpy as jnp
import numpy as np

from .._containers import doubts, frames, labelled
from .._containers.call import Call, classes, held_in


def _without_labels(call: Call, x: Any, axes: int) -> Any:
    """Fields go by their labels, as in the ufuncs. Elements go by position."""
    if any(np.ma.isMaskedArray(y) or getattr(y, "unit", None) is not None for y in held_in(x)):
        raise call.refusal("takes no units or masks in JAX; pass plain numbers, in radians")
    if isinstance(x, classes("pandas.Series", "pandas.DataFrame")):
        return frames.numbers_of(call, x, axes)[0]
    if isinstance(x, classes("xarray.DataArray")) and axes and x.dims[-1] in x.coords:
        return labelled.in_order(call, x, x.dims[-1]).data
    return (
        np.asarray(x)
        if isinstance(x, classes("pandas.Index", "xarray.DataArray", "xarray.Variable"))
        else x
    )


def _check_dates(call: Call, inputs: list[Any]) -> None:
    """Of the values that are known."""
    known = (
        None if isinstance(x, jax.core.Tracer) else np.asarray(x) if isinstance(x, jax.Array) else x
        for x in inputs
    )
    doubts.check_dates(Call(call.ufunc, tuple(known), {}))


def as_arrays(call: Call) -> list[Any]:
    takes_dates = call.ufunc.ntypes == 1
    if takes_dates and jnp.result_type(float) != jnp.float64:
        raise call.refusal(
            "takes dates, which a float32 cannot hold; "
            'call jax.config.update("jax_enable_x64", True) first'
        )
    pairs = list(zip(call.inputs, call.taken, strict=True))
    tables = classes("pandas.Series", "pandas.DataFrame")
    rows = [x.index for x, axes in pairs if isinstance(x, tables) and x.ndim > axes]
    if not all(each.equals(rows[0]) for each in rows):
        advice = "cannot align indices in JAX; pass .to_numpy() to go by position"
        raise call.refusal(advice, ValueError)
    doubts.check_degrees(call)
    inputs = [_without_labels(call, x, axes) for x, axes in pairs]
    if takes_dates:
        _check_dates(call, inputs)

    arrays = [jnp.asarray(x) for x in inputs]
    for x, axes in zip(arrays, call.taken, strict=True):
        if axes and x.shape[-1:] != (call.length,):
            advice = f"takes a last axis of {call.length}, and got {x.shape}"
            raise call.refusal(advice, ValueError)
    widest = jnp.result_type(*arrays, float)
    if not jnp.issubdtype(widest, jnp.floating):
        raise call.refusal(f"takes real numbers, and got {widest}")
    real = jnp.float64 if takes_dates or widest == jnp.float64 else jnp.float32
    return [x.astype(real) for x in arrays]
