"""Times choldiff beside PyTorch and JAX, in one process and on the same inputs. Prints CSV.

    pip install torch jax && make install PREFIX=DIR
    python benches/compare.py DIR/lib/libcholdiff.so [--threads 2] [--cases 128 8x1000]

Linux only.
"""

import argparse
import ctypes
import time
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from racing import prepare

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array = NDArray[Any]
    # What to do before the clock starts, and what to time.
    Contender = tuple[Callable[[], object], Callable[[], Any]]

CASES = [f"{n}x{min(10_000, 256_000 // n**2)}" for n in range(2, 33)]
CASES += ["128", "256", "500", "1000", "2000"]
ROW_MAJOR = 101


def with_choldiff(library: ctypes.CDLL, mode: str, sigma: "Array", x: "Array") -> "list[Contender]":
    """The sweep in place, and the sweep after a copy that keeps its input as the others do."""
    import numpy as np

    n, factor, work = sigma.shape[-1], np.linalg.cholesky(sigma), x.copy()
    function = getattr(library, f"choldiff_dpotrf_{mode}_batch")
    stack = [ctypes.c_void_p, ctypes.c_int64, ctypes.c_int64]
    size = [ctypes.c_int64]
    function.argtypes = [ctypes.c_int, ctypes.c_char, *size, *stack, *stack, *size, ctypes.c_void_p]
    function.restype = ctypes.c_int64
    stacks = [word for a in (factor, work) for word in (a.ctypes.data, n, n * n)]

    def sweep(_keep_alive: "Array" = factor) -> "Array":
        if function(ROW_MAJOR, b"L", n, *stacks, x.size // (n * n), None) != 0:
            raise RuntimeError("choldiff refused its input")
        return work

    def restore() -> None:
        np.copyto(work, x)

    def copy_and_sweep() -> "Array":
        restore()
        return sweep()

    return [(restore, sweep), (lambda: None, copy_and_sweep)]


def with_torch(mode: str, sigma: "Array", x: "Array") -> "Contender":
    import torch

    a, seed = torch.from_numpy(sigma.copy()), torch.from_numpy(x)
    if mode == "fwd":
        # Linearizing computes the factor once, and keeps it.
        _, push = torch.func.linearize(torch.linalg.cholesky, a)
        return (lambda: None, lambda: push(seed))
    factor = torch.linalg.cholesky(a.requires_grad_())
    return (lambda: None, lambda: torch.autograd.grad(factor, a, seed, retain_graph=True)[0])


def with_jax(mode: str, sigma: "Array", x: "Array") -> "Contender":
    import jax

    def cholesky(a: Any) -> Any:
        return jax.lax.linalg.cholesky(a, symmetrize_input=False)

    a, seed = jax.numpy.asarray(sigma), jax.numpy.asarray(x)
    _, rule = (jax.linearize if mode == "fwd" else jax.vjp)(cholesky, a)
    compiled = jax.jit(lambda rule, seed: jax.tree.leaves(rule(seed))[0])
    return (lambda: None, lambda: compiled(rule, seed).block_until_ready())


def race(contenders: "list[Contender]", seconds: float) -> list[float]:
    """Each one's best time. They take turns, and each runs twice so that its data is in cache."""
    best, rounds, end = [float("inf")] * len(contenders), 0, time.perf_counter() + seconds
    while rounds < 3 or time.perf_counter() < end:
        for k, (restore, run) in enumerate(contenders):
            for _ in range(2):
                restore()
                start = time.perf_counter()
                run()
                best[k] = min(best[k], time.perf_counter() - start)
        rounds += 1
    return best


def compare(library: ctypes.CDLL, case: str, seconds: float) -> None:
    import numpy as np

    n, *batch = map(int, case.split("x"))
    a, b = np.random.default_rng(1).standard_normal((2, *batch, n, n))
    sigma, count = a @ a.mT / n + np.eye(n), batch[0] if batch else 1
    for mode, x in (("fwd", b + b.mT), ("rev", np.tril(b))):
        rivals = [with_torch(mode, sigma, x), with_jax(mode, sigma, x)]
        contenders = with_choldiff(library, mode, sigma, x) + rivals
        # This also compiles and warms each one. Every form of a gradient has the same G + Gᵀ.
        ours = np.tril(contenders[1][1]())
        for _, run in rivals:
            theirs = np.asarray(run())
            np.testing.assert_allclose(theirs + theirs.mT, ours + ours.mT, rtol=0, atol=1e-10)
        times = race(contenders, seconds)
        each = ",".join(f"{1e6 * t / count:.4g}" for t in times)
        ratios = ",".join(f"{min(times[2:]) / t:.1f}" for t in times[:2])
        print(f"{n},{count},{mode},{each},{ratios}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("library", help="the path of libcholdiff.so")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--cases", nargs="+", default=CASES, help="n, or n x count for a batch")
    parser.add_argument("--seconds", type=float, default=1.5, help="for each row")
    args = parser.parse_args()
    prepare(args.threads)

    import jax
    import torch

    torch.set_num_threads(args.threads)
    library = ctypes.CDLL(args.library)
    versions = f"PyTorch {torch.__version__}, JAX {jax.__version__}"
    print(f"# {versions}, threads: {args.threads}; µs for each matrix")
    print("n,count,mode,choldiff,choldiff_with_copy,pytorch,jax,speedup,speedup_with_copy")
    for case in args.cases:
        compare(library, case, args.seconds)


if __name__ == "__main__":
    main()
