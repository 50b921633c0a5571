"""A factor that a batch of vectors shares is never broadcast, in a gradient either."""

from contextlib import nullcontext

import choldiff.torch
import pytest
import torch

N = 40
SOLVES = {
    "by name": lambda l, b: choldiff.torch.cholesky_solve(b, l),
    "cholesky_solve": lambda l, b: torch.cholesky_solve(b, l),
    "upper": lambda l, b: torch.cholesky_solve(b, l.mH, True),
    "solve_triangular": lambda l, b: torch.linalg.solve_triangular(l, b, upper=False),
    "from the right": lambda l, b: torch.linalg.solve_triangular(l, b.mT, upper=False, left=False),
    "factor": lambda l, b: choldiff.torch.factor(l @ l.mH).solve(b),
}


@pytest.mark.parametrize(
    ("factors", "batch"), [((), (60,)), ((1,), (6, 10)), ((2, 1), (2, 30)), ((2,), (30, 2))]
)
@pytest.mark.parametrize("name", SOLVES)
def test_the_gradient_has_no_matrix_for_each_vector(name, factors, batch, positive, random):
    l = torch.linalg.cholesky(torch.tensor(positive((*factors, N, N), "D"))).requires_grad_()
    b = torch.tensor(random((*batch, N, 2), "D"), requires_grad=True)

    def results(l):
        x = SOLVES[name](l, b)
        return x, *torch.autograd.grad(x.abs().sum(), (given, b))

    given = l
    expected = results(l.expand(*batch, N, N))
    is_ours = name in ("by name", "factor")
    with (
        nullcontext() if is_ours else choldiff.torch.accelerate(),
        torch.profiler.profile(profile_memory=True) as profile,
    ):
        found = results(l)
    for a, other in zip(found, expected, strict=True):
        torch.testing.assert_close(a, other)
    assert is_ours or found[0].stride() == expected[0].stride()
    largest = max(event.self_cpu_memory_usage for event in profile.events())
    assert 0 < largest < 20 * N * N * l.element_size()
