//! xTRSM, xTRMM and xTRTRI, which take any triangle, and their rules.

use choldiff_sweeps::rules::Triangular;
use choldiff_sweeps::{Routine, Scalar};
use ndarray::ArrayView2;

use crate::arguments::{Arguments, Rectangle};
use crate::info::{Info, done, unless_row};

fn is_unit(args: &mut Arguments) -> Info<bool> {
    args.letter(|diag| matches!(diag, b'U' | b'N').then_some(diag == b'U'))
}

/// The arguments that xTRSM and xTRMM start with, up to A.
struct Start<'a, T> {
    form: Triangular,
    alpha: T,
    a: ArrayView2<'a, T>,
    /// The arrays that are like A, and those that are like B.
    like: [Rectangle; 2],
}

fn start<'a, T: Scalar>(args: &mut Arguments<'a>) -> Info<Start<'a, T>> {
    let by_columns = args.layout()?;
    let is_right = args.letter(|side| matches!(side, b'L' | b'R').then_some(side == b'R'))?;
    let uplo = args.uplo()?;
    let trans = args.letter(|trans| matches!(trans, b'N' | b'T' | b'C').then_some(trans))?;
    let (is_transposed, is_conjugated, is_unit) = (trans != b'N', trans == b'C', is_unit(args)?);
    let form = Triangular { is_right, uplo, is_transposed, is_conjugated, is_unit };
    let (m, n, alpha) = (args.dimension()?, args.dimension()?, args.list::<T>(1)?[0]);
    let like = [if is_right { (n, n) } else { (m, m) }, (m, n)].map(|shape| Rectangle {
        shape,
        by_columns,
        ld: None,
    });
    Ok(Start { form, alpha, a: args.matrix(like[0])?, like })
}

/// The solve, or its rule for a `routine`.
pub fn trsm<T: Scalar>(args: &mut Arguments, routine: Option<Routine>) -> Info {
    let Start { form, alpha, a, like: [square, like] } = start::<T>(args)?;
    let is_solvable = unless_row((!alpha.is_zero()).then(|| form.singular_entry(a)).flatten());
    done(match routine {
        None => {
            let b = args.matrix_mut(like)?;
            is_solvable.map(|()| form.trsm(alpha, a, b))?
        }
        Some(Routine::Forward) => {
            let (a_dot, x, b) = (args.matrix(square)?, args.matrix(like)?, args.matrix_mut(like)?);
            is_solvable.map(|()| form.trsm_fwd(alpha, [a, a_dot, x], b))?
        }
        Some(Routine::Reverse) => {
            let (x, b, a_bar) =
                (args.matrix(like)?, args.matrix_mut(like)?, args.matrix_mut(square)?);
            is_solvable.map(|()| form.trsm_rev(alpha, [a, x], b, a_bar))?
        }
    })
}

/// The product, or its rule for a `routine`.
pub fn trmm<T: Scalar>(args: &mut Arguments, routine: Option<Routine>) -> Info {
    let Start { form, alpha, a, like: [square, like] } = start::<T>(args)?;
    done(match routine {
        None => form.trmm(alpha, a, args.matrix_mut(like)?),
        Some(Routine::Forward) => form.trmm_fwd(
            alpha,
            [a, args.matrix(square)?, args.matrix(like)?],
            args.matrix_mut(like)?,
        ),
        Some(Routine::Reverse) => form.trmm_rev(
            alpha,
            [a, args.matrix(like)?],
            args.matrix_mut(like)?,
            args.matrix_mut(square)?,
        ),
    })
}

/// The inverse, or its rule for a `routine`.
pub fn trtri<T: Scalar>(args: &mut Arguments, routine: Option<Routine>) -> Info {
    let (by_columns, uplo) = (args.layout()?, args.uplo()?);
    let (form, n) =
        (Triangular { is_unit: is_unit(args)?, ..Triangular::new(uplo) }, args.dimension()?);
    let like = Rectangle { shape: (n, n), by_columns, ld: None };
    let Some(routine) = routine else {
        let a = args.matrix_mut::<T>(like)?;
        unless_row(form.singular_entry(a.view()))?;
        return done(form.trtri(a));
    };
    let (x, sensitivity) = (args.matrix::<T>(like)?, args.matrix_mut(like)?);
    let a_bar = (routine == Routine::Reverse).then(|| args.matrix_mut(like)).transpose()?;
    unless_row(form.singular_entry(x))?;
    done(match a_bar {
        None => form.trtri_fwd(x, sensitivity),
        Some(a_bar) => form.trtri_rev([x.view(), sensitivity.view()], a_bar),
    })
}
