//! Chooses the backend, and finds the system libraries that it needs.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if !cfg!(any(feature = "embedded", feature = "blas")) {
        fail(
            "no backend is chosen: turn on one of the features `embedded`, `openblas-system` or `blas`",
        );
    }
    #[cfg(feature = "openblas-system")]
    openblas();
}

fn fail(message: &str) {
    println!("cargo::error=choldiff: {message}");
}

/// openblas-src links OpenBLAS itself, but leaves a missing library to the linker to report.
#[cfg(feature = "openblas-system")]
fn openblas() {
    let linux = std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux");
    if !linux || std::env::var_os("DOCS_RS").is_some() {
        return;
    }
    let Ok(openblas) = pkg_config::Config::new().cargo_metadata(false).probe("openblas") else {
        return fail(
            "pkg-config does not find OpenBLAS: install `libopenblas-dev` and `pkg-config`, or set PKG_CONFIG_PATH",
        );
    };
    let config = pkg_config::get_variable("openblas", "openblas_config").unwrap_or_default();
    // Debian builds OpenBLAS without LAPACKE. Elsewhere it is usually inside.
    let has_lapacke = openblas.link_paths.iter().any(|dir| {
        let name = b"LAPACKE_dpotrf_work";
        std::fs::read(dir.join("libopenblas.so"))
            .is_ok_and(|library| library.windows(name.len()).any(|w| w == name))
    });
    if config.contains("USE64BITINT=1") || config.contains("USE_64BITINT=1") {
        fail("this OpenBLAS has 64-bit integers; choldiff needs the usual 32-bit (LP64) build");
    } else if !has_lapacke && pkg_config::probe_library("lapacke").is_err() {
        fail("this OpenBLAS has no LAPACKE, and pkg-config finds none: install `liblapacke-dev`");
    }
}
