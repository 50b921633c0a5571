"""What needs a process of its own."""

import os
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
    (tmp_path / "beside.py").write_text("N = 64")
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
