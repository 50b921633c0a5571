//! The PBLAS calls of the sweeps, on lower triangles.
//!
//! The operands of a call are all transposed or all not, so for upper storage each call is the
//! transpose of its equation. PBLAS itself checks that they lie within their matrices.

use std::ffi::c_int;

use choldiff_blas::{Op, Uplo};
use num_traits::One;

use crate::Scalar;
use crate::block::{Block, BlockMut};

/// Calls a routine, with each `[block]` as its four arguments. Empty output needs no call.
macro_rules! call {
    ($routine:expr, $($lead:expr),*; $([$a:expr]),*; $($beta:expr)?; [$c:expr] $(; $($last:expr),*)?) => {
        if !$c.shape.contains(&0) {
            // SAFETY: the dimensions are the blocks' own, and the output came from a `BlockMut`.
            unsafe {
                $routine(
                    $(&$lead,)*
                    $($a.data, &first(&$a, 0), &first(&$a, 1), &$a.descriptor,)*
                    $(&$beta,)?
                    $c.data, &first(&$c, 0), &first(&$c, 1), &$c.descriptor,
                    $($($last),*)?
                )
            }
        }
    };
}

fn first<T>(a: &Block<T>, axis: usize) -> c_int {
    a.corner[axis] as c_int + 1
}

fn stored<T>(a: &Block<T>) -> [c_int; 2] {
    a.shape.map(|len| len as c_int)
}

fn triangle<T>(a: &Block<T>) -> u8 {
    if a.uplo == Uplo::Lower { b'L' } else { b'U' }
}

fn flag(op: Op) -> u8 {
    if op == Op::Plain { b'N' } else { b'C' }
}

/// C ← C − op(A) op(B).
pub fn gemm<T: Scalar>(ops: [Op; 2], a: Block<T>, b: Block<T>, c: &mut BlockMut<T>) {
    let c = c.view();
    let ([op_a, op_b], [a, b], [m, n]) = (c.turned(ops), c.turned([a, b]), stored(&c));
    let k = stored(&a)[usize::from(op_a == Op::Plain)];
    if k > 0 {
        call!(T::GEMM, flag(op_a), flag(op_b), m, n, k, -T::one(); [a], [b]; T::one(); [c]);
    }
}

/// C ← C − A B, for a Hermitian A.
pub fn hemm<T: Scalar>(a: Block<T>, b: Block<T>, c: &mut BlockMut<T>) {
    let c = c.view();
    let ([side, _], [m, n]) = (c.turned(*b"LR"), stored(&c));
    call!(T::HEMM, side, triangle(&c), m, n, -T::one(); [a], [b]; T::one(); [c]);
}

/// C ← C − A Bᴴ − B Aᴴ.
pub fn her2k<T: Scalar>(a: Block<T>, b: Block<T>, c: &mut BlockMut<T>) {
    let c = c.view();
    let ([op, _], [n, k]) = (c.turned(*b"NC"), c.turned(stored(&a)));
    call!(T::HER2K, triangle(&c), op, n, k, -T::one(); [a], [b]; T::Real::one(); [c]);
}

/// B ← B op(L)⁻¹.
pub fn trsm<T: Scalar>(op: Op, l: Block<T>, b: &mut BlockMut<T>) {
    let b = b.view();
    let ([side, _], [m, n]) = (b.turned(*b"RL"), stored(&b));
    call!(T::TRSM, side, triangle(&b), flag(op), b'N', m, n, T::one(); [l]; ; [b]);
}

/// tril C ← tril C + tril A.
pub fn tradd<T: Scalar>(a: Block<T>, c: &mut BlockMut<T>) {
    let c = c.view();
    let [m, n] = stored(&c);
    call!(T::TRADD, triangle(&c), b'N', m, n, T::one(); [a]; T::one(); [c]);
}

/// Σ → L. Returns INFO.
pub fn potrf<T: Scalar>(a: &mut BlockMut<T>) -> c_int {
    let (a, mut info) = (a.view(), 0);
    call!(T::POTRF, triangle(&a), stored(&a)[0]; ; ; [a]; &mut info, 1);
    info
}
