"""What the examples on CO₂ share: the readings, a Gaussian process's covariance, and the timing.

The readings are by Keeling and Whorf, and in the public domain; see gp/co2.csv.
"""

import argparse
import time
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

# The logarithms of: the trend's size and length, the season's size and sharpness, and the noise.
FIRST_GUESS = np.log([30.0, 30.0, 3.0, 1.0, 0.5])


def weekly() -> tuple[NDArray[Any], NDArray[Any]]:
    """Each week's calendar year, with its fraction, and its reading, or NaN for none."""
    ppm = np.genfromtxt(Path(__file__).parent / "gp" / "co2.csv", delimiter=",")[1:, 1]
    return 1958.24 + np.arange(len(ppm)) * 7 / 365.25, ppm


def problem() -> tuple[NDArray[Any], NDArray[Any], int]:
    """The weeks between each two readings, the readings less their mean, and the steps to take."""
    parser = argparse.ArgumentParser(description="Fits a Gaussian process to the CO₂ readings.")
    parser.add_argument("--readings", type=int, default=1500, help="how many, from the first")
    parser.add_argument("--steps", type=int, default=40, help="of the optimizer")
    args = parser.parse_args()
    if min(args.readings, args.steps) < 1:
        parser.error("both numbers must be positive")
    _, ppm = weekly()
    weeks = np.flatnonzero(~np.isnan(ppm))[: args.readings]
    return np.abs(weeks[:, None] - weeks), ppm[weeks] - ppm[weeks].mean(), args.steps


def covariance(xp: Any, theta: Any, years: Any) -> Any:
    """At each time apart. `xp` is the framework's array module."""
    trend, length, season, sharpness, noise = xp.exp(theta)
    slow = trend**2 * xp.exp(-((years / length) ** 2) / 2)
    yearly = season**2 * xp.exp(-2 * (xp.sin(np.pi * years) * sharpness) ** 2)
    return slow + yearly + xp.where(years == 0, noise**2, 0.0)


def years_apart(lags: NDArray[Any]) -> NDArray[Any]:
    return np.arange(lags.max() + 1) * 7 / 365.25


def compare(
    fit: Callable[[], float], accelerate: Callable[[], AbstractContextManager[Any]]
) -> None:
    """Runs the same `fit`, which returns the log-likelihood, without choldiff and with it."""
    seconds = []
    for name, mode in (("without choldiff", nullcontext), ("with choldiff", accelerate)):
        with mode():
            start = time.perf_counter()
            result = fit()
            seconds.append(time.perf_counter() - start)
        print(f"{name:>16}: {seconds[-1]:6.2f} s, log-likelihood {result:.6f}")
    print(f"{seconds[0] / seconds[1]:.1f} times as fast")
