//! The operations. Python reads this list, and makes an operator or a primitive of each entry.

use choldiff_blas::Uplo;
use choldiff_sweeps::rules::Gradient;

use crate::failure::{Failure, Result};

/// The most operands and results of any operation. A sparse one has two operands more.
pub const MOST_OPERANDS: usize = 6;
pub const MOST_RESULTS: usize = 4;

/// Defines an enum whose members hosts pass by number. Python makes an enum of its own from the names.
macro_rules! numbered {
    ($(#[$doc:meta])* $name:ident { $($(#[$about:meta])* $member:ident,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $($(#[$about])* $member,)*
        }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$member),*];
        }
    };
}

numbered! {
    /// How a matrix is stored.
    Scheme {
        DenseLower,
        DenseUpper,
        BandLower,
        BandUpper,
        /// Its operations have two last operands: the words of the tree, and those of some entries.
        Sparse,
        /// The n×r factor of a pivoted factorization, in the order of its pivots.
        Trapezoid,
        /// The diagonal blocks and then those below them, one under another.
        BlockTridiagonal,
    }
}

numbered! {
    /// How a Hermitian operand is read, and a Hermitian result written.
    Form {
        /// One triangle is read. A gradient is T.
        Triangle,
        /// Both triangles are read, if the scheme has both. A gradient is (T + Tᴴ)/2.
        Symmetric,
        /// The same, but a gradient is T + Tᴴ − diag T.
        Mirrored,
    }
}

numbered! {
    /// What an operand or a result is. Any axes before its own are a batch.
    Kind {
        /// A Hermitian matrix, as the caller stores it. For a sparse one, that is its entries.
        Matrix,
        /// A Hermitian matrix on the whole of the factor's pattern.
        Filled,
        /// A triangle that is stored as the factor is.
        Triangle,
        /// The factor itself. If its diagonal is not finite and positive, that matrix fails.
        Factor,
        /// n×n, with no triangle left out.
        Square,
        /// The entries of a sparse triangle, in sorted columns.
        Entries,
        /// n×k.
        Vectors,
        /// n×(k + n): vectors, and then a lower triangle.
        Joined,
        /// The n×r factor of a pivoted factorization.
        Columns,
        /// A real number.
        Number,
        /// n numbers of the matrix's type, whose imaginary parts are ignored or zero.
        Diagonal,
        /// Any number of real numbers.
        List,
        /// A 32-bit integer: 0, or the pivot that failed, counted from 1.
        Status,
        /// n such integers.
        Pivots,
        /// The integers that describe a sparse pattern.
        Words,
    }
}

macro_rules! operations {
    ($($(#[$about:meta])* $name:ident($($operand:ident),*) -> $($result:ident),+;)*) => {
        numbered! {
            /// What is computed. P keeps the lower triangle of the factor's pattern.
            Operation { $($(#[$about])* $name,)* }
        }

        impl Operation {
            #[inline]
            pub fn operands(self) -> &'static [Kind] {
                match self {
                    $(Self::$name => &[$(Kind::$operand),*],)*
                }
            }

            #[inline]
            pub fn results(self) -> &'static [Kind] {
                match self {
                    $(Self::$name => &[$(Kind::$result),*],)*
                }
            }
        }
    };
}

operations! {
    /// Σ → L. If `size` is 1 it stands in for a framework's own, whose kernel redoes a failure.
    Factor(Matrix) -> Triangle, Status;
    /// Σ, the multiples and their scale → the factor of Σ + δI, δ, and the multiple. With no multiples
    /// the usual ones are tried, and with a scale of 0 they are multiples of the mean diagonal entry.
    Jittered(Matrix, List, Number) -> Triangle, Number, Number, Status;
    /// Σ and a tolerance, or a negative number for the usual one → up to `size` columns of L.
    Pivoted(Matrix, Number) -> Columns, Pivots, Status;
    /// Σ, L → L, where that is known already. Σ is not read, but L's derivatives are then those of Σ's factor.
    Known(Matrix, Triangle) -> Triangle;

    /// L, Σ̇ → L̇.
    Fwd(Factor, Filled) -> Triangle;
    /// L, L̄ → Σ̄.
    Rev(Factor, Triangle) -> Filled;
    /// X, Y → −(X Yᴴ + Y Xᴴ).
    ForwardTerm(Triangle, Triangle) -> Filled;
    /// X, Σ̄ → −P((T + Tᴴ) X).
    ReverseTerm(Triangle, Filled) -> Triangle;
    /// L, L̇, T, the tangent of L̄ → that of Σ̄.
    RevFwd(Factor, Triangle, Triangle, Triangle) -> Filled;
    /// L, L̇₁, L̇₂, Σ̈ → L̈.
    FwdFwd(Factor, Triangle, Triangle, Triangle) -> Triangle;

    /// A triangle, with zeros in the places that stand for no entry.
    Copy(Triangle) -> Triangle;
    /// A gradient in which every entry of the array counts → Σ̄.
    Fold(Filled) -> Filled;
    /// The real diagonal.
    Diagonal(Triangle) -> Diagonal;
    /// Its adjoint.
    Embed(Diagonal) -> Triangle;

    /// L → log det Σ.
    Logdet(Factor) -> Number;
    /// L, L̇ → its tangent.
    LogdetFwd(Factor, Triangle) -> Number;
    /// L, a weight → L̄.
    LogdetRev(Factor, Number) -> Triangle;

    /// L, B → Σ⁻¹B.
    Solve(Factor, Vectors) -> Vectors;
    /// Σ, L, B → the same. Σ is not read, but the derivatives go straight to it, with no sweep.
    SolveMatrix(Matrix, Factor, Vectors) -> Vectors;
    /// L, X, L̇, Ḃ → Ẋ.
    SolveFwd(Factor, Vectors, Triangle, Vectors) -> Vectors;
    /// L, X, X̄ → L̄, B̄.
    SolveRev(Factor, Vectors, Vectors) -> Triangle, Vectors;
    /// The same three for L⁻¹B.
    SolveTriangular(Factor, Vectors) -> Vectors;
    SolveTriangularFwd(Factor, Vectors, Triangle, Vectors) -> Vectors;
    SolveTriangularRev(Factor, Vectors, Vectors) -> Triangle, Vectors;
    /// And for L⁻ᴴB.
    SolveAdjoint(Factor, Vectors) -> Vectors;
    SolveAdjointFwd(Factor, Vectors, Triangle, Vectors) -> Vectors;
    SolveAdjointRev(Factor, Vectors, Vectors) -> Triangle, Vectors;
    /// A, B → A⁻¹B for any dense triangle, whatever its diagonal. `size` is a sum of [`flags`].
    Substitute(Triangle, Vectors) -> Vectors;

    /// A, Z → A Z.
    Product(Triangle, Vectors) -> Vectors;
    /// L, Z, L̇, Ż → the tangent of L Z.
    ProductFwd(Factor, Vectors, Triangle, Vectors) -> Vectors;
    /// L, Z, X̄ → L̄, Z̄.
    ProductRev(Factor, Vectors, Vectors) -> Triangle, Vectors;
    /// A, Z → AᴴZ.
    ProductAdjoint(Triangle, Vectors) -> Vectors;
    /// X, Y → P(X Yᴴ).
    Outer(Vectors, Vectors) -> Triangle;
    /// Σ, X → Σ X.
    Matmul(Matrix, Vectors) -> Vectors;
    /// Ȳ, X → the Σ̄ of that.
    MatmulOuter(Vectors, Vectors) -> Matrix;

    /// L → Z, which is Σ⁻¹ on the factor's pattern.
    Inverse(Factor) -> Filled;
    /// L, Z, L̇ → Ż.
    InverseFwd(Factor, Filled, Triangle) -> Filled;
    /// L, Z, Z̄ → L̄.
    InverseRev(Factor, Filled, Filled) -> Triangle;
    /// L and ‖Σ‖₁, or a negative number → the reciprocal condition number, or NaN if L is not finite.
    Rcond(Factor, Number) -> Number;

    /// A sparse matrix on the factor's pattern.
    Scatter(Matrix) -> Filled;
    /// Its adjoint.
    Gather(Filled) -> Matrix;
    /// The entries of a sparse triangle, of which there are `order`.
    GatherEntries(Triangle) -> Entries;
    /// Its adjoint.
    ScatterEntries(Entries) -> Triangle;

    /// L, V → the factor L′ of Σ + VVᴴ, or if `size` is negative of Σ − VVᴴ.
    Update(Factor, Vectors) -> Triangle, Status;
    /// L, V, L′, L̇, V̇ → the tangent of L′.
    UpdateFwd(Factor, Vectors, Factor, Triangle, Vectors) -> Triangle;
    /// L, V, L′, its gradient → L̄, V̄.
    UpdateRev(Factor, Vectors, Factor, Triangle) -> Triangle, Vectors;
    /// The same three with M = [V | L] as one operand, which is how a framework differentiates them.
    Joined(Joined) -> Triangle, Status;
    JoinedFwd(Joined, Factor, Joined) -> Triangle;
    JoinedRev(Joined, Factor, Triangle) -> Joined;
    /// The two terms, for such operands.
    JoinedForwardTerm(Joined, Joined) -> Triangle;
    JoinedReverseTerm(Joined, Triangle) -> Joined;

    /// M → the factor of M Mᴴ, which may be singular.
    Gram(Vectors) -> Triangle;
    /// M, L, Ṁ → L̇.
    GramFwd(Vectors, Triangle, Vectors) -> Square;
    /// M, L, L̄ → M̄.
    GramRev(Vectors, Triangle, Square) -> Vectors;
    /// Such a factor → itself, or NaN if it has a null pivot.
    Nonsingular(Triangle) -> Triangle;
}

/// How [`Operation::Substitute`] reads its triangle A.
pub mod flags {
    /// Its diagonal is taken to be ones.
    pub const UNIT_DIAGONAL: i64 = 1;
    pub const TRANSPOSED: i64 = 2;
    pub const CONJUGATED: i64 = 4;
    /// The result is B A⁻¹, so the vectors are rows.
    pub const FROM_RIGHT: i64 = 8;
    /// The result is A⁻ᴴA⁻¹B.
    pub const THEN_ADJOINT: i64 = 16;
}

/// An operation, with all that its arrays do not say.
#[derive(Clone, Copy, Debug)]
pub struct Request {
    pub operation: Operation,
    pub scheme: Scheme,
    pub form: Form,
    /// The rows of a band or a block, the values of a sparse triangle, the most columns of a pivoted factor,
    /// the sign of an update, or some [`flags`].
    pub size: i64,
    /// The order of a sparse matrix.
    pub order: i64,
}

impl Request {
    /// From its five numbers, in the order of the fields.
    pub fn new([operation, scheme, form, size, order]: [i64; 5]) -> Result<Self> {
        fn member<X: Copy>(all: &[X], number: i64) -> Result<X> {
            let found = usize::try_from(number).ok().and_then(|k| all.get(k));
            found.copied().ok_or(Failure::Operands("an operation, a scheme or a form is unknown"))
        }
        let (operation, scheme) =
            (member(Operation::ALL, operation)?, member(Scheme::ALL, scheme)?);
        Ok(Self { operation, scheme, form: member(Form::ALL, form)?, size, order })
    }

    /// The kinds of its operands, with the words of a sparse matrix.
    #[inline]
    pub fn operands(self) -> impl ExactSizeIterator<Item = Kind> + Clone {
        let own = self.operation.operands();
        let words = if self.scheme == Scheme::Sparse { 2 } else { 0 };
        (0..own.len() + words).map(|k| own.get(k).copied().unwrap_or(Kind::Words))
    }

    /// Whether the result may be the second operand's own memory, which is then overwritten.
    pub fn may_work_in_place(self) -> bool {
        self.scheme == Scheme::Sparse && matches!(self.operation, Operation::Fwd | Operation::Rev)
    }

    /// Whether it is a factorization that `accelerate()` has taken from a framework.
    pub fn is_taken_factor(self) -> bool {
        let is_dense = matches!(self.scheme, Scheme::DenseLower | Scheme::DenseUpper);
        self.operation == Operation::Factor && is_dense && self.size == 1
    }

    /// Whether an array of this kind is stored as its transpose.
    #[inline]
    pub fn is_transposed(self, kind: Kind) -> bool {
        kind == Kind::Vectors
            && self.operation == Operation::Substitute
            && self.size & flags::FROM_RIGHT != 0
    }

    pub fn uplo(self) -> Uplo {
        if matches!(self.scheme, Scheme::DenseUpper | Scheme::BandUpper) {
            Uplo::Upper
        } else {
            Uplo::Lower
        }
    }

    pub fn gradient(self) -> Gradient {
        match self.form {
            Form::Triangle => Gradient::Triangle,
            Form::Symmetric => Gradient::Symmetric,
            Form::Mirrored => Gradient::Mirrored,
        }
    }
}
