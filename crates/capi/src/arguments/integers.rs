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

fn from_zero(index: i64, first: usize) -> usize {
    usize::try_from(index).ok().and_then(|x| x.checked_sub(first)).unwrap_or(usize::MAX)
}

impl<'a> Arguments<'a> {
    /// `len` indices that count from `first`, as ones that count from 0. One that is too small is `usize::MAX`.
    pub fn indices(&mut self, len: usize, first: usize) -> Info<Vec<usize>> {
        let given = self.integers(len)?;
        collected((0..len).map(|k| from_zero(given(k), first))).map_err(info_of)
    }

    /// Fills `to` with indices that count from `first`, as ones that count from 0.
    pub fn indices_into(&mut self, to: &mut [usize], first: usize) -> Info<()> {
        let given = self.integers(to.len())?;
        to.iter_mut().enumerate().for_each(|(k, to)| *to = from_zero(given(k), first));
        Ok(())
    }

    /// `len` integers that are read, as a function of their position.
    fn integers(&mut self, len: usize) -> Info<impl Fn(usize) -> i64 + use<'a>> {
        let (narrow, wide): (&[i32], &[i64]) = match self.language {
            Language::Fortran(4) => (self.list(len)?, &[]),
            _ => (&[], self.list(len)?),
        };
        Ok(move |k: usize| narrow.get(k).map_or_else(|| wide[k], |&x| x.into()))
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
