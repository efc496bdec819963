"""Samples a planet's orbit from made-up radial velocities, with NumPyro, starting from a circle."""

from typing import Any

import jax
import numpy as np
import numpyro
from numpyro import distributions, infer

import kepler_cordic.jax as kj

jax.config.update("jax_enable_x64", True)  # dates need it

DATE = 2460000.0
NOISE = 2.0  # m/s
TRUTH = {"P": 42.3, "transit": 1.2, "e_cos": 0.35, "e_sin": -0.25, "K": 30.0}


def velocity(P: Any, transit: Any, e_cos: Any, e_sin: Any, K: Any, t: Any) -> Any:
    return kj.conjunction.radial_velocity(P, DATE + transit, e_cos, e_sin, K, t)


def model(t: Any, v: Any) -> None:
    P = numpyro.sample("P", distributions.Normal(42, 0.5))
    transit = numpyro.sample("transit", distributions.Normal(0, 2))
    # This square lies within e < 1, and its middle is the circle.
    e_cos = numpyro.sample("e_cos", distributions.Uniform(-0.7, 0.7))
    e_sin = numpyro.sample("e_sin", distributions.Uniform(-0.7, 0.7))
    K = numpyro.sample("K", distributions.HalfNormal(50))
    numpyro.sample(
        "v", distributions.Normal(velocity(P, transit, e_cos, e_sin, K, t), NOISE), obs=v
    )


def made_up() -> tuple[Any, Any]:
    draw = np.random.default_rng(1)
    t = DATE + draw.uniform(-150, 150, 80)
    return t, velocity(**TRUTH, t=t) + draw.normal(0, NOISE, t.size)


def sample(t: Any, v: Any) -> dict[str, Any]:
    circle = infer.init_to_value(
        values={"P": 42.0, "transit": 0.0, "e_cos": 0.0, "e_sin": 0.0, "K": 20.0}
    )
    chain = infer.MCMC(
        infer.NUTS(model, init_strategy=circle),
        num_warmup=500,
        num_samples=1000,
        progress_bar=False,
    )
    chain.run(jax.random.key(1), t, v)
    return chain.get_samples()


if __name__ == "__main__":
    for name, drawn in sample(*made_up()).items():
        print(f"{name:8}{drawn.mean():8.3f} +- {drawn.std():.3f}   made with {TRUTH[name]}")
