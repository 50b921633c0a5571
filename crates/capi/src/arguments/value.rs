//! One argument, as it was passed.

use std::ffi::c_char;

/// Who is calling.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Language {
    C,
    /// Fortran, with integers of so many bytes.
    Fortran(usize),
}

/// A number, a letter or an address. Fortran's numbers and letters have been read from theirs.
#[derive(Clone, Copy)]
pub enum Value {
    Integer(i64),
    Letter(c_char),
    Real(f64),
    Address(*mut u8),
    /// An integer that only C passes, such as the layout, with the value that it has in Fortran.
    Implied(i64),
    /// A number or a letter whose address is null.
    Missing,
}

impl Value {
    #[inline(always)]
    pub fn address<X>(pointer: *const X) -> Self {
        Self::Address(pointer.cast_mut().cast())
    }

    /// What Fortran passes by its address, as a value of that `kind`.
    ///
    /// # Safety
    ///
    /// The pointer is null or readable.
    #[inline(always)]
    pub unsafe fn at<X: Into<Y>, Y>(pointer: *const X, kind: fn(Y) -> Self) -> Self {
        if pointer.is_null() {
            return Self::Missing;
        }
        // SAFETY: it is not null, so it is readable.
        kind(unsafe { pointer.read_unaligned() }.into())
    }
}
