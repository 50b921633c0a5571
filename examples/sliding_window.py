"""Forecasts each CO₂ reading by a Gaussian process on the readings just before it.

At each step the window's factor loses its oldest row and gains a new one, in O(n²) flops.
"""

import argparse
from typing import Any

import choldiff
import co2
import numpy as np
from numpy.typing import NDArray

# The size and length of the trend, the size and sharpness of the season, and the noise.
THETA = np.log([30.0, 12.0, 3.0, 0.7, 0.45])


def forecasts(years: NDArray[Any], y: NDArray[Any], width: int) -> NDArray[Any]:
    """The mean and the standard deviation of each reading, given the `width` before it."""
    l: NDArray[Any] = np.zeros((0, 0))
    results = []
    for k, now in enumerate(years):
        first = max(k - width, 0)
        row = co2.covariance(np, THETA, now - years[first : k + 1])
        white = choldiff.solve_triangular(l, y[first:k])
        l = choldiff.cholesky_append(l, row[:-1, None], row[-1:, None])
        # The factor's new row is the forecast: its weights on the whitened past, and its spread.
        results.append((l[-1, :-1] @ white, l[-1, -1]))
        if len(l) > width:
            l = choldiff.cholesky_delete(l, 0)
    return np.array(results).T


def draw(years: NDArray[Any], ppm: NDArray[Any], mean: NDArray[Any], sd: Any, path: str) -> None:
    import matplotlib.pyplot as plt

    figure, (last, whole) = plt.subplots(2, figsize=(9, 6), layout="constrained")
    k = years > years[-1] - 4
    last.fill_between(years[k], (mean - 2 * sd)[k], (mean + 2 * sd)[k], alpha=0.3, label="± 2 sd")
    last.plot(years[k], mean[k], label="forecast")
    last.plot(years[k], ppm[k], "k.", markersize=3, label="reading")
    last.set(title="Mauna Loa CO₂, forecast one reading ahead", ylabel="ppm")
    last.legend()
    whole.plot(years, (ppm - mean) / sd, "k.", markersize=2)
    whole.set(xlabel="year", ylabel="error, in standard deviations")
    figure.savefig(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--width", type=int, default=300, help="the readings in the window")
    parser.add_argument("--plot", default="window.svg", help="the picture to write")
    args = parser.parse_args()
    if args.width < 1:
        parser.error("the width must be positive")
    years, ppm = co2.weekly()
    years, ppm = years[~np.isnan(ppm)], ppm[~np.isnan(ppm)]
    mean, sd = forecasts(years, ppm - ppm.mean(), args.width)
    error = ppm - ppm.mean() - mean
    print(f"median error {np.median(abs(error)):.2f} ppm")
    print(f"{np.mean(abs(error) < 2 * sd):.0%} of the readings are within two standard deviations")
    draw(years, ppm, mean + ppm.mean(), sd, args.plot)


if __name__ == "__main__":
    main()
