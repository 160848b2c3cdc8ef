//! The program's answers match a model: a simple wrong way to solve the task.
//!
//! This gives `ignores_k`, `allows_k_plus_one`, `allows_k_minus_one`, `wrong_branch`,
//! `constant_output`, `mixes_dishes` and `never_joins`.
//! The probes are chosen so that similar mistakes give different answers.

use crate::contest::suite::samples;
use crate::judge::findings::branch_models::{BRANCH_MODELS, Pick};
use crate::judge::findings::context::Context;
use crate::judge::findings::evidence::MethodModel::{self, *};
use crate::judge::findings::evidence::{CapacityModel, Evidence, Finding};
use crate::judge::findings::inputs::{
    self, LARGE_K, easy, easy_with_new_dishes, spelt, with_capacity,
};
use crate::judge::findings::probes::{answers_ignore_k, answers_ignore_k_from};
use crate::judge::run::Outcome;

/// K and one branch. The pulls are filled from one run, from single tickets, or from both.
/// A program may count correctly in only one of these cases.
#[rustfmt::skip]
const CAPACITY_PROBES: [(u64, &str); 20] = [
    (2, "aaaaaaa"),     (2, "abacada"),       (3, "aabaa"),           (1, "aaa"),
    (2, "aa"),          (3, "aaaaa"),         (1, "abaca"),           (2, "aabaa"),
    (3, "abaa"),        (2, "aabacaadaa"),    (3, "abacadaea"),       (4, "aaaab"),
    (4, "aaabaaa"),     (3, "aabaacaaadaaa"), (3, "aaaaaaaaaaaaa"),   (4, "baaaaacaaaaaaaa"),
    (5, "aaaaaaaaaaa"), (2, "aaaaaaaaabaaa"), (5, "aaaaaabaaaaaaaaaa"), (7, "aaaaaaaaaaaaaaa"),
];
/// This many probes may be ignored, if the program gets their tickets wrong with a large K too.
const SPOILED_PROBES: usize = 4;

/// Each with the capacity that it uses in place of K.
type Capacity = fn(u64) -> u64;
const CAPACITY_MODELS: [(CapacityModel, Capacity); 4] = [
    (CapacityModel::Unlimited, |_| u64::MAX),
    (CapacityModel::UnlimitedFromTwo, |k| if k == 1 { 1 } else { u64::MAX }),
    (CapacityModel::OneMore, |k| k + 1),
    (CapacityModel::OneLess, |k| k - 1),
];

/// The minutes of each branch. The slowest takes every place, among few branches and among many.
const BRANCH_PROBES: [&[u32]; 8] = [
    &[2, 5, 1, 3],
    &[3, 6],
    &[7, 2],
    &[4, 1, 6, 2],
    &[8, 2, 4, 1, 5],
    &[2, 1, 4, 6, 3, 8],
    &[6, 4, 3],
    &[3, 1, 2, 2, 7, 4],
];

/// K and the tickets. Each model of the method gives many different answers on them.
#[rustfmt::skip]
const METHOD_PROBES: [(u64, &str); 20] = [
    (LARGE_K, "abc"), (2, "aaaa"), (LARGE_K, "a"), (1, "ab"),
    (2, "abcde"), (LARGE_K, "aa"), (3, "abacada"), (5, "aabbcc"),
    (4, "ihgfedcba"), (LARGE_K, "abab"), (3, "aaaaaaa"), (2, "aba"),
    (8, "abbbbbbba"), (1, "aaa"), (6, "cccddcccddcc"), (7, "ba"),
    (3, "abcabcabcabcabcabc"), (2, "abcdefghiabcdefghiabcdefghiaaaaa"), (4, "abbbba"), (2, "aabccba"),
];

/// A model that gives no answer allows any answer.
fn fits(outcome: &Outcome, predicted: Option<usize>) -> bool {
    predicted.is_none_or(|minutes| outcome.answered(minutes))
}

fn predict(capacity: Capacity, problem: &crate::Problem) -> Option<usize> {
    let capacity = capacity(problem.capacity());
    (capacity > 0).then(|| inputs::minutes(&with_capacity(problem, capacity)))
}

pub fn capacity(context: &Context, failure: &Outcome) -> Option<Finding> {
    if !failure.is_wrong_or_crashed() {
        return None;
    }
    let mut models = CAPACITY_MODELS
        .into_iter()
        .filter(|&(_, capacity)| fits(failure, predict(capacity, &failure.problem)));
    models.find_map(|(model, capacity)| {
        let mut probes = CAPACITY_PROBES.to_vec();
        probes.retain(|&(k, _)| capacity(k) > 0);
        let mut spoiled = 0;
        for outcome in context.run_each(probes.iter().map(|&(k, letters)| spelt(k, letters))) {
            if !fits(&outcome, predict(capacity, &outcome.problem)) {
                spoiled += 1;
                if spoiled > SPOILED_PROBES
                    || !context.run(&with_capacity(&outcome.problem, LARGE_K)).is_wrong_answer()
                {
                    return None;
                }
            }
        }
        let is_confirmed = match model {
            CapacityModel::Unlimited => answers_ignore_k(context, failure),
            CapacityModel::UnlimitedFromTwo => answers_ignore_k_from(2, context, failure),
            CapacityModel::OneMore | CapacityModel::OneLess => true,
        };
        if !is_confirmed {
            return None;
        }
        let (matched, probes) = (probes.len() - spoiled, probes.len());
        Some(Evidence::Capacity { model, matched, probes }.shown_by(failure))
    })
}

pub fn branches(context: &Context, failure: &Outcome) -> Option<Finding> {
    if !failure.is_wrong_or_crashed() {
        return None;
    }
    let probes = [BRANCH_PROBES.map(easy), BRANCH_PROBES.map(easy_with_new_dishes)].concat();
    let holds = |pick: Pick| {
        let fits = |outcome: &Outcome| fits(outcome, pick(&outcome.minutes));
        fits(failure) && context.run_each(probes.clone()).all(|outcome| fits(&outcome))
    };
    let (model, _) = BRANCH_MODELS.into_iter().find(|&(_, pick)| holds(pick))?;
    Some(Evidence::WrongBranch { model, probes: probes.len() }.shown_by(failure))
}

pub fn method(context: &Context, failure: &Outcome) -> Option<Finding> {
    if !failure.is_wrong_output() {
        return None;
    }
    let fits = |model, run: &Outcome| {
        let tickets = run.longest_branch().len();
        match model {
            Constant => run.answer.is_some() && run.answer == failure.answer,
            ConstantText => {
                run.is_wrong_answer() && run.execution.stdout == failure.execution.stdout
            }
            MixesDishes => run.answered(tickets.div_ceil(run.problem.capacity() as usize)),
            NeverJoins => run.answered(tickets),
        }
    };
    let probes = METHOD_PROBES.map(|(k, words)| spelt(k, words));
    let holds = |&model: &MethodModel| {
        // A program that skips a branch, or reads R as K, can fit a model while R is 1.
        // But dishes are often mixed by a failed read, and that also breaks every later branch.
        let mut inputs = probes.to_vec();
        if model != MixesDishes {
            inputs.push(spelt(4, "aa abbbbbbba aab"));
            inputs.extend(samples());
        }
        fits(model, failure) && context.run_each(inputs).all(|run| fits(model, &run))
    };
    let model = [Constant, ConstantText, MixesDishes, NeverJoins].into_iter().find(holds)?;
    Some(Evidence::Method { model, probes: probes.len() }.shown_by(failure))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_probes_tell_each_capacity_from_its_neighbours_even_with_some_ignored() {
        let neighbours: [Capacity; 9] = [
            |k| k,
            |k| k + 2,
            |k| 2 * k,
            |k| 2 * k - 1,
            |k| k * k,
            |k| k.max(3) - 2,
            |k| k.div_ceil(2),
            |_| 1,
            |_| 5,
        ];
        for (model, capacity) in CAPACITY_MODELS {
            // Two of the models give the same kind of finding.
            let kind = |model| Evidence::Capacity { model, matched: 0, probes: 0 }.kind().name;
            let others = CAPACITY_MODELS.iter().filter(|other| kind(other.0) != kind(model));
            let others = others.map(|other| other.1);
            for (index, neighbour) in neighbours.into_iter().chain(others).enumerate() {
                let differs = |&&(k, letters): &&(u64, &str)| {
                    let [ours, theirs] =
                        [capacity, neighbour].map(|each| predict(each, &spelt(k, letters)));
                    ours.is_some() && ours != theirs
                };
                let telling = CAPACITY_PROBES.iter().filter(differs).count();
                assert!(telling > SPOILED_PROBES, "{model:?} and {index}: {telling}");
            }
        }
    }

    #[test]
    fn the_probes_tell_each_choice_of_branch_from_its_neighbours() {
        let neighbours: [Pick; 6] = [
            |minutes| minutes.iter().max().copied(),
            |minutes| minutes.get(1).copied(),
            |minutes| minutes.iter().take(3).max().copied(),
            |minutes| minutes.iter().rev().take(2).max().copied(),
            |minutes| minutes.iter().step_by(2).max().copied(),
            |minutes| Some(minutes.iter().sum::<usize>() / minutes.len()),
        ];
        let answers = |pick: Pick| {
            BRANCH_PROBES.map(|probe| pick(&crate::each_minutes(&easy(probe)).unwrap()))
        };
        let all = BRANCH_MODELS.map(|(_, pick)| pick).into_iter().chain(neighbours);
        let different: std::collections::HashSet<_> = all.map(answers).collect();
        assert_eq!(different.len(), 12);
    }
}
