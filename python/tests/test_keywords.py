"""Inputs by the names in the docstring, and the defaults of Lambert's problem."""

import re

import numpy as np
import pandas as pd
import pytest

import kepler_cordic as kc


def test_every_input_by_its_name(case):
    line = re.search(rf"= {case.ufunc.__name__}\((.*)\)", case.ufunc.__doc__)[1]
    names = re.findall(r"[A-Za-z]\w*", line)
    inputs = case.inputs(4)
    wanted = case(*inputs)
    named = dict(zip(names, inputs, strict=True))
    case.assert_same(case(**dict(reversed(named.items()))), wanted)
    del named[names[0]]
    out = tuple(map(np.zeros_like, wanted))
    case(inputs[0], **named, out=out)
    case.assert_same(out, wanted)


def test_so_with_labels_and_plain_numbers():
    state = pd.Series({"vy": 1, "x": 1, "y": 0, "z": 0, "vx": 0, "vz": 0})
    assert kc.propagate(dt=2, state=state, mu=1).y == pytest.approx(np.sin(2), rel=1e-15)
    assert kc.eccentric_anomaly(e=0, M=2, dtype=np.float32)[0] == np.float32(2)


@pytest.mark.parametrize(
    "given, named, message",
    [
        ((1,), {}, r"eccentric_anomaly\(M, e\): missing .* 'e'"),
        ((1,), {"M": 1}, "multiple values .* 'M'"),
        ((1,), {"ecc": 0.5}, r"eccentric_anomaly\(M, e\)"),
        ((1, 0.5), {"e": 0.5}, "'e'"),
    ],
)
def test_a_wrong_name_is_told(given, named, message):
    with pytest.raises(TypeError, match=message):
        kc.eccentric_anomaly(*given, **named)


def test_a_transfer_is_prograde_and_has_no_revolutions_unless_it_is_told():
    ends = [1, 0, 0], [0, 1.5, 0.1]
    wanted = [0.41243373887509477, 0.95256212369780968, 0.063504141579853984]
    np.testing.assert_allclose(kc.lambert(*ends, 1, 3)[0], wanted, rtol=1e-14)
    assert kc.lambert(*ends, 1, 30, revolutions=-2)[0][0] == pytest.approx(0.87211639862706314)
    assert kc.lambert(*ends, 1, 3, (0, 0, -1))[0][1] < 0
    assert kc.lambert_least_time(*ends, mu=1) == 0
    assert kc.lambert_least_time(*ends, 1, revolutions=2) == pytest.approx(17.268016956344663)
    assert kc.lambert(*np.float32(ends), 1, 3)[0].dtype == np.float32
