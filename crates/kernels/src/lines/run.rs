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

    /// Returns `sum` − aᴴx. Given (y, s), it also does y ← y − a s.
    ///
    /// The vectors end where the run does, so those of y stay in place as its start moves on.
    ///
    /// # Safety
    ///
    /// `len` entries must be readable at a and x, and writable at y.
    #[inline(always)]
    pub unsafe fn less_dot(
        self,
        mut sum: T,
        len: usize,
        [a, x]: [*const T; 2],
        also: Option<(*mut T, T)>,
    ) -> T {
        let (f, rest) = (Scalars(self), len % Self::WIDTH);
        // SAFETY: every index is below `len`.
        unsafe {
            for i in 0..rest {
                sum = f.sub_mul(sum, (*a.add(i)).conj(), *x.add(i));
                if let Some((y, s)) = also {
                    *y.add(i) = f.sub_mul(*y.add(i), *a.add(i), s);
                }
            }
            if len < Self::WIDTH {
                return sum;
            }
            let mut sums = self.zero();
            for i in (0..len / Self::WIDTH).map(|k| rest + k * Self::WIDTH) {
                let a = self.load(a.add(i), None);
                sums = Algebra::sub_mul(self, sums, self.conj(a), self.load(x.add(i), None));
                if let Some((y, s)) = also {
                    let old = self.load(y.add(i), None);
                    self.store(y.add(i), None, Algebra::sub_mul(self, old, a, self.splat_entry(s)));
                }
            }
            sum + self.sum(sums)
        }
    }
}
