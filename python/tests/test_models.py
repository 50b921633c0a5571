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


def test_a_sliding_window_forecasts_as_a_fresh_process_does(example, tmp_path, monkeypatch):
    window, co2 = example("sliding_window"), example("co2")
    years, ppm = (a[1000:1100] for a in co2.weekly())
    mean, sd = window.forecasts(years, ppm - 340, 40)
    sigma = co2.covariance(np, window.THETA, abs(years[-41:, None] - years[-41:]))
    weights = np.linalg.solve(sigma[:-1, :-1], sigma[-1, :-1])
    assert mean[-1] == pytest.approx(weights @ (ppm[-41:-1] - 340), rel=1e-8)
    assert sd[-1] ** 2 == pytest.approx(sigma[-1, -1] - weights @ sigma[-1, :-1], rel=1e-8)
    monkeypatch.setattr("sys.argv", ["window", "--width=60", f"--plot={tmp_path}/window.svg"])
    window.main()
    assert "forecast" in (tmp_path / "window.svg").read_text(encoding="utf-8")


def test_the_square_root_filter_agrees_with_one_that_carries_the_covariance(example):
    model, theta = example("square_root_filter"), np.log([0.5, 0.4, 0.6])
    steps, ppm = (a[:100] for a in model.monthly())
    assert np.isnan(ppm).any() and len(set(steps[1:].round(6))) > 1

    def plain(theta):
        x, p, total, (slope, season, noise) = (
            model.FIRST_STATE,
            100 * np.eye(4),
            0,
            np.exp(2 * theta),
        )
        for dt, y in zip(steps, ppm, strict=True):
            f, q = np.eye(4), season * dt * np.eye(4)
            f[0, 1], f[2:, 2:] = dt, scipy.linalg.expm(2 * np.pi * dt * np.array([[0, 1], [-1, 0]]))
            q[:2, :2] = slope * np.array([[dt**3 / 3, dt**2 / 2], [dt**2 / 2, dt]])
            x, p = f @ x, f @ p @ f.T + q
            if not np.isnan(y):
                cross, error = p @ model.READS, y - model.READS @ x
                s = model.READS @ cross + noise
                x, p = x + cross * error / s, p - np.outer(cross, cross) / s
                total += (np.log(2 * np.pi * s) + error**2 / s) / 2
        return total

    value, gradient = jax.value_and_grad(model.loss)(theta, steps, ppm)
    slopes = [(plain(theta + h) - plain(theta - h)) / 2e-5 for h in 1e-5 * np.eye(3)]
    assert float(value) == pytest.approx(plain(theta), rel=1e-10)
    np.testing.assert_allclose(gradient, slopes, rtol=1e-5)
