//! Describes views to CBLAS: by flags where that is possible, and else through a copy.

use cblas_sys::*;
use ndarray::{Array2, ArrayView1, ArrayViewMut2, Axis, CowArray, Ix2, LayoutRef2, ShapeBuilder};

use super::symbols::{Flags, In, Out};
use crate::operand::{Operand, leading_dimension};
use crate::{Op, Scalar, Uplo, lacpy};

/// The storage order of a call.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Column,
    Row,
}

/// How a stored matrix becomes the operand.
#[derive(Clone, Copy, PartialEq)]
pub enum Trans {
    No,
    Plain,
    Conj,
}

impl Order {
    /// The order of `output`. Where both fit, as for a vector, the one that `suits` the inputs.
    pub fn of<T>(output: &LayoutRef2<T>, suits: impl Fn(Self) -> bool) -> Self {
        let fits = |order: Self| order.ld(output).is_some();
        let row = if fits(Self::Row) == fits(Self::Column) {
            !suits(Self::Column)
        } else {
            fits(Self::Row)
        };
        if row { Self::Row } else { Self::Column }
    }

    pub fn ld<T>(self, a: &LayoutRef2<T>) -> Option<i32> {
        leading_dimension(a, Axis(usize::from(self == Self::Row)))
    }

    pub fn layout(self) -> CBLAS_LAYOUT {
        if self == Self::Row { CblasRowMajor } else { CblasColMajor }
    }

    pub fn flags(self, uplo: Uplo, trans: Trans) -> Flags {
        let uplo = if uplo == Uplo::Lower { CblasLower } else { CblasUpper };
        Flags { layout: self.layout(), uplo, trans: trans.flag() }
    }

    fn zeros<T: Scalar>(self, shape: (usize, usize)) -> Array2<T> {
        Array2::zeros(shape.set_f(self == Self::Column))
    }

    /// Whether `a` can be passed where it lies, under `trans`.
    pub fn takes<T: Scalar>(self, a: Operand<T>, trans: Trans) -> bool {
        let stored = trans.undo(a);
        self.ld(&stored.view).is_some() && !(T::IS_COMPLEX && stored.conj)
    }

    /// The flag under which `a` can be passed where it lies.
    pub fn trans_for<T: Scalar>(self, a: Operand<T>) -> Option<Trans> {
        [Trans::No, Trans::Plain, Trans::Conj].into_iter().find(|&trans| self.takes(a, trans))
    }

    /// `a`, stored so that `trans` recovers it.
    pub fn input<T: Scalar>(self, a: Operand<T>, trans: Trans) -> Input<T> {
        let stored = trans.undo(a);
        if self.takes(a, trans) {
            return Input(stored.view.into(), self);
        }
        let mut copy = self.zeros(stored.dim());
        copy.zip_mut_with(&stored.view, |to, &x| *to = if stored.conj { x.conj() } else { x });
        Input(copy.into(), self)
    }

    /// Lends `call` the output `c`, of which it writes all or one triangle.
    pub fn output<T: Scalar, R>(
        self,
        mut c: ArrayViewMut2<T>,
        part: Option<Uplo>,
        call: impl FnOnce(Out<T>) -> R,
    ) -> R {
        if let Some(ld) = self.ld(&c) {
            return call((c.as_mut_ptr(), ld));
        }
        let mut copy = self.zeros(c.dim());
        copy.assign(&c);
        let ld = self.ld(&copy).expect("a new array is dense");
        let result = call((copy.as_mut_ptr(), ld));
        match part {
            Some(uplo) => lacpy(uplo, copy.view(), c).expect("the shapes are checked"),
            None => c.assign(&copy),
        }
        result
    }
}

impl Trans {
    pub fn flag(self) -> CBLAS_TRANSPOSE {
        match self {
            Self::No => CblasNoTrans,
            Self::Plain => CblasTrans,
            Self::Conj => CblasConjTrans,
        }
    }

    fn undo<T>(self, a: Operand<T>) -> Operand<T> {
        match self {
            Self::No => a,
            Self::Plain => a.t(),
            Self::Conj => a.adjoint(),
        }
    }
}

/// A matrix that is dense in its order.
pub struct Input<'a, T>(CowArray<'a, T, Ix2>, Order);

impl<'a, T: Scalar> Input<'a, T> {
    /// A vector as a one-column, row-major matrix, whose leading dimension is its increment.
    pub fn vector(x: ArrayView1<'a, T>) -> Self {
        Order::Row.input(Operand::new(Op::Plain, x.insert_axis(Axis(1))), Trans::No)
    }

    pub fn raw(&self) -> In<T> {
        (self.0.as_ptr(), self.1.ld(&self.0).expect("an input is dense"))
    }
}
