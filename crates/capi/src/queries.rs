//! The version, the backend, the block size and the threads.

use std::ffi::{CStr, c_char};

use choldiff_sweeps::{Plan, Settings};
use num_complex::{Complex32, Complex64};

use crate::arguments::{guarded, require};

// SAFETY, for each name here: the prefix `choldiff_` is this library's alone.
#[unsafe(no_mangle)]
extern "C" fn choldiff_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

#[unsafe(no_mangle)]
extern "C" fn choldiff_backend() -> *const c_char {
    static NAME: [u8; 32] = {
        let (name, mut padded) = (choldiff_blas::BACKEND.name().as_bytes(), [0; 32]);
        padded.split_at_mut(name.len()).0.copy_from_slice(name);
        padded
    };
    NAME.as_ptr().cast()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn choldiff_block_size(name: *const c_char, n: i64) -> i64 {
    guarded(|| {
        require(!name.is_null(), 1)?;
        // SAFETY: the caller gives a C string.
        let (letter, rest) = unsafe { CStr::from_ptr(name) }.to_bytes().split_first().ok_or(-1)?;
        let query = match letter.to_ascii_lowercase() {
            b's' => Plan::of_sweep::<f32>,
            b'd' => Plan::of_sweep::<f64>,
            b'c' => Plan::of_sweep::<Complex32>,
            b'z' => Plan::of_sweep::<Complex64>,
            _ => return Err(-1),
        };
        require(
            [b"potrf_fwd", b"potrf_rev"].iter().any(|known| known.eq_ignore_ascii_case(rest)),
            1,
        )?;
        require((0..=i32::MAX.into()).contains(&n), 2)?;
        Ok(i64::try_from(query(Settings::default(), n as usize).blocking.block_size())
            .unwrap_or(i64::MAX))
    })
}

#[unsafe(no_mangle)]
extern "C" fn choldiff_set_threads(threads: i64) -> i64 {
    guarded(|| {
        choldiff_sweeps::set_threads(usize::try_from(threads).or(Err(-1))?);
        Ok(0)
    })
}

#[unsafe(no_mangle)]
extern "C" fn choldiff_threads() -> i64 {
    guarded(|| Ok(choldiff_sweeps::threads() as i64))
}
