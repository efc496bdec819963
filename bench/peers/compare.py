"""Times the Python package and its peers on the same arrays, on one thread, and finds their errors.

python -m peers.compare BRIDGE_LIBRARY RESULTS_JSON
"""

import json
import sys
from dataclasses import asdict
from importlib.metadata import version
from pathlib import Path

import numpy as np

import kepler_cordic
from peers import anomalies, compiled, drifts, fits, frameworks, in_numba
from peers.harness import Bridge


def main() -> None:
    bridge = Bridge(sys.argv[1])
    # Once it has freed a large block, glibc keeps its pages. Else each result would fault them in.
    np.ones(3_000_000)
    others = "numpy exoplanet-core heyoka jax jaxoplanet kepler.py numba orbitize radvel rebound"
    versions = (f"{name} {version(name)}" for name in [*others.split(), "skyfield"])
    print(f"On {kepler_cordic.instruction_set};", ", ".join(versions))
    results = anomalies.print_errors(bridge)
    Path(sys.argv[2]).write_text(json.dumps([asdict(r) for r in results]))
    for table in (
        anomalies.print_shapes,
        drifts.print_steps,
        drifts.print_energy,
        compiled.print_heyoka,
        fits.print_fits,
        frameworks.print_frameworks,
        in_numba.print_ratios,
    ):
        print()
        table(bridge)


if __name__ == "__main__":
    main()
