//! Bands. A real one with few diagonals is worked on where it lies, and any other through a window,
//! unless it only acts on a vector.
//!
//! In the first, each column waits for the one before it. So the width is a constant, the column that is needed
//! first stays in registers, and the newest operand comes last in each sum. An entry is a scalar of one
//! band, or a vector with a lane for each of several, which then share that wait.

mod access;
mod diagonals;
mod parts;
mod steps;
mod vectors;
mod window;

use access::Access;
pub use vectors::Acting;
pub use window::{Transfer, transfer};

use crate::vectors::{Isa, Lanes, Number, Scalars};
use crate::views::{BandRef, Step};

/// The most diagonals below the main one.
pub const MAX_BANDWIDTH: usize = 8;

/// The instance of a function for the entries in a column of `$band`.
macro_rules! of_width {
    ($band:expr, $($function:ident)::+ [$($generic:ty),*]) => {
        of_width!(@each $band, ($($function)::+), ($($generic),*), 2 3 4 5 6 7 8 9)
    };
    (@each $band:expr, $function:tt, $generics:tt, $($width:literal)*) => {
        match $band.bandwidth() + 1 {
            $($width => of_width!(@one $function, $generics, $width),)*
            _ => unreachable!("the band is narrow"),
        }
    };
    (@one ($($function:tt)*), ($($generic:ty),*), $width:literal) => {
        $($function)*::<$($generic,)* $width>
    };
}

/// Whether there are kernels for this type and instruction set.
const fn are_compiled<S: Isa, T: Number>() -> bool {
    S::FUSED && S::HAS_SPECIAL_KERNELS && !T::COMPLEX
}

/// The factorization, which does not read `l`, or a sweep. For one band, it returns the column whose
/// pivot failed. For a band in each lane, that only stays on the diagonal.
pub fn step<S: Isa, T: Number>(
    v: Lanes<S, T>,
    step: Step,
    l: &BandRef<T>,
    a: &BandRef<T, true>,
) -> Option<usize> {
    if const { !are_compiled::<S, T>() } {
        unreachable!();
    } else if a.count() == 1 {
        on_entries(Scalars(v), step, l, a)
    } else {
        on_entries(v, step, l, a)
    }
}

fn on_entries<F: Access>(
    f: F,
    step: Step,
    l: &BandRef<F::Scalar>,
    a: &BandRef<F::Scalar, true>,
) -> Option<usize> {
    match step {
        Step::Factor => return of_width!(a, steps::factor[F])(f, a),
        Step::Forward => of_width!(a, steps::forward[F])(f, l, a),
        Step::Reverse => of_width!(a, steps::reverse[F])(f, l, a),
        Step::ForwardTerm | Step::ReverseTerm => unreachable!("those go by fronts"),
    }
    None
}

/// Applies a band to one vector, or two vectors to a band. If it is wider than [`MAX_BANDWIDTH`], its columns, its
/// rows or its diagonals must be contiguous, and so must the vectors.
pub fn act<S: Isa, T: Number>(v: Lanes<S, T>, acting: &Acting<T>) {
    if const { !are_compiled::<S, T>() } {
        unreachable!();
    } else if acting.band().bandwidth() <= MAX_BANDWIDTH {
        let scalars = Scalars(Lanes::new(v.simd.narrowed()));
        of_width!(acting.band(), vectors::act[S::Narrowed, T])(scalars, acting);
    } else if acting.band().has_diagonals() {
        diagonals::act(Lanes::new(v.simd.narrowed()), acting);
    } else {
        vectors::by_lines(v, acting);
    }
}
