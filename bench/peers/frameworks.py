"""JAX beside jaxoplanet, and numba beside Newton's method written in it."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import jax
import jax.numpy as jnp
import numba
import numpy as np
from jaxoplanet.core import kepler as their_sin_cos

import kepler_cordic as kc
import kepler_cordic.jax as kj
from peers.fits import race
from peers.harness import Array, Bridge

jax.config.update("jax_enable_x64", True)

ROUNDS = 200


def value_and_gradient(cos_sin: Callable[..., Any], M: Array, e: Array) -> Callable[[], Any]:
    def total(M: Any, e: Any) -> Any:
        cos, sin = cos_sin(M, e)
        return jnp.sum(cos + sin)

    compiled = jax.jit(lambda *pair: jax.value_and_grad(total, (0, 1))(*pair))
    pair = jnp.asarray(M), jnp.asarray(e)
    return lambda: jax.block_until_ready(compiled(*pair))


def their_velocity(P: Any, periapsis_time: Any, e: Any, w: Any, K: Any, t: Any) -> Any:
    M = 2 * jnp.pi * (t - periapsis_time) / P
    sin, cos = their_sin_cos(M, e)
    return K * (jnp.cos(w) * (cos + e) - jnp.sin(w) * sin)


def descent(velocity: Callable[..., Any], t: Array, v: Array) -> Callable[[], Any]:
    """Each round takes the gradient of a sum of squares, at an orbit that the one before gave."""

    def step(_: int, orbit: Any) -> Any:
        return orbit - 1e-13 * jax.grad(lambda x: jnp.sum((velocity(*x, t) - v) ** 2))(orbit)

    compiled = jax.jit(lambda orbit: jax.lax.fori_loop(0, ROUNDS, step, orbit) - orbit)
    start = jnp.array([111.4, 82.4, 0.3, -1.0, 470.0])
    return lambda: compiled(start).block_until_ready()


@numba.njit
def by_newton(M: Array, e: Array) -> tuple[Array, Array, Array]:
    """The libm Newton of docs/speed.md."""
    E, cos, sin = np.empty_like(M), np.empty_like(M), np.empty_like(M)
    for i in range(M.size):
        root = M[i] + math.copysign(0.85 * e[i], math.pi - M[i])
        for _ in range(50):
            step = (root - e[i] * math.sin(root) - M[i]) / (1 - e[i] * math.cos(root))
            root -= step
            if abs(step) < 1e-12:
                break
        E[i], cos[i], sin[i] = root, math.cos(root), math.sin(root)
    return E, cos, sin


@numba.njit
def by_us(M: Array, e: Array) -> tuple[Array, Array, Array]:
    return kc.eccentric_anomaly(M, e)


def print_frameworks(bridge: Bridge) -> None:
    draw = np.random.default_rng(1)
    M, e = draw.uniform(0, 2 * np.pi, 65536), draw.uniform(0, 1, 65536)
    race(
        "jaxoplanet, value and gradient of 65,536 pairs",
        value_and_gradient(kj.true_cos_sin, M, e),
        value_and_gradient(lambda *pair: their_sin_cos(*pair)[::-1], M, e),
    )
    t, v = np.sort(draw.uniform(0, 3000, 200)), draw.normal(0, 300, 200)
    race(
        f"jaxoplanet, {ROUNDS} gradients of a fit at 200 epochs",
        descent(kj.radial_velocity, t, v),
        descent(their_velocity, t, v),
    )
    few = M[:200], e[:200]
    race("Newton in numba, 200 pairs", partial(by_us, *few), partial(by_newton, *few), repeats=200)
