"""JAX: the ufuncs' bits under each transformation, and derivatives beside mpmath's."""

import os
import runpy
import subprocess
from functools import partial
from operator import attrgetter
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from conftest import Case

import kepler_cordic as kc

jax = pytest.importorskip("jax")
kj = pytest.importorskip("kepler_cordic.jax")
exact = pytest.importorskip("exact")
jax.config.update("jax_enable_x64", True)
jax.config.update("jax_num_cpu_devices", 2)

FITS = [
    kind + name for kind in ("", "conjunction.") for name in ("radial_velocity", "sky_position")
]
NAMES = sorted({*kj.__all__, *FITS} - {"conjunction"})
KINDS = ["cometary", "keplerian", "classical", "modified_equinoctial"]
TO_CARTESIAN = ["to_cartesian", *(f"{kind}_to_cartesian" for kind in KINDS[1:])]
STATE = np.array([1, 0.2, -0.1, 0.1, 1.1, 0.3])


def same(got, wanted):
    Case.assert_same(jax.tree.leaves(got), wanted)


@pytest.mark.parametrize("name", NAMES)
def test_the_bits_of_the_ufuncs(name):
    case, call = Case(name), attrgetter(name)(kj)
    *others, last = inputs = case.inputs(60)
    wanted = case(*inputs)
    same(call(*inputs), wanted)
    same(jax.jit(jax.vmap(call))(*inputs), wanted)
    same(jax.lax.scan(lambda _, x: (None, call(*x)), None, inputs)[1], wanted)
    same(jax.jvp(call, inputs, inputs)[0], wanted)


@pytest.mark.parametrize(
    "name", ["true_cos_sin", "propagate", "lambert", "conjunction.sky_position"]
)
def test_so_when_they_broadcast(name):
    case, call = Case(name), attrgetter(name)(kj)
    *others, last = case.inputs(60)
    first = [x[0].tolist() for x in others]
    same(
        jax.vmap(partial(call, *first))(last.reshape(3, 4, 5)), case(*first, last.reshape(3, 4, 5))
    )
    for inputs in (
        [*(x[:3, None, None] for x in others), last.reshape(6, 10)],
        [*(x[:4] for x in others), last[:6].reshape(2, 3, 1)],
        [*(x[:0, None] for x in others), last],
        case.inputs(60, np.float32),
    ):
        same(call(*inputs), case(*inputs))


def test_subnormal_numbers_are_not_flushed():
    M = np.array([5e-324, 1e-310, 1e-300])
    same(jax.jit(kj.eccentric_anomaly)(M, 1.0), kc.eccentric_anomaly(M, 1.0))


def check_derivatives(call, truth, points, bound, floor=0.0, second=True):
    """Each within `bound` of itself, or of `floor` times the largest by the same inputs."""

    def flat(x):
        return jax.numpy.hstack(jax.tree.leaves(call(*x)))

    ways = [jax.jacfwd(flat), jax.jacrev(flat), *([jax.hessian(flat)] if second else [])]
    found = jax.jit(jax.vmap(lambda x: [way(x) for way in ways]))(np.array(points, float))
    for k, point in enumerate(points):
        for got in (np.array(each[k]) for each in found):
            for by in np.ndindex(got.shape[1:]):
                if list(by) == sorted(by):
                    wanted = np.array(exact.derivative(truth, point, *by), float).ravel()
                    scale = np.maximum(abs(wanted), floor * abs(wanted).max())
                    assert np.all(
                        abs(got[:, *by] - wanted) <= bound * scale + 1e-13 * (floor == 1)
                    ), (point, by)


ELLIPSES = [(1.0, 0.0), (-0.7, 0.3), (8.0, 0.9), (1e-9, 1 - 1e-6), (1e-14, 1 - 1e-12)]
HYPERBOLAS = [(1.0, 1.5), (-30.0, 4.0), (1e-9, 1 + 1e-6), (1e-14, 1 + 1e-12)]


@pytest.mark.parametrize(
    "name, points",
    [
        ("eccentric_anomaly", [*ELLIPSES, (1e-20, 1.0)]),
        ("hyperbolic_anomaly", [*HYPERBOLAS, (1e-20, 1.0)]),
        ("true_anomaly", ELLIPSES + HYPERBOLAS),
        ("true_cos_sin", ELLIPSES + HYPERBOLAS),
    ],
)
def test_derivatives_of_the_anomalies_keep_their_digits(name, points):
    check_derivatives(getattr(kj, name), getattr(exact, name), points, 2e-13, floor=1e-2)


def test_so_do_those_of_a_large_hyperbolic_angle():
    def H(solve):
        return lambda M, e: solve(M, e)[:1]

    check_derivatives(
        H(kj.hyperbolic_anomaly), H(exact.hyperbolic_anomaly), [(1e6, 2.0), (-1e15, 1.5)], 2e-14
    )


@pytest.mark.parametrize(
    "name, points",
    [
        (
            "true_cos_sin",
            [(1.0, 1 - 1e-12), (-2.5, 1 - 1e-6), (1.0, 1 + 1e-12), (30.0, 2.0), (3.0, 1e4)],
        ),
        ("hyperbolic_anomaly", [(1e6, 2.0), (-1e12, 1.5), (3.0, 1e4), (1.0, 1 + 1e-12)]),
        ("eccentric_anomaly", [(1.0, 1 - 1e-12), (2.5, 1e-9)]),
    ],
)
def test_so_does_each_second_derivative_by_itself(name, points):
    check_derivatives(getattr(kj, name), getattr(exact, name), points, 1e-12)


def test_that_of_cos_f_by_e_near_the_parabola():
    found = jax.grad(jax.grad(lambda e: kj.true_cos_sin(1.0, e)[0]))(1 - 1e-12)
    assert found == pytest.approx(1.6512054261312541, rel=1e-13)


def test_on_the_parabola_e_is_a_constant():
    """With D = 1, f' = 2 / (1 + D^2)^2 and f'' = -8 D / (1 + D^2)^4."""

    def f(x):
        return kj.true_anomaly(*x)[0]

    at = np.array([4 / 3, 1])
    np.testing.assert_allclose(jax.grad(f)(at), [0.5, 0], rtol=1e-14)
    np.testing.assert_allclose(jax.hessian(f)(at), [[-0.5, 0], [0, 0]], rtol=1e-14)


@pytest.mark.parametrize("name", FITS)
def test_derivatives_of_the_fits_on_a_circle_too(name):
    kind, _, plain = name.rpartition(".")
    rest = [2.0] if plain == "radial_velocity" else [2.0, 1.1, 0.4]
    points = [[7.3, 2458882.36248, *shape, *rest, 2458923.7] for shape in ((0, 0), (0.7, -0.6))]
    check_derivatives(
        attrgetter(name)(kj), partial(getattr(exact, plain), bool(kind)), points, 1e-12, floor=1
    )


def test_derivatives_of_a_step_however_short():
    points = [[1, 0.2, -0.1, 0.1, 1.1, 0.3, 1.3, dt] for dt in (1e-9, 0.1, -40)]

    def step(*x):
        return kj.propagate(jax.numpy.stack(x[:6]), *x[6:])

    check_derivatives(step, exact.propagate, points, 1e-11, floor=1, second=False)
    by_mu = jax.jacfwd(step, 6)(*points[0])
    np.testing.assert_allclose(
        by_mu, np.array(exact.derivative(exact.propagate, points[0], 6), float).ravel(), rtol=1e-12
    )
    with pytest.raises(NotImplementedError, match="first derivatives"):
        jax.hessian(step, 7)(*points[1])


@pytest.mark.parametrize("name", [*TO_CARTESIAN, "state_at", "conjunction_time", "periapsis_time"])
def test_first_derivatives_by_every_input(name):
    def call(*x):
        return getattr(kj, name)(*([jax.numpy.stack(x[:6]), *x[6:]] if len(x) > 6 else x))

    point = {"state_at": [1.2, 0.4, 1.3, 7]}.get(name, [7.3, 2458882.4, 0.4, -1])
    point = [1.2, 0.4, 0.3, 0.8, -2, 2.5, 1.3, 0.7] if name in TO_CARTESIAN else point
    check_derivatives(call, getattr(exact, name), [point], 1e-12, floor=1, second=False)


@pytest.mark.parametrize("kind, back", list(zip(KINDS, TO_CARTESIAN, strict=True)))
def test_a_round_trip_through_elements_changes_nothing(kind, back):
    def trip(state, mu):
        return getattr(kj, back)(getattr(kj, f"to_{kind}")(state, mu=mu), mu, dt=0)

    by_state, by_mu = jax.jacrev(trip, (0, 1))(STATE, 1.3)
    np.testing.assert_allclose(np.column_stack([by_state, by_mu]), np.eye(6, 7), atol=1e-12)


@pytest.mark.parametrize("revolutions", [0, -1])
def test_a_transfer_arrives_whatever_varies(revolutions):
    def miss(x):
        v1, v2 = kj.lambert(x[:3], x[3:6], x[6], x[7], x[8:], revolutions=revolutions)
        return kj.propagate(jax.numpy.hstack([x[:3], v1]), x[6], x[7]) - jax.numpy.hstack(
            [x[3:6], v2]
        )

    at = np.array([1, 0.1, 0.2, -0.3, 1.5, 0.1, 1.3, 20, 0, 0, 1])
    np.testing.assert_allclose(jax.jacrev(miss)(at), 0, atol=1e-11)
    with pytest.raises(NotImplementedError, match="lambert has first derivatives"):
        jax.hessian(miss)(at)


def test_between_opposite_points_the_normal_turns_the_velocity():
    by_normal = jax.jacfwd(lambda n: kj.lambert([1, 0, 0], [-1.5, 0, 0], 1, 4, n)[0])(np.eye(3)[2])
    np.testing.assert_allclose(by_normal[:, 1], [0, 0, -np.sqrt(1.2)], atol=1e-14)


def mesh_of(kind):
    return jax.make_mesh((2,), ("bodies",), (getattr(jax.sharding.AxisType, kind),))


def on_two_devices(call, way, *inputs):
    """The first input is split between them, and they share the others."""
    split, shared = jax.P("bodies"), [jax.P()] * (len(inputs) - 1)
    mesh = mesh_of("Auto" if way == "shard_map" else "Explicit")
    if way != "explicit":
        call = jax.shard_map(call, mesh=mesh, in_specs=(split, *shared), out_specs=split)

    def total(*x):
        results = call(*x)
        return sum(each.sum() for each in jax.tree.leaves(results)), results

    with jax.set_mesh(mesh):
        placed = map(jax.device_put, inputs, [split, *shared])
        return jax.jit(jax.grad(total, range(len(inputs)), has_aux=True))(*placed)


WAYS = ["shard_map", "explicit", "shard_map on an explicit mesh"]


@pytest.mark.parametrize("way", WAYS)
def test_a_gradient_by_an_input_that_two_devices_share(way):
    states = np.array([[1.0, 0, 0, 0, 1, 0], [2, 0, 0, 0, 0.5, 0]])
    (_, by_mu, _), _ = on_two_devices(kj.propagate, way, states, 1.0, 2.0)
    assert by_mu == pytest.approx(-8.478642047695057, rel=1e-13)


@pytest.mark.parametrize("way", WAYS[:2])
@pytest.mark.parametrize(
    "name", ["true_anomaly", "state_at", "to_keplerian", "lambert", *FITS[::3]]
)
def test_two_devices_give_what_one_does(name, way):
    case, call = Case(name), attrgetter(name)(kj)
    first, *others = case.inputs(4)
    inputs = first, *(x[0] for x in others)
    slopes, results = on_two_devices(call, way, *inputs)
    same(results, case(*inputs))

    def total(*x):
        return sum(each.sum() for each in jax.tree.leaves(call(*x)))

    for found, wanted in zip(
        slopes, jax.jit(jax.grad(total, range(len(inputs))))(*inputs), strict=True
    ):
        np.testing.assert_allclose(found, wanted, rtol=1e-12)


def test_labelled_input():
    M = pd.Series([1.0, 2.0], ["a", "b"])
    for labelled in (M, pd.Index(M), xr.DataArray(M)):
        same(kj.true_cos_sin(labelled, 0.5), kc.true_cos_sin([1, 2], 0.5))
    frame = pd.DataFrame(
        [[2, 0.5, 0.1, 0.2, 0.3, 0.4]], columns=["a", "e", "i", "peri", "node", "M"]
    )
    wanted = kc.keplerian_to_cartesian([[2, 0.5, 0.1, 0.3, 0.2, 0.4]], 1, 0)
    for labelled in (frame, xr.DataArray(frame)):
        same(kj.keplerian_to_cartesian(labelled, 1, 0), [wanted])
    with pytest.raises(ValueError, match="cannot align"):
        kj.true_cos_sin(M, M[::-1] / 4)
    with pytest.raises(ValueError, match="takes radians"):
        kj.true_cos_sin(xr.DataArray([30.0], attrs={"units": "deg"}), 0.5)
    with pytest.warns(kc.InputWarning, match="float32 times"):
        jax.grad(kj.radial_velocity)(111.4, 0, 0.5, 0, 1, np.float32(2458882))


def test_a_gradient_through_a_scan_of_broadcast_steps():
    def end(dt):
        start = np.array([[1.0, 0, 0, 0, 1, 0]] * 2)
        return jax.lax.scan(lambda x, _: (kj.propagate(x, 1, dt), None), start, length=10)[0][
            :, 1
        ].sum()

    assert jax.grad(end)(0.1) == pytest.approx(20 * np.cos(1), rel=1e-13)


def test_bad_input_is_nan_and_so_is_its_gradient():
    assert np.isnan(jax.value_and_grad(lambda e: kj.eccentric_anomaly(1, e)[0])(1.5)).all()
    assert np.isnan(
        jax.value_and_grad(lambda P: kj.sky_position(P, 0, 0, 0, 1, 1, 1, 1)[0])(-1.0)
    ).all()
    with pytest.raises(ValueError, match="last axis of 6"):
        kj.propagate(np.ones(5), 1, 1)
    with pytest.raises(TypeError, match="real numbers"):
        kj.true_anomaly(1j, 0.5)
    with pytest.raises(TypeError, match="masks"):
        kj.true_anomaly(np.ma.array([1.0]), 0.5)


def test_without_64_bits():
    with jax.enable_x64(False):
        same(kj.true_anomaly([1.0], 0.5), kc.true_anomaly(np.float32([1]), 0.5))
        slope = jax.grad(lambda M: kj.eccentric_anomaly(M, 0.75)[0])(0.0)
        assert (slope, slope.dtype) == (4, np.float32)
        for name in FITS:
            with pytest.raises(TypeError, match="jax_enable_x64"):
                attrgetter(name)(kj)(*Case(name).inputs(1))


def test_another_platform_is_told_so():
    with pytest.raises(NotImplementedError, match="CPU alone"):
        jax.jit(kj.true_anomaly).trace(1.0, 0.5).lower(lowering_platforms=("cuda",))


def test_the_handler_has_the_layout_of_jaxlibs_header():
    options = ["-std=c++20", "-fsyntax-only", "-w", f"-I{jax.ffi.include_dir()}"]
    source = Path(__file__).with_name("xla_layout.cpp")
    subprocess.run([os.environ.get("CXX", "c++"), *options, source], check=True)


def test_the_example_finds_its_orbit_from_a_circle():
    pytest.importorskip("numpyro")
    example = runpy.run_path(str(Path(__file__).parents[2] / "examples/sample_orbit.py"))
    samples = example["sample"](*example["made_up"]())
    for name, value in example["TRUTH"].items():
        assert abs(samples[name].mean() - value) < 4 * samples[name].std() < abs(value)
