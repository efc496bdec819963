"""Calls on several devices. JAX does not know that a handler works element by element."""

from collections.abc import Callable
from functools import partial
from typing import Any

import jax
from jax.sharding import PartitionSpec


def varying(x: Any) -> frozenset[Any]:
    """The axes of a shard_map along which it differs."""
    return jax.typeof(x).manual_axis_type.varying


def _on_varying_inputs(function: Callable[..., Any], *inputs: Any) -> Any:
    """The derivative by an input that devices share is a sum over them, which this cast gives."""
    if axes := frozenset().union(*map(varying, inputs)):
        inputs = tuple(jax.lax.pcast(x, tuple(axes - varying(x)), to="varying") for x in inputs)
    return function(*inputs)


def _split_like(whole: PartitionSpec, shape: tuple[int, ...]) -> PartitionSpec:
    """An axis that is broadcast stays whole."""
    last = whole[len(whole) - len(shape) :]
    return PartitionSpec(*(None if n == 1 else axis for n, axis in zip(shape, last, strict=True)))


def on_each_device(function: Callable[..., Any], taken: list[int], *inputs: Any) -> Any:
    """`taken` has each input's count of axes of fields."""
    on_one = partial(_on_varying_inputs, function)
    if not any(any(jax.typeof(x).sharding.spec) for x in inputs):
        return on_one(*inputs)
    # On an explicit mesh, the elements of the results lie as those of a sum would.
    bare = [x.sum(-1) if axes else x for x, axes in zip(inputs, taken, strict=True)]
    whole = jax.typeof(sum(bare)).sharding
    splits = tuple(_split_like(whole.spec, x.shape) for x in bare)
    placed = jax.sharding.reshard(inputs, tuple(whole.update(spec=split) for split in splits))
    axes = set(whole.mesh.explicit_axes)
    return jax.shard_map(
        on_one, mesh=whole.mesh, in_specs=splits, out_specs=whole.spec, axis_names=axes
    )(*placed)
