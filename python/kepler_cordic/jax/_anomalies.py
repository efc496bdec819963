"""The anomalies. First derivatives are the library's partials, which keep their digits near e = 1.

Higher ones are written in those partials, so nothing cancels there either.
"""

from functools import partial
from typing import Any

import jax
import jax.numpy as jnp

from ._call import public, run


def versine(cos: Any, sin: Any) -> Any:
    """|1 - cos|, without cancellation; for cosh and sinh too."""
    return jnp.where(cos > 0, sin * (sin / (1 + abs(cos))), 1 - cos)


@partial(jax.custom_jvp, nondiff_argnums=(0,))
def solve(name: str, M: Any, e: Any) -> tuple[Any, ...]:
    return run(name, M, e)


@solve.defjvp
def _(name: str, inputs: Any, changes: Any) -> Any:
    (M, e), (dM, de) = inputs, changes
    *_, cos, sin = root = solve(name, M, e)
    by_M, by_e = _partials(name.replace("cos_sin", "anomaly"), M, e, cos, sin)
    # Each slope is written so that its own derivatives do not cancel.
    if name == "eccentric_anomaly":
        of_cos, of_sin = (-by_e, -sin * by_e), (cos * by_M, cos * by_e)
    elif name == "hyperbolic_anomaly":
        of_cos, of_sin = (-by_e, sin * by_e), ((1 + by_M) / e, cos * by_e)
    else:
        of_cos, of_sin = (
            (-sin * by_M, _cos_by_e(M, e, cos, sin, by_M, by_e)),
            (cos * by_M, cos * by_e),
        )
    slopes = [(by_M, by_e), of_cos, of_sin][-len(root) :]
    return root, tuple(first * dM + second * de for first, second in slopes)


def _conic(e: Any, by_M: Any) -> tuple[Any, Any, Any]:
    """1 - e^2, the scale of df/dM, and 1 + e cos f."""
    square = jnp.where(e == 1, 1, (1 - e) * (1 + e))
    scale = jnp.where(e == 1, 2, abs(square) ** 1.5)
    return square, scale, jnp.sqrt(by_M * scale)


@jax.custom_jvp
def _cos_by_e(M: Any, e: Any, cos: Any, sin: Any, by_M: Any, by_e: Any) -> Any:
    """The derivative of cos f by e, as a function of M and e."""
    return -sin * by_e


@_cos_by_e.defjvp
def _(inputs: Any, changes: Any) -> Any:
    """It is -(2 + e cos f) g, where g = sin^2 f / (1 - e^2) stays finite as f approaches pi."""
    (_, e, cos, sin, by_M, _), (dM, de, *_) = inputs, changes
    slope = _cos_by_e(*inputs)
    square, _, nearness = _conic(e, by_M)
    g_by_e = 2 * (versine(-cos, sin) ** 2 / square - (1 + cos * cos) / (1 + e))  # over g
    twice_e = slope * ((cos + e * slope) / (1 + nearness) + g_by_e)
    both = sin * by_M * (e * sin * sin - 2 * cos * (1 + nearness)) / square
    return slope, jnp.where(e == 1, 0, both) * dM + twice_e * de


@partial(jax.custom_jvp, nondiff_argnums=(0,))
def _partials(name: str, M: Any, e: Any, cos: Any, sin: Any) -> tuple[Any, Any]:
    """A function of M and e, whose root is at hand. On the parabola, e counts as a constant."""
    by_M, by_e = run(f"{name}_partials", sin, cos, sin, e)
    return by_M, jnp.where(e == 1, 0, by_e) if name == "true_anomaly" else by_e


@_partials.defjvp
def _(name: str, inputs: Any, changes: Any) -> Any:
    (_, e, cos, sin), (dM, de, _, _) = inputs, changes
    by_M, by_e = _partials(name, *inputs)
    if name == "true_anomaly":
        square, scale, nearness = _conic(e, by_M)
        of_nearness = cos - e * sin * by_e
        twice_M = -2 * e * sin * by_M * (nearness / scale)
        both = jnp.where(e == 1, 0, 2 * nearness / scale * of_nearness + 3 * e * by_M / square)
        twice_e = (
            jnp.where(e == 1, 0, sin * of_nearness + ((1 + nearness) * cos + 2 * e) * by_e) / square
        )
    else:
        sign = 1 if name == "eccentric_anomaly" else -1
        gap, versine_part = sign * (1 - e) * by_M, versine(cos, sin) * by_M
        twice_M = -e * sin * by_M * by_M * by_M
        both = sign * (gap - versine_part) * by_M * by_M
        twice_e = sin * by_M * (2 * gap * cos * by_M - sign * e * versine_part * versine_part)
    return (by_M, by_e), (twice_M * dM + both * de, both * dM + twice_e * de)


@jax.custom_jvp
def longitude(mean: Any, h: Any, k: Any) -> tuple[Any, ...]:
    """The cosine and sine of the eccentric longitude."""
    return run("eccentric_longitude", mean, h, k)[1:]


@longitude.defjvp
def _(inputs: Any, changes: Any) -> Any:
    (_, h, k), (dmean, dh, dk) = inputs, changes
    cos, sin = longitude(*inputs)
    change = (dmean - cos * dh + sin * dk) / (1 - h * sin - k * cos)
    return (cos, sin), (-sin * change, cos * change)


eccentric_anomaly, hyperbolic_anomaly, true_anomaly, true_cos_sin = (
    public(name, partial(solve, name))
    for name in ("eccentric_anomaly", "hyperbolic_anomaly", "true_anomaly", "true_cos_sin")
)
