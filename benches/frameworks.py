"""What `accelerate()` gains for whole steps in PyTorch and JAX, with no other change. Prints CSV.

    pip install . torch jax gpytorch tinygp matplotlib
    python benches/frameworks.py [--threads 2] [--type float32] [--cases 500 8x1000 exact800]

A case is n, or n x count, for a factorization and its backward pass; or exactN or variationalN for
a training step of a Gaussian process with N points or inducing points. Linux only.
"""

import argparse
import os
import time
import warnings
from collections.abc import Callable
from contextlib import nullcontext
from typing import Any

Step = Callable[[], object]
CASES = "3 4x1000 8x1000 32x1000 64 256 500 1000 2000 4000 exact800 exact2000 variational500"


def operands(case: str, dtype: str) -> tuple[Any, Any]:
    """Σ and L̄, or a Gaussian process's inputs and readings."""
    import numpy as np

    rng = np.random.default_rng(1)
    if case[0].isalpha():
        x = rng.uniform(0, 10, int(case[5:]) if case.startswith("exact") else 1000)
        return x.astype(dtype), (np.sin(x) + rng.normal(0, 0.3, len(x))).astype(dtype)
    n, *batch = map(int, case.split("x"))
    a, b = rng.standard_normal((2, *batch, n, n))
    return (a @ a.mT / n + np.eye(n)).astype(dtype), np.tril(b).astype(dtype)


def in_gpytorch(case: str, x: Any, y: Any) -> Step:
    import torch

    if not hasattr(torch.jit, "script"):  # linear_operator 0.6.1 asks for it.
        vars(torch.jit)["script"] = lambda function: function
    import gpytorch

    kernel = gpytorch.kernels.ScaleKernel(gpytorch.kernels.MaternKernel(1.5))
    likelihood = gpytorch.likelihoods.GaussianLikelihood()
    if case.startswith("exact"):
        model = gpytorch.models.ExactGP(x, y, likelihood)
        objective = gpytorch.mlls.ExactMarginalLogLikelihood(likelihood, model)
    else:
        z, variational = torch.linspace(0, 10, int(case[11:])), gpytorch.variational
        model = gpytorch.models.ApproximateGP(None)
        posterior = variational.CholeskyVariationalDistribution(len(z))
        model.variational_strategy = variational.VariationalStrategy(model, z, posterior)
        objective = gpytorch.mlls.VariationalELBO(likelihood, model, len(y))
    model.kernel = kernel
    model.forward = lambda x: gpytorch.distributions.MultivariateNormal(0 * x[..., 0], kernel(x))
    optimizer = torch.optim.Adam(objective.to(x.dtype).parameters(), lr=1e-4)

    def step() -> None:
        optimizer.zero_grad()
        # Above 800 points GPyTorch would otherwise turn to conjugate gradients.
        with gpytorch.settings.max_cholesky_size(len(x)):
            (-objective(model(x), y)).backward()
        optimizer.step()

    return step


def in_torch(case: str, dtype: str) -> list[tuple[Any, Step]]:
    """The mode to run each contender in, and its step."""
    import choldiff.torch
    import torch

    x, y = map(torch.from_numpy, operands(case, dtype))

    def factor_and_back() -> object:
        return torch.autograd.grad(torch.linalg.cholesky(x.requires_grad_()), x, y)

    step = in_gpytorch(case, x, y) if case[0].isalpha() else factor_and_back
    return [(nullcontext, step), (choldiff.torch.accelerate, step)]


def in_jax(case: str, dtype: str) -> list[tuple[Any, Step]]:
    import choldiff.jax
    import jax
    import jax.numpy as jnp
    from tinygp import GaussianProcess, kernels

    x, y = map(jnp.asarray, operands(case, dtype))
    theta = jnp.zeros(3, dtype)

    def factor_and_back(_: Any, sigma: Any, l_bar: Any) -> Any:
        l, pull = jax.vjp(jnp.linalg.cholesky, sigma)
        return l, pull(l_bar)

    def loss(theta: Any, x: Any, y: Any) -> Any:
        size, length, noise = jnp.exp(theta)
        return -GaussianProcess(size * kernels.Matern32(length), x, diag=noise).log_probability(y)

    def compiled(mode: Any) -> Step:
        with mode():
            function = jax.value_and_grad(loss) if case[0].isalpha() else factor_and_back
            run = jax.jit(function).lower(theta, x, y).compile()
        return lambda: jax.block_until_ready(run(theta, x, y))

    return [(nullcontext, compiled(mode)) for mode in (nullcontext, choldiff.jax.accelerate)]


def race(contenders: list[tuple[Any, Step]], seconds: float) -> list[float]:
    """Each one's best time. They take turns, and a short step is repeated within its turn."""
    best, rounds, end = [float("inf")] * len(contenders), 0, time.perf_counter() + seconds
    while rounds < 3 or time.perf_counter() < end:
        for k, (mode, step) in enumerate(contenders):
            with mode():
                turn = time.perf_counter() + 0.1
                while time.perf_counter() < turn:
                    start = time.perf_counter()
                    step()
                    best[k] = min(best[k], time.perf_counter() - start)
        rounds += 1
    return best


def draw(gains: dict[str, dict[str, float]], title: str, path: str) -> None:
    import matplotlib.pyplot as plt

    def label(case: str) -> str:
        if case[0].isalpha():
            return case.replace("exact", "exact GP\nn = ").replace("ational", "ational\nGP, ")
        n, *count = case.split("x")
        return f"{count[0]} of\nn = {n}" if count else f"n = {n}"

    plt.rcParams["svg.fonttype"] = "none"
    figure, axes = plt.subplots(figsize=(10, 2.8), layout="constrained")
    cases = list(gains["PyTorch"])
    for shift, (name, by_case) in zip((-0.2, 0.2), gains.items(), strict=True):
        places = [cases.index(case) + shift for case in by_case]
        axes.bar_label(
            axes.bar(places, list(by_case.values()), 0.4, label=name), fmt="%.1f", size=8
        )
    axes.set_xticks(range(len(cases)), list(map(label, cases)), size=8)
    axes.axhline(1, color="black", linewidth=0.6)
    axes.set(title=title, ylabel="times as fast")
    axes.margins(y=0.1)
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False)
    figure.savefig(path, metadata={"Date": None} if path.endswith(".svg") else None)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--type", default="float64", choices=["float32", "float64"])
    parser.add_argument("--cases", nargs="+", default=CASES.split())
    parser.add_argument("--seconds", type=float, default=1.0, help="at least, for each row")
    parser.add_argument("--plot", nargs="+", default=[], help="pictures of the gains to write")
    args = parser.parse_args()
    # XLA takes its number of threads from the cores that it may use.
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[: args.threads])
    os.environ.update({f"{name}_NUM_THREADS": str(args.threads) for name in ("OMP", "OPENBLAS")})
    os.environ.update(JAX_ENABLE_X64=str(int(args.type == "float64")), JAX_PLATFORMS="cpu")
    warnings.simplefilter("ignore")

    print(f"# {args.type}, threads: {args.threads}\nframework,case,alone_us,with_choldiff_us,gain")
    gains: dict[str, dict[str, float]] = {"PyTorch": {}, "JAX": {}}
    for name, contenders in zip(gains, (in_torch, in_jax), strict=True):
        # tinygp has no variational model.
        for case in (case for case in args.cases if name == "PyTorch" or case[0] != "v"):
            alone, ours = race(contenders(case, args.type), args.seconds)
            gains[name][case] = alone / ours
            print(
                f"{name},{case},{alone * 1e6:.0f},{ours * 1e6:.0f},{alone / ours:.2f}", flush=True
            )
    for path in args.plot:
        draw(gains, f"A whole step with accelerate(): {args.type}, threads: {args.threads}", path)


if __name__ == "__main__":
    main()
