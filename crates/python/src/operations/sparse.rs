//! The operations that read a sparse matrix's own entries. The others see only its tree.

use choldiff_sparse::{Entries, FactorColumns, Tree};
use choldiff_sweeps::rules::Gradient;
use choldiff_sweeps::storage::Storage;
use choldiff_sweeps::{Passes, Scalar, Step};
use ndarray::ArrayViewMut2;

use super::attributes::Request;
use super::batch::Member;
use super::factors::jittered;
use super::failures::{spoil_factor, status_of};
use super::list::Operation;
use super::sweeps::Triangles;
use crate::failure::{Failure, Result};

const NOT_OURS: &str = "the integers do not describe this sparse pattern";

/// The tree in these integers. Only their number is checked: docs/architecture.md says what that promises.
pub fn tree_of(request: Request, integers: &[u32]) -> Result<Tree<'_>> {
    let is_alike = |tree: &Tree| (tree.order(), tree.shape().0) == (request.order, request.values);
    Tree::new(integers).filter(is_alike).ok_or(Failure::Operands(NOT_OURS))
}

fn values<T>(a: ArrayViewMut2<'_, T>) -> Result<&mut [T]> {
    a.into_slice().ok_or(Failure::Operands("a sparse result must be contiguous"))
}

pub fn apply<T: Scalar>(tree: Tree, integers: &[u32], member: Member) -> Result {
    let (request, entries) = (member.batch.request(), Entries::new(integers));
    let (first, given) = (member.operand::<T>(0), || member.list::<T>(0));
    let columns = || {
        let columns =
            FactorColumns::new(tree, integers).filter(|own| own.size() == request.entries);
        columns.ok_or(Failure::Operands(NOT_OURS))
    };
    match request.operation {
        Operation::Factor => {
            let (mut l, is_finite) = (member.zeros(0), || Passes::is_all_finite(first));
            entries.scatter(Gradient::Triangle, given()?, values(l.view_mut())?)?;
            let status =
                status_of(tree.step(member.batch.settings, Step::Factor, &[], l.view_mut()))?;
            member.filled(1, status);
            if status != 0 {
                spoil_factor(member.batch, tree, status, is_finite, l);
            }
        }
        Operation::Jittered => {
            let given = given()?;
            jittered::<T>(tree, member, &mut |l| entries.load(given, l))?;
        }
        Operation::Scatter => entries.scatter(request.form, given()?, values(member.zeros(0))?)?,
        Operation::Gather => {
            let (given, to) = (given()?, values(member.result(0))?);
            to.iter_mut().zip(entries.gather(request.form, given)).for_each(|(to, x)| *to = x);
        }
        Operation::GatherEntries => columns()?.gather(given()?, values(member.result(0))?),
        Operation::ScatterEntries => columns()?.scatter(given()?, values(member.zeros(0))?),
        Operation::Matmul => entries.multiply(given()?, member.operand(1), member.zeros(0)),
        Operation::MatmulOuter => entries.outer(first, member.operand(1), values(member.zeros(0))?),
        _ => Triangles { storage: tree, member }.apply_rule::<T>()?,
    }
    Ok(())
}
