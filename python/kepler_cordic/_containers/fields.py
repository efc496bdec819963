"""Which of a user's labels stands for which field, and what else the labels say."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from .call import Call
from .spellings import ANGLES, DATES, KINDS, SPELLINGS, Label

_LETTERS = {"a": "semi_major_axis", "q": "periapsis", "e": "eccentricity", "i": "inclination"}
_OMEGAS = "omega ω"
_NODE, _PERIAPSIS = "ascending_node", "argument_of_periapsis"
# Each has more than one meaning in the field, so it may be meant for the place where it stands.
_DOUBTFUL = f"peri p f g h k L T {_OMEGAS}"
_ALL = " ".join([*SPELLINGS, *SPELLINGS.values(), DATES])
_A_DATE = 16  # more doubt than any name of the field itself has


def taken(call: Call) -> list[str]:
    kind, _, to = call.name.partition("to_")
    return KINDS[kind[:-1] or "cometary" if to == "cartesian" else "cartesian"][: call.length]


def given(call: Call, labels: Iterable[Any]) -> list[Any]:
    """A step keeps the labels of its state, and a transfer gives velocities."""
    _, _, to = call.name.partition("to_")
    return KINDS["cartesian"][3:] if call.length == 3 else KINDS.get(to, list(labels))


def _doubt(label: Label, field: str, in_any_case: bool) -> int | None:
    """How far the label is from the field's own name, or None if it does not name that field."""
    spellings, is_letter = f"{field} {SPELLINGS[field]}", len(label.name) == 1
    if field == "time_since_periapsis" and label.is_among(DATES, not is_letter):
        return _A_DATE
    # In a wide table, m may be a mass and P a period. Q may be an apoapsis, so any other name wins.
    if not label.is_among(spellings, in_any_case or not is_letter or label.name in "XYZAQEIW"):
        return None
    is_own = _LETTERS.get(label.text.lower(), label.text.lower()) == field
    for_its_case = 0 if label.is_among(spellings, False) else 8 if is_letter else 2
    return for_its_case + 4 * (not is_own) + label.not_in_radians


def _by_name(labels: list[Label], wanted: tuple[str, ...]) -> list[int] | None:
    omegas = [k for k, label in enumerate(labels) if label.is_among(_OMEGAS)]

    def best(field: str, among: Iterable[int]) -> list[int]:
        doubts = {k: _doubt(labels[k], field, len(labels) == len(wanted)) for k in among}
        least = min((doubt for doubt in doubts.values() if doubt is not None), default=-1)
        return [k for k, doubt in doubts.items() if doubt == least]

    places = {x: best(x, (k for k in range(len(labels)) if k not in omegas)) for x in wanted}
    # Two omegas differ by their case. One alone is the angle that has no other label.
    missing = [field for field in (_NODE, _PERIAPSIS) if places.get(field) == []]
    for field in missing:
        alone = len(missing) == len(omegas) == 1
        places[field] = [k for k in omegas if alone or labels[k].is_among(SPELLINGS[field], False)]
    return [k for (k,) in places.values()] if {*map(len, places.values())} == {1} else None


def _meanings(label: Label) -> set[str]:
    return {field for field in SPELLINGS if _doubt(label, field, False) is not None}


def are_ours(call: Call, labels: Iterable[Any]) -> bool:
    """Whether most of the labels are names of fields. Bodies may well be called "e" and "x"."""
    found = [x for x in map(Label.read, labels) if x.is_among(_ALL)]
    known = {x.name for x in found if _meanings(x) and not x.is_among(_DOUBTFUL)}
    return len(known) > call.length // 2 or _by_name(found, tuple(taken(call))) is not None


@lru_cache(64)
def _places(texts: tuple[str, ...], wanted: tuple[str, ...]) -> tuple[list[int], list[Label]]:
    """By name if all are there, and else in order; then also the labels that are out of place."""
    labels = list(map(Label.read, texts))
    if places := _by_name(labels, wanted):
        return places, []
    pairs = zip(labels, wanted, strict=False)
    misplaced = [x for x, field in pairs if _meanings(x) and field not in _meanings(x)]
    return list(range(len(labels))), misplaced


@dataclass
class Reading:
    """How to read an axis of labels as the fields of a call."""

    call: Call
    places: list[int]
    labels: list[Label]

    @staticmethod
    def of(call: Call, labels: Iterable[Any]) -> "Reading":
        texts, wanted = tuple(map(str, labels)), tuple(taken(call))
        places, misplaced = _places(texts, wanted)
        advice = f"takes the fields {', '.join(wanted)}, and got {', '.join(texts)}"
        if len(places) != len(wanted) or not all(x.is_among(_DOUBTFUL) for x in misplaced):
            raise call.refusal(
                f"{advice}; pass those names, or a plain array in that order", ValueError
            )
        if misplaced:
            call.warn(f"{advice}, which it reads in that order; rename them if that is wrong")
        reading = Reading(call, places, [Label.read(texts[k]) for k in places])
        if _doubt(reading.labels[-1], wanted[-1], False) == _A_DATE:
            date = reading.labels[-1].text
            call.warn(
                f"reads {date} as the time since periapsis, but that name means a date; "
                f"subtract it from the epoch, and pass epoch - {date} as time_since_periapsis"
            )
        return reading

    def in_radians(self, fields: Any) -> Any:
        """The fields are in order along the last axis. A lazy array's values are not looked at."""
        pairs = list(zip(self.labels, taken(self.call), strict=True))
        seen = isinstance(fields, np.ndarray) and fields.dtype.kind in "fiu"
        if any(chosen := [label.not_in_radians for label in self.labels]):
            # Converting leaves a label as it is, so small values may be radians already.
            if not (
                all(x.in_degrees and field in ANGLES for x, field in pairs if x.not_in_radians)
                and seen
                and (abs(fields[..., chosen]) > 2 * np.pi).any()
            ):
                names = ", ".join(label.text for label, _ in pairs if label.not_in_radians)
                advice = f"takes radians, and cannot be sure of {names}; convert and rename them"
                raise self.call.refusal(advice, ValueError)
            fields = np.where(chosen, np.radians(fields), fields)
        label, field = pairs[2]
        if seen and field == "inclination" and (abs(fields[..., 2]) > 2 * np.pi).any():
            self.call.warn(
                f"takes angles in radians, but {label.text} is over 2 pi; convert degrees"
            )
        return fields
