//! The types and the shapes that the arrays of one call must have.
//!
//! Each axis has a named length. Python reads this table too, for when a framework traces a call, where the
//! lengths may be symbolic.

use choldiff_blas::MAX_DIMENSION;

use super::attributes::Request;
use super::buffer::{Buffer, Type};
use super::list::{Kind, Scheme};
use crate::failure::{Result, require};

numbered! {
    /// The length of an axis. It is the same in every array of a call.
    Length {
        /// That of the matrix. Of a trapezoid, it is the rank.
        Order,
        /// The number of vectors.
        Vectors,
        /// That number and the order together.
        Width,
        /// The rows of a trapezoid, or of all the blocks.
        Rows,
        /// The diagonals in a band's array.
        Diagonals,
        /// The stored entries of a sparse matrix, each of which has four integers in the last operand.
        Stored,
        /// These four are attributes.
        Block,
        Values,
        Entries,
        Rank,
        /// This one may differ from array to array.
        Any,
    }
}

impl Kind {
    /// The axes of an array of this kind that are not the batch's.
    #[inline]
    pub fn axes(self, scheme: Scheme) -> &'static [Length] {
        use Length::*;
        match (self, scheme) {
            (Self::Number | Self::Status, _) => &[],
            (Self::Diagonal | Self::Reals | Self::Pivots, _) => &[Order],
            (Self::List | Self::Pattern | Self::Rows, _) => &[Any],
            (Self::Entries, _) => &[Entries],
            (Self::Vectors, _) => &[Order, Vectors],
            (Self::Augmented, _) => &[Order, Width],
            (Self::Columns, _) => &[Order, Rank],
            (Self::Square, _) | (_, Scheme::DenseLower | Scheme::DenseUpper) => &[Order, Order],
            (Self::Matrix, Scheme::Sparse) => &[Stored],
            (_, Scheme::Sparse) => &[Values],
            (_, Scheme::BandLower | Scheme::BandUpper) => &[Diagonals, Order],
            (_, Scheme::BlockTridiagonal) => &[Rows, Block],
            (_, Scheme::Trapezoid) => &[Rows, Order],
        }
    }
}

/// What the operands of a call have in common.
#[derive(Clone, Copy, Debug)]
pub struct Shapes {
    pub request: Request,
    pub scalar: Type,
    lengths: [usize; Length::ALL.len()],
    /// The number of batch axes.
    pub axes: usize,
}

impl Request {
    /// The number of axes of an array of this kind that are not the batch's.
    #[inline]
    pub fn own_axes(self, kind: Kind) -> usize {
        kind.axes(self.scheme).len()
    }

    /// The lengths of those, and then ones, so that there are two.
    #[inline]
    pub(super) fn own_shape(self, kind: Kind, a: &Buffer) -> (usize, usize) {
        let own = &a.shape[a.shape.len() - self.own_axes(kind)..];
        let axes = if self.is_transposed(kind) { [1, 0] } else { [0, 1] };
        axes.map(|k| own.get(k).map_or(1, |&len| len as usize)).into()
    }

    /// The batch's axes, which come before them.
    #[inline]
    pub fn batch_of<'a>(self, kind: Kind, a: &Buffer<'a>) -> &'a [i64] {
        &a.shape[..a.shape.len() - self.own_axes(kind)]
    }
}

impl Shapes {
    /// Checks the operands against one another, but for their batch axes.
    pub fn new(request: Request, operands: &[Buffer]) -> Result<Self> {
        require(
            operands.len() == request.operands().len(),
            "the operands are too few or too many",
        )?;
        let pairs = || request.operands().zip(operands);
        let has_axes = |(kind, a): (_, &Buffer)| {
            a.shape.len() >= request.own_axes(kind) && a.shape.iter().all(|&len| len >= 0)
        };
        require(pairs().all(has_axes), "an operand has too few axes")?;
        let mut lengths = [0; Length::ALL.len()];
        for (kind, a) in pairs() {
            let own =
                kind.axes(request.scheme).iter().zip(<[_; 2]>::from(request.own_shape(kind, a)));
            own.for_each(|(&name, len)| lengths[name as usize] = len);
        }
        let ([mut n, vectors, width, mut rows, ..], d) = (lengths, request.block);
        if request.scheme == Scheme::BlockTridiagonal {
            require(d > 0, "a block has no rows")?;
            let count = (n / d).max((rows / d).div_ceil(2));
            (n, rows) = (count * d, (2 * count).saturating_sub(1) * d);
        } else if request.scheme == Scheme::Sparse {
            n = request.order;
        }
        let is_wide = |kind| pairs().all(|(own, _)| own != kind) || width >= n;
        let is_tall = request.scheme != Scheme::Trapezoid || rows >= n;
        require(
            is_wide(Kind::Augmented) && is_tall && request.rank <= n,
            "a factor is wider than its array",
        )?;
        require(n.max(vectors) <= MAX_DIMENSION, "a dimension is past 32-bit integers")?;
        let Request { bandwidth, values, entries, rank, .. } = request;
        let stored = lengths[Length::Any as usize] / 4;
        let lengths = [n, vectors, width, rows, bandwidth + 1, stored, d, values, entries, rank, 0];
        let axes = pairs().map(|(kind, a)| request.batch_of(kind, a).len()).max().unwrap_or(0);
        let shapes = Self { request, scalar: operands[0].element, lengths, axes };
        require(shapes.scalar != Type::Int32, "the operands are integers")?;
        pairs().try_for_each(|(kind, a)| shapes.check(kind, a)).map(|()| shapes)
    }

    pub fn element(&self, kind: Kind) -> Type {
        match kind {
            Kind::Number | Kind::Reals | Kind::List => self.scalar.real(),
            Kind::Status | Kind::Pivots | Kind::Pattern | Kind::Rows => Type::Int32,
            _ => self.scalar,
        }
    }

    #[inline]
    pub fn length(&self, name: Length) -> usize {
        self.lengths[name as usize]
    }

    /// The shape of one array of this kind, as two lengths. A list may have any.
    #[inline]
    pub fn own_shape(&self, kind: Kind) -> Option<(usize, usize)> {
        let axes = kind.axes(self.request.scheme);
        let length = |k: usize| axes.get(k).map_or(1, |&name| self.length(name));
        (axes != [Length::Any]).then(|| (length(0), length(1)))
    }

    /// That an array has the type and the shape of its kind.
    #[inline]
    pub fn check(&self, kind: Kind, a: &Buffer) -> Result {
        require(a.element == self.element(kind), "the arrays differ in type")?;
        require(a.is_aligned(), "an array is not aligned")?;
        require(
            a.strides.is_none_or(|all| all.len() == a.shape.len()),
            "an array has too few strides",
        )?;
        let has_axes = a.shape.len() >= self.request.own_axes(kind);
        let conforms = has_axes
            && self.own_shape(kind).is_none_or(|own| own == self.request.own_shape(kind, a));
        require(conforms, "the arrays do not conform")
    }

    /// Writes the shape of a result, whose batch axes are those of the operands, broadcast. Returns
    /// how many axes it has.
    pub fn of_result(&self, kind: Kind, operands: &[Buffer], shape: &mut [i64]) -> Result<usize> {
        let axes = self.axes + self.request.own_axes(kind);
        require(axes <= shape.len(), "an operand has too many axes")?;
        shape[..self.axes].fill(1);
        for (kind, a) in self.request.operands().zip(operands) {
            let pairs = shape[..self.axes]
                .iter_mut()
                .rev()
                .zip(self.request.batch_of(kind, a).iter().rev());
            pairs.filter(|(_, len)| **len != 1).for_each(|(to, &len)| *to = len);
        }
        let (rows, columns) = self.own_shape(kind).unwrap_or_default();
        shape[self.axes..axes]
            .iter_mut()
            .zip(if self.request.is_transposed(kind) { [columns, rows] } else { [rows, columns] })
            .for_each(|(to, len)| *to = len as i64);
        Ok(axes)
    }
}
