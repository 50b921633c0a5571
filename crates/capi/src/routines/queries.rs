//! The version, the backend, the block size and the threads.

use std::ffi::{CStr, c_char};

use choldiff_sweeps::{Plan, Settings};
use num_complex::{Complex32, Complex64};

use crate::arguments::{Arguments, Language};
use crate::info::Info;

pub fn version() -> &'static CStr {
    CStr::from_bytes_until_nul(concat!(env!("CARGO_PKG_VERSION"), "\0").as_bytes())
        .unwrap_or_default()
}

pub fn backend() -> &'static CStr {
    static NAME: [u8; 32] = {
        let (name, mut padded) = (choldiff_blas::BACKEND.name().as_bytes(), [0; 32]);
        padded.split_at_mut(name.len()).0.copy_from_slice(name);
        padded
    };
    CStr::from_bytes_until_nul(&NAME).unwrap_or_default()
}

pub fn block_size(args: &mut Arguments) -> Info {
    let name = if args.language == Language::C {
        let name = args.address::<c_char>();
        // SAFETY: the header says that a name which is not null is a C string.
        args.legal((!name.is_null()).then(|| unsafe { CStr::from_ptr(name) }))?.to_bytes()
    } else {
        args.list("dpotrf_rev".len())?
    };
    let is_sweep =
        |rest| [b"potrf_fwd", b"potrf_rev"].iter().any(|known| known.eq_ignore_ascii_case(rest));
    let (letter, _) = args.legal(name.split_first().filter(|(_, rest)| is_sweep(rest)))?;
    let plan_of = match letter.to_ascii_lowercase() {
        b's' => Plan::of_sweep::<f32>,
        b'd' => Plan::of_sweep::<f64>,
        b'c' => Plan::of_sweep::<Complex32>,
        b'z' => Plan::of_sweep::<Complex64>,
        _ => return Err(args.illegal()),
    };
    let plan = plan_of(Settings::default(), args.dimension()?);
    Ok(plan
        .blocking
        .block_size()
        .try_into()
        .unwrap_or(i64::MAX)
        .min(args.language.largest_integer()))
}

pub fn set_threads(args: &mut Arguments) -> Info {
    choldiff_sweeps::set_threads(args.up_to(usize::MAX)?);
    Ok(0)
}

pub fn threads(_: &mut Arguments) -> Info {
    Ok(choldiff_sweeps::threads() as i64)
}
