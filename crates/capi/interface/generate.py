"""Writes the headers, the Fortran module and the Rust exports from functions.toml.

With --check it writes nothing, and fails if a file is not as it would be written.
"""

import sys
import textwrap
from pathlib import Path

from table import Function, Header, Parameter, read

NOTICE = "This file is generated from crates/capi/interface/functions.toml."
WIDTH = 100

# For each letter: its scalar and real types in C, and its scalar type in Fortran.
TYPES = {
    "s": ("float", "float", "real(real32)"),
    "d": ("double", "double", "real(real64)"),
    "c": ("choldiff_complex_float", "float", "complex(real32)"),
    "z": ("choldiff_complex_double", "double", "complex(real64)"),
}
# The bits of a Fortran routine's integers, and what they add to its name.
INTEGERS = {32: "", 64: "_64"}

FORTRAN_HEADER = """\
The Fortran routines, which choldiff.f90 documents. Include choldiff.h, which includes this.

They take no hidden string length. An illegal argument makes them call XERBLA, which may end the
process. dpotrf_rev_ has 32-bit integers, and dpotrf_rev_64_ has 64-bit ones.
"""


def comment(text: str) -> str:
    first, *rest = text.strip().split("\n")
    if not rest:
        return f"/* {first} */\n"
    return "\n".join([f"/* {first}", *(f" * {line}".rstrip() for line in rest), " */\n"])


def wrapped(start: str, items: list[str], end: str, indent: str, continued: str = "") -> str:
    """A list in brackets, broken between its items."""
    whole = start + ", ".join(item.replace(" ", "\0") for item in items) + end
    lines = textwrap.wrap(whole, WIDTH - len(continued), subsequent_indent=indent)
    return f"{continued}\n".join(lines).replace("\0", " ") + "\n"


def in_c(p: Parameter, letter: str) -> str:
    base = {"scalar": TYPES[letter][0], "real": TYPES[letter][1]}.get(p.base, p.base)
    return f"{'const ' * p.is_const}{base} {'*' * p.stars}{p.name}"


def declarations(f: Function) -> str:
    text = "".join(f"\n{part}" for part in (f.code, f.doc and comment(f.doc)) if part)
    for letter, name in f.instances():
        parameters = [in_c(p, letter) for p in f.parameters] or ["void"]
        text += wrapped(f"{f.returns}choldiff_{name}(", parameters, ");", "    ")
    return text


def body_of(header: Header) -> str:
    return "".join(declarations(f) for f in header.functions if not f.fortran_only)


def part(doc: str, body: str) -> str:
    """A header that choldiff.h includes."""
    guard = '#ifndef CHOLDIFF_H\n#error "include choldiff.h instead"\n#endif\n'
    return comment(f"{doc}\n{NOTICE}") + guard + body


def main_header(header: Header, others: list[str]) -> str:
    return (
        comment(f"{header.doc}\n{NOTICE}")
        + f"#ifndef CHOLDIFF_H\n#define CHOLDIFF_H\n\n{header.code}\n"
        + '#ifdef __cplusplus\nextern "C" {\n#endif\n'
        + f"{body_of(header)}\n"
        + "".join(f'#include "{name}"\n' for name in others)
        + "\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n"
    )


def fortran_in_c(f: Function) -> str:
    text = "\n"
    for bits, suffix in INTEGERS.items():
        integer = f"int{bits}_t"
        by_address = [
            Parameter(p.name, integer if p.base == "int64_t" else p.base, 1, not p.is_output)
            for p in f.fortran
        ]
        for letter, name in f.instances():
            parameters = [*(in_c(p, letter) for p in by_address), f"{integer} *info"]
            text += wrapped(f"void {name}{suffix}_(", parameters, ");", "    ")
    return text


def subroutine(f: Function, letter: str, name: str, bits: int) -> str:
    integer, scalar = f"integer(int{bits})", TYPES[letter][2]
    groups: dict[str, list[str]] = {}
    # Numbers are declared first, as an array's shape names the leading dimension that follows it.
    for k, p in sorted(enumerate(f.fortran), key=lambda item: item[1].stars):
        kind = {"char": "character", "int64_t": integer}.get(p.base, scalar)
        shape = "" if not p.stars else "(*)" if kind == integer else f"({f.fortran[k + 1].name}, *)"
        intent = "inout" if p.is_output else "in"
        groups.setdefault(f"{kind}, intent({intent})", []).append(p.name + shape)
    groups[f"{integer}, intent(out)"] = ["info"]
    names = [*(p.name for p in f.fortran), "info"]
    return (
        wrapped(f"      subroutine {name}(", names, ")", " " * 12, " &")
        + "         import\n"
        + "".join(f"         {kind} :: {', '.join(names)}\n" for kind, names in groups.items())
        + "      end subroutine\n"
    )


def module(doc: str, routines: list[Function]) -> str:
    text = "".join(f"! {line}".rstrip() + "\n" for line in f"{doc}\n{NOTICE}".split("\n"))
    kinds = "int32, int64, real32, real64"
    text += f"module choldiff\n   use, intrinsic :: iso_fortran_env, only: {kinds}\n"
    text += f"   implicit none\n   private :: {kinds}\n"
    for f in routines:
        text += f"\n   interface {f.name[1:] * f.is_generic}".rstrip() + "\n"
        for bits, suffix in INTEGERS.items():
            text += "".join(subroutine(f, x, name + suffix, bits) for x, name in f.instances())
        text += "   end interface\n"
    return text + "end module\n"


def kind_of(p: Parameter) -> str:
    """Its variant of `Value`."""
    if p.stars:
        return "Address"
    return {"char": "Letter", "real": "Real", "double": "Real"}.get(p.base, "Integer")


def in_rust(p: Parameter) -> str:
    numbers = {"int": "c_int", "char": "c_char", "int64_t": "i64", "double": "f64"}
    rust = "*const u8" if p.stars else numbers.get(p.base, "<T as ComplexFloat>::Real")
    return f"{p.name}: {rust} as {kind_of(p)}"


def export(macro: str, f: Function, parameters: list[str]) -> str:
    rest = f"({', '.join(parameters)}),\n    |args| {f.rust}"
    if f.is_generic:
        return f'for_each_type!({macro}!("{f.name[1:]}", {rest}));\n'
    return f'{macro}!("", "{f.name}", {rest});\n'


def exports(functions: list[Function]) -> str:
    text = f"""\
//! The exported symbols. {NOTICE}

use std::ffi::{{c_char, c_int}};

use choldiff_sweeps::rules::{{GramForm, Solve}};
use choldiff_sweeps::storage::{{Banded, Dense}};
use choldiff_sweeps::{{Method, Routine, Step}};
use num_complex::ComplexFloat;

use crate::arguments::{{Arguments, Value}};
use crate::routines::pattern::{{self, Scheme, on_pattern}};
use crate::routines::{{Call, analysis, queries}};

/// The integers in an array of C's. A Fortran routine has its own.
type I = i64;
"""
    for f in functions:
        text += "\n"
        if f.returns == "const char *":
            text += f'c_string!("{f.name}", {f.rust});\n'
        elif f.returns == "void ":
            text += export("c_procedure", f, [in_rust(p) for p in f.parameters])
        elif not f.fortran_only:
            text += export("c_function", f, [in_rust(p) for p in f.parameters])
        if f.fortran:
            text += export("fortran_routine", f, [f"{p.name}: {kind_of(p)}" for p in f.fortran])
    return text


def files() -> dict[str, str]:
    (first, *others), fortran_doc = read()
    functions = [f for header in (first, *others) for f in header.functions]
    routines = [f for f in functions if f.fortran]
    parts = {h.name: part(h.doc, (h.code and f"\n{h.code}") + body_of(h)) for h in others}
    parts["choldiff_fortran.h"] = part(FORTRAN_HEADER, "".join(map(fortran_in_c, routines)))
    include = {first.name: main_header(first, list(parts)), **parts}
    include["choldiff.f90"] = module(fortran_doc, routines)
    return {f"include/{k}": text for k, text in include.items()} | {
        "src/exports.rs": exports(functions)
    }


def main() -> None:
    crate = Path(__file__).resolve().parent.parent
    for name, text in files().items():
        if sys.argv[1:] != ["--check"]:
            (crate / name).write_text(text)
        elif (crate / name).read_text() != text:
            sys.exit(f"{name} is out of date: run crates/capi/interface/generate.py")


if __name__ == "__main__":
    main()
