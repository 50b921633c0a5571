//! Lets the command find the BLAS when it runs.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if let Ok(flag) = std::env::var("DEP_CHOLDIFF_BLAS_0_1_PROGRAM_FLAG") {
        println!("cargo::rustc-link-arg={flag}");
    }
}
