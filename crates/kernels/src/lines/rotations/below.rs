//! The rows below the diagonal. A strip of them meets each column's rotation in turn.

use std::ops::Range;

use num_traits::One;

use super::rows::{Rows, Run};
use super::tile::{Rotation, RotationTile};
use crate::vectors::{Isa, Lanes, Number, Scalars};
use crate::views::{KEPT, Pass, chunks};

/// The registers that are rotated together. Four hide the latency of a sum.
const REGISTERS: usize = 4;

/// A block of a tile, with at least one column.
#[inline(never)]
pub fn below<S: Isa, T: Number>(
    v: Lanes<S, T>,
    p: &RotationTile<T>,
    rows: Range<usize>,
    cols: Range<usize>,
) {
    let width = Lanes::<S, T>::WIDTH;
    for rows in chunks(rows, REGISTERS * width) {
        if const { !S::HAS_SPECIAL_KERNELS } || rows.len() < REGISTERS * width {
            for rows in chunks(rows, width) {
                Work::<S, T, 1, false>::run(Rows::new(v, rows), p, cols.clone());
            }
        } else if p.y.cols() == 1 {
            Work::<S, T, REGISTERS, true>::run(Rows::new(v, rows), p, cols.clone());
        } else {
            Work::<S, T, REGISTERS, false>::run(Rows::new(v, rows), p, cols.clone());
        }
    }
}

/// N registers' worth of rows, and all the columns of `p`. `ONE` says that Y has one column.
#[derive(Clone, Copy)]
struct Work<'a, S, T: Number, const N: usize, const ONE: bool> {
    rows: Rows<S, T, N>,
    p: RotationTile<'a, T>,
}

impl<'a, S: Isa, T: Number, const N: usize, const ONE: bool> Work<'a, S, T, N, ONE> {
    #[inline(always)]
    fn run(rows: Rows<S, T, N>, p: &RotationTile<'a, T>, cols: Range<usize>) {
        match p.pass {
            Pass::Update | Pass::DryRun => compiled!(rows.v, Self::new(rows, p, cols).update()),
            Pass::Replay => compiled!(rows.v, Self::new(rows, p, cols).replay()),
            Pass::Forward => compiled!(rows.v, Self::new(rows, p, cols).forward()),
            Pass::Reverse => compiled!(rows.v, Self::new(rows, p, cols).reverse()),
        }
    }

    /// Every size is written out, so that the compiler sees that they agree and checks them once.
    #[inline(always)]
    fn new(rows: Rows<S, T, N>, p: &RotationTile<'a, T>, cols: Range<usize>) -> Self {
        let (m, k) = (p.old.rows(), if ONE { 1 } else { p.y.cols() });
        let p = RotationTile {
            old: p.old.block(0..m, cols.clone()),
            new: p.new.block(0..m, cols.clone()),
            a: p.a.block(0..m, cols.clone()),
            y: p.y.block(0..m, 0..k),
            z: p.z.block(0..m, 0..k),
            s: p.s.block(cols.clone(), 0..k),
            z_j: p.z_j.block(cols.clone(), 0..k),
            kept: p.kept.block(cols, 0..KEPT),
            ..*p
        };
        Self { rows, p }
    }

    #[inline(always)]
    fn prefetch(self, which: usize, j: usize) {
        self.rows.prefetch(self.p.ahead[which], j, self.p.pass != Pass::Reverse);
    }

    /// (x + x′) w in column j. Their plain sum could overflow.
    #[inline(always)]
    fn both(self, j: usize, w: T::Real) -> Run<S, N> {
        let Self { rows, p } = self;
        self.prefetch(0, j);
        self.prefetch(1, j);
        rows.mix((w, rows.of(p.old).get(j)), (w, rows.of(p.new).get(j)))
    }

    #[inline(always)]
    fn update(self) {
        let Self { rows, p: p @ RotationTile { sign, s, .. } } = self;
        let (n, old, a, mut y) = (s.rows(), rows.of(p.old), rows.of(p.a), rows.hold::<ONE>(p.y));
        let mut from_y = y.minus_dot(s, 0);
        for j in 0..n {
            let (Rotation { c, w, .. }, x) = (p.rotation(j), old.get(j));
            self.prefetch(0, j);
            // x′ = c x + σ y sᴴ
            let x_new = rows.mix((c, x), (-sign, from_y));
            // y′ = y − (x + x′) w s
            from_y = y.subtract_then_dot(rows.mix((w, x), (w, x_new)), s, [j, (j + 1).min(n - 1)]);
            if p.pass == Pass::Update {
                self.prefetch(2, j);
                a.put(j, x_new);
            }
        }
        y.release();
    }

    /// Two columns go together, as storing Y is what takes the time.
    #[inline(always)]
    fn replay(self) {
        let Self { rows, p } = self;
        let (n, mut y) = (p.s.rows(), rows.hold::<ONE>(p.y));
        // y′ = y − (x + x′) w s
        for j in (1..n).step_by(2) {
            let first = self.both(j - 1, p.rotation(j - 1).w);
            y.subtract([(first, j - 1), (self.both(j, p.rotation(j).w), j)], p.s);
        }
        if n % 2 == 1 {
            y.subtract([(self.both(n - 1, p.rotation(n - 1).w), n - 1)], p.s);
        }
        y.release();
    }

    #[inline(always)]
    fn forward(self) {
        let (Self { rows, p: p @ RotationTile { sign, s, z_j, .. } }, one) = (self, T::Real::one());
        let (new, a) = (rows.of(p.new), rows.of(p.a));
        let (mut y, mut z) = (rows.hold::<ONE>(p.y), rows.hold::<ONE>(p.z));
        for j in 0..s.rows() {
            let Rotation { c, w, omega } = p.rotation(j);
            self.prefetch(2, j);
            // y′ = y − (x + x′) w s
            y.subtract([(self.both(j, w), j)], s);
            // X = c ẋ + σ ẏ sᴴ, and W = ẏ − (ẋ + X) w s
            let turned = rows.mix((c, a.get(j)), (-sign, z.minus_dot(s, j)));
            z.subtract([(rows.mix((w, a.get(j)), (w, turned)), j)], s);
            // ẋ′ = X + σ y′zᴴ + x′ω, and ẏ′ = W − x′z
            let (x_new, moved) =
                (new.get(j), rows.mix((one, turned), (-sign, y.minus_dot(z_j, j))));
            a.put(j, if T::COMPLEX { rows.sub_mul(moved, x_new, -omega) } else { moved });
            z.subtract([(x_new, j)], z_j);
        }
        y.release();
        z.release();
    }

    #[inline(always)]
    fn reverse(self) {
        let (Self { rows, p: p @ RotationTile { sign, s, z_j, .. } }, one) = (self, T::Real::one());
        let (v, n, new, a) = (rows.v, s.rows(), rows.of(p.new), rows.of(p.a));
        let (mut y, mut z) = (rows.hold::<ONE>(p.y), rows.hold::<ONE>(p.z));
        let mut from_z = z.minus_dot(s, n - 1);
        for j in (0..n).rev() {
            let (Rotation { c, w, omega }, x_new) = (p.rotation(j), new.get(j));
            self.prefetch(2, j);
            // z̄ gains σ x̄′ᴴy′ − x′ᴴȳ′, and y = y′ + (x + x′) w s
            let (signed, back) = (rows.scale(a.get(j), -sign), self.both(j, -w));
            for k in y.cols() {
                let y_k = y.get(k);
                let sum = v.add(rows.minus_inner(signed, y_k), rows.minus_inner(x_new, z.get(k)));
                z_j.set(j, k, z_j.get(j, k) + v.sum(sum));
                y.put(k, rows.sub_mul(y_k, back, s.get(j, k)));
            }
            if T::COMPLEX {
                // ω̄ gains x′ᴴx̄′
                let omega = omega - v.sum(rows.minus_inner(x_new, a.get(j)));
                p.keep(Scalars(v), j, Rotation { c, w, omega });
            }
            // X̄ = x̄′ − w ȳ′sᴴ, x̄ = c X̄ − w ȳ′sᴴ, and ȳ = ȳ′ + σ X̄ s
            let turned = rows.mix((one, a.get(j)), (w, from_z));
            a.put(j, rows.mix((c, turned), (w, from_z)));
            from_z = z.subtract_then_dot(rows.scale(turned, -sign), s, [j, j.saturating_sub(1)]);
        }
        y.release();
        z.release();
    }
}
