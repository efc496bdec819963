"""pandas knows no axis of fields, and would give a result its input's labels."""

import sys
from typing import Any

import numpy as np

from . import fields
from .call import Call, classes


def takes(call: Call) -> bool:
    if call.has("pandas.Index"):
        return True
    if not call.ufunc.signature:
        if call.has("pandas.Series") and call.has("pandas.DataFrame"):
            raise call.refusal("cannot line a Series up with a DataFrame; pass its .to_numpy()")
        series = classes("pandas.Series")
        return any(isinstance(x, series) and x.name is not None for x in call.inputs)
    if call.has("dask.dataframe.DataFrame"):
        raise call.refusal("cannot take a DataFrame of Dask's; call it through map_partitions")
    return call.has("pandas.Series", "pandas.DataFrame")


def _numbers(x: Any) -> Any:
    """Columns may be nullable, and a row of a mixed frame holds objects."""
    plain = x.to_numpy()
    return x.to_numpy(float, na_value=np.nan) if plain.dtype == object else plain


def numbers_of(call: Call, x: Any, axes: int) -> tuple[Any, Any]:
    """The numbers of a Series or a DataFrame, and the labels of its fields in their order."""
    if not axes:
        return _numbers(x), None
    reading = fields.Reading.of(call, x.axes[-1])
    x = x.take(reading.places, axis=x.ndim - 1)
    return reading.in_radians(_numbers(x)), x.axes[-1]


def _run_without_indices(call: Call, pandas: Any) -> Any:
    """An Index has no labels. As with NumPy's own ufuncs, it gives an Index where that fits."""
    results = call.again(_numbers(x) if isinstance(x, pandas.Index) else x for x in call.inputs)
    return [
        pandas.Index(x) if type(x) is np.ndarray and x.ndim == 1 and not axes and out is None else x
        for x, axes, out in zip(results, call.given, call.outputs, strict=True)
    ]


def run(call: Call) -> Any:
    pandas = sys.modules["pandas"]
    if call.has("pandas.Index"):
        return _run_without_indices(call, pandas)
    if not call.ufunc.signature:
        return call.again(
            x.rename(None) if isinstance(x, pandas.Series) else x for x in call.inputs
        )

    if call.has("xarray.DataArray"):
        raise call.refusal("cannot match the labels of pandas with xarray's; pass one kind")
    call.refuse_options("pandas' arrays", "axis", "axes")
    rows, labels = None, fields.taken(call)

    def aligned(x: Any) -> Any:
        nonlocal rows
        rows = x.index if rows is None else rows
        if x.index.equals(rows):
            return x
        if not (x.index.is_unique and rows.isin(x.index).all()):
            advice = f"needs one value of the {type(x).__name__} for each row; pass its .to_numpy()"
            raise call.refusal(f"{advice} to go by position", ValueError)
        return x.reindex(rows)

    inputs = []
    for x, axes in zip(call.inputs, call.taken, strict=True):
        if isinstance(x, pandas.DataFrame) and not axes:
            raise call.refusal("takes a DataFrame for states and vectors alone; pass one column")
        if isinstance(x, pandas.DataFrame | pandas.Series):
            x, found = numbers_of(call, aligned(x) if x.ndim > axes else x, axes)
            labels = found if axes else labels
        inputs.append(x)

    def labelled(found: Any, axes: int, out: Any) -> Any:
        if type(found) is not np.ndarray or out is not None or axes == 2:
            return found
        names = fields.given(call, labels)
        if found.ndim == axes + 1 and (rows is None or len(rows) == len(found)):
            return pandas.DataFrame(found, rows, names) if axes else pandas.Series(found, rows)
        return pandas.Series(found, names) if found.ndim == axes == 1 and rows is None else found

    return list(map(labelled, call.again(inputs), call.given, call.outputs))
