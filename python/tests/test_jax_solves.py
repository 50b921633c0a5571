"""JAX's own triangular solve under `accelerate()`, and the tiny operations that are unrolled."""

import itertools

import choldiff.jax
import jax
import jax.export
import jax.numpy as jnp
import numpy as np
import pytest
from functions import SYSTEMS, ill_conditioned, residual_ratio, triangle
from jax.lax.linalg import triangular_solve

FLAGS = "left_side", "lower", "transpose_a", "conjugate_a", "unit_diagonal"


def taken(function, *operands):
    with choldiff.jax.accelerate(), choldiff.Report() as report:
        result = jax.block_until_ready(jax.jit(function)(*operands))
    assert report.rows and all(row.why is None for row in report.rows), report
    return result


def agree(function, *operands, tolerance=1e-11, own=jax.jit):
    results = taken(function, *operands), own(function)(*operands)
    pairs = zip(*map(jax.tree.leaves, results), strict=True)
    for found, expected in pairs:
        assert found.dtype == expected.dtype
        np.testing.assert_allclose(found, expected, rtol=tolerance, atol=tolerance)


def every_solve(a, b):
    for values in itertools.product((False, True), repeat=len(FLAGS)):
        if jnp.iscomplexobj(a) or not values[3]:
            yield triangular_solve(
                a, b if values[0] else b.mT, **dict(zip(FLAGS, values, strict=True))
            )


@pytest.mark.parametrize("dtype", "fD")
@pytest.mark.parametrize(("batch", "n", "k"), [(a, n, k) for a, b, n, k in SYSTEMS if a == b])
def test_any_triangle_on_either_side(batch, n, k, dtype, random):
    a, b = triangle(random, (*batch, n, n), dtype), random((*batch, n, k), dtype)
    # JAX's own kernels can hang when one program has several batched solves.
    how = {"tolerance": 1e-4 if dtype == "f" else 1e-12, "own": lambda function: function}
    agree(lambda a, b: list(map(jax.block_until_ready, every_solve(a, b))), a, b, **how)


@pytest.mark.parametrize(
    ("n", "k", "dtype"), [(2, 2, "d"), (2, 1, "D"), (9, 2, "d"), (66, 64, "d")]
)
def test_two_derivatives_agree_in_both_triangles(n, k, dtype, random):
    def results(a, b):
        gradient = jax.grad(
            lambda a, b: sum(jnp.abs(jnp.sin(x) + 2).sum() for x in every_solve(a, b)), (0, 1)
        )
        return jax.jvp(gradient, (a, b), (a.T, jnp.cos(b)))

    agree(results, triangle(random, (n, n), dtype), random((n, k), dtype), tolerance=1e-9)


@pytest.mark.parametrize(("count", "n", "k"), [(1, 4, 1), (40, 6, 2), (1, 70, 50)])
def test_a_singular_triangle_spoils_what_jaxs_does(count, n, k, random):
    a = triangle(random, (count, n, n), "d")
    a[0, 2, 2] = 0
    agree(
        lambda a, b: jnp.nan_to_num(triangular_solve(a, b, left_side=True), posinf=0, neginf=0),
        a,
        random((count, n, k)),
    )


@pytest.mark.parametrize("dtype", "fdF")
@pytest.mark.parametrize(("count", "n", "k"), [(1, 4, 2), (40, 12, 2), (1, 100, 60)])
def test_residuals_are_small_for_ill_conditioned_triangles(count, n, k, dtype, random):
    l, b = ill_conditioned(random, count, n, k, dtype)
    x = taken(lambda l, b: jax.scipy.linalg.solve_triangular(l, b, lower=True), l, b)
    assert residual_ratio([l], np.asarray(x), b) < 30
    x = taken(lambda l, b: jax.scipy.linalg.cho_solve((l, True), b), l, b)
    assert residual_ratio([l, l.conj().swapaxes(-1, -2)], np.asarray(x), b) < 30


@pytest.mark.parametrize("dtype", "dD")
@pytest.mark.parametrize("n", [1, 2, 4, 5])
def test_tiny_orders_call_no_kernel(n, dtype, positive):
    def loss(a):
        l = jnp.linalg.cholesky(a)
        return jnp.abs(jax.scipy.linalg.cho_solve((l, True), jnp.cos(a[0])) + l + 5).sum()

    def results(a):
        return jax.jvp(jax.value_and_grad(loss), (a,), (a @ a,))

    agree(results, positive((n, n), dtype))
    with choldiff.jax.accelerate():
        assert ("custom_call" in jax.jit(results).lower(np.eye(n, dtype=dtype)).as_text()) == (
            n > 4
        )


def test_a_tiny_matrix_fails_as_a_large_one_does():
    for bad in 0.0, -1.0, np.inf, np.nan:
        a = np.stack([np.eye(3), np.diag([1, bad, 1])])
        l, f = choldiff.jax.cholesky(a), choldiff.jax.factor(a)
        np.testing.assert_array_equal(l, [np.eye(3), np.where(np.tri(3), np.nan, 0)])
        assert f.succeeded.tolist() == [True, False] and np.isnan(f.solve(np.ones(3))[1]).all()


def test_what_is_left_has_its_reason():
    f = jax.jit(lambda a: triangular_solve(a, a))
    with choldiff.jax.accelerate(), choldiff.Report() as report:
        assert "choldiff" not in jax.export.export(f)(np.eye(9)).mlir_module().split("#loc")[0]
        f(np.eye(9))
    assert {(row.operation, row.shapes, row.calls, row.why) for row in report.rows} == {
        ("triangular_solve", "9x9, 9x9", 1, None),
        (
            "triangular_solve",
            "9x9, 9x9",
            1,
            "an exported program must run where there is no choldiff",
        ),
    }
