"""Every function under every transform of PyTorch's, against PyTorch's own dense result."""

import choldiff.torch
import pytest
import torch
from choldiff import _choldiff
from choldiff.torch import _operators, _takeover
from functions import (
    ANALYSIS,
    FUNCTIONS,
    TAKEN_OVER,
    VALUES,
    VECTOR,
    band,
    dense,
    in_its_mode,
    losses,
    with_failure,
)
from torch.func import grad, hessian, jacfwd, vmap
from torch.testing import assert_close
from torch.utils._python_dispatch import TorchDispatchMode

X, B = torch.tensor(VALUES), torch.tensor(VECTOR)


def skip_on_the_oldest(is_affected, why):
    if is_affected and torch.__version__ < "2.10":
        pytest.skip(f"PyTorch 2.9 {why}")


# A transform makes, from the loss of one matrix, a function of a batch and one vector.


def each(f):
    return lambda x, b: [f(one, b) for one in x]


def backward(f):
    def run(x, b):
        x, b = (a.clone().requires_grad_() for a in (x, b))
        value = f(x, b)
        return value, torch.autograd.grad(value, (x, b))

    return each(run)


def vectorized(f):
    return each(lambda x, b: torch.autograd.functional.hessian(f, (x, b), vectorize=True))


def compiled(**options):
    return lambda f: backward(torch.compile(f, fullgraph=True, backend="aot_eager", **options))


# Each has the transform for choldiff's code, and if it is another, that for PyTorch's own.
TRANSFORMS = {
    "backward": [backward],
    "vmap over matrices": [lambda f: vmap(grad(f, (0, 1)), (0, None))],
    "vmap over vectors": [
        lambda f: each(lambda x, b: vmap(grad(f, (0, 1)), (None, 0))(x, torch.stack([b, b / 2])))
    ],
    "jacfwd": [lambda f: vmap(jacfwd(f, (0, 1)), (0, None))],
    "hessian": [lambda f: vmap(hessian(f, (0, 1)), (0, None))],
    "vectorize": [vectorized],
    "compile": [compiled(), backward],
    "compile with dynamic shapes": [compiled(dynamic=True), backward],
}


@pytest.mark.sampled
@pytest.mark.parametrize("name", FUNCTIONS)
@pytest.mark.parametrize("transform", TRANSFORMS)
def test_a_transform_gives_pytorchs_own_result(transform, name, monkeypatch):
    compiled = name if transform.startswith("compile") else None
    skip_on_the_oldest(name in TAKEN_OVER, "keeps its own solves")
    skip_on_the_oldest(compiled in ("pivoted_cholesky", "factor_sparse"), "cannot trace it")
    skip_on_the_oldest(compiled in ("cholesky", "cholesky_gram"), "drops the check for failure")
    monkeypatch.setattr(_takeover, "LEAST_WORK", 0)
    torch.compiler.reset()
    ours, own = losses(name, choldiff.torch, torch)
    run, expected = TRANSFORMS[transform][0](ours), TRANSFORMS[transform][-1](own)(X, B)
    with in_its_mode(name, choldiff.torch):
        assert_close(run(X, B), expected, rtol=1e-9, atol=1e-11)
        with pytest.raises(torch.linalg.LinAlgError):
            run(torch.tensor(with_failure(name)), B)


class Calls(TorchDispatchMode):
    """Keeps the first call of each of choldiff's operators."""

    def __init__(self):
        super().__init__()
        self.first = {}

    def __torch_dispatch__(self, operator, types, args=(), kwargs=None):
        if operator.namespace == "choldiff":
            self.first.setdefault(operator, args)
        return operator(*args, **kwargs or {})


def test_opcheck_on_each_operator_that_a_second_derivative_calls():
    with Calls() as calls:
        for name in FUNCTIONS:
            torch.autograd.functional.hessian(losses(name, choldiff.torch, torch)[0], (X[0], B))
    assert len(calls.first) > 30
    assert _operators.IS_NATIVE or torch.__version__ < "2.10"
    for operator, args in calls.first.items():
        is_constant = "pivoted" in operator.name() or "jittered" in operator.name()
        copies = [
            a.detach().clone().requires_grad_(a.is_floating_point() and not is_constant)
            if isinstance(a, torch.Tensor)
            else a
            for a in args
        ]
        torch.library.opcheck(operator, tuple(copies))


FACTORS = {
    "dense": lambda x: choldiff.torch.factor(dense(torch, x)),
    "banded": lambda x: choldiff.torch.factor_banded(band(torch, x), lower=True),
    "sparse": lambda x: choldiff.torch.factor_sparse(ANALYSIS, x),
}


@pytest.mark.parametrize("scheme", FACTORS)
def test_a_factor_is_a_pytree(scheme):
    own, f = torch.stack([dense(torch, x).logdet() for x in X]), vmap(FACTORS[scheme])(X)
    assert_close(f.logdet(), own)
    assert_close(vmap(lambda f: f.logdet())(f), own)
    skip_on_the_oldest(scheme != "dense", "cannot compile a function of such a factor")
    assert_close(torch.compile(lambda f: f.logdet(), fullgraph=True, backend="aot_eager")(f), own)


@pytest.mark.parametrize("scheme", FACTORS)
def test_a_solve_needs_no_sweep_and_a_likelihood_one(scheme):
    def sweeps(loss):
        before = _choldiff.calls()
        loss(FACTORS[scheme](X[0].clone().requires_grad_())).backward()
        return [new - old for old, new in zip(before, _choldiff.calls(), strict=True)]

    assert sweeps(lambda f: f.solve(B).sum()) == [1, 0, 0]
    assert sweeps(lambda f: f.logdet() + f.solve(B).sum()) == [1, 0, 1]


def test_strided_and_broadcast_values_are_read():
    strided = X.T.contiguous().T.requires_grad_()
    f = choldiff.torch.factor_sparse(ANALYSIS, strided)
    (f.values.sum() + f.selected_inverse().sum()).backward()
    x = X.clone().requires_grad_()
    f = choldiff.torch.factor_sparse(ANALYSIS, x)
    torch.autograd.backward([f.values, f.selected_inverse()], [torch.ones_like(x)] * 2)
    assert_close(strided.grad, x.grad)


def test_nan_in_gives_nan_out():
    a = torch.eye(3).repeat(2, 1, 1)
    a[1, 2, 2] = torch.nan
    choldiff.torch.cholesky_ex(a.requires_grad_()).L.sum().backward()
    assert a.grad[0].isfinite().all() and a.grad[1].isnan().any()


class Model(torch.nn.Module):
    def forward(self, a):
        return torch.linalg.cholesky(a)


def test_an_exported_program_does_not_need_choldiff():
    a = 4 * torch.eye(64).repeat(3, 1, 1)
    with choldiff.torch.accelerate():
        exported = torch.export.export(
            Model(), (a,), dynamic_shapes=[{0: torch.export.Dim("batch")}]
        )
        for program in exported, exported.run_decompositions():
            assert "choldiff" not in str(program.graph)
            assert_close(program.module()(a[:2]), a[:2] / 2)


def test_dynamic_shapes_compile_once():
    from torch._dynamo.testing import CompileCounterWithBackend

    torch.compiler.reset()
    counter = CompileCounterWithBackend("aot_eager")
    with choldiff.torch.accelerate():
        f = torch.compile(Model(), dynamic=True, backend=counter)
        for n in (3, 100):
            assert_close(f(4 * torch.eye(n)), 2 * torch.eye(n))
    assert counter.frame_count == 1


def test_a_distributed_tensor_is_left_to_pytorch(tmp_path):
    from torch.distributed.tensor import Replicate, distribute_tensor, init_device_mesh

    skip_on_the_oldest(True, "cannot factor one")
    torch.distributed.init_process_group("gloo", f"file://{tmp_path}/store", rank=0, world_size=1)
    try:
        a = distribute_tensor(4 * torch.eye(64), init_device_mesh("cpu", (1,)), [Replicate()])
        with choldiff.torch.accelerate():
            assert_close(torch.linalg.cholesky(a).full_tensor(), 2 * torch.eye(64))
    finally:
        torch.distributed.destroy_process_group()
