"""Appended and deleted rows, and a factor that is given, in every namespace."""

import copy
import pickle

import choldiff
import choldiff.jax
import choldiff.torch
import jax
import numpy as np
import pytest
import torch

NAMESPACES = {"numpy": choldiff, "torch": choldiff.torch, "jax": choldiff.jax}
pytestmark = pytest.mark.parametrize("namespace", NAMESPACES)


def fresh(sigma, upper):
    return np.linalg.cholesky(sigma, upper=upper)


def amid_nan(a, upper):
    keep = np.tri(a.shape[-1], dtype=bool)
    return np.where(keep.T if upper else keep, a, np.nan).astype(a.dtype)


def close(found, expected):
    assert (np.asarray(found).dtype, tuple(found.shape)) == (expected.dtype, expected.shape)
    np.testing.assert_allclose(found, expected, atol=100 * np.finfo(expected.dtype).eps)


@pytest.mark.parametrize(("dtype", "upper"), [("f", False), ("d", True), ("F", True), ("D", False)])
def test_a_changed_factor_is_the_fresh_one(namespace, dtype, upper, positive):
    m, sigma = NAMESPACES[namespace], positive((2, 9, 9), dtype)
    whole = fresh(sigma, upper)
    for n in 0, 6, 9:
        blocks = amid_nan(whole[:, :n, :n], upper), sigma[:, :n, n:], sigma[:, n:, n:]
        close(m.cholesky_append(*blocks, upper=upper), whole)
    for rows in 0, [], [7, 2, 3], np.array([-1]), range(9):
        rest = np.delete(np.delete(sigma, rows, -1), rows, -2)
        close(m.cholesky_delete(amid_nan(whole, upper), rows, upper=upper), fresh(rest, upper))


def test_one_factor_takes_a_batch_of_candidates(namespace, positive):
    sigma = positive((5, 5))
    batch = sigma + np.multiply.outer([0, 1, 2], np.diag([0, 0, 0, 0, 1]))
    blocks = fresh(sigma[:4, :4], False), sigma[:4, 4:], batch[:, 4:, 4:]
    close(NAMESPACES[namespace].cholesky_append(*blocks), fresh(batch, False))


def test_a_row_that_fails_is_named_and_the_factor_stays_whole(namespace):
    l, corners = 2 * np.eye(3), np.array([np.diag([5.0, 5]), np.diag([5.0, 0.5])])
    blocks = l, np.ones((3, 2)), corners
    if namespace == "jax":
        new = np.asarray(choldiff.jax.cholesky_append(*blocks))
        assert np.isnan(new).any((1, 2)).tolist() == [False, True]
    else:
        with pytest.raises(choldiff.NotPositiveDefinite, match=r"\[1\].* new row 4") as caught:
            NAMESPACES[namespace].cholesky_append(*blocks)
        assert (caught.value.index, caught.value.minor) == ((1,), 5)
    assert (l == 2 * np.eye(3)).all()


def test_bad_input_is_named(namespace):
    m, l = NAMESPACES[namespace], np.eye(3)
    for error, words, call in [
        (ValueError, r"cross\[:, None\]", lambda: m.cholesky_append(l, np.ones(3), l[:1, :1])),
        (ValueError, "must be 2×2", lambda: m.cholesky_append(l, l[:, :2], l)),
        (ValueError, "rows has 3", lambda: m.cholesky_delete(l, [3])),
        (ValueError, "2 twice", lambda: m.cholesky_delete(l, [2, -1])),
        (TypeError, "mask", lambda: m.cholesky_delete(l, np.array([True, False, False]))),
        (TypeError, "integer", lambda: m.cholesky_delete(l, [0.5])),
        (ValueError, "square", lambda: m.from_factor(l[:2])),
    ]:
        with pytest.raises(error, match=words):
            call()
    if namespace != "numpy":
        assert not m.from_factor(-l).succeeded
        return
    for call, *more in (m.from_factor,), (m.cholesky_delete, 0), (m.cholesky_append, l, 9 * l):
        with pytest.raises(np.linalg.LinAlgError, match=r"entry \[0, 0\]"):
            call(-l, *more)


@pytest.mark.parametrize("upper", [False, True])
def test_a_given_factor_has_every_method_and_can_be_stored(namespace, upper, positive, random):
    sigma, y = positive((2, 5, 5), "D"), random(5, "D")
    given = NAMESPACES[namespace].from_factor(amid_nan(fresh(sigma, upper), upper), upper=upper)
    made = choldiff.factor(sigma, upper=upper)
    tree_map = {"torch": torch.utils._pytree.tree_map, "jax": jax.tree.map}.get(namespace)
    mapped = tree_map(lambda a: a * 1, given) if tree_map else copy.copy(given)
    for f in given, pickle.loads(pickle.dumps(given)), mapped:
        close(f.values, made.values)
        close(f.selected_inverse(), made.selected_inverse())
        for name in "solve", "solve_triangular", "product", "log_density":
            close(getattr(f, name)(y), getattr(made, name)(y))
