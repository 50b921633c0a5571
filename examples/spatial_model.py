"""Fits a spatial model with a gamma likelihood by the Laplace approximation, and maps it.

A county's unemployment rate is gamma distributed, with shape φ and mean exp(μ + u). The effects u
have an intrinsic prior, whose precision is τ times the Laplacian R of the borders. That is
singular, as adding a constant to u changes nothing, so u is constrained to sum to zero.

It needs JAX, SciPy and Matplotlib. The data are public: see counties.csv.
"""

import argparse
from typing import Any

import choldiff.jax
import jax
import jax.numpy as jnp
import numpy as np
import scipy.optimize
import scipy.sparse as sp
from choldiff.sparse import Analysis
from counties import Array, Counties, draw
from jax.scipy.stats import gamma

jax.config.update("jax_enable_x64", True)

# θ is μ, log τ and log φ.
FIRST_GUESS = np.array([2.0, 2.0, 4.0])


def connected(counties: Counties, kept: Array) -> Counties:
    """The largest connected part of some counties. Each other part would need its own
    constraint.
    """
    rows = np.flatnonzero(kept)
    part = sp.csgraph.connected_components(counties.laplacian[rows][:, rows])[1]
    rows = rows[part == np.bincount(part).argmax()]
    laplacian = sp.csgraph.laplacian(-counties.laplacian[rows][:, rows])
    return Counties(counties.fips[rows], counties.places[rows], counties.rates[rows], laplacian)


class Model:
    def __init__(self, counties: Counties) -> None:
        self.y, self.analysis = counties.rates, Analysis([counties.laplacian])
        self.r = self.analysis.values(counties.laplacian)

    def factor(self, tau: Any, curvature: Any) -> Any:
        """Of τR + diag(curvature). The likelihood's curvature makes it positive definite."""
        values = (tau * jnp.asarray(self.r)).at[self.analysis.diagonal].add(curvature)
        return choldiff.jax.factor_sparse(self.analysis, values)

    def newton(self, theta: Any, u: Any) -> tuple[Any, Any, Any]:
        """A step towards the mode of u, the factor of its precision Q, and Q⁻¹1."""
        tau, shape = jnp.exp(theta[1:])
        curvature = shape * self.y * jnp.exp(-theta[0] - u)
        f = self.factor(tau, curvature)
        free, z = f.solve(jnp.stack([curvature * (u + 1) - shape, jnp.ones_like(u)], 1)).T
        # Conditioning on the sum, as in kriging, imposes the constraint and keeps Q sparse.
        return free - z * free.sum() / z.sum(), f, z

    def mode(self, theta: Any) -> Any:
        """The search is not differentiated. One more step from its end has the mode's
        derivative.
        """
        fixed, start = jax.lax.stop_gradient(theta), np.log(self.y) - np.log(self.y).mean()

        def step(state: Any) -> Any:
            u = self.newton(fixed, state[0])[0]
            return u, jnp.abs(u - state[0]).max()

        u, _ = jax.lax.while_loop(lambda state: state[1] > 1e-5, step, (start, 1.0))
        return self.newton(theta, u)[0]

    def loss(self, theta: Any) -> Any:
        """Minus the approximate log-likelihood for each county, but for a constant."""
        (tau, shape), u, n = jnp.exp(theta[1:]), self.mode(theta), len(self.y)
        _, f, z = self.newton(theta, u)
        data = gamma.logpdf(self.y, shape, scale=jnp.exp(theta[0] + u) / shape).sum()
        prior = ((n - 1) * theta[1] - tau * u @ self.analysis.matmul_sparse(self.r, u)) / 2
        # Within the constraint, Q's determinant is det Q times the mean of Q⁻¹1.
        return -(data + prior - (f.logdet() + jnp.log(z.mean())) / 2) / n

    def posterior(self, theta: Any) -> tuple[Any, Any]:
        """The mode of each u, and its marginal variance under the constraint."""
        u, f, z = self.newton(theta, self.mode(theta))
        return u, f.inverse_diagonal() - z**2 / z.sum()


def main() -> None:
    parser = argparse.ArgumentParser(description="Smooths and maps US unemployment by county.")
    parser.add_argument("-o", "--output", default="spatial_model.png", help="the picture")
    args, every = parser.parse_args(), Counties.read()
    counties = connected(every, every.rates > 0)
    model = Model(counties)
    step = jax.jit(jax.value_and_grad(model.loss))
    fit = scipy.optimize.minimize(step, FIRST_GUESS, jac=True, method="L-BFGS-B")
    u, variance = map(np.asarray, jax.jit(model.posterior)(fit.x))
    print(f"{len(u)} counties, {fit.nfev} gradients: {fit.message}")
    print(f"μ = {fit.x[0]:.3f}, τ = {np.exp(fit.x[1]):.2f}, φ = {np.exp(fit.x[2]):.1f}")
    draw(args.output, counties, fit.x[0] + u, np.sqrt(variance))
    print(f"wrote {args.output}")


if __name__ == "__main__":
    main()
