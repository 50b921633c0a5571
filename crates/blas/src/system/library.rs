//! A system backend's name and threads, which CBLAS has no standard calls for.

pub use vendor::{BACKEND, describe, kernel};

use std::sync::atomic::{AtomicI32, Ordering::Relaxed};

/// Sets the library's threads, for the whole process. 0 restores those it started with.
///
/// The `blas` backend cannot know how, and does nothing.
pub fn set_threads(threads: usize) {
    static INITIAL: AtomicI32 = AtomicI32::new(0);
    let _ = INITIAL.compare_exchange(0, vendor::get_threads().max(1), Relaxed, Relaxed);
    let threads = i32::try_from(threads).unwrap_or(i32::MAX);
    vendor::set_threads(if threads == 0 { INITIAL.load(Relaxed) } else { threads });
}

/// The library's own threads. The `blas` backend cannot know, and says 1.
pub fn threads() -> Option<usize> {
    Some(usize::try_from(vendor::get_threads()).unwrap_or(1).max(1))
}

#[cfg(feature = "openblas-system")]
mod vendor {
    use std::ffi::{CStr, c_char, c_int};

    use {blas_src as _, lapack_src as _, openblas_src as _};

    /// The backend in this build.
    pub const BACKEND: crate::Backend = crate::Backend::OpenBlas;

    // SAFETY: these are the signatures in OpenBLAS's cblas.h, and any argument is allowed.
    unsafe extern "C" {
        safe fn openblas_get_config() -> *const c_char;
        safe fn openblas_get_corename() -> *const c_char;
        #[link_name = "openblas_get_num_threads"]
        pub safe fn get_threads() -> c_int;
        #[link_name = "openblas_set_num_threads"]
        pub safe fn set_threads(threads: c_int);
    }

    /// The library, in its own words: its version, and the kernel in use.
    pub fn describe() -> String {
        // OpenBLAS rewrites one static buffer on each call, so it is asked once.
        static CONFIG: std::sync::LazyLock<String> = std::sync::LazyLock::new(|| {
            // SAFETY: the buffer ends with a NUL.
            unsafe { CStr::from_ptr(openblas_get_config()) }.to_string_lossy().into_owned()
        });
        CONFIG.clone()
    }

    /// The name of the kernel that the library chose.
    pub fn kernel() -> Option<String> {
        // SAFETY: the name is a static string.
        Some(unsafe { CStr::from_ptr(openblas_get_corename()) }.to_string_lossy().into_owned())
    }
}

#[cfg(feature = "intel-mkl")]
mod vendor {
    use std::ffi::{CStr, c_char, c_int};

    /// The backend in this build.
    pub const BACKEND: crate::Backend = crate::Backend::Mkl;

    /// `MKLVersion`, with room for what later releases add.
    #[repr(C)]
    struct Version {
        numbers: [c_int; 4],
        status_and_build: [*const c_char; 2],
        processor: *const c_char,
        rest: [usize; 8],
    }

    // SAFETY: these are the signatures in mkl_service.h, and any number of threads is allowed.
    unsafe extern "C" {
        fn MKL_Get_Version_String(buffer: *mut u8, len: c_int);
        fn MKL_Get_Version(version: *mut Version);
        #[link_name = "MKL_Get_Max_Threads"]
        pub safe fn get_threads() -> c_int;
        #[link_name = "MKL_Set_Num_Threads"]
        pub safe fn set_threads(threads: c_int);
    }

    /// The library, in its own words.
    pub fn describe() -> String {
        let mut buffer = [0; 256];
        // SAFETY: MKL writes no more than the length that it is given.
        unsafe { MKL_Get_Version_String(buffer.as_mut_ptr(), buffer.len() as c_int) };
        String::from_utf8_lossy(&buffer).trim_end_matches(['\0', ' ']).to_owned()
    }

    /// The processors that the code in use was written for.
    pub fn kernel() -> Option<String> {
        // SAFETY: the structure may be all zeros, and MKL points it at static strings.
        unsafe {
            let mut version = std::mem::zeroed();
            MKL_Get_Version(&mut version);
            let name = Some(version.processor).filter(|name| !name.is_null())?;
            Some(CStr::from_ptr(name).to_string_lossy().into_owned())
        }
    }
}

#[cfg(not(any(feature = "openblas-system", feature = "intel-mkl")))]
mod vendor {
    /// The backend in this build.
    pub const BACKEND: crate::Backend = crate::Backend::Other;

    pub fn get_threads() -> i32 {
        1
    }

    pub fn set_threads(_: i32) {}

    /// The kernel in use, which CBLAS does not tell.
    pub fn kernel() -> Option<String> {
        None
    }

    /// The library, as far as it is known.
    pub fn describe() -> String {
        "the application's CBLAS and LAPACK".to_owned()
    }
}
