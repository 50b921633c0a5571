//! What the arrays of an operation do not say.

use choldiff_blas::Uplo;
use choldiff_sweeps::rules::Gradient;

use super::list::{Kind, Operation, Scheme};
use crate::failure::{Failure, Result, require};

/// The numbers by which a host passes a request.
pub const NUMBERS: usize = 10;

/// The forms, in the order of their numbers. Any but the triangle also says that both triangles of a
/// Hermitian operand are read, if the scheme has both.
pub const FORMS: &[Gradient] = &[Gradient::Triangle, Gradient::Symmetric, Gradient::Mirrored];

numbered! {
    /// An attribute that is true or false. Its number is that of its bit.
    Flag {
        /// An update subtracts VVᴴ.
        Downdate,
        /// A factorization stands in for a framework's own, whose kernel redoes a failure.
        StandsIn,
        /// The diagonal of `Substitute`'s triangle A is taken to be ones.
        UnitDiagonal,
        Transposed,
        Conjugated,
        /// Its result is B A⁻¹, so the vectors are rows.
        FromRight,
        /// Its result is A⁻ᴴA⁻¹B.
        ThenAdjoint,
    }
}

/// An operation, with its attributes. One that it has no use for is 0.
#[derive(Clone, Copy, Debug)]
pub struct Request {
    pub operation: Operation,
    pub scheme: Scheme,
    pub form: Gradient,
    /// The diagonals of a band, beside the main one.
    pub bandwidth: usize,
    /// The order of a block.
    pub block: usize,
    /// The order of a sparse matrix.
    pub order: usize,
    /// The length of a sparse factor's array.
    pub values: usize,
    /// Those of its values that are entries of L.
    pub entries: usize,
    /// The most columns of a pivoted factor, or the rows that a factor has before more are appended.
    pub rank: usize,
    flags: usize,
}

impl Request {
    /// From its numbers, in the order of the fields.
    pub fn new(numbers: [i64; NUMBERS]) -> Result<Self> {
        fn member<X: Copy>(all: &[X], k: usize) -> Result<X> {
            all.get(k)
                .copied()
                .ok_or(Failure::Operands("an operation, a scheme or a form is unknown"))
        }
        require(numbers.iter().all(|&x| x >= 0), "an attribute is negative")?;
        let [operation, scheme, form, bandwidth, block, order, values, entries, rank, flags] =
            numbers.map(|x| x as usize);
        let (operation, scheme) =
            (member(Operation::ALL, operation)?, member(Scheme::ALL, scheme)?);
        require(
            operation.schemes().contains(&scheme),
            "this storage scheme has no such operation",
        )?;
        let form = member(FORMS, form)?;
        Ok(Self { operation, scheme, form, bandwidth, block, order, values, entries, rank, flags })
    }

    /// That for a solve with any dense triangle, with those of the flags that are true.
    pub fn substitute(upper: bool, flags: &[(Flag, bool)]) -> Result<Self> {
        let scheme = if upper { Scheme::DenseUpper } else { Scheme::DenseLower };
        let bits = flags.iter().map(|&(flag, is_set)| i64::from(is_set) << flag as usize).sum();
        Self::new([Operation::Substitute as i64, scheme as i64, 0, 0, 0, 0, 0, 0, 0, bits])
    }

    #[inline]
    pub fn is(self, flag: Flag) -> bool {
        self.flags >> flag as usize & 1 == 1
    }

    /// The kinds of its operands, with the two arrays of a sparse pattern.
    #[inline]
    pub fn operands(self) -> impl ExactSizeIterator<Item = Kind> + Clone {
        let (own, more) =
            (self.operation.operands(), 2 * usize::from(self.scheme == Scheme::Sparse));
        (0..own.len() + more).map(|k| own.get(k).copied().unwrap_or(Kind::Pattern))
    }

    /// Whether the result may be the second operand's own memory, which is then overwritten.
    pub fn may_work_in_place(self) -> bool {
        self.scheme == Scheme::Sparse && matches!(self.operation, Operation::Fwd | Operation::Rev)
    }

    /// Whether an array of this kind is stored as its transpose.
    #[inline]
    pub fn is_transposed(self, kind: Kind) -> bool {
        kind == Kind::Vectors && self.is(Flag::FromRight)
    }

    pub fn uplo(self) -> Uplo {
        let is_upper = matches!(self.scheme, Scheme::DenseUpper | Scheme::BandUpper);
        if is_upper { Uplo::Upper } else { Uplo::Lower }
    }
}
