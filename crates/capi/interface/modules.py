"""Writes the Fortran modules.

They have interfaces and no code, so a program need not link their objects.
They keep to Fortran 2008.
"""

import re

from table import INTEGERS, NOTICE, Function, Parameter, Table, wrapped

# For each letter, its scalar type and its real type.
TYPES = {
    "s": ("real(c_float)", "real(c_float)"),
    "d": ("real(c_double)", "real(c_double)"),
    "c": ("complex(c_float)", "real(c_float)"),
    "z": ("complex(c_double)", "real(c_double)"),
}
# Their types, whatever the routine's own is.
FIXED = {"char": "character(kind=c_char)", "double": "real(c_double)"}
FIXED["choldiff_pattern"] = "type(chol_pattern)"
# In a function with one of the first parameters, the second are arrays that may be one vector.
COUNTS = {"nrhs", "side", "sign"}
VECTORS = re.compile(r"[bvxyz](dot|bar)?|sol|solution")
# These are single numbers, though C passes them by address.
NUMBERS = {"rank", "logdet", "logdetdot", "tangent", "rcond"}
# These are single numbers too, but a batch has one for each matrix.
NUMBERS_OF_EACH = {"added", "density"}

# A dummy argument's type with its attributes, its name and its shape.
Dummy = tuple[str, str, str]


def type_of(p: Parameter, letter: str, integer: str) -> str:
    types = FIXED | dict(zip(("scalar", "real"), TYPES[letter], strict=True))
    kind = "character(10)" if p.base == "char" and p.stars else types.get(p.base, integer)
    is_result = p.name in NUMBERS and p.is_output
    return f"{kind}, intent({'out' if is_result else 'inout' if p.is_output else 'in'})"


def shape_of(f: Function, p: Parameter, is_vector: bool) -> str:
    """Only its rank counts, by which a generic name is resolved."""
    keywords = {own.name: name for name, own in f.in_fortran()}
    is_number = p.name in NUMBERS or (p.name in NUMBERS_OF_EACH and "count" not in keywords)
    if not p.stars or is_number or p.base in ("char", "choldiff_pattern"):
        return ""
    extents = [] if is_vector else [keywords[x] for x in [f"ld{p.name}"] if x in keywords]
    if f"stride_{p.name}" in keywords:
        extents.append("1")
    return f"({', '.join([*extents, '*'])})"


def subroutine(start: str, dummies: list[Dummy], end: str = "") -> str:
    groups: dict[str, list[str]] = {}
    # Numbers are declared first, as an array's shape names some of them.
    for kind, name, shape in sorted(
        dummies,
        key=lambda x: (x[1] == "info", not x[0].startswith(("character", "integer")), bool(x[2])),
    ):
        groups.setdefault(kind, []).append(name + shape)
    text = wrapped(f"      {start}(", [name for _, name, _ in dummies], f"){end}", " " * 12, " &")
    text += "         import\n"
    for kind, names in groups.items():
        text += wrapped(f"         {kind} :: ", names, "", " " * 12, " &")
    return text + "      end subroutine\n"


def dummies_of(f: Function, letter: str, bits: int, one_vector: bool) -> list[Dummy]:
    integer, dummies = f"integer(c_int{bits}_t)", []
    for name, p in f.in_fortran():
        kind = type_of(p, letter, integer) + ", optional" * (name in f.optional.split())
        is_vector = one_vector and VECTORS.fullmatch(p.name) is not None
        dummies.append((kind, name, shape_of(f, p, is_vector)))
    return dummies + [(f"{integer}, intent(out)", name, "") for name in (f.result, "info") if name]


def block(generic: str, subroutines: str, names: list[str]) -> str:
    """An interface block. Its generic name, if it has one, is public, and so are `names`."""
    public = wrapped(
        "   public :: ", list(dict.fromkeys(filter(None, [generic, *names]))), "", " " * 6, " &"
    )
    return f"\n{public}   interface {generic}".rstrip() + f"\n{subroutines}   end interface\n"


def interface(f: Function) -> str:
    """The routine in each type and for each kind of integer, under its generic name."""
    if f.is_string:
        text = subroutine(
            f"pure subroutine chol_{f.name}", [("character(32), intent(out)", "text", "")]
        )
        return block("", text, [f"chol_{f.name}"])
    start = "subroutine" if f.name in ("set_threads", "threads") else "pure subroutine"
    has_vectors = any(p.name in COUNTS for p in f.parameters)
    text, names = "", []
    for bits, suffix in INTEGERS.items():
        for letter, own in f.instances():
            name = f.fortran_prefix + own + suffix
            names.append(name)
            text += subroutine(f"{start} {name}", dummies_of(f, letter, bits, False))
            if has_vectors:
                # This is a second interface to the same symbol, and is private.
                binding = f" bind(c,\0name='{name}_')"
                text += subroutine(
                    f"{start} {name}_vector", dummies_of(f, letter, bits, True), binding
                )
    generic = f.fortran_prefix + f.name[f.is_generic :] if f.is_generic or not f.fortran else ""
    return block(generic, text, names)


def module(name: str, doc: str, body: str) -> str:
    kinds = "c_char, c_double, c_float, c_int32_t, c_int64_t, c_intptr_t"
    text = "".join(f"! {line}".rstrip() + "\n" for line in f"{doc}\n{NOTICE}".split("\n"))
    text += f"module {name}\n   use, intrinsic :: iso_c_binding, only: {kinds}\n"
    return f"{text}   implicit none\n   private\n{body}end module\n"


def serial(table: Table) -> str:
    code = "".join([h.code for h in table.headers] + [f.code for f in table.functions])
    body = "\n"
    for name, value in re.findall(r"#define CHOLDIFF_(\w+) \(?(-?\d+)", code):
        if not name.endswith("_MAJOR"):
            body += f"   integer, parameter, public :: chol_{name.lower()} = {value}\n"
    body += "\n   type, bind(c), public :: chol_pattern\n      private\n"
    body += "      integer(c_intptr_t) :: handle = 0\n   end type\n"
    return module("choldiff", table.fortran_doc, body + "".join(map(interface, table.functions)))


def distributed(table: Table) -> str:
    integer, body = "integer(c_int32_t)", ""
    for f in filter(lambda f: f.distributed, table.functions):
        text = ""
        for letter, name in f.instances():
            dummies = []
            for p in f.on_scalapack():
                is_matrix = p.base == "scalar"
                dummies.append(
                    (type_of(p, letter, integer), p.name, f"(desc{p.name}(9), *)" * is_matrix)
                )
                after = [("i", ""), ("j", ""), ("desc", "(9)")] * is_matrix
                dummies += [(f"{integer}, intent(in)", x + p.name, shape) for x, shape in after]
            text += subroutine(
                f"subroutine p{name}", [*dummies, (f"{integer}, intent(out)", "info", "")]
            )
        body += block(f"p{f.name[1:]}", text, [f"p{name}" for _, name in f.instances()])
    generics = (
        "The routines need no interface. This module adds argument checking, and generic names\n"
        "such as PPOTRF_REV, which take local arrays of rank 2. Compile it with your program.\n"
    )
    return module("choldiff_scalapack", f"{table.distributed_doc}\n{generics}", body)
