"""Banded and sparse factors for NumPy and SciPy, against the dense functions."""

import doctest
import pickle

import choldiff
import numpy as np
import pytest
import scipy.linalg
import scipy.sparse as sp
from numpy.linalg import LinAlgError

TYPES = "fdFD"


def near(found, expected, dtype):
    found = found.toarray() if sp.issparse(found) else found
    bound = 300 * np.finfo(dtype).eps * (np.abs(expected).max(initial=0) or 1)
    np.testing.assert_allclose(found, expected, rtol=0, atol=bound)


def hermitian(a):
    return np.tril(a, -1) + np.tril(a, -1).conj().T + np.diag(a.diagonal().real)


def dominant(a):
    a = hermitian(a)
    return (a + np.diag(np.abs(a).sum(0) + 1)).astype(a.dtype)


def band(a, kd, lower, corner=0):
    ab, n = np.full((kd + 1, len(a)), corner, a.dtype), len(a)
    for d in range(min(kd + 1, n)):
        if lower:
            ab[d, : n - d] = a.diagonal(-d)
        else:
            ab[kd - d, d:] = a.diagonal(-d).conj()
    return ab


def check_shared_rules(f, l, l_dot, stored, expected, perm, random):
    """`stored` gives `f` a triangle, and `expected` is what it should give back for one."""
    n, dtype = len(l), l.dtype
    near(f.logdet(), choldiff.logdet(l), dtype)
    near(f.logdet_fwd(stored(l)), 2 * n, dtype)
    near(f.logdet_rev(3), expected(choldiff.logdet_rev(l, 3)), dtype)
    for shape in (n,), (n, 5):
        b, other = random((2, *shape), dtype)
        for name in "solve", "solve_triangular":
            ours = [getattr(f, name + rule) for rule in ("", "_fwd", "_rev")]
            dense = [getattr(choldiff, name + rule) for rule in ("", "_fwd", "_rev")]
            x = ours[0](b)
            assert x.dtype == dtype
            near(x[perm], dense[0](l, b[perm]), dtype)
            x_dot = ours[1](x, stored(l_dot), other)
            near(x_dot[perm], dense[1](l, x[perm], l_dot, other[perm]), dtype)
            (l_bar, b_bar), (l_wanted, b_wanted) = (
                ours[2](x, other),
                dense[2](l, x[perm], other[perm]),
            )
            near(l_bar, expected(l_wanted), dtype)
            near(b_bar[perm], b_wanted, dtype)
        x = f.solve_adjoint(b)
        near(l.conj().T @ x[perm], b[perm], dtype)
        x_dot = f.solve_adjoint_fwd(x, stored(l_dot), other)
        near(l.conj().T @ x_dot[perm], other[perm] - l_dot.conj().T @ x[perm], dtype)
        near(l @ f.solve_adjoint_rev(x, other)[1][perm], other[perm], dtype)


@pytest.mark.parametrize("dtype", TYPES)
@pytest.mark.parametrize("lower", [True, False])
@pytest.mark.parametrize(("n", "kd"), [(7, 0), (20, 3), (5, 9), (110, 70)])
def test_a_band_agrees_with_the_dense_functions(n, kd, lower, dtype, random):
    a, a_dot, l_bar, other = (np.triu(np.tril(x), -kd) for x in random((4, n, n), dtype))
    a = dominant(a)

    def stored(x):
        return band(x, kd, lower, np.nan)

    def expected(x):
        return band(x, kd, lower)

    f, l = choldiff.banded.cholesky(stored(a), lower=lower), choldiff.cholesky(a)
    theirs = scipy.linalg.cholesky_banded(expected(a), lower=lower)
    near(f.band, theirs, dtype)
    l_dot, t = choldiff.fwd(l, a_dot), choldiff.rev(l, l_bar, gradient="triangle")
    near(
        choldiff.banded.from_factor(theirs, lower=lower).fwd(stored(a_dot)), expected(l_dot), dtype
    )
    for form in "triangle", "symmetric", "mirrored":
        near(
            f.rev(stored(l_bar), gradient=form),
            expected(choldiff.rev(l, l_bar, gradient=form)),
            dtype,
        )
        t_dot = f.rev_fwd(stored(l_dot), stored(t), stored(other), gradient=form)
        near(t_dot, expected(choldiff.rev_fwd(l, l_dot, t, other, gradient=form)), dtype)
    z, x = f.selected_inverse(), choldiff.inverse(l)
    near(z, expected(x), dtype)
    near(
        f.selected_inverse_fwd(z, stored(l_dot)), expected(choldiff.inverse_fwd(l, x, l_dot)), dtype
    )
    wanted = choldiff.rev(l, choldiff.inverse_rev(l, x, other), gradient="triangle")
    near(
        f.rev(f.selected_inverse_rev(z, stored(other)), gradient="triangle"),
        expected(wanted),
        dtype,
    )
    check_shared_rules(f, l, l_dot, stored, expected, np.arange(n), random)


def test_a_batch_of_bands_broadcasts(random):
    ab, b = random((2, 3, 3, 8)), random((3, 8, 2))
    ab[..., -1, :] += 20
    f = choldiff.banded.cholesky(ab)
    one = choldiff.banded.cholesky(ab[1, 2])
    assert f.logdet().shape == (2, 3) and f.logdet()[1, 2] == one.logdet()
    assert (f.solve(b)[1, 2] == one.solve(b[2])).all()
    assert (f.fwd(ab[0, 0])[1, 2] == one.fwd(ab[0, 0])).all()
    assert (one.fwd(ab)[0, 1] == one.fwd(ab[0, 1])).all()
    assert one.solve(b[0] * 1j).dtype == np.complex128
    ab[1, 0, -1, 5] = -1
    with pytest.raises(LinAlgError, match=r"matrix \[1, 0\] is not positive.*row 5") as error:
        choldiff.banded.cholesky(ab)
    assert pickle.loads(pickle.dumps(error.value)).args == error.value.args


def test_bad_bands_are_named():
    f = choldiff.banded.cholesky([[0, 1], [2, 2]])
    assert choldiff.banded.cholesky(np.zeros((2, 0))).solve([]).shape == (0,)
    for call, kind, message in [
        (lambda: choldiff.banded.cholesky([1, 2]), ValueError, "a row for each diagonal"),
        (lambda: choldiff.banded.cholesky([["a"]]), TypeError, "ab has type"),
        (lambda: choldiff.banded.from_factor([[1, 0]]), LinAlgError, "row 1 is 0.0"),
        (lambda: f.fwd(np.eye(3)), ValueError, r"a_dot has shape \(3, 3\)"),
        (lambda: f.solve([1, 2, 3]), ValueError, r"b has shape \(3,\)"),
        (lambda: f.rev(f.band, gradient="full"), ValueError, "gradient is 'full'"),
    ]:
        with pytest.raises(kind, match=message):
            call()


@pytest.mark.parametrize("dtype", TYPES)
@pytest.mark.parametrize("ordering", [None, "metis", "auto", "natural", "given"])
def test_a_sparse_factor_agrees_with_the_dense_functions(ordering, dtype, random):
    n = 70
    mask = hermitian((random((n, n)) > 1.5) + np.eye(n)) != 0
    a, a_dot = dominant(random((n, n), dtype) * mask), hermitian(random((n, n), dtype) * mask)
    given = np.argsort(random(n))
    f = choldiff.sparse.cholesky(sp.csr_array(a), given if ordering == "given" else ordering)
    perm, back = f.perm, np.argsort(f.perm)
    assert (
        ordering not in ("given", "natural")
        or (perm == (given if ordering == "given" else range(n))).all()
    )
    l, fill = choldiff.cholesky(a[perm][:, perm]), f.L.toarray() != 0
    near(f.L, l, dtype)
    assert f.L.dtype == dtype and f.L.nnz == fill.sum() and f.L.has_canonical_format

    def on_a(x):
        return x[back][:, back] * mask

    l_bar, other, z_bar = random((3, n, n), dtype)
    l_dot, t = (
        choldiff.fwd(l, a_dot[perm][:, perm]),
        choldiff.rev(l, l_bar * fill, gradient="triangle"),
    )
    near(f.fwd(sp.csc_array(a_dot)), l_dot, dtype)
    found_t = f.rev(sp.csc_array(l_bar), gradient="filled")
    near(found_t, t * fill, dtype)
    for form in "symmetric", "mirrored":
        near(
            f.rev(sp.coo_array(l_bar * fill), gradient=form),
            on_a(choldiff.rev(l, l_bar * fill, gradient=form)),
            dtype,
        )
        t_dot = f.rev_fwd(sp.csc_array(l_dot), found_t, sp.csc_array(other * fill), gradient=form)
        near(t_dot, on_a(choldiff.rev_fwd(l, l_dot, t, other * fill, gradient=form)), dtype)
    near(
        f.rev(sp.csc_array(l_bar), gradient="triangle"),
        np.tril(f.rev(sp.csc_array(l_bar), "mirrored").toarray()),
        dtype,
    )
    x = choldiff.inverse(l)
    near(f.selected_inverse(), on_a(x), dtype)
    near(
        f.selected_inverse_fwd(sp.csc_array(l_dot)), on_a(choldiff.inverse_fwd(l, x, l_dot)), dtype
    )
    wanted = choldiff.rev(
        l, choldiff.inverse_rev(l, x, (z_bar * mask)[perm][:, perm]), gradient="symmetric"
    )
    near(f.rev(f.selected_inverse_rev(sp.csc_array(z_bar * mask))), on_a(wanted), dtype)
    check_shared_rules(f, l, l_dot, sp.csc_array, lambda x: x * fill, perm, random)

    given = choldiff.sparse.from_factor(f.L.tocsr(), perm)
    near(given.fwd(sp.csc_array(a_dot)), l_dot, dtype)
    near(given.selected_inverse().toarray() * mask, on_a(x), dtype)


A = np.array([[4.0, 2, 0], [2, 2, 1], [0, 1, 2]])


@pytest.mark.parametrize("triangle", [np.tril, np.triu, np.array])
def test_every_format_gives_the_same_factor(triangle):
    first = choldiff.sparse.cholesky(sp.csc_array(A))
    coo = sp.coo_array(triangle(A))
    twice = sp.coo_array((np.tile(coo.data / 2, 2), (np.tile(coo.row, 2), np.tile(coo.col, 2))))
    wide = sp.csr_array(coo)
    wide.indices, wide.indptr = wide.indices.astype(np.int64), wide.indptr.astype(np.int64)
    formats = [coo.asformat(name) for name in ("csc", "csr", "lil", "dok", "dia")]
    for a in [*formats, twice, wide, sp.csc_matrix(coo), coo.astype(int)]:
        for f in choldiff.sparse.cholesky(a), first.refactor(a):
            near(f.selected_inverse(), np.linalg.inv(A) * (A != 0), "d")
            assert isinstance(f.L, sp.sparray) == isinstance(a, sp.sparray)
            # Along the stored values themselves, log det has the slope n.
            assert f.rev(f.logdet_rev(), "triangle").multiply(a).sum() == pytest.approx(3)
    assert twice.nnz == 2 * coo.nnz


def test_bad_sparse_input_is_named():
    a, cholesky = sp.csc_array(A), choldiff.sparse.cholesky
    f = cholesky(a)

    def spoiled(name, place, value):
        bad = a.copy()
        getattr(bad, name)[place] = value
        return bad

    for call, kind, message in [
        (lambda: cholesky(A), TypeError, "must be a SciPy sparse matrix"),
        (lambda: cholesky(a[:2]), ValueError, "must be square"),
        (lambda: cholesky(spoiled("indices", 1, 7)), ValueError, "index 1 is 7"),
        (lambda: cholesky(spoiled("indices", 1, -1)), ValueError, "index 1 is -1"),
        (lambda: cholesky(spoiled("indptr", 2, 1)), ValueError, "pointer 2 is wrong"),
        (lambda: cholesky(spoiled("indices", 0, 2)), ValueError, r"diagonal entry \[0, 0\]"),
        (lambda: cholesky(spoiled("data", 6, -1), [2, 0, 1]), LinAlgError, "row 2"),
        (lambda: cholesky(spoiled("data", 0, np.nan)), LinAlgError, "row 0"),
        (lambda: cholesky(a, "best"), ValueError, "ordering is 'best'"),
        (lambda: cholesky(a, [0, 1, 1]), ValueError, "no permutation"),
        (lambda: cholesky(a, [0, -1, 1]), ValueError, "no permutation"),
        (lambda: cholesky(a, [0.0, 1.0, 2.0]), ValueError, "integers"),
        (lambda: cholesky(a, memory_limit=16), MemoryError, "memory limit of 16"),
        (lambda: f.refactor(sp.csc_array(A + 1)), ValueError, r"differ at entry \[2, 0\]"),
        (lambda: cholesky(a, triangle="both"), ValueError, "triangle is 'both'"),
        (lambda: f.fwd(sp.eye_array(4)), ValueError, "there are 4 rows"),
        (lambda: f.rev(f.L, gradient="lower"), ValueError, "gradient is 'lower'"),
        (lambda: choldiff.sparse.from_factor(a), ValueError, "lower triangular"),
        (lambda: choldiff.sparse.from_factor(-f.L), LinAlgError, "finite and positive"),
        (
            lambda: choldiff.sparse.from_factor(sp.csc_array([[1, 0, 0], [1, 1, 0], [1, 0, 1]])),
            ValueError,
            "not closed",
        ),
    ]:
        with pytest.raises(kind, match=message):
            call()
    assert cholesky(sp.csc_array((0, 0))).L.shape == (0, 0)


@pytest.mark.parametrize("module", ["banded", "sparse"])
def test_the_examples_in_the_docstrings(module):
    outcome = doctest.testmod(getattr(choldiff, module))
    assert outcome.attempted and not outcome.failed
