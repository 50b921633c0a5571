//! The rules and the second derivatives, by name, for each matrix of a batch.

use choldiff_blas::{Uplo, as_lower};
use choldiff_sweeps::{self as sweeps, Routine, Rules, Scalar, Settings, Sign};
use ndarray::{
    ArrayBase, ArrayView2, ArrayViewD, ArrayViewMut2, ArrayViewMutD, Axis, Dimension, Ix2, IxDyn,
    RawData,
};

use crate::failure::{Failure, Result};
use crate::family;

fn matrix<S: RawData>(a: ArrayBase<S, IxDyn>, index: &[usize]) -> Result<ArrayBase<S, Ix2>> {
    Ok(index.iter().fold(a, |a, &k| a.index_axis_move(Axis(0), k)).into_dimensionality()?)
}

/// The first input is the factor, and all the arrays have its batch axes.
pub fn each_matrix<T: Scalar>(
    name: &str,
    settings: Settings,
    upper: bool,
    inputs: &[ArrayViewD<T>],
    mut outputs: Vec<ArrayViewMutD<T>>,
) -> Result {
    let (shape, uplo) = (inputs[0].shape(), if upper { Uplo::Upper } else { Uplo::Lower });
    for index in ndarray::indices(&shape[..shape.len() - 2]) {
        let inputs: Result<Vec<_>> =
            inputs.iter().map(|a| matrix(a.view(), index.slice())).collect();
        let outputs: Result<Vec<_>> =
            outputs.iter_mut().map(|a| matrix(a.view_mut(), index.slice())).collect();
        apply(name, settings, uplo, &inputs?, &mut outputs?)?;
    }
    Ok(())
}

/// An output holds zeros, or the operand that the rule overwrites. A number is a 1×1 matrix.
fn apply<'a, T: Scalar>(
    name: &str,
    settings: Settings,
    uplo: Uplo,
    inputs: &[ArrayView2<'a, T>],
    outputs: &mut [ArrayViewMut2<T>],
) -> Result {
    for (prefix, sign) in [("update", Sign::Plus), ("downdate", Sign::Minus)] {
        if let Some(rule) = name.strip_prefix(prefix) {
            return family::update((sign, rule), uplo, inputs, outputs);
        }
    }
    let (l, out) = (inputs[0], outputs[0].view_mut());
    match name {
        "lower_part" => sweeps::Passes::copy_trapezoid(l, out),
        "trapezoid_fwd" => family::trapezoid(Routine::Forward, settings, l, out)?,
        "trapezoid_rev" => family::trapezoid(Routine::Reverse, settings, l, out)?,
        _ => on_square(name, settings, uplo, inputs, outputs)?,
    }
    Ok(())
}

fn on_square<'a, T: Scalar>(
    name: &str,
    settings: Settings,
    uplo: Uplo,
    inputs: &[ArrayView2<'a, T>],
    outputs: &mut [ArrayViewMut2<T>],
) -> Result {
    let lower = |a: ArrayView2<'a, T>| as_lower(uplo, a);
    let (l, columns) = (lower(inputs[0]), outputs[0].ncols());
    let mut rules = Rules::new(settings, uplo, l, columns)?;
    macro_rules! lower_mut {
        ($a:ident) => {
            as_lower(uplo, $a.view_mut())
        };
    }
    match (name, &inputs[1..], outputs) {
        ("logdet", [], [out]) => out.fill(T::with_re(sweeps::log_det(l))),
        ("logdet_fwd", &[l_dot], [out]) => out.fill(T::with_re(sweeps::log_det_fwd(l, l_dot))),
        ("logdet_rev", [weight], [l_bar]) => {
            sweeps::log_det_rev(l, weight[(0, 0)].re(), l_bar.view_mut())
        }

        ("rcond", norm, [out]) => {
            out.fill(T::with_re(rules.rcond(norm.first().map(|norm| norm[(0, 0)].re()))?))
        }

        ("solve", [], [b]) => rules.solve(b.view_mut()),
        ("solve_fwd", &[x, l_dot], [b]) => rules.solve_fwd(x, lower(l_dot), b.view_mut())?,
        ("solve_rev", &[x], [b, l_bar]) => rules.solve_rev(x, b.view_mut(), lower_mut!(l_bar))?,

        ("solve_triangular", [], [b]) => rules.solve_triangular(b.view_mut()),
        ("solve_triangular_fwd", &[x, l_dot], [b]) => {
            rules.solve_triangular_fwd(x, lower(l_dot), b.view_mut())
        }
        ("solve_triangular_rev", &[x], [b, l_bar]) => {
            rules.solve_triangular_rev(x, b.view_mut(), lower_mut!(l_bar))
        }

        ("inverse", [], [x]) => sweeps::inverse(settings, l, lower_mut!(x))?,
        ("inverse_fwd", &[x, l_dot], [x_dot]) => {
            rules.inverse_fwd(x, lower(l_dot), x_dot.view_mut())
        }
        ("inverse_rev", &[x], [x_bar, l_bar]) => {
            rules.inverse_rev(x, x_bar.view_mut(), lower_mut!(l_bar))
        }

        ("reverse_term", &[t, l_dot], [a]) => {
            rules.subtract_reverse_term(lower(t), lower(l_dot), lower_mut!(a))
        }
        ("fwd_fwd", &[first, second], [a]) => {
            rules.subtract_forward_term(lower(first), lower(second), lower_mut!(a));
            rules.subtract_forward_term(lower(second), lower(first), lower_mut!(a));
            sweeps::sweep(Routine::Forward, settings, l, lower_mut!(a))?;
        }
        _ => return Err(Failure::Internal),
    }
    Ok(())
}
