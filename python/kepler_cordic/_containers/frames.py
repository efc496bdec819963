"""pandas knows no axis of fields, and would give a result its input's labels."""

import sys
from typing import Any

import numpy as np

from . import fields
from .call import Call, classes


def takes(call: Call) -> bool:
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


def run(call: Call) -> Any:
    pandas = sys.modules["pandas"]
    if not call.ufunc.signature:
        return call.again(
            x.rename(None) if isinstance(x, pandas.Series) else x for x in call.inputs
        )

    if call.has("xarray.DataArray"):
        raise call.refusal("cannot match the labels of pandas with xarray's; pass one kind")
    call.refuse_options("pandas' arrays", "axis", "axes")
    first, *others = call.inputs
    rows, labels = None, fields.taken(call)
    if isinstance(first, pandas.DataFrame | pandas.Series):
        first = first.take(fields.places(call, first.axes[-1]), axis=first.ndim - 1)
        rows, labels = first.index if first.ndim == 2 else None, first.axes[-1]
        first = _numbers(first)
    for place, x in enumerate(others):
        if isinstance(x, pandas.DataFrame):
            raise call.refusal("takes a DataFrame as its first input alone; pass one column")
        if isinstance(x, pandas.Series):
            rows = x.index if rows is None else rows
            if not x.index.equals(rows):
                if not (x.index.is_unique and rows.isin(x.index).all()):
                    advice = "needs one value of the Series for each row; pass its .to_numpy()"
                    raise call.refusal(f"{advice} to go by position", ValueError)
                x = x.reindex(rows)
            others[place] = _numbers(x)

    results = call.again([first, *others])
    found, *matrix = results
    is_table = type(found) is np.ndarray and found.ndim <= 2 and call.outputs[0] is None
    if not is_table or (rows is not None and len(rows) != len(found)):
        return results
    labels = fields.given(call, labels)
    return [
        pandas.Series(found, labels) if found.ndim == 1 else pandas.DataFrame(found, rows, labels),
        *matrix,
    ]
