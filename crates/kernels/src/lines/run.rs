//! Arithmetic on short runs of adjacent entries.
//!
//! What does not fill a vector is done in scalars. The next column reads these entries at once, and
//! would wait for a masked store to reach the cache.

use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars};

impl<S: Isa, T: Number> Lanes<S, T> {
    /// y ← (y − Σ x s) · `scale`, over the terms (x, s).
    ///
    /// # Safety
    ///
    /// `len` entries must be readable at each x, and writable at y.
    #[inline(always)]
    pub unsafe fn subtract<const N: usize>(
        self,
        len: usize,
        y: *mut T,
        terms: [(*const T, T); N],
        scale: Option<T::Real>,
    ) {
        let (f, rest) = (Scalars(self), len % Self::WIDTH);
        // SAFETY: every index is below `len`.
        unsafe {
            for i in (0..len / Self::WIDTH).map(|k| k * Self::WIDTH) {
                let mut sum = self.load(y.add(i), None);
                for (x, s) in terms {
                    sum =
                        Algebra::sub_mul(self, sum, self.load(x.add(i), None), self.splat_entry(s));
                }
                if let Some(by) = scale {
                    sum = self.mul(sum, self.splat(by));
                }
                self.store(y.add(i), None, sum);
            }
            for i in (0..rest).map(|k| len - rest + k) {
                let mut sum = *y.add(i);
                for (x, s) in terms {
                    sum = f.sub_mul(sum, *x.add(i), s);
                }
                *y.add(i) = scale.map_or(sum, |by| f.scale(sum, by));
            }
        }
    }

    /// Returns −aᴴx for each a. Given y and a weight s for each, it also does y ← y − Σ a s.
    ///
    /// The vectors end where the run does, so those of y stay in place as its start moves on.
    ///
    /// # Safety
    ///
    /// `len` entries must be readable at each a and at x, and writable at y.
    #[inline(always)]
    pub unsafe fn minus_dots<const N: usize>(
        self,
        len: usize,
        a: [*const T; N],
        x: *const T,
        also: Option<(*mut T, [T; N])>,
    ) -> [T; N] {
        let (f, rest, mut dots) = (Scalars(self), len % Self::WIDTH, [T::zero(); N]);
        // SAFETY: every index is below `len`.
        unsafe {
            for i in 0..rest {
                let mut sum = also.map_or(T::zero(), |(y, _)| *y.add(i));
                unroll!(k in 0..N => {
                    dots[k] = f.sub_mul(dots[k], (*a[k].add(i)).conj(), *x.add(i));
                    if let Some((_, s)) = also {
                        sum = f.sub_mul(sum, *a[k].add(i), s[k]);
                    }
                });
                if let Some((y, _)) = also {
                    *y.add(i) = sum;
                }
            }
            if len < Self::WIDTH {
                return dots;
            }
            let mut sums = [self.zero(); N];
            for i in (0..len / Self::WIDTH).map(|k| rest + k * Self::WIDTH) {
                let (x, mut sum) = (self.load(x.add(i), None), self.zero());
                if let Some((y, _)) = also {
                    sum = self.load(y.add(i), None);
                }
                unroll!(k in 0..N => {
                    let a = self.load(a[k].add(i), None);
                    sums[k] = Algebra::sub_mul(self, sums[k], self.conj(a), x);
                    if let Some((_, s)) = also {
                        sum = Algebra::sub_mul(self, sum, a, self.splat_entry(s[k]));
                    }
                });
                if let Some((y, _)) = also {
                    self.store(y.add(i), None, sum);
                }
            }
            unroll!(k in 0..N => {
                dots[k] = dots[k] + self.sum(sums[k]);
            });
            dots
        }
    }
}
