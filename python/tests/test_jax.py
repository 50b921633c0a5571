from contextlib import contextmanager

import choldiff.jax
import jax
import jax.numpy as jnp
import numpy as np
import pytest
from choldiff._core.operations import Form, Operation
from choldiff._core.storage import dense
from choldiff.jax import _primitives, _symbolic
from jax.sharding import Mesh, PartitionSpec
from jax.test_util import check_grads

pytestmark = pytest.mark.usefixtures("one_core", "nothing_unrolled")


@pytest.fixture(params=["by name", "accelerated"])
def ours(request):
    """`with ours() as cholesky:` gives choldiff's, in one of the two ways to get it."""

    @contextmanager
    def use():
        if request.param == "by name":
            yield choldiff.jax.cholesky
        else:
            with choldiff.jax.accelerate():
                yield jnp.linalg.cholesky

    return use


def close(found, expected, tolerance=1e-10):
    for x, y in zip(jax.tree.leaves(found), jax.tree.leaves(expected), strict=True):
        assert (x.shape, x.dtype) == (y.shape, y.dtype)
        np.testing.assert_allclose(x, y, rtol=tolerance, atol=tolerance)


@pytest.mark.parametrize(("dtype", "upper"), [("d", False), ("D", True)])
def test_check_grads(dtype, upper, ours, positive, ran):
    with ours() as cholesky, ran("factor fwd rev"):
        check_grads(jax.jit(lambda a: cholesky(a, upper=upper)), [positive((2, 3, 3), dtype)], 3)


def mapped(f):
    return lambda x: jax.vmap(f, in_axes=1)(jnp.stack([x, 2 * x], 1))


def scanned(f):
    return lambda x: jax.lax.scan(lambda c, _: (c + f(c) / 9, None), x, length=3)[0].sum()


def sharded(f):
    mesh, spec = Mesh(np.array(jax.devices()), ["x"]), PartitionSpec("x")
    each = jax.shard_map(jax.vmap(f), mesh=mesh, in_specs=spec, out_specs=spec)
    return lambda x: each(jnp.stack([x, 2 * x])).sum(0)


# Each list is applied from the right, and ends with the kernels that must run.
TRANSFORMS = {
    "none": ["factor"],
    "jvp": [lambda f: lambda x: jax.jvp(f, (x,), (jnp.cos(x),)), "fwd"],
    "vjp": [lambda f: lambda x: jax.vjp(f, x)[1](x.sum()), "rev"],
    "vmap grad": [mapped, jax.grad, "rev"],
    "jacrev vmap": [jax.jacrev, mapped, "rev"],
    "vmap hessian": [mapped, jax.hessian, "fwd rev"],
    "hessian scan": [jax.hessian, scanned, "fwd rev"],
    "hessian checkpoint": [jax.hessian, jax.checkpoint, "fwd rev"],
    "grad shard_map": [jax.grad, sharded, "rev"],
    "shard_map hessian": [sharded, jax.hessian, "fwd rev"],
}
for order in (1, 2, 3):
    for modes in range(2**order):
        names = ["jacfwd" if modes >> k & 1 else "jacrev" for k in range(order)]
        steps = [getattr(jax, name) for name in names]
        TRANSFORMS[" ".join(names)] = [*steps, "fwd" if names[-1] == "jacfwd" else "rev"]


def loss(cholesky, is_complex):
    """A real function of six real numbers, through a factorization of order 3."""

    def f(x):
        b = jnp.outer(x[:3], x[3:])
        b = jax.lax.complex(b, jnp.sin(b.T)) if is_complex else b
        l = cholesky(b + 9 * jnp.eye(3, dtype=b.dtype), upper=is_complex)
        return (jnp.sin(l.real + 2 * l.imag) * x[:3]).sum()

    return f


@pytest.mark.sampled
@pytest.mark.parametrize("is_complex", [False, True])
@pytest.mark.parametrize("name", TRANSFORMS)
def test_transforms_agree_with_jaxs_own(name, is_complex, ours, ran):
    *steps, kernels = TRANSFORMS[name]

    def apply(f):
        for step in reversed(steps):
            f = step(f)
        return jax.block_until_ready(jax.jit(f)(np.linspace(-0.7, 1.1, 6)))

    with ran(""):
        expected = apply(loss(jnp.linalg.cholesky, is_complex))
    with ours() as cholesky, ran("factor " + kernels):
        close(apply(loss(cholesky, is_complex)), expected)


@pytest.mark.sampled
@pytest.mark.parametrize("dtype", "fdFD")
@pytest.mark.parametrize("shape", [(0, 0), (450, 450), (2, 300, 4, 4)])
def test_larger_work_without_jit(shape, dtype, ours, positive, random, ran):
    a, x = positive(shape, dtype), random(shape, dtype)

    def step(cholesky):
        l, pull = jax.vjp(cholesky, a + np.triu(x) / 1000)
        return jax.block_until_ready((l, pull(x), jax.jvp(cholesky, (a,), (x,))[1]))

    expected = step(jnp.linalg.cholesky)
    with ours() as cholesky, ran("factor fwd rev" if a.size else ""):
        close(step(cholesky), expected, 1e-4 if dtype in "fF" else 1e-11)


@pytest.mark.parametrize("dtype", "dD")
def test_other_platforms_get_the_same_from_the_symbolic_rule(dtype, positive, random):
    l, x = np.linalg.cholesky(positive((1, 4, 4), dtype)), random((3, 4, 4), dtype)
    storage = dense(False, Form.SYMMETRIC)
    close(_symbolic.fwd(l, x), _primitives.apply(Operation.FWD, storage, l, x))
    close(_symbolic.rev(l, x), _primitives.apply(Operation.REV, storage, l, x))
    f = jax.jit(jax.hessian(loss(choldiff.jax.cholesky, dtype == "D")))
    for platform in ("cpu", "cuda", "tpu"):
        text = f.trace(np.ones(6)).lower(lowering_platforms=(platform,)).as_text()
        assert ("custom_call @choldiff" in text) == (platform == "cpu")


def test_a_failed_matrix_is_nan_and_spoils_no_other(ours, positive):
    a = positive((20, 3, 3))
    a[7, 1, 1] = -1

    def step(cholesky):
        return cholesky(a), jax.grad(lambda a: cholesky(a).sum())(a)

    expected = step(jnp.linalg.cholesky)
    with ours() as cholesky:
        close(step(cholesky), expected)
    assert np.isnan(expected[1]).any((1, 2)).nonzero() == ([7],)


def test_other_input():
    for a in (np.eye(2, dtype=np.int32), np.eye(2, dtype=int), np.eye(2, dtype=bool)):
        close(choldiff.jax.cholesky(a), jnp.linalg.cholesky(a))
    close(choldiff.jax.cholesky([[4.0, 9.0], [2.0, 2.0]], symmetrize_input=False)[1], np.ones(2))
    with pytest.raises(ValueError, match="must be square"):
        choldiff.jax.cholesky(np.ones((2, 3)))
    with pytest.raises(TypeError):
        choldiff.jax.cholesky("text")


def test_accelerate_nests_and_is_undone(ran):
    a, f = np.eye(3), jax.jit(jax.grad(lambda a: jax.scipy.linalg.cho_factor(a)[0].sum()))
    with ran(""):
        f(a).block_until_ready()
    first = choldiff.jax.accelerate()
    with choldiff.jax.accelerate():
        first.undo()
        with ran("factor rev"):
            f(a).block_until_ready()
        with ran("factor"):
            jax.lax.linalg.cholesky(a).block_until_ready()
        with ran("factor rev"):
            close(jax.grad(lambda a: jax.lax.linalg.cholesky(a).trace())(a), a / 2)
    with ran(""):
        f(a).block_until_ready()
        jnp.linalg.cholesky(a).block_until_ready()
