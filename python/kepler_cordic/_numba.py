"""The calls inside numba.njit. numba finds this by the package's entry point.

Compiled code calls the very loops that NumPy does. It finds them by name, so it can be cached.
"""

from inspect import Parameter, Signature
from typing import Any

import numpy as np
from llvmlite import binding, ir
from numba import typeof, types
from numba.core import cgutils
from numba.core.errors import TypingError
from numba.core.typing.templates import infer, infer_global, make_overload_template
from numba.extending import intrinsic, register_jitable
from numba.np.numpy_support import as_dtype, from_dtype

from . import _ufuncs
from ._containers.call import Call, signature


def _loop(symbol: str, real: Any, call: Call) -> Any:
    """Runs on numbers, and on arrays with at most one axis of elements before their fields.

    Returns what the outputs that are numbers became.
    """

    def generate(context: Any, builder: Any, kinds: Any, arguments: Any) -> Any:
        size, operands = arguments
        values = cgutils.unpack_tuple(builder, operands)
        cells, between, within = [], [], []
        for kind, value, axes in zip(kinds.args[1], values, call.taken + call.given, strict=True):
            strides = []
            if isinstance(kind, types.Array):
                array = context.make_array(kind)(context, builder, value)
                cells.append(array.data)
                strides = cgutils.unpack_tuple(builder, array.strides)
            else:
                cells.append(
                    cgutils.alloca_once_value(builder, context.cast(builder, value, kind, real))
                )
            between.append(strides.pop(0) if len(strides) > axes else cgutils.intp_t(0))
            within += strides

        def in_memory(values: Any) -> Any:
            return anonymous(
                cgutils.alloca_once_value(builder, cgutils.pack_array(builder, values))
            )

        def anonymous(pointer: Any) -> Any:
            return builder.bitcast(pointer, cgutils.voidptr_t)

        kind = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t] * 4)
        loop, last = (
            cgutils.get_or_insert_function(builder.module, kind, f"{symbol}_{part}")
            for part in (real, "argument")
        )
        data = in_memory([anonymous(cell) for cell in cells])
        builder.call(loop, [data, in_memory([size]), in_memory(between + within), anonymous(last)])
        if kinds.return_type is types.none:
            return context.get_dummy_value()
        return cgutils.pack_array(builder, [builder.load(x) for x in cells[call.ufunc.nin :]])

    @intrinsic
    def loop(typing: Any, size: Any, operands: Any) -> Any:
        in_arrays = isinstance(operands[-1], types.Array)
        result = types.none if in_arrays else types.UniTuple(real, call.ufunc.nout)
        return result(types.intp, operands), generate

    return loop


@register_jitable
def _column(x: Any, shape: Any, real: Any) -> Any:
    """With one axis, and broadcast. It is copied unless it is contiguous, whole and of the type."""
    x = np.asarray(x, real)
    return x.ravel() if x.shape == shape else np.broadcast_to(x, shape).flatten()


def _body(call: Call, names: list[str]) -> list[str]:
    """numba cannot loop over arguments of several types, so the function is written out.

    The call's inputs are the types of the arguments, and of any outputs after them.
    """
    nin, length = call.ufunc.nin, call.length
    lines, shapes, operands = [], [], []
    for name, kind, axes in zip(names, call.inputs, call.taken, strict=False):
        rank = getattr(kind, "ndim", axes)
        if axes:
            message = f"{call.name} takes a last axis of {length}"
            lines += [
                f"{name}_ = np.asarray({name}, real)",
                f"if {name}_.shape[-1] != {length}: raise ValueError({message!r})",
            ]
            rows = f"_column({name}_, shape + ({length},), real).reshape(-1, {length})"
            operands += [rows if rank > 1 else f"{name}_"]
            shapes += [f"{name}_.shape[:-1]"] * (rank > 1)
        else:
            one = f"{name}.item()" if isinstance(kind, types.Array) else name
            operands += [f"_column({name}, shape, real)" if rank else one]
            shapes += [f"{name}.shape"] * (rank > 0)
    outputs = names[nin : len(call.inputs)]
    shapes += [
        f"{y}.shape[:-{axes}]" if axes else f"{y}.shape"
        for y, axes in zip(outputs, call.given, strict=False)
    ]

    results = [f"y{k}" for k in range(call.ufunc.nout)]
    fields = [(length,) * axes for axes in call.given]
    if not shapes and not any(call.given):
        lines += [
            f"{', '.join(results)}, = loop(1, ({', '.join(operands + ['0'] * len(results))}))"
        ]
    else:
        lines += [f"shape = np.broadcast_shapes({', '.join(shapes)})" if shapes else "shape = ()"]
        for y, inner in zip(results, fields, strict=True):
            lines += [f"{y} = np.empty(shape + {inner}, real)"]
            operands += [f"{y}.reshape({(-1, *inner)})"]
        lines += [f"loop(y0.size // {int(np.prod(fields[0]))}, ({', '.join(operands)}))"]
    lines += [f"{out}[...] = {y}" for out, y in zip(outputs, results, strict=False)]
    return [*lines, f"return {', '.join(outputs + results[len(outputs) :])}"]


def _number_in(kind: Any, axes: int) -> Any:
    """The type of an input's numbers, or None if it is no such input."""
    if isinstance(kind, types.Array):
        return kind.dtype if kind.ndim >= axes else None
    if axes and isinstance(kind, types.BaseTuple | types.List):
        each = kind.types if isinstance(kind, types.BaseTuple) else [kind.dtype]
        return next((x for x in each if not isinstance(x, types.Integer)), types.intp)
    return None if axes else kind


def _real_for(call: Call) -> np.dtype[Any]:
    nin = call.ufunc.nin
    numbers = list(map(_number_in, call.inputs, call.taken))
    if not all(
        isinstance(x, types.Float | types.Integer | types.Boolean) for x in numbers
    ) or not all(
        isinstance(x, types.Array) and isinstance(x.dtype, types.Float) for x in call.inputs[nin:]
    ):
        raise call.refusal(
            f"takes {nin} real numbers or arrays of them, and then any outputs", TypingError
        )
    # An integer outside an array counts as Python's, and so widens nothing.
    given = [
        as_dtype(number)
        for kind, number in zip(call.inputs, numbers, strict=False)
        if isinstance(kind, types.Array) or not isinstance(number, types.Integer)
    ]
    return np.dtype(
        "f4" if call.ufunc.ntypes == 2 and np.result_type(*given, 0.0).itemsize < 8 else "f8"
    )


def _register(name: str, ufunc: np.ufunc) -> None:
    symbol = f"kepler_cordic_{name.lstrip('_')}"  # cached functions hold this name
    for part, address in zip(
        ("float32", "float64", "argument"), _ufuncs._addresses(name), strict=True
    ):
        binding.add_symbol(f"{symbol}_{part}", address)

    def choose(*kinds: Any, **named: Any) -> Any:
        outputs = (
            Parameter(f"out{k}", Parameter.POSITIONAL_OR_KEYWORD, default=None)
            for k in range(ufunc.nout)
        )
        whole = Signature([*signature(ufunc).parameters.values(), *outputs])
        try:
            bound = whole.bind(*kinds, **named)
        except TypeError as error:
            raise TypingError(f"{ufunc.__name__}{signature(ufunc)}: {error}") from None
        bound.apply_defaults()
        values = (x.value if isinstance(x, types.Omitted) else x for x in bound.args)
        given = (x if isinstance(x, types.Type) else typeof(x) for x in values if x is not None)
        call = Call(ufunc, tuple(given), {})
        real = _real_for(call)
        scope = {
            "np": np,
            "_column": _column,
            "real": real.type,
            "loop": _loop(symbol, from_dtype(real), call),
        }
        exec("\n    ".join([f"def call{whole}:", *_body(call, list(whole.parameters))]), scope)
        return scope["call"]

    # With the ufunc as its key, numba would turn a call on arrays into a loop of scalar calls.
    def key() -> None: ...

    key.__name__ = ufunc.__name__
    template = infer(
        make_overload_template(key, choose, {"no_cpython_wrapper": True}, False, "never")
    )
    infer_global(ufunc, types.Function(template))


def register() -> None:
    for name, ufunc in vars(_ufuncs).items():
        if isinstance(ufunc, np.ufunc) and not name.startswith("_derivatives"):
            _register(name, ufunc)
