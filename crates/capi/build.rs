//! Tells packaging/build, through cargo's JSON messages, how to link the BLAS from C.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let mut line = std::env::var("DEP_CHOLDIFF_BLAS_0_1_LINK_LINE").unwrap_or_default();
    if let Ok(folders) = std::env::var("DEP_CHOLDIFF_BLAS_0_1_RPATH") {
        println!("cargo::rustc-link-arg=-Wl,-rpath,{folders}");
        line = format!("{line} -Wl,-rpath,{folders}");
    }
    println!("cargo::rustc-env=CHOLDIFF_LINK_LINE={line}");
}
