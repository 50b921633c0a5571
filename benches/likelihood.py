"""The value and gradient of log det Σ + yᵀΣ⁻¹y for sparse and banded Σ, in f64 on one thread.

    pip install . torch jax scipy sparsax
    python benches/likelihood.py

It prints CSV, with the best time of each contender. They take turns, and each call has new values.
sparsax is CHOLMOD through XLA's foreign function interface. Linux only.
"""

import os
import subprocess
import time
from collections.abc import Callable
from itertools import count
from typing import Any

# `figures` gives the flags of a build that it already has.
FLAGS = os.environ.get("BENCH_FLAGS", "--features sparse")
RUST = f"cargo bench -q {FLAGS} --bench likelihood".split()
subprocess.run([*RUST, "--no-run"], check=True)
os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
os.environ.update(JAX_ENABLE_X64="1", OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")

import choldiff.jax  # noqa: E402
import choldiff.sparse  # noqa: E402
import choldiff.torch  # noqa: E402
import jax  # noqa: E402
import numpy as np  # noqa: E402
import scipy.sparse as sp  # noqa: E402
import sparsax  # noqa: E402
import torch  # noqa: E402

# It runs once, and returns the seconds that it took.
Contender = Callable[[], float]
rust = subprocess.Popen(RUST, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, bufsize=1)


def race(case: str, seconds: float = 3, **contenders: Contender) -> None:
    best = {name: contender() for name, contender in contenders.items()}
    end = time.perf_counter() + seconds
    while time.perf_counter() < end:
        best = {name: min(best[name], contender()) for name, contender in contenders.items()}
    for name, least in best.items():
        print(f"{case},{name},{least * 1e6:.1f}", flush=True)


def timed(step: Callable[[Any], object], values: Any, convert: Callable[[Any], Any]) -> Contender:
    calls = count()

    def run() -> float:
        new = convert(values * (1 + 1e-6 * next(calls)))
        start = time.perf_counter()
        step(new)
        return time.perf_counter() - start

    return run


def in_jax(loss: Callable[[Any], Any], values: Any) -> Contender:
    step = jax.jit(jax.value_and_grad(loss))
    return timed(
        lambda x: step(x)[1].block_until_ready(),
        values,
        lambda x: jax.device_put(x).block_until_ready(),
    )


def in_rust(case: str) -> Contender:
    def run() -> float:
        assert rust.stdin and rust.stdout
        print(case, file=rust.stdin)
        return float(rust.stdout.readline())

    return run


def likelihood(factor: Any, y: Any) -> Any:
    return factor.logdet() + y @ factor.solve(y)


def sparse_loss(module: Any, a: Any, y: Any) -> Callable[[Any], Any]:
    analysis = choldiff.sparse.Analysis(a)
    return lambda x: likelihood(module.factor_sparse(analysis, x), y)


def on_grid(side: int) -> None:
    line = sp.diags_array([-1.0, 2.1, -1.0], offsets=[-1, 0, 1], shape=(side, side))
    a, y = sp.csc_array(sp.tril(sp.kronsum(line, line))).tocoo(), np.ones(side**2)
    ours, i, j = sparse_loss(choldiff.jax, a, y), a.col.astype(np.int32), a.row.astype(np.int32)

    def theirs(x: Any) -> Any:
        return sparsax.logdet(i, j, x, len(y)) + y @ sparsax.solve(i, j, x, y)

    np.testing.assert_allclose(jax.grad(ours)(a.data), jax.grad(theirs)(a.data), rtol=1e-8)
    contenders = {"jax": in_jax(ours, a.data), "sparsax": in_jax(theirs, a.data)}
    race(f"grid {side}", max(3, side / 20), **contenders, rust=in_rust(f"grid {side}"))


def on_band(n: int) -> None:
    ab, y = np.repeat([[5.0], [-1.0], [-1.0]], n, 1), np.ones(n)
    ours = in_jax(lambda x: likelihood(choldiff.jax.factor_banded(x, lower=True), y), ab)
    race(f"band {n}", jax=ours, rust=in_rust(f"band {n}"))


def on_three_unknowns(steps: int) -> None:
    a = sp.csc_array([[4.0, 0, 0], [2, 2, 0], [0, 1, 2]])
    each = jax.value_and_grad(sparse_loss(choldiff.jax, a, np.ones(3)))
    loop = jax.jit(lambda x: jax.lax.scan(lambda _, values: (None, each(values)), None, x)[1])
    many = a.data * np.linspace(1, 2, steps)[:, None]
    scan = timed(lambda x: jax.block_until_ready(loop(x)), many, jax.device_put)
    loss = sparse_loss(choldiff.torch, a, torch.ones(3, dtype=torch.float64))
    eager = timed(lambda x: loss(x).backward(), a.data, lambda x: torch.tensor(x).requires_grad_())
    race("3 unknowns", jax_scan=lambda: scan() / steps)
    race("3 unknowns", torch=eager)


print("case,contender,microseconds")
for grid_side in 9, 56, 400:
    on_grid(grid_side)
on_band(100_000)
on_three_unknowns(1000)
rust.communicate()
