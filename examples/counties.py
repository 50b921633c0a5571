"""Fits a conditional autoregression to the unemployment rates of the US counties, and maps it.

The logarithm of a county's rate is a common mean, plus a spatial effect, plus noise. The effects
have Leroux's precision τ(ρ(D − W) + (1 − ρ)I), where W marks neighbours and D counts them. Islands
have none, which would make D − ρW singular.

It needs SciPy and Matplotlib. The data are public: see counties.csv.
"""

import argparse
import csv
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import choldiff.sparse
import matplotlib.pyplot as plt
import numpy as np
import scipy.optimize
import scipy.sparse as sp
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]

# The logarithms of the weights of D − W and of I, that of the noise's precision, and the mean.
FIRST_GUESS = np.array([2.0, -2.0, 4.0, 2.0])

# The states that the map moves: each one's code, name, scale and new centre.
INSETS = [
    (2, "Alaska", 0.35, (-117, 26)),
    (15, "Hawaii", 1, (-104, 24)),
    (72, "Puerto Rico", 4, (-73, 24)),
]


class Counties(NamedTuple):
    fips: Array
    places: Array
    rates: Array
    laplacian: Any

    @staticmethod
    def read() -> "Counties":
        with (Path(__file__).parent / "counties.csv").open(encoding="utf-8") as file:
            rows = list(csv.DictReader(line for line in file if not line.startswith("#")))
        index = {row["fips"]: k for k, row in enumerate(rows)}
        pairs = [
            (k, index[other]) for k, row in enumerate(rows) for other in row["borders"].split()
        ]
        w = sp.coo_array((np.ones(len(pairs)), np.transpose(pairs)), shape=(len(rows),) * 2)
        return Counties(
            np.array([int(row["fips"]) for row in rows]),
            np.array([[float(row["longitude"]), float(row["latitude"])] for row in rows]),
            np.array([float(row["percent"]) for row in rows]),
            sp.csc_array(sp.diags_array((w + w.T).sum(0)) - w - w.T),
        )


class Model:
    def __init__(self, counties: Counties) -> None:
        self.y, self.laplacian = np.log(counties.rates), counties.laplacian
        self.identity = sp.eye_array(len(self.y), format="csc")
        # Every matrix below has this pattern, so one analysis serves them all.
        self.first = choldiff.sparse.cholesky(self.laplacian + self.identity)

    def factor(self, spatial: float, own: float) -> choldiff.sparse.Factor:
        return self.first.refactor(spatial * self.laplacian + own * self.identity)

    def loss(self, theta: Array) -> tuple[float, Array]:
        """Minus the log-likelihood for each county, but for a constant, and its gradient."""
        (spatial, own, noise), r, n = np.exp(theta[:3]), self.y - theta[3], len(self.y)
        prior, posterior = self.factor(spatial, own), self.factor(spatial, own + noise)
        b = noise * r
        x = posterior.solve(b)
        twice = posterior.logdet() - prior.logdet() - n * theta[2] + b @ r - b @ x

        # One sweep for each factor gives the gradient with respect to its matrix.
        l_bar = posterior.logdet_rev() + posterior.solve_rev(x, -b)[0]
        posterior_bar = posterior.rev(l_bar, gradient="symmetric")
        both_bar = posterior_bar - prior.rev(prior.logdet_rev(), gradient="symmetric")
        gradient = [
            spatial * both_bar.multiply(self.laplacian).sum(),
            own * both_bar.trace(),
            noise * posterior_bar.trace() - n + b @ r - 2 * b @ x,
            2 * noise * (x - r).sum(),
        ]
        return twice / (2 * n), np.array(gradient) / (2 * n)

    def smoothed(self, theta: Array) -> tuple[Array, Array]:
        """Each county's log rate without its noise, and the standard deviation of that."""
        spatial, own, noise = np.exp(theta[:3])
        posterior = self.factor(spatial, own + noise)
        mean = theta[3] + posterior.solve(noise * (self.y - theta[3]))
        return mean, np.sqrt(posterior.selected_inverse().diagonal())


def draw(path: str, counties: Counties, mean: Array, sd: Array) -> None:
    places, states = counties.places.copy(), counties.fips // 1000
    insets = [inset for inset in INSETS if inset[0] in states]
    for state, _, scale, centre in insets:
        own = states == state
        places[own] = (places[own] - places[own].mean(0)) * scale + centre
    figure, panels = plt.subplots(2, figsize=(10, 11), layout="constrained")
    maps = [
        ("Unemployment by county, smoothed", np.exp(mean), "percent of the labour force", "YlOrRd"),
        ("Its uncertainty, from the selected inverse", 100 * sd, "percent of the rate", "viridis"),
    ]
    for axes, (title, values, unit, colours) in zip(panels, maps, strict=True):
        dots = axes.scatter(*places.T, c=values, s=14, cmap=colours, edgecolors="0.5", lw=0.15)
        dots.set_clim(*np.quantile(values, [0.002, 0.998]))
        figure.colorbar(dots, label=unit, shrink=0.7, extend="both")
        for _, name, _, (x, _) in insets:
            axes.text(x, 21, name, ha="center")
        axes.set(title=title, aspect=1.25)
        axes.set_axis_off()
    figure.supxlabel("Data: US Bureau of Labor Statistics and US Census Bureau", size="small")
    figure.savefig(path, dpi=110)


def main() -> None:
    parser = argparse.ArgumentParser(description="Smooths and maps US unemployment by county.")
    parser.add_argument("-o", "--output", default="counties.png", help="the picture")
    args, counties = parser.parse_args(), Counties.read()
    model = Model(counties)
    islands = (counties.laplacian.diagonal() == 0).sum()
    print(
        f"{len(model.y)} counties, {islands} with no neighbour; L has {model.first.L.nnz} entries"
    )
    slope = scipy.optimize.approx_fprime(FIRST_GUESS, lambda theta: model.loss(theta)[0])
    print(
        f"gradient against finite differences: {abs(slope - model.loss(FIRST_GUESS)[1]).max():.0e}"
    )

    fit = scipy.optimize.minimize(model.loss, FIRST_GUESS, jac=True, method="L-BFGS-B")
    spatial, own, noise = np.exp(fit.x[:3])
    print(f"{fit.nfev} gradients: {fit.message}")
    print(
        f"ρ = {spatial / (spatial + own):.4f}, τ = {spatial + own:.2f}, noise = {noise**-0.5:.3f}"
    )
    draw(args.output, counties, *model.smoothed(fit.x))
    print(f"wrote {args.output}")


if __name__ == "__main__":
    main()
