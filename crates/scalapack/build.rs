//! Finds ScaLAPACK, and tells packaging/build, through cargo's JSON messages, how to link it.

use std::env;

fn link_line() -> Option<String> {
    println!("cargo::rerun-if-env-changed=SCALAPACK_LIBS");
    if let Some(line) = env::var("SCALAPACK_LIBS").ok().filter(|line| !line.trim().is_empty()) {
        return Some(line);
    }
    let mut config = pkg_config::Config::new();
    config.cargo_metadata(false).print_system_libs(false);
    let names = ["scalapack-openmpi", "scalapack-mpich", "scalapack"];
    let library = names.into_iter().find_map(|name| config.probe(name).ok())?;
    let folders = library.link_paths.iter().map(|folder| format!("-L{}", folder.display()));
    Some(
        folders
            .chain(library.libs.iter().map(|name| format!("-l{name}")))
            .collect::<Vec<_>>()
            .join(" "),
    )
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if let Ok(folders) = env::var("DEP_CHOLDIFF_BLAS_0_1_RPATH") {
        println!("cargo::rustc-link-arg=-Wl,-rpath,{folders}");
    }
    // docs.rs has no ScaLAPACK, and links nothing.
    if cfg!(feature = "scalapack") && env::var_os("DOCS_RS").is_none() {
        let Some(line) = link_line() else {
            return println!(
                "cargo::error=choldiff: pkg-config does not find ScaLAPACK: install \
                 `libscalapack-openmpi-dev`, or give its -L and -l flags in SCALAPACK_LIBS"
            );
        };
        println!("cargo::rustc-flags={line}");
        // The folders that are searched now are searched at run time too.
        let folders = line.split_whitespace().filter_map(|word| word.strip_prefix("-L"));
        let rpaths: Vec<_> = folders.map(|folder| format!("-Wl,-rpath,{folder}")).collect();
        rpaths.iter().for_each(|flag| println!("cargo::rustc-link-arg={flag}"));
        println!("cargo::rustc-env=CHOLDIFF_SCALAPACK_LINE={line} {}", rpaths.join(" "));
    }
}
