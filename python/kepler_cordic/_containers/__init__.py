"""Calls on arrays that carry more than numbers: units, labels, chunks or a mask.

Each module here takes one kind off, calls the ufunc again, and puts that kind back on the results.
None imports its library: whoever holds one of its arrays has done that.
"""

from typing import Any

import numpy as np

from . import chunks, frames, labelled, masks, units
from .call import Call

# From the outermost kind to the innermost.
_KINDS = (units, labelled, frames, chunks, masks)


def _is_plain(x: Any) -> bool:
    """A list goes by its first element."""
    if type(x) in (list, tuple):
        return not x or _is_plain(x[0])
    return x is None or type(x) is np.ndarray or np.isscalar(x)


def call(ufunc: np.ufunc, *operands: Any, **options: Any) -> Any:
    """Sees each call with an argument that is not plain. NotImplemented leaves it to NumPy."""
    inputs, outputs = operands[: ufunc.nin], operands[ufunc.nin :]
    if len(inputs) < ufunc.nin or len(outputs) > ufunc.nout or (outputs and "out" in options):
        return NotImplemented
    if outputs:
        options["out"] = outputs + (None,) * (ufunc.nout - len(outputs))
    asked = Call(ufunc, inputs, options)
    if "axis" in options and 2 in asked.given:
        raise asked.refusal("cannot take axis=, since its matrix has two axes; pass axes=")
    if all(map(_is_plain, inputs + asked.outputs)):
        return NotImplemented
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
