"""The names of the fields: those of the C++, and those of catalogues and textbooks."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

_ANGLES = ["inclination", "ascending_node", "argument_of_periapsis"]
KINDS = {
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
ANGLES = {*_ANGLES, "mean_anomaly", "true_anomaly", "true_longitude"}

# From JPL's Small-Body Database and Horizons, astroquery, the Minor Planet Center, skyfield,
# REBOUND and the textbooks. docs/python.md has the same table.
SPELLINGS = {
    "x": "rx",
    "y": "ry",
    "z": "rz",
    "vx": "x_dot",
    "vy": "y_dot",
    "vz": "z_dot",
    "periapsis": "q QR rp perihelion_dist perihelion_distance periapsis_distance",
    "semi_major_axis": "a sma",
    "semi_latus_rectum": "p slr",
    "eccentricity": "e EC ecc",
    "inclination": "i IN inc incl",
    "ascending_node": "Omega Ω node om raan lan longitude_of_ascending_node",
    "argument_of_periapsis": "omega ω w peri argp aop argument arg_peri argument_of_perihelion"
    " argument_of_perigee",
    "mean_anomaly": "M ma",
    "true_anomaly": "f nu ν ta",
    "time_since_periapsis": "time_since_perihelion",
    "e_cos": "f",
    "e_sin": "g",
    "tilt_cos": "h",
    "tilt_sin": "k",
    "true_longitude": "L",
}
# These are dates, which the last of the cometary elements is not.
DATES = "tp T perihelion_date periapsis_time"

_DEGREES = {"deg", "degs", "degree", "degrees", "°"}
_OTHER_ANGLES = {"arcsec", "arcmin", "mas"}
_UNITS = {"rad", "radian", "radians", "au", "km", "m", "s", "d", "day", "days", "yr", "per"}
_UNITS |= {"jd", "mjd", "tdb", "tt"} | _DEGREES | _OTHER_ANGLES


@cache
def _names(spellings: str, in_case: Callable[[str], str]) -> frozenset[str]:
    return frozenset(in_case(spellings).replace("_", "").split())


@dataclass(frozen=True)
class Label:
    """What a label says, once its separators and a unit at its end are taken off."""

    text: str
    name: str
    units: frozenset[str]

    @staticmethod
    def read(label: Any) -> "Label":
        words = re.findall(r"°|[^\W_]+", text := str(label).strip())
        units = set()
        while len(words) > 1 and words[-1].lower() in _UNITS:
            units.add(words.pop().lower())
        return Label(text, "".join(words), frozenset(units))

    @property
    def in_degrees(self) -> bool:
        return bool(self.units & _DEGREES)

    @property
    def not_in_radians(self) -> bool:
        return bool(self.units & (_DEGREES | _OTHER_ANGLES))

    def is_among(self, spellings: str, in_any_case: bool = True) -> bool:
        if in_any_case:
            return self.name.lower() in _names(spellings, str.lower)
        return self.name in _names(spellings, str)
