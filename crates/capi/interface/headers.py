"""Writes the headers for C."""

from dataclasses import replace

from table import INTEGERS, NOTICE, Function, Header, Parameter, Table, wrapped

# For each letter, its scalar type and its real type.
TYPES = {
    "s": ("float", "float"),
    "d": ("double", "double"),
    "c": ("choldiff_complex_float", "float"),
    "z": ("choldiff_complex_double", "double"),
}

FORTRAN_HEADER = """\
The Fortran routines in LAPACK's manner, which choldiff.f90 documents. Include choldiff.h, which
includes this.

They take no hidden string length. An illegal argument makes them call XERBLA, which may end the
process. dpotrf_rev_ has 32-bit integers, and dpotrf_rev_64_ has 64-bit ones.
"""


def comment(text: str) -> str:
    first, *rest = text.strip().split("\n")
    if not rest:
        return f"/* {first} */\n"
    return "\n".join([f"/* {first}", *(f" * {line}".rstrip() for line in rest), " */\n"])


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


def guarded(name: str, doc: str, start: str, body: str) -> str:
    """A header that a program includes."""
    return (
        comment(f"{doc}\n{NOTICE}")
        + f"#ifndef {name}\n#define {name}\n\n{start}\n"
        + f'#ifdef __cplusplus\nextern "C" {{\n#endif\n{body}'
        + "\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n"
    )


def by_address(f: Function, parameters: list[Parameter], integer: str, name: str) -> str:
    """Declares a Fortran routine, whose own name goes in place of the braces in `name`."""
    passed = [
        Parameter(p.name, integer if p.base == "int64_t" else p.base, 1, not p.is_output)
        for p in parameters
    ]
    text = ""
    for letter, own in f.instances():
        declared = [*(in_c(p, letter) for p in passed), f"{integer} *info"]
        text += wrapped(f"void {name.format(own)}_(", declared, ");", "    ")
    return text


def fortran_in_c(f: Function) -> str:
    parameters = [replace(p, name=name) for name, p in f.in_fortran()]
    each = (by_address(f, parameters, f"int{bits}_t", "{}" + end) for bits, end in INTEGERS.items())
    return "\n" + "".join(each)


def serial(table: Table) -> dict[str, str]:
    """Each header's name and text."""
    first, *others = table.headers
    parts = {h.name: part(h.doc, (h.code and f"\n{h.code}") + body_of(h)) for h in others}
    routines = "".join(fortran_in_c(f) for f in table.functions if f.fortran)
    parts["choldiff_fortran.h"] = part(FORTRAN_HEADER, routines)
    body = f"{body_of(first)}\n" + "".join(f'#include "{name}"\n' for name in parts)
    return {first.name: guarded("CHOLDIFF_H", first.doc, first.code, body), **parts}


def distributed(table: Table) -> str:
    body = ""
    for f in filter(lambda f: f.distributed, table.functions):
        parameters = []
        for p in f.on_scalapack():
            after = [x + p.name for x in ("i", "j", "desc") if p.base == "scalar"]
            parameters += [p, *(Parameter(name, "int", 0, False) for name in after)]
        body += "\n" + by_address(f, parameters, "int", "p{}")
    doc = f"{table.distributed_doc}\nThese Fortran symbols need no hidden string length.\n"
    return guarded("CHOLDIFF_SCALAPACK_H", doc, '#include "choldiff.h"\n', body)
