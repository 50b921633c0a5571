//! The factor L′ of LLᴴ + σVVᴴ, for σ = ±1, and its derivatives.
//!
//! Y begins as V. Column j has one rotation, which takes all of row j of Y into the diagonal. With
//! α = L_jj and v that row, L′_jj is r = √(α² + σ|v|²). With c = α/r and s = v/r, each row below does
//!
//! ```text
//! x′ = c x + σ y sᴴ          x is its entry of L, and y its row of Y
//! y′ = y − (x + x′) s/(1 + c)
//! ```
//!
//! For σ = −1 the rotation is hyperbolic, and using x′ in the second line is what keeps it stable
//! (Bojanczyk, Brent, Van Dooren and de Hoog, 1987). Row j of Y then keeps s.
//!
//! A tangent is rotated likewise, to (X, W). The rotation's own tangent adds σ y′zᴴ + x′ω to X, and
//! takes x′z from W, where z and the imaginary ω are what keep row j zero and r real. Row j of Z keeps z.

use std::array;
use std::ops::Range;

use num_traits::{Float, One, Zero};

use super::rows::Rows;
use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars, Vector, is_pivot};
use crate::views::{MAX_ROTATIONS, Pass, Rotated, chunks};

/// The registers that are rotated together. Four hide the latency of a sum.
const STRIPS: usize = 4;
/// So many bytes each of Y and Z stay in the L1 cache while a panel's rotations pass over them.
const BLOCK: usize = 12 << 10;
/// So many columns of z̄ are summed lane by lane, and across lanes only at the end.
const SUMS: usize = 16;

#[derive(Clone, Copy)]
struct Rotation<T: Number> {
    j: usize,
    r: T::Real,
    c: T::Real,
    /// 1/(1 + c).
    w: T::Real,
    /// Or in reverse, its gradient.
    omega: T,
}

/// Returns the column whose pivot failed, which is left as it was.
pub fn rotate<S: Isa, T: Number>(v: Lanes<S, T>, p: &Rotated<T>) -> Option<usize> {
    let (m, width, zero) = (p.old.rows(), p.old.cols(), T::Real::zero());
    let height = (BLOCK / size_of::<T>() / p.y.cols().max(1)).max(1);
    let blocks = chunks(width..m, height.next_multiple_of(STRIPS * Lanes::<S, T>::WIDTH));
    let mut all: [_; MAX_ROTATIONS] =
        array::from_fn(|j| Rotation { j, r: zero, c: zero, w: zero, omega: T::zero() });
    let all = &mut all[..width];
    if p.pass == Pass::Reverse {
        all.iter_mut().for_each(|t| t.set(p, p.new.get(t.j, t.j).re()));
        for rows in blocks {
            all.iter_mut().rev().for_each(|t| t.below(v, p, rows.clone()));
        }
        for t in all.iter_mut().rev() {
            t.below(v, p, t.j + 1..width);
            t.reverse_pivot(Scalars(v), p);
        }
        return None;
    }
    for t in &mut *all {
        let r = if p.pass == Pass::Update { new_pivot(p, t.j) } else { p.new.get(t.j, t.j).re() };
        if !is_pivot(Scalars(v).entry(r)) {
            return Some(t.j);
        }
        t.set(p, r);
        t.pivot(Scalars(v), p);
        t.below(v, p, t.j + 1..width);
    }
    for rows in blocks {
        all.iter_mut().for_each(|t| t.below(v, p, rows.clone()));
    }
    None
}

/// r, or zero if there is none. No square is formed, so it has the whole range of the type.
fn new_pivot<T: Number>(p: &Rotated<T>, j: usize) -> T::Real {
    let (alpha, zero, one) = (p.old.get(j, j).re(), T::Real::zero(), T::Real::one());
    let parts = || (0..p.y.cols()).flat_map(|k| [p.y.get(j, k).re(), p.y.get(j, k).im()]);
    if !parts().all(Float::is_finite) {
        return zero;
    }
    let most = parts().fold(alpha, |most, x| Float::max(most, Float::abs(x)));
    let squares = parts().fold(zero, |sum, x| sum + (x / most) * (x / most));
    if p.sign > zero {
        // The largest of the terms is 1.
        most * Float::sqrt(squares + (alpha / most) * (alpha / most))
    } else if most == alpha && squares < one {
        alpha * Float::sqrt(one - squares)
    } else {
        zero
    }
}

impl<T: Number> Rotation<T> {
    fn set(&mut self, p: &Rotated<T>, r: T::Real) {
        let c = p.old.get(self.j, self.j).re() / r;
        (self.r, self.c, self.w) = (r, c, Float::recip(T::Real::one() + c));
    }

    /// −(row j of Z) sᴴ.
    fn minus_dot<S: Isa>(&self, f: Scalars<S, T>, p: &Rotated<T>) -> T {
        let term = |sum, k| f.sub_mul(sum, p.z.get(self.j, k), p.y.get(self.j, k).conj());
        (0..p.y.cols()).fold(T::zero(), term)
    }

    /// Row j, on the way forward.
    fn pivot<S: Isa>(&mut self, f: Scalars<S, T>, p: &Rotated<T>) {
        let (Self { j, r, c, w, .. }, by) = (*self, Float::recip(self.r));
        (0..p.y.cols()).for_each(|k| p.y.set(j, k, f.scale(p.y.get(j, k), by)));
        if p.pass == Pass::Update {
            p.a.set(j, j, f.entry(r));
        } else if p.pass == Pass::Forward {
            // ṙ = Re X, ω = −i Im X / r, and z = W/r
            let x = f.real_part(p.a.get(j, j));
            let turned = f.scale(x, c) - f.scale(self.minus_dot(f, p), p.sign);
            p.a.set(j, j, f.real_part(turned));
            self.omega = f.scale(f.real_part(turned) - turned, by);
            for k in 0..p.y.cols() {
                let rest = f.sub_mul(p.z.get(j, k), f.scale(x + turned, w), p.y.get(j, k));
                p.z.set(j, k, f.scale(rest, by));
            }
        }
    }

    /// Row j, in reverse: the adjoint of that.
    fn reverse_pivot<S: Isa>(&self, f: Scalars<S, T>, p: &Rotated<T>) {
        let (Self { j, r, c, w, omega }, by) = (*self, Float::recip(self.r));
        (0..p.y.cols()).for_each(|k| p.z.set(j, k, f.scale(p.z.get(j, k), by)));
        let from_z = f.scale(self.minus_dot(f, p), w);
        let turned = f.real_part(p.a.get(j, j)) + f.scale(f.real_part(omega) - omega, by) + from_z;
        p.a.set(j, j, f.real_part(f.scale(turned, c) + from_z));
        for k in 0..p.y.cols() {
            p.z.set(j, k, f.sub_mul(p.z.get(j, k), f.scale(turned, -p.sign), p.y.get(j, k)));
            p.y.set(j, k, f.scale(p.y.get(j, k), r));
        }
    }

    /// Some of the rows below it.
    #[inline(never)]
    fn below<S: Isa>(&mut self, v: Lanes<S, T>, p: &Rotated<T>, rows: Range<usize>) {
        compiled!(v, {
            let (p, mut t, mut first, width) = (*p, *self, rows.start, Lanes::<S, T>::WIDTH);
            let mut sums = [v.zero(); SUMS];
            while first + STRIPS * width <= rows.end {
                t.on(Rows::<S, T, STRIPS>::new(v, first..first + STRIPS * width), &p, &mut sums);
                first += STRIPS * width;
            }
            for rows in chunks(first..rows.end, width) {
                t.on(Rows::<S, T, 1>::new(v, rows), &p, &mut sums);
            }
            for (k, &sum) in
                sums.iter().enumerate().take(p.z.cols()).filter(|_| p.pass == Pass::Reverse)
            {
                p.z.set(t.j, k, p.z.get(t.j, k) + v.sum(sum));
            }
            self.omega = t.omega;
        });
    }

    #[inline(always)]
    fn on<S: Isa, const N: usize>(
        &mut self,
        rows: Rows<S, T, N>,
        p: &Rotated<T>,
        sums: &mut [Vector<S>; SUMS],
    ) {
        let (Self { j, c, w, .. }, Rotated { pass, sign, y, z, .. }) = (*self, *p);
        let (s, x, one) = (y.block(j..j + 1, 0..y.cols()), rows.get(p.old, j), T::Real::one());
        let next = if pass == Pass::Reverse { j.wrapping_sub(1) } else { j + 1 };
        rows.prefetch(p.old, next);
        if pass == Pass::Update {
            // x′ = c x + σ y sᴴ, and y′ = y − (x + x′) w s
            let x_new = rows.mix((c, x), (-sign, rows.minus_dot(y, s)));
            rows.put(p.a, j, x_new);
            return rows.subtract(y, rows.mix((w, x), (w, x_new)), s);
        }
        rows.prefetch(p.new, next);
        let x_new = rows.get(p.new, j);
        if pass != Pass::Reverse {
            rows.subtract(y, rows.mix((w, x), (w, x_new)), s);
        }
        if pass == Pass::Replay {
            return;
        }
        rows.prefetch(p.a, next);
        let (a, z_j) = (rows.get(p.a, j), z.block(j..j + 1, 0..z.cols()));
        if pass == Pass::Forward {
            // X = c ẋ + σ ẏ sᴴ, and W = ẏ − (ẋ + X) w s
            let turned = rows.mix((c, a), (-sign, rows.minus_dot(z, s)));
            rows.subtract(z, rows.mix((w, a), (w, turned)), s);
            // ẋ′ = X + σ y′zᴴ + x′ω, and ẏ′ = W − x′z
            let moved = rows.mix((one, turned), (-sign, rows.minus_dot(y, z_j)));
            rows.put(
                p.a,
                j,
                if T::COMPLEX { rows.sub_mul(moved, x_new, -self.omega) } else { moved },
            );
            return rows.subtract(z, x_new, z_j);
        }
        // z̄ gains σ x̄′ᴴy′ − x′ᴴȳ′, y = y′ + (x + x′) w s, and ω̄ gains x′ᴴx̄′
        let (v, signed, back) = (rows.v, rows.scale(a, -sign), rows.mix((-w, x), (-w, x_new)));
        for k in 0..y.cols() {
            let (y_k, sum) = (rows.get(y, k), sums.get(k).copied().unwrap_or(v.zero()));
            let sum = rows.sub_inner(rows.sub_inner(sum, signed, y_k), x_new, rows.get(z, k));
            match sums.get_mut(k) {
                Some(kept) => *kept = sum,
                None => z_j.set(0, k, z_j.get(0, k) + v.sum(sum)),
            }
            rows.put(y, k, rows.sub_mul(y_k, back, s.get(0, k)));
        }
        if T::COMPLEX {
            self.omega = self.omega - v.sum(rows.sub_inner(v.zero(), x_new, a));
        }
        // X̄ = x̄′ − w ȳ′sᴴ, x̄ = c X̄ − w ȳ′sᴴ, and ȳ = ȳ′ + σ X̄ s
        let from_z = rows.minus_dot(z, s);
        let turned = rows.mix((one, a), (w, from_z));
        rows.put(p.a, j, rows.mix((c, turned), (w, from_z)));
        rows.subtract(z, rows.scale(turned, -sign), s);
    }
}
