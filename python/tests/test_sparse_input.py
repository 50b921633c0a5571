"""However SciPy stores a matrix, it is that matrix which is factored."""

import pickle

import choldiff
import choldiff.jax
import choldiff.torch
import numpy as np
import pytest
import scipy.sparse as sp
import torch

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
FORMATS = "csc", "csr", "coo", "bsr", "dia", "lil", "dok"


def storages(a, rng):
    """Every format, as it is, with stored zeros, and with each entry given in two parts."""
    n, coo = len(a), sp.coo_array(a)
    zeros = rng.integers(n, size=(2, 3 * n))
    rows, columns = np.concatenate([[coo.row, coo.col], zeros, [coo.col, coo.row]], axis=1)
    padded = np.concatenate([coo.data, np.zeros(3 * n + coo.nnz)]), (rows, columns)
    twice = np.concatenate([coo.data / 2] * 2), (np.tile(coo.row, 2), np.tile(coo.col, 2))
    for given in coo, sp.coo_array(padded, shape=a.shape), sp.coo_array(twice, shape=a.shape):
        yield from (given.copy().asformat(name) for name in FORMATS)
    yield from (sp.bsr_array(a, blocksize=(side, side)) for side in (2, 3))
    csr = sp.csr_array(a)
    yield sp.csr_matrix((np.repeat(csr.data / 2, 2), np.repeat(csr.indices, 2), 2 * csr.indptr))


@pytest.mark.parametrize("seed", range(6))
def test_every_storage_gives_the_same_factor(seed):
    rng, n = np.random.default_rng(seed), 12
    below = rng.standard_normal((n, n)) + (1j * rng.standard_normal((n, n)) if seed % 2 else 0)
    below = np.tril(below * (rng.random((n, n)) < 0.3), -1)
    a = below + below.conj().T + np.diag(np.abs(below + below.T).sum(0) + 1)
    l, first = (
        np.linalg.cholesky(a),
        choldiff.sparse.cholesky(sp.csc_array(n * np.eye(n) + np.ones((n, n))), "natural"),
    )
    for triangle in np.tril, np.triu, np.array:
        for stored in storages(triangle(a), rng):
            own = choldiff.sparse.cholesky(stored, "natural")
            for f in own, first.refactor(stored), pickle.loads(pickle.dumps(own)).refactor(stored):
                np.testing.assert_allclose(f.L.toarray(), l, atol=1e-14)
                np.testing.assert_allclose(f.fwd(stored).toarray(), l / 2, atol=1e-14)
            # Along the stored values themselves, log det has the slope n.
            slope = own.rev(own.logdet_rev(), "triangle").conj().multiply(stored).sum()
            assert slope.real == pytest.approx(n)
            analysis = choldiff.sparse.Analysis(stored)
            logdet = choldiff.factor_sparse(analysis, stored.tocoo().data).logdet()
            assert logdet == pytest.approx(own.logdet())


def test_the_frameworks_read_a_padded_upper_triangle():
    a = sp.kron(sp.eye_array(3), sp.csr_array([[2.0, 1], [0, 2]]), format="bsr")
    analysis, values = choldiff.sparse.Analysis(a), a.tocoo().data
    given = torch.tensor(values, requires_grad=True)
    factors = (
        choldiff.torch.factor_sparse(analysis, given),
        choldiff.jax.factor_sparse(analysis, values),
    )
    for f in (*factors, *pickle.loads(pickle.dumps(factors))):
        assert f.logdet().item() == pytest.approx(3 * np.log(3))
    factors[0].logdet().backward()
    np.testing.assert_allclose(given.grad, np.tile([2, -2, 0, 2], 3) / 3)
    with pytest.warns(RuntimeWarning, match="zero below the diagonal"):
        choldiff.factor_sparse(choldiff.sparse.Analysis(a + a.T), [2, 1, 0, 2] * 3)


def test_triangles_that_disagree_are_named_unless_one_is_chosen():
    a = sp.csc_array([[4.0, 1, 0], [1, 3, 2], [0, 1, 2]])
    symmetric = choldiff.sparse.cholesky(a + a.T)
    for call in [
        lambda: choldiff.sparse.Analysis(a),
        lambda: symmetric.refactor(a),
        lambda: symmetric.fwd(a),
        lambda: choldiff.factor_sparse(choldiff.sparse.Analysis(a + a.T), a.data),
    ]:
        with pytest.warns(RuntimeWarning, match=r"\[2, 1\] and \[1, 2\] disagree") as caught:
            call()
        assert [warning.filename for warning in caught] == [__file__]
    with pytest.warns(RuntimeWarning, match="not symmetric"):
        assert choldiff.sparse.cholesky(a).logdet() == pytest.approx(np.log(18))
    for triangle, determinant in ("lower", 18), ("upper", 6):
        f = pickle.loads(pickle.dumps(choldiff.sparse.cholesky(a, triangle=triangle)))
        for g in f, f.refactor(a.tocsr()):
            assert g.logdet() == pytest.approx(np.log(determinant))


@pytest.mark.parametrize("name", ["csc", "dia"])
def test_a_zero_weight_keeps_its_gradient(name):
    w, y = sp.diags_array([1.0, 1.0], offsets=[-1, 1], shape=(4, 4)), np.arange(4.0)
    f = choldiff.sparse.cholesky((sp.eye_array(4) - 0.3 * w).asformat(name))
    f = f.refactor(sp.csc_array(sp.eye_array(4) - 0.0 * sp.csc_array(w)).asformat(name))
    gradient = f.rev(f.solve_rev(f.solve(y), y)[0])
    assert f.logdet() == 0
    assert gradient.multiply(-w).sum() == pytest.approx(y @ w @ y)


def test_diagonals_keep_their_stored_zeros():
    def chain(rho):
        return sp.diags_array([[1.0] * 3, [rho] * 2], offsets=[0, -1])

    assert choldiff.sparse.cholesky(chain(0.0)).refactor(chain(0.5)).logdet() == pytest.approx(
        np.log(0.5)
    )
    analysis = pickle.loads(pickle.dumps(choldiff.sparse.Analysis(chain(0.0))))
    for rho in 0.0, 0.5:
        values, expected = chain(rho).tocoo().data, pytest.approx(np.log(1 - 2 * rho**2))
        assert choldiff.factor_sparse(analysis, values).logdet() == expected
        assert (
            choldiff.torch.factor_sparse(analysis, torch.tensor(values)).logdet().item() == expected
        )
