"""`accelerate()` changes no outcome: odd inputs get the framework's own result, or its error."""

import itertools
import subprocess
import sys
from functools import partial

import choldiff.jax
import choldiff.torch
import jax
import jax.numpy as jnp
import numpy as np
import pytest
import torch
from choldiff.torch import _takeover

ODDITIES = {
    "nothing": lambda a, k: None,
    "subnormal": lambda a, k: np.multiply(a, np.finfo(a.dtype).tiny / 100, out=a),
    "huge": lambda a, k: np.multiply(a, np.finfo(a.dtype).max / 64, out=a),
    "infinite diagonal": lambda a, k: a.__setitem__((-1, k, k), np.inf),
    "infinite entry": lambda a, k: a.__setitem__((-1, [-1, 0], [0, -1]), np.inf),
    "NaN diagonal": lambda a, k: a.__setitem__((-1, k, k), np.nan),
    "NaN entry": lambda a, k: a.__setitem__((-1, [-1, 0], [0, -1]), np.nan),
    "zero diagonal": lambda a, k: a.__setitem__((-1, k, k), 0),
    "negative diagonal": lambda a, k: a.__setitem__((-1, k, k), -1),
}


def outcome(call):
    try:
        return [np.asarray(x) for x in jax.tree.leaves(call())]
    except Exception as error:
        return type(error)


def assert_same_outcomes(accelerate, calls):
    """`calls` are functions of no arguments, by their descriptions."""
    expected = {what: outcome(call) for what, call in calls.items()}
    with accelerate():
        found = {what: outcome(call) for what, call in calls.items()}
    for what in calls:
        if isinstance(expected[what], type) or isinstance(found[what], type):
            assert found[what] is expected[what], what
            continue
        for x, y in zip(found[what], expected[what], strict=True):
            # Subnormal numbers have few digits.
            largest = abs(y[np.isfinite(y)]).max(initial=0)
            tolerance = (
                1e-2 if "subnormal" in what else 1e-4 if "f" in what or "F" in what else 1e-11
            )
            assert x.dtype == y.dtype, what
            for part in np.real, np.imag:
                close = partial(np.testing.assert_allclose, rtol=0, err_msg=str(what))
                close(part(x), part(y), atol=tolerance * largest + 1e-44 * (x.itemsize <= 8))


def odd_matrices(positive, orders, dtypes):
    rng = np.random.default_rng(30)
    for n, dtype, (name, spoil) in itertools.product(orders, dtypes, ODDITIES.items()):
        a = positive((2, n, n), dtype)
        spoil(a, rng.integers(n))
        yield (n, dtype, name), a


def unaligned(a):
    """As the data of a Fortran record lie, after its length."""
    raw = bytearray(1 + a.nbytes)
    raw[1:] = a.tobytes()
    like = torch.from_numpy(a)
    return torch.frombuffer(raw, dtype=like.dtype, offset=1).view(like.shape)


def torch_calls(a, b):
    yield "cholesky", partial(torch.linalg.cholesky, a)
    for upper in False, True:
        # The rest of a factor that failed is not specified.
        def cholesky_ex(a=a, upper=upper):
            l, info = torch.linalg.cholesky_ex(a, upper=upper)
            return l.detach()[info == 0], info

        yield ("cholesky_ex", upper), cholesky_ex
        if a.is_floating_point():
            yield ("recorded", upper), partial(cholesky_ex, a.detach().requires_grad_())
        yield ("solve", upper), partial(torch.linalg.solve_triangular, a, b, upper=upper)
        yield ("itself", upper), partial(torch.linalg.solve_triangular, a, a, upper=upper)
        yield ("cholesky_solve", upper), partial(torch.cholesky_solve, b, a, upper)
        yield ("cholesky_inverse", upper), partial(torch.cholesky_inverse, a, upper)


def test_pytorch_on_odd_values_alignments_and_types(positive, random, monkeypatch):
    monkeypatch.setattr(_takeover, "LEAST_WORK", 0)
    operands = {}
    for what, a in odd_matrices(positive, (3, 40), "fdFD"):
        b = random((*a.shape[:2], 2), a.dtype)
        operands[what] = torch.from_numpy(a), torch.from_numpy(b)
        if what[2] in ("nothing", "negative diagonal") and what[1] in "fd":
            operands[(*what, "unaligned")] = unaligned(a), unaligned(b)
    for dtype in torch.float16, torch.bfloat16, torch.int32, torch.int64, torch.bool:
        operands[dtype,] = torch.eye(3).to(dtype), torch.ones(3, 2).to(dtype)
    operands["two types",] = torch.eye(3), torch.ones(3, 2, dtype=torch.float64)
    calls = {
        (*what, name): call for what, pair in operands.items() for name, call in torch_calls(*pair)
    }
    assert_same_outcomes(choldiff.torch.accelerate, calls)


def test_our_own_functions_take_a_tensor_that_is_not_aligned(positive):
    a = positive((5, 5))
    for function in choldiff.torch.cholesky, choldiff.torch.cholesky_gram:
        assert function(unaligned(a)).equal(function(torch.from_numpy(a)))


def in_jax(a, b):
    solve = partial(jax.lax.linalg.triangular_solve, a, transpose_a=True, conjugate_a=True)
    return (
        jnp.linalg.cholesky(a),
        jax.lax.linalg.cholesky(a, symmetrize_input=False),
        jax.scipy.linalg.solve_triangular(a, b, lower=True),
        solve(b.mT, left_side=False),
    )


@pytest.mark.usefixtures("one_core")
def test_jax_on_odd_values_and_types(positive, random):
    calls = {
        what: partial(in_jax, a, random((*a.shape[:2], 2), a.dtype))
        for what, a in odd_matrices(positive, (6, 40), "fdFD")
    }
    for dtype in "e", "i":
        calls[dtype,] = partial(in_jax, np.eye(6, dtype=dtype), np.ones((6, 2), dtype))
    assert_same_outcomes(choldiff.jax.accelerate, calls)


@pytest.mark.parametrize("n", [3, 60])
def test_infinity_on_the_diagonal_masks_a_reading_in_jax(n, positive, random):
    """In PyTorch that depends on its LAPACK and on the order, so it is only compared, above."""
    a, b, kept = positive((n, n)), random((n,)), np.arange(n) != 1
    expected, a[1, 1] = np.zeros(n), np.inf
    expected[kept] = np.linalg.solve(a[kept][:, kept], b[kept])
    with choldiff.jax.accelerate():
        found = jax.scipy.linalg.cho_solve(jax.scipy.linalg.cho_factor(a), b)
    np.testing.assert_allclose(found, expected, atol=1e-13)


def test_jitter_and_complex_factors_need_no_promotion(positive):
    a = positive((2, 3, 3), "D")
    with jax.numpy_dtype_promotion("strict"), jax.numpy_rank_promotion("raise"):
        with choldiff.jax.accelerate():
            l, pull = jax.vjp(jnp.linalg.cholesky, a)
            np.testing.assert_allclose(pull(l.conj())[0], [np.eye(3) / 2] * 2, atol=1e-14)
        np.testing.assert_allclose(choldiff.jax.jittered_cholesky(a, scale=2.0)[0], l)


def test_it_can_be_switched_while_other_threads_compute():
    program = """
import concurrent.futures, threading, choldiff.torch, torch
stop = threading.Event()

def compute():
    a, count = (4 * torch.eye(90)).requires_grad_(), 0
    while not stop.is_set() or not count:
        l, count = torch.linalg.cholesky(a), count + 1
        x = torch.cholesky_solve(torch.linalg.solve_triangular(l, a, upper=False), l)
        assert x.trace() == 45 and torch.autograd.grad(x.trace(), a)[0].isfinite().all()

choldiff.torch.accelerate().undo()
with concurrent.futures.ThreadPoolExecutor(4) as pool:
    workers = [pool.submit(compute) for _ in range(4)]
    for _ in range(500):
        with choldiff.torch.accelerate():
            stop.wait(0.001)
    stop.set()
    [worker.result() for worker in workers]
"""
    subprocess.run([sys.executable, "-c", program], check=True, timeout=300)
