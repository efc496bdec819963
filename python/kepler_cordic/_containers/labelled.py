"""xarray refuses every generalised ufunc, and would give a result its input's name and units."""

import sys
from functools import partial
from typing import Any

from . import fields
from .call import Call, classes


def takes(call: Call) -> bool:
    if call.ufunc.signature and isinstance(call.inputs[0], classes("xarray.Dataset")):
        raise call.refusal("cannot take a Dataset; pass its to_dataarray()")
    return call.led_by(
        classes("xarray.DataArray", "xarray.Dataset"), "dask.array.Array", "xarray.Variable"
    )


def _dimension_of_fields(call: Call) -> Any:
    """Labels tell it best. Else it is the last of length 6, unless another's labels cast doubt."""
    first, *others = call.inputs
    free = [dim for dim in first.dims if not any(dim in getattr(x, "dims", ()) for x in others)]
    sixes = [dim for dim in free if first.sizes[dim] == 6]
    worded = [dim for dim in free if dim in first.coords and first[dim].dtype.kind in "OUT"]
    for found in (
        [dim for dim in worded if fields.are_ours(first[dim].values)],
        [dim for dim in sixes if dim in ("field", "variable")],
        sixes if set(sixes[:-1]) & set(worded) else sixes[-1:],
    ):
        if len(found) == 1:
            return found[0]
    advice = f"finds it ambiguous which of the dimensions {first.dims} holds the six fields"
    raise call.refusal(f"{advice}; label it with {', '.join(fields.taken(call))}", ValueError)


def run(call: Call) -> list[Any]:
    xarray = sys.modules["xarray"]
    call.refuse_options("xarray's arrays", "axis", "axes")
    for x in call.inputs:
        for array in x.values() if isinstance(x, xarray.Dataset) else [x]:
            unit = str(getattr(array, "attrs", {}).get("units", "")).lower()
            if unit.startswith(("deg", "arc", "°")):
                raise call.refusal(
                    f"takes radians, and got units of {unit!r}; convert it", ValueError
                )

    first, *others = call.inputs
    dim, labels = "field", fields.taken(call)
    if call.ufunc.signature and isinstance(first, xarray.DataArray):
        dim = _dimension_of_fields(call)
        labels = []
        if dim in first.coords:
            first = first.isel({dim: fields.places(call, first[dim].values)})
            labels = first[dim].values
    core = [dim, f"{dim}_before"]
    results = xarray.apply_ufunc(
        partial(call.ufunc, **call.options),
        first,
        *others,
        input_core_dims=[core[:axes] for axes in call.taken],
        output_core_dims=[core[:axes] for axes in call.given],
        exclude_dims={dim} if call.ufunc.signature else set(),
        join=xarray.get_options()["arithmetic_join"],
        dask="allowed",
        keep_attrs="override",
    )
    labels = fields.given(call, labels)

    def relabelled(result: Any, axes: int) -> Any:
        for array in result.values() if isinstance(result, xarray.Dataset) else [result]:
            array.attrs = {}
        if isinstance(result, xarray.DataArray):
            result.name = None
        return result.assign_coords(dict.fromkeys(core[:axes], labels)) if labels else result

    return list(map(relabelled, results if call.ufunc.nout > 1 else [results], call.given))
