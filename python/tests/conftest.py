"""What the tests share. They run against the installed wheel."""

import gc
import os
from contextlib import contextmanager
from random import Random

import numpy as np
import pytest
from choldiff import _choldiff

os.environ.update(JAX_ENABLE_X64="1", JAX_PLATFORMS="cpu", JAX_NUM_CPU_DEVICES="2")
# Strict promotion only adds errors, so what passes with it passes without it.
os.environ.update(JAX_NUMPY_DTYPE_PROMOTION="strict")


def pytest_configure(config):
    config.addinivalue_line(
        "markers",
        "sampled: only the thorough tier runs every combination of this slow test's parameters",
    )


def pytest_collection_modifyitems(config, items):
    """A sampled test still runs with each value of each parameter."""
    if "CHOLDIFF_THOROUGH" in os.environ:
        return
    cases = [item for item in items if item.get_closest_marker("sampled")]
    # The order, and so the sample, does not depend on which other tests were collected.
    cases.sort(key=lambda case: Random(case.name).random())
    seen, left_out = set(), set()
    for case in cases:
        values = {
            (case.function, name, repr(value)) for name, value in case.callspec.params.items()
        }
        if values <= seen:
            left_out.add(case)
        seen |= values
    config.hook.pytest_deselected(items=list(left_out))
    items[:] = [item for item in items if item not in left_out]


def pytest_collection_finish():
    """The frameworks are now imported, and their objects need never be searched for cycles."""
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture
def ran():
    """`with ran("factor rev"):` asserts that those kernels run, and `ran("")` that none does."""

    @contextmanager
    def check(kernels):
        before = _choldiff.calls()
        yield
        counts = zip(("factor", "fwd", "rev"), before, _choldiff.calls(), strict=True)
        seen = {name for name, old, new in counts if new > old}
        assert seen >= set(kernels.split()) and (kernels or not seen), seen

    return check


@pytest.fixture(scope="module")
def one_core():
    """On two cores JAX's own rule can hang when it has several batched solves."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    yield
    os.sched_setaffinity(0, cores)


@pytest.fixture(scope="module")
def nothing_unrolled():
    """JAX then calls the kernels even for the tiny matrices that most tests have."""
    import jax
    from choldiff.jax import _unrolled

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(_unrolled, "LARGEST", 0)
        jax.clear_caches()
        yield
    jax.clear_caches()


@pytest.fixture
def random():
    rng = np.random.default_rng(2016)

    def make(shape, dtype="d"):
        a = rng.standard_normal(shape) + 1j * rng.standard_normal(shape)
        return (a if np.dtype(dtype).kind == "c" else a.real).astype(dtype)

    return make


@pytest.fixture
def positive(random):
    def make(shape, dtype="d"):
        n = shape[-1]
        a = random(shape, dtype)
        return (a @ a.conj().swapaxes(-1, -2) / max(n, 1) + np.eye(n)).astype(dtype)

    return make
