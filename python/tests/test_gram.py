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
    return l * jnp.sign(l.diagonal(0, -2, -1).real).astype(l.dtype)[..., None, :]


@pytest.mark.sampled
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


def singular_matrices(random, dtype):
    yield np.array([[1, 2, 0], [1, 2, 0], [0, 1, 1]], dtype)
    yield np.array([[1, 2], [3, 1], [0, 1]], dtype)
    yield np.zeros((2, 3), dtype)
    for n, rank, k in (6, 3, 8), (60, 25, 70):
        m = random((2, n, rank), dtype) @ random((2, rank, k), dtype)
        m[0, 1], m[1, 2] = 0, m[1, 0]
        yield m


@pytest.mark.parametrize("namespace", NAMESPACES)
@pytest.mark.parametrize(("dtype", "upper"), [("f", True), ("d", False), ("F", False), ("D", True)])
def test_at_a_singular_factor_the_rules_are_those_of_its_product(namespace, dtype, upper, random):
    turned = adjoint if upper else np.asarray
    for m in singular_matrices(random, dtype):
        l, m_dot = turned(choldiff.cholesky_gram(m, upper=upper)), random(m.shape, dtype)
        s = random(l.shape, dtype)
        s += adjoint(s)
        # The gradient is that of tr(S L Lᴴ)/2.
        l_dot, m_bar = map(np.asarray, derivatives(namespace, m, m_dot, turned(s @ l), upper))
        found, expected = turned(l_dot) @ adjoint(l), m_dot @ adjoint(m)
        for x, y in (found + adjoint(found), expected + adjoint(expected)), (m_bar, s @ m):
            assert_allclose(x, y, atol=3000 * np.finfo(dtype).eps * abs(y).max())


def test_the_rows_above_a_null_pivot_have_their_own_derivatives(random):
    m, m_dot, l_bar = random((5, 7)), random((5, 7)), np.pad(random((2, 2)), (0, 3))
    m[2] = m[0] - m[1]
    expected = derivatives("qr", m[:2], m_dot[:2], l_bar[:2, :2])
    for namespace in NAMESPACES:
        l_dot, m_bar = map(np.asarray, derivatives(namespace, m, m_dot, l_bar))
        assert_allclose(l_dot[:2, :2], expected[0], atol=1e-13)
        assert_allclose(m_bar, np.pad(expected[1], [(0, 3), (0, 0)]), atol=1e-13)
        assert np.triu(l_dot, 1).any(1).tolist() == [False, False, True, False, False]


def test_a_higher_derivative_through_a_null_pivot_is_nan_and_spoils_no_other(random):
    m = np.stack([random((3, 3)), [[1, 2, 0], [1, 2, 0], [0, 1, 1]]])
    for module, framework, given in (
        (choldiff.jax, jax, m),
        (choldiff.torch, torch.func, torch.tensor(m)),
    ):
        f = lambda m, module=module: (module.cholesky_gram(m) ** 2).sum() / 2  # noqa: E731
        for outer in framework.jacfwd, framework.jacrev:
            found = np.asarray(framework.vmap(outer(framework.grad(f)))(given)).reshape(2, 9, 9)
            assert_allclose(found[0], np.eye(9), atol=1e-10)
            assert np.isnan(found[1]).all()


def test_numpy_refuses_a_singular_factor_that_is_not_the_matrixs_own():
    m = np.array([[0.0, 0], [0, 5]])
    for l, message in ([[0, 0], [3, 4]], "not the factor"), ([[0, 0], [0, -5]], "not negative"):
        for rule in choldiff.cholesky_gram_fwd, choldiff.cholesky_gram_rev:
            with pytest.raises(np.linalg.LinAlgError, match=message):
                rule(m, l, m)


def test_an_update_refuses_a_singular_factor_and_points_here():
    for l in np.zeros((2, 2)), -np.eye(2):
        for module in choldiff, choldiff.torch:
            with pytest.raises(np.linalg.LinAlgError, match="cholesky_gram"):
                module.cholesky_update(l, np.ones(2))
    with pytest.raises(ValueError, match="must be n×k"):
        choldiff.cholesky_gram([1.0, 2.0])


@pytest.mark.parametrize("dtype", "dD")
def test_it_can_be_exported(dtype, random):
    def results(m, m_dot):
        """Each is the same for every factor of a singular matrix."""
        (l, l_dot), (_, pull) = (
            jax.jvp(choldiff.jax.cholesky_gram, (m,), (m_dot,)),
            jax.vjp(choldiff.jax.cholesky_gram, m),
        )
        half = l_dot @ adjoint(l)
        return (
            l @ adjoint(l),
            half + adjoint(half),
            l_dot[:2, :2],
            pull((l @ adjoint(l) @ l).conj()),
        )

    for m in random((6, 9), dtype), random((6, 2), dtype), random((4, 9), dtype)[[0, 1, 1, 2, 3]]:
        f, m_dot = jax.jit(results), random(m.shape, dtype)
        for found, own in zip(
            jax.export.export(f)(m, m_dot).call(m, m_dot), f(m, m_dot), strict=True
        ):
            assert_allclose(found, own, atol=1e-10)
