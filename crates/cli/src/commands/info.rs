//! `choldiff info`.

use anyhow::Result;
use choldiff::{Options, Routine};
use clap::ValueEnum;

use crate::choices::{Element, Type, for_type, name};
use crate::output::{print, table};

const SIZES: [usize; 3] = [100, 1000, 4000];

/// The bits in the widest arithmetic of a kernel or SIMD level, by the words in its name.
/// AVX without AVX2 counts as narrower than it, because OpenBLAS then fuses no multiply-add.
fn width(kernel: &str) -> Option<usize> {
    let kernel = kernel.to_lowercase();
    let names: [(usize, &[&str]); 3] = [
        (512, &["avx-512", "avx512", "skylakex", "cooperlake", "sapphirerapids"]),
        (256, &["avx2", "haswell", "zen", "excavator"]),
        (
            128,
            &[
                "avx",
                "sse",
                "sandybridge",
                "nehalem",
                "core2",
                "prescott",
                "katmai",
                "atom",
                "barcelona",
                "bulldozer",
                "piledriver",
                "steamroller",
                "penryn",
                "dunnington",
                "opteron",
                "bobcat",
                "nano",
            ],
        ),
    ];
    names.iter().find(|(_, names)| names.iter().any(|name| kernel.contains(name))).map(|x| x.0)
}

/// What to tell a user whose BLAS runs `kernel` on a processor that has `simd`.
fn warning(kernel: &str, simd: &str) -> Option<String> {
    if kernel == "Intel(R) Architecture processors" && width(simd) == Some(512) {
        return Some(format!(
            "MKL names no kernel for this processor, and may not use its {simd}. Compare with `choldiff bench`."
        ));
    }
    if width(kernel)? >= width(simd)? {
        return None;
    }
    let cause = ["OPENBLAS_CORETYPE", "MKL_ENABLE_INSTRUCTIONS", "MKL_CBWR"]
        .into_iter()
        .find(|variable| std::env::var_os(variable).is_some())
        .map_or("A newer release may know this processor".into(), |x| {
            format!("{x} is set: unset it")
        });
    Some(format!("the BLAS runs a narrower kernel than this processor's {simd} allows. {cause}."))
}

fn blocking<T: Element>(routine: Routine, n: usize) -> Result<String> {
    let blocking = Options::new().blocking::<T>(routine, n)?;
    Ok(format!("{} / {}", blocking.block_size(), blocking.crossover()))
}

pub fn run() -> Result<()> {
    let (backend, kernel) = (choldiff::backend(), choldiff_blas::kernel());
    let mut text = format!(
        "choldiff     {}\nbackend      {}\nlibrary      {}\nBLAS kernel  {}\nSIMD level   {}\nthreads      {}\n",
        env!("CARGO_PKG_VERSION"),
        backend.name,
        backend.library,
        kernel.as_deref().unwrap_or(if backend.name == "embedded" { "none" } else { "unknown" }),
        backend.simd,
        choldiff::threads(),
    );
    if let Some(warning) = kernel.and_then(|kernel| warning(&kernel, backend.simd)) {
        text += &format!("warning      {warning}\n");
    }
    if let Some(value) = choldiff_sweeps::Level::unknown_cap() {
        text += &format!(
            "warning      CHOLDIFF_SIMD is `{value}`, and is passed over: it must be avx512, avx2, neon or portable.\n"
        );
    }
    let mut rows = Vec::new();
    for kind in Type::value_variants() {
        for (mode, routine) in [("forward", Routine::Forward), ("reverse", Routine::Reverse)] {
            let cells = SIZES.map(|n| for_type!(kind, blocking)(routine, n));
            rows.push(
                [Ok(format!("{} {mode}", name(kind)))]
                    .into_iter()
                    .chain(cells)
                    .collect::<Result<_>>()?,
            );
        }
    }
    let [small, middle, large] = SIZES.map(|n| format!("n = {n}"));
    print(text + "\n" + &table(&["block size / crossover", &small, &middle, &large], 1, rows))
}

#[test]
fn only_a_kernel_known_to_be_narrower_is_warned_of() {
    let mkl = "Intel(R) Advanced Vector Extensions 2 (Intel(R) AVX2) enabled processors";
    for (kernel, simd) in [
        ("Haswell", "AVX-512"),
        ("Prescott", "AVX2"),
        (mkl, "AVX-512"),
        ("Intel(R) Architecture processors", "AVX-512"),
    ] {
        assert!(warning(kernel, simd).is_some_and(|text| text.contains(simd)));
    }
    for (kernel, simd) in
        [("Zen", "AVX2"), ("Cooperlake", "AVX-512"), ("neoversen1", "NEON"), ("New", "AVX2")]
    {
        assert_eq!(warning(kernel, simd), None);
    }
}
