"""Fits a Gaussian process to the Mauna Loa CO₂ record in JAX, without choldiff and with it."""

import choldiff.jax
import co2
import jax
import jax.numpy as jnp
from jax.example_libraries.optimizers import adam

jax.config.update("jax_enable_x64", True)
weeks_apart, y, steps = co2.problem()
years = co2.years_apart(weeks_apart)


def log_likelihood(theta: jax.Array, lags: jax.Array) -> jax.Array:
    l = jnp.linalg.cholesky(co2.covariance(jnp, theta, years)[lags], symmetrize_input=False)
    z = jax.scipy.linalg.solve_triangular(l, y, lower=True)
    return -(z @ z + jnp.log(2 * jnp.pi * jnp.diagonal(l) ** 2).sum()) / 2


def fit() -> float:
    start, update, theta_of = adam(0.05)
    state, lags = start(jnp.array(co2.FIRST_GUESS)), jnp.array(weeks_apart)
    value_and_slope = jax.jit(jax.value_and_grad(log_likelihood))
    for step in range(steps):
        state = update(step, -value_and_slope(theta_of(state), lags)[1], state)
    return float(value_and_slope(theta_of(state), lags)[0])


if __name__ == "__main__":
    co2.compare(fit, choldiff.jax.accelerate)
