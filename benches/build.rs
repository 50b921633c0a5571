//! Lets this package's tests, benchmarks and examples find the BLAS when they run.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if let Ok(folders) = std::env::var("DEP_CHOLDIFF_BLAS_0_1_RPATH") {
        println!("cargo::rustc-link-arg=-Wl,-rpath,{folders}");
    }
}
