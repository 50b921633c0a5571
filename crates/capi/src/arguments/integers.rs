//! Arrays of integers, which have 64 bits in C, and in Fortran as many as the routine's other integers.

use choldiff_sweeps::collected;
use ndarray::ArrayViewMut1;

use super::{Arguments, Language};
use crate::info::{Info, info_of};

/// Such an array that is written.
pub enum Integers<'a> {
    Narrow(ArrayViewMut1<'a, i32>),
    Wide(ArrayViewMut1<'a, i64>),
}

impl Integers<'_> {
    /// The number must be at most the language's [`largest_integer`](Language::largest_integer).
    pub fn set(&mut self, index: usize, number: usize) {
        match self {
            Self::Narrow(list) => list[index] = number as i32,
            Self::Wide(list) => list[index] = number as i64,
        }
    }
}

impl Language {
    pub fn largest_integer(self) -> i64 {
        if self == Self::Fortran(4) { i32::MAX.into() } else { i64::MAX }
    }
}

impl<'a> Arguments<'a> {
    /// `len` indices that count from `first`, as ones that count from 0. One that is too small is `usize::MAX`.
    pub fn indices(&mut self, len: usize, first: usize) -> Info<Vec<usize>> {
        let from_zero = |x: i64| {
            usize::try_from(x).ok().and_then(|x| x.checked_sub(first)).unwrap_or(usize::MAX)
        };
        match self.language {
            Language::Fortran(4) => {
                collected(self.list::<i32>(len)?.iter().map(|&x| from_zero(x.into())))
            }
            _ => collected(self.list::<i64>(len)?.iter().map(|&x| from_zero(x))),
        }
        .map_err(info_of)
    }

    /// `len` integers that are written.
    pub fn integers_mut(&mut self, len: usize) -> Info<Integers<'a>> {
        match self.language {
            Language::Fortran(4) => self.list_mut(len).map(Integers::Narrow),
            _ => self.list_mut(len).map(Integers::Wide),
        }
    }

    /// `len` integers that are written, or nothing for a null pointer.
    pub fn optional_integers_mut(&mut self, len: usize) -> Info<Option<Integers<'a>>> {
        if self.skip_null() { Ok(None) } else { self.integers_mut(len).map(Some) }
    }
}
