//! Pulls, and a check of them against the statement's rules. It knows nothing of the solver.

use crate::error::counted;
use std::fmt;

/// One minute's work: neighbouring tickets of one dish.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pull {
    /// The dish.
    pub dish: u32,
    /// The tickets, numbered from 1 by their place in the branch as it was given.
    pub tickets: Vec<usize>,
}

/// Why [`replay`] rejected a plan.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct IllegalPlan {
    /// The first illegal pull, from 1. For [`Fault::LeftOver`], the pull that is missing.
    pub pull: usize,
    /// The rule that it breaks.
    pub fault: Fault,
}

/// A broken rule. A variant's number is that of the ticket concerned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// The pull takes no tickets.
    Empty,
    /// The pull takes more tickets than the capacity.
    OverCapacity,
    /// The branch has no such ticket.
    NoSuchTicket(usize),
    /// The ticket has been pulled before, or is named twice.
    AlreadyPulled(usize),
    /// The ticket is not of the pull's dish.
    WrongDish(usize),
    /// The ticket is still on the spike between two tickets of the pull.
    InTheWay(usize),
    /// The ticket is still on the spike after the last pull.
    LeftOver(usize),
}

/// Makes `pulls` in order on a spike of `tickets`, and checks that each is legal and that the
/// spike ends empty. It does not check that they are the fewest.
///
/// A pull may list its tickets in any order. Takes O(N log K) time.
///
/// ```
/// use carte::{Fault, Pull, replay};
///
/// let outer = Pull { dish: 1, tickets: vec![1, 3] };
/// let inner = Pull { dish: 2, tickets: vec![2] };
/// assert!(replay(2, &[1, 2, 1], &[inner.clone(), outer.clone()]).is_ok());
///
/// let error = replay(2, &[1, 2, 1], &[outer, inner]).unwrap_err();
/// assert_eq!((error.pull, error.fault), (1, Fault::InTheWay(2)));
/// ```
///
/// # Errors
///
/// The first illegal pull, and why it is illegal.
pub fn replay(capacity: u64, tickets: &[u32], pulls: &[Pull]) -> Result<(), IllegalPlan> {
    let end = tickets.len() + 1;
    let mut spike = Spike {
        tickets,
        pulled: vec![false; end],
        before: (0..=end).map(|ticket| ticket.saturating_sub(1)).collect(),
        after: (1..=end).collect(),
    };
    for (number, pull) in (1..).zip(pulls) {
        spike.pull(capacity, pull).map_err(|fault| IllegalPlan { pull: number, fault })?;
    }
    match spike.after[0] {
        first if first == end => Ok(()),
        first => Err(IllegalPlan { pull: pulls.len() + 1, fault: Fault::LeftOver(first) }),
    }
}

/// The tickets still on the spike, as a linked list between 0 and N + 1.
struct Spike<'a> {
    tickets: &'a [u32],
    pulled: Vec<bool>,
    before: Vec<usize>,
    after: Vec<usize>,
}

impl Spike<'_> {
    fn pull(&mut self, capacity: u64, pull: &Pull) -> Result<(), Fault> {
        let mut taken = pull.tickets.clone();
        taken.sort_unstable();
        let (&first, &last) = taken.first().zip(taken.last()).ok_or(Fault::Empty)?;
        if taken.len() as u64 > capacity {
            return Err(Fault::OverCapacity);
        }
        for &ticket in &taken {
            let dish = ticket.checked_sub(1).and_then(|index| self.tickets.get(index));
            if *dish.ok_or(Fault::NoSuchTicket(ticket))? != pull.dish {
                return Err(Fault::WrongDish(ticket));
            }
            if std::mem::replace(&mut self.pulled[ticket], true) {
                return Err(Fault::AlreadyPulled(ticket));
            }
        }
        if let Some(pair) = taken.windows(2).find(|pair| self.after[pair[0]] != pair[1]) {
            return Err(Fault::InTheWay(self.after[pair[0]]));
        }
        let left = self.before[first];
        let right = self.after[last];
        self.after[left] = right;
        self.before[right] = left;
        Ok(())
    }
}

impl fmt::Display for IllegalPlan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pull = self.pull;
        match self.fault {
            Fault::Empty => write!(f, "pull {pull} takes no tickets"),
            Fault::OverCapacity => write!(f, "pull {pull} takes more tickets than the capacity"),
            Fault::NoSuchTicket(t) => write!(f, "pull {pull}: there is no ticket {t}"),
            Fault::AlreadyPulled(t) => write!(f, "pull {pull}: ticket {t} is already pulled"),
            Fault::WrongDish(t) => write!(f, "pull {pull}: ticket {t} is of another dish"),
            Fault::InTheWay(t) => write!(f, "pull {pull}: ticket {t} is still in the way"),
            Fault::LeftOver(t) => {
                let pulls = counted(pull.saturating_sub(1), "pull");
                write!(f, "ticket {t} is still on the spike after {pulls}")
            }
        }
    }
}

impl std::error::Error for IllegalPlan {}

#[cfg(test)]
mod tests {
    use super::*;

    fn play(pulls: &[(u32, &[usize])]) -> Result<(), String> {
        let pulls = pulls.iter().map(|&(dish, tickets)| Pull { dish, tickets: tickets.to_vec() });
        replay(2, &[1, 2, 1, 1], &pulls.collect::<Vec<_>>()).map_err(|error| error.to_string())
    }

    #[test]
    fn legal_plans_pass_even_if_slow_or_unsorted() {
        assert_eq!(play(&[(2, &[2]), (1, &[3, 1]), (1, &[4])]), Ok(()));
        assert_eq!(play(&[(1, &[3]), (2, &[2]), (1, &[1, 4])]), Ok(()));
        assert_eq!(play(&[(1, &[4]), (1, &[1]), (1, &[3]), (2, &[2])]), Ok(()));
        assert_eq!(replay(1, &[], &[]), Ok(()));
    }

    #[test]
    fn each_kind_of_illegal_pull_is_named() {
        let second = |dish, tickets| play(&[(1, &[3]), (dish, tickets)]).unwrap_err();
        assert_eq!(second(1, &[]), "pull 2 takes no tickets");
        assert_eq!(second(1, &[0]), "pull 2: there is no ticket 0");
        assert_eq!(second(1, &[4, 5]), "pull 2: there is no ticket 5");
        assert_eq!(second(1, &[3, 4]), "pull 2: ticket 3 is already pulled");
        assert_eq!(second(1, &[4, 4]), "pull 2: ticket 4 is already pulled");
        assert_eq!(second(1, &[1, 2]), "pull 2: ticket 2 is of another dish");
        assert_eq!(second(7, &[1]), "pull 2: ticket 1 is of another dish");
        assert_eq!(second(1, &[1, 4]), "pull 2: ticket 2 is still in the way");
        assert_eq!(second(1, &[1]), "ticket 2 is still on the spike after 2 pulls");
        let too_many = play(&[(2, &[2]), (1, &[1, 3, 4])]).unwrap_err();
        assert_eq!(too_many, "pull 2 takes more tickets than the capacity");
    }
}
