"""Square-root filters that pass through singular factors, against a covariance filter."""

import choldiff.jax
import choldiff.torch
import jax
import jax.numpy as jnp
import numpy as np
import pytest
import torch
from numpy.testing import assert_allclose

# Each model has its parameters, and makes from them F, √Q, H, √R and the first state's factor.
# A matrix is a constant, plus a multiple of each parameter.


def affine(constant, *places):
    """`places` gives each parameter's entry, or None."""
    terms = np.zeros((len(places), *np.shape(constant)))
    for term, place in zip(terms, places, strict=True):
        if place is not None:
            term[place] = 1
    return np.array(constant, float), terms


def arma(ma):
    """ARMA(2, 1) in Harvey's form. Its readings are exact, so its covariance tends to zero."""
    return [0.9, -0.4, ma, 1.3], [
        affine([[0, 1], [0, 0]], (0, 0), (1, 0), None, None),
        affine([[0], [0]], None, None, (1, 0), (0, 0)),
        affine([[1, 0]], *[None] * 4),
        affine([[0]], *[None] * 4),
        affine(np.eye(2), *[None] * 4),
    ]


def seasonal():
    """A level and four seasons, from a start that is known."""
    f = [[1, 0, 0, 0], [0, -1, -1, -1], [0, 1, 0, 0], [0, 0, 1, 0]]
    return [0.7, 0.4, 1.1], [
        affine(f, None, None, None),
        affine(np.zeros((4, 2)), (0, 0), (1, 1), None),
        affine([[1, 1, 0, 0]], None, None, None),
        affine([[0]], None, None, (0, 0)),
        affine(np.zeros((4, 4)), None, None, None),
    ]


def exact_reading():
    """A mixture of three states is read with no noise."""
    return [0.6, 0.8, 0.5], [
        affine([[0, 0.3, 0], [0, 0.5, 0.2], [0.1, 0, 0.4]], (0, 0), None, None),
        affine(np.diag([1.0, 0, 0.3]), None, (1, 1), None),
        affine([[1, 0, -1]], None, None, (0, 1)),
        affine([[0]], None, None, None),
        affine(np.eye(3), None, None, None),
    ]


def matrices(xp, model, theta):
    return [xp.asarray(a) + (theta[:, None, None] * xp.asarray(b)).sum(0) for a, b in model]


def square_root_step(xp, gram, system, x, l, y):
    f, root_q, h, root_r, _ = system
    x, l = f @ x, gram(xp.hstack([f @ l, root_q]))
    both = gram(xp.vstack([xp.hstack([root_r, h @ l]), xp.hstack([0 * l[:, :1], l])]))
    whitened = (y - h[0] @ x) / both[0, 0]
    return x + both[1:, 0] * whitened, both[1:, 1:], xp.log(both[0, 0]) + whitened**2 / 2


def in_torch(model, ys, theta):
    system = matrices(torch, model, theta)
    x, l, loss = 0 * system[0][0], system[-1], 0
    for y in ys:
        x, l, term = square_root_step(torch, choldiff.torch.cholesky_gram, system, x, l, y)
        loss = loss + term
    return loss


def in_jax(model, ys, theta):
    system = matrices(jnp, model, theta)

    def step(state, y):
        *state, term = square_root_step(jnp, choldiff.jax.cholesky_gram, system, *state, y)
        return state, term

    return jax.lax.scan(step, [0 * system[0][0], system[-1]], ys)[1].sum()


def by_covariances(model, ys, theta):
    f, root_q, (h,), root_r, l = matrices(torch, model, theta)
    x, p, loss = 0 * f[0], l @ l.T, 0
    for y in ys:
        x, p = f @ x, f @ p @ f.T + root_q @ root_q.T
        s, residual = h @ p @ h + root_r[0, 0] ** 2, y - h @ x
        x, p = x + p @ h * residual / s, p - torch.outer(p @ h, h @ p) / s
        loss = loss + (s.log() + residual**2 / s) / 2
    return loss


MODELS = {"AR": arma(0.0), "ARMA": arma(0.5), "seasonal": seasonal(), "exact": exact_reading()}


@pytest.mark.parametrize("name", MODELS)
def test_the_gradient_is_a_covariance_filters(name, random):
    (theta, model), ys = MODELS[name], random((60,))
    theta = torch.tensor(theta, dtype=torch.float64)
    expected = torch.func.grad(by_covariances, 2)(model, ys, theta)
    for mode in torch.func.jacrev, torch.func.jacfwd:
        assert_allclose(mode(in_torch, 2)(model, ys, theta), expected, rtol=1e-9)
    for mode in jax.jacrev, jax.jacfwd:
        assert_allclose(mode(in_jax, 2)(model, ys, theta.numpy()), expected, rtol=1e-9)


def test_the_gradient_of_the_manuals_example():
    def loss(xp, gram, q):
        f, root_q = xp.asarray(np.array([[1.0, 1], [0, 1]])), q * xp.asarray(np.array([[0.0], [2]]))
        l = 0 * f
        for _ in range(2):
            l = gram(xp.hstack([f @ l, root_q]))
        return (l * l).sum()

    one = torch.tensor(1.0, dtype=torch.float64)
    assert_allclose(torch.func.grad(loss, 2)(torch, choldiff.torch.cholesky_gram, one), 24)
    assert_allclose(jax.grad(loss, 2)(jnp, choldiff.jax.cholesky_gram, 1.0), 24)
