"""Inputs whose numbers may not be what they seem: degrees, and dates with too few digits."""

from typing import Any

import numpy as np

from .call import Call, classes, held_in
from .spellings import Label


def _has_large_values(x: Any) -> bool:
    """False where they are not at hand, or where astropy converts them."""
    values = x.data if isinstance(x, classes("xarray.DataArray")) else x
    at_hand = isinstance(values, (np.ndarray, *classes("pandas.Series", "pandas.Index")))
    return at_hand and getattr(x, "unit", None) is None and bool((np.abs(values) > 2 * np.pi).any())


def check_degrees(call: Call) -> None:
    """An attribute that names the unit is refused. A name outlives np.radians, so it only warns."""
    for given, unit in zip(call.inputs, call.units[0], strict=True):
        whole = isinstance(given, classes("xarray.Dataset"))
        for x in given.values() if whole else held_in(given):
            if isinstance(x, classes("xarray.DataArray", "xarray.Variable")):
                said = str(x.attrs.get("units", "")).lower()
                if said.startswith(("deg", "arc", "°")):
                    advice = f"takes radians, and got units of {said!r}; convert it"
                    raise call.refusal(advice, ValueError)
            name = Label.read(getattr(x, "name", ""))
            if unit in ("rad", "6") and name.not_in_radians and _has_large_values(x):
                call.warn(f"takes radians, but {name.text} is over 2 pi; convert and rename it")


def check_dates(call: Call) -> None:
    """For a call whose first input is a period, which is None if its value is not known."""
    if call.ufunc.ntypes != 1:
        return
    period, *others = call.inputs
    for x, unit in zip(others, call.units[0][1:], strict=True):
        first = x[0] if type(x) in (list, tuple) and x else x
        is_narrow = isinstance(first, np.ndarray | np.generic) and first.dtype.type is np.float32
        if unit == "T" and is_narrow:
            latest = np.fmax.reduce(np.abs(x), axis=None, initial=0)
            if 1000 < latest < np.inf and (
                period is None or np.any(np.spacing(latest) > 1e-5 * np.asarray(period))
            ):
                return call.warn(
                    f"got float32 times near {latest:.0f}, where they are {np.spacing(latest):.2g} "
                    "apart; read them as float64, since converting does not bring the digits back"
                )
