"""xarray refuses every generalised ufunc, and would give a result its input's name and units."""

import sys
from functools import partial
from typing import Any

from . import fields
from .call import Call, classes


def takes(call: Call) -> bool:
    pairs = zip(call.inputs, call.taken, strict=True)
    if any(axes and isinstance(x, classes("xarray.Dataset")) for x, axes in pairs):
        raise call.refusal("cannot take a Dataset; pass its to_dataarray()")
    return call.led_by(
        classes("xarray.DataArray", "xarray.Dataset"), "dask.array.Array", "xarray.Variable"
    )


def _dimension_of_fields(call: Call, array: Any) -> Any:
    """Labels tell it best. Else it is the last that fits, unless another's labels cast doubt."""
    others = [x for x, axes in zip(call.inputs, call.taken, strict=True) if not axes]
    free = [dim for dim in array.dims if not any(dim in getattr(x, "dims", ()) for x in others)]
    fitting = [dim for dim in free if array.sizes[dim] == call.length]
    worded = [dim for dim in free if dim in array.coords and array[dim].dtype.kind in "OUT"]
    for found in (
        [dim for dim in worded if fields.are_ours(call, array[dim].values)],
        [dim for dim in fitting if dim in ("field", "variable")],
        fitting if set(fitting[:-1]) & set(worded) else fitting[-1:],
    ):
        if len(found) == 1:
            return found[0]
    advice = f"finds it ambiguous which of the dimensions {array.dims} holds the fields"
    raise call.refusal(f"{advice}; label it with {', '.join(fields.taken(call))}", ValueError)


def in_order(call: Call, array: Any, dim: Any) -> Any:
    """With the fields that the labels of a dimension name, and with those last."""
    reading = fields.Reading.of(call, array[dim].values)
    array = array.isel({dim: reading.places}).transpose(..., dim)
    return array.copy(deep=False, data=reading.in_radians(array.data))


def run(call: Call) -> list[Any]:
    xarray = sys.modules["xarray"]
    call.refuse_options("xarray's arrays", "axis", "axes")
    inputs, dims, labels = list(call.inputs), {}, fields.taken(call)
    for place, x in enumerate(inputs):
        if call.taken[place] and isinstance(x, xarray.DataArray):
            dim = dims[place] = _dimension_of_fields(call, x)
            labels = []
            if dim in x.coords:
                inputs[place] = in_order(call, x, dim)
                labels = inputs[place][dim].values
    dim = next(iter(dims.values()), "field")
    core = [dim, f"{dim}_before"]
    results = xarray.apply_ufunc(
        partial(call.ufunc, **call.options),
        *inputs,
        input_core_dims=[[dims.get(place, dim)] * axes for place, axes in enumerate(call.taken)],
        output_core_dims=[core[:axes] for axes in call.given],
        exclude_dims={dim, *dims.values()} if call.ufunc.signature else set(),
        join=xarray.get_options()["arithmetic_join"],
        dask="allowed",
        keep_attrs="override",
    )
    # The columns of a matrix are the fields that were taken.
    after = fields.given(call, labels)
    coordinates = list(
        zip(core, (after, after if after == list(labels) else fields.taken(call)), strict=True)
    )

    def relabelled(result: Any, axes: int) -> Any:
        for array in result.values() if isinstance(result, xarray.Dataset) else [result]:
            array.attrs = {}
        if isinstance(result, xarray.DataArray):
            result.name = None
        return result.assign_coords(dict(coordinates[:axes])) if after else result

    return list(map(relabelled, results if call.ufunc.nout > 1 else [results], call.given))
