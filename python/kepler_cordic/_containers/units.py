"""astropy knows the units of NumPy's own ufuncs alone, and its Column drops them unseen."""

import sys
from typing import Any

import numpy as np

from .call import Call, classes, held_in


def _carriers() -> Any:
    return classes("astropy.units.Quantity", "astropy.table.Column", "astropy.table.MaskedColumn")


def takes(call: Call) -> bool:
    listed = (each for x in call.inputs if type(x) in (list, tuple) for each in held_in(x))
    if any(isinstance(x, _carriers()) and x.unit is not None for x in listed):
        advice = "pass one Quantity, or for states plain numbers, in radians"
        raise call.refusal(f"cannot take a list of things with units; {advice}")
    if call.has("astropy.table.Table", "astropy.table.Row"):
        raise call.refusal("cannot take a Table; pass a column, or for states its to_pandas()")
    if call.has("astropy.time.Time", "astropy.time.TimeDelta"):
        raise call.refusal("cannot pick a time scale; pass a Quantity, such as t.tdb.jd * u.day")
    if call.has("pint.Quantity", "unyt.unyt_array"):
        raise call.refusal("reads astropy's units alone; pass plain numbers, in radians")
    if any(isinstance(x, _carriers()) and x.unit is not None for x in call.outputs):
        raise call.refusal("cannot write into an array with a unit; leave out= out")
    return any(isinstance(x, _carriers()) for x in call.inputs)


def _bare(x: Any) -> Any:
    if not isinstance(x, _carriers()):
        return x
    return x.value if hasattr(x, "to_value") else x.data


def run(call: Call) -> Any:
    units = [x.unit if isinstance(x, _carriers()) else None for x in call.inputs]
    if all(unit is None for unit in units):
        return call.again(map(_bare, call.inputs))
    if call.ufunc.signature:
        raise call.refusal("cannot take units on states, elements or vectors; pass plain numbers")
    call.refuse_options("units", "out")

    u = sys.modules["astropy.units"]
    taken, given = call.units
    measured = [unit for unit, kind in zip(units, taken, strict=True) if kind in ("T", "L", "mu")]
    plain = [unit is None for unit in measured]
    if any(plain) and not all(plain):
        raise call.refusal(
            "needs a unit on all of its times, lengths and mu, or on none", u.UnitsError
        )

    # The last time sets the unit, so that dates keep their digits.
    found = {kind: unit for unit, kind in zip(units, taken, strict=True) if unit is not None}
    L = found.get("L", u.one)
    T = found.get("T", u.s if "mu" in found else u.one)
    named = {
        "1": u.one,
        "rad": u.rad,
        "K": found.get("K", u.one),
        "L": L,
        "T": T,
        "mu": L**3 / T**2,
    }

    def converted(place: int) -> Any:
        x, unit, kind = _bare(call.inputs[place]), units[place], taken[place]
        if unit is None or (kind == "rad" and unit == u.one):
            return x
        if not unit.is_equivalent(named[kind]):
            advice = (
                f"needs argument {place + 1} in {named[kind] or 'plain numbers'}, and got {unit}"
            )
            raise call.refusal(advice, u.UnitConversionError)
        scale = float(unit.to(named[kind]))
        return x if scale == 1 else x * scale

    def with_unit(result: Any, kind: str) -> Any:
        above, _, below = kind.partition("/")
        if np.ma.isMaskedArray(result):
            from astropy.utils.masked import Masked

            result = Masked(result)
        return np.asanyarray(result) << named[above] / named[below or "1"]

    return list(map(with_unit, call.again(map(converted, range(len(units)))), given))
