//! The factorization and the sweeps. A column of A is the diagonal entry α and the vector a under it,
//! and one of L is λ and l.

use super::access::Access;
use super::parts::in_parts;
use crate::views::BandRef;

/// The updates of the columns that are still to come. Entry `[k][d]` is d below the diagonal of the k-th.
struct Updates<F: Access, const W: usize>([[F::Entry; W]; W]);

impl<F: Access, const W: usize> Updates<F, W> {
    /// Column 0, given what the array holds there. `first` has its updates, and stays in registers.
    #[inline(always)]
    fn applied(f: F, mut column: [F::Entry; W], first: &[F::Entry; W]) -> [F::Entry; W] {
        for d in 0..W - 1 {
            column[d] = f.sum(column[d], first[d]);
        }
        column
    }

    /// Moves on by a column, whose own update of entry (i, k) is made by `update(old, i, k)`.
    #[inline(always)]
    fn slide(
        &mut self,
        f: F,
        first: &mut [F::Entry; W],
        update: impl Fn(F::Entry, usize, usize) -> F::Entry,
    ) {
        unroll!(before in 0..W - 1 => {
            let k = before + 1;
            for d in 0..W - k {
                let new = f.alone(update(if k + d + 1 < W { self.0[k][d] } else { f.zero() }, k + d, k));
                if k == 1 { first[d] = new } else { self.0[before][d] = new }
            }
        });
    }
}

/// Σ → L.
pub fn factor<F: Access, const W: usize>(f: F, a: &BandRef<F::Scalar, true>) -> Option<usize> {
    let updates = &mut Updates::<F, W>([[f.zero(); W]; W]);
    in_parts(false, None, Some(a), &mut |_, a, start| {
        f.compile(
            #[inline(always)]
            || {
                let (a, mut first) = (*a, updates.0[0]);
                f.expect::<W, _>(a, a.len());
                for j in 0..a.len() {
                    // α ← √α, and a ← a/√α
                    let mut x = Updates::applied(f, f.load(a.read_only(), j), &first);
                    let (root, inverse) = f.pivot(f.re(x[0]));
                    x[0] = f.entry(root);
                    if f.stops_at(x[0]) {
                        f.store(a, j, x);
                        return Some(start + j);
                    }
                    // The next pivot waits for this entry, so it does not wait for the reciprocal.
                    x[1] = f.over_pivot(x[1], root);
                    for i in 2..W {
                        x[i] = f.scale(x[i], inverse);
                    }
                    f.store(a, j, x);
                    // A22 ← A22 − a aᵀ
                    updates.slide(
                        f,
                        &mut first,
                        #[inline(always)]
                        |old, i, k| f.sub_mul(old, x[i], x[k]),
                    );
                }
                updates.0[0] = first;
                None
            },
        )
    })
}

/// Σ̇ → L̇.
pub fn forward<F: Access, const W: usize>(
    f: F,
    l: &BandRef<F::Scalar>,
    a: &BandRef<F::Scalar, true>,
) {
    let updates = &mut Updates::<F, W>([[f.zero(); W]; W]);
    in_parts(false, Some(l), Some(a), &mut |factor, a, _| {
        f.compile(
            #[inline(always)]
            || {
                let (factor, a, mut first) = (*factor, *a, updates.0[0]);
                f.expect::<W, _>(a, a.len());
                f.expect::<W, _>(factor, a.len());
                for j in 0..a.len() {
                    // α ← α/2λ, and a ← (a − l α)/λ
                    let (mut x, l) = (
                        Updates::applied(f, f.load(a.read_only(), j), &first),
                        f.load::<W>(factor, j),
                    );
                    let inverse = f.recip(f.re(l[0]));
                    x[0] = f.scale(x[0], f.half(inverse));
                    for i in 1..W {
                        x[i] = f.scale(f.sub_mul(x[i], l[i], x[0]), inverse);
                    }
                    f.store(a, j, x);
                    // A22 ← A22 − a lᵀ − l aᵀ
                    updates.slide(
                        f,
                        &mut first,
                        #[inline(always)]
                        |old, i, k| match i == k {
                            true => f.sub_mul(old, x[i], f.sum(l[i], l[i])),
                            false => f.sub_mul(f.sub_mul(old, x[i], l[k]), l[i], x[k]),
                        },
                    );
                }
                updates.0[0] = first;
            },
        );
        None
    });
}

/// L̄ → T.
pub fn reverse<F: Access, const W: usize>(
    f: F,
    l: &BandRef<F::Scalar>,
    a: &BandRef<F::Scalar, true>,
) {
    /// The finished columns of S = T + Tᵀ fill a buffer from its end, and the last few then move back there.
    const KEPT: usize = 48;
    let (kept, newest) = (&mut [[f.zero(); W]; KEPT], &mut (KEPT - W));
    in_parts(true, Some(l), Some(a), &mut |factor, a, _| {
        f.compile(#[inline(always)] || {
            let (factor, a, mut at) = (*factor, *a, *newest);
            let mut last = kept[at];
            f.expect::<W, _>(a, a.len());
            f.expect::<W, _>(factor, a.len());
            for j in (0..a.len()).rev() {
                if at == 0 {
                    let (start, end) = kept.split_at_mut(KEPT - W);
                    end.copy_from_slice(&start[..W]);
                    at = KEPT - W;
                }
                // a ← (a − S22 l)/λ, and α ← (α − aᵀl)/λ
                let (mut x, s) = (f.load::<W>(a.read_only(), j), &kept[at..][..W]);
                unroll!(step in 0..W - 1 => {
                    let k = W - 1 - step;
                    let l = f.entry_of(factor, k, j);
                    for i in 1..W {
                        let column = if i.min(k) == 1 && W <= 5 { &last } else { &s[i.min(k) - 1] };
                        x[i] = f.sub_mul(x[i], column[i.abs_diff(k)], l);
                    }
                });
                let inverse = f.recip(f.re(f.entry_of(factor, 0, j)));
                for i in (1..W).rev() {
                    x[i] = f.alone(f.scale(x[i], inverse));
                    x[0] = f.sub_mul(x[0], x[i], f.entry_of(factor, i, j));
                }
                x[0] = f.alone(f.scale(x[0], inverse));
                at -= 1;
                (kept[at], last) = (x, x);
                x[0] = f.entry(f.half(f.re(x[0])));
                f.store(a, j, x);
            }
            *newest = at;
        });
        None
    });
}
