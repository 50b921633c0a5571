"""Fits a trend and a season to the CO₂ readings by a square-root Kalman filter, in JAX.

It takes the first week of each month. So the steps are of four or five weeks, and some readings are
missing. The state is the level, its slope, and the two phases of a yearly wave.
"""

from typing import Any

import choldiff.jax as cd
import co2
import jax
import jax.numpy as jnp
import numpy as np
from jax.scipy.linalg import block_diag
from numpy.typing import NDArray
from scipy.optimize import minimize

jax.config.update("jax_enable_x64", True)
READS, FIRST_STATE, FIRST_SD = np.array([1.0, 0, 1, 0]), np.array([315.0, 1, 0, 0]), 10.0


def monthly() -> tuple[NDArray[Any], NDArray[Any]]:
    """The years since the last time, and the reading, which may be NaN."""
    years, ppm = co2.weekly()
    first = np.flatnonzero(np.diff(np.floor(12 * years), prepend=0))
    return np.diff(years[first], prepend=years[0]), ppm[first]


def motion(dt: Any, slope_sd: Any, season_sd: Any) -> tuple[Any, Any]:
    """F, and a square root of the covariance of the noise, for a step of `dt` years."""
    cos, sin = jnp.cos(2 * np.pi * dt), jnp.sin(2 * np.pi * dt)
    f = block_diag(jnp.array([[1, dt], [0, 1]]), jnp.array([[cos, sin], [-sin, cos]]))
    trend = jnp.array([[dt / 3**0.5, 0], [3**0.5 / 2, 0.5]])
    return f, jnp.sqrt(dt) * block_diag(slope_sd * trend, season_sd * jnp.eye(2))


def loss(theta: Any, steps: NDArray[Any], ppm: NDArray[Any]) -> Any:
    """The negative log likelihood. `theta` has the logarithms of the three noises."""
    slope_sd, season_sd, reading_sd = jnp.exp(theta)

    def step(state: Any, given: Any) -> Any:
        (x, l), (dt, y) = state, given
        f, root_q = motion(dt, slope_sd, season_sd)
        x, m = f @ x, jnp.hstack([f @ l, root_q])
        # A missing reading reads nothing of the state, so the step only predicts.
        is_missing = jnp.isnan(y)
        reads = jnp.where(is_missing, 0.0, READS)
        # The factor of the joint covariance of the reading and the state is [s 0; gain l].
        joint = cd.cholesky_gram(jnp.block([[reading_sd, reads @ m], [jnp.zeros((4, 1)), m]]))
        z = (jnp.nan_to_num(y) - reads @ x) / joint[0, 0]
        term = jnp.where(is_missing, 0.0, jnp.log(joint[0, 0]) + (z**2 + np.log(2 * np.pi)) / 2)
        return (x + z * joint[1:, 0], joint[1:, 1:]), term

    return jax.lax.scan(step, (FIRST_STATE, FIRST_SD * np.eye(4)), (steps, ppm))[1].sum()


def main() -> None:
    steps, ppm = monthly()
    fit = minimize(jax.jit(jax.value_and_grad(loss)), np.zeros(3), (steps, ppm), jac=True)
    print(f"{len(ppm)} times, of which {np.isnan(ppm).sum()} have no reading")
    print(f"log likelihood {-fit.fun:.2f}")
    print(
        "noise in the slope {:.3f}, the season {:.3f} and a reading {:.3f}".format(*np.exp(fit.x))
    )


if __name__ == "__main__":
    main()
