//! The operations that read a sparse matrix's own entries. The others see only its tree.

use choldiff_sparse::{Entries, FactorColumns, Tree};
use choldiff_sweeps::rules::Gradient;
use choldiff_sweeps::storage::Storage;
use choldiff_sweeps::{Scalar, Step};
use ndarray::ArrayViewMut2;

use super::batch::Member;
use super::failures::{spoil_factor, status_of};
use super::list::Operation;
use super::sweeps::Triangles;
use crate::failure::{Failure, Result, require};

const NOT_OURS: &str = "the integers do not describe this sparse pattern";

/// The tree of one matrix, and the words that follow it.
pub fn tree_of(member: Member<'_>) -> Result<(Tree<'_>, &[u32])> {
    let (shapes, last) = (member.batch.shapes, member.batch.request().operation.operands().len());
    let tree = Tree::new(member.list(last)?).ok_or(Failure::Operands(NOT_OURS))?;
    let is_counted =
        matches!(shapes.request.operation, Operation::GatherEntries | Operation::ScatterEntries);
    require(tree.shape() == shapes.triangle && (is_counted || tree.order() == shapes.n), NOT_OURS)?;
    Ok((tree, member.list(last + 1)?))
}

fn values<T>(a: ArrayViewMut2<'_, T>) -> Result<&mut [T]> {
    a.into_slice().ok_or(Failure::Operands("a sparse result must be contiguous"))
}

pub fn apply<T: Scalar>(tree: Tree, words: &[u32], member: Member) -> Result {
    let (request, entries) = (member.batch.request(), Entries::new(words));
    let (first, given) = (member.operand::<T>(0), || member.list::<T>(0));
    let columns = || {
        let columns = FactorColumns::new(tree, words)
            .filter(|columns| columns.size() == member.batch.shapes.n);
        columns.ok_or(Failure::Operands(NOT_OURS))
    };
    match request.operation {
        Operation::Factor => {
            let mut l = member.zeros(0);
            entries.scatter(Gradient::Triangle, given()?, values(l.view_mut())?)?;
            let status =
                status_of(tree.step(member.batch.settings, Step::Factor, &[], l.view_mut()))?;
            member.filled(1, status);
            if status != 0 {
                spoil_factor(
                    member.batch,
                    tree,
                    status,
                    || choldiff_sweeps::Passes::is_all_finite(first),
                    l,
                );
            }
        }
        Operation::Scatter => {
            entries.scatter(request.gradient(), given()?, values(member.zeros(0))?)?
        }
        Operation::Gather => {
            let (given, to) = (given()?, values(member.result(0))?);
            to.iter_mut()
                .zip(entries.gather(request.gradient(), given))
                .for_each(|(to, x)| *to = x);
        }
        Operation::GatherEntries => columns()?.gather(given()?, values(member.result(0))?),
        Operation::ScatterEntries => columns()?.scatter(given()?, values(member.zeros(0))?),
        Operation::Matmul => entries.multiply(given()?, member.operand(1), member.zeros(0)),
        Operation::MatmulOuter => entries.outer(first, member.operand(1), values(member.zeros(0))?),
        _ => Triangles { storage: tree, member }.apply_rule::<T>()?,
    }
    Ok(())
}
