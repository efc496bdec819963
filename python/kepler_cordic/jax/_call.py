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
from ._devices import on_each_device, varying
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


def run(name: str, *inputs: Any) -> tuple[Any, ...]:
    """The inputs are arrays of one type. The handler broadcasts them, so one orbit stays one."""
    call = Call(getattr(_ufuncs, name), inputs, {})
    pairs = list(zip(inputs, call.taken, strict=True))
    shape = jnp.broadcast_shapes(*(x.shape[: x.ndim - axes] for x, axes in pairs))
    first, *others = (x.reshape((1,) * (len(shape) + axes - x.ndim) + x.shape) for x, axes in pairs)
    like = jax.typeof(first)
    where = {
        "sharding": like.sharding.update(spec=PartitionSpec()),
        "manual_axis_type": like.manual_axis_type,
    }
    kind = partial(jax.ShapeDtypeStruct, dtype=like.dtype, **where if varying(first) else {})
    results = [kind(shape + ((), (call.length,), (6, 6))[axes]) for axes in call.given]
    handler = jax.ffi.ffi_call("kepler_cordic", results, vmap_method="expand_dims")
    return tuple(handler(_on_cpu.bind(first), *others, name=name))


def public(name: str, function: Callable[..., Any]) -> Callable[..., Any]:
    """With the ufunc's name, keywords and docstring."""
    ufunc = getattr(_ufuncs, name)
    compiled = jax.jit(partial(on_each_device, function, Call(ufunc, (), {}).taken))

    def call(*inputs: Any, **named: Any) -> Any:
        return compiled(*as_arrays(Call(ufunc, inputs_of(ufunc, inputs, named), {})))

    call.__name__ = call.__qualname__ = ufunc.__name__
    call.__module__ = __package__ + (".conjunction" if name.startswith("_conjunction") else "")
    call.__doc__ = ufunc.__doc__.split("\n\n", 1)[1].rsplit("\n\n", 1)[0]
    return call
