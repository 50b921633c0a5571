//! Pivoted factors, jitter and updates. A batch is the first of three axes, and triangles are lower.

use choldiff_blas::{Uplo, as_lower};
use choldiff_sweeps::semidefinite::{self, Jitter, sweep_trapezoid};
use choldiff_sweeps::{Error, Routine, Scalar, Settings, Sign, Update};
use ndarray::{ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3, Axis};
use num_traits::{NumCast, ToPrimitive, Zero};

use crate::failure::{Failure, Result};

/// Overwrites each Σ with its factor, writes its pivots, and returns the ranks.
pub fn pivoted<T: Scalar>(
    settings: Settings,
    mut a: ArrayViewMut3<T>,
    mut pivots: ArrayViewMut2<usize>,
    (most, tol): (usize, Option<f64>),
) -> Result<Vec<usize>> {
    let tol = tol.and_then(NumCast::from);
    let each = a.outer_iter_mut().zip(pivots.rows_mut()).map(|(a, mut pivots)| {
        let (order, rank) = semidefinite::pivoted(settings, a, most, tol)?;
        pivots.assign(&ndarray::aview1(&order));
        Ok(rank)
    });
    each.collect()
}

/// Writes each factor, and returns what was added to each matrix, or NaN.
pub fn jittered<T: Scalar>(
    settings: Settings,
    sigma: ArrayView3<T>,
    l: ArrayViewMut3<T>,
    multiples: Option<&[f64]>,
) -> Result<(Vec<f64>, f64)> {
    let jitter = Jitter::new::<T>(multiples).ok_or(Failure::Internal)?;
    let mut added = vec![T::Real::zero(); sigma.len_of(Axis(0))];
    jitter.factor_batch(settings, sigma, l, &mut added, &|_, _| {})?;
    Ok((added.iter().map(|x| x.to_f64().unwrap_or(f64::NAN)).collect(), jitter.most()))
}

/// A sweep of an n×r factor in the order of its pivots. Its columns of zeros give zeros.
pub fn trapezoid<T: Scalar>(
    routine: Routine,
    settings: Settings,
    l: ArrayView2<T>,
    a: ArrayViewMut2<T>,
) -> Result {
    let rank = l.diag().iter().take_while(|d| !d.re().is_zero()).count();
    let (a, mut rest) = a.split_at(Axis(1), rank);
    rest.fill(T::zero());
    Ok(sweep_trapezoid(routine, settings, l.split_at(Axis(1), rank).0, rank, a)?)
}

/// An update or one of its rules, with the operands of [`rules`](crate::rules).
pub fn update<T: Scalar>(
    (sign, name): (Sign, &str),
    uplo: Uplo,
    inputs: &[ArrayView2<T>],
    outputs: &mut [ArrayViewMut2<T>],
) -> Result {
    let ([l, v, inputs @ ..], [a, others @ ..]) = (inputs, &mut *outputs) else {
        return Err(Failure::Internal);
    };
    let (l, a) = (as_lower(uplo, l.view()), as_lower(uplo, a.view_mut()));
    let mut update = Update::new(sign, uplo, v.view())?;
    let result = match (name, inputs, others) {
        ("", [], [_]) => update.write(l, a),
        ("_fwd", [new, v_dot], []) => {
            update.forward([l, as_lower(uplo, new.view())], v_dot.view(), a)
        }
        ("_rev", [new], [v_bar]) => {
            update.reverse([l, as_lower(uplo, new.view())], a, v_bar.view_mut())
        }
        _ => return Err(Failure::Internal),
    };
    let Err(Error::NotPositiveDefinite(minor)) = result else { return Ok(result?) };
    // An update's second output is the minor that failed. The rules of such an update give NaN.
    let filler = NumCast::from(if name.is_empty() { minor as f64 } else { f64::NAN });
    outputs.iter_mut().for_each(|a| a.fill(T::with_re(filler.expect("it is in range"))));
    Ok(())
}
