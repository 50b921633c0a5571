//! Checks the choice of backend, and finds the system libraries that it needs.
//!
//! The crates above this one read three values, as `DEP_CHOLDIFF_BLAS_0_1_…`: `LINK_LINE`, which links
//! the same libraries from C; `RPATH`, where they are at run time; and `PROGRAM_FLAG`, with which a
//! Rust program loads them all from there.

use std::env;
use std::path::{Path, PathBuf};

/// The words of a link line, or why there is none.
type Found = Result<Vec<String>, String>;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let found = match (cfg!(feature = "openblas-system"), cfg!(feature = "intel-mkl")) {
        _ if env::var_os("DOCS_RS").is_some() => Ok(Vec::new()),
        (true, true) => {
            Err("the features `openblas-system` and `intel-mkl` conflict: choose one".into())
        }
        (true, false) => openblas(),
        (false, true) => mkl(),
        _ if cfg!(feature = "blas") => given(),
        _ if cfg!(feature = "embedded") => Ok(Vec::new()),
        _ => Err(
            "no backend is chosen: turn on `embedded`, `openblas-system`, `intel-mkl` or `blas`"
                .into(),
        ),
    };
    if let Err(message) = found.and_then(|words| link(&words)) {
        println!("cargo::error=choldiff: {message}");
    }
}

fn variable(name: &str) -> Option<String> {
    println!("cargo::rerun-if-env-changed={name}");
    env::var(name).ok().filter(|value| !value.trim().is_empty())
}

fn link(words: &[String]) -> Result<(), String> {
    let mut folders = Vec::new();
    for word in words {
        let path = Path::new(word);
        if let Some(folder) = word.strip_prefix("-L") {
            folders.push(folder);
        } else if let Some(name) = word.strip_prefix("-l:") {
            println!("cargo::rustc-link-lib=dylib:+verbatim={name}");
        } else if let Some(name) = word.strip_prefix("-l") {
            println!("cargo::rustc-link-lib={name}");
        } else if !word.starts_with('-') {
            let folder = path
                .parent()
                .and_then(Path::to_str)
                .filter(|_| path.is_absolute() && path.is_file());
            folders.push(
                folder.ok_or(format!(
                    "`{word}` on the link line is not the full path of a library"
                ))?,
            );
            println!(
                "cargo::rustc-link-lib=dylib:+verbatim={}",
                path.file_name().unwrap_or_default().display()
            );
        }
    }
    folders.iter().for_each(|folder| println!("cargo::rustc-link-search=native={folder}"));
    println!("cargo::metadata=link_line={}", words.join(" "));
    // OpenBLAS is left to the system's own search, so that the system can swap its builds.
    if !cfg!(feature = "openblas-system")
        && !folders.is_empty()
        && env::var_os("CARGO_CFG_UNIX").is_some()
    {
        println!("cargo::metadata=rpath={}", folders.join(":"));
        let flag = format!("-Wl,-rpath,{}{}", folders.join(":"), all_needed(words));
        println!("cargo::metadata=program_flag={flag}");
        println!("cargo::rustc-link-arg={flag}");
    }
    Ok(())
}

/// The linker drops a LAPACK that only LAPACKE calls, and LAPACKE then loads the system's own.
fn all_needed(words: &[String]) -> String {
    if !env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux") {
        return String::new();
    }
    let libraries = words.iter().filter(|word| word.starts_with("-l") || !word.starts_with('-'));
    let list: String = libraries.flat_map(|word| [",", word]).collect();
    format!(",--push-state,--no-as-needed{list},--pop-state")
}

const LP64_ONLY: &str =
    "choldiff calls the usual 32-bit (LP64) interface. Link that, or use the embedded backend";

/// `BLAS_LIBS`, or nothing if the application links its own libraries.
fn given() -> Found {
    let line = variable("BLAS_LIBS").unwrap_or_default();
    let is_ilp64 = |word: &&str| {
        let name = word.rsplit('/').next().unwrap_or_default().to_lowercase();
        !word.starts_with("-L")
            && ["ilp64", "blas64", "blas_64", "lapack64", "lapacke64", "blis64"]
                .iter()
                .any(|mark| name.contains(mark))
    };
    match line.split_whitespace().find(is_ilp64) {
        Some(word) => {
            Err(format!("`{word}` in BLAS_LIBS has 64-bit integers (ILP64); {LP64_ONLY}"))
        }
        None => Ok(line.split_whitespace().map(str::to_owned).collect()),
    }
}

/// The folders and the link line that pkg-config gives for `package`.
fn pkg_config(package: &str) -> Option<(Vec<PathBuf>, Vec<String>)> {
    let library = pkg_config::Config::new()
        .cargo_metadata(false)
        .print_system_libs(false)
        .probe(package)
        .ok()?;
    let folders = library.link_paths.iter().map(|folder| format!("-L{}", folder.display()));
    let words = folders.chain(library.libs.iter().map(|name| format!("-l{name}"))).collect();
    Some((
        pkg_config::get_variable(package, "libdir").into_iter().map(PathBuf::from).collect(),
        words,
    ))
}

/// openblas-src links OpenBLAS too, but leaves a missing library for the linker to report.
fn openblas() -> Found {
    let Some((folders, words)) = pkg_config("openblas") else {
        // Elsewhere openblas-src has other ways to find it.
        let linux = env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux");
        let message = "pkg-config does not find OpenBLAS: install `libopenblas-dev`, `liblapacke-dev` and `pkg-config`, or set PKG_CONFIG_PATH";
        return if linux { Err(message.into()) } else { Ok(Vec::new()) };
    };
    let config = pkg_config::get_variable("openblas", "openblas_config").unwrap_or_default();
    if config.contains("64BITINT=1") {
        return Err(format!("this OpenBLAS has 64-bit integers (ILP64); {LP64_ONLY}"));
    }
    // Debian builds OpenBLAS without LAPACKE. Elsewhere it is usually inside.
    if !config.contains("NO_LAPACKE=1") {
        return Ok(words);
    }
    let missing = format!(
        "the OpenBLAS in {folders:?} has no LAPACKE, and pkg-config finds none: install `liblapacke-dev`"
    );
    Ok([pkg_config("lapacke").ok_or(missing)?.1, words].concat())
}

/// `mkl_rt`, by its full name: PyPI's MKL has no unversioned link.
fn mkl() -> Found {
    let folders = match variable("MKLROOT") {
        Some(root) => ["lib", "lib/intel64"].map(|folder| Path::new(&root).join(folder)).to_vec(),
        None => pkg_config("mkl-sdl").unwrap_or_default().0,
    };
    let files = folders
        .iter()
        .filter_map(|folder| folder.canonicalize().ok()?.read_dir().ok())
        .flatten()
        .flatten();
    let is_runtime = |name: &str| {
        ["libmkl_rt.so", "libmkl_rt.dylib", "mkl_rt.lib"]
            .iter()
            .any(|start| name.starts_with(start))
    };
    let library = files
        .filter(|file| file.file_name().to_str().is_some_and(is_runtime))
        .map(|file| file.path())
        .min();
    let missing = "MKL's `mkl_rt` is not under MKLROOT, or known to pkg-config as `mkl-sdl`: run `pip install mkl-devel` and set MKLROOT to that Python's prefix";
    Ok(vec![library.ok_or(missing)?.display().to_string()])
}
