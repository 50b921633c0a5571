//! A panel, spread once so that every process can update its own blocks.

use std::ops::Range;

use choldiff_sweeps::{Passes, Result, Settings, steps, zeros};
use ndarray::{Array2, ArrayView2, ArrayViewMut2, Data, s};
use num_traits::One;

use crate::Scalar;
use crate::local::{Layout, Local};

/// Copies of a panel's rows, for a process that has its part of the matrix `layout`.
pub struct Panel<T> {
    layout: Layout,
    /// Those that go with its rows, and those that go with its columns, by their local indices.
    by: [Array2<T>; 2],
    /// For what is on its way.
    message: Vec<T>,
}

impl<T: Scalar> Panel<T> {
    pub fn new(layout: Layout) -> Result<Self> {
        let width = layout.nb.min(layout.n);
        let [rows, columns] = layout.cycles.map(|cycle| cycle.most(layout.n));
        let message = zeros((columns.max(width), width), false)?.into_raw_vec_and_offset().0;
        Ok(Self {
            layout,
            by: [zeros((rows, width), false)?, zeros((columns, width), false)?],
            message,
        })
    }

    /// Those that go with some local rows, for `axis` 0, or with some local columns.
    pub fn by(&self, axis: usize, local: &Range<usize>) -> ArrayView2<'_, T> {
        self.by[axis].slice(s![local.clone(), ..])
    }

    pub fn by_mut(&mut self, axis: usize, local: &Range<usize>) -> ArrayViewMut2<'_, T> {
        self.by[axis].slice_mut(s![local.clone(), ..])
    }

    /// A square of the panel's width, in the space for messages.
    pub fn square(&mut self, panel: &Range<usize>) -> ArrayViewMut2<'_, T> {
        ArrayViewMut2::from_shape([panel.len(); 2], &mut self.message).expect("it is that long")
    }

    /// Gives every process the triangle of a diagonal block of `a`, as its [`diagonal`](Self::diagonal).
    pub fn spread_diagonal(&mut self, a: &Local<impl Data<Elem = T>>, panel: &Range<usize>) {
        let (mut square, Layout { cycles, lines: [down, across], .. }) =
            (self.square(panel), a.layout);
        if let Some(own) = a.diagonal(panel) {
            Passes::new::<T>(Settings::default(), panel.len()).copy(
                One::one(),
                own,
                square.view_mut(),
            );
        }
        if cycles[1].local(panel.start).is_some() {
            down.broadcast(cycles[0].owner(panel.start), square.view_mut());
        }
        across.broadcast(cycles[1].owner(panel.start), square);
    }

    /// The square, which lasts until other rows are spread.
    pub fn diagonal(&self, panel: &Range<usize>) -> ArrayView2<'_, T> {
        ArrayView2::from_shape([panel.len(); 2], &self.message).expect("it is that long")
    }

    /// Spreads the rows of `a` below `panel`. Its blocks may be dealt from another process than ours.
    pub fn spread(&mut self, a: &Local<impl Data<Elem = T>>, panel: &Range<usize>) {
        let Layout { n, cycles: [rows, columns], lines: [down, across], .. } = self.layout;
        if panel.end == n {
            return;
        }
        let (theirs, ours) = (a.layout.below(panel), self.layout.below(panel));
        if let Some(own) = a.below(panel) {
            Passes::copy_all(own, self.by_mut(0, &theirs));
            if rows.owner(0) != a.layout.cycles[0].owner(0) {
                down.send(rows.peer(a.layout.cycles[0]), self.by_mut(0, &theirs));
                down.receive(a.layout.cycles[0].peer(rows), self.by_mut(0, &ours));
            }
        }
        across.broadcast(a.layout.cycles[1].owner(panel.start), self.by_mut(0, &ours));

        // Each process passes down those of its rows that go with this column of the grid.
        let Self { layout, by: [by_rows, by_columns], message } = self;
        for root in 0..down.len() {
            let blocks =
                || own_blocks(layout, panel).filter(|block| rows.owner(block.start) == root);
            let shape = (blocks().map(|block| block.len()).sum(), panel.len());
            let mut message = ArrayViewMut2::from_shape(shape, message).expect("it is that long");
            let places = || blocks().zip(steps(shape.0, layout.nb));
            for (block, at) in places().filter(|_| root == down.own()) {
                message.slice_mut(s![at, ..]).assign(&by_rows.slice(s![rows.own(block), ..]));
            }
            down.broadcast(root, message.view_mut());
            for (block, at) in places() {
                by_columns.slice_mut(s![columns.own(block), ..]).assign(&message.slice(s![at, ..]));
            }
        }
    }

    /// Sets the rows below `panel` to zero.
    pub fn clear(&mut self, panel: &Range<usize>) {
        for (axis, cycle) in self.layout.cycles.into_iter().enumerate() {
            self.by_mut(axis, &cycle.own(panel.end..self.layout.n)).fill(T::zero());
        }
    }

    /// The adjoint of [`spread`](Self::spread): adds up every copy of each row below `panel`, for
    /// the process that holds that row of the panel.
    pub fn gather(&mut self, panel: &Range<usize>) {
        let Layout { n, cycles: [rows, columns], lines: [down, across], .. } = self.layout;
        down.sum(None, self.by_mut(1, &columns.own(panel.end..n)));
        let [by_rows, by_columns] = &mut self.by;
        for block in
            own_blocks(&self.layout, panel).filter(|block| rows.local(block.start).is_some())
        {
            let mut sum = by_rows.slice_mut(s![rows.own(block.clone()), ..]);
            sum += &by_columns.slice(s![columns.own(block), ..]);
        }
        across.sum(Some(columns.owner(panel.start)), self.by_mut(0, &rows.own(panel.end..n)));
    }
}

/// The blocks of columns to the right of `panel` that this process holds.
fn own_blocks(layout: &Layout, panel: &Range<usize>) -> impl Iterator<Item = Range<usize>> + use<> {
    let (Layout { n, nb, .. }, columns) = (*layout, layout.cycles[1]);
    columns
        .own(panel.end..n)
        .step_by(nb)
        .map(move |j| columns.global(j))
        .map(move |j| j..n.min(j + nb))
}
