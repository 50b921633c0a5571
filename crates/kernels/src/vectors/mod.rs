//! Instruction sets, and arithmetic on their registers.

/// Repeats `$body` for `$i` in `0..$n`, where `$n` is a constant of at most 8, or else `up to` 4 or 16.
///
/// An array stays in registers only when every index is a constant, and the
/// optimizer does not unroll triangular loop nests by itself. The compiler spends time on each copy up to the
/// bound, even those that never run.
#[cfg(not(unoptimized))]
macro_rules! unroll {
    ($i:ident in 0..$n:expr => $body:block) => {
        unroll!(@each $i, $n, $body, 8: 0 1 2 3 4 5 6 7)
    };
    ($i:ident in 0..$n:expr, up to 4 => $body:block) => {
        unroll!(@each $i, $n, $body, 4: 0 1 2 3)
    };
    ($i:ident in 0..$n:expr, up to 16 => $body:block) => {
        unroll!(@each $i, $n, $body, 16: 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    (@each $i:ident, $n:expr, $body:block, $bound:literal: $($value:literal)*) => {{
        // An assertion in a constant would also be checked in code that is never compiled.
        if const { ($n) > $bound } {
            unreachable!("the loop is longer than its bound");
        }
        #[allow(arithmetic_overflow, unconditional_panic, reason = "they see copies that never run")]
        {
            $(if const { ($n) > $value } {
                let $i: usize = $value;
                $body
            })*
        }
    }};
}

/// Without the optimizer each copy of a body has its own place on the stack, and they add up to
/// megabytes. So it stays a loop.
#[cfg(unoptimized)]
macro_rules! unroll {
    ($i:ident in 0..$n:expr $(, up to $bound:literal)? => $body:block) => {
        for $i in 0..const { $n } $body
    };
}

/// Runs `$body` as a function of its own, which may use the instructions of the `Lanes` `$v`.
macro_rules! compiled {
    ($v:expr, $body:expr) => {
        crate::vectors::Isa::compile(
            $v.simd,
            #[inline(always)]
            move || $body,
        )
    };
}

/// Runs `$body`, which is a few instructions, in line.
///
/// With `#[inline(always)]`, each of the thousands of copies of a small operation is simplified by itself.
/// This simplifies it once, and then copies it, which takes much less time to compile. `#[inline]` does
/// the same for a function that has at most one SIMD instruction.
macro_rules! fragment {
    ($v:expr, $body:expr) => {
        crate::vectors::Isa::fragment(
            $v.simd,
            #[inline(always)]
            move || $body,
        )
    };
}

/// Runs `$body` in line for real types. For complex ones it is a function that its callers share, as each
/// copy of a complex tile takes seconds to compile and saves little.
macro_rules! shared_unless_real {
    ($v:expr, $body:expr) => {
        if const { T::COMPLEX } { compiled!($v, $body) } else { $body }
    };
}

/// Whether this build is optimized.
pub const IS_OPTIMIZED: bool = !cfg!(unoptimized);

mod algebra;
pub mod hint;
mod isa;
mod lanes;
mod number;

pub use algebra::{Algebra, Scalars};
pub use isa::Isa;
pub use lanes::{Lanes, MAX_WIDTH, Vector};
pub use number::{Number, is_pivot, reciprocal};
