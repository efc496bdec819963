"""Bad input warns, and nothing else does. pyproject.toml makes a stray warning an error."""

import numpy as np
import pytest

import kepler_cordic as kc


@pytest.mark.parametrize("place", [0, 383, 384, 999])
def test_a_bad_element_is_nan_and_warns(case, dtype, place):
    *others, last = case.inputs(1000, dtype)
    wanted = case(*others, last)
    last[place] = np.inf
    last[place - 1] = np.nan
    for result in wanted:
        result[[place, place - 1]] = np.nan
    with pytest.warns(RuntimeWarning, match=f"invalid value encountered in {case.ufunc.__name__}"):
        case.assert_same(case(*others, last), wanted)
    with np.errstate(invalid="ignore"):
        case(*others, last)
    with np.errstate(invalid="raise"), pytest.raises(FloatingPointError):
        case(*others, last)


def test_nan_passes_quietly(case, dtype):
    for which in range(case.ufunc.nin):
        inputs = case.inputs(20, dtype)
        inputs[which].flat[-1] = np.nan
        with np.errstate(all="raise"):
            assert all(np.isnan(result[-1]).all() for result in case(*inputs))


def test_in_place_and_in_many_loops_it_still_warns():
    M = np.array([1, np.inf, 2])
    with pytest.warns(RuntimeWarning):
        kc.true_cos_sin(M, 0.5, out=(M, None))
    e = np.full((3, 1), 0.5)
    e[0] = 2
    with pytest.warns(RuntimeWarning):
        kc.eccentric_anomaly(np.ones(20000), e)


def test_good_input_of_any_size_never_warns(dtype):
    limits = np.finfo(dtype)
    sizes = np.array([0, limits.smallest_subnormal, limits.tiny, 1e-20, 1, 1e20, limits.max], dtype)
    M, positive = np.concatenate([sizes, -sizes])[:, None], sizes[1:]
    closed, opened = sizes[:5], sizes[4:]
    with np.errstate(all="raise"):
        results = [
            *kc.eccentric_anomaly_partials(*kc.eccentric_anomaly(M, closed), closed),
            *kc.hyperbolic_anomaly_partials(*kc.hyperbolic_anomaly(M, opened), opened),
            kc.true_anomaly_partials(*kc.true_anomaly(M, sizes), sizes)[0],
            kc.parabolic_anomaly(M),
            kc.mean_from_hyperbolic(M, opened),
            *kc.cordic.halley_hybrid(M, closed),
            *kc.cordic.hyperbolic.newton_hybrid(M, opened),
            *kc.state_at(positive, sizes[:, None, None], positive[::-1], M),
            kc.propagate(np.array([1, 0, 0, 0, 1, 0], dtype), positive, M),
        ]
    assert not any(np.isnan(result).any() for result in results)


def test_a_wrong_type_or_shape_gets_numpys_error(case):
    first, *others = case.inputs(3)
    for wrong in (first + 1j, first.astype(str), first.astype(object), None):
        with pytest.raises(TypeError, match=case.ufunc.__name__):
            case(wrong, *others)
    with pytest.raises(TypeError):
        case(*others[:2])
    with pytest.raises(ValueError, match="broadcast|dimension"):
        case(first, *others, out=(np.zeros(2),) * case.ufunc.nout)
    if case.ufunc.signature:
        with pytest.raises(ValueError, match="core dimension"):
            case(first[:, :2], *others)
