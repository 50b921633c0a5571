//! The embedded backend's name.

use crate::Backend;

/// The backend in this build.
pub const BACKEND: Backend = Backend::Embedded;

/// The library, in its own words where it has them.
pub fn describe() -> String {
    "faer 0.24".to_owned()
}

/// The instruction set that faer's products choose on this processor.
pub fn kernel() -> Option<String> {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx512f") {
        return Some("AVX-512".to_owned());
    } else if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma") {
        return Some("AVX2".to_owned());
    }
    None
}

/// Does nothing: faer runs on the thread that calls it.
pub fn set_threads(_: usize) {}

/// The library's own threads, of which faer is given none.
pub fn threads() -> Option<usize> {
    None
}
