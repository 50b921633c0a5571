"""What every factor has, in every namespace."""

import ast
import copy
import pickle
from functools import partial
from pathlib import Path

import choldiff
import choldiff.jax
import choldiff.sparse
import choldiff.torch
import jax
import numpy as np
import pytest
import scipy.sparse as sp
import scipy.stats
import torch
from choldiff._core import operations as _operations

DATA = Path(__file__).parent / "data"
NAMESPACES = {"numpy": choldiff, "torch": choldiff.torch, "jax": choldiff.jax}
FIRST_SCHEMES = ["dense", "dense upper", "banded", "banded upper", "sparse"]
SCHEMES = [*FIRST_SCHEMES, "blocks"]
SIGMA = np.array([[4.0, 2, 0], [2, 2, 1], [0, 1, 2]])


def stored(scheme, sigma):
    """The stored numbers of a tridiagonal matrix, or of a batch."""
    diagonal, below = sigma.diagonal(0, -2, -1), sigma.diagonal(-1, -2, -1)
    zero = np.zeros_like(diagonal[..., :1])
    if scheme == "blocks":
        return diagonal[..., None, None], below[..., None, None]
    if scheme == "banded":
        return np.stack([diagonal, np.concatenate([below, zero], -1)], -2)
    if scheme == "banded upper":
        return np.stack([np.concatenate([zero, below.conj()], -1), diagonal], -2)
    return np.concatenate([diagonal, below], -1) if scheme == "sparse" else sigma


def parts(a):
    return a if isinstance(a, tuple) else (a,)


def analysis_of(n):
    rows, columns = np.r_[0:n, 1:n], np.r_[0:n, 0 : n - 1]
    return choldiff.sparse.Analysis(sp.coo_array((np.ones(len(rows)), (rows, columns))), "natural")


def factor(namespace, scheme, sigma, **how):
    module, a = NAMESPACES[namespace], stored(scheme, sigma)
    if scheme == "sparse":
        return module.factor_sparse(analysis_of(sigma.shape[-1]), a, **how)
    if scheme == "blocks":
        return module.factor_block_tridiagonal(*a, **how)
    if scheme.startswith("banded"):
        return module.factor_banded(a, lower=scheme == "banded", **how)
    return module.factor(a, upper=scheme != "dense", **how)


@pytest.mark.sampled
@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize("namespace", NAMESPACES)
def test_every_method_is_right(namespace, scheme, dtype, positive, random):
    sigma = np.tril(np.triu(positive((2, 6, 6), dtype), -1), 1) + np.eye(6, dtype=dtype)
    f, b = factor(namespace, scheme, sigma), random((6, 2), dtype)
    l, inverse = np.linalg.cholesky(sigma), np.linalg.inv(sigma)
    assert isinstance(f, choldiff.Factorization)
    for found, expected in [
        (f.logdet(), np.linalg.slogdet(sigma)[1]),
        (f.solve(b), inverse @ b),
        (f.solve(b[:, 0]), inverse @ b[:, 0]),
        (f.solve_triangular(b), np.linalg.inv(l) @ b),
        (f.solve_adjoint(b), np.linalg.inv(l).conj().mT @ b),
        (f.product(b), l @ b),
        *zip(parts(f.selected_inverse()), parts(stored(scheme, inverse)), strict=True),
        (f.inverse_diagonal(), inverse.diagonal(0, -2, -1).real),
    ]:
        assert np.asarray(found).dtype == expected.dtype
        np.testing.assert_allclose(found, expected, atol=100 * np.finfo(dtype).eps)
    ratio = np.asarray(f.rcond()) * np.linalg.cond(sigma, 1).real
    assert ((ratio > 0.999) & (ratio < 9)).all()
    if scheme == "sparse":
        pattern = analysis_of(6).factor_pattern.tocoo()
        np.testing.assert_allclose(f.values, l[:, pattern.row, pattern.col], atol=1e-5)
        y = NAMESPACES[namespace].matmul_sparse(analysis_of(6), stored(scheme, sigma), b)
        np.testing.assert_allclose(y, sigma @ b, atol=100 * np.finfo(dtype).eps)


def density(sigma, y):
    """SciPy's. A complex vector is a real one of twice the length."""
    if np.iscomplexobj(sigma):
        sigma = np.block([[sigma.real, -sigma.imag], [sigma.imag, sigma.real]]) / 2
        y = np.concatenate([y.real, y.imag])
    return scipy.stats.multivariate_normal(cov=sigma).logpdf(y.T).sum()


@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize("namespace", NAMESPACES)
def test_the_density_is_scipys(namespace, scheme, dtype, positive, random):
    sigma = np.tril(np.triu(positive((2, 6, 6), dtype), -1), 1) + np.eye(6, dtype=dtype)
    f, y = factor(namespace, scheme, sigma), random((6, 2), dtype)
    for given in y, y[:, 0]:
        found, expected = np.asarray(f.log_density(given)), [density(a, given) for a in sigma]
        assert found.dtype == y.real.dtype
        np.testing.assert_allclose(found, expected, rtol=50 * np.finfo(dtype).eps)


@pytest.mark.parametrize("gradient", ["triangle", "symmetric", "mirrored"])
@pytest.mark.parametrize("dtype", "dD")
@pytest.mark.parametrize("scheme", [*SCHEMES, "scipy"])
def test_gradients_that_go_straight_to_the_matrix_equal_those_through_the_factor(
    scheme, dtype, gradient, positive, random
):
    sigma = np.tril(np.triu(positive((2, 6, 6), dtype), -1), 1) + np.eye(6)
    if scheme == "scipy":
        f = choldiff.sparse.cholesky(sp.csc_array(sigma[0]))
    else:
        f = factor("numpy", scheme, sigma)
    y, half = random((6, 3), dtype), 0.5 if dtype == "d" else 1.0
    x = f.solve(y)
    l_bar, y_bar = f.solve_rev(x, y)
    value, *density_gradients = f.log_density_gradient(y, gradient=gradient)
    assert (value == f.log_density(y)).all()
    for found, own_l_bar, expected in [
        (f.solve_gradient(x, y, gradient=gradient), l_bar, y_bar),
        (density_gradients, (l_bar + f.logdet_rev(3.0)) * -half, -2 * half * x),
    ]:
        np.testing.assert_allclose(found[1], expected, atol=1e-13)
        for a, b in zip(parts(found[0]), parts(f.rev(own_l_bar, gradient=gradient)), strict=True):
            assert a.shape == b.shape and abs(a - b).max() < 1e-13


def test_an_analysis_prints_its_size_and_its_ordering():
    assert str(analysis_of(3)) == (
        "<Analysis: order 3, 5 entries in the factor (1.0 times the matrix's triangle), "
        "9.0e0 flops to factor, natural ordering>"
    )


@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_failure_names_its_matrix_and_its_minor(scheme):
    batch = np.stack([SIGMA, SIGMA - np.diag([0, 0, 2])])
    for namespace in ("numpy", "torch"):
        with pytest.raises(choldiff.NotPositiveDefinite) as caught:
            factor(namespace, scheme, batch)
        error = pickle.loads(pickle.dumps(caught.value))
        assert isinstance(error, np.linalg.LinAlgError) and (error.index, error.minor) == ((1,), 3)
    assert factor("jax", scheme, batch).succeeded.tolist() == [True, False]


# Each method, with whether it takes vectors. NumPy and PyTorch raise an error for a matrix that
# has no factor, so only JAX can have one in a batch.
METHODS = dict.fromkeys(["logdet", "selected_inverse", "inverse_diagonal", "rcond"], False)
METHODS |= dict.fromkeys(
    ["solve", "solve_triangular", "solve_adjoint", "product", "log_density"], True
)


@pytest.mark.parametrize("namespace", NAMESPACES)
@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_batch_that_threads_share_gives_each_matrix_its_own_results(scheme, namespace, random):
    count, bad = 5000, 3001
    sigma, b = SIGMA + random((count, 1, 1)) ** 2 * np.eye(3), random((count, 3, 2))
    sigma[bad] *= -1 if namespace == "jax" else 1
    f = factor(namespace, scheme, sigma)
    for name, takes_vectors in METHODS.items():
        found = parts(getattr(f, name)(*[b] * takes_vectors))
        for k in 0, bad - 1, bad + 1, count - 1:
            alone = getattr(factor("numpy", scheme, sigma[k]), name)(*[b[k]] * takes_vectors)
            for a, expected in zip(found, parts(alone), strict=True):
                np.testing.assert_allclose(a[k], expected, atol=1e-13)
        assert np.isnan(np.asarray(found[0][bad])).any() == (namespace == "jax")


@pytest.mark.parametrize("namespace", NAMESPACES)
@pytest.mark.parametrize("scheme", SCHEMES)
def test_jitter_is_added_where_it_is_needed_and_is_kept(scheme, namespace):
    walk = np.array([[1.0, -1, 0], [-1, 2, -1], [0, -1, 1]]) * 3
    batch = np.stack([SIGMA, walk - 1e-6 * np.eye(3)])
    f, added = factor(namespace, scheme, batch, jitter=True), [0, 4e-6 - 1e-12]
    expected = np.linalg.slogdet(batch + np.multiply.outer(added, np.eye(3)))[1]
    for same in f, copy.deepcopy(f), pickle.loads(pickle.dumps(f)):
        np.testing.assert_allclose(same.added, added, rtol=1e-9)
        np.testing.assert_allclose(same.logdet(), expected, rtol=1e-8)
    assert factor(namespace, scheme, SIGMA).added == 0
    if namespace == "jax":
        assert factor(namespace, scheme, np.stack([SIGMA, -SIGMA]), jitter=True).succeeded[0]
    else:
        with pytest.raises(choldiff.NotPositiveDefinite, match="even with"):
            factor(namespace, scheme, -SIGMA, jitter=True)


@pytest.mark.parametrize("namespace", ["torch", "jax"])
@pytest.mark.parametrize("scheme", SCHEMES)
def test_derivatives_hold_the_jitter_fixed(scheme, namespace):
    singular, b = np.array([[1.0, -1, 0], [-1, 2, -1], [0, -1, 1]]) - 5e-5 * np.eye(3), np.eye(3)[0]
    module, added = (
        NAMESPACES[namespace],
        float(factor("numpy", scheme, singular, jitter=True).added),
    )
    array, grad = (
        (torch.tensor, torch.func.grad) if namespace == "torch" else (jax.numpy.array, jax.grad)
    )
    make = {"sparse": lambda *a, **how: module.factor_sparse(analysis_of(3), *a, **how)}
    make |= {"blocks": module.factor_block_tridiagonal, "banded upper": module.factor_banded}
    make |= {"banded": partial(module.factor_banded, lower=True), "dense": module.factor}
    make |= {"dense upper": partial(module.factor, upper=True)}

    def gradient(sigma, jitter):
        def loss(*a):
            f = make[scheme](*a, jitter=jitter)
            return f.logdet() + f.solve(array(b))[1]

        return grad(loss)(*map(array, parts(stored(scheme, sigma))))

    assert added > 0
    expected = gradient(singular + added * np.eye(3), False)
    np.testing.assert_allclose(gradient(singular, True), expected, rtol=1e-9)


@pytest.mark.parametrize("namespace", NAMESPACES)
def test_long_sums_in_single_precision(namespace):
    band = np.repeat(np.float32([[2.5], [-1]]), 10**7, 1)
    assert round(float(NAMESPACES[namespace].factor_banded(band, lower=True).logdet())) == 6931472


@pytest.mark.parametrize("namespace", NAMESPACES)
def test_vectors_for_a_batch_are_told_to_become_columns(namespace):
    module, batch, rows = NAMESPACES[namespace], np.stack([SIGMA] * 2), np.ones((2, 3))
    calls = [factor(namespace, scheme, batch).solve for scheme in SCHEMES]
    calls.append(lambda v: module.cholesky_update(batch, v))
    calls.append(lambda x: module.matmul_sparse(analysis_of(3), stored("sparse", batch), x))
    for call in [*calls, lambda b: choldiff.solve(batch, b)]:
        with pytest.raises(ValueError, match=r"pass \w\[\.\.\., None\]"):
            call(rows)
        assert call(rows[..., None]).shape[:2] == (2, 3)


def samples(schemes=SCHEMES):
    """One object of each kind that can be pickled, all for SIGMA."""
    made = {
        (space, scheme): factor(space, scheme, SIGMA) for space in NAMESPACES for scheme in schemes
    }
    return made | {
        "scipy": choldiff.sparse.cholesky(sp.csr_array(SIGMA)),
        "analysis": analysis_of(3),
    }


@pytest.mark.parametrize(
    "source",
    [
        lambda: pickle.loads((DATA / "version-1.pickle").read_bytes()),
        lambda: pickle.loads(pickle.dumps(samples())),
        lambda: {name: copy.copy(x) for name, x in samples().items()},
        lambda: copy.deepcopy(samples()),
    ],
    ids=["version 1", "pickle", "copy", "deep copy"],
)
def test_pickles_and_copies_are_whole(source, request):
    found = source()
    expected = samples(FIRST_SCHEMES if "version" in request.node.name else SCHEMES)
    assert {key: type(x) for key, x in found.items()} == {
        key: type(x) for key, x in expected.items()
    }
    for objects in found, expected:
        objects["analysis"] = choldiff.factor_sparse(objects["analysis"], stored("sparse", SIGMA))
    for name, f in found.items():
        np.testing.assert_allclose(f.solve(np.array([6.0, 5, 3])), 1)
        for values in zip(parts(f.values), parts(expected[name].values), strict=True):
            np.testing.assert_allclose(*values)
    assert found["scipy"].refactor(sp.csr_array(4 * SIGMA)).logdet() == pytest.approx(np.log(256))


@pytest.mark.parametrize("namespace", NAMESPACES)
@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_complex_factor_can_be_copied(scheme, namespace):
    sigma = SIGMA + 0.5j * (np.eye(3, k=1) - np.eye(3, k=-1))
    factors = [factor(namespace, scheme, sigma)]
    if (namespace, scheme) == ("torch", "dense"):
        factors.append(choldiff.torch.factor(torch.tensor(sigma.conj()).conj()))
    for f in factors:
        for same in copy.deepcopy(f), pickle.loads(pickle.dumps(f)):
            np.testing.assert_allclose(same.solve(sigma), np.eye(3), atol=1e-14)


def test_a_copy_of_stacked_sparse_factors_keeps_their_patterns_or_is_refused():
    def stacked(*pairs):
        patterns = (sp.coo_array((np.ones(4), ([0, 1, 2, i], [0, 1, 2, j]))) for i, j in pairs)
        analyses = (choldiff.sparse.Analysis(a, "natural") for a in patterns)
        factors = [choldiff.jax.factor_sparse(x, np.array([2.0, 3, 4, 1])) for x in analyses]
        return jax.tree.map(lambda *leaves: jax.numpy.stack(leaves), *factors)

    alike = stacked((1, 0), (1, 0))
    np.testing.assert_allclose(copy.deepcopy(alike).logdet(), alike.logdet())
    with pytest.raises(ValueError, match="different patterns"):
        copy.deepcopy(stacked((1, 0), (2, 1)))


@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_pytorch_factor_of_zeros_has_failed_and_only_a_gradient_of_zero_passes(scheme):
    flat, tree = torch.utils._pytree.tree_flatten(factor("torch", scheme, SIGMA))
    leaves = [torch.zeros_like(a).requires_grad_() if a.is_floating_point() else a for a in flat]
    f, b = tree.unflatten(leaves), torch.ones(3, dtype=torch.float64, requires_grad=True)
    assert not f.succeeded and f.inverse_diagonal().isnan().all()
    for y, x in (f.logdet(), leaves[1]), (f.solve(b), leaves[0]), (f.solve_adjoint(b), leaves[1]):
        assert y.isnan().all()
        for weight in 0, 1:
            (gradient,) = torch.autograd.grad(y, x, torch.full_like(y, weight), retain_graph=True)
            assert gradient.isnan().any() if weight else not gradient.any()


def test_the_unversioned_pickle_of_a_band_opens():
    f = pickle.loads((DATA / "banded-factor-96cbfd6.pickle").read_bytes())
    np.testing.assert_allclose(f.solve([6, 5, 3]), 1)
    np.testing.assert_allclose(f.product(f.solve_triangular([6, 5, 3])), [6, 5, 3])


def test_a_later_version_is_refused():
    load, (version, *rest) = choldiff.factor(SIGMA).__reduce__()
    with pytest.raises(ValueError, match="upgrade"):
        load(version + 1, *rest)


def test_the_stub_lists_the_extensions_operations():
    stub = ast.parse(Path(_operations.__file__).with_suffix(".pyi").read_text())
    listed = {
        c.name: [m.targets[0].id for m in c.body] for c in stub.body if isinstance(c, ast.ClassDef)
    }
    enums = ("Operation", "Kind", "Scheme", "Form", "Flag", "Length")
    assert listed == {name: list(getattr(_operations, name).__members__) for name in enums}


@pytest.mark.parametrize("namespace", NAMESPACES)
def test_jitter_neither_overflows_nor_needs_a_diagonal(namespace):
    jittered = NAMESPACES[namespace].jittered_cholesky
    assert float(jittered(np.float32(1e37) * np.eye(50, dtype="f"))[1]) == 0
    l, added = jittered(np.zeros((2, 2)), multiples=[0.25], scale=16.0)
    assert float(added) == 4 and np.asarray(l).tolist() == [[2, 0], [0, 2]]


@pytest.mark.parametrize("scale", [0.0, -1.0, np.nan])
def test_a_traced_scale_that_is_not_positive_adds_nothing(scale):
    for singular in np.ones((2, 2)), np.zeros((2, 2)):
        assert np.isnan(choldiff.jax.jittered_cholesky(singular, scale=np.array(scale))[1])
        with pytest.raises(choldiff.NotPositiveDefinite, match="scale of its jitter"):
            choldiff.torch.jittered_cholesky(singular, scale=torch.tensor(scale))
    l, _ = choldiff.torch.jittered_cholesky(4 * np.eye(2), scale=torch.tensor(scale))
    assert l.tolist() == [[2, 0], [0, 2]]


def test_a_failed_matrix_leaves_the_others_their_jitter():
    def logdet(scale):
        l, added = choldiff.jax.jittered_cholesky(scale * np.stack([np.ones((2, 2)), -np.eye(2)]))
        return 2 * jax.numpy.log(l[0].diagonal()).sum(), added

    _, slope, added = jax.jvp(logdet, (1.0,), (1.0,), has_aux=True)
    assert slope == pytest.approx(2, rel=1e-3) and added[0] == 1e-12 and np.isnan(added[1])


def test_a_list_takes_the_precision_of_its_tensor():
    f = choldiff.torch.factor_banded(torch.ones(1, 1, dtype=torch.float64))
    assert f.solve([0.1]).item() == 0.1
    updated = choldiff.torch.cholesky_update(torch.ones(1, 1, dtype=torch.float64), [0.1])
    assert updated.item() == pytest.approx(1.01**0.5, rel=1e-15)


@pytest.mark.parametrize("upper", [False, True])
def test_pytorchs_inverse_takes_any_complex_diagonal(upper):
    l = torch.tensor([[2 + 1j, 0], [1 - 1j, -3]], dtype=torch.complex128)
    given = (l.mH.resolve_conj() if upper else l).requires_grad_()
    torch.testing.assert_close(choldiff.torch.cholesky_inverse(given, upper), (l @ l.mH).inverse())
    assert torch.autograd.gradcheck(
        choldiff.torch.cholesky_inverse, (given, upper), check_forward_ad=True
    )
