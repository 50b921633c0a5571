//! One argument, as it was passed.

use std::ffi::c_char;

/// A number, a letter or an address. Fortran's numbers and letters have been read from theirs.
#[derive(Clone, Copy)]
pub enum Value {
    Integer(i64),
    Letter(c_char),
    Real(f64),
    Address(*mut u8),
}

impl Value {
    #[inline(always)]
    pub fn address<X>(pointer: *const X) -> Self {
        Self::Address(pointer.cast_mut().cast())
    }

    /// A Fortran integer, or one that is illegal everywhere if the pointer is null.
    ///
    /// # Safety
    ///
    /// The pointer is null or readable.
    #[inline(always)]
    pub unsafe fn integer_at<I: Into<i64>>(pointer: *const I) -> Self {
        if pointer.is_null() {
            return Self::Integer(-1);
        }
        // SAFETY: it is not null, so it is readable.
        Self::Integer(unsafe { pointer.read_unaligned() }.into())
    }

    /// The first letter of a Fortran string, or one that is illegal everywhere if the pointer is null.
    ///
    /// # Safety
    ///
    /// The pointer is null or readable.
    #[inline(always)]
    pub unsafe fn letter_at(pointer: *const c_char) -> Self {
        // SAFETY: `as_ref` passes over a null pointer, and any other is readable.
        Self::Letter(unsafe { pointer.as_ref() }.map_or(0, |&letter| letter))
    }
}
