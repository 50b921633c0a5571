import shutil
import subprocess
import sys
from contextlib import contextmanager

import choldiff.torch
import pytest
import torch
from choldiff import _choldiff
from choldiff.torch import _takeover
from torch.autograd import forward_ad, gradcheck, gradgradcheck
from torch.func import functionalize, grad, hessian, jacrev, jvp, linearize, vjp, vmap
from torch.testing import assert_close
from torch.utils.checkpoint import checkpoint

TYPES = [torch.float32, torch.float64, torch.complex64, torch.complex128]


@pytest.fixture(params=["by name", "accelerated"])
def ours(request, monkeypatch):
    """`with ours() as cholesky:` gives choldiff's, in one of the two ways to get it."""
    monkeypatch.setattr(_takeover, "LEAST_WORK", 0)

    @contextmanager
    def use():
        if request.param == "by name":
            yield choldiff.torch.cholesky
        else:
            with choldiff.torch.accelerate():
                yield torch.linalg.cholesky

    return use


@pytest.fixture
def matrix(positive):
    return lambda *shape, dtype="d": torch.from_numpy(positive(shape, dtype))


def hermitian(a):
    return (a + a.mH) / 2


@pytest.mark.parametrize("dtype", TYPES)
def test_pytorchs_own_samples(dtype, ours, ran):
    from torch.testing._internal.opinfo.definitions.linalg import op_db

    (info,) = (op for op in op_db if op.name == "linalg.cholesky")
    samples = list(info.sample_inputs("cpu", dtype, requires_grad=True))
    expected = [torch.linalg.cholesky(s.input, **s.kwargs) for s in samples]
    with ours() as cholesky:
        for sample, l in zip(samples, expected, strict=True):
            found = cholesky(sample.input, **sample.kwargs)
            assert_close(found, l, rtol=1e-4, atol=1e-4)
            assert found.stride() == l.stride() or not l.numel()
            if dtype.to_real() == torch.float32 or not l.numel():
                continue

            def f(a, sample=sample):
                return cholesky(hermitian(a), **sample.kwargs)

            with ran("factor fwd rev"):
                assert gradcheck(f, sample.input, check_forward_ad=True, check_batched_grad=True)
                assert gradgradcheck(f, sample.input, check_fwd_over_rev=True, fast_mode=True)


def backward(order):
    def transform(f):
        def run(x):
            x = x.clone().requires_grad_()
            y = f(x)
            for _ in range(order):
                (y,) = torch.autograd.grad(y.sin().sum(), x, create_graph=True)
            return y

        return run

    return transform


def dual(f):
    def run(x):
        with forward_ad.dual_level():
            return forward_ad.unpack_dual(f(forward_ad.make_dual(x, x.cos()))).tangent

    return run


def mapped(f):
    return lambda x: vmap(f, in_dims=1)(torch.stack([x, 2 * x], 1))


def checkpointed(reentrant):
    def transform(f):
        def run(x):
            x = x.clone().requires_grad_()
            checkpoint(f, x, use_reentrant=reentrant).backward()
            return x.grad

        return run

    return transform


def autocast(f):
    return torch.autocast("cpu", torch.bfloat16)(f)


def compiled(backend):
    return lambda f: torch.compile(f, fullgraph=True, backend=backend)


# Each list is applied from the right, and ends with the kernels that must run.
TRANSFORMS = {
    "backward": [backward(1), "rev"],
    "backward twice": [backward(2), "fwd rev"],
    "backward thrice": [backward(3), "fwd rev"],
    "dual": [dual, "fwd"],
    "dual over backward": [dual, backward(1), "fwd rev"],
    "grad": [grad, "rev"],
    "jvp": [lambda f: lambda x: jvp(f, (x,), (x.cos(),))[1], "fwd"],
    "vjp": [lambda f: lambda x: vjp(f, x)[1](x.sum())[0], "rev"],
    "linearize": [lambda f: lambda x: linearize(f, x)[1](x.cos()), "fwd"],
    "functionalize": [functionalize, grad, "rev"],
    "hessian": [hessian, "fwd rev"],
    "vmap": [mapped, "factor"],
    "vmap grad": [mapped, grad, "rev"],
    "jacrev vmap": [jacrev, mapped, "rev"],
    "vmap hessian": [mapped, hessian, "fwd rev"],
    "checkpoint": [checkpointed(False), "rev"],
    "reentrant checkpoint": [checkpointed(True), "rev"],
    "compile": [backward(1), compiled("inductor" if shutil.which("g++") else "aot_eager"), "rev"],
    "compile grad": [compiled("aot_eager"), grad, "rev"],
    "compile hessian": [compiled("aot_eager"), hessian, "fwd rev"],
}
for order in (1, 2, 3):
    for modes in range(2**order):
        names = ["jacfwd" if modes >> k & 1 else "jacrev" for k in range(order)]
        steps = [getattr(torch.func, name) for name in names]
        TRANSFORMS[" ".join(names)] = [*steps, "fwd" if names[-1] == "jacfwd" else "rev"]


def loss(cholesky, upper, is_complex):
    """A real function of six real numbers, through a factorization of order 3."""

    def f(x):
        b = torch.outer(x[:3], x[3:])
        b = torch.complex(b, b.T.sin()) if is_complex else b
        a = b + b.mH + 9 * torch.eye(3, dtype=x.dtype)
        l = cholesky(a, upper=upper)
        l = l.real + 2 * l.imag if is_complex else l
        return (l.sin() * x[:3]).sum()

    return f


@pytest.mark.parametrize(("upper", "is_complex"), [(False, False), (True, True)])
@pytest.mark.parametrize("name", TRANSFORMS)
def test_transforms_agree_with_pytorchs_own(name, upper, is_complex, ours, ran):
    if name == "compile" and is_complex and torch.__version__ < "2.10":
        pytest.skip("PyTorch 2.9 cannot compile the complex b + b.mH")
    *steps, kernels = TRANSFORMS[name]
    x = torch.linspace(-0.7, 1.1, 6, dtype=torch.float64)

    def apply(f, steps):
        for step in reversed(steps):
            f = step(f)
        return f(x)

    torch.compiler.reset()
    uncompiled = [s for s in steps if not s.__qualname__.startswith("compiled")]
    with ran(""):
        expected = apply(loss(torch.linalg.cholesky, upper, is_complex), uncompiled)
    with ours() as cholesky, ran("factor " + kernels):
        assert_close(
            apply(loss(cholesky, upper, is_complex), steps), expected, rtol=1e-9, atol=1e-11
        )


def test_autocast_keeps_single_precision(ours, ran, matrix):
    x, a = torch.linspace(-0.7, 1.1, 6), matrix(4, 4).bfloat16()
    expected = hessian(loss(torch.linalg.cholesky, False, False))(x)
    with ours() as cholesky, ran("factor fwd rev"):
        assert_close(autocast(hessian(loss(cholesky, False, False)))(x), expected)
        assert_close(autocast(cholesky)(a), cholesky(a.float()))


@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize("shape", [(450, 450), (3, 40, 40), (2, 300, 4, 4)])
def test_larger_work(shape, dtype, ours, ran, matrix, random):
    a, x = matrix(*shape, dtype=dtype).requires_grad_(), torch.from_numpy(random(shape, dtype))

    def step(cholesky):
        l = cholesky(a)
        (g,) = torch.autograd.grad(l, a, x)
        return l, hermitian(g), jvp(lambda a: cholesky(hermitian(a)), (a,), (x.mT,))[1]

    expected, tolerance = step(torch.linalg.cholesky), 1e-4 if dtype in "fF" else 1e-12
    with ours() as cholesky, ran("factor fwd rev"):
        assert_close(step(cholesky), expected, rtol=tolerance, atol=tolerance)


@pytest.mark.parametrize("upper", [False, True])
@pytest.mark.parametrize("dtype", "dD")
def test_solve_and_inverse(dtype, upper, matrix, random, ran):
    a = matrix(2, 3, 3, dtype=dtype).requires_grad_()
    b = torch.from_numpy(random((3, 2), dtype)).requires_grad_()

    def results(a, b, module=choldiff.torch):
        l = choldiff.torch.cholesky(hermitian(a), upper=upper)
        return module.cholesky_solve(b, l, upper), module.cholesky_inverse(l, upper)

    with ran("rev"):
        assert_close(results(a, b), results(a, b, torch))
    assert gradcheck(results, (a, b), check_forward_ad=True)
    assert gradgradcheck(results, (a, b), check_fwd_over_rev=True, fast_mode=True)
    assert choldiff.torch.cholesky_inverse(torch.zeros(2, 2)).isnan().all()


def test_failures_are_pytorchs(ours, matrix):
    a = matrix(20, 3, 3)
    a[7, 1, 1] = -1
    with pytest.raises(torch.linalg.LinAlgError) as theirs:
        torch.linalg.cholesky(a)
    with ours() as cholesky:
        with pytest.raises(torch.linalg.LinAlgError) as found:
            cholesky(a)
        for bad, message in [(torch.ones(2, 3), "square"), (torch.eye(2).int(), "floating point")]:
            with pytest.raises(RuntimeError, match=message):
                cholesky(bad)
        assert cholesky(torch.eye(3, device="meta")).is_meta
    assert str(found.value) == str(theirs.value)
    with pytest.raises(torch.linalg.LinAlgError, match=r"cholesky_ex: \(Batch element 7\)"):
        choldiff.torch.cholesky_ex(a, check_errors=True)


def test_a_failed_matrix_that_is_masked_out_spoils_nothing(matrix, ran):
    a, scale = matrix(20, 3, 3), torch.tensor(2.0, dtype=torch.float64, requires_grad=True)
    a[7, 1, 1] = -1

    def gradient(cholesky_ex):
        result = cholesky_ex(a * scale)
        return result.info, torch.autograd.grad(result.L[result.info == 0].sum(), scale)

    with ran("factor rev"):
        assert_close(gradient(choldiff.torch.cholesky_ex), gradient(torch.linalg.cholesky_ex))


def test_tensors_stay_ordinary(ours, matrix):
    a = matrix(3, 3, dtype="D").clone()
    kept = a.clone()
    with ours() as cholesky:
        assert_close(cholesky(a.conj()), cholesky(a).conj())
        cholesky(a.expand(4, 3, 3)).add_(1).resize_(100)
    assert torch.equal(a, kept)
    a.resize_(100)


def test_accelerate_nests_and_is_undone(matrix, ran):
    large, small = matrix(100, 100), matrix(3, 3)
    first = choldiff.torch.accelerate()
    with choldiff.torch.accelerate():
        first.undo()
        first.undo()
        with ran("factor"), torch.inference_mode():
            torch.linalg.cholesky(large.clone())
        with ran("factor rev"):
            normal = torch.distributions.MultivariateNormal(large[0], large.requires_grad_())
            normal.log_prob(large[1]).backward()
        with ran(""):
            torch.linalg.cholesky(small.requires_grad_()).sum().backward()
    with ran(""):
        torch.linalg.cholesky(large).sum().backward()


def test_threads_follow_pytorchs():
    threads = torch.get_num_threads()
    choldiff.cholesky([[1.0]])
    most = _choldiff.last_threads()
    for count in (1, 2, threads):
        torch.set_num_threads(count)
        choldiff.torch.cholesky(torch.eye(2))
        assert _choldiff.last_threads() == min(count, most)


@pytest.mark.filterwarnings("ignore:.*fork")
def test_data_loader_workers(matrix):
    a = matrix(500, 500)
    l = choldiff.torch.cholesky(a)

    def factor(batch):
        return choldiff.torch.cholesky(batch[0])

    loader = torch.utils.data.DataLoader(
        [a] * 4, num_workers=2, collate_fn=factor, multiprocessing_context="fork", timeout=60
    )
    assert_close(list(loader), [l] * 4)


@pytest.mark.parametrize(
    "change",
    [
        "del torch._C._after_autograd_keyset",
        "torch.autograd.function._SingleLevelFunction = object",
    ],
)
def test_another_pytorch_gets_one_warning_and_its_own_rule(change):
    program = f"""
import torch
{change}
import choldiff.torch
a = (4 * torch.eye(64)).requires_grad_()
before = choldiff._choldiff.calls()
with choldiff.torch.accelerate():
    (choldiff.torch.cholesky(a) + torch.linalg.cholesky(a)).trace().backward()
assert torch.equal(a.grad, torch.eye(64) / 2) and choldiff._choldiff.calls() == before
"""
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert run.returncode == 0 and run.stderr.count("does not know PyTorch") == 1, run.stderr
