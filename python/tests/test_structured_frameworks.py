"""Banded and sparse factors in PyTorch and JAX, against finite differences."""

import choldiff.jax
import choldiff.sparse
import choldiff.torch
import jax
import jax.numpy as jnp
import numpy as np
import pytest
import scipy.sparse as sp
import torch
from jax.test_util import check_grads

N = 7
KINDS = ["lower", "upper", "csr", "coo"]


def problem(kind, dtype, random):
    """The stored values, how a framework factors them, and NumPy's factor."""
    if kind in ("lower", "upper"):
        ab, lower = random((3, N), dtype), kind == "lower"
        ab[0 if lower else -1] += 9
        f = choldiff.banded.cholesky(ab, lower=lower)
        return ab, lambda module, x: module.factor_banded(x, lower=lower), f, f.selected_inverse()
    # A ring fills. One matrix holds both triangles, and the other an entry twice.
    rows, columns = np.r_[0:N, 1:N, 0], np.r_[0:N, 0:N]
    rows, columns = (
        (np.r_[rows, 0], np.r_[columns, 1])
        if kind == "csr"
        else (np.r_[rows, 2], np.r_[columns, 1])
    )
    a = sp.coo_array((random(len(rows), dtype) + 9 * (rows == columns), (rows, columns))).asformat(
        kind
    )
    analysis, f, coo = choldiff.sparse.Analysis(a), choldiff.sparse.cholesky(a), a.tocoo()
    z = f.selected_inverse().toarray()[coo.row, coo.col]
    return a.data, lambda module, x: module.factor_sparse(analysis, x), f, z


def results(f, b):
    own = (f.band,) if hasattr(f, "band") else ()
    return (
        f.logdet(),
        f.solve(b),
        f.solve_triangular(b),
        f.solve_adjoint(b),
        f.selected_inverse(),
        *own,
    )


@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize("kind", KINDS)
def test_the_values_are_numpys(kind, dtype, random):
    values, factor, f, z = problem(kind, dtype, random)
    values, b = values.astype(dtype), random(N, dtype)
    expected = list(results(f, b))
    expected[4] = z
    compiled = jax.jit(lambda x, b: results(factor(choldiff.jax, x), b))
    for found in (
        results(factor(choldiff.torch, torch.tensor(values)), torch.tensor(b)),
        compiled(values, b),
    ):
        assert np.asarray(found[1]).dtype == dtype
        for x, y in zip(found, expected, strict=True):
            np.testing.assert_allclose(x, y, rtol=0, atol=300 * np.finfo(dtype).eps)


@pytest.mark.parametrize("dtype", "dD")
@pytest.mark.parametrize("kind", KINDS)
def test_pytorchs_first_and_second_derivatives(kind, dtype, random):
    values, factor, *_ = problem(kind, dtype, random)
    inputs = [torch.tensor(x, requires_grad=True) for x in (values, random((N, 2), dtype))]

    def function(x, b):
        return results(factor(choldiff.torch, x), b)

    assert torch.autograd.gradcheck(function, inputs, check_forward_ad=True, fast_mode=True)
    assert torch.autograd.gradgradcheck(function, inputs, check_fwd_over_rev=True, fast_mode=True)


@pytest.mark.parametrize("dtype", "dD")
@pytest.mark.parametrize("kind", KINDS)
def test_jaxs_first_and_second_derivatives(kind, dtype, random):
    values, factor, *_ = problem(kind, dtype, random)
    inputs = jnp.asarray(values), jnp.asarray(random((N, 2), dtype))
    check_grads(lambda x, b: results(factor(choldiff.jax, x), b), inputs, order=2)


@pytest.mark.parametrize("kind", ["upper", "coo"])
def test_every_way_to_a_hessian_agrees(kind, random):
    values, factor, *_ = problem(kind, "d", random)
    b = random(N)

    def loss(module, x):
        return sum((y**2).sum() for y in results(factor(module, x), b))

    expected = jax.jit(jax.hessian(lambda x: loss(choldiff.jax, x)))(values)
    assert np.abs(expected).max() > 0.1
    for outer in torch.func.jacfwd, torch.func.jacrev:
        for inner in torch.func.jacfwd, torch.func.jacrev:
            found = outer(inner(lambda x: loss(choldiff.torch, x)))(torch.tensor(values))
            np.testing.assert_allclose(found, expected, rtol=0, atol=1e-12)
    x = torch.tensor(values, requires_grad=True)
    torch.compile(lambda x: loss(choldiff.torch, x), backend="aot_eager")(x).backward()
    np.testing.assert_allclose(
        x.grad, jax.grad(lambda x: loss(choldiff.jax, x))(values), atol=1e-12
    )


@pytest.mark.parametrize("kind", ["lower", "csr"])
def test_a_matrix_that_fails_is_named_or_gives_nan(kind, random):
    values, factor, f, _ = problem(kind, "d", random)
    batch = np.stack([values, -values])
    with pytest.raises(torch.linalg.LinAlgError, match=r"matrix \[1\] is not positive definite"):
        factor(choldiff.torch, torch.tensor(batch))
    logdet = jax.jit(lambda x: factor(choldiff.jax, x).logdet())(batch)
    assert logdet[0] == pytest.approx(f.logdet()) and np.isnan(logdet[1])
    gradient = jax.vmap(jax.grad(lambda x: factor(choldiff.jax, x).logdet()))(batch)
    assert np.isfinite(gradient[0]).all() and np.isnan(gradient[1]).any()
    for module in choldiff.torch, choldiff.jax:
        with pytest.raises(ValueError, match="has shape"):
            factor(module, values.ravel()[1:])
        with pytest.raises(ValueError, match="b has shape"):
            factor(module, values).solve(np.ones(N + 1))
