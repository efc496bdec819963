"""The names of the six fields, which are those of the C++, and what a user's labels say of them."""

from collections.abc import Iterable
from typing import Any

from .call import Call

_ANGLES = ["inclination", "ascending_node", "argument_of_periapsis"]
_KINDS = {
    "cartesian": ["x", "y", "z", "vx", "vy", "vz"],
    "cometary": ["periapsis", "eccentricity", *_ANGLES, "time_since_periapsis"],
    "keplerian": ["semi_major_axis", "eccentricity", *_ANGLES, "mean_anomaly"],
    "classical": ["semi_latus_rectum", "eccentricity", *_ANGLES, "true_anomaly"],
    "modified_equinoctial": [
        "semi_latus_rectum",
        "e_cos",
        "e_sin",
        "tilt_cos",
        "tilt_sin",
        "true_longitude",
    ],
}
_LETTERS = {"a": "semi_major_axis", "q": "periapsis", "e": "eccentricity", "i": "inclination"}
_KNOWN = {name for names in _KINDS.values() for name in names}


def _name(label: Any) -> str:
    text = str(label).strip().lower()
    return _LETTERS.get(text, text)


def are_ours(labels: Iterable[Any]) -> bool:
    """Whether most of six labels are names of fields. Bodies may well be called "e" and "x"."""
    return len(_KNOWN.intersection(map(_name, labels))) > 3


def taken(call: Call) -> list[str]:
    kind, _, to = call.ufunc.__name__.partition("to_")
    return _KINDS[kind[:-1] or "cometary" if to == "cartesian" else "cartesian"]


def given(call: Call, labels: Iterable[Any]) -> list[Any]:
    """A step keeps the labels of its state."""
    _, _, to = call.ufunc.__name__.partition("to_")
    return _KINDS[to] if to else list(labels)


def places(call: Call, labels: Iterable[Any]) -> list[int]:
    """Of the six fields among the labels: by name if all are there, and else in order."""
    labels, wanted = list(labels), taken(call)
    names = [_name(label) for label in labels]
    if all(names.count(name) == 1 for name in wanted):
        return [names.index(name) for name in wanted]
    if len(names) != 6 or any(x in _KNOWN and x != y for x, y in zip(names, wanted, strict=True)):
        advice = f"takes the fields {', '.join(wanted)}, and got {', '.join(map(str, labels))}"
        raise call.refusal(
            f"{advice}; pass those names, or a plain array in that order", ValueError
        )
    return list(range(6))
