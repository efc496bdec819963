"""The same calls, and the same bits, on the arrays of Dask and xarray."""

import os

import dask.array as da
import numpy as np
import pytest
import xarray as xr
from distributed import Client, LocalCluster

import kepler_cordic as kc


def labelled(x):
    return xr.DataArray(x, dims=("body", "field")[: x.ndim])


def test_dask(case, dtype):
    first, *others = inputs = case.inputs(100, dtype)
    lazy = case(
        da.from_array(first, (30, 4)[: first.ndim]), *(da.from_array(x, 50) for x in others)
    )
    assert all(isinstance(x, da.Array) and x.dtype == dtype for x in lazy)
    case.assert_same(da.compute(*lazy), case(*inputs))


def test_dask_beside_numbers_and_numpy(case, dtype):
    first, *others = case.inputs(100, dtype)
    others[-1:] = [float(x[0]) for x in others[-1:]]
    case.assert_same(da.compute(*case(da.from_array(first, 30), *others)), case(first, *others))


@pytest.mark.parametrize("chunked", [False, True])
def test_xarray(case, chunked):
    inputs = case.inputs(100)
    results = case(*(labelled(x).chunk(body=30) if chunked else labelled(x) for x in inputs))
    assert all(x.dims[0] == "body" and (x.chunks is not None) == chunked for x in results)
    case.assert_same(results, case(*inputs))


def test_xarray_broadcasts_by_name():
    fields = ["x", "y", "z", "vx", "vy", "vz"]
    states = labelled(np.random.default_rng(1).uniform(0.1, 0.9, (3, 6))).assign_coords(
        field=fields
    )
    dt = xr.DataArray([1.0, 2.0], dims="time")
    later, matrix = kc.propagate_with_transition(states, 1, dt)
    assert matrix.dims == ("body", "time", "field", "field_before")
    assert later.field.values.tolist() == fields
    np.testing.assert_array_equal(later, kc.propagate(states.values[:, None], 1, dt.values))
    assert kc.propagate(states.values[0], 1, dt).dims == ("time", "field")


def test_dask_arrays_of_unknown_length(case):
    inputs = case.inputs(100)
    chosen = np.arange(100) % 3 > 0
    lazy = case(*(da.from_array(x, 30)[da.from_array(chosen, 30)] for x in inputs))
    assert np.isnan(lazy[0].shape[0])
    case.assert_same(da.compute(*lazy), case(*(x[chosen] for x in inputs)))


def test_dask_beside_lists_and_broadcast(case):
    *others, last = case.inputs(20)
    others = [x[:3, None] for x in others]
    lazy = case(*(x.tolist() for x in others), da.from_array(last, 7))
    case.assert_same(da.compute(*lazy), case(*others, last))


def test_a_list_for_one_state_at_dasks_times():
    state, times = [1, 0, 0, 0, 1.2, 0.1], np.arange(9.0)
    later = kc.propagate(state, 1, da.from_array(times, 4))
    np.testing.assert_array_equal(later.compute(), kc.propagate(state, 1, times))


def test_another_class_keeps_its_say():
    class Own:
        def __array_ufunc__(self, ufunc, method, *inputs, **options):
            return ufunc.__name__

    assert kc.true_cos_sin(np.ma.array([1.0]), Own()) == "true_cos_sin"


@pytest.fixture(scope="module")
def client():
    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, processes=True, **options) as cluster, Client(cluster) as client:
        assert len(set(client.run(os.getpid).values()) - {os.getpid()}) == 2
        yield client


def test_a_cluster_of_two_processes(case, client):
    inputs = case.inputs(1000)
    lazy = case(*(da.from_array(x, 250) for x in inputs))
    case.assert_same(client.gather(client.compute(list(lazy))), case(*inputs))
