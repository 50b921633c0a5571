//! The sweeps, one distribution block at a time. Each step spreads its panels once, and every
//! process then updates its own blocks with serial Level 3 calls of the panel's full width.

use choldiff_blas::Op::{Adjoint, Plain};
use choldiff_sweeps::{Plan, Result, Settings, Term, Workspace, right_looking};
use ndarray::s;
use num_traits::One;

use crate::Scalar;
use crate::local::{Exclusive, Layout, Shared};
use crate::panel::Panel;

/// All the memory of a sweep: a workspace, and a panel each of L and of the sensitivity A.
pub struct Sweeper<T> {
    w: Workspace,
    l21: Panel<T>,
    a21: Panel<T>,
}

impl<T: Scalar> Sweeper<T> {
    /// For a sensitivity that lies as `layout` says.
    pub fn new(layout: Layout) -> Result<Self> {
        let [rows, columns] = layout.cycles.map(|cycle| cycle.count(layout.n));
        let plan = Plan::of_products::<T>(
            Settings::default(),
            rows.max(columns),
            [rows, columns, layout.nb],
        );
        Ok(Self { w: Workspace::new(plan)?, l21: Panel::new(layout)?, a21: Panel::new(layout)? })
    }

    /// Overwrites the lower triangle of `a`, which holds Σ̇, with L̇.
    pub fn forward(self, l: Shared<T>, mut a: Exclusive<T>) {
        let (Self { mut w, mut l21, mut a21 }, layout) = (self, a.layout);
        for panel in layout.panels() {
            l21.spread(&l, &panel);
            l21.spread_diagonal(&l, &panel);
            let l11 = l21.diagonal(&panel);
            if let Some(a11) = a.diagonal_mut(&panel) {
                right_looking::forward(&mut w, l11, a11);
            }
            if panel.end == layout.n {
                return;
            }
            // A21 ← (A21 − L21 A11ᴴ) L11⁻ᴴ
            a21.spread_diagonal(&a, &panel);
            let (a11, own) = (a21.diagonal(&panel), l21.by(0, &layout.below(&panel)));
            if let Some(below) = a.below_mut(&panel) {
                right_looking::forward_below(&mut w, l11, own, a11, below);
            }
            // A22 ← A22 − A21 L21ᴴ − L21 A21ᴴ
            a21.spread(&a, &panel);
            layout.staircase(panel.end..layout.n, &mut |i, j, is_diagonal| {
                let mut a22 = a.entries.slice_mut(s![i.clone(), j.clone()]);
                if is_diagonal {
                    return w.her2k(a21.by(0, &i), l21.by(0, &i), a22);
                }
                w.gemm([Plain, Adjoint], a21.by(0, &i), l21.by(1, &j), a22.view_mut());
                w.gemm([Plain, Adjoint], l21.by(0, &i), a21.by(1, &j), a22);
            });
        }
    }

    /// Overwrites the lower triangle of `a`, which holds L̄, with T.
    pub fn reverse(self, l: Shared<T>, mut a: Exclusive<T>) {
        let (Self { mut w, mut l21, a21: mut sums }, layout, one) =
            (self, a.layout, T::Real::one());
        for panel in layout.panels().rev() {
            // A21 ← A21 − (A22 + A22ᴴ) L21
            l21.spread(&l, &panel);
            sums.clear(&panel);
            layout.staircase(panel.end..layout.n, &mut |i, j, is_diagonal| {
                let a22 = a.entries.slice(s![i.clone(), j.clone()]);
                if is_diagonal {
                    return w.add(
                        -one,
                        Term::symmetrized(a22),
                        Term::full(l21.by(0, &i)),
                        sums.by_mut(0, &i),
                    );
                }
                w.gemm([Plain, Plain], a22, l21.by(1, &j), sums.by_mut(0, &i));
                w.gemm([Adjoint, Plain], a22, l21.by(0, &i), sums.by_mut(1, &j));
            });
            sums.gather(&panel);

            let (rows, owner) = (layout.below(&panel), layout.cycles[0].owner(panel.start));
            l21.spread_diagonal(&l, &panel);
            let (l11, own) = (l21.diagonal(&panel), l21.by(0, &rows));
            let Some(mut a21) = a.below_mut(&panel) else { continue };
            let has_rows = !rows.is_empty();
            if has_rows {
                a21 += &sums.by(0, &rows);
                // A21 ← A21 L11⁻¹
                w.trsm(Plain, l11, a21.view_mut());
            }
            // A11 ← A11 − tril(A21ᴴ L21)
            let mut product = sums.square(&panel);
            product.fill(T::zero());
            if has_rows {
                w.gemmt(a21.view(), own, product.view_mut());
            }
            layout.lines[0].sum(Some(owner), product.view_mut());
            if let Some(mut a11) = a.diagonal_mut(&panel) {
                choldiff_sweeps::scale_diagonal(&mut a11, one);
                choldiff_sweeps::add_triangle(product.view(), a11.view_mut());
                right_looking::reverse(&mut w, l11, a11);
            }
        }
    }
}
