"""Each ufunc inside numba.njit, over its time outside, on 2,000 elements."""

import runpy
from functools import partial
from pathlib import Path

import numba

from peers.harness import BRIEF, Bridge, best_seconds


def print_ratios(_: Bridge) -> None:
    tests = runpy.run_path(str(Path(__file__).parents[2] / "python/tests/inputs.py"))
    print("Inside numba, over the ufunc's time, on 2,000 elements")
    for name, ufunc in list(tests["UFUNCS"].items())[:: 20 if BRIEF else 1]:
        inputs = tests["good_inputs"](name, 2000)
        arguments = ", ".join(f"x{k}" for k in range(ufunc.nin))
        inside = numba.njit(eval(f"lambda {arguments}: ufunc({arguments})", {"ufunc": ufunc}))
        inside(*inputs)
        ours, plain = best_seconds([partial(inside, *inputs), partial(ufunc, *inputs)], repeats=20)
        print(f"{name:40}{plain * 1e6:8.1f} us{ours / plain:6.2f}")
