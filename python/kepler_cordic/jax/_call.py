"""A ufunc as an operation of XLA's, without derivatives. src/xla.cpp is its other half."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, NoReturn

import jax
import jax.numpy as jnp
from jax.extend.core import Primitive
from jax.interpreters import batching, mlir
from jax.sharding import PartitionSpec

from .. import _ufuncs
from .._containers.call import Call, inputs_of
from ._inputs import as_arrays

_header = Path(jax.ffi.include_dir(), "xla/ffi/api/c_api.h").read_text()
_version = dict(re.findall(r"#define XLA_FFI_API_(M\w+) (\d+)", _header))
if _version.get("MAJOR") != "0":
    raise ImportError(f"kepler_cordic.jax does not know the interface of JAX {jax.__version__}")
jax.ffi.register_ffi_target(
    "kepler_cordic", _ufuncs._xla_handler(int(_version["MINOR"])), platform="cpu"
)


def _refuse(context: Any, x: Any) -> NoReturn:
    raise NotImplementedError(
        "kepler_cordic.jax runs on the CPU alone; set JAX_PLATFORMS=cpu, or put its inputs there"
    )


# It does nothing on the CPU. Elsewhere XLA would only say that a handler is missing.
_on_cpu = Primitive("kepler_cordic_on_cpu")
_on_cpu.def_impl(lambda x: x)
_on_cpu.def_abstract_eval(lambda x: x)
batching.defvectorized(_on_cpu)
mlir.register_lowering(_on_cpu, _refuse)
mlir.register_lowering(_on_cpu, lambda context, x: [x], platform="cpu")


def _varying(x: Any) -> frozenset[Any]:
    """The axes of a shard_map along which it differs."""
    return jax.typeof(x).manual_axis_type.varying


def run(name: str, *inputs: Any) -> tuple[Any, ...]:
    """The inputs are arrays of one type. The handler broadcasts them, so one orbit stays one."""
    call = Call(getattr(_ufuncs, name), inputs, {})
    pairs = list(zip(inputs, call.taken, strict=True))
    shape = jnp.broadcast_shapes(*(x.shape[: x.ndim - axes] for x, axes in pairs))
    first, *others = (x.reshape((1,) * (len(shape) + axes - x.ndim) + x.shape) for x, axes in pairs)
    results = [
        jax.ShapeDtypeStruct(
            shape + ((), (call.length,), (6, 6))[axes],
            first.dtype,
            sharding=jax.typeof(first).sharding.update(spec=PartitionSpec())
            if _varying(first)
            else None,
            manual_axis_type=jax.typeof(first).manual_axis_type if _varying(first) else None,
        )
        for axes in call.given
    ]
    handler = jax.ffi.ffi_call("kepler_cordic", results, vmap_method="expand_dims")
    return tuple(handler(_on_cpu.bind(first), *others, name=name))


def _on_each_device(function: Callable[..., Any], taken: list[int], *inputs: Any) -> Any:
    """XLA cannot split a handler's work, and JAX does not know that it goes element by element."""

    def alike(*parts: Any) -> Any:
        # The derivative by an input that devices share is a sum over them, which this cast gives.
        axes = frozenset().union(*map(_varying, parts))
        return function(
            *(
                jax.lax.pcast(x, tuple(axes - _varying(x)), to="varying") if axes else x
                for x in parts
            )
        )

    kinds = [jax.typeof(x).sharding for x in inputs]
    if not any(any(kind.spec) for kind in kinds):
        return alike(*inputs)
    # On an explicit mesh, the elements of the results lie as those of a sum would.
    bare = [x.sum(-1) if axes else x for x, axes in zip(inputs, taken, strict=True)]
    whole = jax.typeof(sum(bare)).sharding
    splits = [
        PartitionSpec(
            *(
                None if n == 1 else s
                for n, s in zip(x.shape, whole.spec[len(whole.spec) - x.ndim :], strict=True)
            )
        )
        for x in bare
    ]
    placed = (
        jax.sharding.reshard(x, whole.update(spec=split))
        for x, split in zip(inputs, splits, strict=True)
    )
    return jax.shard_map(
        alike,
        mesh=whole.mesh,
        in_specs=tuple(splits),
        out_specs=whole.spec,
        axis_names=set(whole.mesh.explicit_axes),
    )(*placed)


def public(name: str, function: Callable[..., Any]) -> Callable[..., Any]:
    """With the ufunc's name, keywords and docstring."""
    ufunc = getattr(_ufuncs, name)
    compiled = jax.jit(partial(_on_each_device, function, Call(ufunc, (), {}).taken))

    def call(*inputs: Any, **named: Any) -> Any:
        return compiled(*as_arrays(Call(ufunc, inputs_of(ufunc, inputs, named), {})))

    call.__name__ = call.__qualname__ = ufunc.__name__
    call.__module__ = __package__ + (".conjunction" if name.startswith("_conjunction") else "")
    call.__doc__ = ufunc.__doc__.split("\n\n", 1)[1].rsplit("\n\n", 1)[0]
    return call
