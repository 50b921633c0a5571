"""PyTorch's own solves under `accelerate()`, with the thresholds off."""

import itertools
import os
from functools import partial

import choldiff.torch
import pytest
import torch
from choldiff.torch import _cholesky_solve, _takeover
from functions import SYSTEMS, ill_conditioned, residual_ratio, triangle
from torch.autograd import gradcheck, gradgradcheck
from torch.testing import assert_close

FUNCTIONS = {
    "linalg.solve_triangular": torch.linalg.solve_triangular,
    "cholesky_solve": torch.cholesky_solve,
    "cholesky_inverse": torch.cholesky_inverse,
}


@pytest.fixture(autouse=True)
def no_thresholds(monkeypatch):
    monkeypatch.setattr(_takeover, "LEAST_WORK", 0)


def taken(call):
    with choldiff.torch.accelerate(), choldiff.Report() as report:
        result = call()
    assert any(row.why is None for row in report.rows), report
    return result


@pytest.mark.parametrize("dtype", [torch.float64, torch.complex128])
@pytest.mark.parametrize("name", FUNCTIONS)
def test_pytorchs_own_samples(name, dtype):
    from torch.testing._internal.common_methods_invocations import op_db

    (info,) = (op for op in op_db if op.name == name)
    torch.manual_seed(1)
    samples = list(info.sample_inputs("cpu", dtype, requires_grad=True))
    if len(samples) > 100 and "CHOLDIFF_THOROUGH" not in os.environ:
        samples = samples[::5]
    with choldiff.Report() as report:
        for sample in samples:
            given = sample.input, *sample.args
            moving = [a for a in given if isinstance(a, torch.Tensor) and a.requires_grad]

            def call(*moved, given=given, moving=moving, sample=sample, wrap=None):
                new = dict(zip(map(id, moving), moved, strict=True))
                function = FUNCTIONS[name] if wrap is None else partial(wrap, FUNCTIONS[name])
                return function(*(new.get(id(a), a) for a in given), **sample.kwargs)

            def results(call=call, moving=moving):
                y = call(*moving)
                return y, torch.autograd.grad(y, moving, y.detach().cos()) if moving else ()

            expected, checked = results(), partial(call, wrap=info.gradcheck_wrapper)
            with choldiff.torch.accelerate():
                found = results()
                assert_close(found, expected)
                if found[0].numel() and moving:
                    assert found[0].stride() == expected[0].stride()
                    assert gradcheck(checked, moving, check_forward_ad=True, fast_mode=True)
                    assert gradgradcheck(checked, moving, check_fwd_over_rev=True, fast_mode=True)
    own = name.removeprefix("linalg.")
    assert sum(row.calls for row in report.rows if row.operation == own and not row.why) > len(
        samples
    )


@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize(("batch", "of_b", "n", "k"), SYSTEMS)
def test_any_triangle_on_either_side(batch, of_b, n, k, dtype, random):
    a, b = (
        torch.from_numpy(triangle(random, (*batch, n, n), dtype)),
        torch.from_numpy(random((*of_b, n, k), dtype)),
    )
    real = a - torch.diag_embed(a.diagonal(0, -2, -1) - a.diagonal(0, -2, -1).abs())
    calls = [
        partial(torch.cholesky_solve, b, x, upper) for x in (a, real.mT) for upper in (False, True)
    ]
    for x, upper, left, unit in itertools.product((a, a.mH, real), *[(False, True)] * 3):
        how = {"upper": upper, "left": left, "unitriangular": unit}
        calls.append(partial(torch.linalg.solve_triangular, x, b if left else b.mH, **how))
    expected, tolerance = [call() for call in calls], 1e-4 if dtype in "fF" else 1e-12
    found = taken(lambda: [call() for call in calls])
    assert_close(found, expected, rtol=tolerance, atol=tolerance, check_stride=True)


@pytest.mark.parametrize("dtype", "dD")
@pytest.mark.parametrize("upper", [False, True])
def test_derivatives_agree_in_both_triangles(upper, dtype, random):
    shapes = (2, 40, 40), (40, 2)
    l = torch.from_numpy(triangle(random, shapes[0], dtype))
    positive, b = (
        l - torch.diag_embed(l.diagonal(0, -2, -1) - 3),
        torch.from_numpy(random(shapes[1], dtype)),
    )
    tangents = tuple(torch.from_numpy(random(shape, dtype)) for shape in shapes)

    def loss(l, b):
        x = torch.linalg.solve_triangular(l, b, upper=upper) + torch.cholesky_solve(b, l, upper)
        return (x + torch.cholesky_inverse(l, upper) @ b).sin().abs().sum()

    def results():
        gradient = torch.func.grad(loss, (0, 1))
        return [torch.func.jvp(gradient, (x, b), tangents) for x in (l, positive)]

    assert_close(taken(results), results())


def test_the_rule_of_older_versions_counts_both_triangles(random):
    l, x, b_bar = (torch.from_numpy(random(shape, "D")) for shape in [(4, 4), (4, 2), (4, 2)])
    rule, both = _cholesky_solve.Rule(is_masked=False), b_bar @ x.mH + x @ b_bar.mH
    assert_close(rule.gradient(l, False, x, b_bar), -both @ l)
    assert_close(rule.gradient(l, True, x, b_bar), -l @ both)
    assert _cholesky_solve.rule() is not None


@pytest.mark.parametrize(("count", "n", "k"), [(1, 6, 1), (40, 6, 2), (1, 70, 50)])
def test_a_singular_triangle_spoils_what_pytorchs_does(count, n, k, random):
    a, b = torch.from_numpy(triangle(random, (count, n, n), "d")), torch.from_numpy(random((n, k)))
    a[0, 3, 3] = 0
    for upper in False, True:
        call = partial(torch.linalg.solve_triangular, a, b, upper=upper)
        with choldiff.torch.accelerate(), choldiff.Report() as report:
            found = call()
        assert [row.why for row in report.rows] == ["a value is not ordinary"]
        expected = call()
        assert not expected.isfinite().all()
        assert_close(*(x.nan_to_num(0, 0, 0) for x in (found, expected)))
    with (
        choldiff.torch.accelerate(),
        pytest.raises(torch.linalg.LinAlgError, match="element 4 is zero"),
    ):
        torch.cholesky_inverse(a)


@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize(("count", "n", "k"), [(40, 12, 2), (1, 100, 1), (1, 100, 60)])
def test_residuals_are_small_for_ill_conditioned_triangles(count, n, k, dtype, random):
    l, b = ill_conditioned(random, count, n, k, dtype)
    x = taken(lambda: torch.linalg.solve_triangular(*map(torch.from_numpy, (l, b)), upper=False))
    assert residual_ratio([l], x.numpy(), b) < 30
    x = taken(lambda: torch.cholesky_solve(*map(torch.from_numpy, (b, l))))
    assert residual_ratio([l, l.conj().swapaxes(-1, -2)], x.numpy(), b) < 30
    z = taken(lambda: torch.cholesky_inverse(torch.from_numpy(l)))
    assert residual_ratio([l, l.conj().swapaxes(-1, -2)], z.numpy(), torch.eye(n).numpy()) < 30


def test_views_and_errors_are_pytorchs(random, capfd):
    a = torch.from_numpy(triangle(random, (4, 4), "D"))
    solve = partial(torch.linalg.solve_triangular, upper=True)

    def results():
        negated = a.conj().imag + 0, a.conj().imag
        with torch.inference_mode():
            return [
                solve(negated[1], negated[0]),
                solve(*negated),
                solve(a, a.conj()),
                solve(a, a.real),
            ]

    def errors():
        found = []
        for x, y in [
            (a[:3], a),
            (a, a[:3]),
            (a, a[0]),
            (a.real.long(), a.real.long()),
            (a.expand(2, 4, 4), a.expand(3, 4, 4)),
        ]:
            with pytest.raises(RuntimeError) as error:
                solve(x, y)
            found.append(str(error.value).splitlines()[0])
        return found

    assert_close(taken(results), results())
    with choldiff.torch.accelerate():
        found = errors()
        with pytest.raises(RuntimeError):
            torch.cholesky_solve(a.real.half(), a.real.half())
    assert all(own in message for own, message in zip(errors(), found, strict=True))
    assert "Exception in" not in capfd.readouterr().err


def test_undoing_gives_the_solves_back():
    taken(lambda: torch.cholesky_solve(torch.eye(2), torch.eye(2)))
    with choldiff.Report() as report:
        torch.cholesky_solve(torch.eye(2), torch.eye(2))
        torch.linalg.solve_triangular(torch.eye(2), torch.eye(2), upper=True)
    assert not report.rows and "took nothing" in str(report)
