import doctest
import importlib
import multiprocessing
import os
import sys
import threading
import time

import choldiff
import numpy as np
import pytest
import threadpoolctl
from choldiff import _choldiff
from choldiff._core.operations import Operation as Op
from choldiff._core.storage import dense
from numpy.linalg import LinAlgError


def H(a):
    return a.conj().swapaxes(-1, -2)


def close(found, expected, dtype="d", slack=0):
    assert found.shape == expected.shape
    bound = (200 * np.finfo(dtype).eps + slack) * max(1, np.abs(expected).max(initial=0))
    assert np.abs(found - expected).max(initial=0) <= bound


def lower(a):
    """As the library reads a triangle."""
    return np.tril(a, -1) + np.eye(a.shape[-1], dtype=a.dtype) * a.real


def amid_nan(a, upper):
    a = np.where(np.tri(a.shape[-1], dtype=bool), a, np.nan).astype(a.dtype)
    return H(a) if upper else a


@pytest.mark.parametrize("upper", [False, True])
@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize(
    "shape",
    [(0, 0), (1, 1), (3, 3), (70, 70), (0, 4, 4), (700, 5, 5), (2, 3, 17, 17), (2, 400, 400)],
)
def test_each_result_solves_its_equation(shape, dtype, upper, positive, random, ran):
    a, x = positive(shape, dtype), lower(random(shape, dtype))
    as_lower = H if upper else lambda a: a
    with ran("factor fwd rev"):
        stored = choldiff.cholesky(amid_nan(a, upper), upper=upper)
        operands = amid_nan(as_lower(stored), upper), amid_nan(x, upper)
        l_dot = as_lower(choldiff.fwd(*operands, upper=upper))
        t, g, m = (
            as_lower(choldiff.rev(*operands, gradient=form, upper=upper))
            for form in ("triangle", "symmetric", "mirrored")
        )
    l = as_lower(stored)
    assert {r.dtype for r in (l, l_dot, t, g, m)} == {np.dtype(dtype)}
    assert all((r == lower(r)).all() for r in (l, l_dot, t))
    close(l @ H(l), a, dtype)
    close(np.tril(l_dot @ H(l) + l @ H(l_dot)), x, dtype)
    close(lower((t + H(t)) @ l), x, dtype)
    close(g, (t + H(t)) / 2, dtype)
    close(m, t + H(np.tril(t, -1)), dtype)


RULES = {
    "logdet": lambda l, b: np.linalg.slogdet(l @ H(l))[1],
    "solve": lambda l, b: np.linalg.solve(l @ H(l), b),
    "solve_triangular": np.linalg.solve,
    "inverse": lambda l, b: np.linalg.inv(l @ H(l)),
}


@pytest.mark.parametrize("upper", [False, True])
@pytest.mark.parametrize("dtype", "dD")
@pytest.mark.parametrize("name", RULES)
def test_rules_match_differences_and_their_adjoints(name, dtype, upper, positive, random):
    l, l_dot = np.linalg.cholesky(positive((2, 6, 6), dtype)), lower(random((2, 6, 6), dtype))
    b, b_dot = random((2, 2, 6, 3), dtype)
    value, forward, reverse = (getattr(choldiff, name + end) for end in ("", "_fwd", "_rev"))
    f, f_dot, how = amid_nan(l, upper), amid_nan(l_dot, upper), {"upper": upper}
    x_bar, b_bar = random(RULES[name](l, b).shape, "d" if name == "logdet" else dtype), 0 * b
    if name == "logdet":
        x, x_dot, l_bar = value(f), forward(f, f_dot), reverse(f, x_bar)
    elif name == "inverse":
        x = value(f, **how)
        x_dot, l_bar = forward(f, x, f_dot, **how), reverse(f, x, x_bar, **how)
    else:
        x = value(f, b, **how)
        x_dot, (l_bar, b_bar) = forward(f, x, f_dot, b_dot, **how), reverse(f, x, x_bar, **how)
        close(value(f, b[0, :, 0], **how)[0], x[0, :, 0])

    def moved(h):
        return RULES[name](l + h * l_dot, b + h * b_dot)

    close(x, moved(0))
    close(x_dot, (moved(1e-6) - moved(-1e-6)) / 2e-6, slack=1e-7)
    back = np.vdot(H(l_bar) if upper else l_bar, l_dot) + np.vdot(b_bar, b_dot)
    assert np.vdot(x_bar, x_dot).real == pytest.approx(back.real, rel=1e-11)


@pytest.mark.parametrize("upper", [False, True])
@pytest.mark.parametrize("dtype", "dD")
def test_second_derivatives_match_differences(dtype, upper, positive, random):
    a, first, second, third = positive((4, 2, 5, 5), dtype)
    l_bar, l_bar_dot = random((2, 2, 5, 5), dtype)
    how = {"upper": upper}

    def moved(h):
        l = choldiff.cholesky(a + h * first, **how)
        t = choldiff.rev(l, l_bar + h * l_bar_dot, gradient="triangle", **how)
        return np.stack([l, t, choldiff.fwd(l, second + h * third, **how)])

    (l, t, l_dot2), (l_dot, t_dot, l_dot_dot) = moved(0), (moved(1e-6) - moved(-1e-6)) / 2e-6
    close(choldiff.rev_fwd(l, l_dot, t, l_bar_dot, gradient="triangle", **how), t_dot, slack=1e-7)
    close(choldiff.fwd_fwd(l, l_dot, l_dot2, third, **how), l_dot_dot, slack=1e-7)


def test_batch_axes_broadcast(positive, random):
    l, x = choldiff.cholesky(positive((3, 1, 4, 4))), random((2, 1, 5, 4, 4), "f")
    for function in (choldiff.fwd, choldiff.solve):
        found = function(l, x)
        assert found.shape == (2, 3, 5, 4, 4) and found.dtype == np.float64
        close(found[1, 2, 3], function(l[2, 0], x[1, 0, 3]))


def awkward(a):
    unaligned = np.frombuffer(bytearray(a.nbytes + 1), a.dtype, offset=1).reshape(a.shape)
    unaligned[...] = a
    field = np.zeros(a.shape, [("x", a.dtype), ("padding", "f8")])["x"]
    field[...] = a
    read_only = a.copy()
    read_only.flags.writeable = False
    swapped, reversed_ = a.astype(a.dtype.newbyteorder()), a[::-1, ::-1].copy()[::-1, ::-1]
    stepped = np.repeat(a, 2, axis=1)[:, ::2]
    return [
        a.tolist(),
        np.asfortranarray(a),
        unaligned,
        field,
        read_only,
        swapped,
        reversed_,
        stepped,
    ]


@pytest.mark.parametrize("n", [3, 40])
@pytest.mark.parametrize("dtype", "dD")
def test_any_array_works_and_none_is_written(n, dtype, positive):
    a = positive((n, n), dtype)
    l = choldiff.cholesky(a)
    for x, f in zip(awkward(a), awkward(l), strict=True):
        close(choldiff.cholesky(x), l)
        close(choldiff.rev(f, x, gradient="symmetric"), choldiff.rev(l, a, gradient="symmetric"))
        close(choldiff.solve(f, x), np.eye(n))
        assert (np.asarray(x) == a).all() and (np.asarray(f) == l).all()
    close(choldiff.fwd(l, np.broadcast_to(1.0, (n, n))), choldiff.fwd(l, np.ones((n, n), int)))
    assert choldiff.cholesky(np.eye(n, dtype=bool)).dtype == np.float64
    assert choldiff.solve(np.empty((0, 0)), []).shape == (0,)


EYE, BAD = np.eye(2), [[1, 2], [2, 1]]


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (
            lambda: choldiff.cholesky(BAD),
            LinAlgError,
            "^a is not .* leading 2×2 minor is not; .*jittered",
        ),
        (lambda: choldiff.cholesky([[EYE, EYE], [BAD, BAD]]), LinAlgError, r"a\[1, 0\] .* 1 more"),
        (lambda: choldiff.cholesky([[1, 0], [np.nan, 1]]), LinAlgError, "2×2 minor holds NaN"),
        (lambda: choldiff.fwd([EYE, -EYE], EYE), LinAlgError, r"\[0, 0\] of the factor l\[1\]"),
        (lambda: choldiff.logdet(0 * EYE), LinAlgError, "is 0.0, but must be finite and positive"),
        (lambda: choldiff.cholesky(np.ones((2, 3))), ValueError, r"\(2, 3\), .* must be square"),
        (lambda: choldiff.cholesky(4.0), ValueError, "must be square"),
        (lambda: choldiff.cholesky([[1, 2], [3]]), ValueError, "a is not a rectangular array"),
        (
            lambda: choldiff.fwd(EYE, np.eye(3)),
            ValueError,
            r"a_dot has shape \(3, 3\), but l is 2×2",
        ),
        (lambda: choldiff.fwd(EYE, np.ones((2, 1))), ValueError, "a_dot is 2×1, but must be 2×2"),
        (lambda: choldiff.solve(EYE, [1, 2, 3]), ValueError, r"b has shape \(3,\)"),
        (lambda: choldiff.solve_rev(EYE, [1, 2], EYE), ValueError, r"x has shape \(2,\)"),
        (lambda: choldiff.fwd([EYE] * 2, [EYE] * 3), ValueError, "batch axes do not broadcast"),
        (lambda: choldiff.rev(EYE, EYE, gradient="full"), ValueError, "gradient is 'full'"),
        (lambda: choldiff.rev(EYE, EYE), TypeError, "gradient"),
        (lambda: choldiff.cholesky(EYE.astype("e")), TypeError, "a has type float16"),
        (lambda: choldiff.cholesky("text"), TypeError, "a has type <U4"),
        (lambda: choldiff.cholesky(None), TypeError, "a has type object"),
        (lambda: choldiff.logdet_rev(EYE, 1j), TypeError, "weight is complex"),
        (
            lambda: _choldiff.run((Op.SOLVE, *dense(False)), [EYE, np.ones((3, 1))]),
            ValueError,
            "do not conform",
        ),
    ],
)
def test_bad_input_is_named(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_the_gil_is_released():
    """A call must overlap a moment in which this thread runs, with no switch forced on it."""
    a, moments, span = np.eye(1500), [], []

    def work():
        span.append(None)
        _choldiff.run((Op.FACTOR, *dense(False)), [a])
        span.append(None)

    interval, thread = sys.getswitchinterval(), threading.Thread(target=work)
    sys.setswitchinterval(100)
    try:
        thread.start()
        while thread.is_alive():
            moments.append(len(span))
            time.sleep(0.0001)
    finally:
        sys.setswitchinterval(interval)
    assert 1 in moments


def test_threadpoolctl_limits_the_threads():
    (pool,) = (p for p in threadpoolctl.threadpool_info() if p["internal_api"] == "choldiff")
    with threadpoolctl.threadpool_limits(1):
        choldiff.cholesky(EYE)
        assert _choldiff.last_threads() == 1
    choldiff.cholesky(EYE)
    assert _choldiff.last_threads() == pool["num_threads"] <= len(os.sched_getaffinity(0))


@pytest.mark.filterwarnings("ignore:.*fork")
def test_forked_workers(positive):
    a = positive((500, 500))
    l = choldiff.cholesky(a)
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert all((x == l).all() for x in pool.map_async(choldiff.cholesky, [a] * 4).get(60))


MODULES = [
    f"._numpy.{name}" for name in "sweeps rules semidefinite update factor blocks gram".split()
]
MODULES += ["._core.protocol", ".banded", ".sparse"]


@pytest.mark.parametrize("name", ["", *MODULES, ".torch", ".jax"])
def test_the_documented_examples(name):
    if name in (".torch", ".jax"):
        pytest.importorskip(name[1:])
    result = doctest.testmod(importlib.import_module("choldiff" + name))
    assert result.attempted and not result.failed
