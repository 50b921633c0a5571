"""Pivoted, jittered and updated factors in PyTorch and JAX, against finite differences."""

import choldiff.jax
import choldiff.torch
import jax
import numpy as np
import pytest
import torch
from jax.test_util import check_grads

N = 4
KINDS = ["pivoted", "singular", "jittered", "update", "downdate"]


def adjoint(a):
    return a.conj().swapaxes(-1, -2)


def problem(kind, dtype, random, positive):
    """A function of a module and one array, and a batch of arrays at which it is smooth."""
    if kind == "pivoted":
        a = positive((2, N, N), dtype)
        return lambda module, a: module.pivoted_cholesky((a + adjoint(a)) / 2, rank=3)[0], a
    if kind == "singular":
        x = random((2, N, 2), dtype)
        return lambda module, x: module.pivoted_cholesky(x @ adjoint(x), rank=3, tol=1e-3)[0], x
    if kind == "jittered":
        a = positive((2, N, N), dtype)
        a[1, 0, 0] = -0.5

        def jittered(module, a):
            u, added = module.jittered_cholesky((a + adjoint(a)) / 2, multiples=[2], upper=True)
            if module is choldiff.jax:
                added = added.astype(u.dtype)
            return u * (1 + added[..., None, None])

        return jittered, a
    upper = kind == "downdate"
    l = choldiff.cholesky(positive((2, N, N), dtype), upper=upper)
    both = np.concatenate([l, random((2, N, 2), dtype) / 8], -1)
    how = {"downdate": upper, "upper": upper}
    return lambda module, m: module.cholesky_update(m[..., :N], m[..., N:], **how), both


@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize("kind", KINDS)
def test_the_values_are_numpys(kind, dtype, random, positive):
    f, x = problem(kind, dtype, random, positive)
    expected, tolerance = f(choldiff, x), 100 * np.finfo(dtype).eps
    of_torch = torch.vmap(lambda x: f(choldiff.torch, x))(torch.tensor(x)).numpy()
    of_jax = np.asarray(jax.jit(jax.vmap(lambda x: f(choldiff.jax, x)))(x))
    width = expected.shape[-1]
    assert of_torch.dtype == of_jax.dtype == x.dtype and not of_jax[..., width:].any()
    for found in (of_torch, of_jax[..., :width]):
        np.testing.assert_allclose(found, expected, tolerance, tolerance)


@pytest.mark.parametrize("dtype", "dD")
@pytest.mark.parametrize("kind", KINDS)
def test_two_orders_in_pytorch(kind, dtype, random, positive):
    f, x = problem(kind, dtype, random, positive)
    call = (lambda x: f(choldiff.torch, x), torch.tensor(x, requires_grad=True))
    assert torch.autograd.gradcheck(*call, check_forward_ad=True, fast_mode=True)
    assert torch.autograd.gradgradcheck(*call, check_fwd_over_rev=True, fast_mode=True)


@pytest.mark.parametrize("dtype", "dD")
@pytest.mark.parametrize("kind", KINDS)
def test_two_orders_in_jax(kind, dtype, random, positive):
    f, x = problem(kind, dtype, random, positive)
    check_grads(lambda x: f(choldiff.jax, jax.numpy.asarray(x)), (x,), 2, eps=1e-6)


@pytest.mark.parametrize("kind", KINDS)
def test_every_way_to_a_hessian_agrees(kind, random, positive):
    f, x = problem(kind, "d", random, positive)
    expected = jax.jit(jax.hessian(lambda x: (f(choldiff.jax, x) ** 3).sum()))(x[1])
    for outer in (torch.func.jacfwd, torch.func.jacrev):
        for inner in (torch.func.jacfwd, torch.func.jacrev):
            found = outer(inner(lambda x: (f(choldiff.torch, x) ** 3).sum()))(torch.tensor(x[1]))
            np.testing.assert_allclose(found, expected, 1e-9, 1e-9)


def test_the_gradient_is_that_of_the_plain_factorization(positive):
    a = torch.tensor(positive((N, N), "D"), requires_grad=True)
    l, piv = choldiff.torch.pivoted_cholesky(a)
    pairs = [
        (l[piv], torch.linalg.cholesky(a[piv][:, piv])),
        (choldiff.torch.jittered_cholesky(a)[0], torch.linalg.cholesky(a)),
    ]
    for pair in pairs:
        torch.testing.assert_close(*(torch.autograd.grad(x.abs().sum(), a) for x in pair))


@pytest.mark.parametrize(
    ("call", "bad", "message"),
    [
        (lambda module, a: module.pivoted_cholesky(a, rank=1)[0], np.nan, "holds NaN"),
        (lambda module, a: module.jittered_cholesky(a)[0], -1, "even with"),
        (lambda module, l: module.cholesky_update(l, l[0, 0] / 2, downdate=True), 0.1, "minor"),
        (lambda module, l: module.cholesky_update(l, l[0, 0]), -1, "no factor"),
    ],
)
def test_a_failure_is_an_error_or_nan_for_that_matrix(call, bad, message):
    a = np.array([np.eye(2), bad * np.eye(2)])
    with pytest.raises(torch.linalg.LinAlgError, match=rf"\[1\] .*{message}"):
        call(choldiff.torch, torch.tensor(a))
    for found in jax.jvp(jax.jit(lambda a: call(choldiff.jax, a)), (a,), (a * 0 + 1,)):
        assert np.isfinite(found[0]).all() and np.isnan(found[1, -1]).all()
