//! Simple rules that a wrong program's answers may follow when K is large.

use super::context::Context;
use super::evidence::Pattern;
use super::inputs::{self, DISHES, dish_counts};
use super::probes;
use crate::judge::run::Outcome;

/// The answer that a pattern gives for one branch. `None` allows any answer.
type Rule = fn(&[u32]) -> Option<usize>;

/// A method may grow its pulls from the left or from the right, so some patterns have two rows.
const RULES: &[(Pattern, Rule)] = &[
    (Pattern::OneTooMany, |tickets| Some(minutes(tickets)? + 1)),
    (Pattern::OneTooFew, |tickets| Some(minutes(tickets)? - 1)),
    (Pattern::DropsFirst, |tickets| minutes(&tickets[1..])),
    (Pattern::DropsLast, |tickets| minutes(&tickets[..tickets.len() - 1])),
    (Pattern::FirstIsAlone, |tickets| Some(minutes(&tickets[1..])? + 1)),
    (Pattern::LastIsAlone, |tickets| Some(minutes(&tickets[..tickets.len() - 1])? + 1)),
    (Pattern::CountsRuns, |tickets| Some(tickets.chunk_by(|a, b| a == b).count())),
    (Pattern::CountsDishes, |tickets| Some(dish_counts(tickets).count())),
    (Pattern::SkipsNeighbours, |tickets| with_links(tickets, |link| !link.is_neighbour)),
    (Pattern::SkipsTheEnd, |tickets| with_links(tickets, |link| !link.is_last_in_range)),
    (Pattern::SkipsTheEnd, |tickets| with_links(&reversed(tickets), |link| !link.is_last_in_range)),
    (Pattern::OnlyNearest, |tickets| with_links(tickets, |link| link.is_nearest)),
    (Pattern::OnlyNearest, |tickets| with_links(&reversed(tickets), |link| link.is_nearest)),
];

/// A pattern that fits the example and every probe.
pub fn find(context: &Context, example: &Outcome) -> Option<Pattern> {
    let follows = |rule: Rule| {
        let fits = |run: &Outcome| rule(run.longest_branch()).is_none_or(|n| run.answered(n));
        fits(example) && context.run_each(probes::with_large_k()).all(|probe| fits(&probe))
    };
    RULES.iter().find(|&&(_, rule)| follows(rule)).map(|&(pattern, _)| pattern)
}

/// Whether its answer to a short example changes when one number is added to every dish.
///
/// That keeps the order of the dishes, so a method that breaks ties by their numbers does not fit.
pub fn changes_with_names(context: &Context, example: &Outcome) -> bool {
    let tickets = example.longest_branch();
    let room = DISHES.saturating_sub(tickets.iter().copied().max().unwrap_or(0));
    let renamed = |added: u32| {
        let tickets: Vec<_> = tickets.iter().map(|dish| dish + added).collect();
        inputs::problem(example.problem.capacity(), [tickets])
    };
    let differs = |run: Outcome| run.answer.is_some() && run.answer != example.answer;
    tickets.len() <= 6 && context.run_each((1..=room).map(renamed)).any(differs)
}

/// The smallest probe whose answer fits no K and no pattern.
pub fn impossible_answer(context: &Context) -> Option<Outcome> {
    let is_impossible =
        |probe: &Outcome| !probes::fits_some_k(probe) && find(context, probe).is_none();
    context.run_each(probes::with_large_k()).filter(is_impossible).min_by_key(Outcome::tickets)
}

/// The right minutes, or `None` for no tickets.
fn minutes(tickets: &[u32]) -> Option<usize> {
    (!tickets.is_empty()).then(|| inputs::minutes(&inputs::problem(u64::MAX, [tickets])))
}

fn reversed(tickets: &[u32]) -> Vec<u32> {
    tickets.iter().rev().copied().collect()
}

/// A later ticket that the first ticket of a range could share a pull with.
struct Link {
    is_neighbour: bool,
    /// Of the tickets with the same dish.
    is_nearest: bool,
    is_last_in_range: bool,
}

/// The minutes that the usual table gives when it tries only some links.
fn with_links(tickets: &[u32], is_tried: fn(Link) -> bool) -> Option<usize> {
    let n = tickets.len();
    let mut best = vec![vec![0; n + 1]; n + 1];
    for left in (0..n).rev() {
        for right in left + 1..=n {
            best[left][right] = 1 + best[left + 1][right];
            let same_dish = (left + 1..right).filter(|&other| tickets[other] == tickets[left]);
            for (index, other) in same_dish.enumerate() {
                let link = Link {
                    is_neighbour: other == left + 1,
                    is_nearest: index == 0,
                    is_last_in_range: other + 1 == right,
                };
                if is_tried(link) {
                    best[left][right] =
                        best[left][right].min(best[left + 1][other] + best[other][right]);
                }
            }
        }
    }
    Some(best[0][n])
}
