"""Tests that go through every function in the table. Usage: table_test.py LIBRARY BACKEND"""

import ctypes
import itertools
import re
import sys
import unittest
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1] / "interface"))
import table

LIBRARY, BACKEND = ctypes.CDLL(sys.argv[1]), sys.argv[2]
FUNCTIONS = {f.name: f for f in table.read().functions}
TYPES = dict(zip("sdcz", map(np.dtype, "fdFD"), strict=True))
N, ROW_MAJOR, COL_MAJOR = 4, 101, 102
# Legal values of the parameters that are no arrays. Any other is N.
NUMBERS = {"layout": COL_MAJOR, "uplo": b"L", "trans": b"N", "diag": b"N", "job": b"S"}
NUMBERS |= {"kd": N - 1, "count": 1, "sign": 1, "tries": 1, "entries": 0, "index_size": 8}
NUMBERS |= {"ordering": 3, "limit": 0, "d": 2, "side": b"L", "transa": b"N"}
# Those that one function needs otherwise.
OWN_NUMBERS = {"xpotrf_append": {"n": 2, "k": 2}}
# The lower triangle of order N, in compressed columns.
INTEGERS = {"pointers": [0, 4, 7, 9, 10], "indices": [0, 1, 2, 3, 1, 2, 3, 2, 3, 3]}
INTEGERS |= {"permutation": [0, 1, 2, 3], "piv": [1, 2, 3, 4], "rows": [2, 1, 4, 3]}


def dtype_of(parameter, letter):
    named = {"scalar": TYPES[letter], "real": np.finfo(TYPES[letter]).dtype, "double": np.float64}
    return np.dtype(named.get(parameter.base, np.int64))


def as_number(parameter, letter, x, bits):
    """A complex number is passed as a structure of two reals."""
    if parameter.base == "char":
        return ctypes.c_char(x)
    dtype = dtype_of(parameter, letter)
    if dtype.kind == "i":
        return ctypes.c_int32(x) if bits == 32 else ctypes.c_int64(x)
    real = np.ctypeslib.as_ctypes_type(np.finfo(dtype).dtype)
    pair = type("Complex", (ctypes.Structure,), {"_fields_": [("re", real), ("im", real)]})
    return pair(x.real, x.imag) if dtype.kind == "c" else real(x)


def as_address(x):
    return ctypes.c_void_p(x.ctypes.data if isinstance(x, np.ndarray) else x)


def call(name, letter, **given):
    """Calls a function through C, or through Fortran if that is all it has, and returns INFO."""
    function, arguments = FUNCTIONS[name], []
    if function.fortran_only:
        return call_fortran(name, letter, 64, **given)
    for p in function.parameters:
        x = (NUMBERS | OWN_NUMBERS.get(name, {}) | given).get(p.name, N)
        bits = 32 if p.base == "int" else 64
        arguments.append(as_address(x) if p.stars else as_number(p, letter, x, bits))
    foreign = getattr(LIBRARY, f"choldiff_{dict(function.instances())[letter]}")
    foreign.restype = ctypes.c_int64
    return foreign(*arguments)


def call_fortran(name, letter, bits, **given):
    """Returns INFO, or the routine's result if it has one. None is passed as a null address."""
    function, arguments = FUNCTIONS[name], []
    for _, p in function.in_fortran():
        x = (NUMBERS | OWN_NUMBERS.get(name, {}) | given).get(p.name, N)
        if p.name == "pattern" and p.is_const:
            arguments.append(ctypes.byref(as_address(x)))
        else:
            is_address = p.stars or x is None
            arguments.append(
                as_address(x) if is_address else ctypes.byref(as_number(p, letter, x, bits))
            )
    outputs = np.zeros(1 + bool(function.result), f"int{bits}")
    arguments += [as_address(outputs[k:]) for k in range(len(outputs))]
    symbol = function.fortran_prefix + dict(function.instances())[letter] + table.INTEGERS[bits]
    getattr(LIBRARY, f"{symbol}_")(*arguments)
    return outputs[-1] or outputs[0]


def operands_of(function, letter, fixed, bits=64):
    """Arrays that are long enough, and legal for any function."""
    arrays = [p for p in function.parameters if p.stars and p.name not in fixed]
    made = {p.name: np.ones(16 * N * N, dtype_of(p, letter)) for p in arrays}
    for name, a in made.items():
        made[name] = a.astype(f"int{bits}") if a.dtype.kind == "i" else a
        made[name][: len(INTEGERS.get(name, []))] = INTEGERS.get(name, [])
    return made


def pattern(kind, **given):
    handle, lists = np.zeros(1, np.int64), {key: np.array(x) for key, x in INTEGERS.items()}
    assert call(f"{kind}_pattern", "d", pattern=handle, **lists | given) == 0
    return int(handle[0])


class Aliases(unittest.TestCase):
    def check(self, function, letter, fixed):
        arrays = [p for p in function.parameters if p.stars and p.name not in fixed]

        def operands():
            return operands_of(function, letter, fixed)

        self.assertGreaterEqual(
            call(function.name, letter, **operands(), **fixed), 0, function.name
        )
        count = 0
        for output, other in itertools.permutations(arrays, 2):
            if not output.is_output:
                continue
            given, count = operands(), count + 1
            given[output.name] = given[other.name]
            before = {name: a.tobytes() for name, a in given.items()}
            with self.subTest(function.name, type=letter, output=output.name, other=other.name):
                info = call(function.name, letter, **given, **fixed)
                later = max(map(function.parameters.index, (output, other)))
                self.assertEqual(info, -(later + 1 - function.fortran_only))
                self.assertEqual({name: a.tobytes() for name, a in given.items()}, before)
        return count

    def test_an_output_that_is_another_operand_is_refused(self):
        patterns, count = (
            [
                {"pattern": pattern(kind)}
                for kind in ("dense", "block_tridiagonal", "band", "sparse")
            ],
            0,
        )
        for function in FUNCTIONS.values():
            # A library's own XERBLA may stop the program.
            if function.fortran_only and BACKEND != "embedded":
                continue
            if any(p.is_output and p.name != "pattern" for p in function.parameters):
                takes_pattern = function.parameters[0].name == "pattern"
                is_sparse = function.name in (
                    "pattern_factor",
                    "xpattern_scatter",
                    "xpattern_gather",
                )
                for fixed in patterns[3 * is_sparse :] if takes_pattern else [{}]:
                    count += sum(self.check(function, x, fixed) for x, _ in function.instances())
        self.assertGreater(count, len(FUNCTIONS))


class Fortran(unittest.TestCase):
    def functions(self):
        """Those that have a scalar type. `module_test.f90` has the others."""
        handle = pattern("sparse")
        for function in FUNCTIONS.values():
            takes_pattern = function.name.startswith("xpattern")
            for letter, _ in function.instances() * function.is_generic:
                yield function, letter, {"pattern": handle} if takes_pattern else {}

    def test_each_routine_gives_the_bits_that_c_does_with_either_integer(self):
        for function, letter, fixed in self.functions():
            results = []
            for bits in None, 32, 64:
                rng, given = (
                    np.random.default_rng(1),
                    operands_of(function, letter, fixed, bits or 64),
                )
                for a in given.values():
                    if a.dtype.kind != "i":
                        a[:] = rng.uniform(0.1, 0.2, len(a)) + 2 * (
                            np.arange(len(a)) % (N + 1) == 0
                        )
                arguments = given | fixed | {"weight": 0.5, "alpha": TYPES[letter].type(0.25)}
                by = (call_fortran, bits) if bits else (call,)
                info = by[0](function.name, letter, *by[1:], **arguments)
                results.append([info, *(a.tolist() for a in given.values())])
            with self.subTest(function.name, type=letter):
                self.assertGreaterEqual(results[0][0], 0)
                np.testing.assert_equal(results[1:], results[:1] * 2)

    @unittest.skipIf(BACKEND != "embedded", "a library's own XERBLA may stop the program")
    def test_info_is_the_place_of_an_illegal_argument_and_nothing_is_written(self):
        for (function, letter, fixed), bits in itertools.product(self.functions(), (32, 64)):
            for place, (keyword, p) in enumerate(function.in_fortran(), 1):
                is_size = p.base == "int64_t" and not p.stars and not p.name.startswith("stride")
                illegal = [None, *[b"?"] * (p.base == "char"), *[-2] * is_size]
                for x in illegal * (keyword not in [*function.optional.split(), "infos"]):
                    given = operands_of(function, letter, fixed, bits)
                    before = [a.tobytes() for a in given.values()]
                    info = call_fortran(function.name, letter, bits, **given | fixed | {p.name: x})
                    with self.subTest(function.name, type=letter, argument=p.name, value=x):
                        self.assertEqual(info, -place)
                        self.assertEqual([a.tobytes() for a in given.values()], before)

    def test_the_manual_and_the_module_give_each_routine_its_keywords(self):
        manual = (Path(__file__).parents[3] / "docs/fortran.md").read_text(encoding="utf-8")
        for text, function in itertools.product(
            (manual, table.read().fortran_doc), FUNCTIONS.values()
        ):
            if function.fortran and function.is_generic:
                written = re.search(rf"\bx{function.name[1:].upper()} *\(([^)]*)\)", text)
                self.assertEqual(
                    written[1].replace(",", "").lower().split(), [*function.fortran.split(), "info"]
                )


class Values(unittest.TestCase):
    """The functions that LAPACK would supply, and the rules of a pattern, against NumPy."""

    def cases(self):
        rng = np.random.default_rng(7)
        for letter, uplo, layout in itertools.product(TYPES, (b"L", b"U"), (ROW_MAJOR, COL_MAJOR)):

            def stored(a, letter=letter, layout=layout):
                return np.array(a, TYPES[letter], order="C" if layout == ROW_MAJOR else "F")

            def turned(a, uplo=uplo):
                return a if uplo == b"L" else a.conj().T

            x = rng.standard_normal((4, N, N)) + 1j * rng.standard_normal((4, N, N)) * (
                letter in "cz"
            )
            x = x if letter in "cz" else x.real
            l = np.tril(x[0], -1) / N + 2 * np.eye(N)
            yield letter, {"uplo": uplo, "layout": layout}, stored, turned, l, x[1:]

    def close(self, found, expected):
        np.testing.assert_allclose(found, expected, atol=100 * np.finfo(found.dtype).eps)

    def test_solves_and_the_inverse(self):
        for letter, how, stored, turned, l, (b, _, _) in self.cases():
            sigma, factor = l @ l.conj().T, stored(turned(l))
            x, a = stored(b), factor.copy("K")
            self.assertEqual(call("xpotrs", letter, **how, l=factor, b=x), 0)
            self.close(x, np.linalg.solve(sigma, b))
            for trans, matrix in ((b"N", factor), (b"C", factor.conj().T)):
                x = stored(b)
                self.assertEqual(call("xtrtrs", letter, **how, trans=trans, l=factor, b=x), 0)
                self.close(x, np.linalg.solve(matrix, b))
            self.assertEqual(call("xpotri", letter, **how, a=a), 0)
            self.close(a, turned(np.tril(np.linalg.inv(sigma))))

    def test_any_triangle(self):
        """A value is NumPy's, a tangent is a central difference, and a gradient is its adjoint."""
        forms = itertools.product(
            (b"L", b"R"), (b"N", b"T", b"C"), (b"N", b"U"), ("trsm", "trmm", "trtri")
        )
        for (letter, how, stored, turned, l, (b, moved, bar)), form in itertools.product(
            self.cases(), forms
        ):
            side, trans, diag, name = form
            alpha = TYPES[letter].type(-0.5) + 0.25j if letter in "cz" else -0.5
            how = how | {"side": side, "transa": trans, "diag": diag, "alpha": alpha}
            mask, unit = turned(np.tri(N, k=-(diag == b"U"))), np.eye(N) * (diag == b"U")
            a = turned(l) * -np.sign(b[0, 0])

            def value(a, b, form=form, mask=mask, unit=unit, alpha=alpha):
                side, trans, _, name = form
                if name == "trtri":
                    return np.linalg.inv(a * mask + unit) * mask
                m = {b"N": a * mask, b"T": (a * mask).T, b"C": (a * mask).conj().T}[trans] + unit
                m = alpha * (np.linalg.inv(m) if name == "trsm" else m)
                return m @ b if side == b"L" else b @ m

            def run(rule, name=name, letter=letter, how=how, **given):
                self.assertEqual(call(f"x{name}{rule}", letter, **how, **given), 0)

            x, a_dot, b_dot = stored(a if name == "trtri" else b), stored(moved), stored(bar.T)
            b_bar, a_bar, kept = stored(bar), stored(0 * bar), mask if name == "trtri" else 1
            run("", **({"a": x} if name == "trtri" else {"a": stored(a), "b": x}))
            known = {"a": stored(a), "b": stored(b), "sol": x, "inv": x}
            run("_fwd", **known, adot=a_dot, bdot=b_dot)
            run("_rev", **known, xbar=b_bar, abar=a_bar)
            x_dot = (a_dot if name == "trtri" else b_dot) * kept
            self.close((x * kept).astype(x.dtype), value(a, b))
            ahead, behind = (value(a + h * moved, b + h * bar.T) for h in (1e-5, -1e-5))
            np.testing.assert_allclose(
                x_dot, (ahead - behind) / 2e-5, atol=1e-8 + 100 * np.finfo(x.dtype).eps
            )
            inner = (
                np.vdot(a_bar, moved)
                + (name != "trtri") * np.vdot(b_bar, bar.T)
                - np.vdot(bar, x_dot)
            )
            size = N * np.finfo(x.dtype).eps * np.linalg.norm(bar) * np.linalg.norm(x_dot)
            self.assertLess(abs(inner.real), 30 * size)

    def test_a_triangle_is_refused_only_if_it_cannot_be_solved_with(self):
        for function in FUNCTIONS.values():
            for bad in (-1, 0, np.nan) * function.name.startswith(("xtrsm", "xtrmm", "xtrtri")):
                given = operands_of(function, "d", {})
                next(iter(given.values()))[2 * (N + 1)] = bad
                before, fails = (
                    [a.tobytes() for a in given.values()],
                    bad != -1 and "trmm" not in function.name,
                )
                self.assertEqual(call(function.name, "d", **given), 3 * fails)
                self.assertEqual([a.tobytes() for a in given.values()] == before, fails)

    def test_the_log_determinant(self):
        for letter, how, stored, turned, l, (moved, _, _) in self.cases():
            found, l_bar = np.zeros(2, np.finfo(TYPES[letter]).dtype), stored(np.eye(N))
            how = {"layout": how["layout"], "l": stored(turned(l))}
            self.assertEqual(call("xpologdet", letter, **how, logdet=found), 0)
            self.assertEqual(
                call("xpologdet_fwd", letter, **how, ldot=stored(moved), tangent=found[1:]), 0
            )
            self.assertEqual(call("xpologdet_rev", letter, **how, weight=3.0, lbar=l_bar), 0)
            self.close(found, [N * np.log(4), moved.trace().real])
            self.close(l_bar, 4 * np.eye(N))

    def test_the_density_and_the_gradients_that_go_straight_to_sigma(self):
        for letter, how, stored, turned, l, (b, bar, _) in self.cases():
            inverse, half = np.linalg.inv(l @ l.conj().T), 1 if letter in "cz" else 0.5

            def as_stored(g, turned=turned):
                return turned(2 * np.tril(g, -1) + np.diag(g.diagonal().real))

            how, x = how | {"l": stored(turned(l))}, inverse @ b
            z, y_bar, b_bar, t, solve_t = map(stored, (b, b, bar, turned(np.tri(N)), 0 * l))
            found = np.zeros(2, np.finfo(TYPES[letter]).dtype)
            for name, given in [
                ("xpologdensity", {"y": z, "density": found}),
                ("xpologdensity_gradient", {"y": y_bar, "density": found[1:], "t": t}),
                ("xpotrs_gradient", {"sol": stored(x), "xbar": b_bar, "t": solve_t}),
            ]:
                self.assertEqual(call(name, letter, **how, **given), 0)
            each = N * np.log(np.pi / half) + N * np.log(4)
            self.close(found / (-half * float(N * each + np.vdot(b, x).real)), 1)
            self.close(z, np.linalg.solve(l, b))
            self.close(y_bar, -2 * half * x)
            self.close(t, as_stored(half * (x @ x.conj().T - N * inverse)))
            outer = inverse @ bar @ x.conj().T
            self.close(b_bar, inverse @ bar)
            self.close(solve_t, as_stored(-(outer + outer.conj().T) / 2))

    def test_rows_are_appended_and_deleted(self):
        for letter, how, stored, turned, l, _ in self.cases():
            sigma = l @ l.conj().T
            mixed = np.r_[l[:2], np.tril(sigma)[2:]]
            a, bad = stored(turned(mixed)), stored(turned(mixed - np.diag([0, 0, 0, 9])))
            self.assertEqual(call("xpotrf_append", letter, **how, n=2, k=2, a=a), 0)
            self.assertEqual(call("xpotrf_append", letter, **how, n=2, k=2, a=bad), 4)
            self.close(a, turned(l))
            np.testing.assert_array_equal(bad[:2, :2], stored(turned(l))[:2, :2])
            for rows, info in ([3, 3], -5), ([0, 1], -5), ([1, 5], -5), ([3, 1], 0):
                found = call("xpotrf_delete", letter, **how, k=2, rows=np.array(rows), l=a)
                self.assertEqual(found, info)
            self.close(a, turned(np.pad(np.linalg.cholesky(sigma[1::2, 1::2]), (0, 2))))

    def test_a_batch_of_solves_and_its_rules(self):
        count = 37
        for letter, how, stored, turned, l, (b, bar, moved) in self.cases():

            def batch(a, stored=stored):
                return np.tile(stored(a).ravel("K"), (count, 1))

            def run(name, letter=letter, how=how, **given):
                info, strides = np.ones(count, np.int64), {f"stride_{key}": N * N for key in given}
                given |= strides | {"count": count, "info": info, "job": b"L"}
                self.assertEqual(call(f"xsolve_{name}", letter, **how, **given), 1)
                self.assertEqual(info.tolist(), [0] * (count - 1) + [1])

            factors, l_dot = batch(turned(l)), np.tril(moved, -1) + np.diag(moved.diagonal().real)
            factors[-1, 0] = 0
            x, x_dot, b_bar, l_bar = batch(b), batch(bar), batch(bar), batch(0 * l)
            run("batch", l=factors, b=x)
            run("fwd_batch", l=factors, sol=x, ldot=batch(turned(l_dot)), bdot=x_dot)
            run("rev_batch", l=factors, sol=x, lbar=l_bar, xbar=b_bar)
            solution, back = np.linalg.solve(l, b), np.linalg.solve(l.conj().T, bar)
            outer = -back @ solution.conj().T
            for found, expected, untouched in [
                (x, solution, b),
                (x_dot, np.linalg.solve(l, bar - l_dot @ solution), bar),
                (b_bar, back, bar),
                (l_bar, turned(np.tril(outer, -1) + np.diag(outer.diagonal().real)), 0 * l),
            ]:
                self.close(found, np.r_[batch(expected)[1:], batch(untouched)[:1]])

    def test_a_block_tridiagonal_pattern_and_a_batch_of_them(self):
        for letter, how, stored, _, l, (b, _, _) in self.cases():

            def blocks(a, stored=stored):
                return np.concatenate(
                    [
                        stored(x).ravel("K")
                        for x in (np.tril(a[:2, :2]), np.tril(a[2:, 2:]), a[2:, :2])
                    ]
                )

            sigma, how = l @ l.conj().T, {"layout": how["layout"]}
            how["pattern"] = pattern("block_tridiagonal", **how, count=2)
            a, x, info = (
                np.r_[blocks(sigma), blocks(sigma - np.diag([0, 0, 0, 99]))],
                stored(b),
                np.ones(2, np.int64),
            )
            self.assertEqual(call("pattern_size", "d", **how), 12)
            found = call("xpattern_trf_batch", letter, **how, a=a, stride_a=12, count=2, info=info)
            self.assertEqual((found, info.tolist()), (1, [0, 4]))
            self.close(a[:12], blocks(l))
            z, a_dot = np.zeros_like(a[:12]), np.tile(blocks(sigma), 2)
            shared = {"stride_l": 0, "stride_adot": 12, "count": 2, "info": 0}
            self.assertEqual(
                call("xpattern_fwd_batch", letter, **how, **shared, l=a, adot=a_dot), 0
            )
            self.assertEqual(call("xpattern_solve", letter, **how, l=a, b=x), 0)
            self.assertEqual(call("xpattern_selinv", letter, **how, l=a, z=z), 0)
            self.close(a_dot, np.tile(blocks(l / 2), 2))
            self.close(x, np.linalg.solve(sigma, b))
            self.close(z, blocks(np.linalg.inv(sigma)))

    def test_each_rule_of_a_batch_on_each_pattern_is_that_of_one_matrix(self):
        count, bad, rng = 9, 4, np.random.default_rng(3)
        # Each rule has some triangles and vectors beside L, and writes some of those.
        rules = {
            "fwd": (["adot"], [], ["adot"]),
            "rev": (["abar"], [], ["abar"]),
            "solve": ([], ["b"], ["b"]),
            "solve_fwd": (["ldot"], ["solution", "bdot"], ["bdot"]),
            "solve_rev": (["lbar"], ["solution", "xbar"], ["lbar", "xbar"]),
            "solve_gradient": (["t"], ["solution", "xbar"], ["t", "xbar"]),
            "logdensity": ([], ["y"], ["y", "density"]),
            "logdensity_gradient": (["t"], ["y"], ["t", "y", "density"]),
        }
        kinds = ("dense", "block_tridiagonal", "band", "sparse")
        for kind, letter in itertools.product(kinds, TYPES):
            how = {"pattern": pattern(kind, count=2)}
            size, real = call("pattern_size", "d", **how), np.finfo(TYPES[letter]).dtype

            def random(length, dtype=TYPES[letter]):
                return rng.uniform(0, 0.01, (count, length)).astype(dtype)

            def in_a_batch(name, letter=letter, how=how, **given):
                info = np.ones(count, np.int64)
                strides = {f"stride_{key}": np.size(a) // count for key, a in given.items()}
                batch = {"count": count, "info": info, **strides}
                self.assertEqual(call(f"xpattern_{name}_batch", letter, **how, **given, **batch), 1)
                self.assertEqual(info.nonzero()[0].tolist(), [bad])

            # The factor of a matrix of zeros, with a jitter of 1, is the identity.
            eye, one = np.zeros(size, TYPES[letter]), {"multiples": np.ones(1), "scale": 1.0}
            call("xpattern_jitter", letter, **how, **one, a=0 * eye, l=eye, added=np.ones(1, real))
            sigma = random(size) + eye
            sigma[bad] *= -1
            l, jittered, added = sigma.copy(), sigma.copy(), np.ones(count, real)
            in_a_batch("trf", a=l)
            in_a_batch("jitter", a=sigma, l=jittered, added=added, multiples=np.full(1, 0.5))
            self.close(added, np.where(np.arange(count) == bad, np.nan, 0))
            for k in set(range(count)) - {bad}:
                self.assertEqual(call("xpattern_trf", letter, **how, a=sigma[k]), 0)
                self.close(l[k], sigma[k])
                self.close(jittered[k], sigma[k])

            for name, (triangles, vectors, written) in rules.items():
                given = {key: random(size) for key in triangles}
                given |= {key: random(N * N) for key in vectors}
                given |= {"density": random(1, real)} if "density" in written else {}
                alone = {key: a.copy() for key, a in given.items()}
                in_a_batch(name, l=l, **given)
                for k in range(count):
                    own = {key: a[k] for key, a in alone.items()}
                    info = call(f"xpattern_{name}", letter, **how, l=l[k], **own)
                    self.assertEqual(info != 0, k == bad)
                for key in written:
                    self.close(given[key], alone[key])

    def test_the_factor_of_a_gram_matrix(self):
        for (letter, how, stored, turned, l, (x, _, _)), batch in itertools.product(
            self.cases(), ("", "_batch")
        ):
            m = stored(l @ np.linalg.qr(x)[0])
            factor, l_dot, m_bar = (stored(np.zeros((N, N))) for _ in range(3))
            how = how | {"m": m, "l": factor, "info": 0}
            self.assertEqual(call(f"xgram_rev{batch}", letter, **how, lbar=factor, mbar=m_bar), 1)
            self.assertEqual(call(f"xgram{batch}", letter, **how), 0)
            self.assertEqual(call(f"xgram_fwd{batch}", letter, **how, mdot=m, ldot=l_dot), 0)
            self.assertEqual(call(f"xgram_rev{batch}", letter, **how, lbar=factor, mbar=m_bar), 0)
            # L grows as M does, and has its norm.
            for found, expected in (factor, turned(l)), (l_dot, turned(l)), (m_bar, m):
                self.close(found, expected)

    def test_a_pivot_that_is_rounding_error_needs_the_square_rules(self):
        for (letter, how, stored, _, _, (x, x_dot, _)), batch in itertools.product(
            self.cases(), ("", "_batch")
        ):
            m, m_dot = stored(x[[0, 0, 2, 3]]), stored(x_dot)
            l, l_dot, m_bar = (stored(np.zeros((N, N))) for _ in range(3))
            how = how | {"m": m, "l": l, "info": 0}
            forward, reverse = {"mdot": m_dot, "ldot": l_dot}, {"lbar": l, "mbar": m_bar}
            self.assertEqual(call(f"xgram{batch}", letter, **how), 0)
            for rule, operands in ("fwd", forward), ("rev", reverse):
                # A batch returns the number of matrices that failed.
                info = call(f"xgram_{rule}{batch}", letter, **how, **operands)
                self.assertEqual(info, 1 if batch else 2)
                self.assertEqual(call(f"xgram_{rule}_square{batch}", letter, **how, **operands), 0)
            if how["uplo"] == b"U":
                l, l_dot = l.conj().T, l_dot.conj().T
            half = l_dot @ l.conj().T - m_dot @ m.conj().T
            # This is a residual ratio, with LAPACK's threshold, as in the Rust suite.
            rounding = N * np.finfo(l.dtype).eps * np.linalg.norm(l_dot) * np.linalg.norm(l)
            self.assertLess(np.linalg.norm(half + half.conj().T) / rounding, 30)
            self.close(m_bar, m)

    def test_a_dense_pattern(self):
        for letter, how, stored, turned, l, (z, other, moved) in self.cases():
            sigma, l_dot = l @ l.conj().T, np.tril(moved, -1) + np.diag(moved.diagonal().real)
            factor, real = stored(np.zeros((N, N))), np.finfo(TYPES[letter]).dtype
            how = {"pattern": pattern("dense", **how), "layout": how["layout"], "l": factor}

            def run(name, letter=letter, how=how, **given):
                self.assertEqual(call(f"xpattern_{name}", letter, **how, **given), 0)

            # It needs one multiple of the scale.
            added, a = np.zeros(1, real), stored(sigma - 8 * np.eye(N))
            run("jitter", a=a, added=added, multiples=np.array([0.5]), scale=16.0)
            self.close(added, 8)
            self.close(factor, turned(l))

            x, x_dot, z_bar, l_bar = (stored(np.zeros((N, N))) for _ in range(4))
            run("product", z=stored(z), x=x)
            run(
                "product_fwd",
                z=stored(z),
                zdot=stored(other),
                xdot=x_dot,
                ldot=stored(turned(l_dot)),
            )
            run("product_rev", z=stored(z), xbar=stored(other), zbar=z_bar, lbar=l_bar)
            outer = other @ z.conj().T
            self.close(x, l @ z)
            self.close(x_dot, l_dot @ z + l @ other)
            self.close(z_bar, l.conj().T @ other)
            self.close(l_bar, turned(np.tril(outer, -1) + np.diag(outer.diagonal().real)))

            diagonal, rcond = np.zeros(N, real), np.zeros(1, real)
            run("invdiag", diagonal=diagonal)
            run("rcond", anorm=np.linalg.norm(sigma, 1), rcond=rcond)
            self.close(diagonal, np.linalg.inv(sigma).diagonal().real)
            self.assertTrue(0.999 < rcond[0] * np.linalg.cond(sigma, 1).real < 3)

    def test_the_triangles_of_a_sparse_matrix_are_compared(self):
        full = {"pointers": np.array([0, 2, 4]), "indices": np.array([0, 1, 0, 1])}
        handle = pattern("sparse", n=2, **full)
        for letter, dtype in TYPES.items():
            z = 1 + 1j if letter in "cz" else 1
            for below, above, expected in [
                (z, np.conj(z) * (1 + np.finfo(dtype).eps), 0),
                (z, 0, 0),
                (z, 1.01, 2),
                (0, z, 3),
            ]:
                values = np.array([4, below, above, 3], dtype)
                found = call("xpattern_check", letter, pattern=handle, values=values)
                self.assertEqual(found, expected)

    def test_long_sums_in_single_precision(self):
        n, found = 10**7, np.zeros(1)
        band, direction = (np.tile(np.float32(x), n) for x in ([2.5, -1], [1, 0]))
        handle = pattern("band", n=n, kd=1, ld=2)
        self.assertEqual(call("xpattern_trf", "s", pattern=handle, a=band), 0)
        self.assertEqual(call("xpattern_logdet", "s", pattern=handle, l=band, logdet=found), 0)
        self.assertAlmostEqual(found[0], 6931472, delta=1)
        call("xpattern_fwd", "s", pattern=handle, l=band, adot=direction)
        call("xpattern_logdet_fwd", "s", pattern=handle, l=band, ldot=direction, tangent=found)
        self.assertAlmostEqual(found[0] / n, 2 / 3, delta=1e-6)


unittest.main(argv=sys.argv[:1])
