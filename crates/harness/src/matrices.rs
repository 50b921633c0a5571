//! Seeded test matrices, and plain operations on them.

use fastrand::Rng;
use ndarray::{Array1, Array2, ArrayRef2};
use num_complex::Complex64;

use crate::{Number, Wide, narrow};

/// Real and imaginary parts uniform on (−1, 1).
pub fn random<T: Number>(rng: &mut Rng, shape: (usize, usize)) -> Array2<T> {
    let mut part = || 2.0 * rng.f64() - 1.0;
    Array2::from_shape_simple_fn(shape, || T::narrow(Complex64::new(part(), part())))
}

/// A well-conditioned lower factor, made in O(n²).
pub fn random_factor<T: Number>(rng: &mut Rng, n: usize) -> Array2<T> {
    let mut l = random::<T>(rng, (n, n));
    for ((i, j), x) in l.indexed_iter_mut() {
        *x = T::narrow(match i.cmp(&j) {
            std::cmp::Ordering::Less => Complex64::ZERO,
            std::cmp::Ordering::Equal => (2.0 + x.widen().re / 2.0).into(),
            std::cmp::Ordering::Greater => x.widen() / (n as f64).sqrt(),
        });
    }
    l
}

/// A well-conditioned positive definite matrix, made in O(n²).
pub fn random_positive<T: Number>(rng: &mut Rng, n: usize) -> Array2<T> {
    let mut sigma = narrow::<T>(&hermitian(&crate::widen(&random_factor::<T>(rng, n))));
    sigma.diag_mut().mapv_inplace(|d| d + d + d);
    sigma
}

/// Aᴴ.
pub fn adjoint(a: &Wide) -> Wide {
    a.t().mapv(|z| z.conj())
}

/// A B, by real products, which ndarray does much faster. A real matrix needs fewer.
pub fn product(a: &Wide, b: &Wide) -> Wide {
    let parts = |x: &Wide| {
        let im = x.iter().any(|z| z.im != 0.0).then(|| (Complex64::I, x.mapv(|z| z.im)));
        [(Complex64::ONE, x.mapv(|z| z.re))].into_iter().chain(im).collect::<Vec<_>>()
    };
    let (mut c, b) = (Wide::zeros((a.nrows(), b.ncols())), parts(b));
    for (unit, x) in parts(a) {
        for (other, y) in &b {
            c.zip_mut_with(&x.dot(y), |z, &part| *z += unit * other * part);
        }
    }
    c
}

/// The lower triangle, with zeros above it.
pub fn tril<T: Number>(a: &ArrayRef2<T>) -> Array2<T> {
    Array2::from_shape_fn(a.dim(), |(i, j)| if i >= j { a[(i, j)] } else { T::zero() })
}

/// The lower triangle as choldiff reads it: widened, and with a real diagonal.
pub fn lower<T: Number>(a: &ArrayRef2<T>) -> Wide {
    let mut a = crate::widen(&tril(a));
    a.diag_mut().map_inplace(|d| d.im = 0.0);
    a
}

/// The Hermitian matrix that the lower triangle of `a` stands for.
pub fn hermitian(a: &Wide) -> Wide {
    let a = lower(a);
    Array2::from_shape_fn(a.dim(), |(i, j)| if i >= j { a[(i, j)] } else { a[(j, i)].conj() })
}

/// A random orthogonal matrix, or a unitary one if `T` is complex: a product of n reflections.
pub fn unitary<T: Number>(rng: &mut Rng, n: usize) -> Wide {
    let mut q = Wide::eye(n);
    for k in (0..n).rev() {
        let v = crate::widen(&random::<T>(rng, (n - k, 1)));
        let mut block = q.slice_each_axis_mut(|_| (k..).into());
        let (v, mut w) = (v.column(0), Array1::zeros(n - k));
        let scale = 2.0 / v.iter().map(|z| z.norm_sqr()).sum::<f64>();
        block.outer_iter().zip(v).for_each(|(row, x)| w.scaled_add(x.conj() * scale, &row));
        block.outer_iter_mut().zip(v).for_each(|(mut row, x)| row.scaled_add(-x, &w));
    }
    q
}

/// The kinds of positive definite matrix in LAPACK's tests of xPOTRF.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// Diagonal, with κ = 2.
    Diagonal,
    /// κ = 2.
    Benign,
    /// κ = √(0.1/ε).
    IllConditioned,
    /// κ = 0.1/ε.
    NearlySingular,
    /// κ = 2, scaled close to underflow.
    NearUnderflow,
    /// κ = 2, scaled close to overflow.
    NearOverflow,
}

impl Kind {
    /// Every kind.
    pub const ALL: [Self; 6] = [
        Self::Diagonal,
        Self::Benign,
        Self::IllConditioned,
        Self::NearlySingular,
        Self::NearUnderflow,
        Self::NearOverflow,
    ];

    /// The largest eigenvalue.
    pub fn norm<T: Number>(self) -> f64 {
        let small = 0.25 * T::TINY / T::ROUNDOFF;
        match self {
            Self::NearUnderflow => small,
            Self::NearOverflow => small.recip(),
            _ => 1.0,
        }
    }

    /// A matrix of this kind with the eigenvectors `q`.
    pub fn matrix<T: Number>(self, q: &Wide) -> Array2<T> {
        let kappa = match self {
            Self::IllConditioned => (0.1 / T::ROUNDOFF).sqrt(),
            Self::NearlySingular => 0.1 / T::ROUNDOFF,
            _ => 2.0,
        };
        let q = if self == Self::Diagonal { &Wide::eye(q.nrows()) } else { q };
        narrow(&(conditioned(q, kappa) * self.norm::<T>()))
    }
}

/// The matrix with the eigenvectors `q`, whose eigenvalues fall geometrically from 1 to 1/κ.
pub fn conditioned(q: &Wide, kappa: f64) -> Wide {
    let last = q.nrows().saturating_sub(1).max(1) as f64;
    let spectrum =
        Array1::from_shape_fn(q.nrows(), |i| Complex64::from(kappa.powf(-(i as f64) / last)));
    hermitian(&product(&(q * &spectrum), &adjoint(q)))
}
