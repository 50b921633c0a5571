"""What needs a process of its own."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"


def python(*arguments, cwd=None, status=0):
    run = subprocess.run([sys.executable, *arguments], cwd=cwd, capture_output=True, text=True)
    assert run.returncode == status, run.stderr
    return run.stdout + run.stderr


@pytest.mark.parametrize("first", ["", "import choldiff.torch"])
def test_an_unchanged_script_is_accelerated(first, tmp_path):
    (tmp_path / "beside.py").write_text("N = 100")
    (tmp_path / "script.py").write_text(f"""
import sys
from beside import N
assert __name__ == "__main__" and sys.argv[1:] == ["--", "-m", "x"]
assert "torch" not in sys.modules and "jax" not in sys.modules
{first}
import jax.numpy, torch.linalg
from choldiff._choldiff import calls
before = calls()
torch.linalg.cholesky(torch.eye(N, requires_grad=True)).sum().backward()
jax.grad(lambda a: jax.numpy.linalg.cholesky(a).sum())(jax.numpy.eye(N)).block_until_ready()
print([new - old for old, new in zip(before, calls())])
sys.exit(3)
""")
    arguments = ["-m", "script"] if first else [str(tmp_path / "script.py")]
    cwd = tmp_path if first else None
    assert "[2, 0, 2]" in python("-m", "choldiff", *arguments, "--", "-m", "x", cwd=cwd, status=3)


def test_workers_are_accelerated_and_the_report_counts_their_calls(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text("import builtins; builtins.OWN_SITE = True")
    monkeypatch.setenv(
        "PYTHONPATH", os.pathsep.join([str(tmp_path), os.environ.get("PYTHONPATH", "")])
    )
    (tmp_path / "script.py").write_text("""
import joblib, multiprocessing

def work(n):
    import torch
    assert OWN_SITE
    l = torch.linalg.cholesky(torch.eye(n))
    torch.linalg.solve_triangular(l, torch.ones(n, 1), upper=False)

if __name__ == "__main__":
    work(2)
    for method in "spawn", "fork":
        with multiprocessing.get_context(method).Pool(1) as pool:
            pool.map(work, [100, 100])
    joblib.Parallel(2)(joblib.delayed(work)(n) for n in [100, 2])
""")
    command = [sys.executable, "-m", "choldiff", "--report", tmp_path / "script.py"]
    run = subprocess.run(command, capture_output=True, text=True, check=True)
    lines = [" ".join(line.split()) for line in run.stderr.splitlines()]
    assert run.stdout == "" and lines[-6:] == [
        "choldiff took 12 of 14 calls.",
        "framework operation type shapes taken left why",
        "PyTorch cholesky float32 100x100 5 0",
        "PyTorch cholesky float32 2x2 0 2 it is too small to gain",
        "PyTorch solve_triangular float32 100x100, 100x1 5 0",
        "PyTorch solve_triangular float32 2x2, 2x1 2 0",
    ]


@pytest.mark.parametrize("framework", ["torch", "jax"])
def test_the_report_gives_the_share_of_time_and_the_calls_that_use_lu(tmp_path, framework):
    (tmp_path / "script.py").write_text(f"""
import {"torch" if framework == "torch" else "jax.numpy"} as xp
assert xp.linalg.solve(2 * xp.eye(5), xp.ones(5))[0] == 0.5
assert xp.linalg.inv(2 * xp.eye(6))[0, 0] == 0.5
assert xp.linalg.slogdet(xp.eye(7))[1] == 0
assert xp.linalg.cholesky(xp.eye(200))[0, 0] == 1
""")
    command = [sys.executable, "-m", "choldiff", "--report", tmp_path / "script.py"]
    said = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    inside, share, whole = map(
        float, re.search(r"ran for (\S+) s, which is (\S+)% of the run's (\S+) s", said).groups()
    )
    assert 0 < inside < whole and share == pytest.approx(100 * inside / whole, rel=0.02, abs=0.06)
    for name, n, form in (
        ("solve", 5, "solve"),
        ("inv", 6, "selected_inverse"),
        ("slogdet", 7, "logdet"),
    ):
        assert re.search(rf" {name} +\w+ +{n}x{n} +0 +1 .*{framework}.factor\(a\).{form}", said), (
            said
        )


def test_the_report_says_if_nothing_was_taken(tmp_path):
    (tmp_path / "script.py").write_text("raise SystemExit(4)")
    assert "took nothing" in python("-m", "choldiff", "--report", tmp_path / "script.py", status=4)


def test_a_missing_script_is_named():
    assert "there is no file 'absent.py'" in python("-m", "choldiff", "absent.py", status=2)
    assert "required: program" in python("-m", "choldiff", status=2)


@pytest.mark.skipif(len(os.sched_getaffinity(0)) < 2, reason="it needs two cores")
@pytest.mark.parametrize("cores", [1, 2])
def test_threads_follow_xlas_pool(cores):
    program = f"""
import os
cores = sorted(os.sched_getaffinity(0))
os.environ.update(JAX_NUM_CPU_DEVICES="1", RAYON_NUM_THREADS="8")
os.sched_setaffinity(0, cores[:{cores}])
import jax, choldiff.jax
a = jax.numpy.eye(500)
os.sched_setaffinity(0, cores)
choldiff.jax.cholesky(a).block_until_ready()
print("threads:", choldiff._choldiff.last_threads())
"""
    assert f"threads: {cores}\n" in python("-c", program)


@pytest.mark.skipif(len(os.sched_getaffinity(0)) < 2, reason="it needs two cores")
def test_openmps_limit_holds_until_another_is_set():
    program = """
import os
os.environ["OMP_NUM_THREADS"] = "1"
import choldiff.jax, choldiff.torch, jax, numpy, torch
def show(result):
    print("threads", choldiff._choldiff.last_threads(), end=", ")
show(choldiff.cholesky(numpy.eye(500)))
show(choldiff.jax.cholesky(jax.numpy.eye(500)).block_until_ready())
show(choldiff.torch.cholesky(torch.eye(500)))
torch.set_num_threads(2)
show(choldiff.torch.cholesky(torch.eye(500)))
for threads in 2, 0:
    choldiff.set_threads(threads)
    show(choldiff.cholesky(numpy.eye(500)))
"""
    assert "".join(f"threads {k}, " for k in (1, 1, 1, 2, 2, 1)) in python("-c", program)


@pytest.mark.parametrize("framework", ["torch", "jax"])
def test_the_examples_get_the_same_fit_both_ways(framework):
    lines = python(
        EXAMPLES / f"gp_{framework}.py", "--readings", "300", "--steps", "5"
    ).splitlines()
    theirs, ours = (float(line.split()[-1]) for line in lines if "log-likelihood" in line)
    assert ours == pytest.approx(theirs, rel=1e-6)


def test_the_counties_are_fitted_and_mapped(tmp_path):
    lines = python(EXAMPLES / "counties.py", cwd=tmp_path).splitlines()
    assert float(next(line for line in lines if "differences" in line).split()[-1]) < 1e-4
    assert any("CONVERGENCE" in line for line in lines)
    assert (tmp_path / "counties.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("name", ["mixed_model", "spatial_model"])
def test_a_model_is_fitted_and_drawn(name, tmp_path):
    assert "CONVERGENCE" in python(EXAMPLES / f"{name}.py", cwd=tmp_path)
    assert (tmp_path / f"{name}.png").read_bytes().startswith(b"\x89PNG")


def test_jax_on_one_core_with_large_operands_does_not_hang():
    program = """
import faulthandler, os
faulthandler.dump_traceback_later(100, exit=True)
os.environ["JAX_NUM_CPU_DEVICES"] = "1"
os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
from concurrent.futures import ThreadPoolExecutor
import jax, choldiff.jax
jax.config.update("jax_cpu_enable_async_dispatch", True)
ab = jax.numpy.ones((2, 100_000)).at[1].set(0)
f = jax.jit(lambda ab: choldiff.jax.factor_banded(ab, lower=True).logdet())
print({round(x) for x in ThreadPoolExecutor(4).map(lambda _: float(f(ab * 2.0)), range(40))})
"""
    assert "{69315}\n" in python("-c", program)


def test_an_unknown_interface_gets_one_warning_and_jaxs_own_code():
    program = """
import jax, choldiff.jax
from choldiff import _choldiff
_choldiff.xla_version = lambda: (7, 0, False)
_choldiff.calls()
a = 4 * jax.numpy.eye(3)
with choldiff.jax.accelerate():
    for cholesky in choldiff.jax.cholesky, jax.numpy.linalg.cholesky:
        assert (jax.grad(lambda a: cholesky(a).trace())(a) == a / 16).all()
assert _choldiff.calls() == (0, 0, 0)
assert choldiff.jax.factor_banded(a[:1, :1]).solve(a[0, :1]) == 1
"""
    assert python("-c", program).count("does not know version 7.0") == 1


@pytest.mark.parametrize("is_compatible", [True, False])
def test_a_later_minor_version_of_the_interface_is_tested_and_then_used(is_compatible):
    program = f"""
import jax, choldiff.jax
from choldiff import _choldiff
from choldiff.jax import _lowering
_choldiff.xla_version = lambda: (0, 99, False)
_choldiff.calls()
if not {is_compatible}:
    _lowering.dense = lambda upper: (99, *[0] * 8)
with choldiff.jax.accelerate():
    gradient = jax.jit(jax.grad(lambda a: jax.numpy.linalg.cholesky(a).trace()))
    assert gradient(4 * jax.numpy.eye(9))[0, 0] == 0.25
assert _choldiff.calls()[2] == {is_compatible}
"""
    assert ("does not know version 0.99" in python("-c", program)) != is_compatible


def test_only_the_takeover_needs_a_recent_pytorch_and_calls_work_at_exit():
    program = """
import atexit, torch

@atexit.register
def last():
    a = torch.full((1, 1), 4.0, requires_grad=True)
    choldiff.torch.factor_banded(a).logdet().backward()
    print("at exit", a.grad.item(), choldiff.torch.cholesky(a).item())

del torch.library.get_kernel
import choldiff.torch
choldiff.torch.accelerate()
"""
    output = python("-c", program)
    assert "at exit 0.25 2.0" in output and output.count("needs PyTorch 2.9") == 1


def test_a_sparse_factor_keeps_to_its_memory_limit():
    program = """
import choldiff.sparse, numpy as np, scipy.sparse as sp

def peak(work):
    def read(name):
        return 1024 * int(open("/proc/self/status").read().split(name)[1].split()[0])
    open("/proc/self/clear_refs", "w").write("5")
    before, result = read("VmRSS:"), work()
    return read("VmHWM:") - before, result

def fits(limit):
    try:
        return choldiff.sparse.cholesky(a, memory_limit=limit)
    except MemoryError:
        return None

line = sp.diags_array([-1.0, 2.1, -1.0], offsets=[-1, 0, 1], shape=(32, 32))
a, limit = sp.csc_array(sp.tril(sp.kronsum(sp.kronsum(line, line), line))), 50e6
while not (measured := peak(lambda: fits(limit)))[1]:
    limit *= 1.03
used, f = measured
rule, l_bar = peak(f.logdet_rev)
result = l_bar.data.nbytes + l_bar.indices.nbytes
print(used / limit, rule / result)
"""
    factorization, rule = map(float, python("-c", program).split())
    assert 0.5 < factorization < 1.2 and rule < 1.2
