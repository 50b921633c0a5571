"""The value and gradient of three models in JAX, against the usual way to write each. Prints CSV.

    pip install . jax scipy matplotlib sparsax
    python benches/models.py [--cases blocks2x100000 root4 laplace]

`blocksDxT` is a state-space likelihood, against a Kalman filter in `scan`. `rootD` is a square-root
filter, against the same with QR. `laplace` is the spatial example, against the same on sparsax.
Each is in f64 on one thread, and includes its assembly. Linux only.
"""

import argparse
import sys
from collections.abc import Callable
from contextlib import nullcontext
from functools import partial
from pathlib import Path
from typing import Any

from racing import prepare, race

prepare(threads=1)

import choldiff.jax  # noqa: E402
import jax  # noqa: E402
import jax.numpy as jnp  # noqa: E402
import numpy as np  # noqa: E402
from jax.scipy.linalg import solve_triangular  # noqa: E402

CASES = "blocks2x100000 blocks2x1000000 blocks10x20000 root4 root32 laplace"
# The rival's loss, ours, and the parameters of both.
Case = tuple[Callable[[Any], Any], Callable[[Any], Any], Any]


def state_space(d: int, steps: int) -> tuple[Any, Any]:
    """Readings y = Hx + noise, and F, H and the logarithms of the two noises' variances.

    The state x moves by x ← Fx + noise, from zero. A reading has half as many numbers as it.
    """
    rng, m = np.random.default_rng(1), max(d // 2, 1)
    f = 0.9 * np.linalg.qr(rng.standard_normal((d, d)))[0]
    return jnp.asarray(rng.standard_normal((steps, m))), (
        f,
        rng.standard_normal((m, d)),
        np.zeros(d),
        np.zeros(m),
    )


def by_kalman_filter(y: Any, parameters: Any) -> Any:
    f, h, log_q, log_r = parameters
    q, r = jnp.diag(jnp.exp(log_q)), jnp.diag(jnp.exp(log_r))

    def step(state: Any, reading: Any) -> Any:
        mean, covariance = state
        l = jnp.linalg.cholesky(h @ covariance @ h.T + r)
        gain, error = (
            solve_triangular(l, b, lower=True) for b in (h @ covariance, reading - h @ mean)
        )
        state = f @ (mean + error @ gain), f @ (covariance - gain.T @ gain) @ f.T + q
        return state, 2 * jnp.log(l.diagonal()).sum() + error @ error

    return jax.lax.scan(step, (jnp.zeros(len(f)), q), y)[1].sum()


def by_blocks(y: Any, parameters: Any) -> Any:
    (f, h, log_q, log_r), steps = parameters, len(y)
    q, r = jnp.diag(jnp.exp(-log_q)), jnp.exp(-log_r)
    diagonal = q + h.T * r @ h + (jnp.arange(steps) < steps - 1)[:, None, None] * (f.T @ q @ f)
    factor = choldiff.jax.factor_block_tridiagonal(diagonal, jnp.tile(-q @ f, (steps - 1, 1, 1)))
    whitened = factor.solve_triangular((y * r @ h).ravel())
    return (
        factor.logdet()
        + steps * (log_q.sum() + log_r.sum())
        + (y * y * r).sum()
        - whitened @ whitened
    )


def by_roots(triangle: Callable[[Any], Any], y: Any, parameters: Any) -> Any:
    """The array form of the square-root filter, which takes one `triangle` a step."""
    f, h, log_q, log_r = parameters
    (m, d), q, r = h.shape, jnp.diag(jnp.exp(log_q / 2)), jnp.diag(jnp.exp(log_r / 2))

    def step(state: Any, reading: Any) -> Any:
        mean, root = state
        l = triangle(
            jnp.block([[r, h @ root, jnp.zeros((m, d))], [jnp.zeros((d, m)), f @ root, q]])
        )
        error = solve_triangular(l[:m, :m], reading - h @ mean, lower=True)
        return (f @ mean + l[m:, :m] @ error, l[m:, m:]), jnp.log(
            l.diagonal()[:m] ** 2
        ).sum() + error @ error

    return jax.lax.scan(step, (jnp.zeros(d), q), y)[1].sum()


def laplace() -> Case:
    import sparsax

    sys.path.insert(0, str(Path(__file__).parents[1] / "examples"))
    import spatial_model
    from counties import Counties

    every = Counties.read()
    counties = spatial_model.connected(every, every.rates > 0)
    ours, theirs = spatial_model.Model(counties), spatial_model.Model(counties)
    upper = ours.analysis.matrix(ours.r + 1e-300).tocoo()
    i, j = (k[upper.row >= upper.col].astype(np.int32) for k in (upper.col, upper.row))

    class OnSparsax:
        def __init__(self, tau: Any, curvature: Any) -> None:
            self.values = (tau * jnp.asarray(ours.r)).at[ours.analysis.diagonal].add(curvature)

        def solve(self, b: Any) -> Any:
            return sparsax.solve(i, j, self.values, b)

        def logdet(self) -> Any:
            return sparsax.logdet(i, j, self.values, len(ours.y))

    vars(theirs)["factor"] = OnSparsax
    return theirs.loss, ours.loss, spatial_model.FIRST_GUESS


def case_of(name: str) -> Case:
    if name.startswith("blocks"):
        y, parameters = state_space(*map(int, name.removeprefix("blocks").split("x")))
        return partial(by_kalman_filter, y), partial(by_blocks, y), parameters
    if name.startswith("root"):
        y, parameters = state_space(int(name.removeprefix("root")), 500)
        by_qr = partial(by_roots, lambda m: jnp.linalg.qr(m.T, "r").T, y)
        return by_qr, partial(by_roots, choldiff.jax.cholesky_gram, y), parameters
    return laplace()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", nargs="+", default=CASES.split())
    parser.add_argument("--seconds", type=float, default=1.5, help="at least, for each row")
    args = parser.parse_args()
    print("case,rival_ms,choldiff_ms,gain,choldiff_megabytes")
    for name in args.cases:
        *losses, given = case_of(name)
        parameters = jax.device_put(given)
        steps = [jax.jit(jax.value_and_grad(loss)).lower(parameters).compile() for loss in losses]
        for found, expected in zip(
            *(jax.tree.leaves(step(parameters)) for step in steps), strict=True
        ):
            np.testing.assert_allclose(found, expected, rtol=1e-6, atol=1e-6 * abs(expected).max())
        runs = [
            partial(lambda step, x: jax.block_until_ready(step(x)), step, parameters)
            for step in steps
        ]
        theirs, ours = race([(nullcontext, run) for run in runs], args.seconds)
        memory = getattr(steps[1].memory_analysis(), "temp_size_in_bytes", 0) / 1e6
        print(
            f"{name},{theirs * 1e3:.3g},{ours * 1e3:.3g},{theirs / ours:.2f},{memory:.3g}",
            flush=True,
        )


if __name__ == "__main__":
    main()
