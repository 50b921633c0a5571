"""Sums of sparse matrices, as arrays of values."""

import pickle

import choldiff.jax
import choldiff.torch
import jax
import numpy as np
import pytest
import scipy.sparse as sp
import torch
from choldiff.sparse import Analysis
from numpy.testing import assert_allclose

N = 9


@pytest.fixture
def terms(random):
    def make(dtype):
        below = [np.tril(random((N, N), dtype) * (random((N, N)) > 0.7), -1) for _ in range(2)]
        return [a + a.conj().T for a in below]

    return make


@pytest.mark.parametrize("dtype", "dD")
@pytest.mark.parametrize("form", ["csc", "csr", "coo", "dia", "lil", "bsr"])
def test_any_storage_of_a_term_gives_the_same_values(form, dtype, terms):
    r, q = terms(dtype)
    first = sp.coo_array(np.triu(r)).asformat(form)
    analysis = Analysis([first, sp.coo_array(q).asformat(form)])
    values = 2 * analysis.values(first) - analysis.values(sp.csr_array(np.tril(q)))
    values[analysis.diagonal] += np.arange(20, 20 + N)
    sigma = 2 * r - q + np.diag(np.arange(20, 20 + N))
    assert_allclose(analysis.values(sp.csc_array(r)), analysis.values(first))
    for own in analysis, pickle.loads(pickle.dumps(analysis)):
        assert_allclose(own.matrix(values).toarray(), sigma)
        assert_allclose(choldiff.factor_sparse(own, values).logdet(), np.linalg.slogdet(sigma)[1])


@pytest.mark.parametrize("form", ["csc", "csr", "coo"])
@pytest.mark.parametrize("part", [np.tril, np.triu, np.copy])
def test_an_analysis_of_one_matrix_keeps_its_order(part, form, terms):
    sigma = terms("D")[0] + 9 * np.eye(N)
    a = sp.coo_array(part(sigma)).asformat(form)
    analysis = Analysis(a)
    assert_allclose(analysis.values(sp.csr_array(sigma)), a.data)
    assert_allclose(a.data[analysis.diagonal], 9)
    assert_allclose(analysis.matrix(a.data).toarray(), sigma)


def test_a_model_is_one_line_in_each_framework(terms):
    r, x = sp.csr_array(terms("d")[0]), np.arange(N, dtype=float)
    analysis, mu = Analysis([r]), 9 + x
    values, sigma = analysis.values(r), 2 * r.toarray() + np.diag(mu)
    in_jax = (2 * jax.numpy.asarray(values)).at[analysis.diagonal].add(mu)
    in_torch = (2 * torch.tensor(values)).index_add(
        0, torch.tensor(analysis.diagonal), torch.tensor(mu)
    )
    for own in in_jax, in_torch, np.asarray(in_jax):
        y = analysis.matmul_sparse(own, x)
        assert type(y) is type(own)
        assert_allclose(y, sigma @ x)
        assert_allclose(analysis.matrix(own).toarray(), sigma)
    assert_allclose(
        jax.grad(lambda v: analysis.matmul_sparse(v, x).sum())(in_jax)[analysis.diagonal], x
    )


def test_bad_terms_are_named():
    eye = sp.eye_array(3)
    with pytest.raises(ValueError, match=r"\[2, 0\]"):
        Analysis([eye]).values(sp.coo_array(([1.0], ([0], [2])), shape=(3, 3)))
    with pytest.raises(ValueError, match=r"a\[1\] is 2×2, but a\[0\] is 3×3"):
        Analysis([eye, sp.eye_array(2)])
    with pytest.raises(TypeError, match=r"a\[0\] is a ndarray"):
        Analysis([np.eye(3)])
    with pytest.raises(ValueError, match="one matrix or more"):
        Analysis([])
    with pytest.raises(ValueError, match=r"must be \(3,\)"):
        Analysis([eye]).matrix([1.0])
