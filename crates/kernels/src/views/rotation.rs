//! The factor L′ of LLᴴ ± VVᴴ, and what is done to it.

use std::ops::Range;

use super::{MatMut, MatRef};
use crate::vectors::Number;

/// The rows and the columns in a tile of such a factor. They fill four of the widest registers.
/// Half or twice as many were slower on Zen 3.
pub const fn tile_side<T>() -> usize {
    256 / size_of::<T>()
}

/// Where one tile's `rows` of a matrix with k columns lie when it is folded, with each tile's rows
/// beside those of the one before. They are then in a few pages, not one for each column.
#[inline(always)]
pub fn fold<T>(rows: &Range<usize>, k: usize) -> [Range<usize>; 2] {
    let tile = rows.start / tile_side::<T>();
    [0..rows.len(), tile * k..(tile + 1) * k]
}

/// The scalars that are kept of each column's rotation.
pub const KEPT: usize = 3;

/// One pass of the rotations that take the columns of V into those of L.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pass {
    /// A ← L′, given L.
    Update,
    /// The arithmetic of an update, with A left alone.
    DryRun,
    /// Only V is rotated, given L and L′.
    Replay,
    /// That, and A: L̇ → L̇′. Z begins as V̇.
    Forward,
    /// After a replay, undoes it, and A: L̄′ → L̄. Z begins as zero and ends as V̄.
    Reverse,
}

impl Pass {
    /// Whether it is given L′ as well as L.
    #[inline(always)]
    pub(crate) fn has_both(self) -> bool {
        !matches!(self, Self::Update | Self::DryRun)
    }
}

/// Three lower triangles with any strides, and scratch matrices with contiguous columns.
#[derive(Clone, Copy)]
pub struct Rotated<'a, T: Number> {
    pub pass: Pass,
    /// 1 or −1.
    pub sign: T::Real,
    pub old: MatRef<'a, T>,
    pub new: MatRef<'a, T>,
    /// If the pass writes it.
    pub a: Option<MatMut<'a, T>>,
    /// The columns of V.
    pub k: usize,
    /// V and its sensitivity, folded.
    pub y: MatMut<'a, T>,
    pub z: MatMut<'a, T>,
    /// A row for each rotation, folded.
    pub kept: MatMut<'a, T>,
    /// Space for three tiles, side by side.
    pub spare: MatMut<'a, T>,
}
