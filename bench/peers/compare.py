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
from peers import anomalies, compiled, drifts, fits
from peers.harness import Bridge


def main() -> None:
    bridge = Bridge(sys.argv[1])
    # Once it has freed a large block, glibc keeps its pages. Else each result would fault them in.
    np.ones(3_000_000)
    others = "numpy exoplanet-core heyoka kepler.py orbitize radvel rebound skyfield"
    print(
        f"On {kepler_cordic.instruction_set};",
        ", ".join(f"{p} {version(p)}" for p in others.split()),
    )
    results = anomalies.print_errors(bridge)
    Path(sys.argv[2]).write_text(json.dumps([asdict(r) for r in results]))
    for table in (
        anomalies.print_shapes,
        drifts.print_steps,
        drifts.print_energy,
        compiled.print_heyoka,
        fits.print_fits,
    ):
        print()
        table(bridge)


if __name__ == "__main__":
    main()
