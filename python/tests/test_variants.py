"""Pivoted factors, jitter, updates and the condition estimate for NumPy, against LAPACK."""

import choldiff
import numpy as np
import pytest
from numpy.linalg import LinAlgError
from scipy.linalg import get_lapack_funcs

EYE = np.eye(2)


def adjoint(a):
    return a.conj().swapaxes(-1, -2)


def close(found, expected, slack=0):
    assert found.shape == np.shape(expected)
    bound = slack + 200 * np.finfo(found.dtype).eps
    assert np.linalg.norm(found - expected) <= bound * np.linalg.norm(expected)


def amid_nan(a, upper=False):
    keep = np.tri(a.shape[-1], dtype=bool)
    return np.where(keep.T if upper else keep, a, np.nan)


def slope(f):
    return (f(1e-6) - f(-1e-6)) / 2e-6


@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize(("n", "rank"), [(1, 1), (9, 9), (40, 7), (300, 130)])
def test_the_pivoted_factor_is_lapacks(n, rank, dtype, random):
    # Rows of unlike lengths keep the pivots from tying.
    x = random((n, rank), dtype) * (2.0 ** (np.arange(n) * 7 % n / n)[:, None]).astype(dtype)
    a = x @ adjoint(x) + (rank == n) * np.eye(n, dtype=dtype)
    tol = 1e-4 * a.diagonal().real.max()
    theirs, order, found, _ = get_lapack_funcs("pstrf", [a])(a, tol, lower=True)
    for stored in (amid_nan(a), np.asfortranarray(amid_nan(a))):
        l, piv = choldiff.pivoted_cholesky(stored, tol=tol)
        assert l.dtype == a.dtype and found == rank and (piv == order - 1).all()
        close(l[piv], np.tril(theirs)[:, :rank])
        close(l @ adjoint(l), a)


def test_the_usual_tolerance_is_lapacks():
    a = np.diag([1, 2.1 * 2.0**-52, 1.9 * 2.0**-52, 0])
    assert choldiff.pivoted_cholesky(a)[0].shape[1] == get_lapack_funcs("pstrf", [a])(a)[2] == 2


def test_a_batch_is_as_wide_as_its_largest_rank():
    a = np.array([[np.zeros((3, 3)), np.diag([0, 4, 9])], [np.ones((3, 3)), np.diag([1, 0, 0])]])
    l, piv = choldiff.pivoted_cholesky(a)
    assert l.shape == (2, 2, 3, 2) and (l @ adjoint(l) == a).all()
    close(choldiff.pivoted_cholesky_fwd(l, piv, a), l / 2)
    assert choldiff.pivoted_cholesky(a, rank=1)[0].shape == (2, 2, 3, 1)
    for empty in (a[0, 0], np.empty((0, 0))):
        l, piv = choldiff.pivoted_cholesky(empty)
        assert l.shape == choldiff.pivoted_cholesky_fwd(l, piv, empty).shape == (len(empty), 0)
        assert (choldiff.pivoted_cholesky_rev(l, piv, l, gradient="symmetric") == empty).all()


@pytest.mark.parametrize("dtype", "dD")
def test_the_pivoted_rules(dtype, random, positive):
    a, a_dot, l_bar = positive((2, 8, 8), dtype), positive((8, 8), dtype), random((8, 5), dtype)
    l, piv = choldiff.pivoted_cholesky(a, rank=5)
    l_dot = choldiff.pivoted_cholesky_fwd(l, piv, amid_nan(a_dot))
    close(l_dot, slope(lambda h: choldiff.pivoted_cholesky(a + h * a_dot, rank=5)[0]), 1e-8)
    t, g, m = (
        choldiff.pivoted_cholesky_rev(l, piv, l_bar, gradient=form)
        for form in ("triangle", "symmetric", "mirrored")
    )
    for gradient in (t, g):
        close((gradient.conj() * a_dot).real.sum((1, 2)), (l_bar.conj() * l_dot).real.sum((1, 2)))
    assert (m == t + adjoint(np.tril(t, -1))).all()


@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize("upper", [False, True])
def test_the_condition_estimate_is_lapacks(upper, dtype, random):
    for n in (1, 2, 10, 150):
        x = random((n, n + 3), dtype)
        a = x @ adjoint(x)
        l, norm = choldiff.cholesky(a, upper=upper), np.linalg.norm(a, 1)
        theirs, _ = get_lapack_funcs("pocon", [a])(l, norm, "U" if upper else "L")
        close(choldiff.rcond(amid_nan(l, upper), norm=norm, upper=upper), theirs)
        assert 0.999 < choldiff.rcond([l], upper=upper)[0] / theirs < 3


@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize("upper", [False, True])
def test_jitter_is_reported_for_each_matrix(upper, dtype, random):
    x = random((6, 2), dtype)
    a = x @ adjoint(x)
    mean, eye = a.trace().real / 6, np.eye(6, dtype=dtype)
    a = np.array([[a + by * mean * eye] for by in (1, -0.001, -0.1)])
    l, added = choldiff.jittered_cholesky(amid_nan(a, upper), multiples=[0.002, 0.2], upper=upper)
    close(added, np.array([[0], [0.002 * 0.999], [0.2 * 0.9]]) * mean)
    close(adjoint(l) @ l if upper else l @ adjoint(l), a + added[..., None, None] * eye)


@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize("upper", [False, True])
@pytest.mark.parametrize("downdate", [False, True])
@pytest.mark.parametrize("shape", [(40,), (3, 1, 40, 2)])
def test_updates_and_their_rules(shape, downdate, upper, dtype, random, positive):
    how = {"downdate": downdate, "upper": upper}
    l, l_dot = (choldiff.cholesky(positive((2, 40, 40), dtype), upper=upper) for _ in range(2))
    v, v_dot = random(shape, dtype) / 20, random(shape, dtype)

    def refactored(h):
        m, w = l + h * l_dot.astype("D"), v + h * v_dot.astype("D")
        m, w = adjoint(m) if upper else m, w[:, None] if w.ndim == 1 else w
        lower = np.linalg.cholesky(m @ adjoint(m) + (-1) ** downdate * w @ adjoint(w))
        return adjoint(lower) if upper else lower

    new = choldiff.cholesky_update(amid_nan(l, upper), v, **how)
    close(new, refactored(0))
    new_dot = choldiff.cholesky_update_fwd(l, v, new, amid_nan(l_dot, upper), v_dot, **how)
    close(new_dot, slope(refactored), 1e-8)
    l_bar, v_bar = choldiff.cholesky_update_rev(l, v, new, amid_nan(new_dot, upper), **how)
    paired = (l_bar.conj() * l_dot).real.sum() + (v_bar.conj() * v_dot).real.sum()
    close(paired, (abs(new_dot) ** 2).sum())


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: choldiff.pivoted_cholesky(EYE, rank=3), ValueError, "rank is 3, but a is 2×2"),
        (lambda: choldiff.pivoted_cholesky(EYE, rank=-1), ValueError, "rank is -1"),
        (lambda: choldiff.pivoted_cholesky(EYE, tol=np.nan), ValueError, "tol is nan"),
        (lambda: choldiff.pivoted_cholesky([EYE, EYE * np.nan]), LinAlgError, r"\[1\] holds NaN"),
        (lambda: choldiff.pivoted_cholesky_fwd(EYE, [0, 0], EYE), ValueError, "no permutation"),
        (lambda: choldiff.pivoted_cholesky_fwd(EYE, [1, 0], EYE), LinAlgError, "no pivoted factor"),
        (lambda: choldiff.pivoted_cholesky_fwd(EYE, [0, 1], [1]), ValueError, "a_dot has shape"),
        (lambda: choldiff.jittered_cholesky(-EYE), LinAlgError, "even with 0.0001 times"),
        (lambda: choldiff.jittered_cholesky(EYE * np.nan), LinAlgError, "holds NaN"),
        (lambda: choldiff.jittered_cholesky(EYE, multiples=[2, 1]), ValueError, "rising"),
        (lambda: choldiff.rcond(EYE, norm=-1), ValueError, "zero or more"),
        (lambda: choldiff.rcond([[1, 0], [np.nan, 1]]), LinAlgError, "holds NaN"),
        (lambda: choldiff.cholesky_update(EYE, [0, 1], downdate=True), LinAlgError, "2×2 minor"),
        (lambda: choldiff.cholesky_update(EYE, [0, np.nan]), LinAlgError, "l or v holds NaN"),
        (lambda: choldiff.cholesky_update(EYE, [1, 2, 3]), ValueError, "v has shape"),
        (lambda: choldiff.cholesky_update_rev(EYE, EYE, -EYE, EYE), LinAlgError, "factor updated"),
    ],
)
def test_bad_input(call, error, message):
    with pytest.raises(error, match=message):
        call()
