"""Every ufunc, with seeded input from its domain."""

import numpy as np

import kepler_cordic as kc

MODULES = (kc, kc.conjunction, kc.cordic, kc.cordic.hyperbolic)
UFUNCS = {
    f"{module.__name__}.{name}".removeprefix("kepler_cordic."): ufunc
    for module in MODULES
    for name, ufunc in vars(module).items()
    if isinstance(ufunc, np.ufunc)
}


def good_inputs(name, size, dtype=np.float64):
    """The last input that is a plain number is bad when it is infinite."""
    draw = np.random.default_rng(20868)

    def uniform(low, high, *shape):
        return draw.uniform(low, high, (size, *shape)).astype(dtype)

    angle, positive = uniform(-1.5, 1.5), uniform(0.5, 2)
    e = uniform(1.1, 5) if "hyperbolic" in name else uniform(0, 0.99)
    six = uniform(0.1, 0.9, 6)
    if name.endswith("partials"):
        return (*UFUNCS[name.removesuffix("_partials")](angle, e), e)
    if name in ("to_cometary", "to_keplerian", "to_classical", "to_modified_equinoctial"):
        return six, positive
    if name.startswith("time_to_"):
        return (six, positive, positive / 2)[: UFUNCS[name].nin]
    if name.startswith("lambert"):
        count = draw.integers(-1, 2, size).astype(dtype)
        dt = [200 * positive] if name == "lambert" else []
        return six[:, :3].copy(), six[:, 3:] - 1, positive, *dt, uniform(-1, 1, 3), count
    if UFUNCS[name].signature:
        return six, positive, angle
    orbit = (positive, 9 * angle, e / 2, uniform(-0.8, 0.8))
    if "radial_velocity" in name or "sky" in name:
        return *orbit, *(uniform(-9, 9) for _ in range(UFUNCS[name].nin - 4))
    return {
        "conjunction_time": orbit,
        "periapsis_time": orbit,
        "parabolic_anomaly": (angle,),
        "eccentric_longitude": (angle, e / 2, uniform(-0.5, 0.5)),
        "state_at": (uniform(0.5, 2), 2 * e, positive, 9 * angle),
        "time_since_periapsis": (uniform(0.5, 2), 2 * e, positive, angle),
        "true_cos_sin": (9 * angle, 2 * e),
    }.get(name, (angle, e))
