//! Settings for the whole process, each tried in a process of its own.

use std::process::Command;

use choldiff::{Options, Routine};
use choldiff_harness::Rng;
use choldiff_harness::matrices::{random, random_factor};

use crate::common::Setup;

/// Runs a sweep under the settings in the environment, and prints what the library made of them.
#[test]
#[ignore = "the other tests here run it"]
fn report() {
    if let Ok(threads) = std::env::var("TEST_THREADS") {
        choldiff::set_threads(threads.parse().unwrap());
    }
    let rng = &mut Rng::with_seed(12);
    let (l, input) = (random_factor::<f64>(rng, 650), random(rng, (650, 650)));
    Setup::each(vec![Options::new()]).for_each(|setup| setup.check(&l, &input, &"settings"));
    for options in [Options::new(), Options::new().block_size(5)] {
        match options.blocking::<f64>(Routine::Reverse, 650) {
            Ok(blocking) => print!("<nb {}>", blocking.block_size()),
            Err(error) => print!("<{error}>"),
        }
    }
    println!("<threads {}><{}>", choldiff::threads(), choldiff::backend().simd);
}

fn assert_reports(variable: &str, value: &str, expected: &str) {
    assert_all_report(&[("RAYON_NUM_THREADS", "3"), (variable, value)], expected);
}

fn assert_all_report(variables: &[(&str, &str)], expected: &str) {
    let mut test = Command::new(std::env::current_exe().unwrap());
    test.args(["settings::report", "--exact", "--ignored", "--nocapture"]);
    for library in ["CHOLDIFF", "RAYON", "OMP"] {
        test.env_remove(format!("{library}_NUM_THREADS"));
    }
    let output = test.envs(variables.iter().copied()).output().unwrap();
    let text = String::from_utf8_lossy(&output.stdout) + String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && text.contains(expected), "{text}");
}

#[test]
fn the_variable_sets_the_block_size_and_an_argument_wins() {
    assert_reports("CHOLDIFF_NB", "37", "<nb 37><nb 5>");
}

#[test]
fn a_malformed_variable_is_reported_by_the_query_and_harms_no_sweep() {
    for value in ["0", "-4", "lots"] {
        assert_reports(
            "CHOLDIFF_NB",
            value,
            &format!("<CHOLDIFF_NB is `{value}` but must be a positive integer><nb 5>"),
        );
    }
}

#[test]
fn the_variable_caps_the_instruction_set() {
    assert_reports("CHOLDIFF_SIMD", "portable", "<portable>");
    let widest = choldiff_sweeps::Level::available().next().unwrap().name();
    assert_reports("CHOLDIFF_SIMD", "fastest", &format!("<{widest}>"));
    assert_reports("CHOLDIFF_SIMD", "avx2", &format!("<{}>", widest.replace("AVX-512", "AVX2")));
}

#[test]
fn the_threads_can_be_set() {
    assert_reports("TEST_THREADS", "1", "<threads 1>");
    let adjustable = choldiff::backend().name != "blas";
    assert_reports("TEST_THREADS", "2", if adjustable { "<threads 2>" } else { "<threads 1>" });
}

#[test]
fn the_most_specific_variable_sets_the_threads() {
    let [own, rayon, omp] = ["CHOLDIFF_NUM_THREADS", "RAYON_NUM_THREADS", "OMP_NUM_THREADS"];
    assert_all_report(&[(own, "1"), (rayon, "3")], "<threads 1>");
    if choldiff::backend().name == "embedded" {
        let cores = std::thread::available_parallelism().unwrap().get();
        for (variables, threads) in [
            (&[(omp, "1")][..], 1),
            (&[(omp, "1,4")], 1),
            (&[(omp, "many")], cores),
            (&[(omp, "1"), (rayon, "3")], 3),
            (&[(omp, "1"), (own, "3")], 3),
            (&[(omp, "1"), ("TEST_THREADS", "2")], cores.min(2)),
        ] {
            assert_all_report(variables, &format!("<threads {threads}>"));
        }
    }
}

/// Debian's alternatives can put another library behind the name that was linked.
#[test]
#[cfg(target_os = "linux")]
fn the_chosen_library_is_the_one_that_is_loaded() {
    choldiff::Factor::new(&ndarray::Array2::<f64>::eye(600), choldiff::Uplo::Lower).unwrap();
    let maps = std::fs::read_to_string("/proc/self/maps").unwrap();
    let loaded = ["libopenblas", "libmkl_core"].map(|name| maps.contains(name));
    match choldiff::backend().name {
        "openblas-system" => assert_eq!(loaded, [true, false]),
        "intel-mkl" => assert_eq!(loaded, [false, true]),
        "blas" if std::env::var_os("CHOLDIFF_EXPECT_REFERENCE").is_some() => {
            assert_eq!(loaded, [false, false]);
            assert!(maps.contains("/blas/libblas.so") && maps.contains("/lapack/liblapack.so"));
        }
        // The tests against ndarray-linalg link a LAPACK. `ci/test` runs those on the other backends.
        "embedded" if !cfg!(feature = "ndarray-linalg") => assert_eq!(loaded, [false, false]),
        _ => {}
    }
}
