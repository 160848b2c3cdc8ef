//! Wrong methods, as a student would reason them. A few combinations of these ideas are right.
//!
//! A method cuts the tickets into pieces, and then joins pieces of one dish into pulls.
//! Each is written as a table and as a recursion, and works from either end.

use std::collections::HashMap;

/// How the tickets are cut into pieces. A piece is never shared between two pulls.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pieces {
    Tickets,
    WholeRuns,
    /// Each run is cut into pieces of K, and its last piece has the rest.
    CutFromTheStart,
    CutFromTheEnd,
    /// Each run first loses as many full pulls as it has.
    Remainders,
    /// The same, and runs that become neighbours are one run. This is the editorial's reduction.
    Reduced,
}

/// How K limits a pull.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Limit {
    MustFit,
    /// Any pieces may join, and their tickets are then divided by K.
    RoundsUp,
    /// The same, as long as they need at most two pulls.
    RoundsUpToTwo,
    /// With single tickets, this ignores K. With runs, equal runs at both ends go for free.
    JoinsAreFree,
    /// A piece may join a pull that is not yet over K.
    NotOverBefore,
    /// A piece may join a pull that is not yet full.
    NotFullBefore,
    /// Only the two pieces that meet must fit.
    TwoPiecesFit,
}

/// Which later pieces of the same dish are tried.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Partners {
    All,
    Nearest,
    Farthest,
    NeighbourOrFarthest,
    NearestOrFarthest,
    NeighbourOrEndOfARun,
    /// With these two, a pull ends only if it cannot go on.
    AlwaysNearest,
    AlwaysFarthest,
    /// All are tried, until the pull has this many runs.
    UpToRuns(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Table,
    Recursion,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rules {
    pub pieces: Pieces,
    pub limit: Limit,
    pub partners: Partners,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Idea {
    Joining(Rules, Form),
    // These two try no choices, so they have only one form.
    LongestRunFirst,
    EachDishAlone,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Method {
    pub idea: Idea,
    pub is_from_the_right: bool,
}

impl Rules {
    /// Every kind of piece, with a mistake in the limit, or in the partners, or in neither.
    fn all() -> Vec<Self> {
        use {Limit::*, Partners::*, Pieces::*};
        let mut all = Vec::new();
        for pieces in [Tickets, WholeRuns, CutFromTheStart, CutFromTheEnd, Remainders, Reduced] {
            for limit in [RoundsUpToTwo, JoinsAreFree, NotOverBefore, NotFullBefore, TwoPiecesFit] {
                all.push(Self { pieces, limit, partners: All });
            }
            for partners in [
                All,
                Nearest,
                Farthest,
                NeighbourOrFarthest,
                NearestOrFarthest,
                NeighbourOrEndOfARun,
                AlwaysNearest,
                AlwaysFarthest,
                UpToRuns(2),
                UpToRuns(3),
                UpToRuns(4),
                UpToRuns(5),
            ] {
                all.extend([MustFit, RoundsUp].map(|limit| Self { pieces, limit, partners }));
            }
        }
        all
    }
}

impl Method {
    pub fn all() -> Vec<Self> {
        let mut ideas = vec![Idea::LongestRunFirst, Idea::EachDishAlone];
        for rules in Rules::all() {
            ideas.extend([Form::Table, Form::Recursion].map(|form| Idea::Joining(rules, form)));
        }
        let from_both_ends =
            |idea| [false, true].map(|is_from_the_right| Self { idea, is_from_the_right });
        ideas.into_iter().flat_map(from_both_ends).collect()
    }

    pub fn minutes(self, capacity: usize, tickets: &[u32]) -> usize {
        let mut tickets = tickets.to_vec();
        if self.is_from_the_right {
            tickets.reverse();
        }
        match self.idea {
            Idea::Joining(rules, form) => {
                let (pieces, pulled) = cut(rules.pieces, capacity, &tickets);
                let branch = Branch { rules, capacity, pieces };
                match form {
                    Form::Table => pulled + branch.by_table(),
                    Form::Recursion => pulled + branch.by_recursion(),
                }
            }
            Idea::LongestRunFirst => longest_run_first(capacity, tickets),
            Idea::EachDishAlone => {
                tickets.sort();
                runs(&tickets).map(|run| run.size.div_ceil(capacity)).sum()
            }
        }
    }
}

#[derive(Clone, Copy)]
struct Piece {
    dish: u32,
    size: usize,
}

fn runs(tickets: &[u32]) -> impl Iterator<Item = Piece> {
    tickets.chunk_by(|a, b| a == b).map(|run| Piece { dish: run[0], size: run.len() })
}

fn longest_run_first(capacity: usize, mut tickets: Vec<u32>) -> usize {
    let mut minutes = 0;
    while let Some(longest) = runs(&tickets).map(|run| run.size).max() {
        let sizes = runs(&tickets).map(|run| run.size);
        let start: usize = sizes.take_while(|&size| size < longest).sum();
        tickets.drain(start..start + longest.min(capacity));
        minutes += 1;
    }
    minutes
}

/// Gives the pieces, and the number of pulls that were made to get them.
fn cut(how: Pieces, capacity: usize, tickets: &[u32]) -> (Vec<Piece>, usize) {
    let mut pieces = Vec::<Piece>::new();
    let mut pulled = 0;
    for Piece { dish, mut size } in runs(tickets) {
        if how == Pieces::Reduced
            && let Some(neighbour) = pieces.pop_if(|last| last.dish == dish)
        {
            size += neighbour.size;
        }
        let (full, rest) = (vec![capacity; size / capacity], vec![size % capacity]);
        let sizes = match how {
            Pieces::Tickets => vec![1; size],
            Pieces::WholeRuns => vec![size],
            Pieces::CutFromTheStart => [full, rest].concat(),
            Pieces::CutFromTheEnd => [rest, full].concat(),
            Pieces::Remainders | Pieces::Reduced => {
                pulled += full.len();
                rest
            }
        };
        pieces.extend(sizes.into_iter().filter(|&size| size > 0).map(|size| Piece { dish, size }));
    }
    (pieces, pulled)
}

/// A pull that may still grow.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Pull {
    tickets: usize,
    runs: usize,
}

/// The minutes for a range, by its ends and by the pull of its first piece.
type Memo = HashMap<(usize, usize, Pull), usize>;

/// A range is the pieces from `l` to `r - 1`.
struct Branch {
    rules: Rules,
    capacity: usize,
    pieces: Vec<Piece>,
}

impl Branch {
    fn new_pull(&self, piece: usize) -> Pull {
        Pull { tickets: self.pieces[piece].size, runs: 1 }
    }

    /// The pieces that piece `l` tries to join.
    fn partners(&self, l: usize, r: usize) -> Vec<usize> {
        let mut all: Vec<_> =
            (l + 1..r).filter(|&k| self.pieces[k].dish == self.pieces[l].dish).collect();
        let (nearest, farthest) = (all.first().copied(), all.last().copied());
        let ends_a_run =
            |k: usize| self.pieces.get(k + 1).is_none_or(|next| next.dish != self.pieces[k].dish);
        all.retain(|&k| match self.rules.partners {
            Partners::All | Partners::UpToRuns(_) => true,
            Partners::Nearest | Partners::AlwaysNearest => Some(k) == nearest,
            Partners::Farthest | Partners::AlwaysFarthest => Some(k) == farthest,
            Partners::NeighbourOrFarthest => k == l + 1 || Some(k) == farthest,
            Partners::NearestOrFarthest => Some(k) == nearest || Some(k) == farthest,
            Partners::NeighbourOrEndOfARun => k == l + 1 || ends_a_run(k),
        });
        all
    }

    /// The pull that ends with the piece `last`, after the piece `new` has joined it.
    /// It is `None` if the method does not allow that.
    fn join(&self, pull: Pull, last: usize, new: usize) -> Option<Pull> {
        let size = self.pieces[new].size;
        let has_room = match self.rules.limit {
            Limit::MustFit => pull.tickets + size <= self.capacity,
            Limit::RoundsUp | Limit::JoinsAreFree => true,
            Limit::RoundsUpToTwo => pull.tickets + size <= 2 * self.capacity,
            Limit::NotOverBefore => pull.tickets <= self.capacity,
            Limit::NotFullBefore => pull.tickets < self.capacity,
            Limit::TwoPiecesFit => self.pieces[last].size + size <= self.capacity,
        };
        let mut joined = Pull { tickets: pull.tickets + size, ..pull };
        if let Partners::UpToRuns(most) = self.rules.partners {
            joined.runs += usize::from(last.abs_diff(new) > 1);
            if joined.runs > most {
                return None;
            }
        }
        has_room.then_some(joined)
    }

    /// The extra minutes that a pull takes after a piece has joined it.
    fn added_minutes(&self, before: Pull, after: Pull) -> usize {
        match self.rules.limit {
            Limit::RoundsUp | Limit::RoundsUpToTwo => {
                self.minutes_alone(after) - self.minutes_alone(before)
            }
            _ => 0,
        }
    }

    /// A whole run may have more than K tickets.
    fn minutes_alone(&self, pull: Pull) -> usize {
        pull.tickets.div_ceil(self.capacity)
    }

    fn must_join(&self) -> bool {
        matches!(self.rules.partners, Partners::AlwaysNearest | Partners::AlwaysFarthest)
    }

    /// A cell has the fewest minutes for a range, and the emptiest pull of its first piece.
    fn by_table(&self) -> usize {
        let n = self.pieces.len();
        let mut best = vec![vec![(0, Pull::default()); n + 1]; n + 1];
        for l in (0..n).rev() {
            for r in l + 1..=n {
                let mut choices = Vec::new();
                for k in self.partners(l, r) {
                    let (minutes, pull) = best[k][r];
                    if let Some(joined) = self.join(pull, k, l) {
                        let added = best[l + 1][k].0 + self.added_minutes(pull, joined);
                        choices.push((minutes + added, joined));
                    }
                }
                if choices.is_empty() || !self.must_join() {
                    let pull = self.new_pull(l);
                    choices.push((self.minutes_alone(pull) + best[l + 1][r].0, pull));
                }
                let order = |&(minutes, pull): &(usize, Pull)| {
                    (minutes, (pull.tickets - 1) % self.capacity, pull.runs)
                };
                best[l][r] = choices.into_iter().min_by_key(order).unwrap();
            }
        }
        best[0][n].0
    }

    fn by_recursion(&self) -> usize {
        self.clear(0, self.pieces.len(), &mut Memo::new())
    }

    fn clear(&self, l: usize, r: usize, memo: &mut Memo) -> usize {
        if l == r {
            return 0;
        }
        let pull = self.new_pull(l);
        self.minutes_alone(pull) + self.go_on(l, r, pull, memo)
    }

    /// The further minutes for a range. `pull` has piece `l`, and its minutes are counted already.
    fn go_on(&self, l: usize, r: usize, pull: Pull, memo: &mut Memo) -> usize {
        if let Some(&known) = memo.get(&(l, r, pull)) {
            return known;
        }
        let mut choices = Vec::new();
        for k in self.partners(l, r) {
            if let Some(joined) = self.join(pull, l, k) {
                let added = self.clear(l + 1, k, memo) + self.added_minutes(pull, joined);
                choices.push(added + self.go_on(k, r, joined, memo));
            }
        }
        if choices.is_empty() || !self.must_join() {
            choices.push(self.clear(l + 1, r, memo));
        }
        let best = choices.into_iter().min().unwrap();
        memo.insert((l, r, pull), best);
        best
    }
}
