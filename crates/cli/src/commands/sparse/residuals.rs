//! Test ratios for a sparse factor, in time near its size.
//!
//! Each is the largest residual over c ε times the largest sum of its terms' sizes. c is the most
//! terms in a sum: with n in its place, nothing could fail in single precision at a million unknowns.

use choldiff::sparse::Matrix;
use choldiff_harness::Rng;
use num_complex::Complex64;

use crate::choices::Element;

/// A sum, and the sum of its terms' sizes.
#[derive(Clone, Copy, Default)]
struct Sum(Complex64, f64);

impl Sum {
    fn of(z: Complex64) -> Self {
        Self(z, z.l1_norm())
    }

    fn add(&mut self, a: Complex64, x: Self) {
        *self = Self(self.0 + a * x.0, self.1 + a.l1_norm() * x.1);
    }
}

/// For a lower triangle in sorted columns.
pub struct Residuals<'a, T> {
    l: &'a Matrix<T>,
    unit: f64,
}

impl<'a, T: Element> Residuals<'a, T> {
    pub fn new(l: &'a Matrix<T>) -> Self {
        let mut counts = Vec::from_iter(l.pointers().windows(2).map(|ends| ends[1] - ends[0]));
        l.indices().iter().for_each(|&i| counts[i] += 1);
        Self { l, unit: counts.into_iter().max().unwrap_or(1) as f64 * T::ROUNDOFF }
    }

    fn ratio(&self, sums: impl IntoIterator<Item = Sum>) -> f64 {
        let most = |most: f64, x: f64| if x > most || x.is_nan() { x } else { most };
        let (error, size) = sums
            .into_iter()
            .fold((0.0, 0.0), |worst, sum| (most(worst.0, sum.0.l1_norm()), most(worst.1, sum.1)));
        if error == 0.0 { 0.0 } else { error / size / self.unit }
    }

    /// For Σ X Yᴴ = A over the pairs (X, Y), times a random vector. `a` is a lower triangle.
    fn product(&self, pairs: &[[&Matrix<T>; 2]], a: &Matrix<T>, rng: &mut Rng) -> f64 {
        let probe = Vec::from_iter((0..a.order()).map(|_| Sum::of((1.0 + rng.f64()).into())));
        let mut sums = vec![Sum::default(); a.order()];
        for [x, y] in pairs {
            let mut half = vec![Sum::default(); a.order()];
            y.entries().for_each(|(i, j, z)| half[j].add(z.widen().conj(), probe[i]));
            x.entries().for_each(|(i, j, z)| sums[i].add(z.widen(), half[j]));
        }
        for (i, j, z) in a.entries() {
            sums[i].add(-z.widen(), probe[j]);
            if i != j {
                sums[j].add(-z.widen().conj(), probe[i]);
            }
        }
        self.ratio(sums)
    }

    /// For LLᴴ = Σ.
    pub fn factorization(&self, sigma: &Matrix<T>, rng: &mut Rng) -> f64 {
        self.product(&[[self.l, self.l]], sigma, rng)
    }

    /// For L̇Lᴴ + LL̇ᴴ = Σ̇.
    pub fn forward(&self, sigma_dot: &Matrix<T>, l_dot: &Matrix<T>, rng: &mut Rng) -> f64 {
        self.product(&[[l_dot, self.l], [self.l, l_dot]], sigma_dot, rng)
    }

    /// For P((T + Tᴴ) L) = L̄, on as many columns as a few seconds allow. Returns their number too.
    pub fn reverse(&self, l_bar: &Matrix<T>, t: &Matrix<T>) -> (f64, usize) {
        const TERMS: usize = 1 << 28;
        let (l, n, rows) = (self.l, self.l.order(), self.l.indices());
        let column = |j: usize| l.pointers()[j]..l.pointers()[j + 1];
        let step = rows.iter().map(|&k| column(k).len()).sum::<usize>().div_ceil(TERMS).max(1);
        let mut places = vec![None; n];
        let sums = (0..n).step_by(step).flat_map(|j| {
            let mut sums =
                Vec::from_iter(l_bar.values()[column(j)].iter().map(|z| Sum::of(-z.widen())));
            let x = |place: usize| Sum::of(l.values()[column(j)][place].widen());
            rows[column(j)].iter().enumerate().for_each(|(place, &i)| places[i] = Some(place));
            for (q, &k) in rows[column(j)].iter().enumerate() {
                for (p, z) in
                    column(k).filter_map(|e| Some((places[rows[e]]?, t.values()[e].widen())))
                {
                    sums[p].add(z, x(q));
                    sums[q].add(z.conj(), x(p));
                }
            }
            rows[column(j)].iter().for_each(|&i| places[i] = None);
            sums[0].0.im = 0.0;
            sums
        });
        (self.ratio(sums), n.div_ceil(step))
    }
}

#[test]
fn one_wrong_entry_fails_each_test() {
    use choldiff_harness::graphs;
    let rng = &mut Rng::with_seed(1);
    let (pointers, rows, values) =
        graphs::compressed(400, &graphs::positive::<f64>(rng, 400, &graphs::grid(&[20, 20])));
    let sigma = Matrix::from_columns(400, &pointers, &rows, values).unwrap();
    let factor = choldiff::sparse::Analysis::new(&sigma, choldiff::sparse::Ordering::Natural)
        .unwrap()
        .factor(&sigma)
        .unwrap();
    let (l, mut t) = (factor.matrix().unwrap(), factor.fwd(&sigma).unwrap());
    let l_dot = t.to_matrix().unwrap();
    factor.rev_in_place(&mut t).unwrap();
    for (error, passes) in [(0.0, true), (1e-9, false)] {
        let spoiled = |a: &Matrix<f64>| {
            a.with_values(Vec::from_iter(
                a.entries().map(|(i, j, x)| if (i, j) == (90, 75) { x + error } else { x }),
            ))
            .unwrap()
        };
        let residuals = Residuals::new(&l);
        let ratios = [
            Residuals::new(&spoiled(&l)).factorization(&sigma, rng),
            residuals.forward(&sigma, &spoiled(&l_dot), rng),
            residuals.reverse(&l_dot, &spoiled(&t.to_matrix().unwrap())).0,
        ];
        assert_eq!(ratios.map(|ratio| ratio < 30.0), [passes; 3]);
    }
}
