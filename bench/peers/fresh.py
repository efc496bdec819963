"""Beside exoplanet-core in a process of its own, where each large result is fresh pages."""

import exoplanet_core
import numpy as np

import kepler_cordic as kc
from peers.harness import best_seconds

draw = np.random.default_rng(1)
M, e = draw.uniform(0, 2 * np.pi, 65536), draw.uniform(0, 1, 65536)
(ours,) = best_seconds([lambda: kc.true_cos_sin(M, e)], 5)
(theirs,) = best_seconds([lambda: exoplanet_core.kepler(M, e)], 5)
print(f"\n65536 pairs in a fresh process: {1e6 * ours:.0f} us, {theirs / ours:.1f}x exoplanet-core")
