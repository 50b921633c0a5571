//! The operations. Python reads this list, and makes an operator or a primitive of each entry.

use Scheme::*;

/// The most operands and results of any operation. A sparse one has two operands more.
pub const MOST_OPERANDS: usize = 6;
pub const MOST_RESULTS: usize = 4;

numbered! {
    /// How a matrix is stored.
    Scheme {
        DenseLower,
        DenseUpper,
        BandLower,
        BandUpper,
        /// Its operations have two last operands: the integers of the tree, and those of some entries.
        Sparse,
        /// The n×r factor of a pivoted factorization, in the order of its pivots.
        Trapezoid,
        /// The diagonal blocks and then those below them, one under another.
        BlockTridiagonal,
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
        Augmented,
        /// The n×r factor of a pivoted factorization.
        Columns,
        /// A real number.
        Number,
        /// n numbers of the matrix's type, whose imaginary parts are ignored or zero.
        Diagonal,
        /// n real numbers.
        Reals,
        /// Any number of real numbers.
        List,
        /// A 32-bit integer: 0, or the pivot that failed, counted from 1.
        Status,
        /// n such integers.
        Pivots,
        /// The integers that describe a sparse pattern.
        Pattern,
        /// Any number of rows, as 32-bit integers.
        Rows,
    }
}

// The schemes that have an operation.
const ANY: &[Scheme] = Scheme::ALL;
const SQUARE: &[Scheme] = &[DenseLower, DenseUpper, BandLower, BandUpper, Sparse, BlockTridiagonal];
const DENSE: &[Scheme] = &[DenseLower, DenseUpper];
const LOWER: &[Scheme] = &[DenseLower];
const SPARSE: &[Scheme] = &[Sparse];

macro_rules! operations {
    ($($(#[$about:meta])* $name:ident($($operand:ident),*) -> $($result:ident),+ for $schemes:ident;)*) => {
        numbered! {
            /// What is computed. P keeps the lower triangle of the factor's pattern.
            Operation { $($(#[$about])* $name,)* }
        }

        impl Operation {
            #[inline]
            pub fn operands(self) -> &'static [Kind] {
                (const { &[$(&[$(Kind::$operand),*] as &[Kind]),*] })[self as usize]
            }

            #[inline]
            pub fn results(self) -> &'static [Kind] {
                (const { &[$(&[$(Kind::$result),*] as &[Kind]),*] })[self as usize]
            }

            pub fn schemes(self) -> &'static [Scheme] {
                (const { &[$($schemes),*] })[self as usize]
            }
        }
    };
}

operations! {
    /// Σ → L.
    Factor(Matrix) -> Triangle, Status for SQUARE;
    /// Σ, the multiples and their scale → the factor of Σ + δI, δ, and the multiple. With no multiples
    /// the usual ones are tried, and with a scale of 0 they are multiples of the mean diagonal entry.
    Jittered(Matrix, List, Number) -> Triangle, Number, Number, Status for SQUARE;
    /// Σ and a tolerance, or a negative number for the usual one → up to `rank` columns of L.
    Pivoted(Matrix, Number) -> Columns, Pivots, Status for LOWER;
    /// Σ, L → L, where that is known already. Σ is not read, but L's derivatives are then those of Σ's factor.
    GivenFactor(Matrix, Triangle) -> Triangle for ANY;

    /// L, Σ̇ → L̇.
    Fwd(Factor, Filled) -> Triangle for ANY;
    /// L, L̄ → Σ̄.
    Rev(Factor, Triangle) -> Filled for ANY;
    /// X, Y → −(X Yᴴ + Y Xᴴ).
    ForwardTerm(Triangle, Triangle) -> Filled for ANY;
    /// X, Σ̄ → −P((T + Tᴴ) X).
    ReverseTerm(Triangle, Filled) -> Triangle for ANY;
    /// L, L̇, T, the tangent of L̄ → that of Σ̄.
    RevFwd(Factor, Triangle, Triangle, Triangle) -> Filled for ANY;
    /// L, L̇₁, L̇₂, Σ̈ → L̈.
    FwdFwd(Factor, Triangle, Triangle, Triangle) -> Triangle for ANY;

    /// A triangle, with zeros in the places that stand for no entry.
    Copy(Triangle) -> Triangle for ANY;
    /// A gradient in which every entry of the array counts → Σ̄.
    Fold(Filled) -> Filled for ANY;
    /// The real diagonal.
    Diagonal(Triangle) -> Diagonal for ANY;
    /// Its adjoint.
    Embed(Diagonal) -> Triangle for ANY;

    /// L → log det Σ.
    Logdet(Factor) -> Number for ANY;
    /// L, L̇ → its tangent.
    LogdetFwd(Factor, Triangle) -> Number for ANY;
    /// L, a weight → L̄.
    LogdetRev(Factor, Number) -> Triangle for ANY;

    /// L, B → Σ⁻¹B.
    Solve(Factor, Vectors) -> Vectors for SQUARE;
    /// Σ, L, B → the same. Σ is not read, but the derivatives go straight to it, with no sweep.
    SolveMatrix(Matrix, Factor, Vectors) -> Vectors for SQUARE;
    /// L, X, L̇, Ḃ → Ẋ.
    SolveFwd(Factor, Vectors, Triangle, Vectors) -> Vectors for SQUARE;
    /// L, X, X̄ → L̄, B̄.
    SolveRev(Factor, Vectors, Vectors) -> Triangle, Vectors for SQUARE;
    /// L, B → L⁻¹B, and then its two rules.
    SolveTriangular(Factor, Vectors) -> Vectors for SQUARE;
    SolveTriangularFwd(Factor, Vectors, Triangle, Vectors) -> Vectors for SQUARE;
    SolveTriangularRev(Factor, Vectors, Vectors) -> Triangle, Vectors for SQUARE;
    /// And for L⁻ᴴB.
    SolveAdjoint(Factor, Vectors) -> Vectors for SQUARE;
    SolveAdjointFwd(Factor, Vectors, Triangle, Vectors) -> Vectors for SQUARE;
    SolveAdjointRev(Factor, Vectors, Vectors) -> Triangle, Vectors for SQUARE;
    /// L, X, X̄ → the Σ̄ and the B̄ of X = Σ⁻¹B, with no sweep.
    SolveGradient(Factor, Vectors, Vectors) -> Filled, Vectors for SQUARE;
    /// L, Y → the log density of N(0, Σ), and L⁻¹Y.
    LogDensity(Factor, Vectors) -> Number, Vectors for SQUARE;
    /// L, Y → that density, Σ̄ and Ȳ.
    LogDensityGradient(Factor, Vectors) -> Number, Filled, Vectors for SQUARE;
    /// A, B → A⁻¹B for any dense triangle, whatever its diagonal.
    Substitute(Triangle, Vectors) -> Vectors for DENSE;

    /// A, Z → A Z.
    Product(Triangle, Vectors) -> Vectors for SQUARE;
    /// L, Z, L̇, Ż → the tangent of L Z.
    ProductFwd(Factor, Vectors, Triangle, Vectors) -> Vectors for SQUARE;
    /// L, Z, X̄ → L̄, Z̄.
    ProductRev(Factor, Vectors, Vectors) -> Triangle, Vectors for SQUARE;
    /// A, Z → AᴴZ.
    ProductAdjoint(Triangle, Vectors) -> Vectors for SQUARE;
    /// X, Y → P(X Yᴴ).
    Outer(Vectors, Vectors) -> Triangle for SQUARE;
    /// Σ, X → Σ X.
    Matmul(Matrix, Vectors) -> Vectors for SQUARE;
    /// Ȳ, X → the Σ̄ of that.
    MatmulOuter(Vectors, Vectors) -> Matrix for SQUARE;

    /// L → Z, which is Σ⁻¹ on the factor's pattern.
    Inverse(Factor) -> Filled for SQUARE;
    /// L, Z, L̇ → Ż.
    InverseFwd(Factor, Filled, Triangle) -> Filled for SQUARE;
    /// L, Z, Z̄ → L̄.
    InverseRev(Factor, Filled, Filled) -> Triangle for SQUARE;
    /// L → the diagonal of Σ⁻¹.
    InverseDiagonal(Factor) -> Reals for SQUARE;
    /// L, L̇ → its tangent.
    InverseDiagonalFwd(Factor, Triangle) -> Reals for SQUARE;
    /// L, its gradient → L̄.
    InverseDiagonalRev(Factor, Reals) -> Triangle for SQUARE;
    /// L and ‖Σ‖₁, or a negative number → the reciprocal condition number, or NaN if L is not finite.
    Rcond(Factor, Number) -> Number for SQUARE;

    /// A sparse matrix on the factor's pattern.
    Scatter(Matrix) -> Filled for SPARSE;
    /// Its adjoint.
    Gather(Filled) -> Matrix for SPARSE;
    /// The entries of a sparse triangle.
    GatherEntries(Triangle) -> Entries for SPARSE;
    /// Its adjoint.
    ScatterEntries(Entries) -> Triangle for SPARSE;

    /// L, V → the factor L′ of Σ + VVᴴ, or for a downdate of Σ − VVᴴ.
    Update(Factor, Vectors) -> Triangle, Status for DENSE;
    /// L, V, L′, L̇, V̇ → the tangent of L′.
    UpdateFwd(Factor, Vectors, Factor, Triangle, Vectors) -> Triangle for DENSE;
    /// L, V, L′, its gradient → L̄, V̄.
    UpdateRev(Factor, Vectors, Factor, Triangle) -> Triangle, Vectors for DENSE;
    /// An update and its two rules with M = [V | L] as one operand, which is how a framework differentiates them.
    Augmented(Augmented) -> Triangle, Status for LOWER;
    AugmentedFwd(Augmented, Factor, Augmented) -> Triangle for LOWER;
    AugmentedRev(Augmented, Factor, Triangle) -> Augmented for LOWER;
    /// The two terms, for such operands.
    AugmentedForwardTerm(Augmented, Augmented) -> Triangle for LOWER;
    AugmentedReverseTerm(Augmented, Triangle) -> Augmented for LOWER;

    /// A factor's first `rank` rows, and then new rows of Σ → the whole factor.
    Append(Triangle) -> Triangle, Status for DENSE;
    /// L, some rows → the factor of Σ without them, and then as many rows of zeros.
    Delete(Factor, Rows) -> Triangle, Status for DENSE;

    /// M → the factor of M Mᴴ, which may be singular.
    Gram(Vectors) -> Triangle for DENSE;
    /// M, L, Ṁ → L̇.
    GramFwd(Vectors, Triangle, Vectors) -> Square for DENSE;
    /// M, L, L̄ → M̄.
    GramRev(Vectors, Triangle, Square) -> Vectors for DENSE;
    /// Such a factor → itself, or NaN if it has a null pivot.
    Nonsingular(Triangle) -> Triangle for DENSE;
}
