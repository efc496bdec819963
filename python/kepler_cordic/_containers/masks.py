"""numpy.ma works on what a mask hides, and knows no axis of fields."""

from functools import reduce
from typing import Any

import numpy as np

from .call import Call, classes


def takes(call: Call) -> bool:
    return call.led_by(classes("numpy.ma.MaskedArray"))


def run(call: Call) -> list[Any]:
    """What a mask hides becomes NaN, so that it cannot warn. A masked field masks its state."""
    call.refuse_options("a masked array", "axes")
    masked = [x for x in call.inputs if np.ma.isMaskedArray(x) and x is not np.ma.masked]
    filled = (
        np.where(x.mask, np.nan, x.data) if np.ma.isMaskedArray(x) else x for x in call.inputs
    )
    bare = tuple(None if out is None else np.ma.getdata(out) for out in call.outputs)
    results = call.again(filled, out=bare)

    axis = call.options.get("axis", -1)
    masks = zip(map(np.ma.getmaskarray, call.inputs), call.taken, strict=True)
    mask = reduce(np.logical_or, (each.any(axis) if axes else each for each, axes in masks))
    fill = next((x.fill_value for x in masked if x.dtype.kind == "f"), None)

    def remasked(result: Any, out: Any, axes: int) -> Any:
        spread = np.empty(np.shape(result), bool)
        fields_last = np.moveaxis(spread, axis, -1) if axes else spread
        fields_last[...] = np.reshape(mask, np.shape(mask) + (1,) * axes)
        if out is None:
            return np.ma.masked_array(result, spread, fill_value=fill)
        if np.ma.isMaskedArray(out):
            out.mask = np.where(call.options.get("where", True), spread, out.mask)
        return out

    return list(map(remasked, results, call.outputs, call.given))
