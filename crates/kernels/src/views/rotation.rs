//! A panel of the factor L′ of LLᴴ ± VVᴴ, and what is done to it.

use super::{Grid, GridMut};
use crate::vectors::Number;

/// The most columns in such a panel. They are whole registers of any type.
pub const MAX_ROTATIONS: usize = 32;

/// One pass of the rotations that take the columns of V into those of L.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pass {
    /// A ← L′, given L.
    Update,
    /// Only V is rotated, given L and L′.
    Replay,
    /// That, and A: L̇ → L̇′. Z begins as V̇.
    Forward,
    /// After a replay, undoes it, and A: L̄′ → L̄. Z begins as zero and ends as V̄.
    Reverse,
}

/// Lower trapezoids, and the same rows of V and of its sensitivity. All have contiguous columns.
#[derive(Clone, Copy)]
pub struct Rotated<'a, T: Number> {
    pub pass: Pass,
    /// 1 or −1.
    pub sign: T::Real,
    pub old: Grid<'a, T>,
    pub new: Grid<'a, T>,
    pub a: GridMut<'a, T>,
    pub y: GridMut<'a, T>,
    pub z: GridMut<'a, T>,
}
