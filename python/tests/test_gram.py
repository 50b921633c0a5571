"""`cholesky_gram` and its rules, against a QR factorization and its derivatives."""

import choldiff
import choldiff.jax
import choldiff.torch
import jax
import jax.numpy as jnp
import numpy as np
import pytest
import torch
from numpy.testing import assert_allclose

NAMESPACES = {"numpy": choldiff, "torch": choldiff.torch, "jax": choldiff.jax}


def adjoint(a):
    return a.conj().swapaxes(-1, -2)


def by_qr(m):
    l = adjoint(jnp.linalg.qr(adjoint(m))[1])
    return l * jnp.sign(l.diagonal(0, -2, -1).real)[..., None, :]


@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize(
    ("n", "k"), [(0, 3), (3, 0), (5, 2), (5, 5), (5, 9), (70, 30), (70, 70), (70, 150)]
)
def test_the_factor_is_that_of_qr(n, k, dtype, random):
    m, rank, tolerance = random((2, n, k), dtype), min(n, k), 3000 * np.finfo(dtype).eps
    # The factor is as sensitive as the first rows of M are close to dependent, so they are kept
    # apart.
    m += 2 * np.sqrt(k, dtype=dtype) * np.eye(n, k, dtype=dtype)
    expected = np.pad(by_qr(m) if rank else np.zeros((2, n, 0)), [(0, 0), (0, 0), (0, n - rank)])
    # Columns of zeros change nothing.
    for module, given in zip(
        NAMESPACES.values(), (m, np.insert(m, [0, k // 2], 0, -1), m), strict=True
    ):
        l = np.asarray(module.cholesky_gram(given))
        assert l.dtype == dtype and (l.diagonal(0, -2, -1).real >= 0).all()
        assert_allclose(l, expected, atol=tolerance)
        assert_allclose(module.cholesky_gram(given, upper=True), adjoint(expected), atol=tolerance)


def derivatives(namespace, m, m_dot, l_bar, upper=False):
    """The tangent, and the gradient in PyTorch's convention."""
    if namespace == "numpy":
        l = choldiff.cholesky_gram(m, upper=upper)
        return choldiff.cholesky_gram_fwd(m, l, m_dot, upper=upper), choldiff.cholesky_gram_rev(
            m, l, l_bar, upper=upper
        )
    if namespace == "torch":
        f = lambda m: choldiff.torch.cholesky_gram(m, upper=upper)  # noqa: E731
        m, m_dot, l_bar = map(torch.tensor, (m, m_dot, l_bar))
        found = torch.func.jvp(f, (m,), (m_dot,))[1], torch.func.vjp(f, m)[1](l_bar)[0]
        return [a.resolve_conj() for a in found]

    def f(m):
        return (
            choldiff.jax.cholesky_gram(m, upper=upper)
            if namespace == "jax"
            else adjoint(by_qr(m))
            if upper
            else by_qr(m)
        )

    return jax.jvp(f, (m,), (m_dot,))[1], jax.vjp(f, m)[1](l_bar.conj())[0].conj()


@pytest.mark.parametrize(("dtype", "upper"), [("d", False), ("D", True)])
@pytest.mark.parametrize(("n", "k"), [(3, 3), (4, 8), (50, 80)])
def test_the_rules_are_those_of_qr(n, k, dtype, upper, random):
    m, m_dot, l_bar = random((2, n, k), dtype), random((2, n, k), dtype), random((2, n, n), dtype)
    m[..., 0] *= k == n
    expected = derivatives("qr", m, m_dot, l_bar, upper)
    for namespace in NAMESPACES:
        for found, own in zip(
            derivatives(namespace, m, m_dot, l_bar, upper), expected, strict=True
        ):
            assert_allclose(found, own, atol=1e-10)


@pytest.mark.parametrize("namespace", NAMESPACES)
def test_a_condition_of_ten_billion_is_not_squared(namespace, random):
    n, k, kappa = 12, 20, 1e10
    u, v = np.linalg.qr(random((n, n)))[0], np.linalg.qr(random((k, n)))[0]
    m, m_dot, l_bar = (u * np.geomspace(1, 1 / kappa, n)) @ v.T, random((n, k)), random((n, n))
    with pytest.raises(np.linalg.LinAlgError):
        np.linalg.cholesky(m @ m.T)
    found = NAMESPACES[namespace].cholesky_gram(m), *derivatives(namespace, m, m_dot, l_bar)
    expected, bound = (
        (by_qr(m), *derivatives("qr", m, m_dot, l_bar)),
        30 * kappa * np.finfo(float).eps,
    )
    for x, y in zip(map(np.asarray, found), expected, strict=True):
        assert np.linalg.norm(x - y) < bound * np.linalg.norm(y)
    assert_allclose(np.asarray(found[0]).diagonal(), expected[0].diagonal(), rtol=bound)


def test_a_singular_factor_has_no_derivatives_and_spoils_no_other(random):
    m, l_bar = random((2, 3, 4)), random((2, 3, 3))
    m[1, 1] = 0
    with pytest.raises(np.linalg.LinAlgError, match=r"entry \[1, 1\] of the factor l\[1\] is 0"):
        derivatives("numpy", m, m, l_bar)
    expected = derivatives("qr", m[0], m[0], l_bar[0])
    for namespace, is_failed in (
        ("torch", lambda a: (a == 0).all()),
        ("jax", lambda a: np.isnan(a).any()),
    ):
        for found, own in zip(derivatives(namespace, m, m, l_bar), expected, strict=True):
            assert_allclose(found[0], own, atol=1e-12)
            assert is_failed(found[1])


def test_an_update_refuses_a_singular_factor_and_points_here():
    for l in np.zeros((2, 2)), -np.eye(2):
        for module in choldiff, choldiff.torch:
            with pytest.raises(np.linalg.LinAlgError, match="cholesky_gram"):
                module.cholesky_update(l, np.ones(2))
    with pytest.raises(ValueError, match="must be n×k"):
        choldiff.cholesky_gram([1.0, 2.0])


def test_it_can_be_exported(random):
    for m in random((6, 9)), random((6, 2)):
        f = jax.jit(jax.value_and_grad(lambda m: choldiff.jax.cholesky_gram(m).sum()))
        found, expected = jax.export.export(f)(m).call(m), f(m)
        assert_allclose(found[0], expected[0])
        if m.shape[1] > 6:
            assert_allclose(found[1], expected[1], atol=1e-12)
