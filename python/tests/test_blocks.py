"""Block tridiagonal matrices, against the dense matrix that they stand for."""

import choldiff
import choldiff.jax
import choldiff.torch
import jax
import numpy as np
import pytest
import torch
from numpy.testing import assert_allclose

NAMESPACES = {"numpy": choldiff, "torch": choldiff.torch, "jax": choldiff.jax}
SHAPES = [(0, 2), (1, 1), (1, 3), (5, 1), (4, 3), (3, 9)]


def blocks(a, d):
    count = a.shape[-1] // d
    a, t = a.reshape(*a.shape[:-2], count, d, count, d).swapaxes(-3, -2), np.arange(count)
    return a[..., t, t, :, :], a[..., t[1:], t[:-1], :, :]


def on_blocks(a, d):
    t = np.arange(a.shape[-1]) // d
    return np.where(abs(t[:, None] - t) <= 1, a, 0)


def close(found, expected, tolerance=1e-11):
    for x, y in zip(found, expected, strict=True):
        assert np.shape(x) == np.shape(y)
        assert_allclose(x, y, atol=tolerance)


@pytest.mark.sampled
@pytest.mark.parametrize(("count", "d"), SHAPES)
@pytest.mark.parametrize("dtype", "fD")
@pytest.mark.parametrize("namespace", NAMESPACES)
def test_a_batch_agrees_with_its_dense_matrices(namespace, dtype, count, d, positive, random):
    n = count * d
    sigma, b = (
        on_blocks(positive((2, n, n), dtype), d) + np.eye(n, dtype=dtype),
        random((n, 2), dtype),
    )
    f, own = (
        NAMESPACES[namespace].factor_block_tridiagonal(*blocks(sigma, d)),
        choldiff.factor(sigma),
    )
    tolerance = 1000 * np.finfo(dtype).eps
    close(f.values, blocks(own.values, d), tolerance)
    close(f.selected_inverse(), blocks(own.selected_inverse(), d), tolerance)
    methods = ["solve", "solve_triangular", "solve_adjoint", "product"]
    results = (
        [g.logdet(), g.inverse_diagonal(), *(getattr(g, m)(b) for m in methods)] for g in (f, own)
    )
    close(*results, tolerance)


@pytest.mark.parametrize(("count", "d"), SHAPES)
@pytest.mark.parametrize("dtype", "dD")
def test_numpys_rules_agree_with_the_dense_ones(dtype, count, d, positive, random):
    n = count * d
    sigma, a, b = (
        on_blocks(positive((n, n), dtype), d) + np.eye(n),
        on_blocks(random((n, n), dtype), d),
        random(n, dtype),
    )
    f, own, pair = (
        choldiff.factor_block_tridiagonal(*blocks(sigma, d)),
        choldiff.factor(sigma),
        blocks(a, d),
    )
    l_dot, z, x = own.fwd(a), own.selected_inverse(), own.solve(b)
    close(f.fwd(pair), blocks(l_dot, d))
    close(
        f.selected_inverse_fwd(blocks(z, d), f.fwd(pair)),
        blocks(own.selected_inverse_fwd(z, l_dot), d),
    )
    z_bar = np.where(np.arange(n)[:, None] // d >= np.arange(n) // d, a, 0)
    l_bar = (
        np.float64(2) * f.logdet_rev()
        + f.solve_rev(x, b)[0]
        - f.selected_inverse_rev(blocks(z, d), pair)
    )
    dense_bar = 2 * own.logdet_rev() + own.solve_rev(x, b)[0] - own.selected_inverse_rev(z, z_bar)
    for form in "triangle", "symmetric", "mirrored":
        close(f.rev(l_bar, gradient=form), blocks(own.rev(dense_bar, gradient=form), d))


@pytest.mark.parametrize(("count", "d"), [(1, 2), (3, 1), (3, 2), (2, 7)])
def test_two_derivatives_in_both_frameworks(count, d, positive, random):
    n = count * d
    pair, b = blocks(on_blocks(positive((n, n), "D"), d) + np.eye(n), d), random(n, "D")

    def results(module, diagonal, below):
        f = module.factor_block_tridiagonal(diagonal, below)
        return f.logdet(), f.solve(b), f.solve_adjoint(b), f.values[0], *f.selected_inverse()

    tensors = [
        torch.zeros(a.shape, dtype=torch.cdouble).copy_(torch.tensor(a)).requires_grad_()
        for a in pair
    ]
    in_torch = lambda *pair: results(choldiff.torch, *pair)  # noqa: E731
    assert torch.autograd.gradcheck(in_torch, tensors, check_forward_ad=True, fast_mode=True)
    assert torch.autograd.gradgradcheck(in_torch, tensors, fast_mode=True)
    from jax.test_util import check_grads

    check_grads(jax.jit(lambda *pair: results(choldiff.jax, *pair)), pair, 1, eps=1e-6)


@pytest.mark.parametrize("namespace", NAMESPACES)
def test_a_failure_names_the_block_and_the_row(namespace):
    factor = NAMESPACES[namespace].factor_block_tridiagonal
    diagonal, below = np.tile(np.eye(3), (2, 4, 1, 1)), np.zeros((3, 3, 3))
    diagonal[1, 2, 1, 1] = -1
    if namespace == "jax":
        assert factor(diagonal, below).succeeded.tolist() == [True, False]
    else:
        with pytest.raises(choldiff.NotPositiveDefinite, match=r"\[1\] .* row 1 in block 2"):
            factor(diagonal, below)
    with pytest.raises(ValueError, match=r"must end in \(3, 3, 3\)"):
        factor(diagonal, diagonal)
    for bad in np.eye(3), np.ones((4, 3, 2)):
        with pytest.raises(ValueError, match=r"must end in \(T, d, d\)"):
            factor(bad, below)
