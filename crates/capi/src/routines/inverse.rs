//! The inverse on a factor's pattern, and its rules.

use choldiff_sweeps::rules::{Contents, Factored};
use choldiff_sweeps::storage::{Dense, SquareStorage};
use choldiff_sweeps::{Scalar, Settings};

use super::call::Call;
use crate::info::{Info, done, info_of};

impl Call<'_, '_, Dense> {
    pub fn potri<T: Scalar>(mut self) -> Info {
        let a = self.triangle_mut::<T>()?;
        self.check_factor(a.view())?;
        done(Factored::inverse_in_place(self.storage, Settings::default(), a))
    }

    pub fn potri_fwd<T: Scalar>(mut self) -> Info {
        let (l, l_dot, x) = (self.triangle::<T>()?, self.triangle()?, self.triangle()?);
        let x_dot = self.triangle_mut()?;
        done(self.factor(l)?.selected_inverse_fwd(x, l_dot, Contents::Anything, x_dot))
    }

    pub fn potri_rev<T: Scalar>(mut self) -> Info {
        let (l, x) = (self.triangle::<T>()?, self.triangle()?);
        let (x_bar, l_bar) = (self.triangle_mut()?, self.triangle_mut()?);
        done(self.factor(l)?.selected_inverse_rev(x, x_bar, l_bar))
    }
}

impl<S: SquareStorage> Call<'_, '_, S> {
    pub fn selinv<T: Scalar>(mut self) -> Info {
        let (l, z) = (self.triangle::<T>()?, self.triangle_mut()?);
        done(self.factor(l)?.selected_inverse(Contents::Anything, z))
    }

    pub fn selinv_fwd<T: Scalar>(mut self) -> Info {
        let (l, z, l_dot) = (self.triangle::<T>()?, self.triangle()?, self.triangle()?);
        let z_dot = self.triangle_mut()?;
        done(self.factor(l)?.selected_inverse_fwd(z, l_dot, Contents::Anything, z_dot))
    }

    /// The rule uses up Z̄, which the caller keeps. So it is given a copy.
    pub fn selinv_rev<T: Scalar>(mut self) -> Info {
        let (l, z, z_bar) = (self.triangle::<T>()?, self.triangle()?, self.triangle()?);
        let (l_bar, factor) = (self.triangle_mut()?, self.factor(l)?);
        let mut z_bar = factor.copy_of(z_bar).map_err(info_of)?;
        done(factor.selected_inverse_rev(z, z_bar.view_mut(), l_bar))
    }

    pub fn invdiag<T: Scalar>(mut self) -> Info {
        let (l, d) = (self.triangle::<T>()?, self.args.list_mut(self.storage.order())?);
        done(self.factor(l)?.inverse_diagonal(d))
    }
}
