"""The commands behind docs/performance.md, and how their output becomes its tables."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

Row = dict[str, str]
# A cell of a table, from all the rows of output that have that line's label.
Cell = Callable[[list[Row]], str]

AVX2 = "CHOLDIFF_SIMD=avx2 OPENBLAS_CORETYPE=Haswell"
FRAMEWORKS_AVX2 = "ATEN_CPU_CAPABILITY=avx2 XLA_FLAGS=--xla_cpu_max_isa=AVX2"
EFFICIENCY = "cargo bench --bench efficiency -- --seconds 1.5"
COMPARE = "python benches/compare.py $PREFIX/lib/libcholdiff.so --seconds 0.5 --cases"
BATCHES = "3x10000 8x4000 10x2560 16x1000 21x580 32x250"
SPARSE = "cargo bench --features sparse --bench"
LINKED = "-I$PREFIX/include -L$PREFIX/lib -Wl,-rpath,$PREFIX/lib -lcholdiff -lopenblas -lm"
RUNS = {
    "efficiency": f"{EFFICIENCY} --library libopenblas.so.0",
    "efficiency_avx2": f"{AVX2} {EFFICIENCY} --library libopenblas.so.0",
    "efficiency_mkl": f"{EFFICIENCY} --library $MKL",
    "types": f"{EFFICIENCY} --types f32,f64,c32,c64 --sizes 500,2000",
    "plot": "choldiff bench --rounds 5 -o docs/efficiency.svg",
    "small": "cargo bench --bench small -- --seconds 0.1",
    "small_avx2": f"{AVX2} cargo bench --bench small -- --seconds 0.1",
    "symbols": f"cc -O2 benches/symbols.c {LINKED} -o $RESULTS/symbols && $RESULTS/symbols",
    "plain": f"cc -O3 -mavx2 -mfma benches/plain.c {LINKED} -o $RESULTS/plain && $RESULTS/plain",
    "plain_avx2": f"{AVX2} $RESULTS/plain",
    "step": "cargo bench --bench step -- --sizes 2,8,16,32,64,128,500,2000,4000",
    "step_avx2": f"{AVX2} cargo bench --bench step -- --sizes 2,8,16,32,64,128,500,2000,4000",
    "step_mkl": "cargo bench --bench step -- --sizes 2,8,16,32,64,128,500,2000,4000 --library $MKL",
    "density": f"{SPARSE} density",
    "cppad": "c++ -O2 -DNDEBUG -I$CPPAD/include -I$CPPAD/include/eigen3 "
    f"examples/autodiff/cppad.cpp {LINKED} $CPPAD/lib/libcppad_lib.so -Wl,-rpath,$CPPAD/lib "
    "-o $RESULTS/cppad && $RESULTS/cppad 10 40 100 400",
    "scaling": "cargo bench --bench scaling -- --sizes 400,600,1100,2100,4000 --seconds 3",
    "projection": "cargo bench --bench scaling -- --sizes 2000 --project 8,64",
    "compare": f"{COMPARE} {BATCHES} 128 500 2000",
    "compare_avx2": f"{AVX2} {FRAMEWORKS_AVX2} {COMPARE} {BATCHES}",
    "programs": "python benches/frameworks.py --plot docs/python.svg",
    "programs_2": "python benches/frameworks.py --threads 2",
    "operations": "python benches/operations.py",
    "operations_2": "python benches/operations.py --threads 2",
    "likelihood": "python benches/likelihood.py",
    "models": "python benches/models.py",
    "banded": "cargo bench --bench banded -- --seconds 0.5",
    "banded_avx2": f"{AVX2} cargo bench --bench banded -- --seconds 0.5",
    "blocks": "cargo bench --bench blocks",
    "sparse": f"OMP_THREAD_LIMIT=1 {SPARSE} sparse -- --seconds 2 "
    "--matrices $MATRICES,300x300,30x30x30",
    "sparse_step": f"{SPARSE} sparse_step -- --seconds 1 --matrices 5x6,$MATRICES",
    "analysis": f"{SPARSE} analysis -- --matrices $MATRICES,300x300",
    "chompack": "python benches/selected_inverse.py",
    "variants": "cargo bench --bench variants -- --seconds 1.5",
    "methods": "cargo bench --bench methods -- 2000",
    "accuracy": "cargo bench --bench accuracy",
    "paper": "choldiff bench --paper",
    "distributed": "cargo bench --features scalapack --bench distributed --config "
    "\"target.'cfg(all())'.runner = ['$PWD/crates/scalapack/tests/mpirun', '2']\" -- --rounds 2",
    "reading": "python benches/reading.py 2000",
}


class Table(NamedTuple):
    runs: list[str]
    heading: str
    # The line of the table that a row of output belongs to, or "" for none.
    label: Callable[[Row], str]
    cells: dict[str, Cell]


def by(template: str) -> Callable[[Row], str]:
    """A label from a row's own cells. A row that lacks one of them is left out."""

    def label(row: Row) -> str:
        try:
            return template.format_map(row)
        except KeyError:
            return ""

    return label


def rounded(figure: str) -> str:
    """No time is known to more than three digits. A whole number is a count, and is kept."""
    if "." not in figure or float(figure) < 100:
        return figure
    return f"{float(f'{float(figure):.3g}'):.0f}"


def _cell(choose: Callable[..., str], columns: Iterable[str], wanted: Row) -> Cell:
    def cell(rows: list[Row]) -> str:
        kept = [row for row in rows if wanted.items() <= row.items()]
        figures = [row[column] for row in kept for column in columns]
        return rounded(choose(figures, key=float, default=""))

    return cell


def least(*columns: str, **wanted: str) -> Cell:
    """The smallest number in these columns, of the rows that have the `wanted` cells."""
    return _cell(min, columns, wanted)


def most(*columns: str, **wanted: str) -> Cell:
    return _cell(max, columns, wanted)


def range_of_order(row: Row) -> str:
    return "2 to 15" if int(row["n"]) < 16 else "16 to 32" if int(row["n"]) <= 32 else "33 to 64"


def name_of_matrix(row: Row) -> str:
    name = row["matrix"]
    return f"`{name[:-4]}`" if name.endswith(".mtx") else f"{name.replace('x', '×')} grid"


def name_of_method(row: Row) -> str:
    work = row.get("work", "")
    first, _, rest = work.partition(" ")
    if rest in ("fwd", "rev"):
        return f"`{first}`, {'forward' if rest == 'fwd' else 'reverse'}"
    return {"fused": "those two, fused"}.get(first, work)


def added_microseconds(rows: list[Row]) -> str:
    left = [row for row in rows if "left" in row["outcome"] and row["run"] == "operations"]
    costs = [float(row["with_choldiff_us"]) - float(row["alone_us"]) for row in left]
    return f"{max(costs):.0f}" if costs else ""


def least_gain(run: str) -> Cell:
    return lambda rows: least("gain", run=run)([row for row in rows if row["outcome"] == "taken"])


SWEEPS = ("fwd_lower", "fwd_upper", "rev_lower", "rev_upper")
ERRORS = ("fwd_given_l", "rev_given_l")
FRAMEWORKS = {"torch": "PyTorch", "jax": "JAX"}
MODELS = {
    "blocks2x100000": "state-space likelihood, 2 states and 10⁵ steps",
    "blocks2x1000000": "the same, 10⁶ steps",
    "blocks10x20000": "the same, 10 states and 20,000 steps",
    "root4": "square-root filter, 4 states",
    "root32": "the same, 32 states",
    "laplace": "Laplace approximation on the counties",
}
SOLVES = {
    "batch": "a batch, n = {}",
    "blocks": "blocks of order {}",
    "band by columns": "a band by columns, KD = {}",
    "band by rows": "a band by rows, KD = {}",
    "nearly a tree": "nearly a tree, k = {}",
    "grid": "a 56×56 grid, k = {}",
}
TABLES = {
    "efficiency": Table(
        ["efficiency", "efficiency_avx2", "efficiency_mkl"],
        "n",
        by("{n}"),
        {
            "OpenBLAS's gemm, Gflop/s": least("gemm_gflops", run="efficiency"),
            "forward": least(*SWEEPS[:2], run="efficiency"),
            "reverse": least(*SWEEPS[2:], run="efficiency"),
            "forward, AVX2": least(*SWEEPS[:2], run="efficiency_avx2"),
            "reverse, AVX2": least(*SWEEPS[2:], run="efficiency_avx2"),
            "MKL's gemm, Gflop/s": least("gemm_gflops", run="efficiency_mkl"),
            "either, against MKL": least(*SWEEPS, run="efficiency_mkl"),
        },
    ),
    "types": Table(
        ["types"], "type", by("{type}"), {f"n = {n}": least(*SWEEPS, n=n) for n in ("500", "2000")}
    ),
    "small": Table(
        ["small", "small_avx2"],
        "n",
        range_of_order,
        {
            "best": least(*SWEEPS, run="small"),
            "worst": most(*SWEEPS, run="small"),
            "best, AVX2": least(*SWEEPS, run="small_avx2"),
            "worst, AVX2": most(*SWEEPS, run="small_avx2"),
        },
    ),
    "step": Table(
        ["step", "step_avx2", "step_mkl"],
        "n",
        by("{n}"),
        {
            "OpenBLAS's DPOTRF, µs": least("dpotrf_us", run="step"),
            "`potrf` ÷ DPOTRF": least("potrf", run="step"),
            "the same, AVX2": least("potrf", run="step_avx2"),
            "`solve` ÷ DPOTRS": least("solve", run="step"),
            "`inverse` ÷ DPOTRI": least("inverse", run="step"),
            "`inverse_diagonal` ÷ DTRTRI and norms": least("inverse_diagonal", run="step"),
            "gradient ÷ all three": least("step", run="step"),
            "`potrf` ÷ MKL's": least("potrf", run="step_mkl"),
            "`inverse` ÷ MKL's": least("inverse", run="step_mkl"),
            "gradient ÷ MKL's three": least("step", run="step_mkl"),
        },
    ),
    "faer": Table(
        ["density"],
        "n",
        by("{n}"),
        {"faer, µs": least("faer_us"), "choldiff ÷ faer": least("ours_over_faer")},
    ),
    "five": Table(
        ["density"],
        "Σ",
        by("{storage}"),
        {"five calls, µs": least("five_us"), "one call ÷ those": least("one_over_five")},
    ),
    "window": Table(
        ["density"],
        "storage",
        by("{window}"),
        {"one step, µs": least("step_us"), "÷ a factorization": least("step_over_factor")},
    ),
    "cppad": Table(
        ["cppad"],
        "n",
        by("{n}"),
        {"taped LLT, µs": least("taped_us"), "with choldiff ÷ that": least("atomic_over_taped")},
    ),
    "scaling": Table(
        ["scaling"],
        "n",
        by("{n}"),
        {
            "efficiency": least(*SWEEPS),
            "speed-up": least(*(f"speed_up_{sweep}" for sweep in SWEEPS)),
        },
    ),
    "projection": Table(
        ["projection"],
        "cores",
        by("{cores}"),
        {
            "forward speed-up": least("speed_up", routine="Forward"),
            "reverse speed-up": least("speed_up", routine="Reverse"),
        },
    ),
    "compare": Table(
        ["compare", "compare_avx2"],
        "matrices",
        by("{count} of n = {n}"),
        {
            "reverse, µs each": least("choldiff", mode="rev", run="compare"),
            "forward, times as fast": least("speedup", mode="fwd", run="compare"),
            "reverse, times as fast": least("speedup", mode="rev", run="compare"),
            "forward, AVX2": least("speedup", mode="fwd", run="compare_avx2"),
            "reverse, AVX2": least("speedup", mode="rev", run="compare_avx2"),
        },
    ),
    "programs": Table(
        ["programs", "programs_2"],
        "program",
        by("{framework}: {program}"),
        {
            "alone, ms": least("alone_ms", run="programs"),
            "times as fast": least("gain", run="programs"),
            "times as fast, two threads": least("gain", run="programs_2"),
        },
    ),
    "operations": Table(
        ["operations", "operations_2"],
        "operation",
        lambda row: f"{FRAMEWORKS[row['framework']]}: `{row['operation']}`",
        {
            "least gain if taken": least_gain("operations"),
            "the same, two threads": least_gain("operations_2"),
            "most gain": most("gain", run="operations"),
            "most µs added if left": added_microseconds,
        },
    ),
    "likelihood": Table(
        ["likelihood"],
        "Σ",
        by("{case}"),
        {
            "choldiff in JAX": least("microseconds", contender="jax"),
            "sparsax": least("microseconds", contender="sparsax"),
            "choldiff in Rust": least("microseconds", contender="rust"),
            "in JAX's `scan`": least("microseconds", contender="jax_scan"),
            "in eager PyTorch": least("microseconds", contender="torch"),
        },
    ),
    "models": Table(
        ["models"],
        "model",
        lambda row: MODELS[row["case"]],
        {
            "choldiff, ms": least("choldiff_ms"),
            "times as fast": least("gain"),
            "workspace, MB": least("choldiff_megabytes"),
        },
    ),
    "banded": Table(
        ["banded", "banded_avx2"],
        "KD",
        by("{kd}"),
        {
            "factorization ÷ DPBTRF": most("factor", run="banded"),
            "forward ÷ DPBTRF": most("fwd", run="banded"),
            "reverse ÷ DPBTRF": most("rev", run="banded"),
            "either, AVX2": most("fwd", "rev", run="banded_avx2"),
            "solve ÷ DPBTRS": most("solve", run="banded"),
            "its reverse rule ÷ DPBTRS": most("solve_rev", run="banded"),
        },
    ),
    "blocks": Table(
        ["blocks"],
        "order of a block",
        by("{d}"),
        {
            "factorization, ns a block": least("factor"),
            "times as fast, forward": least("gain_with_fwd"),
            "times as fast, reverse": least("gain_with_rev"),
        },
    ),
    "sparse": Table(
        ["sparse"],
        "matrix",
        name_of_matrix,
        {
            "n": least("n"),
            "CHOLMOD, ms": least("cholmod_ms"),
            "factorization": least("factor"),
            "forward": least("fwd"),
            "reverse": least("rev"),
            "selected inverse": least("inverse"),
            "speed-up of reverse on two threads": least("rev_gain"),
            "analysis, ms": least("analysis_ms"),
        },
    ),
    "sparse_step": Table(
        ["sparse_step"],
        "matrix",
        name_of_matrix,
        {
            "factorization ÷ Eigen's": least("factor_over_eigen"),
            "solve ÷ Eigen's": least("solve_over_eigen"),
            "its reverse rule ÷ our solve": least("solve_rev_over_solve"),
            "gradient ÷ our factorization": least("step_over_factor"),
        },
    ),
    "plain": Table(
        ["plain", "plain_avx2"],
        "solve",
        lambda row: SOLVES[row["storage"]].format(row["size"]),
        {
            "÷ the rival": most("solve", run="plain"),
            "the same, AVX2": most("solve", run="plain_avx2"),
            "its reverse rule ÷ our solve": most("rev", run="plain"),
        },
    ),
    "analysis": Table(
        ["analysis"],
        "matrix",
        lambda row: name_of_matrix({"matrix": row["name"]}) if "name" in row else "",
        {
            "CHOLMOD's analysis, ms": least("cholmod_ms"),
            "ours with AMD ÷ that": least("amd"),
            "ours with the permutation given ÷ that": least("given"),
            "ours with METIS ÷ a factorization": least("metis_over_factor"),
            "factorization, METIS ÷ AMD": least("factor_by_metis"),
            "the same, `auto` ÷ AMD": least("factor_by_auto"),
        },
    ),
    "growth": Table(
        ["analysis"],
        "matrix",
        by("{matrix}"),
        {
            "n = 10⁵, ms": least("with_ordering_ms", n="100000"),
            "n = 10⁶, ms": least("with_ordering_ms", n="1000000"),
            "the same without the ordering, ms": least("beside_ordering_ms", n="1000000"),
        },
    ),
    "chompack": Table(
        ["chompack"],
        "grid",
        lambda row: row["grid"].replace("x", "×"),
        {"times as fast": least("gain")},
    ),
    "pivoted": Table(
        ["variants"],
        "rank",
        by("{rank}"),
        {
            "factorization ÷ DPSTRF": most("factor_over_dpstrf"),
            "sweep ÷ the plain sweep": most("fwd_over_plain", "rev_over_plain"),
        },
    ),
    "updates": Table(["variants"], "k", by("{k}"), {"times as fast": least("times_as_fast")}),
    "methods": Table(
        ["methods"], "work", name_of_method, {"time ÷ default sweep": least("multiple_of_default")}
    ),
    "accuracy": Table(
        ["accuracy"],
        "Σ",
        by("{matrix}"),
        {
            "default": most(*ERRORS, method="Automatic"),
            **{f"`{m}`": most(*ERRORS, method=m) for m in ("Blocked", "Symbolic", "Hybrid")},
            "default, from Σ": most("fwd_given_sigma", "rev_given_sigma", method="Automatic"),
            "ε/rcond": most("eps_over_rcond"),
        },
    ),
    "paper": Table(
        ["paper"],
        "work",
        lambda row: row["work"] * (row["in the paper"] != "-"),
        {
            f"{who}, n = {n}": least(column, n=n)
            for n in ("500", "4000")
            for who, column in (("paper", "in the paper"), ("ours", "× potrf"))
        },
    ),
    "distributed": Table(
        ["distributed"],
        "triangle and grid",
        by("{uplo}, {grid}"),
        {
            "PDPOTRF, s": least("pdpotrf_seconds"),
            "forward ÷ PDPOTRF": least("fwd_multiple"),
            "reverse ÷ PDPOTRF": least("rev_multiple"),
            "speed-up over one rank": least("fwd_speedup", "rev_speedup"),
            "added memory, MB": least("extra_megabytes"),
            "a gradient ÷ ScaLAPACK's": least("gradient"),
        },
    ),
    "symbols": Table(
        ["symbols"],
        "routine",
        by("{routine}, n = {n}"),
        {"least": least("ratio"), "most": most("ratio")},
    ),
    "reading": Table(
        ["reading"], "file", by("`{file}`"), {"seconds": least("seconds"), "MB": least("megabytes")}
    ),
}


class Headline(NamedTuple):
    """A line of the README. Of the rows that have the `wanted` cells, it shows our worst."""

    # These two may name the row's cells.
    work: str
    rival: str
    run: str
    wanted: Row
    # The rival's microseconds, and then ours.
    times: Callable[[Row], tuple[float, float]]


def with_ratio(time: str, ratio: str) -> Callable[[Row], tuple[float, float]]:
    return lambda row: (float(row[time]), float(row[time]) * float(row[ratio]))


def both(unit: str, microseconds: float) -> Callable[[Row], tuple[float, float]]:
    columns = f"alone_{unit}", f"with_choldiff_{unit}"
    return lambda row: (
        float(row[columns[0]]) * microseconds,
        float(row[columns[1]]) * microseconds,
    )


def program(name: str) -> Headline:
    rival = "{framework} alone"
    return Headline("{framework}: {program}", rival, "programs", {"program": name}, both("ms", 1e3))


def banded_solve(row: Row) -> tuple[float, float]:
    dpbtrs = float(row["dpbtrs_ns_per_column"]) * int(row["n"]) / 1e3
    return dpbtrs, dpbtrs * float(row["solve"])


DENSITY, LAPACK = "a Gaussian density, n = {n}", "DPOTRF, DPOTRS and DPOTRI"
FAER, THREE = with_ratio("faer_us", "ours_over_faer"), with_ratio("all_three_us", "step")
HEADLINES = {
    "gradients": [
        Headline(f"Rust: {DENSITY}", "faer's `llt` and `inverse`", "density", {"n": "16"}, FAER),
        Headline(f"Rust: {DENSITY}", "faer's `llt` and `inverse`", "density", {"n": "500"}, FAER),
        Headline(f"LAPACK users: {DENSITY}", f"OpenBLAS's {LAPACK}", "step", {"n": "500"}, THREE),
        Headline(f"LAPACK users: {DENSITY}", f"MKL's {LAPACK}", "step_mkl", {"n": "500"}, THREE),
        Headline(
            f"CppAD: {DENSITY}",
            "Eigen's LLT on the tape",
            "cppad",
            {"n": "100"},
            with_ratio("taped_us", "atomic_over_taped"),
        ),
        program("GPyTorch, exact GP, n = 2000"),
        program("GPyTorch, 500 inducing points"),
        program("GPJax, exact GP, n = 300"),
        program("dynamax, Kalman filter, 4 states"),
    ],
    "losses": [
        Headline(DENSITY, f"OpenBLAS's {LAPACK}", "step", {}, THREE),
        Headline(DENSITY, f"MKL's {LAPACK}", "step_mkl", {}, THREE),
        *(
            Headline(
                f"one call of `{{operation}}` in {name}, of size {{size}}",
                f"{name} alone",
                "operations",
                {"framework": key},
                both("us", 1),
            )
            for key, name in FRAMEWORKS.items()
        ),
        Headline(
            "a banded solve, KD = {kd}, stored by {order}", "DPBTRS", "banded", {}, banded_solve
        ),
        Headline(
            "a batch of {count} solves, n = {size}",
            "a C loop unrolled for that n",
            "plain",
            {"storage": "batch"},
            with_ratio("rival_us", "solve"),
        ),
    ],
}
