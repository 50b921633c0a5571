"""Every function under every transform of JAX's, against JAX's own dense result."""

import gc
import weakref
from functools import cache

import choldiff.jax
import choldiff.sparse
import jax
import jax.export
import jax.numpy as jnp
import numpy as np
import pytest
import scipy.sparse as sp
from choldiff import _choldiff
from choldiff.jax import _unrolled
from functions import (
    ANALYSIS,
    FAILED,
    FUNCTIONS,
    TAKEN_OVER,
    VALUES,
    VECTOR,
    N,
    band,
    dense,
    in_its_mode,
    losses,
    with_failure,
)
from jax.experimental.compilation_cache import compilation_cache
from jax.sharding import AxisType, NamedSharding
from jax.sharding import PartitionSpec as P

pytestmark = pytest.mark.usefixtures("nothing_unrolled")

# A transform makes, from the loss of one matrix, a function of a batch and one shared vector. That
# returns each matrix's loss, and the gradients of their sum.


def mapped(f):
    return jax.vmap(f, (0, None))


def with_gradients(each):
    def total(x, b):
        values = each(x, b)
        return values.sum(), values

    def run(x, b):
        gradients, values = jax.grad(total, (0, 1), has_aux=True)(x, b)
        return values, *gradients

    return run


def summed(each):
    """For `each` that gives the losses and their own gradients."""

    def run(x, b):
        values, (x_bar, b_bar) = each(x, b)
        return values, x_bar, b_bar.sum(0)

    return run


def batched(f):
    return jax.jit(with_gradients(mapped(f)))


def over_vectors(f):
    def each(x, b):
        return jnp.stack([jax.vmap(f, (None, 0))(one, jnp.stack([b, b])).mean() for one in x[:2]])

    # Two calls of one compiled function cover the batch.
    half = jax.jit(with_gradients(each))

    def run(x, b):
        first, second = half(x[:2], b), half(x[2:], b)
        return *(jnp.concatenate(pair) for pair in zip(first[:2], second[:2], strict=True)), first[
            2
        ] + second[2]

    return run


def scanned(f):
    return jax.jit(
        with_gradients(lambda x, b: jax.lax.scan(lambda b, one: (b, f(one, b)), b, x)[1])
    )


def looped(f):
    def each(x, b):
        def step(state):
            k, results = state
            new = jax.value_and_grad(f, (0, 1))(x[k], b)
            return k + 1, jax.tree.map(lambda a, y: a.at[k].set(y), results, new)

        start = jnp.zeros(len(x)), (jnp.zeros(x.shape), jnp.zeros((len(x), len(b))))
        return jax.lax.while_loop(lambda state: state[0] < len(x), step, (0, start))[1]

    return jax.jit(summed(each))


def forward_mode(f):
    return jax.jit(summed(mapped(lambda x, b: (f(x, b), jax.jacfwd(f, (0, 1))(x, b)))))


def mesh(kind=AxisType.Auto):
    return jax.make_mesh((2,), ("x",), (kind,))


def sharded_matrices(f):
    each = jax.shard_map(mapped(f), mesh=mesh(), in_specs=(P("x"), P()), out_specs=P("x"))
    return jax.jit(with_gradients(each))


def shared_matrices(f):
    """Each device has every matrix and a vector of its own. The second's counts for nothing."""

    def on_device(x, b, weight):
        return jax.lax.psum(weight[0] * mapped(f)(x, b[0]), "x")

    each = jax.shard_map(on_device, mesh=mesh(), in_specs=(P(), P("x"), P("x")), out_specs=P())
    return jax.jit(with_gradients(lambda x, b: each(x, jnp.stack([b, b / 2]), jnp.array([1.0, 0]))))


def on_mesh(kind):
    def transform(f):
        if jax.__version_info__ < (0, 7, 1):
            pytest.skip("this JAX has no set_mesh")
        compiled = batched(f)

        def run(x, b):
            with jax.set_mesh(mesh(kind)):
                results = compiled(jax.device_put(x, NamedSharding(mesh(kind), P("x"))), b)
            assert not results[1].is_fully_replicated
            return results

        return run

    return transform


def without_jit(f):
    return jax.disable_jit()(with_gradients(mapped(f)))


TRANSFORMS = {
    "jit of vmap over matrices": batched,
    "vmap over vectors": over_vectors,
    "scan": scanned,
    "while_loop": looped,
    "jacfwd": forward_mode,
    "shard_map with sharded matrices": sharded_matrices,
    "shard_map with shared matrices": shared_matrices,
    "automatic mesh": on_mesh(AxisType.Auto),
    "explicit mesh": on_mesh(AxisType.Explicit),
    "disable_jit": without_jit,
}


@cache
def expected(name):
    return batched(losses(name, choldiff.jax, jnp)[1])(VALUES, VECTOR)


def check(name, run):
    for found, own in zip(run(VALUES, VECTOR), expected(name), strict=True):
        np.testing.assert_allclose(found, own, rtol=1e-10, atol=1e-12)
    for found, own in zip(run(with_failure(name), VECTOR)[:2], expected(name), strict=False):
        assert np.isnan(np.asarray(found)[FAILED]).any()
        others = (np.delete(a, FAILED, 0) for a in (found, own))
        np.testing.assert_allclose(*others, rtol=1e-10, atol=1e-12)


@pytest.mark.sampled
@pytest.mark.parametrize("name", FUNCTIONS)
@pytest.mark.parametrize("transform", TRANSFORMS)
def test_a_transform_gives_jaxs_own_result(transform, name):
    expected(name)
    with in_its_mode(name, choldiff.jax):
        check(name, TRANSFORMS[transform](losses(name, choldiff.jax, jnp)[0]))


@pytest.mark.sampled
@pytest.mark.parametrize("name", ["cholesky", "factor", *TAKEN_OVER])
@pytest.mark.parametrize(
    "transform", ["scan", "jacfwd", "shard_map with shared matrices", "explicit mesh"]
)
def test_so_does_one_that_is_unrolled(transform, name, monkeypatch, ran):
    monkeypatch.setattr(_unrolled, "LARGEST", N)
    monkeypatch.setattr(_unrolled, "MOST_ENTRIES", 10**4)
    with ran(""):
        test_a_transform_gives_jaxs_own_result(transform, name)


@pytest.fixture
def persistent_cache(tmp_path):
    settings = {
        "jax_compilation_cache_dir": str(tmp_path),
        "jax_persistent_cache_min_compile_time_secs": 0,
    }
    before = {key: getattr(jax.config, key) for key in settings}
    for values in settings, before:
        compilation_cache.reset_cache()
        for key, value in values.items():
            jax.config.update(key, value)
        if values is settings:
            yield tmp_path


@pytest.mark.parametrize("name", [name for name in FUNCTIONS if name not in TAKEN_OVER])
def test_the_persistent_cache_keeps_it(name, persistent_cache):
    expected(name)
    counts = [len(list(persistent_cache.iterdir()))]
    for _ in range(2):
        run = batched(losses(name, choldiff.jax, jnp)[0])
        assert "callback" not in run.lower(VALUES, VECTOR).as_text()
        check(name, run)
        counts.append(len(list(persistent_cache.iterdir())))
    assert counts[0] < counts[1] == counts[2]


FACTORS = {
    "dense": lambda x: choldiff.jax.factor(dense(jnp, x)),
    "banded": lambda x: choldiff.jax.factor_banded(band(jnp, x), lower=True),
    "sparse": lambda x: choldiff.jax.factor_sparse(ANALYSIS, x),
}


@pytest.mark.parametrize("scheme", FACTORS)
def test_a_factor_is_a_pytree(scheme):
    make = FACTORS[scheme]
    last, logdets = jax.lax.scan(
        lambda f, x: (make(x), f.logdet()), jax.jit(make)(VALUES[0]), VALUES[1:]
    )
    own = [np.linalg.slogdet(dense(np, x))[1] for x in VALUES]
    np.testing.assert_allclose([*logdets, jax.jit(lambda f: f.logdet())(last)], own)
    np.testing.assert_allclose(jax.vmap(make)(VALUES).logdet(), own)


@pytest.mark.parametrize("scheme", FACTORS)
def test_a_solve_needs_no_sweep_and_a_likelihood_one(scheme):
    def sweeps(loss):
        before = _choldiff.calls()
        jax.jit(jax.grad(lambda x: loss(FACTORS[scheme](x))))(VALUES[0]).block_until_ready()
        return [new - old for old, new in zip(before, _choldiff.calls(), strict=True)]

    assert sweeps(lambda f: f.solve(VECTOR).sum()) == [1, 0, 0]
    assert sweeps(lambda f: f.logdet() + f.solve(VECTOR).sum()) == [1, 0, 1]


def test_a_sharded_batch_is_not_gathered():
    x = jax.device_put(VALUES, NamedSharding(mesh(), P("x")))
    for make in FACTORS.values():
        f = jax.jit(jax.vmap(jax.grad(lambda x, make=make: make(x).logdet())))
        assert "all-gather" not in f.lower(x).compile().as_text()


def test_vectors_share_one_factor():
    n = 2000
    solve = jax.jit(lambda ab, b: jax.vmap(choldiff.jax.factor_banded(ab).solve)(b))
    memory = solve.lower(np.ones((50, n)), np.ones((100, n))).compile().memory_analysis()
    assert memory.temp_size_in_bytes < 3 * 8 * 100 * n


def test_no_cache_keeps_an_analysis():
    analysis = choldiff.sparse.Analysis(sp.eye_array(3, format="csc"))
    alive = weakref.ref(analysis)
    jax.grad(lambda x, analysis=analysis: choldiff.jax.factor_sparse(analysis, x).logdet())(
        np.ones(3)
    )
    del analysis
    gc.collect()
    assert alive() is None


def test_the_takeover_serves_the_debugging_modes_and_leaves_exports_alone(ran):
    f = jax.grad(lambda a: jnp.linalg.cholesky(a).trace())
    a = 4 * np.eye(3)
    with choldiff.jax.accelerate():
        for mode in jax.disable_jit, jax.debug_nans:
            with mode(True), ran("factor rev"):
                np.testing.assert_allclose(f(a), a / 16)
        exported = jax.export.export(jax.jit(f))(a)
        assert "custom_call @choldiff" not in exported.mlir_module()
        with ran(""):
            np.testing.assert_allclose(exported.call(a), a / 16)


def test_numpyro_samples_a_sparse_density():
    import numpyro
    from numpyro.infer import MCMC, NUTS

    # The precision is τQ for a known Q, so with a flat prior on log τ its posterior is a gamma.
    n = 200
    q = sp.diags_array([2.5 * np.ones(n), -np.ones(n - 1)], offsets=[0, -1], format="csc")
    analysis = choldiff.sparse.Analysis(q)
    y = choldiff.factor_sparse(analysis, 3 * q.data).solve_adjoint(
        np.random.default_rng(1).normal(size=n)
    )

    def model():
        flat = numpyro.distributions.ImproperUniform(numpyro.distributions.constraints.real, (), ())
        values = jnp.exp(numpyro.sample("log_tau", flat)) * q.data
        square = y @ choldiff.jax.matmul_sparse(analysis, values, y)
        numpyro.factor("y", (choldiff.jax.factor_sparse(analysis, values).logdet() - square) / 2)

    sampler = MCMC(NUTS(model), num_warmup=200, num_samples=1000, progress_bar=False)
    with jax.numpy_dtype_promotion("standard"):  # NumPyro's own code needs that.
        sampler.run(jax.random.key(0))
    tau, mean = (
        np.exp(sampler.get_samples()["log_tau"]),
        n / (y @ choldiff.matmul_sparse(analysis, q.data, y)),
    )
    assert tau.mean() == pytest.approx(mean, rel=0.03)
    assert tau.std() == pytest.approx(mean / np.sqrt(n / 2), rel=0.2)
