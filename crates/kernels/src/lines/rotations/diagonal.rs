//! A tile on the diagonal, where the rotations are found.

use std::ops::Range;

use num_traits::{Float, One, Zero};

use super::below::below;
use super::tile::{Rotation, RotationTile};
use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars, is_pivot};
use crate::views::Pass;

/// Some adjacent rows, at least one, and the same columns. Returns the column whose pivot failed.
pub fn diagonal<S: Isa, T: Number>(
    v: Lanes<S, T>,
    p: &RotationTile<T>,
    own: Range<usize>,
) -> Option<usize> {
    if own.len() > 1 {
        let half = own.start + own.len().next_power_of_two() / 2;
        let (top, bottom) = (own.start..half, half..own.end);
        let [first, last] = if p.pass == Pass::Reverse { [&bottom, &top] } else { [&top, &bottom] };
        return diagonal(v, p, first.clone()).or_else(|| {
            below(v, p, bottom.clone(), top.clone());
            diagonal(v, p, last.clone())
        });
    }
    let (f, j) = (Scalars(v), own.start);
    let r = if p.pass.has_both() { p.new.get(j, j).re() } else { new_pivot(p, j) };
    if !is_pivot(f.entry(r)) {
        return Some(j);
    }
    if p.pass == Pass::Reverse {
        reverse_pivot(f, p, j, r);
    } else {
        pivot(f, p, j, r);
    }
    None
}

/// r, or zero if there is none. No square is formed, so it has the whole range of the type.
fn new_pivot<T: Number>(p: &RotationTile<T>, j: usize) -> T::Real {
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

/// −(row j of Z) sᴴ.
fn minus_dot<S: Isa, T: Number>(f: Scalars<S, T>, p: &RotationTile<T>, j: usize) -> T {
    (0..p.y.cols()).fold(T::zero(), |sum, k| f.sub_mul(sum, p.z.get(j, k), p.y.get(j, k).conj()))
}

/// Row j, on the way forward.
fn pivot<S: Isa, T: Number>(f: Scalars<S, T>, p: &RotationTile<T>, j: usize, r: T::Real) {
    let (c, by) = (p.old.get(j, j).re() / r, Float::recip(r));
    let (w, mut omega) = (Float::recip(T::Real::one() + c), T::zero());
    (0..p.y.cols()).for_each(|k| p.y.set(j, k, f.scale(p.y.get(j, k), by)));
    if p.pass == Pass::Update {
        p.a.set(j, j, f.entry(r));
    } else if p.pass == Pass::Forward {
        // ṙ = Re X, ω = −i Im X / r, and z = W/r
        let x = f.real_part(p.a.get(j, j));
        let turned = f.scale(x, c) - f.scale(minus_dot(f, p, j), p.sign);
        p.a.set(j, j, f.real_part(turned));
        omega = f.scale(f.real_part(turned) - turned, by);
        for k in 0..p.y.cols() {
            let rest = f.sub_mul(p.z.get(j, k), f.scale(x + turned, w), p.y.get(j, k));
            p.z.set(j, k, f.scale(rest, by));
        }
    }
    p.keep(f, j, Rotation { c, w, omega });
}

/// Row j, in reverse: the adjoint of that.
fn reverse_pivot<S: Isa, T: Number>(f: Scalars<S, T>, p: &RotationTile<T>, j: usize, r: T::Real) {
    let (Rotation { c, w, omega }, by) = (p.rotation(j), Float::recip(r));
    (0..p.y.cols()).for_each(|k| p.z.set(j, k, f.scale(p.z.get(j, k), by)));
    let from_z = f.scale(minus_dot(f, p, j), w);
    let turned = f.real_part(p.a.get(j, j)) + f.scale(f.real_part(omega) - omega, by) + from_z;
    p.a.set(j, j, f.real_part(f.scale(turned, c) + from_z));
    for k in 0..p.y.cols() {
        p.z.set(j, k, f.sub_mul(p.z.get(j, k), f.scale(turned, -p.sign), p.y.get(j, k)));
        p.y.set(j, k, f.scale(p.y.get(j, k), r));
    }
}
