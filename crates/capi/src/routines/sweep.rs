//! The factorization, the sweeps and the log-determinant.

use choldiff_sweeps::rules::Factored;
use choldiff_sweeps::storage::SquareStorage;
use choldiff_sweeps::{Method, Routine, Scalar, Settings, Step, real};

use super::call::Call;
use crate::info::{Info, done};

impl<S: SquareStorage> Call<'_, '_, S> {
    #[inline]
    pub fn trf<T: Scalar>(mut self) -> Info {
        let a = self.triangle_mut::<T>()?;
        done(self.storage.step(Settings::default(), Step::Factor, &[], a))
    }

    #[inline(always)]
    pub fn sweep<T: Scalar>(mut self, routine: Routine, method: Method) -> Info {
        let (l, a) = (self.triangle::<T>()?, self.triangle_mut()?);
        let settings = Settings { method, ..Settings::default() };
        done(Factored { settings, ..self.factor(l)? }.sweep(routine, a))
    }

    pub fn rev_fwd<T: Scalar>(mut self) -> Info {
        let (l, l_dot, t) = (self.triangle::<T>()?, self.triangle()?, self.triangle()?);
        let a = self.triangle_mut()?;
        done(self.factor(l)?.rev_fwd(l_dot, t, a))
    }

    /// The result is a number of the type `R`.
    pub fn log_det<T: Scalar, R: Scalar>(mut self) -> Info {
        let (l, mut out) = (self.triangle::<T>()?, self.args.list_mut(1)?);
        out[0] = real::<R>(self.factor(l)?.log_det());
        Ok(0)
    }

    pub fn log_det_fwd<T: Scalar, R: Scalar>(mut self) -> Info {
        let (l, l_dot, mut out) = (self.triangle::<T>()?, self.triangle()?, self.args.list_mut(1)?);
        out[0] = real::<R>(self.factor(l)?.log_det_fwd(l_dot));
        Ok(0)
    }

    /// With a pattern the weight follows the factor, and otherwise it comes first.
    pub fn log_det_rev<T: Scalar>(mut self) -> Info {
        let first = self.stored.ld.is_none().then(|| self.args.real(Some)).transpose()?;
        let l = self.triangle::<T>()?;
        let (weight, l_bar) =
            (first.map_or_else(|| self.args.real(Some), Ok)?, self.triangle_mut()?);
        self.factor(l)?.log_det_rev(real::<T>(weight), l_bar);
        Ok(0)
    }
}
