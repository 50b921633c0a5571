"""Fits a Gaussian process to the Mauna Loa CO₂ record in PyTorch, without choldiff and with it."""

import choldiff.torch
import co2
import torch

weeks_apart, readings, steps = co2.problem()
lags, y, years = map(torch.tensor, (weeks_apart, readings, co2.years_apart(weeks_apart)))


def log_likelihood(theta: torch.Tensor) -> torch.Tensor:
    l = torch.linalg.cholesky(co2.covariance(torch, theta, years).take(lags))
    z: torch.Tensor = torch.linalg.solve_triangular(l, y[:, None], upper=False)
    return -(z.square().sum() + torch.log(2 * torch.pi * l.diagonal() ** 2).sum()) / 2


def fit() -> float:
    theta = torch.tensor(co2.FIRST_GUESS, requires_grad=True)
    optimizer = torch.optim.Adam([theta], lr=0.05)
    for _ in range(steps):
        optimizer.zero_grad()
        torch.autograd.backward(-log_likelihood(theta))
        optimizer.step()
    return log_likelihood(theta).item()


if __name__ == "__main__":
    torch.optim.Adam([torch.zeros(1)])  # Its first use imports much, which is not to be timed.
    co2.compare(fit, choldiff.torch.accelerate)
