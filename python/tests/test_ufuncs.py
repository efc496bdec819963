"""What NumPy's users expect of a ufunc."""

import ast
import importlib.metadata
import itertools
import pickle
import subprocess
import sys
import threading
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

import kepler_cordic as kc

LAYOUTS = {
    "strided": lambda x: np.repeat(x, 3, axis=-1)[..., ::3],
    "backwards": lambda x: np.flip(np.flip(x).copy()),
    "columns": np.asfortranarray,
    "swapped": lambda x: x.astype(x.dtype.newbyteorder()),
    "unaligned": lambda x: np.frombuffer(bytearray(1) + x.tobytes(), x.dtype, offset=1).reshape(
        x.shape
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout_in_and_out(case, dtype, layout):
    inputs = case.inputs(1000, dtype)
    wanted = case(*inputs)
    out = tuple(LAYOUTS[layout](np.zeros_like(x)) for x in wanted)
    results = case(*map(LAYOUTS[layout], inputs), out=out)
    assert all(result is given for result, given in zip(results, out, strict=True))
    case.assert_same([x.astype(dtype) for x in out], wanted)


@pytest.mark.parametrize("rows, columns", [(3, 900), (500, 3), (0, 4)])
def test_broadcasting(case, rows, columns):
    *others, last = case.inputs(900)
    for inputs in (
        [*(x[:rows, None] for x in others), last[:columns]],
        [*(x[:columns] for x in others), last[:rows, None]],
    ):
        shape = (rows, columns) if others else inputs[0].shape
        shapes = [shape + x.shape[1:] for x in (*others, last)]
        whole = [np.broadcast_to(x, s).copy() for x, s in zip(inputs, shapes, strict=True)]
        case.assert_same(case(*inputs), case(*whole))


def test_lists_and_scalars(case):
    inputs = case.inputs(3)
    wanted = case(*inputs)
    case.assert_same(case(*(x.tolist() for x in inputs)), wanted)
    case.assert_same(case(*(x[1].tolist() for x in inputs)), [x[1] for x in wanted])


def test_types_promote_as_numpys_do():
    narrow = np.ones(3, np.float32)
    assert kc.true_anomaly(narrow, 0.5)[0].dtype == np.float32
    assert kc.true_anomaly(narrow, np.full(3, 0.5))[0].dtype == np.float64
    assert kc.true_anomaly(np.arange(3), 0)[0].dtype == np.float64
    assert kc.propagate(np.ones(6, np.float32), 1, 0.5).dtype == np.float32
    assert type(kc.eccentric_anomaly(1, 0)[0]) is np.float64
    f, _, _ = kc.true_anomaly(np.float32([1e-3]), 0.99999999, dtype=np.float64)
    assert f == pytest.approx(3.14004, abs=1e-5)


def test_in_place_and_at_a_shift(case):
    first, *others = case.inputs(1000)
    wanted = case(first, *others)
    for source, target in ((0, 0), (0, 1), (1, 0)):
        memory = np.concatenate([first, first[:1]])
        memory[source:][:1000] = first
        rows = memory[target:][:1000]
        out = (rows if rows.shape == wanted[0].shape else rows[:, 0], *[None] * (len(wanted) - 1))
        case.assert_same(case(memory[source:][:1000], *others, out=out), wanted)


def test_one_array_for_two_outputs_takes_the_later():
    M, both = np.linspace(0, 9, 1000), np.zeros(1000)
    kc.true_cos_sin(M, 0.5, out=(both, both))
    np.testing.assert_array_equal(both, kc.true_cos_sin(M, 0.5)[1])


def test_reduce_and_accumulate_take_each_result_in_turn():
    numbers = np.concatenate([[3.0], np.linspace(0.01, 0.02, 99)])
    wanted = list(itertools.accumulate(numbers, kc.mean_from_eccentric))
    np.testing.assert_array_equal(kc.mean_from_eccentric.accumulate(numbers), wanted)
    assert kc.mean_from_eccentric.reduce(numbers) == wanted[-1]


def test_where_leaves_the_rest_alone():
    M = np.linspace(0, 9, 1000)
    chosen = np.sin(M * M) > 0
    cos, sin = np.full((2, 1000), 7.0)
    kc.true_cos_sin(M, np.where(chosen, 0.5, -1), out=(cos, sin), where=chosen)
    np.testing.assert_array_equal([cos, sin], np.where(chosen, kc.true_cos_sin(M, 0.5), 7))


def test_the_six_may_be_another_axis():
    states = np.random.default_rng(1).uniform(0.1, 0.9, (6, 50))
    later = kc.propagate(states, 1, 2, axes=[0, (), (), 0])
    np.testing.assert_array_equal(later.T, kc.propagate(states.T, 1, 2))


def test_masked_input_masks_its_results_and_does_not_warn(case, dtype):
    first, *others = case.inputs(5, dtype)
    wanted = case(first, *others)
    first.flat[first[0].size * 2] = np.inf
    for got, plain in zip(case(np.ma.masked_invalid(first), *others), wanted, strict=True):
        assert got.mask[2].all()
        assert got.mask.sum() == got[2:3].size
        case.assert_same([np.delete(got.data, 2, axis=0)], [np.delete(plain, 2, axis=0)])


def test_a_mask_broadcasts():
    assert kc.mean_from_true([1, 2], np.ma.masked).mask.all()
    dt = np.ma.array([1.0, 2.0, 3.0], mask=[False, True, False])
    later = kc.propagate([1, 0, 0, 0, 1, 0], 1, dt)
    assert later.mask.tolist() == [[False] * 6, [True] * 6, [False] * 6]
    assert kc.true_cos_sin(np.ma.array(np.ones((2, 1), np.float32)), 0.5)[0].dtype == np.float32


def test_a_mask_holds_with_keywords():
    states = np.ma.array(np.full((3, 6), 0.5), fill_value=-7)
    states[1, 2] = np.ma.masked
    wanted = np.repeat([[False], [True], [False]], 6, axis=1)
    later = kc.propagate(states, 1, 2, axis=-1)
    assert np.array_equal(later.mask, wanted) and later.fill_value == -7
    assert np.array_equal(kc.propagate(states.T, 1, 2, axis=0).mask, wanted.T)
    out = np.ma.masked_all((3, 6))
    assert kc.propagate(states, 1, 2, out=out) is out and np.array_equal(out.mask, wanted)
    assert np.array_equal(np.isnan(kc.propagate(states, 1, 2, np.zeros((3, 6)))), wanted)
    with pytest.raises(TypeError, match="axes="):
        kc.propagate(states, 1, 2, axes=[1, (), (), 1])

    out = np.ma.array([5.0, 5, 5], mask=[1, 0, 1])
    kc.mean_from_true(states[:, 2], 0, out=out, where=np.array([True, True, False]))
    assert out.tolist() == [0.5, None, None]


@pytest.mark.parametrize("axis", [0, -1, np.int64(0)])
def test_a_matrix_has_no_one_axis(axis):
    with pytest.raises(TypeError, match="pass axes="):
        kc.propagate_with_transition(np.ones(6), 1, 1, axis=axis)


def test_pickling(case):
    assert pickle.loads(pickle.dumps(case.ufunc)) is case.ufunc


def test_other_threads_run_meanwhile():
    M, go, ran = np.ones(1_000_000), threading.Event(), threading.Event()
    out = np.empty_like(M), np.empty_like(M)
    thread = threading.Thread(target=lambda: go.wait() and ran.set())
    thread.start()
    interval = sys.getswitchinterval()
    # So the thread runs only if the call lets go of the interpreter's lock.
    sys.setswitchinterval(1000)
    try:
        go.set()
        assert any(kc.true_cos_sin(M, 0.5, out=out) and ran.is_set() for _ in range(200))
    finally:
        sys.setswitchinterval(interval)
        thread.join()


def test_threads_share_the_calls(case):
    inputs = [np.ma.array(x) for x in case.inputs(300)]
    with ThreadPoolExecutor(4) as pool:
        for results in pool.map(lambda _: case(*inputs), range(16)):
            case.assert_same(results, case(*case.inputs(300)))


def test_it_imports_nothing_but_numpy_and_needs_no_lock():
    program = """
import sys, numpy
lock = getattr(sys, "_is_gil_enabled", bool)
before = set(sys.modules), lock()
import kepler_cordic
kepler_cordic.propagate([1, 0, 0, 0, 1, 0], 1, [1])
new = {name.split(".")[0] for name in set(sys.modules) - before[0]}
assert new - sys.stdlib_module_names <= {"kepler_cordic", "numpy"} and lock() == before[1], new
"""
    subprocess.run([sys.executable, "-c", program], check=True)


def test_broadcast_input_takes_no_memory():
    M, e = np.linspace(0, 9, 4000)[::2], np.linspace(0, 1, 1000)[:, None]
    out = np.empty((1000, 2000)), np.empty((1000, 2000))
    tracemalloc.start()
    kc.true_cos_sin(M, e, out=out)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < out[0].nbytes / 32


def test_the_docstring_has_the_domain_and_the_error(case):
    assert all(part in case.ufunc.__doc__ for part in ("Domain: ", "Error: "))


def test_the_stub_names_what_the_module_has():
    stub = ast.parse(Path(kc.__file__).with_name("_ufuncs.pyi").read_text())
    named = {line.target.id for line in stub.body if isinstance(line, ast.AnnAssign)}
    named -= {"_Two", "_Three", "_Four"}  # aliases of types
    ufuncs = {name for name, value in vars(kc._ufuncs).items() if isinstance(value, np.ufunc)}
    ufuncs -= {name for name in ufuncs if name.startswith("_derivatives_of_")}
    assert named == ufuncs | {"_units", "__version__", "instruction_set"}


@pytest.mark.skipif(sys.platform != "linux", reason="it reads an ELF file")
def test_the_module_exports_its_entry_alone():
    listed = ["nm", "--dynamic", "--defined-only", "--format=just-symbols", kc._ufuncs.__file__]
    assert subprocess.check_output(listed, text=True).split() == ["PyInit__ufuncs"]


def test_the_version_is_the_librarys():
    assert kc.__version__ == importlib.metadata.version("kepler-cordic")
