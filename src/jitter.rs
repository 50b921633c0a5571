//! The checks and the errors of jitter, for every storage scheme.

use choldiff_sweeps::rules::Jitter;

use crate::{Error, Options, Scalar};

/// The series of these multiples, with the scale of `options`.
pub fn series<T: Scalar>(multiples: Option<&[f64]>, options: Options) -> Result<Jitter<'_>, Error> {
    let must = "be one or more numbers that are finite, positive and rising";
    let jitter =
        Jitter::new::<T>(multiples).ok_or(Error::BadParameter { parameter: "multiples", must })?;
    let error =
        Error::BadParameter { parameter: "scale of the jitter", must: "be finite and positive" };
    jitter.with_scale(options.given_jitter_scale()).ok_or(error)
}

/// The error when the last of the series was not enough.
pub fn ran_out(jitter: Jitter) -> Error {
    Error::JitterRanOut { multiple: jitter.most(), scale: jitter.scale() }
}
