"""Fits a linear mixed model by REML with exact gradients, as lme4 does without them.

The model is log(unemployment) ~ latitude + (latitude | state), for the US counties. It needs JAX,
SciPy and Matplotlib. The data are public: see counties.csv.
"""

import argparse
from typing import Any, NamedTuple

import choldiff.jax
import jax
import jax.numpy as jnp
import matplotlib.pyplot as plt
import numpy as np
import scipy.optimize
import scipy.sparse as sp
from choldiff.sparse import Analysis
from counties import Array, Counties

jax.config.update("jax_enable_x64", True)


class Term(NamedTuple):
    """(covariates | group): each group has a random effect for each column of covariates."""

    group: Array
    covariates: Array

    def design(self) -> Any:
        """Z, with a group's effects side by side."""
        levels, level = np.unique(self.group, return_inverse=True)
        membership = sp.eye_array(len(levels), format="csr")[level]
        rows = sp.kron(membership, np.ones((1, self.covariates.shape[1])), "csr")
        rows.data = self.covariates.ravel().astype(float)
        return rows


class Model:
    """y = Xβ + Zb + noise, where the effects of a term's group have covariance σ²ΛΛᵀ.

    Given y, the effects have precision (ZᵀZ + P)/σ², where P has a block (ΛΛᵀ)⁻¹ for each group.
    As in lme4, θ holds the lower triangle of each Λ, column by column.
    """

    def __init__(self, y: Array, x: Array, terms: list[Term]) -> None:
        self.widths = [term.covariates.shape[1] for term in terms]
        self.groups = [len(np.unique(term.group)) for term in terms]
        z, xy = sp.hstack([term.design() for term in terms], "csr"), np.column_stack([x, y])
        self.z_xy, self.xy_xy, self.freedom = z.T @ xy, xy.T @ xy, len(y) - x.shape[1]
        self.start = np.concatenate([np.eye(q)[np.triu_indices(q)] for q in self.widths])

        # The assembly. P is linear in the entries of its blocks, so each entry has a fixed matrix.
        matrices = [z.T @ z, *(self.repeated(unit) for unit in np.eye(len(self.start)))]
        self.analysis = Analysis(matrices, "auto")
        self.values = np.array([self.analysis.values(a) for a in matrices])

    def triangles(self, theta: Any) -> list[Any]:
        ends = np.cumsum([q * (q + 1) // 2 for q in self.widths])
        parts = zip(self.widths, jnp.split(theta, ends[:-1]), strict=True)
        return [jnp.zeros((q, q)).at[np.triu_indices(q)].set(part).T for q, part in parts]

    def repeated(self, entries: Array) -> Any:
        """The lower triangle of P, from those of its blocks."""
        pairs = zip(self.groups, self.triangles(entries), strict=True)
        return sp.block_diag([sp.kron(sp.eye_array(m), np.asarray(a), "coo") for m, a in pairs])

    def solution(self, theta: Any) -> tuple[Any, Any, Any]:
        """The REML criterion, which is −2 times the restricted log-likelihood, and then β and b."""
        roots = [choldiff.jax.factor(root @ root.T) for root in self.triangles(theta)]
        blocks = [
            root.selected_inverse().T[np.triu_indices(q)]
            for root, q in zip(roots, self.widths, strict=True)
        ]
        f = choldiff.jax.factor_sparse(
            self.analysis, jnp.concatenate([jnp.ones(1), *blocks]) @ self.values
        )

        # Eliminating b leaves a small dense problem for β. Its last pivot is the residual's norm.
        solved = f.solve(self.z_xy)
        l = choldiff.jax.cholesky(self.xy_xy - self.z_xy.T @ solved)
        beta = jax.scipy.linalg.solve_triangular(l[:-1, :-1].T, l[-1, :-1])
        prior = sum(m * root.logdet() for m, root in zip(self.groups, roots, strict=True))
        criterion = f.logdet() + prior + 2 * jnp.log(l.diagonal()[:-1]).sum()
        criterion += self.freedom * (1 + jnp.log(2 * np.pi * l[-1, -1] ** 2 / self.freedom))
        return criterion, beta, solved @ jnp.append(-beta, 1)

    def fit(self) -> Any:
        """SciPy's result, whose `x` is θ and whose `fun` is the criterion."""
        step = jax.jit(jax.value_and_grad(lambda theta: self.solution(theta)[0]))
        # A singular Λ has no inverse, so its diagonal stays a little above zero.
        bounds = [(1e-4 if is_diagonal else None, None) for is_diagonal in self.start]
        # Much below this gradient, a step changes the criterion by less than its rounding error.
        options = {"ftol": 1e-13, "gtol": 2e-4}
        return scipy.optimize.minimize(step, self.start, jac=True, bounds=bounds, options=options)


def draw(path: str, counties: Counties, term: Term, beta: Array, effects: Array) -> None:
    figure, axes = plt.subplots(figsize=(9, 5.5), layout="constrained")
    latitude = counties.places[:, 1]
    axes.scatter(latitude, counties.rates, s=4, color="0.7", label="a county")
    for k, (state, b) in enumerate(zip(np.unique(term.group), effects.reshape(-1, 2), strict=True)):
        own = term.group == state
        fitted, label = (
            np.exp(term.covariates[own] @ (beta + b)),
            None if k else "a state's fitted line",
        )
        axes.plot(latitude[own], fitted, color="C0", linewidth=1.2, label=label)
    axes.plot(latitude, np.exp(term.covariates @ beta), color="C3", label="the fixed effects")
    axes.set(xlabel="degrees north", ylabel="percent unemployed", yscale="log")
    axes.set_yticks([2, 5, 10, 20], ["2", "5", "10", "20"])
    axes.minorticks_off()
    axes.set_title("Unemployment by county: a random intercept and slope for each state")
    axes.legend(frameon=False)
    figure.supxlabel("Data: US Bureau of Labor Statistics and US Census Bureau", size="small")
    figure.savefig(path, dpi=110)


def main() -> None:
    parser = argparse.ArgumentParser(description="Fits a mixed model to US unemployment by county.")
    parser.add_argument("-o", "--output", default="mixed_model.png", help="the picture")
    args, counties = parser.parse_args(), Counties.read()
    x = np.column_stack([np.ones(len(counties.rates)), (counties.places[:, 1] - 38) / 10])
    term = Term(counties.fips // 1000, x)
    model = Model(np.log(counties.rates), x, [term])
    fit = model.fit()
    _, beta, effects = map(np.asarray, model.solution(fit.x))
    print(f"{fit.nfev} gradients: {fit.message}")
    print(f"REML criterion {fit.fun:.4f}, θ = {fit.x.round(4)}, β = {beta.round(4)}")
    draw(args.output, counties, term, beta, effects)
    print(f"wrote {args.output}")


if __name__ == "__main__":
    main()
