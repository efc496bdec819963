"""One call of a ufunc, as the other modules here see it."""

import ast
import re
import sys
import warnings
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from inspect import Parameter, Signature
from typing import Any

import numpy as np

_NOT_THE_CALLER = ("kepler_cordic", "pandas.", "xarray.")


class InputWarning(UserWarning):
    """An input is taken as it is, but was probably meant otherwise."""

    __module__ = "kepler_cordic"


def classes(*names: str) -> Any:
    """Those of these, such as "dask.array.Array", whose module has been imported."""
    found = (getattr(sys.modules.get(m), n, None) for m, _, n in (x.rpartition(".") for x in names))
    return tuple(filter(None, found))


def held_in(x: Any) -> list[Any]:
    """An input, or what a nested list holds, without numbers and plain arrays."""
    if type(x) not in (list, tuple):
        return [] if x is None or type(x) is np.ndarray or np.isscalar(x) else [x]
    # A first number, or a first row, speaks for the others.
    rows = x[:1] if x and (type(x[0]) in (list, tuple) or np.isscalar(x[0])) else x
    return [each for row in rows for each in held_in(row)]


@cache
def _units(ufunc: np.ufunc) -> list[list[str]]:
    text = sys.modules["kepler_cordic._ufuncs"]._units[ufunc]
    return [side.replace("-", "").split() for side in text.split("->")]


@cache
def _axes(ufunc: np.ufunc) -> list[list[int]]:
    return [[{"3": 1, "6": 1, "6x6": 2}.get(x, 0) for x in side] for side in _units(ufunc)]


@cache
def signature(ufunc: np.ufunc) -> Signature:
    """The inputs and their defaults, from the docstring. A private ufunc's have no names."""
    line = re.search(rf"= ({ufunc.__name__}\(.*\))$", ufunc.__doc__ or "", re.MULTILINE)
    if not line:
        return Signature([Parameter(f"x{k}", Parameter.POSITIONAL_ONLY) for k in range(ufunc.nin)])
    found: Any = ast.parse(line[1], mode="eval").body
    named = {x.id: Parameter.empty for x in found.args}
    named |= {x.arg: ast.literal_eval(x.value) for x in found.keywords}
    kind = Parameter.POSITIONAL_OR_KEYWORD
    return Signature([Parameter(name, kind, default=default) for name, default in named.items()])


def inputs_of(ufunc: np.ufunc, given: tuple[Any, ...], named: dict[str, Any]) -> tuple[Any, ...]:
    """All inputs in order. A default has so narrow a type that it widens no result."""
    try:
        bound = signature(ufunc).bind(*given, **named).arguments
    except TypeError as error:
        raise TypeError(f"{ufunc.__name__}{signature(ufunc)}: {error}") from None
    return tuple(
        bound[name] if name in bound else np.array(each.default, np.int8)
        for name, each in signature(ufunc).parameters.items()
    )


@dataclass
class Call:
    ufunc: np.ufunc
    inputs: tuple[Any, ...]
    options: dict[str, Any]

    @property
    def name(self) -> str:
        """A call's derivatives take and give what the call does."""
        return self.ufunc.__name__.removeprefix("_derivatives_of_")

    @property
    def units(self) -> list[list[str]]:
        """Of each input and of each output, as compiled/calls.inl has them."""
        return _units(self.ufunc)

    @property
    def taken(self) -> list[int]:
        """How many axes of fields each input has."""
        return _axes(self.ufunc)[0]

    @property
    def length(self) -> int:
        """Of every such axis: 6 for states and elements, or 3 for vectors."""
        return 3 if "3" in (self.ufunc.signature or "") else 6

    @property
    def given(self) -> list[int]:
        """The same for each output."""
        return _axes(self.ufunc)[1]

    @property
    def outputs(self) -> tuple[Any, ...]:
        """None for each that the caller did not pass."""
        out = self.options.get("out")
        if out is None or out is ...:
            return (None,) * self.ufunc.nout
        return out if isinstance(out, tuple) else (out,)

    def has(self, *names: str) -> bool:
        """Whether an input is of one of these classes."""
        wanted = classes(*names)
        return any(isinstance(x, wanted) for x in self.inputs)

    def led_by(self, leaders: Any, *lesser: str) -> bool:
        """Whether an input is a leader, and no other has a say but those of lesser classes."""
        numpys = np.ndarray.__array_ufunc__
        return any(isinstance(x, leaders) for x in self.inputs) and all(
            isinstance(x, leaders + classes(*lesser))
            or getattr(type(x), "__array_ufunc__", numpys) is numpys
            for x in self.inputs
        )

    def again(self, inputs: Iterable[Any], **changed: Any) -> tuple[Any, ...]:
        results = self.ufunc(*inputs, **self.options | changed)
        return results if self.ufunc.nout > 1 else (results,)

    def refusal(self, advice: str, kind: type[Exception] = TypeError) -> Exception:
        return kind(f"{self.name} {advice}")

    def warn(self, advice: str) -> None:
        """From the line that made the call."""
        frame, level = sys._getframe(), 1
        while frame.f_back and frame.f_globals.get("__name__", "").startswith(_NOT_THE_CALLER):
            frame, level = frame.f_back, level + 1
        warnings.warn(f"{self.name} {advice}", InputWarning, level)

    def refuse_options(self, beside: str, *names: str) -> None:
        for name in names:
            if self.options.get(name) is not None:
                raise self.refusal(
                    f"cannot take {name}= with {beside}; leave it out, or pass plain arrays"
                )
