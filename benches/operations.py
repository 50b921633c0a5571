"""What `accelerate()` gains or loses for one operation in PyTorch or JAX, at each size. Prints CSV.

    pip install . torch jax
    python benches/operations.py [--threads 2] [--types float32] [--sizes 40 8x1000 64x1x1000]

A size is n, or n x count, or n x count x columns. `outcome` is what the report says of the call.
With --always the thresholds are off, which is how they were found. Linux only.
"""

import argparse
import itertools
from collections.abc import Callable
from contextlib import nullcontext
from typing import Any

from racing import Contenders, prepare, race

SIZES = "2 4 8 16 32 48 64 72 96 128 256 1000 4x1000 32x250 64x1x1000 1000x1x1000"
OPERATIONS = ["cholesky", "solve_triangular", "cholesky_solve", "cholesky_inverse"]


def operands(size: str, dtype: str) -> tuple[Any, Any, Any]:
    """Σ, its factor with contiguous columns, and B."""
    import numpy as np

    n, count, columns = [*map(int, size.split("x")), 1, 1][:3]
    rng, batch = np.random.default_rng(1), (count,) * (count > 1)
    a, b = rng.standard_normal((*batch, n, n)), rng.standard_normal((*batch, n, columns))
    sigma = (a @ a.mT / n + np.eye(n)).astype(dtype)
    return sigma, np.ascontiguousarray(np.linalg.cholesky(sigma).mT).mT, b.astype(dtype)


def in_torch(operation: str, size: str, dtype: str, has_gradient: bool) -> Contenders:
    import choldiff.torch
    import torch

    sigma, l, b = (torch.from_numpy(a).requires_grad_(has_gradient) for a in operands(size, dtype))
    calls: dict[str, Callable[[], Any]] = {
        "cholesky": lambda: torch.linalg.cholesky(sigma),
        "solve_triangular": lambda: torch.linalg.solve_triangular(l, b, upper=False),
        "cholesky_solve": lambda: torch.cholesky_solve(b, l),
        "cholesky_inverse": lambda: torch.cholesky_inverse(l),
    }
    call, inputs = (
        calls[operation],
        {"cholesky": [sigma], "cholesky_inverse": [l]}.get(operation, [l, b]),
    )
    bar = call().detach()
    step = (lambda: torch.autograd.grad(call(), inputs, bar)) if has_gradient else call
    return [(nullcontext, step), (choldiff.torch.accelerate, step)]


def in_jax(operation: str, size: str, dtype: str, has_gradient: bool) -> Contenders:
    import choldiff.jax
    import jax
    from jax.scipy.linalg import cho_solve, solve_triangular

    arrays = [jax.numpy.asarray(a) for a in operands(size, dtype)]
    calls: dict[str, Callable[..., Any]] = {
        "cholesky": lambda sigma, _, __: jax.numpy.linalg.cholesky(sigma),
        "solve_triangular": lambda _, l, b: solve_triangular(l, b, lower=True),
        "cholesky_solve": lambda _, l, b: cho_solve((l, True), b),
    }

    def function(*arrays: Any) -> Any:
        y, pull = jax.vjp(calls[operation], *arrays)
        return pull(y)[slice(1) if operation == "cholesky" else slice(1, 3)] if has_gradient else y

    def compiled(mode: Any) -> Callable[[], object]:
        with mode():
            run = jax.jit(function).lower(*arrays).compile()
        return lambda: jax.block_until_ready(run(*arrays))

    return [(nullcontext, compiled(mode)) for mode in (nullcontext, choldiff.jax.accelerate)]


def measure(framework: str, case: tuple[str, str, str, bool], seconds: float) -> str:
    import choldiff

    with choldiff.Report() as report:
        contenders = {"torch": in_torch, "jax": in_jax}[framework](*case)
        with contenders[1][0]():
            contenders[1][1]()
    outcome = "+".join(sorted({"left" if row.why else "taken" for row in report.rows}))
    alone, ours = race(contenders, seconds)
    return f"{alone * 1e6:.1f},{ours * 1e6:.1f},{alone / ours:.2f},{outcome}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--frameworks", nargs="+", default=["torch", "jax"], choices=["torch", "jax"]
    )
    parser.add_argument("--operations", nargs="+", default=OPERATIONS, choices=OPERATIONS)
    parser.add_argument("--types", nargs="+", default=["float64"])
    parser.add_argument("--sizes", nargs="+", default=SIZES.split())
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--seconds", type=float, default=0.1, help="at least, for each row")
    parser.add_argument("--always", action="store_true", help="take every call from PyTorch")
    args = parser.parse_args()
    prepare(args.threads)
    if args.always:
        from choldiff.torch import _takeover

        _takeover.LEAST_WORK = 0
    print("framework,operation,type,gradient,size,alone_us,with_choldiff_us,gain,outcome")
    cases = itertools.product(
        args.frameworks, args.operations, args.types, (False, True), args.sizes
    )
    for framework, operation, dtype, has_gradient, size in cases:
        # JAX has no such function.
        if (framework, operation) != ("jax", "cholesky_inverse"):
            row = measure(framework, (operation, size, dtype, has_gradient), args.seconds)
            print(f"{framework},{operation},{dtype},{has_gradient},{size},{row}", flush=True)


if __name__ == "__main__":
    main()
