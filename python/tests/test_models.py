"""The examples' models, against lme4's values and against dense algebra."""

import importlib
import os
from pathlib import Path

import choldiff
import choldiff.sparse
import jax
import jax.numpy as jnp
import numpy as np
import pytest
import scipy.linalg
from numpy.testing import assert_allclose


@pytest.fixture
def example(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[2] / "examples")
    return importlib.import_module


def columns(name):
    if "CHOLDIFF_DATA" not in os.environ:
        pytest.skip("CHOLDIFF_DATA names no folder with lme4's data")
    return np.genfromtxt(Path(os.environ["CHOLDIFF_DATA"], name), delimiter=",", names=True)


def test_the_sleep_study_gets_lme4s_values(example):
    data, mixed = columns("sleepstudy.csv"), example("mixed_model")
    x = np.column_stack([np.ones(len(data)), data["Days"]])
    fit = mixed.Model(data["Reaction"], x, [mixed.Term(data["Subject"], x)]).fit()
    assert fit.fun == pytest.approx(1743.628272, abs=1e-6)
    assert_allclose(fit.x, [0.96674, 0.01517, 0.23091], atol=2e-5)


def test_the_lecture_evaluations_get_lme4s_values(example):
    data, mixed = columns("insteval.csv.gz"), example("mixed_model")
    x = np.column_stack([np.ones(len(data)), data["service"]])
    fit = mixed.Model(
        data["y"], x, [mixed.Term(data[name], x[:, :1]) for name in ("s", "d", "dept")]
    ).fit()
    assert fit.fun == pytest.approx(237733.834128, abs=1e-5)
    assert_allclose(fit.x, [0.27650, 0.43737, 0.07061], atol=1e-4)


def test_the_spatial_model_of_one_state_agrees_with_dense_algebra(example):
    spatial = example("spatial_model")
    every = spatial.Counties.read()
    iowa = spatial.connected(every, every.fips // 1000 == 19)
    model, n = spatial.Model(iowa), len(iowa.rates)
    # The effects that sum to zero, in an orthonormal basis.
    basis, r = scipy.linalg.null_space(np.ones((1, n))), iowa.laplacian.toarray()

    def joint(v, theta):
        (tau, shape), u = jnp.exp(theta[1:]), basis @ v
        data = jax.scipy.stats.gamma.logpdf(iowa.rates, shape, scale=jnp.exp(theta[0] + u) / shape)
        return -data.sum() + (tau * u @ r @ u - (n - 1) * theta[1]) / 2

    def laplace(theta):
        def step(v, _):
            return v - jnp.linalg.solve(
                jax.hessian(joint)(v, theta), jax.grad(joint)(v, theta)
            ), None

        v = jax.lax.scan(step, jnp.zeros(n - 1), length=12)[0]
        hessian = jax.hessian(joint)(v, theta)
        loss = (joint(v, theta) + jnp.linalg.slogdet(hessian)[1] / 2) / n
        return loss, (basis @ v, (basis @ jnp.linalg.inv(hessian) @ basis.T).diagonal())

    theta = spatial.FIRST_GUESS
    (loss, posterior), gradient = jax.jit(jax.value_and_grad(laplace, has_aux=True))(theta)
    found = jax.jit(jax.value_and_grad(model.loss))(theta)
    assert n == 99 and float(found[0]) == pytest.approx(float(loss), rel=1e-10)
    assert_allclose(found[1], gradient, rtol=1e-7)
    assert_allclose(jax.jit(model.posterior)(theta), posterior, atol=1e-10)


def test_rcond_exposes_every_singular_laplacian_that_factors(example):
    spatial = example("spatial_model")
    every = spatial.Counties.read()
    laplacian = spatial.connected(every, every.rates > 0).laplacian
    analysis, estimates = choldiff.sparse.Analysis([laplacian]), []
    for multiple in np.geomspace(1e-3, 1e3, 100):
        try:
            estimates.append(
                choldiff.factor_sparse(analysis, multiple * analysis.values(laplacian)).rcond()
            )
        except choldiff.NotPositiveDefinite:
            continue
    assert len(estimates) > 10 and max(estimates) < np.finfo(float).eps
