//! Whether the library that the program has loaded takes 32-bit integers.
//!
//! One with 64-bit integers may have the same symbols, as Debian's `libopenblas64` has. If the program links
//! that first, it gets our calls, and would read their sizes wrongly.

use std::ffi::c_int;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

use lapack_sys::dpotrf_;

/// Whether both the BLAS and LAPACK do. If not, every call is declined, and the kernels do the work.
#[inline]
pub fn is_usable() -> bool {
    // 0 until it is known. No lock is taken, as a fork might leave it held.
    static ANSWER: AtomicU8 = AtomicU8::new(0);
    if ANSWER.load(Relaxed) == 0 {
        ANSWER.store(1 + u8::from(lapack_is_narrow() && blas_is_narrow()), Relaxed);
    }
    ANSWER.load(Relaxed) == 2
}

/// Factors a matrix of order 0, and sees how much of INFO is written.
#[cold]
fn lapack_is_narrow() -> bool {
    // N is 0 and LDA is positive, whether one integer is read or two as one.
    #[repr(align(8))]
    struct Pair([c_int; 2]);
    let (n, lda, mut info) = (Pair([0, 0]), Pair([1, 1]), Pair([7, 7]));
    // SAFETY: the arguments are legal for either width, and no entry of the matrix is read.
    unsafe { dpotrf_(c"L".as_ptr(), n.0.as_ptr(), &mut 1.0, lda.0.as_ptr(), info.0.as_mut_ptr()) };
    info.0[1] == 7
}

/// Takes a dot product whose length is 1 in its lower 32 bits, and negative as a whole.
#[cold]
fn blas_is_narrow() -> bool {
    type Dot = unsafe extern "C" fn(c_int, *const f64, c_int, *const f64, c_int) -> f64;
    type WideDot = unsafe extern "C" fn(isize, *const f64, isize, *const f64, isize) -> f64;
    // Elsewhere, the upper half of a register may be taken to hold the sign.
    if !cfg!(any(target_arch = "x86_64", target_arch = "aarch64")) {
        return true;
    }
    // SAFETY: each integer is passed in a register of its own, of which a narrow function reads the lower
    // half. So it reads one entry of each vector, or none.
    unsafe {
        let dot = std::mem::transmute::<Dot, WideDot>(cblas_sys::cblas_ddot);
        dot((-1_i64 << 32 | 1) as isize, &2.0, 1, &3.0, 1) == 6.0
    }
}
