//! The types and the shapes that the arrays of one call must have.
//!
//! Python works out the same shapes when a framework traces a call, where they may be symbolic.

use choldiff_blas::MAX_DIMENSION;

use super::buffer::{Buffer, Type};
use super::list::{Kind, Operation, Request, Scheme};
use crate::failure::{Failure, Result, require};

/// What the operands of a call have in common.
#[derive(Clone, Copy, Debug)]
pub struct Shapes {
    pub request: Request,
    pub scalar: Type,
    /// The order of the matrix.
    pub n: usize,
    /// A triangle's array. That of a sparse one is a single column.
    pub triangle: (usize, usize),
    /// The number of vectors.
    vectors: usize,
    /// The entries of a sparse matrix.
    entries: usize,
    /// The number of batch axes.
    pub axes: usize,
}

impl Request {
    /// The axes of an array of this kind that are not the batch's.
    #[inline]
    pub fn own_axes(self, kind: Kind) -> usize {
        match kind {
            Kind::Number | Kind::Status => 0,
            Kind::Diagonal | Kind::List | Kind::Pivots | Kind::Words | Kind::Entries => 1,
            Kind::Matrix | Kind::Filled | Kind::Triangle | Kind::Factor
                if self.scheme == Scheme::Sparse =>
            {
                1
            }
            _ => 2,
        }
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
        let first = |kinds: &[Kind]| {
            pairs()
                .find(|(kind, _)| kinds.contains(kind))
                .map(|(kind, a)| request.own_shape(kind, a))
        };
        let (stored, vectors) = (
            first(&[Kind::Factor, Kind::Triangle, Kind::Filled, Kind::Matrix]),
            first(&[Kind::Vectors, Kind::Diagonal]),
        );
        let joined = first(&[Kind::Joined]).map(|(n, width)| (n, width.saturating_sub(n)));
        let ((rows, vectors), size) =
            (vectors.or(joined).unwrap_or_default(), request.size.max(0) as usize);
        let (n, triangle) = match request.scheme {
            Scheme::DenseLower | Scheme::DenseUpper => {
                let n = stored.map_or(rows, |shape| shape.0);
                (n, (n, n))
            }
            Scheme::BandLower | Scheme::BandUpper => {
                require(size > 0, "a band has no rows")?;
                let n = stored.map_or(rows, |shape| shape.1);
                (n, (size, n))
            }
            Scheme::BlockTridiagonal => {
                require(size > 0, "a block has no rows")?;
                let count = stored.map_or(rows / size, |shape| (shape.0 / size).div_ceil(2));
                (count * size, ((2 * count).saturating_sub(1) * size, size))
            }
            Scheme::Sparse => (request.order.max(0) as usize, (size, 1)),
            Scheme::Trapezoid => {
                let shape = stored.filter(|(n, rank)| rank <= n);
                shape
                    .map(|shape| (shape.1, shape))
                    .ok_or(Failure::Operands("a trapezoid is wider than tall"))?
            }
        };
        let is_counted =
            matches!(request.operation, Operation::GatherEntries | Operation::ScatterEntries);
        require(
            is_counted || n.max(vectors) <= MAX_DIMENSION,
            "a dimension is past 32-bit integers",
        )?;
        let entries =
            operands.last().and_then(|words| words.shape.last()).map_or(0, |&len| len as usize / 4);
        let axes = pairs().map(|(kind, a)| request.batch_of(kind, a).len()).max().unwrap_or(0);
        let shapes =
            Self { request, scalar: operands[0].element, n, triangle, vectors, entries, axes };
        require(shapes.scalar != Type::Int32, "the operands are integers")?;
        pairs().try_for_each(|(kind, a)| shapes.check(kind, a)).map(|()| shapes)
    }

    pub fn element(&self, kind: Kind) -> Type {
        match kind {
            Kind::Number | Kind::List => self.scalar.real(),
            Kind::Status | Kind::Pivots | Kind::Words => Type::Int32,
            _ => self.scalar,
        }
    }

    /// The shape of one array of this kind, as two lengths. A list may have any.
    #[inline]
    pub fn own_shape(&self, kind: Kind) -> Option<(usize, usize)> {
        Some(match kind {
            Kind::List | Kind::Words => return None,
            Kind::Matrix if self.request.scheme == Scheme::Sparse => (self.entries, 1),
            Kind::Matrix | Kind::Filled | Kind::Triangle | Kind::Factor => self.triangle,
            Kind::Square => (self.n, self.n),
            Kind::Vectors => (self.n, self.vectors),
            Kind::Joined => (self.n, self.vectors + self.n),
            Kind::Columns => (self.n, self.n.min(self.request.size.max(0) as usize)),
            Kind::Number | Kind::Status => (1, 1),
            Kind::Diagonal | Kind::Pivots | Kind::Entries => (self.n, 1),
        })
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
