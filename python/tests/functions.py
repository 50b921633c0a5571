"""The table of functions that PyTorch and JAX share, each beside the framework's own dense code.

A function takes a Hermitian band, as the values of its lower triangle, and a vector.
"""

from contextlib import contextmanager

import choldiff.sparse
import numpy as np
import scipy.sparse as sp

N = 4
ROWS, COLUMNS = np.r_[0:N, 1:N], np.r_[0:N, 0 : N - 1]
ANALYSIS = choldiff.sparse.Analysis(sp.coo_array((np.ones(2 * N - 1), (ROWS, COLUMNS))), "natural")
# The diagonal falls steeply, so that the pivots are in order.
VALUES = np.r_[9.0, 7, 5, 3, 1, -0.5, 0.7] * np.linspace(1, 2, 4)[:, None]
VECTOR = np.linspace(-0.4, 0.8, N)
FAILED = 2


def jax_linalg():
    """PyTorch's tests also run where there is no JAX."""
    import jax.scipy.linalg

    return jax.scipy.linalg


def with_failure(name):
    """VALUES, in which one matrix has no factor. A pivoted factor fails only for NaN."""
    values = VALUES.copy()
    values[FAILED] *= np.nan if name == "pivoted_cholesky" else -1
    return values


def dense(xp, x):
    below = xp.diag(x[N:], -1)
    return xp.diag(x[:N]) + below + below.T


def band(xp, x):
    return xp.stack([x[:N], xp.concatenate([x[N:], x[:1]])])


def methods(f, b, diagonal_of):
    solves = f.solve(b), f.solve_triangular(b), f.solve_adjoint(b), f.product(b)
    numbers = f.logdet(), f.log_density(b)
    return *numbers, *solves, f.inverse_diagonal(), diagonal_of(f.selected_inverse())


def own_methods(xp, a, b):
    l, z = xp.linalg.cholesky(a), xp.linalg.inv(a)
    solves = z @ b, xp.linalg.inv(l) @ b, xp.linalg.inv(l).T @ b, l @ b
    logdet = 2 * xp.log(l.diagonal()).sum()
    density = -(N * float(np.log(2 * np.pi)) + logdet + b @ z @ b) / 2
    return logdet, density, *solves, z.diagonal(), z.diagonal()


def own_factor(xp, a, b):
    return (xp.linalg.cholesky(a) @ b,)


def _sparse(m, xp, x, b):
    f = m.factor_sparse(ANALYSIS, x)
    return *methods(f, b, lambda z: z[:N]), f.values, m.matmul_sparse(ANALYSIS, x, b)


def _own_sparse(xp, a, b):
    l = xp.linalg.cholesky(a)
    return *own_methods(xp, a, b), l.diagonal(), l.diagonal(-1), a @ b


def _solve_triangular(m, xp, x, b):
    """With an upper triangle whose diagonal is negative, and rubbish below it."""
    u = xp.tril(dense(xp, x), -1) - m.cholesky(dense(xp, x)).T
    if hasattr(xp.linalg, "solve_triangular"):
        return (xp.linalg.solve_triangular(u, b[:, None], upper=True),)
    return (jax_linalg().solve_triangular(u, b),)


def _cholesky_solve(m, xp, x, b):
    l = m.cholesky(dense(xp, x))
    if hasattr(xp, "cholesky_solve"):
        return xp.cholesky_solve(b[:, None], l), xp.cholesky_inverse(l)
    solve = jax_linalg().cho_solve
    return solve((l, True), b), solve((l, True), xp.eye(N))


def _own_solves(xp, a, b):
    """PyTorch's forward mode of its inverse is wrong, and `accelerate()` keeps that derivative."""
    is_torch = hasattr(xp, "cholesky_inverse")
    return xp.linalg.inv(a) @ b, xp.cholesky_inverse(
        xp.linalg.cholesky(a)
    ) if is_torch else xp.linalg.inv(a)


def _blocks(m, xp, x, b):
    a = dense(xp, x)
    f = m.factor_block_tridiagonal(xp.stack([a[:2, :2], a[2:, 2:]]), a[None, 2:, :2])
    return *methods(f, b, lambda z: z[0].diagonal(0, -2, -1)), f.values[1], f.selected_inverse()[1]


def _own_blocks(xp, a, b):
    return *own_methods(xp, a, b), xp.linalg.cholesky(a)[2:, :2], xp.linalg.inv(a)[2:, :2]


def _gram(m, xp, x, b):
    """Every matrix has a Gram factor, so it takes a factorization to make one that fails."""
    return (m.cholesky_gram(xp.concatenate([b[:, None], m.cholesky(dense(xp, x))], -1)),)


def _window(m, xp, x, b):
    """The last two rows come, and the second goes."""
    a = dense(xp, x)
    l = m.cholesky_delete(m.cholesky_append(m.cholesky(a[:2, :2]), a[:2, 2:], a[2:, 2:]), 1)
    return l, m.from_factor(l).log_density(b[1:])


def _own_window(xp, a, b):
    kept = xp.concatenate([a[:1], a[2:]])
    l = xp.linalg.cholesky(xp.concatenate([kept[:, :1], kept[:, 2:]], -1))
    z = xp.linalg.inv(l) @ b[1:]
    return l, -xp.log(l.diagonal()).sum() - (z @ z + 3 * float(np.log(2 * np.pi))) / 2


# These call the framework's own functions, which `accelerate()` takes over.
TAKEN_OVER = {
    "solve_triangular": (
        _solve_triangular,
        lambda xp, a, b: (-xp.linalg.inv(xp.linalg.cholesky(a)).T @ b,),
    ),
    "cholesky_solve and cholesky_inverse": (
        _cholesky_solve,
        _own_solves,
    ),
}

# Each has choldiff's code, given its module m, and the framework's own, given the dense matrix.
FUNCTIONS = {
    "cholesky": (lambda m, xp, x, b: (m.cholesky(dense(xp, x)) @ b,), own_factor),
    "jittered_cholesky": (
        lambda m, xp, x, b: (m.jittered_cholesky(dense(xp, x))[0] @ b,),
        own_factor,
    ),
    "pivoted_cholesky": (
        lambda m, xp, x, b: (m.pivoted_cholesky(dense(xp, x), rank=2)[0] @ b[:2],),
        lambda xp, a, b: (xp.linalg.cholesky(a)[:, :2] @ b[:2],),
    ),
    "cholesky_update": (
        lambda m, xp, x, b: (m.cholesky_update(xp.tril(dense(xp, x)), b, downdate=True),),
        lambda xp, a, b: (xp.linalg.cholesky(xp.tril(a) @ xp.triu(a) - xp.outer(b, b)),),
    ),
    "factor": (lambda m, xp, x, b: methods(m.factor(dense(xp, x)), b, xp.diagonal), own_methods),
    "factor_banded": (
        lambda m, xp, x, b: methods(m.factor_banded(band(xp, x), lower=True), b, lambda z: z[0]),
        own_methods,
    ),
    "factor_block_tridiagonal": (_blocks, _own_blocks),
    "cholesky_gram": (_gram, lambda xp, a, b: (xp.linalg.cholesky(a + xp.outer(b, b)),)),
    "cholesky_append, cholesky_delete and from_factor": (_window, _own_window),
    "factor_sparse": (_sparse, _own_sparse),
    **TAKEN_OVER,
}


@contextmanager
def in_its_mode(name, module):
    """With the takeover on, if the function needs it. Something must then be taken."""
    if name not in TAKEN_OVER:
        yield
        return
    with module.accelerate(), choldiff.Report() as report:
        yield
    assert any("solve" in row.operation and row.why is None for row in report.rows), report


def losses(name, module, xp):
    """Two functions of x and b that must be equal: through choldiff, and through the framework."""
    ours, own = FUNCTIONS[name]

    def total(results):
        return sum(xp.sin(y).sum() for y in results)

    return lambda x, b: total(ours(module, xp, x, b)), lambda x, b: total(own(xp, dense(xp, x), b))


# The batch axes of the triangles and of the vectors, the order, and the columns.
SYSTEMS = [
    ((), (), 1, 1),
    ((), (), 3, 2),
    ((37,), (37,), 3, 1),
    ((2, 19), (2, 19), 9, 35),
    ((), (37,), 7, 2),
    ((3, 1), (5,), 20, 1),
    ((2,), (2,), 70, 5),
    ((), (), 530, 2),
    ((), (), 140, 100),
]


def triangle(random, shape, dtype):
    """Either of its triangles is well conditioned. Its diagonal has any sign, or any phase."""
    a, k = random(shape, dtype), np.arange(shape[-1])
    d = a[..., k, k]
    a /= 2 * shape[-1]
    a[..., k, k] = d + d / abs(d)
    return a


def ill_conditioned(random, count, n, k, dtype):
    """Factors whose condition number is about 1/ε, and right sides with solutions near 1."""
    grading = np.geomspace(1, np.finfo(dtype).eps, n)[:, None]
    r = np.linalg.qr(grading * random((count, n, n), dtype), "r")
    q = np.linalg.qr(random((count, n, n), dtype))[0]
    l = np.linalg.qr(r @ q, "r").conj().swapaxes(-1, -2)
    l = np.ascontiguousarray(l * np.sign(l.diagonal(0, -2, -1).real)[:, None, :], dtype)
    assert np.linalg.cond(l.astype("D")).min() > 0.01 / np.finfo(dtype).eps
    return l, l @ random((count, n, k), dtype)


def residual_ratio(factors, x, b):
    """LAPACK's ‖AX − B‖/(n ε ‖A‖ ‖X‖), at its worst, for the product A of the factors."""
    y, size = x.astype(np.clongdouble), np.linalg.norm(x.astype("D"), 1, (-2, -1))
    for a in reversed(factors):
        y, size = a @ y, size * np.linalg.norm(a, 1, (-2, -1))
    return (abs(y - b).sum(-2).max(-1) / (size * x.shape[-2] * np.finfo(x.dtype).eps)).max()
