//! What `info`, `bench` and `tune` say. No time is asserted.

use crate::common::Folder;

const QUICK: &str = "bench --sizes 8,20 --seconds 0 --rounds 1";

#[test]
fn info_names_the_backend_and_obeys_the_environment() {
    let folder = Folder::new();
    let backend = choldiff::backend();
    let out = folder.ok("info");
    assert!(
        [backend.name, &backend.library, backend.simd].iter().all(|x| out.contains(x)),
        "{out}"
    );
    let with = |nb| folder.command("info").env("CHOLDIFF_NB", nb).output().unwrap();
    assert!(String::from_utf8_lossy(&with("24").stdout).contains("24 / 24"));
    assert_eq!(with("many").status.code(), Some(2));
}

#[test]
fn bench_has_a_row_for_each_choice_and_its_figures_agree() {
    let ran =
        Folder::new().run(&format!("{QUICK} --methods automatic,symbolic --types f32,c64 --csv"));
    assert_eq!((ran.out.lines().count(), ran.err.as_str()), (1 + 2 * 2 * 2 * 2, ""));
    for row in csv::Reader::from_reader(ran.out.as_bytes()).records().map(Result::unwrap) {
        let [n, seconds, gflops] = [7, 8, 9].map(|k| row[k].parse::<f64>().unwrap());
        let flops = n.powi(3) * if &row[2] == "c64" { 8.0 / 3.0 } else { 2.0 / 3.0 };
        assert!((gflops * 1e9 * seconds / flops - 1.0).abs() < 1e-12, "{row:?}");
    }
}

#[test]
fn saved_runs_are_overlaid_and_labels_stay_text() {
    let folder = Folder::new();
    folder.ok(&format!("{QUICK} --label =SUM(A1)<b>&\"x\",y -o first.csv"));
    assert!(folder.read("first.csv").contains("\n\"'=SUM(A1)<b>&\"\"x\"\",y\","));
    assert_eq!(folder.ok("bench --no-run --csv --overlay first.csv"), folder.read("first.csv"));

    folder.ok(&format!("{QUICK} --label second -o both.svg -o both.txt --overlay first.csv"));
    let plot = folder.read("both.svg");
    assert!(
        plot.contains("=SUM(A1)&lt;b&gt;&amp;")
            && plot.contains("second: automatic")
            && !plot.contains("<b>")
    );
    assert_eq!(folder.read("both.txt").matches("reverse").count(), 4);
    folder.refused("bench --no-run --overlay sigma.csv", &["sigma.csv", "no saved run"]);
}

#[test]
fn a_saved_run_of_the_first_format_opens() {
    let saved = "label,backend,type,uplo,method,mode,threads,n,seconds,gflops,potrf_multiple,gemm_fraction\n\
                 mine,some BLAS,f64,lower,automatic,reverse,1,500,0.001,83.3,1.5,0.9\n";
    let folder = Folder::new();
    for file in [saved.to_owned(), saved.replace(',', ";").replace('.', ",")] {
        assert_eq!(
            folder.write("old.csv", file).ok("bench --no-run --csv --overlay old.csv"),
            saved
        );
    }
}

#[test]
fn a_guessed_code_page_is_reported() {
    let folder = Folder::new();
    let saved = folder.ok(&format!("{QUICK} --label Größe --csv"));
    folder.write("old.csv", saved.chars().map(|c| c as u8).collect::<Vec<_>>());
    let ran = folder.run("bench --no-run --overlay old.csv");
    assert!(ran.out.contains("Größe") && ran.err.contains("Windows-1252"), "{ran:?}");
}

#[test]
fn the_papers_table_has_its_published_ratios() {
    let out = Folder::new().ok("bench --paper --max-size 500 --seconds 0");
    let published =
        |work: &str| out.lines().find(|line| line.starts_with(work)).unwrap().rsplit(' ').next();
    assert_eq!(
        [published("symbolic reverse"), published("blocked reverse")],
        [Some("4.6"), Some("2.6")]
    );
}

#[test]
fn tune_gives_advice() {
    let out = Folder::new().ok("tune --size 64 --candidates 8,16 --seconds 0");
    assert!(out.contains("KiB; products have a depth of"), "{out}");
    assert!(out.contains("export CHOLDIFF_NB=") || out.contains("within noise"), "{out}");
}
