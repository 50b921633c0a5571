"""Writes the Rust module that exports the symbols."""

from table import NOTICE, Function, Parameter, Table

START = f"""\
//! The exported symbols. {NOTICE}

use std::ffi::{{c_char, c_int}};

use choldiff_sweeps::rules::{{GramForm, Solve}};
use choldiff_sweeps::storage::{{Banded, Dense}};
use choldiff_sweeps::{{Method, Routine, Step}};
use num_complex::ComplexFloat;

use crate::arguments::{{Arguments, COLUMN_MAJOR, Language, Value}};
use crate::info::Info;
use crate::routines::pattern::{{self, Scheme, on_pattern}};
use crate::routines::{{Call, analysis, queries, triangular}};
"""
# For each type of C's: Rust's type, and its variant of `Value`.
NUMBERS = {
    "int": "c_int as Integer",
    "int64_t": "i64 as Integer",
    "char": "c_char as Letter",
    "double": "f64 as Real",
    "real": "<T as ComplexFloat>::Real as Real",
    "scalar": "T as Scalar",
}
IMPLIED = {"layout": "[COLUMN_MAJOR] ", "index_size": "[size_of::<I>() as i64] "}


def from_c(f: Function) -> str:
    kinds = ("*const u8 as Address" if p.stars else NUMBERS[p.base] for p in f.parameters)
    return ", ".join(f"{p.name}: {kind}" for p, kind in zip(f.parameters, kinds, strict=True))


def pointed_to(p: Parameter) -> str:
    if p.base == "choldiff_pattern" and p.is_const:
        return "*mut u8 as Handle"
    if p.stars or p.base == "scalar":
        return "u8 as Address"
    return "I as Integer" if p.base.startswith("int") else NUMBERS[p.base]


def from_fortran(f: Function) -> str:
    keywords = {p.name: name for name, p in f.in_fortran()}
    parts = (IMPLIED.get(p.name) or f"{keywords[p.name]}: {pointed_to(p)}, " for p in f.parameters)
    return "".join(parts).removesuffix(", ")


def export(f: Function) -> str:
    if f.is_string:
        return f'string!("{f.name}", {f.rust});\n'
    name = f'letter!(), "{f.name[1:]}"' if f.is_generic else f'"{f.name}"'
    items, how = (["#[inline(always)]"], "inlined") if f.inline else ([], "shared")
    items.append(f"fn body(args: &mut Arguments) -> Info {{ {f.rust} }}")
    if not f.fortran_only:
        macro = "c_procedure" if f.returns == "void " else "c_function"
        items.append(f"{macro}!({how} concat!({name}), ({from_c(f)}));")
    outputs = ", ".join(filter(None, [f.result, "info"]))
    symbol = f'concat!("{f.fortran_prefix}", {name})'
    items.append(f"fortran_routine!({how} {symbol}, ({from_fortran(f)}), {outputs});")
    start, end = ("for_each_type! {", "}") if f.is_generic else ("const _: () = {", "};")
    return "\n    ".join([start, *items]) + f"\n{end}\n"


def serial(table: Table) -> str:
    return "\n".join([START, *map(export, table.functions)])
