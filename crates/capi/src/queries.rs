//! The version, the backend, the block size and the threads.

use std::ffi::{CStr, CString, c_char};
use std::sync::LazyLock;

use choldiff_sweeps::{Method, Routine, ilaenv};
use num_complex::{Complex32, Complex64};

use crate::arguments::{guarded, require};

// SAFETY, for each name here: the prefix `choldiff_` is this library's alone.
#[unsafe(no_mangle)]
extern "C" fn choldiff_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

#[unsafe(no_mangle)]
extern "C" fn choldiff_backend() -> *const c_char {
    static NAME: LazyLock<CString> =
        LazyLock::new(|| CString::new(choldiff_blas::BACKEND.name()).unwrap_or_default());
    NAME.as_ptr()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn choldiff_block_size(name: *const c_char, n: i64) -> i64 {
    guarded(|| {
        require(!name.is_null(), 1)?;
        // SAFETY: the caller gives a C string.
        let (letter, rest) = unsafe { CStr::from_ptr(name) }.to_bytes().split_first().ok_or(-1)?;
        let query = match letter.to_ascii_lowercase() {
            b's' => ilaenv::<f32>,
            b'd' => ilaenv::<f64>,
            b'c' => ilaenv::<Complex32>,
            b'z' => ilaenv::<Complex64>,
            _ => return Err(-1),
        };
        let routines = [(b"potrf_fwd", Routine::Forward), (b"potrf_rev", Routine::Reverse)];
        let (_, routine) =
            routines.into_iter().find(|known| known.0.eq_ignore_ascii_case(rest)).ok_or(-1)?;
        require((0..=i32::MAX.into()).contains(&n), 2)?;
        Ok(i64::try_from(query(routine, Method::Automatic, n as usize, None).block_size())
            .unwrap_or(i64::MAX))
    })
}

#[unsafe(no_mangle)]
extern "C" fn choldiff_set_threads(threads: i64) -> i64 {
    guarded(|| {
        choldiff_blas::set_threads(usize::try_from(threads).or(Err(-1))?);
        Ok(0)
    })
}

#[unsafe(no_mangle)]
extern "C" fn choldiff_threads() -> i64 {
    guarded(|| Ok(choldiff_blas::threads() as i64))
}
