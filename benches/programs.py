"""Unchanged programs, written with other people's libraries, for `frameworks.py` to time.

The data are the UCI digits that scikit-learn ships, and the CO₂ readings of the examples. Each
program in PyTorch returns its step. Each in JAX returns a loss and the parameters of that.
"""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from racing import Step

Loss = tuple[Callable[[Any], Any], Any]


def digits(d: int) -> Any:
    """The 1797 images, in their `d` first principal components."""
    from sklearn.datasets import load_digits

    x = load_digits().data / 16
    x = x - x.mean(0)
    return x @ np.linalg.svd(x, full_matrices=False)[2][:d].T


def co2(count: int) -> tuple[Any, Any]:
    """The years and the standardized values of the first readings."""
    ppm = np.genfromtxt(Path(__file__).parents[1] / "examples/gp/co2.csv", delimiter=",")[1:, 1]
    weeks = np.flatnonzero(~np.isnan(ppm))[:count]
    return weeks * 7 / 365.25, (ppm[weeks] - ppm[weeks].mean()) / ppm[weeks].std()


def mixture(d: int) -> Step:
    import torch
    from torch.distributions import Categorical, MixtureSameFamily, MultivariateNormal

    x = torch.tensor(digits(d), dtype=torch.float32)
    parameters = [
        a.clone().requires_grad_() for a in (torch.zeros(10), x[:10], torch.eye(d).repeat(10, 1, 1))
    ]
    logits, means, roots = parameters

    def step() -> object:
        components = MultivariateNormal(means, roots @ roots.mT + 0.01 * torch.eye(d))
        loss = -MixtureSameFamily(Categorical(logits=logits), components).log_prob(x).mean()
        return torch.autograd.grad(loss, parameters)

    return step


def autoencoder(d: int = 32, batch: int = 256) -> Step:
    import torch
    from torch.distributions import MultivariateNormal, kl_divergence
    from torch.nn import Linear, Sequential, Tanh

    torch.manual_seed(1)
    x, eye = torch.tensor(digits(64)[:batch], dtype=torch.float32), torch.eye(d)
    encoder = Sequential(Linear(64, 64), Tanh(), Linear(64, d + d * d))
    decoder = Sequential(Linear(d, 64), Tanh(), Linear(64, 64))
    prior, parameters = (
        MultivariateNormal(torch.zeros(d), eye),
        [*encoder.parameters(), *decoder.parameters()],
    )

    def step() -> object:
        mean, root = encoder(x).split([d, d * d], -1)
        root = root.reshape(batch, d, d)
        posterior = MultivariateNormal(mean, root @ root.mT + 0.1 * eye)
        loss = (decoder(posterior.rsample()) - x).square().sum() + kl_divergence(
            posterior, prior
        ).sum()
        return torch.autograd.grad(loss, parameters)

    return step


def factor_and_solve(n: int) -> Step:
    import torch

    years, y = (torch.tensor(a)[:, None] for a in co2(n))
    sigma = (torch.exp(-((years - years.T) ** 2)) + 0.1 * torch.eye(n)).requires_grad_()
    return lambda: torch.autograd.grad(
        (y * torch.cholesky_solve(y, torch.linalg.cholesky(sigma))).sum(), sigma
    )


def in_gpytorch(n: int, inducing: int = 0) -> Step:
    import torch

    if not hasattr(torch.jit, "script"):  # linear_operator 0.6.1 asks for it.
        vars(torch.jit)["script"] = lambda function: function
    import gpytorch

    x, y = map(torch.tensor, co2(n))
    kernel = gpytorch.kernels.ScaleKernel(gpytorch.kernels.MaternKernel(1.5))
    likelihood = gpytorch.likelihoods.GaussianLikelihood()
    if inducing:
        z, variational = torch.linspace(0, x[-1], inducing), gpytorch.variational
        model = gpytorch.models.ApproximateGP(None)
        posterior = variational.CholeskyVariationalDistribution(inducing)
        model.variational_strategy = variational.VariationalStrategy(model, z, posterior)
        objective = gpytorch.mlls.VariationalELBO(likelihood, model, n)
    else:
        model = gpytorch.models.ExactGP(x, y, likelihood)
        objective = gpytorch.mlls.ExactMarginalLogLikelihood(likelihood, model)
    model.kernel = kernel
    model.forward = lambda x: gpytorch.distributions.MultivariateNormal(0 * x[..., 0], kernel(x))
    optimizer = torch.optim.Adam(objective.to(x.dtype).parameters(), lr=1e-4)

    def step() -> None:
        optimizer.zero_grad()
        # Above 800 points GPyTorch would otherwise turn to conjugate gradients.
        with gpytorch.settings.max_cholesky_size(n):
            (-objective(model(x), y)).backward()
        optimizer.step()

    return step


def normal_densities(d: int) -> Loss:
    """Each image has a covariance of its own."""
    import jax.numpy as jnp
    from jax.scipy.stats import multivariate_normal

    x = digits(d)
    covariances = np.cov(x.T) + 0.1 * x[:, :, None] * x[:, None, :]
    return lambda p: jnp.sum(multivariate_normal.logpdf(x, *p)), (np.zeros_like(x), covariances)


def kalman_filter(states: int, steps: int = 500) -> Loss:
    """Each observation is as many successive readings as there are states."""
    import jax.numpy as jnp
    from dynamax.linear_gaussian_ssm import LinearGaussianSSM

    y = jnp.asarray(np.lib.stride_tricks.sliding_window_view(co2(steps + states - 1)[1], states))
    model = LinearGaussianSSM(states, states)
    return lambda p: model.marginal_log_prob(p, y), model.initialize()[0]


def in_gpjax(n: int) -> Loss:
    import equinox
    import gpjax
    import jax
    import paramax

    data = gpjax.Dataset(*(jax.numpy.asarray(a)[:, None] for a in co2(n)))
    prior = gpjax.gps.Prior(mean_function=gpjax.mean_functions.Zero(), kernel=gpjax.kernels.RBF())
    parameters, fixed = equinox.partition(prior * gpjax.likelihoods.Gaussian(), equinox.is_array)
    return lambda p: gpjax.objectives.conjugate_mll(
        paramax.unwrap(equinox.combine(p, fixed)), data
    ), parameters


def in_numpyro(n: int) -> Loss:
    import jax.numpy as jnp
    import numpyro
    from numpyro.distributions import LogNormal, MultivariateNormal
    from numpyro.infer.util import potential_energy

    (x, y), names = co2(n), ("size", "length", "noise")

    def model() -> None:
        size, length, noise = (numpyro.sample(name, LogNormal()) for name in names)
        sigma = size * jnp.exp(-(((x[:, None] - x) / length) ** 2) / 2) + noise * jnp.eye(n)
        numpyro.sample("y", MultivariateNormal(jnp.zeros(n), sigma), obs=y)

    return partial(potential_energy, model, (), {}), dict.fromkeys(names, jnp.zeros(()))


# Each has its framework, its name in a table, and what makes it.
PROGRAMS: dict[str, tuple[str, str, Callable[[], Any]]] = {
    "exact800": ("PyTorch", "GPyTorch, exact GP, n = 800", partial(in_gpytorch, 800)),
    "exact2000": ("PyTorch", "GPyTorch, exact GP, n = 2000", partial(in_gpytorch, 2000)),
    "variational": ("PyTorch", "GPyTorch, 500 inducing points", partial(in_gpytorch, 1000, 500)),
    "solve500": ("PyTorch", "cholesky and cholesky_solve, n = 500", partial(factor_and_solve, 500)),
    "mixture30": ("PyTorch", "mixture of 10 normals, d = 30", partial(mixture, 30)),
    "mixture64": ("PyTorch", "mixture of 10 normals, d = 64", partial(mixture, 64)),
    "autoencoder": ("PyTorch", "VAE, 256 covariances of d = 32", autoencoder),
    "gpjax": ("JAX", "GPJax, exact GP, n = 300", partial(in_gpjax, 300)),
    "numpyro": ("JAX", "NumPyro, exact GP, n = 300", partial(in_numpyro, 300)),
    **{
        f"densities{d}": ("JAX", f"1797 normal densities, d = {d}", partial(normal_densities, d))
        for d in (8, 20)
    },
    **{
        f"kalman{k}": ("JAX", f"dynamax, Kalman filter, {k} states", partial(kalman_filter, k))
        for k in (2, 4, 8, 32)
    },
}
