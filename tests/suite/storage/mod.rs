//! Each storage scheme. All of them go through `table`, which checks every rule.

mod banded;
mod batches;
mod block_tridiagonal;
mod dense;
pub mod reference;
#[cfg(feature = "sparse")]
mod sparse;
#[cfg(feature = "sparse")]
mod sparse_input;
mod table;

/// A module with a test of each scheme, for every type, on those of its matrices that have `$orders`.
macro_rules! every_rule_agrees {
    ($module:ident, $orders:expr) => {
        mod $module {
            every_rule_agrees!(@scheme dense, $orders);
            every_rule_agrees!(@scheme banded, $orders);
            every_rule_agrees!(@scheme block_tridiagonal, $orders);
            #[cfg(feature = "sparse")]
            every_rule_agrees!(@scheme sparse, $orders);
        }
    };
    (@scheme $scheme:ident, $orders:expr) => {
        #[test]
        fn $scheme() {
            use super::$scheme::rules_agree;
            choldiff_harness::for_each_type!(rules_agree(&$orders));
        }
    };
}

// The small ones are quick enough for the portable kernels, and for emulation.
every_rule_agrees!(small, (0..66));
every_rule_agrees!(large, (66..usize::MAX));
