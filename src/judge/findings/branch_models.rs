//! The wrong ways to make one answer from the minutes of all branches.

use super::evidence::BranchModel;

/// Each with its answer for the branches' minutes, or `None` if it leaves no branch to answer for.
pub type Pick = fn(&[usize]) -> Option<usize>;
pub const BRANCH_MODELS: [(BranchModel, Pick); 6] = [
    (BranchModel::First, |minutes| minutes.first().copied()),
    (BranchModel::Last, |minutes| minutes.last().copied()),
    (BranchModel::Least, |minutes| minutes.iter().min().copied()),
    (BranchModel::Sum, |minutes| Some(minutes.iter().sum())),
    (BranchModel::SkipsFirst, |minutes| minutes.iter().skip(1).max().copied()),
    (BranchModel::SkipsLast, |minutes| minutes.iter().rev().skip(1).max().copied()),
];
