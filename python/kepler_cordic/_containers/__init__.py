"""Calls on arrays that carry more than numbers: units, labels, chunks or a mask.

Each module here takes one kind off, calls the ufunc again, and puts that kind back on the results.
None imports its library: whoever holds one of its arrays has done that.
"""

from typing import Any

import numpy as np

from . import chunks, doubts, frames, labelled, masks, units
from .call import Call, held_in, inputs_of, signature

# From the outermost kind to the innermost.
_KINDS = (units, labelled, frames, chunks, masks)


def call(ufunc: np.ufunc, /, *operands: Any, **options: Any) -> Any:
    """Sees each call that module.cpp does not find plain. NotImplemented leaves it to NumPy."""
    if len(operands) < ufunc.nin:
        named = {name: options.pop(name) for name in signature(ufunc).parameters if name in options}
        return ufunc(*inputs_of(ufunc, operands, named), **options)
    inputs, outputs = operands[: ufunc.nin], operands[ufunc.nin :]
    if len(outputs) > ufunc.nout or (outputs and "out" in options):
        return NotImplemented
    if outputs:
        options["out"] = outputs + (None,) * (ufunc.nout - len(outputs))
    asked = Call(ufunc, inputs, options)
    if "axis" in options and 2 in asked.given:
        raise asked.refusal("cannot take axis=, since its matrix has two axes; pass axes=")
    if not any(map(held_in, inputs + asked.outputs)):
        doubts.check_dates(asked)
        return NotImplemented
    doubts.check_degrees(asked)
    for kind in _KINDS:
        if kind.takes(asked):
            results = kind.run(asked)
            return tuple(results) if ufunc.nout > 1 else results[0]
    return NotImplemented


def outer(ufunc: np.ufunc, a: Any, b: Any, /, **options: Any) -> Any:
    """NumPy's own would read a Column in degrees as radians."""
    if ufunc.nin != 2 or ufunc.signature or not units.takes(Call(ufunc, (a, b), options)):
        return np.ufunc.outer(ufunc, a, b, **options)
    return ufunc(np.asanyarray(a).reshape(np.shape(a) + (1,) * np.ndim(b)), b, **options)
